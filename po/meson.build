# xgettext cannot read JSON, so the examples' texts are copied into a file that it can.
example_strings = []
foreach name : example_names
  foreach line : fs.read('..' / 'data' / 'examples' / name).split('\n')
    foreach key : ['  "title": ', '  "description": ']
      if line.startswith(key)
        example_strings += 'N_ (@0@)'.format(line.replace(key, '').strip(','))
      endif
    endforeach
  endforeach
endforeach
configure_file(
  input: 'example-strings.h.in',
  output: 'example-strings.h',
  configuration: {'STRINGS': '\n'.join(example_strings)},
)

translations = i18n.gettext(meson.project_name(),
  preset: 'glib',
  args: ['--directory', meson.project_build_root(), '--add-comments=Translators', '--add-location=file'],
)[0]
