support_dep = declare_dependency(
  link_with: static_library('wt-test-support',
    files('wt-brute-force.c', 'wt-test-disk.c', 'wt-test-instances.c', 'wt-test-problems.c'),
    include_directories: test_includes,
    dependencies: solve_dep,
  ),
  include_directories: test_includes,
  dependencies: solve_dep,
)
