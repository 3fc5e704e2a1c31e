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
  'ld-auto-anchors.c',
  'ld-auto-bits.c',
  'ld-auto-core.c',
  'ld-auto-cut.c',
  'ld-auto-parts.c',
  'ld-auto-wu.c',
  'ld-auto.c',
  'ld-bit-kernels.c',
  'ld-bit-row.c',
  'ld-chain.c',
  'ld-easy.c',
  'ld-engine.c',
  'ld-histogram.c',
  'ld-hunt.c',
  'ld-intern.c',
  'ld-iterative.c',
  'ld-job.c',
  'ld-lcs.c',
  'ld-marks.c',
  'ld-myers.c',
  'ld-patience.c',
  'ld-places.c',
  'ld-simple.c',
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
