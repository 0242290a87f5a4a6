model_sources = files(
  'wt-analysis.c',
  'wt-by-hand.c',
  'wt-document.c',
  'wt-edits.c',
  'wt-fibre-load.c',
  'wt-fragment.c',
  'wt-grid.c',
  'wt-i18n.c',
  'wt-lesson.c',
  'wt-limits.c',
  'wt-namer.c',
  'wt-network-queries.c',
  'wt-network.c',
  'wt-planner.c',
  'wt-pool.c',
  'wt-request-order.c',
  'wt-selection.c',
  'wt-snapshot.c',
  'wt-traffic.c',
  'wt-wavelengths.c',
  'wt-worker.c',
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
