model_helpers_dep = declare_dependency(
  link_with: static_library('test-model-helpers',
    'helpers/test-mirror.c',
    'helpers/test-promises.c',
    'helpers/test-row.c',
    'helpers/test-stage.c',
    dependencies: model_dep,
  ),
  include_directories: 'helpers',
  dependencies: model_dep,
)

# Mesa leaks when it is unloaded, and these tests draw with cairo anyway.
model_env = test_env + {
  'GDK_DEBUG': 'gl-disable',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
}

foreach name, suites : {
  'async': [],
  'identity': [],
  'list-model': [],
  'list-view': ['display'],
  'plain-data': [],
  'selection': [],
  'stock-views': ['display'],
}
  test('model/' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: model_helpers_dep),
    env: model_env,
    protocol: 'tap',
    suite: ['model'] + suites,
    timeout: 120,
  )
endforeach

binding_env = test_env + {
  'GI_TYPELIB_PATH': library_build_dir,
  'LD_LIBRARY_PATH': library_build_dir,
}
examples = [process_list_example]
if build_vala_example
  examples += vala_example
endif

# An interpreter cannot load a library that was built with a sanitizer.
if build_gir and get_option('b_sanitize') == 'none'
  # The system's Python comes first, as PyGObject is seldom installed for any other.
  foreach language, binding : {
    'py': {'programs': ['/usr/bin/python3', 'python3'], 'args': [], 'probe': 'import gi'},
    'js': {'programs': ['gjs'], 'args': ['-m'], 'probe': 'imports.gi'},
  }
    interpreter = find_program(binding['programs'], required: false)
    if interpreter.found() and run_command(interpreter, '-c', binding['probe'], check: false).returncode() == 0
      test('model/bindings-' + language, interpreter,
        args: [binding['args'], files('test-bindings.' + language)],
        depends: listdiff_gir,
        env: binding_env,
        protocol: 'tap',
        suite: 'model',
      )
      binding_env += {'INTERPRETER_' + language.to_upper(): interpreter.full_path()}
      examples += files('../../docs/examples/fruit.' + language)
    endif
  endforeach
endif

test('model/examples', find_program('test-examples.py'),
  args: examples,
  depends: listdiff_gir,
  env: binding_env,
  protocol: 'tap',
  suite: ['model', 'display'],
  timeout: 120,
)
