text_sources += files(
  'ld-change-spans.c',
  'ld-export.c',
  'ld-format-columns.c',
  'ld-format-html.c',
  'ld-format-json.c',
  'ld-format-script.c',
  'ld-format-unified.c',
  'ld-format.c',
  'ld-patch.c',
  'ld-show.c',
  'ld-writer.c',
)
