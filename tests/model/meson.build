model_support_dep = declare_dependency(
  link_with: static_library('wt-test-networks', 'wt-test-networks.c', 'wt-test-sites.c',
    dependencies: model_dep,
  ),
  dependencies: model_dep,
)

foreach name : ['edits', 'history', 'mesh-edits', 'meshes', 'planner', 'protection', 'queries']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: [model_support_dep, formats_dep],
    ),
    suite: 'model',
    protocol: 'tap',
    env: test_env,
  )
endforeach
