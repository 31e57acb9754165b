core_sources += files(
  'anderson.c',
  'linear.c',
  'nonlinear.c',
  'sparse.c',
)
