unit_tests += {'app': ['session', 'translations']}
unit_dependencies += {'app': app}
