text_sources += files(
  'ld-describe.c',
  'ld-draft.c',
  'ld-excerpt.c',
  'ld-folds.c',
  'ld-grid.c',
  'ld-highlights.c',
  'ld-hits.c',
  'ld-listing.c',
  'ld-merge.c',
  'ld-rows.c',
  'ld-serials.c',
  'ld-session.c',
)
