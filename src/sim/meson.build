core_sources += files(
  'attempt.c',
  'capture.c',
  'checkpoint.c',
  'clock.c',
  'kept-run.c',
  'run.c',
  'smeared-crack.c',
  'worker.c',
)
