render_dependencies = [core, dependency('epoxy', include_type: 'system'), dependency('pangocairo', include_type: 'system')]

render_sources = files(
  'axis.c',
  'camera.c',
  'chart.c',
  'colour-scale.c',
  'colour.c',
  'crack-shape.c',
  'drawing.c',
  'figure.c',
  'glyphs.c',
  'layer.c',
  'legend.c',
  'marks.c',
  'overlay.c',
  'pen.c',
  'plot.c',
  'program.c',
  'raster.c',
  'renderer.c',
  'rig.c',
  'scene.c',
  'stations.c',
  'symbols.c',
)

render = declare_dependency(
  link_with: static_library('fissura-render', render_sources, dependencies: render_dependencies),
  dependencies: render_dependencies)
