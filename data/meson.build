fs = import('fs')
datadir = get_option('datadir')

# The cases in examples/, in the order of their entries in the catalogue.
examples = []
foreach line : fs.read('../src/lessons/catalogue.c').split('\n')
  if line.contains('.example = "')
    name = line.split('"')[1]
    examples = name == 'fluid-driven-fracture' ? [name] + examples : examples + [name]
    install_data('examples' / name + '.json', install_dir: datadir / 'fissura/examples')
  endif
endforeach

install_data('fissura-case.schema.json', install_dir: datadir / 'fissura')
install_man('fissura.1', 'fissura-cli.1')
install_subdir('../docs', install_dir: datadir / 'doc/fissura', strip_directory: true, exclude_files: 'COPYING')

# Meson's own merge_file would not notice a changed translation.
desktop_files = []
foreach file : [
  ['.desktop.in', '.desktop', '--desktop', 'applications'],
  ['.metainfo.xml.in', '.metainfo.xml', '--xml', 'metainfo'],
  ['.mime.xml.in', '.xml', '--xml', 'mime/packages'],
]
  desktop_files += custom_target(input: app_id + file[0], output: app_id + file[1], depend_files: po_files,
    command: ['msgfmt', file[2], '--template=@INPUT@', '-d', meson.project_source_root() / 'po', '-o', '@OUTPUT@'],
    install: true, install_dir: datadir / file[3])
endforeach

# Skipped under DESTDIR, where a package's triggers do it.
import('gnome').post_install(
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found())
