formats_sources = files(
  'wt-decode.c',
  'wt-document-reader.c',
  'wt-document-writer.c',
  'wt-draft-network.c',
  'wt-draft-traffic.c',
  'wt-draft.c',
  'wt-files.c',
  'wt-formats.c',
  'wt-json.c',
  'wt-names.c',
  'wt-places.c',
  'wt-plan-csv.c',
  'wt-sets.c',
  'wt-source.c',
  'wt-text.c',
)

formats_deps = [model_dep, xml_dep]
formats_dep = declare_dependency(
  link_with: static_library('wt-formats', formats_sources,
    include_directories: source_includes,
    dependencies: formats_deps,
  ),
  include_directories: source_includes,
  dependencies: formats_deps,
)
