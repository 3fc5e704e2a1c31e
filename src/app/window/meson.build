app_sources += files(
  'ld-banners.c',
  'ld-file-card.c',
  'ld-pane-header.c',
  'ld-search-bar.c',
  'ld-status-bar.c',
  'ld-window-actions.c',
  'ld-window-dialogs.c',
  'ld-window-export.c',
  'ld-window-open.c',
  'ld-window-pages.c',
  'ld-window-save.c',
  'ld-window.c',
)
