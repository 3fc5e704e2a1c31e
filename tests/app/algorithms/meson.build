algorithms_test_lib = static_library('algorithms-view', algorithms_sources,
  dependencies: [text_dep, adw_dep],
)

foreach name, suite : {'trials': 'app', 'algorithms-view': 'display'}
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      include_directories: algorithms_inc,
      link_with: algorithms_test_lib,
      dependencies: [text_dep, adw_dep],
    ),
    env: test_env + {'GTK_A11Y': 'test'},
    protocol: 'tap',
    suite: suite,
    timeout: 120,
  )
endforeach
