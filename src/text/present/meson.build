text_sources += files(
  'ld-align.c',
  'ld-blocks.c',
  'ld-likeness.c',
  'ld-slide.c',
)
