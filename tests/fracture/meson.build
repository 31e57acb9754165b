unit_tests += {'fracture': ['front', 'transfer']}
