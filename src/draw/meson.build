draw_sources = files(
)

draw_deps = [model_dep, cairo_deps]
draw_dep = declare_dependency(
  link_with: static_library('wt-draw', draw_sources,
    include_directories: source_includes,
    dependencies: draw_deps,
  ),
  include_directories: source_includes,
  dependencies: draw_deps,
)
