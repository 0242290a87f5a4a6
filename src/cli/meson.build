cli_sources = files(
  'main.c',
  'wt-arguments.c',
  'wt-clique-command.c',
  'wt-colourable-command.c',
  'wt-convert-command.c',
  'wt-export-command.c',
  'wt-independent-command.c',
  'wt-info-command.c',
  'wt-job.c',
  'wt-output.c',
  'wt-pictures.c',
  'wt-report.c',
  'wt-request-table.c',
  'wt-search.c',
  'wt-solve-command.c',
  'wt-terminal.c',
  'wt-verify-command.c',
)

# The program takes only types from the drawing layer. wt-pictures.h says why.
cli_module_dir = get_option('libdir') / meson.project_name()
cli_picture_module = shared_module('wavetree-pictures', 'wt-picture-module.c',
  name_prefix: '',
  dependencies: [draw_dep, gmodule_dep],
  install: true,
  install_dir: cli_module_dir,
)

cli_deps = [formats_dep, gmodule_dep, draw_dep.partial_dependency(compile_args: true)]
cli_dep = declare_dependency(
  link_whole: static_library('wt-cli', cli_sources,
    c_args: '-DWT_MODULE_DIR="@0@"'.format(cli_module_dir),
    dependencies: cli_deps,
  ),
  dependencies: cli_deps,
)
