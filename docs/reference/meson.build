reference_option = get_option('reference').require(build_gir,
  error_message: 'The reference needs introspection',
)
gi_docgen = find_program('gi-docgen', required: reference_option)
if not gi_docgen.found()
  subdir_done()
endif

reference_config = configure_file(
  input: 'listdiff.toml.in',
  output: 'listdiff.toml',
  configuration: {'VERSION': meson.project_version()},
)

custom_target('reference',
  input: listdiff_gir[0],
  output: library_name,
  command: [
    gi_docgen, 'generate', '--quiet', '--no-namespace-dir',
    get_option('werror') ? ['--fatal-warnings'] : [],
    '--config', reference_config,
    '--content-dir', meson.current_source_dir(),
    '--output-dir', '@OUTPUT@',
    '@INPUT@',
  ],
  depend_files: 'urlmap.js',
  build_by_default: true,
  install: true,
  install_dir: get_option('datadir') / 'doc',
)
