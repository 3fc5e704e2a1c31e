project('listdiff', 'c',
  version: '1.0.0',
  license: 'LGPL-2.1-or-later',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

api_version = '1'
app_id = 'org.example.ListDiff'
build_app = get_option('app')

cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')

gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
m_dep = cc.find_library('m', required: false)
if build_app
  adw_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
  sourceview_dep = dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system')
  icu_deps = [dependency('icu-uc'), dependency('icu-i18n')]
  xxhash_dep = dependency('libxxhash')
endif

config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', 'listdiff')
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
configure_file(output: 'config.h', configuration: config)
config_inc = include_directories('.')

project_args = ['-D_GNU_SOURCE']
foreach prefix, floor : {'GLIB': '2_74', 'GDK': '4_8', 'ADW': '1_2', 'GTK_SOURCE': '5_6'}
  foreach bound : ['MIN_REQUIRED', 'MAX_ALLOWED']
    project_args += '-D@0@_VERSION_@1@=@0@_VERSION_@2@'.format(prefix, bound, floor)
  endforeach
endforeach
project_args += cc.get_supported_arguments(
  '-Wno-unused-parameter',
  '-Wno-missing-field-initializers',
  '-Wformat=2',
  '-Wno-format-nonliteral',
  '-Wmissing-prototypes',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wvla',
)
if get_option('fuzzers')
  assert(cc.get_id() == 'clang', 'The fuzzers need clang: configure with CC=clang')
  # A fuzzer steers by coverage, so all the code that it can reach must report it.
  project_args += '-fsanitize=fuzzer-no-link'
  add_project_link_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif
add_project_arguments(project_args, language: 'c')

subdir('src')
if build_app
  subdir('data')
endif
subdir('po')
subdir('docs')
if get_option('tests')
  subdir('tests')
endif
