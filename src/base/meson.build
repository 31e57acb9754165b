core_sources += files('error.c', 'number.c', 'polygon.c', 'schedule.c', 'units.c', 'words.c')
