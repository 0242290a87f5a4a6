design_sources = files(
  'wt-annealing.c',
  'wt-balance.c',
  'wt-brief.c',
  'wt-carving.c',
  'wt-design.c',
  'wt-finalist.c',
  'wt-layout-noise.c',
  'wt-layout.c',
  'wt-rerouting.c',
)

design_dep = declare_dependency(
  link_with: static_library('wt-design', design_sources,
    include_directories: source_includes,
    dependencies: optics_dep,
  ),
  include_directories: source_includes,
  dependencies: optics_dep,
)
