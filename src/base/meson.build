core_sources += files('error.c', 'polygon.c')
