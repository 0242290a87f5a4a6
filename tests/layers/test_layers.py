"""The rules of docs/architecture.md that the linker cannot hold."""

import graphlib
import os
import pathlib
import re

SOURCES = pathlib.Path(os.environ['G_TEST_SRCDIR'], 'src')
TEXTS = {path.relative_to(SOURCES): path.read_text() for path in SOURCES.rglob('*.[ch]')}
INCLUDES = {path: [pathlib.Path(name) for name in re.findall(r'#include "(\w+/.+)"', text)]
            for path, text in TEXTS.items()}
RANKS = {'util': 0, 'graph': 1, 'solve': 2, 'model': 3, 'optics': 3.2, 'design': 3.5,
         'formats': 4, 'draw': 4, 'cli': 5, 'app': 5}


def layers_include_only_those_below():
    return [f'{path} includes {name}' for path, names in INCLUDES.items() for name in names
            if name.parts[0] != path.parts[0] and RANKS[name.parts[0]] >= RANKS[path.parts[0]]]


def headers_form_no_circle():
    try:
        graphlib.TopologicalSorter(INCLUDES).prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return []


def only_the_model_reads_the_forest():
    """A layout hangs the sites in a forest of its own."""
    return [path for path, text in TEXTS.items()
            if RANKS[path.parts[0]] > RANKS['design'] and not path.name.startswith('wt-tree-')
            and re.search(r'->forest\b|\bwt_forest_|\binstance->|->link_above|->site_of', text)]


def the_checker_takes_no_reasoning_from_the_solvers():
    checker = [path for path in TEXTS if path.name.startswith(('wt-check', 'wt-flood'))]
    assert checker
    return [path for path in checker
            if re.search(r'\bwt_(\w+_(reaches|interfere|disturbs)|span|sides)', TEXTS[path])]


CHECKS = [layers_include_only_those_below, headers_form_no_circle, only_the_model_reads_the_forest,
          the_checker_takes_no_reasoning_from_the_solvers]
print(f'1..{len(CHECKS)}')
for number, check in enumerate(CHECKS, 1):
    faults = check()
    print(*(f'# {fault}\n' for fault in faults), 'not ok' if faults else 'ok',
          f' {number} {check.__name__}', sep='')
