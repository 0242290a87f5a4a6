executable('bench-solve', 'bench-solve.c', dependencies: formats_dep)
