text_sources += files(
  'ld-disk.c',
  'ld-document-load.c',
  'ld-document-save.c',
  'ld-document.c',
  'ld-history.c',
  'ld-metadata.c',
  'ld-reading.c',
  'ld-recovery.c',
  'ld-save.c',
  'ld-watch.c',
)
