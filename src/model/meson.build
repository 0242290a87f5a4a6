model_sources = files(
  'wt-grid.c',
  'wt-i18n.c',
  'wt-limits.c',
  'wt-network-queries.c',
  'wt-network.c',
  'wt-pool.c',
  'wt-snapshot.c',
  'wt-traffic.c',
)

model_deps = [solve_dep, gio_dep]
model_dep = declare_dependency(
  link_with: static_library('wt-model', model_sources,
    include_directories: source_includes,
    dependencies: model_deps,
  ),
  include_directories: source_includes,
  dependencies: model_deps,
)
