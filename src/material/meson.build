core_sources += files(
  'cohesive.c',
  'damage.c',
  'osmosis.c',
  'rock.c',
)
