export_sources = files(
  'export.c',
  'paraview.c',
  'picture.c',
  'svg.c',
  'table.c',
  'video.c',
)

export = declare_dependency(
  link_with: static_library('fissura-export', export_sources, dependencies: render),
  dependencies: render)
