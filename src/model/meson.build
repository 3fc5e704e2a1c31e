version_parts = meson.project_version().split('.')
version_header = configure_file(
  input: 'ld-version.h.in',
  output: 'ld-version.h',
  configuration: {'MAJOR': version_parts[0], 'MINOR': version_parts[1], 'MICRO': version_parts[2]},
)

model_public_headers = files('ld-data-item.h', 'ld-list-model.h', 'ld-selection.h')
model_public_sources = files(
  'ld-data-item.c',
  'ld-list-model-input.c',
  'ld-list-model.c',
  'ld-selection.c',
)
model_private_sources = files(
  'ld-aliases.c',
  'ld-announce.c',
  'ld-item-tracker.c',
  'ld-keys.c',
  'ld-pairing.c',
  'ld-plan.c',
  'ld-position-map.c',
  'ld-properties.c',
  'ld-queue.c',
  'ld-row-tracker.c',
  'ld-shortcut.c',
  'ld-update.c',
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
