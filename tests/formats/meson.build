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
