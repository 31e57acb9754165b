core_sources += files(
  'assembly.c',
  'cell.c',
  'conditions.c',
  'interface.c',
  'model.c',
  'nonlocal.c',
  'physics.c',
  'posed.c',
  'state.c',
  'step.c',
  'supports.c',
  'target.c',
)
