formats_support_dep = declare_dependency(
  link_with: static_library('wt-test-formats', 'wt-test-formats.c', dependencies: formats_dep),
  include_directories: include_directories('.'),
  dependencies: formats_dep,
)

# Every build compiles the fuzz target; only that of tests/fuzz/run links it.
fuzz_target = static_library('wt-fuzz-reader', files('../fuzz/fuzz-reader.c'),
  dependencies: formats_support_dep,
)
if '-fsanitize=fuzzer-no-link' in get_option('c_args')
  executable('fuzz-reader',
    link_whole: fuzz_target,
    dependencies: formats_support_dep,
    link_args: '-fsanitize=fuzzer',
  )
endif

# Readers and writers are tested again in a locale that writes decimals with a comma. It is built
# from the sources in Debian's package "locales", if those are there.
localedef = find_program('localedef', required: false)
has_comma_locale = localedef.found() and import('fs').exists('/usr/share/i18n/locales/fr_FR')
if has_comma_locale
  comma_locale = custom_target('comma-locale',
    output: 'fr_FR.UTF-8',
    command: [localedef, '-i', 'fr_FR', '-f', 'UTF-8', '@OUTPUT@'],
  )
endif
comma_env = test_env + {
  'LOCPATH': meson.current_build_dir(),
  'LC_ALL': 'fr_FR.UTF-8',
  'LANGUAGE': 'en',
  'WAVETREE_DECIMAL_COMMA': '1',
}

foreach name : ['columns', 'corrections', 'document', 'encodings', 'files', 'limits', 'maps', 'networks', 'planners',
                'reference', 'tables', 'workbooks', 'writers']
  program = executable('test-' + name, 'test-@0@.c'.format(name),
    dependencies: [formats_support_dep, support_dep],
  )
  test(name, program, suite: 'formats', protocol: 'tap', env: test_env)
  if has_comma_locale and name != 'limits'
    test(name + '-decimal-comma', program,
      suite: 'formats',
      protocol: 'tap',
      env: comma_env,
      depends: comma_locale,
    )
  endif
endforeach
