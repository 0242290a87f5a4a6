test('layers', cli_python,
  args: files('test_layers.py'),
  suite: 'layers',
  protocol: 'tap',
  env: test_env,
)
