unit_tests += {'edit': ['document', 'library', 'objects', 'pointer', 'problems', 'random', 'reshape', 'slot']}
test_support_sources += files('drawing.c')
