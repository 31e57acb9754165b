test('install', find_program('test-installed.sh'), args: [meson.project_build_root(), get_option('prefix')],
  depends: [window_program, cli, desktop_files, translations], suite: 'gui', kwargs: test_options)
test('long/package', find_program('test-package.sh'), suite: 'long', kwargs: test_options + {'timeout': 3600})
test('long/languages', find_program('test-languages.sh'), suite: 'long', kwargs: test_options)
