window_env = cli_env + {
  'LISTDIFF': listdiff_app.full_path(),
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.project_source_root() / 'tests/model/leaks.supp',
  'PYTHONPATH': meson.project_source_root() / 'tests/cli',
}

# Another Python earlier in the PATH would lack the distribution's PyGObject.
window_python = find_program('/usr/bin/python3', 'python3')

foreach name : ['opening', 'reading', 'editing', 'saving', 'following', 'options']
  test('window-' + name, find_program('run'),
    args: [window_python.full_path(), files('test_' + name + '.py')],
    depends: [listdiff_app, listdiff_cli, compiled_schemas],
    env: window_env,
    protocol: 'tap',
    suite: 'display',
    timeout: 300,
  )
endforeach
