core_support = static_library('core-support', 'properties.c', 'support.c', dependencies: text_dep)

foreach name : ['comparison', 'edit', 'encodings', 'lines', 'read', 'rules']
  test('core-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: core_support,
      dependencies: text_dep,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'text',
    timeout: 120,
  )
endforeach

if get_option('fuzzers')
  executable('fuzz-text', 'fuzz-text.c',
    link_with: core_support,
    link_args: '-fsanitize=fuzzer',
    dependencies: text_dep,
  )
endif
