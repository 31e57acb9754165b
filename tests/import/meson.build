unit_tests += {'import': ['dxf', 'gmsh', 'table']}
test_support_sources += files('reading.c')
