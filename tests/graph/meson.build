foreach name : ['instance', 'structures']
  test('graph-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: support_dep),
    suite: 'graph',
    protocol: 'tap',
    env: test_env,
  )
endforeach
