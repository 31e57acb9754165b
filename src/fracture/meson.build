core_sources += files(
  'damage-criterion.c',
  'growth.c',
  'mapping.c',
  'transfer.c',
)
