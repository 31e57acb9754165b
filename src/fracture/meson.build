core_sources += files(
  'branching.c',
  'damage-criterion.c',
  'damage-survey.c',
  'growth.c',
  'intensity.c',
  'mapping.c',
  'nucleation.c',
  'toughness-criterion.c',
  'transfer.c',
)
