app_sources += files(
  'attach.c',
  'column-dialog.c',
  'dialog.c',
  'export-dialog.c',
  'export-task.c',
  'plot-tools.c',
  'plot-view.c',
)
