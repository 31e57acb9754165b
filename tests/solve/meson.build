unit_tests += {'solve': ['nonlinear']}
