# The version macros hold the code to the oldest libraries it supports, and keep newer ones from warning about it.
toolkit = declare_dependency(
  compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  ],
  dependencies: [
    dependency('gtk4', version: '>= 4.8', include_type: 'system'),
    dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  ])

app_sources = files(
  'actions.c',
  'application.c',
  'backdrop.c',
  'canvas.c',
  'chooser.c',
  'commands.c',
  'control.c',
  'cutter.c',
  'editor.c',
  'examples.c',
  'files.c',
  'form.c',
  'gallery.c',
  'guide.c',
  'import-dialog.c',
  'importer.c',
  'keeper.c',
  'keys.c',
  'law.c',
  'navigation.c',
  'notice.c',
  'objects.c',
  'plots.c',
  'presentation.c',
  'problem-list.c',
  'properties.c',
  'recent.c',
  'recovery-bar.c',
  'session.c',
  'side-panel.c',
  'steering.c',
  'style.c',
  'table.c',
  'timeline.c',
  'tool-condition.c',
  'tool-draw.c',
  'tool-select.c',
  'tool-solid.c',
  'tool.c',
  'toolbar.c',
  'tools.c',
  'viewer.c',
  'window.c',
)

subdir('charts')

app = declare_dependency(
  link_with: static_library('fissura-app', app_sources, dependencies: [export, toolkit], c_pch: '../pch/app.h'),
  dependencies: [export, toolkit, resources])

window_program = executable('fissura', 'main.c', dependencies: app, install: true)
