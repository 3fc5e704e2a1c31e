foreach name : ['export', 'patch']
  test('output-' + name,
    executable('test-output-' + name, 'test-' + name + '.c', dependencies: text_dep),
    env: test_env,
    protocol: 'tap',
    suite: 'output',
    timeout: 180,
  )
endforeach
