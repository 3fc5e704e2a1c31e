diff_public_headers = files(
  'ld-algorithm.h',
  'ld-answer.h',
  'ld-change.h',
  'ld-diff.h',
  'ld-error.h',
  'ld-item-funcs.h',
  'ld-macros.h',
)
diff_public_sources = files(
  'ld-algorithm.c',
  'ld-answer.c',
  'ld-change.c',
  'ld-diff-objects.c',
  'ld-diff.c',
  'ld-error.c',
)
diff_private_sources = files(
  'ld-auto.c',
  'ld-engine.c',
  'ld-intern.c',
  'ld-job.c',
  'ld-marks.c',
  'ld-myers.c',
  'ld-trace.c',
)

diff_inc = include_directories('.')
diff_lib = static_library('ld-diff', diff_public_sources, diff_private_sources,
  include_directories: config_inc,
  dependencies: [gio_dep, m_dep],
  gnu_symbol_visibility: 'hidden',
)
diff_dep = declare_dependency(
  link_with: diff_lib,
  include_directories: [config_inc, diff_inc],
  dependencies: [gio_dep, m_dep],
)
