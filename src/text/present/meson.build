text_sources += files(
  'ld-align.c',
  'ld-blocks.c',
  'ld-graphemes.c',
  'ld-likeness.c',
  'ld-moves.c',
  'ld-search.c',
  'ld-shape.c',
  'ld-slide.c',
  'ld-token-match.c',
  'ld-tokens.c',
  'ld-words.c',
)
