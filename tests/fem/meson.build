unit_tests += {'fem': ['patch', 'tangent']}
