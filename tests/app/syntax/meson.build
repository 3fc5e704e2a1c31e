test('syntax',
  executable('test-syntax', 'test-syntax.c', syntax_sources,
    include_directories: syntax_inc,
    dependencies: [text_dep, gtk_dep, sourceview_dep],
  ),
  env: test_env,
  protocol: 'tap',
  suite: 'app',
)
