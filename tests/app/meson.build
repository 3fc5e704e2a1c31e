subdir('syntax')
