unit_tests += {'material': ['laws']}
