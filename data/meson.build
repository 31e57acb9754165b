# The cases in examples/ that the start page shows, in its order.
examples = [
  'fluid-driven-fracture',
  'kgd-impermeable',
  'two-wing-fracture',
  'borehole-breakdown',
  'turning-fracture',
  'stress-shadow',
  'natural-joint',
  'layers',
  'shut-in',
  'wedge-90',
  'wedge-30',
  'moon-channel',
  'rubin',
  'fracture-network',
  'pressurised-crack',
  'consolidation',
  'consolidating-fault',
  'undrained-column',
  'plate-with-hole',
  'notched-beam',
]

import('i18n').merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: get_option('datadir') / 'applications')
