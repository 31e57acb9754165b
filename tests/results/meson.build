unit_tests += {'results': ['frame', 'output']}
test_support_sources += files('sample-frame.c')
