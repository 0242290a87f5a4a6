support_dep = declare_dependency(
  link_with: static_library('wt-test-support',
    files('wt-brute-force.c', 'wt-test-disk.c', 'wt-test-formulas.c', 'wt-test-instances.c',
      'wt-test-problems.c'),
    include_directories: test_includes,
    dependencies: solve_dep,
  ),
  include_directories: test_includes,
  dependencies: solve_dep,
)

lying_glpk_dep = declare_dependency(
  sources: files('wt-lying-glpk.c'),
  dependencies: [glib_dep, glpk_dep, dependency('dl')],
)
lying_glpk = shared_module('wt-lying-glpk', dependencies: lying_glpk_dep)
