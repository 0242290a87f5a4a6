test('install', gui_python,
  args: files('test_install.py'),
  depends: program_targets + [desktop_file, metainfo_file],
  suite: 'install',
  protocol: 'tap',
  env: test_env + {'PYTHONPATH': meson.project_source_root() / 'tests' / 'gui'},
  timeout: 300,
)
