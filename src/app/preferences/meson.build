app_sources += files(
  'ld-pattern-group.c',
  'ld-preferences.c',
)
