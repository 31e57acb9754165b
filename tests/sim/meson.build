unit_tests += {'sim': ['run']}
test_support_sources += files('trial.c')
