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
  'application.c',
  'canvas.c',
  'examples.c',
  'frame-store.c',
  'gallery.c',
  'keys.c',
  'navigation.c',
  'notice.c',
  'plots.c',
  'session.c',
  'style.c',
  'timeline.c',
  'viewer.c',
  'window.c',
)

app = declare_dependency(
  link_with: static_library('fissura-app', app_sources,
    c_args: '-DFIS_EXAMPLES="@0@"'.format(','.join(examples)),
    dependencies: [render, toolkit]),
  dependencies: [render, toolkit, resources])

window_program = executable('fissura', 'main.c', dependencies: app, install: true)
