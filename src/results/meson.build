core_sources += files('field.c', 'frame.c', 'history.c', 'output.c', 'vtu.c')
