algorithms_inc = include_directories('.')
algorithms_sources = files(
  'ld-algorithm-table.c',
  'ld-algorithms-view.c',
  'ld-change-list.c',
  'ld-edit-graph.c',
  'ld-edit-path.c',
  'ld-graph-panel.c',
  'ld-panels.c',
  'ld-picture-axes.c',
  'ld-picture.c',
  'ld-sample.c',
  'ld-trials.c',
)
algorithms_sources += gnome.compile_resources('ld-algorithms-resources', 'algorithms.gresource.xml',
  c_name: 'ld_algorithms',
  extra_args: '--manual-register',
)
app_sources += algorithms_sources
