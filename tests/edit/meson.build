unit_tests += {'edit': ['document', 'library', 'objects', 'pointer', 'problems', 'random', 'reshape']}
test_support_sources += files('drawing.c')
