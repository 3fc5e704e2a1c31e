view_deps = [text_dep, document_helpers_dep]
view_support = static_library('view-support', 'support.c', dependencies: view_deps)

foreach name : [
  'describe', 'draft', 'excerpt', 'grid', 'highlights', 'hits', 'listing', 'merge', 'round-trip',
  'rows', 'session',
]
  test('view-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: view_support,
      dependencies: view_deps,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'text',
    timeout: 120,
  )
endforeach
