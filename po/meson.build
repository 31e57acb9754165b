# `ninja fissura-update-po` merges the texts of the files in POTFILES into each language.
translations = import('i18n').gettext('fissura', preset: 'glib', args: ['--add-comments=Translators'])[0]
