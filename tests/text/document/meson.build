document_helpers = static_library('document-helpers', 'helpers.c', dependencies: text_dep)

foreach name : ['faults', 'follow', 'history', 'save', 'sources']
  test('document-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: document_helpers,
      dependencies: text_dep,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'text',
    timeout: 120,
  )
endforeach
