resources = gnome.compile_resources('wt-ui', 'ui.gresource.xml', c_name: 'wt_ui')

example_entries = []
foreach name : ['index'] + example_names
  example_entries += '    <file>@0@</file>'.format(name)
endforeach
resources += gnome.compile_resources('wt-examples',
  configure_file(
    input: 'examples.gresource.xml.in',
    output: 'examples.gresource.xml',
    configuration: {'FILES': '\n'.join(example_entries)},
  ),
  source_dir: meson.project_source_root() / 'data' / 'examples',
  c_name: 'wt_examples',
)
