subdir('algorithms')
subdir('syntax')
subdir('window')

executable('bench-window', 'bench-window.c', dependencies: app_dep)
