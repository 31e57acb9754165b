unit_tests += {'export': ['export']}
unit_dependencies += {'export': export}

# Debian's own Python comes first, since it is the one that has Debian's meshio.
python = find_program('/usr/bin/python3', 'python3', required: false, disabler: true)
test('export/render', python, args: [files('test-render.py'), cli], suite: 'verification',
  env: test_env, timeout: test_options['timeout'])
