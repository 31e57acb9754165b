cli = executable('fissura-cli', 'command.c', 'interrupt.c', 'main.c', 'progress.c', dependencies: core, install: true)
