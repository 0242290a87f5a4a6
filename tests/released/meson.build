# What scripts and saved files rely on. A release may add to these tests, but never changes them.
released_env = test_env + {
  'PYTHONPATH': ':'.join([meson.current_source_dir() / '..' / 'cli',
                          meson.current_source_dir() / '..' / 'gui']),
}

foreach name, programs : {
  'commands': cli_program,
  'files': cli_program,
  'meshes': command_line_targets,
  'editor': program_targets,
}
  test(name, gui_python,
    args: files('test_@0@.py'.format(name)),
    depends: programs,
    suite: 'released',
    protocol: 'tap',
    env: released_env,
    timeout: 400,
  )
endforeach
