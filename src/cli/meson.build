cli_sources = files(
  'commands/wt-clique-command.c',
  'commands/wt-colourable-command.c',
  'commands/wt-convert-command.c',
  'commands/wt-design-command.c',
  'commands/wt-export-command.c',
  'commands/wt-independent-command.c',
  'commands/wt-info-command.c',
  'commands/wt-reach-command.c',
  'commands/wt-solve-command.c',
  'commands/wt-verify-command.c',
  'main.c',
  'wt-arguments.c',
  'wt-input.c',
  'wt-invocation.c',
  'wt-output.c',
  'wt-pictures.c',
  'wt-report.c',
  'wt-request-table.c',
  'wt-solving.c',
  'wt-terminal.c',
)

# The program takes only types from the drawing layer. wt-pictures.h says why.
cli_module_dir = get_option('libdir') / meson.project_name()
cli_picture_module = shared_module('wavetree-pictures', 'wt-picture-module.c',
  name_prefix: '',
  dependencies: [draw_dep, gmodule_dep],
  install: true,
  install_dir: cli_module_dir,
)

cli_deps = [design_dep, formats_dep, gmodule_dep, draw_dep.partial_dependency(compile_args: true)]
cli_dep = declare_dependency(
  link_whole: static_library('wt-cli', cli_sources,
    c_args: '-DWT_MODULE_DIR="@0@"'.format(cli_module_dir),
    dependencies: cli_deps,
  ),
  dependencies: cli_deps,
)
