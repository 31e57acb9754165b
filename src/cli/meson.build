cli_sources = files(
  'command.c',
  'import.c',
  'interrupt.c',
  'main.c',
  'progress.c',
  'run.c',
)
cli = executable('fissura-cli', cli_sources, dependencies: core, install: true)
