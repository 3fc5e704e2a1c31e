subdir('algorithms')
subdir('syntax')

executable('bench-window', 'bench-window.c', dependencies: app_dep)
