unit_tests += {'render': ['camera', 'chart', 'profile', 'scales', 'scene', 'solid']}
unit_dependencies += {'render': render}
