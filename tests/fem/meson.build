unit_tests += {'fem': ['elements', 'patch', 'tangent', 'xfem']}
