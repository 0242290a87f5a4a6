# Debian's NetworkX is for the system's Python, which need not be the first in the path.
cli_python = find_program('/usr/bin/python3', 'python3')

foreach name : [
  'behaviour', 'commands', 'design', 'exports', 'growth', 'inputs', 'manual', 'meshes', 'reach',
  'report',
]
  test(name, cli_python,
    args: files('test_@0@.py'.format(name)),
    suite: 'cli',
    protocol: 'tap',
    env: test_env,
    depends: [cli_program, lying_glpk],
    timeout: 120,
  )
endforeach

if has_comma_locale
  test('exports-decimal-comma', cli_python,
    args: files('test_exports.py'),
    suite: 'cli',
    protocol: 'tap',
    env: comma_env,
    depends: [cli_program, comma_locale],
    timeout: 120,
  )
endif
