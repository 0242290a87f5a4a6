"""Every string reaches the translators, French is complete, and data never changes with it."""

import os
import pathlib
import re

from driver import Editor, main, program, run

SOURCES = pathlib.Path(os.environ['G_TEST_SRCDIR'])
POTFILES = SOURCES / 'po' / 'POTFILES'


def in_french(home):
    """GLib ignores LANGUAGE in the C locale, so this builds a real one."""
    run('localedef', '-i', 'fr_FR', '-f', 'UTF-8', home / 'fr_FR.UTF-8')
    return {'LOCPATH': str(home), 'LC_ALL': 'fr_FR.UTF-8', 'LANGUAGE': 'fr'}


def test_every_file_with_strings_is_listed(home):
    marked = re.compile(r'\b(N?C?_|ngettext) \(\s*"|translatable="yes"')
    with_strings = {str(path.relative_to(SOURCES))
                    for pattern in ['src/**/*.[ch]', 'ui/*.ui'] for path in SOURCES.glob(pattern)
                    if marked.search(path.read_text())}
    unlisted = with_strings - set(POTFILES.read_text().split())
    assert with_strings and not unlisted, unlisted


def test_french_is_complete(home):
    run('xgettext', '--from-code=UTF-8', '-k_', '-kN_', '-kC_:1c,2', '-kNC_:1c,2',
        '-D', SOURCES, '-D', os.environ['G_TEST_BUILDDIR'], '-f', POTFILES, '-o', home / 'now.pot')
    run('msgcmp', SOURCES / 'po' / 'fr.po', home / 'now.pot')
    run('msgfmt', '--check-format', SOURCES / 'po' / 'fr.po', '-o', home / 'fr.mo')


def test_the_window_speaks_french_and_its_files_do_not(home):
    french = in_french(home)
    example = SOURCES / 'data' / 'examples' / 'metro.wavetree'
    command = [program('wavetree-cli'), 'solve', example]
    assert 'longueurs d’onde' in run(*command, env=os.environ | french)
    assert run(*command, '--json', env=os.environ | french) == run(*command, '--json')

    with Editor(home, '--example', 'five-cycle', **french) as editor:
        editor.read('3 longueurs d’onde, minimum prouvé')
        editor.find('Le cycle à cinq sommets')


main(globals())
