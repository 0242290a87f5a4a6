model_sources = files(
  'edit/wt-by-hand.c',
  'edit/wt-copy-paste.c',
  'edit/wt-document.c',
  'edit/wt-edits.c',
  'edit/wt-node-namer.c',
  'edit/wt-traffic-patterns.c',
  'jobs/wt-analysis.c',
  'jobs/wt-lesson.c',
  'jobs/wt-planner.c',
  'jobs/wt-worker.c',
  'network/wt-frequency-grid.c',
  'network/wt-limits.c',
  'network/wt-network-queries.c',
  'network/wt-network.c',
  'network/wt-selection.c',
  'query/wt-fibre-load.c',
  'query/wt-request-order.c',
  'query/wt-wavelengths.c',
  'snapshot/wt-junctions.c',
  'snapshot/wt-light-queries.c',
  'snapshot/wt-routes.c',
  'snapshot/wt-snapshot.c',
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
