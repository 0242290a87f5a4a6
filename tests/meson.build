test_includes = include_directories('.')

# G_TEST_SRCDIR is the top of the sources. Tests of the reference networks, which are not part of
# the project, look in WAVETREE_REFERENCE and skip when that folder is absent.
test_env = {
  'G_TEST_SRCDIR': meson.project_source_root(),
  'G_TEST_BUILDDIR': meson.project_build_root(),
  'WAVETREE_REFERENCE': meson.project_source_root() / '..' / 'shared',
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'PYTHONDONTWRITEBYTECODE': '1',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'lsan.supp',
}

subdir('support')
subdir('graph')
subdir('solve')
subdir('model')
subdir('optics')
subdir('design')
subdir('formats')
subdir('draw')
subdir('cli')
subdir('app')
subdir('gui')
subdir('released')
subdir('install')
subdir('po')
subdir('layers')
subdir('bench')
