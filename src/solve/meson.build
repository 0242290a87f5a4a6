solve_sources = files(
  'wt-budget.c',
  'wt-check-clique.c',
  'wt-check.c',
  'wt-plan.c',
  'wt-solve.c',
  'wt-sort.c',
)

solve_deps = [graph_dep, glpk_dep]
solve_dep = declare_dependency(
  link_with: static_library('wt-solve', solve_sources,
    include_directories: source_includes,
    dependencies: solve_deps,
  ),
  include_directories: source_includes,
  dependencies: solve_deps,
)
