example_entries = []
foreach name : examples
  example_entries += '<file alias="examples/@0@.json">data/examples/@0@.json</file>'.format(name)

  # A new example has none until the program has been built to render it.
  if import('fs').exists('../data/thumbnails' / name + '.png')
    example_entries += '<file alias="thumbnails/@0@.png">data/thumbnails/@0@.png</file>'.format(name)
  endif
endforeach

resource_list = configure_file(
  input: 'fissura.gresource.xml.in',
  output: 'fissura.gresource.xml',
  configuration: {'PATH': resource_path, 'APP_ID': app_id, 'EXAMPLES': ' '.join(example_entries)})

# Nothing refers to the resources by symbol, so the linker must be told to keep them.
resources = declare_dependency(
  link_whole: static_library('fissura-resources',
    import('gnome').compile_resources('resources', resource_list, source_dir: '..', c_name: 'fis'),
    dependencies: dependency('gio-2.0')))

install_data('icons' / app_id + '.svg', install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps')
