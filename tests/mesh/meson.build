unit_tests += {'mesh': ['mesher']}
