# Debian's PyGObject belongs to the system's Python, which need not be the first on the path.
gui_python = find_program('/usr/bin/python3', 'python3')

foreach name : ['design', 'drawing', 'files', 'maps', 'meshes', 'preview', 'reach', 'solving', 'tables', 'teaching']
  test(name, gui_python,
    args: files('test_@0@.py'.format(name)),
    depends: program_targets,
    suite: name in ['drawing', 'files', 'preview'] ? 'gui' : ['gui', 'gui-long'],
    protocol: 'tap',
    env: test_env,
    priority: 1,
    timeout: 400,
  )
endforeach
