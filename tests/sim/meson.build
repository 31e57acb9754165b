unit_tests += {'sim': ['kept-run', 'run']}
test_support_sources += files('trial.c')
