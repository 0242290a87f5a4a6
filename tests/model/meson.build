model_support_dep = declare_dependency(
  link_with: static_library('wt-test-networks', 'wt-test-networks.c', dependencies: model_dep),
  dependencies: model_dep,
)

foreach name : ['edits', 'history', 'planner', 'queries']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name), dependencies: model_support_dep),
    suite: 'model',
    protocol: 'tap',
    env: test_env,
  )
endforeach
