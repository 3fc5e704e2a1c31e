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

# An interpreter cannot load a library that was built with a sanitizer.
diff_python = find_program('/usr/bin/python3', 'python3', required: false)
if (build_gir and get_option('b_sanitize') == 'none' and diff_python.found()
    and run_command(diff_python, '-c', 'import gi', check: false).returncode() == 0)
  test('diff-from-python', diff_python,
    args: files('test-from-python.py'),
    depends: listdiff_gir,
    suite: 'diff',
    env: test_env + {'GI_TYPELIB_PATH': library_build_dir, 'LD_LIBRARY_PATH': library_build_dir},
    protocol: 'tap',
  )
endif

if get_option('fuzzers')
  executable('fuzz-engine', 'fuzz-engine.c',
    link_with: diff_test_lib,
    link_args: '-fsanitize=fuzzer',
    dependencies: diff_dep,
  )
endif
