unit_tests += {'mesh': ['delaunay', 'mesher']}
