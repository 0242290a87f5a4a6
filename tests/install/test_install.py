"""Installs into a scratch folder, validates the metadata, and runs the programs from there."""

import json
import os
import pathlib
import subprocess

from driver import APP_ID, Editor, main, run

SOURCES = pathlib.Path(os.environ['G_TEST_SRCDIR'])


def install(home):
    """Returns the prefix. Staged files get none of the caches that a real installation updates."""
    run('meson', 'install', '-C', os.environ['G_TEST_BUILDDIR'], '--no-rebuild', '--quiet',
        '--destdir', home / 'root')
    prefix = next(home.glob('root/**/bin/wavetree')).parent.parent
    run('glib-compile-schemas', '--strict', prefix / 'share/glib-2.0/schemas')
    return prefix


def test_the_metadata_is_valid(home):
    share = install(home) / 'share'
    run('desktop-file-validate', share / f'applications/{APP_ID}.desktop')
    report = subprocess.run(['appstreamcli', 'validate', '--no-net', '--no-color',
                             share / f'metainfo/{APP_ID}.metainfo.xml'],
                            text=True, stdout=subprocess.PIPE).stdout
    faults = [line for line in report.splitlines() if line.startswith(('E:', 'W:'))]
    # The project has no site to name.
    assert 'Validation' in report and all('url-homepage-missing' in line for line in faults), report

    for icon in [f'scalable/apps/{APP_ID}.svg', f'symbolic/apps/{APP_ID}-symbolic.svg']:
        run('rsvg-convert', share / 'icons/hicolor' / icon, '-o', home / 'icon.png')
    run('bash', '-n', share / 'bash-completion/completions/wavetree-cli')
    assert {page.name for page in share.glob('man/man1/*')} == {'wavetree.1', 'wavetree-cli.1'}

    environment = os.environ | {'XDG_DATA_DIRS': f'{share}:/usr/share'}
    run('update-mime-database', share / 'mime', env=environment)
    assert 'application/x-wavetree' in run('gio', 'info', '-a', 'standard::content-type',
                                           share / 'wavetree/examples/metro.wavetree',
                                           env=environment)


def test_the_installed_programs_solve_and_export(home):
    prefix = install(home)
    example = prefix / 'share/wavetree/examples/five-cycle.wavetree'
    command = prefix / 'bin/wavetree-cli'
    assert json.loads(run(command, 'solve', example, '--json', cwd=home))['wavelengths'] == 3
    run(command, 'export', example, '-o', 'five.svg', cwd=home)
    assert '<svg' in (home / 'five.svg').read_text()

    with Editor(home, '--example', 'five-cycle', command=[prefix / 'bin/wavetree']) as editor:
        editor.read('3 wavelengths, proved minimum')
        editor.export(home / 'five.pdf')
    assert (home / 'five.pdf').read_bytes().startswith(b'%PDF')


def test_the_flatpak_reaches_neither_network_nor_files(home):
    manifest = json.loads((SOURCES / 'flatpak' / f'{APP_ID}.json').read_text())
    assert manifest['id'] == APP_ID
    assert set(manifest['finish-args']) <= {'--socket=wayland', '--socket=fallback-x11',
                                            '--share=ipc', '--device=dri'}


main(globals())
