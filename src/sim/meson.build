core_sources += files(
  'capture.c',
  'clock.c',
  'run.c',
  'worker.c',
)
