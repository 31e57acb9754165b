core_sources += files(
  'branching.c',
  'damage-criterion.c',
  'damage-survey.c',
  'growth.c',
  'intensity.c',
  'mapping.c',
  'nucleation.c',
  'stress-criteria.c',
  'toughness-criterion.c',
  'transfer.c',
)
