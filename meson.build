project('fissura', 'c',
  version: '0.1.0',
  license: 'GPL-2.0-or-later',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'])

cc = meson.get_compiler('c')
app_id = 'org.fissura.Fissura'
resource_path = '/org/fissura/Fissura'

add_project_arguments(
  '-DGETTEXT_PACKAGE="fissura"',
  '-DG_LOG_DOMAIN="Fissura"',
  '-DFIS_VERSION="@0@"'.format(meson.project_version()),
  '-DFIS_APP_ID="@0@"'.format(app_id),
  '-DFIS_RESOURCE_PATH="@0@"'.format(resource_path),
  '-DFIS_LOCALE_DIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  cc.get_supported_arguments('-Wshadow', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2', '-Wvla',
    '-Wundef', '-Wfloat-conversion', '-Wno-unused-parameter', '-Wno-missing-field-initializers', '-fno-math-errno', '-fpeel-loops', '-fopenmp-simd'),
  language: 'c')

subdir('po')
subdir('data')
subdir('resources')
alias_target('installed-data', desktop_files, translations)

subdir('src')
subdir('build-aux')
subdir('tests')
