unit_tests += {'theory': ['solutions']}
