core_sources += files(
  'damage-criterion.c',
  'growth.c',
  'intensity.c',
  'mapping.c',
  'nucleation.c',
  'toughness-criterion.c',
  'transfer.c',
)
