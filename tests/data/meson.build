data_python = find_program('python3')
data_env = test_env + {
  'BUILD_ROOT': meson.project_build_root(),
  'SOURCE_ROOT': meson.project_source_root(),
  'PROJECT_VERSION': meson.project_version(),
  'PYTHONDONTWRITEBYTECODE': '1',
}

test('symbols', data_python,
  args: [files('test_symbols.py'), listdiff_lib, public_headers],
  env: data_env,
  suite: 'data',
)
if not build_app
  subdir_done()
endif

foreach name : ['desktop', 'manual', 'translations']
  test(name, data_python,
    args: files('test_@0@.py'.format(name)),
    env: data_env,
    depends: [desktop_file, metainfo_file],
    suite: 'data',
    timeout: 90,
  )
endforeach
