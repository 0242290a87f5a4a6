foreach name : ['equipment', 'reach']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      include_directories: test_includes,
      dependencies: [formats_dep, model_support_dep],
    ),
    suite: 'optics',
    protocol: 'tap',
    env: test_env,
  )
endforeach
