unit_tests += {'render': ['camera', 'chart', 'scales', 'scene']}
unit_dependencies += {'render': render}
