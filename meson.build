project('wavetree', 'c',
  version: '1.0.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 0.64.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

app_id = 'io.github.wavetree.Wavetree'
fs = import('fs')
gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

math_dep = cc.find_library('m', required: false)
glib_dep = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio_dep = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
gmodule_dep = dependency('gmodule-no-export-2.0', version: '>= 2.74', include_type: 'system')
glpk_dep = cc.find_library('glpk', has_headers: ['glpk.h'])
xml_dep = dependency('libxml-2.0', include_type: 'system')
archive_dep = dependency('libarchive', include_type: 'system')
cairo_deps = []
foreach name : ['cairo', 'cairo-svg', 'cairo-pdf', 'pangocairo']
  cairo_deps += dependency(name, include_type: 'system')
endforeach
gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')

schema_dir = get_option('datadir') / 'glib-2.0' / 'schemas'

config = configuration_data()
config.set_quoted('WT_APP_ID', app_id)
config.set_quoted('WT_VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('WT_PREFIX', get_option('prefix'))
config.set_quoted('WT_LOCALE_DIR', get_option('localedir'))
config.set_quoted('WT_SCHEMA_DIR', schema_dir)
config.set_quoted('WT_RESOURCE_PATH', '/' + app_id.replace('.', '/'))
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Wavetree"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
    '-Wformat=2',
    '-Wno-format-nonliteral',
    '-Wmissing-declarations',
    '-Wmissing-prototypes',
    '-Wold-style-definition',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

subdir('data')
subdir('ui')
subdir('po')
subdir('src')

editor_program = executable('wavetree', app_main, resources, dependencies: app_dep, install: true)

cli_program = executable('wavetree-cli',
  dependencies: cli_dep,
  link_depends: cli_picture_module,
  install: true,
)

command_line_targets = [cli_program, cli_picture_module] + translations
program_targets = command_line_targets + [editor_program, compiled_schema]
alias_target('command-line', command_line_targets)
alias_target('programs', program_targets)

if get_option('tests')
  subdir('tests')
endif
