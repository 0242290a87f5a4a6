editor_support_dep = declare_dependency(
  link_with: static_library('wt-test-editor', 'wt-test-editor.c',
    include_directories: test_includes,
    dependencies: [app_dep, model_support_dep],
  ),
  include_directories: test_includes,
  dependencies: [app_dep, model_support_dep, support_dep],
)

foreach name : ['drafts', 'editor', 'fields', 'meshes', 'reach', 'tools']
  test(name,
    executable('test-' + name, 'test-@0@.c'.format(name),
      dependencies: [editor_support_dep, name == 'editor' ? lying_glpk_dep : []],
    ),
    suite: 'app',
    protocol: 'tap',
    env: test_env,
  )
endforeach
