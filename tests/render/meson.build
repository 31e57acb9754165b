unit_tests += {'render': ['camera', 'chart', 'profile', 'scales', 'scene']}
unit_dependencies += {'render': render}
