unit_tests += {'fracture': ['transfer']}
