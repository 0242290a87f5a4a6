test('translations', gui_python,
  args: files('test_translations.py'),
  depends: program_targets,
  suite: 'po',
  protocol: 'tap',
  env: test_env + {'PYTHONPATH': meson.project_source_root() / 'tests' / 'gui'},
  timeout: 300,
)
