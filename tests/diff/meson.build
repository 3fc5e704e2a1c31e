diff_test_lib = static_library('diff-test', 'pair.c', 'properties.c', dependencies: diff_dep)

foreach name : ['algorithms', 'auto', 'diff']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: diff_test_lib,
      dependencies: [diff_dep, dependency('threads')],
    ),
    suite: 'diff',
    env: test_env,
    protocol: 'tap',
    timeout: 120,
  )
endforeach

if get_option('fuzzers')
  executable('fuzz-engine', 'fuzz-engine.c',
    link_with: diff_test_lib,
    link_args: '-fsanitize=fuzzer',
    dependencies: diff_dep,
  )
endif
