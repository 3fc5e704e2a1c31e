text_sources += files('ld-text-error.c')
