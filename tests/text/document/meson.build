document_helpers_dep = declare_dependency(
  link_with: static_library('document-helpers', 'helpers.c', dependencies: text_dep),
  include_directories: '.',
)

foreach name : ['faults', 'follow', 'history', 'save', 'sources']
  test('document-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: [text_dep, document_helpers_dep],
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'text',
    timeout: 120,
  )
endforeach
