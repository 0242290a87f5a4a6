design_sources = files(
  'wt-annealing.c',
  'wt-balance.c',
  'wt-brief.c',
  'wt-design.c',
  'wt-finalist.c',
  'wt-layout.c',
  'wt-rerouting.c',
)

design_dep = declare_dependency(
  link_with: static_library('wt-design', design_sources,
    include_directories: source_includes,
    dependencies: model_dep,
  ),
  include_directories: source_includes,
  dependencies: model_dep,
)
