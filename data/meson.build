fs = import('fs')
i18n = import('i18n')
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
install_subdir('../docs', install_dir: datadir / 'doc/fissura', strip_directory: true, exclude_files: 'COPYING')

desktop_files = [
  i18n.merge_file(input: app_id + '.desktop.in', output: app_id + '.desktop', type: 'desktop', po_dir: '../po',
    install: true, install_dir: datadir / 'applications'),
  i18n.merge_file(input: app_id + '.metainfo.xml.in', output: app_id + '.metainfo.xml', po_dir: '../po',
    install: true, install_dir: datadir / 'metainfo'),
  i18n.merge_file(input: app_id + '.mime.xml.in', output: app_id + '.xml', po_dir: '../po',
    install: true, install_dir: datadir / 'mime/packages'),
]

# Skipped under DESTDIR, where a package's triggers do it.
import('gnome').post_install(
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  update_mime_database: find_program('update-mime-database', required: false).found(),
  gtk_update_icon_cache: find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false).found())
