draw_support_dep = declare_dependency(
  link_with: static_library('wt-test-draw', 'wt-test-draw.c', dependencies: [draw_dep, formats_dep]),
  dependencies: [draw_dep, formats_dep],
)

foreach name : ['digraph-layout', 'emphasis', 'examples', 'labels', 'meshes', 'palette',
                'pictures', 'report', 'reach', 'scenes', 'slides', 'spectrum', 'stations', 'tree-layout']
  program = executable('test-' + name, 'test-@0@.c'.format(name), dependencies: draw_support_dep)
  test(name, program, suite: 'draw', protocol: 'tap', env: test_env, timeout: 120)
  if name == 'pictures' and has_comma_locale
    test('pictures-decimal-comma', program,
      args: ['-p', '/pictures/locale'],
      suite: 'draw',
      protocol: 'tap',
      env: comma_env,
      depends: comma_locale,
    )
  endif
  if name == 'labels' and has_comma_locale
    test('labels-decimal-comma', program,
      args: ['-p', '/labels/length-text'],
      suite: 'draw',
      protocol: 'tap',
      env: comma_env,
      depends: comma_locale,
    )
  endif
endforeach

executable('bench-draw', 'bench-draw.c', dependencies: draw_support_dep)

test('captions',
  executable('test-captions', 'test-captions.c',
    'captions/clique-claims.c', 'captions/colouring-claims.c', 'captions/independent-claims.c',
    'captions/reduction-claims.c', 'captions/slide.c', 'captions/three-claims.c',
    dependencies: draw_support_dep,
  ),
  suite: 'draw',
  protocol: 'tap',
  env: test_env,
  timeout: 120,
)
