optics_sources = files(
  'wt-noise-map.c',
  'wt-noise-trace.c',
  'wt-noise.c',
  'wt-reach.c',
)

optics_dep = declare_dependency(
  link_with: static_library('wt-optics', optics_sources,
    include_directories: source_includes,
    dependencies: model_dep,
  ),
  include_directories: source_includes,
  dependencies: model_dep,
)
