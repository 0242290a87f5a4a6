executable('bench-solve', 'bench-solve.c', dependencies: formats_dep)
executable('bench-fpt', 'bench-fpt.c', dependencies: support_dep)
executable('bench-textbook', 'bench-textbook.c', dependencies: [glib_dep, glpk_dep])
