model_helpers = static_library('test-model-helpers',
  'helpers/test-mirror.c', 'helpers/test-promises.c', 'helpers/test-row.c', 'helpers/test-stage.c',
  dependencies: model_dep,
)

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
    executable('test-' + name, 'test-@0@.c'.format(name),
      include_directories: 'helpers',
      link_with: model_helpers,
      dependencies: model_dep,
    ),
    env: test_env,
    protocol: 'tap',
    suite: ['model'] + suites,
    timeout: 120,
  )
endforeach
