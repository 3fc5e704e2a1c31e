listdiff_cli = executable('listdiff-cli',
  'ld-cli-heap.c', 'ld-cli-messages.c', 'ld-cli-options.c', 'main.c',
  dependencies: text_dep,
  install: true,
)
