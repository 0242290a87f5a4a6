util_sources = files(
  'wt-budget.c',
  'wt-groups.c',
  'wt-i18n.c',
  'wt-pair-map.c',
  'wt-pool.c',
  'wt-range.c',
  'wt-sort.c',
  'wt-union-find.c',
)

util_deps = [glib_dep, math_dep]
util_dep = declare_dependency(
  link_with: static_library('wt-util', util_sources,
    include_directories: source_includes,
    dependencies: util_deps,
  ),
  include_directories: source_includes,
  dependencies: util_deps,
)
