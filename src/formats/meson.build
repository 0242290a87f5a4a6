formats_sources = files(
)

formats_deps = [model_dep, json_dep, xml_dep]
formats_dep = declare_dependency(
  link_with: static_library('wt-formats', formats_sources,
    include_directories: source_includes,
    dependencies: formats_deps,
  ),
  include_directories: source_includes,
  dependencies: formats_deps,
)
