unit_tests += {'case': ['read', 'refuse', 'shape']}
test_support_sources += files('sample.c')

test('case/reference-is-current', describe_case, args: ['check', meson.project_source_root()], suite: 'unit')
unit_programs += describe_case
