core_sources += files(
  'anderson.c',
  'ldl.c',
  'linear.c',
  'lu.c',
  'nonlinear.c',
  'ordering.c',
  'sparse.c',
  'teams.c',
)
