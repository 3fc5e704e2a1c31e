data_python = find_program('python3')
data_env = test_env + {
  'BUILD_ROOT': meson.project_build_root(),
  'SOURCE_ROOT': meson.project_source_root(),
  'PROJECT_VERSION': meson.project_version(),
  'PYTHONDONTWRITEBYTECODE': '1',
}

foreach name : ['desktop', 'manual', 'translations']
  test(name, data_python,
    args: files('test_@0@.py'.format(name)),
    env: data_env,
    depends: [desktop_file, metainfo_file],
    suite: 'data',
    timeout: 90,
  )
endforeach
