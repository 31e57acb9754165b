core_sources += files(
  'cohesive.c',
  'damage.c',
  'rock.c',
)
