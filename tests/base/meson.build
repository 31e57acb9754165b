unit_tests += {'base': ['grid', 'schedule', 'units']}
