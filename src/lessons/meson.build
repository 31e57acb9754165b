core_sources += files('catalogue.c', 'column.c', 'crack.c', 'fracture.c', 'hole.c', 'pumping.c', 'regime.c', 'setting.c', 'slip.c', 'squeeze.c', 'strip.c',
  'theory.c', 'wave.c', 'well.c')
