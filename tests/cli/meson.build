cli_env = test_env + {
  'LISTDIFF_CLI': listdiff_cli.full_path(),
  'LISTDIFF_SANITIZED': get_option('b_sanitize') == 'none' ? '' : '1',
  'PYTHONDONTWRITEBYTECODE': '1',
}

foreach name : ['formats', 'ignoring', 'options', 'patches', 'reading', 'showing', 'streams']
  test('cli-' + name, find_program('python3'),
    args: files('test_' + name + '.py'),
    depends: listdiff_cli,
    env: cli_env,
    protocol: 'tap',
    suite: 'cli',
    timeout: 180,
  )
endforeach
