# A dictionary, so that a folder can add to it: test_env + {'NAME': 'value'}.
# Tests that open windows belong to the suite "display".
test_env = {
  'G_DEBUG': 'gc-friendly,fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'GSETTINGS_BACKEND': 'memory',
  'GIO_USE_VFS': 'local',
  'GSK_RENDERER': 'cairo',
  'GTK_A11Y': 'none',
  'LC_ALL': 'C.UTF-8',
}

subdir('diff')
subdir('model')
subdir('data')
if build_app
  subdir('text/core')
  subdir('text/present')
  subdir('text/output')
  subdir('text/document')
  subdir('text/view')
  subdir('cli')
  subdir('app')
  subdir('bench')
endif
