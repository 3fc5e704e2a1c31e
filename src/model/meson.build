version_parts = meson.project_version().split('.')
version_header = configure_file(
  input: 'ld-version.h.in',
  output: 'ld-version.h',
  configuration: {'MAJOR': version_parts[0], 'MINOR': version_parts[1], 'MICRO': version_parts[2]},
)

model_public_headers = files('ld-data-item.h', 'ld-list-model.h', 'ld-list-view.h', 'ld-selection.h')
model_public_sources = files(
  'ld-data-item.c',
  'ld-list-model-input.c',
  'ld-list-model.c',
  'ld-list-view.c',
  'ld-selection.c',
)
model_private_sources = files(
  'ld-aliases.c',
  'ld-announce.c',
  'ld-focus-guard.c',
  'ld-item-tracker.c',
  'ld-keys.c',
  'ld-pairing.c',
  'ld-plan.c',
  'ld-position-map.c',
  'ld-properties.c',
  'ld-queue.c',
  'ld-row-probe.c',
  'ld-row-tracker.c',
  'ld-shortcut.c',
  'ld-update.c',
  'ld-viewpoint.c',
  'ld-wrappers.c',
)

# The app and the tests link the library statically.
model_inc = include_directories('.')
model_lib = static_library('ld-model', model_public_sources, model_private_sources,
  c_args: '-DG_LOG_DOMAIN="ListDiff"',
  dependencies: [diff_dep, gtk_dep],
  gnu_symbol_visibility: 'hidden',
)
model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: model_inc,
  dependencies: [diff_dep, gtk_dep],
)

library_name = 'listdiff-' + api_version
public_headers = [diff_public_headers, model_public_headers, version_header]
install_headers(public_headers, 'listdiff.h', subdir: library_name)

listdiff_lib = shared_library(library_name,
  link_whole: [diff_lib, model_lib],
  dependencies: [gio_dep, gtk_dep, m_dep],
  soversion: 0,
  version: '0.@0@.@1@'.format(version_parts[1], version_parts[2]),
  install: true,
)

import('pkgconfig').generate(
  name: 'List Diff',
  description: 'A list model for GTK that is given whole lists and announces only what differs',
  filebase: library_name,
  subdirs: library_name,
  libraries: ['-L${libdir}', '-l' + library_name],
  requires: ['gio-2.0 >= 2.74', 'gtk4 >= 4.8'],
)

gir_scanner = find_program('g-ir-scanner', required: get_option('introspection'))
gir_dep = dependency('gobject-introspection-1.0', required: get_option('introspection'))
build_gir = gir_scanner.found() and gir_dep.found()
vapigen = find_program('vapigen', required: get_option('vapi'))
assert(build_gir or not get_option('vapi').enabled(), 'The vapi option needs introspection')
build_vapi = build_gir and vapigen.found()

listdiff_gir = []
if build_gir
  listdiff_gir = gnome.generate_gir(listdiff_lib,
    sources: [public_headers, diff_public_sources, model_public_sources],
    namespace: 'ListDiff',
    nsversion: api_version,
    identifier_prefix: 'Ld',
    symbol_prefix: 'ld',
    header: 'listdiff.h',
    export_packages: library_name,
    includes: ['Gio-2.0', 'Gtk-4.0'],
    include_directories: [diff_inc, model_inc],
    extra_args: ['--quiet'],
    fatal_warnings: get_option('werror'),
    install: true,
  )
endif

listdiff_vapi = []
if build_vapi
  listdiff_vapi = gnome.generate_vapi(library_name,
    sources: listdiff_gir[0],
    packages: ['gio-2.0', 'gtk4'],
    metadata_dirs: meson.current_source_dir(),
    install: true,
  )
endif

# What other projects get when this one is their subproject.
listdiff_dep = declare_dependency(
  link_with: listdiff_lib,
  include_directories: [diff_inc, model_inc],
  dependencies: [gio_dep, gtk_dep],
  sources: listdiff_gir,
)
# Apart, since Meson takes a VAPI for a source, and a program in C alone could not compile it.
listdiff_vala_dep = declare_dependency(dependencies: [listdiff_dep, listdiff_vapi])
meson.override_dependency(library_name, listdiff_dep)
library_build_dir = meson.current_build_dir()
