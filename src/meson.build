# Each part sees only the headers of the parts it may use, so a wrong include does not compile.
subdir('diff')
subdir('model')
if build_app
  subdir('text')
  subdir('cli')
  subdir('app')
endif
