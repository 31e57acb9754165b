unit_tests += {'solve': ['solvers']}
