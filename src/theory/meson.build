core_sources += files('kgd.c', 'sneddon.c', 'terzaghi.c')
