unit_tests += {'edit': ['dimension', 'document', 'library', 'merge', 'objects', 'pointer', 'problems', 'random', 'reshape', 'slot']}
test_support_sources += files('drawing.c')
