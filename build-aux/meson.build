describe_case = executable('describe-case', 'describe/main.c', 'describe/reference.c', 'describe/schema.c',
  dependencies: core)
run_target('update-case-reference', command: [describe_case, 'write', meson.project_source_root()])

executable('bench-case', 'bench/main.c', dependencies: core)
executable('fixed-steps', 'peer/fixed-steps.c', dependencies: core)
executable('bench-window-case', 'bench-window/main.c', 'bench-window/outside.c', 'bench-window/watch.c',
  dependencies: [app, dependency('x11')])
