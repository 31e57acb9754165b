unit_tests += {'theory': ['kgd-general', 'solutions']}
