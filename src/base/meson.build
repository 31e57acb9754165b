core_sources += files(
  'error.c',
  'grid.c',
  'indices.c',
  'json.c',
  'number.c',
  'polygon.c',
  'profile.c',
  'replace.c',
  'schedule.c',
  'text.c',
  'units.c',
  'words.c',
)
