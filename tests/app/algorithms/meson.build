algorithms_env = test_env + {
  'GTK_A11Y': 'test',
  'GDK_DEBUG': 'gl-disable',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=@0@/tests/model/leaks.supp'.format(
    meson.project_source_root(),
  ),
}

foreach name, suite : {'trials': 'app', 'algorithms-view': 'display'}
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: app_dep),
    env: algorithms_env,
    protocol: 'tap',
    suite: suite,
    timeout: 120,
  )
endforeach
