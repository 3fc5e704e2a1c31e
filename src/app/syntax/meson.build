syntax_inc = include_directories('.')
syntax_sources = files(
  'ld-highlighter.c',
  'ld-language.c',
  'ld-schemes.c',
  'ld-syntax.c',
)
app_sources += syntax_sources
