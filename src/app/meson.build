app_sources = files(
  'ld-application.c',
  'ld-clipboard.c',
  'ld-renderer.c',
  'ld-settings.c',
)
subdir('syntax')
subdir('algorithms')
subdir('panes')
subdir('preferences')
subdir('window')

app_inc = [include_directories('.', 'panes', 'preferences', 'window'), syntax_inc, algorithms_inc]
app_deps = [text_dep, model_dep, adw_dep, sourceview_dep, m_dep]
app_resources = gnome.compile_resources('ld-resources', 'listdiff.gresource.xml',
  source_dir: meson.project_source_root() / 'data' / 'icons',
  c_name: 'ld',
  extra_args: '--manual-register',
)
app_lib = static_library('ld-app', app_sources, app_resources,
  include_directories: app_inc,
  dependencies: app_deps,
  gnu_symbol_visibility: 'hidden',
)
app_dep = declare_dependency(link_with: app_lib, include_directories: app_inc, dependencies: app_deps)

listdiff_app = executable('listdiff', 'main.c', dependencies: app_dep, install: true)
