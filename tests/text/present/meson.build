present_support = static_library('present-support', 'support.c', dependencies: text_dep)

foreach name : ['align', 'moves', 'search', 'slide', 'words']
  test('present-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      link_with: present_support,
      dependencies: text_dep,
    ),
    env: test_env,
    protocol: 'tap',
    suite: 'text',
  )
endforeach
