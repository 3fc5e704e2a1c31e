if get_option('tests')
  subdir('examples')
endif
subdir('reference')
