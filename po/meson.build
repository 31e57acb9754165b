# `ninja fissura-update-po` merges the texts of the files in POTFILES into each language.
translations = import('i18n').gettext('fissura', preset: 'glib',
  args: ['--add-location=file', '--add-comments=Translators'])[0]

po_files = []
foreach line : import('fs').read('LINGUAS').strip().split('\n')
  po_files += line.startswith('#') ? [] : files(line + '.po')
endforeach
