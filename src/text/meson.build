text_sources = []
subdir('core')
subdir('present')
subdir('output')
subdir('document')
subdir('view')

text_inc = include_directories('core', 'present', 'output', 'document', 'view')
text_deps = [diff_dep, icu_deps, xxhash_dep, dependency('libpcre2-8')]
text_lib = static_library('ld-text', text_sources,
  include_directories: text_inc,
  dependencies: text_deps,
  gnu_symbol_visibility: 'hidden',
)
text_dep = declare_dependency(link_with: text_lib, include_directories: text_inc, dependencies: text_deps)
