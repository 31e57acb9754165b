core_sources += files(
  'attempt.c',
  'capture.c',
  'clock.c',
  'run.c',
  'worker.c',
)
