core_sources += files(
  'anderson.c',
  'bounded.c',
  'continuation.c',
  'krylov.c',
  'ldl.c',
  'linear.c',
  'lu.c',
  'nonlinear.c',
  'ordering.c',
  'remainder.c',
  'sparse.c',
  'teams.c',
)
