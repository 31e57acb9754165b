unit_tests += {'base': ['schedule', 'units']}
