# These use the shared library, as any other app does.
process_list_example = executable('process-list', 'process-list.c', dependencies: listdiff_dep)

build_vala_example = build_vapi and add_languages('vala', native: false, required: false)
if build_vala_example
  vala_example = executable('fruit', 'fruit.vala',
    c_args: '-w', # The C that valac writes is not ours to mend.
    dependencies: listdiff_vala_dep,
  )
endif
