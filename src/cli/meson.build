cli_sources = files(
  'command.c',
  'import.c',
  'interrupt.c',
  'main.c',
  'progress.c',
  'render-options.c',
  'render-source.c',
  'render.c',
  'run.c',
)
cli = executable('fissura-cli', cli_sources, dependencies: export, install: true)
