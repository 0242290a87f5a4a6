graph_sources = files(
  'wt-audience.c',
  'wt-broadcast-rule.c',
  'wt-forest.c',
  'wt-instance.c',
  'wt-neighbours.c',
  'wt-pairing.c',
  'wt-partner-index.c',
  'wt-problem.c',
  'wt-slots.c',
)

graph_deps = [util_dep]
graph_dep = declare_dependency(
  link_with: static_library('wt-graph', graph_sources,
    include_directories: source_includes,
    dependencies: graph_deps,
  ),
  include_directories: source_includes,
  dependencies: graph_deps,
)
