unit_tests += {'app': ['backdrop', 'session', 'translations']}
unit_dependencies += {'app': app}
