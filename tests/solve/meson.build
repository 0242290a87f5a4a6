foreach name : ['cases', 'check', 'properties', 'reference', 'running', 'tied', 'tied-check', 'trace', 'warm-start']
  test('solve-' + name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: [support_dep, formats_dep]),
    suite: 'solve',
    protocol: 'tap',
    env: test_env,
    timeout: 120,
  )
endforeach

test('solve-proofs',
  executable('test-proofs', 'test-proofs.c', dependencies: [support_dep, lying_glpk_dep]),
  suite: 'solve',
  protocol: 'tap',
  env: test_env,
  timeout: 120,
)
