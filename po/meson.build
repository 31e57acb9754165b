# `meson compile fissura-pot` writes the template from the files in POTFILES.
import('i18n').gettext('fissura', preset: 'glib')
