# Each folder is a static library that names only the layers below it.
source_includes = include_directories('.', '..')

subdir('util')
subdir('graph')
subdir('solve')
subdir('model')
subdir('optics')
subdir('design')
subdir('formats')
subdir('draw')
subdir('cli')
subdir('app')
