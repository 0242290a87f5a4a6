"""Designing a mesh in the window."""

import itertools
import re

from driver import MAIN_WINDOW, Editor, main, xdotool

SIDE = 4
DIALOG = '^Design the Network$'


def write_mesh(home):
    """A square grid in SNDlib's format, with a demand each way between any two sites."""
    sites = {f'S{x}{y}': (x, y) for x in range(SIDE) for y in range(SIDE)}
    pairs = list(itertools.permutations(sites, 2))
    links = [(a, b) for a, b in pairs
             if (sites[b][0] - sites[a][0], sites[b][1] - sites[a][1]) in [(0, 1), (1, 0)]]
    path = home / 'mesh.txt'
    path.write_text('\n'.join([
        '?SNDlib native format; type: network; version: 1.0',
        'NODES (', *(f'{name} ( {x} {y} )' for name, (x, y) in sites.items()), ')',
        'LINKS (', *(f'L{a}{b} ( {a} {b} ) 0 0 0 0 ( )' for a, b in links), ')',
        'DEMANDS (', *(f'D{a}{b} ( {a} {b} ) 1 1 UNLIMITED' for a, b in pairs), ')', '']))
    return path


def open_design(editor):
    editor.read('Does not fit')
    editor.read('would close loops')
    editor.press('Design…')
    editor.focus(DIALOG)


def test_a_mesh_that_does_not_fit_is_designed_and_the_design_undone(home):
    with Editor(home, write_mesh(home)) as editor:
        open_design(editor)
        editor.read('Fits Yes')
        if stop := editor.look_for('Stop', 'button'):
            stop.press()
        editor.find('Search Again', 'button')
        count = re.search(r'(\d+) wavelengths', editor.read('wavelengths, the best found'))[1]
        editor.press('Apply')
        editor.focus(MAIN_WINDOW)
        editor.read(f'Design applied: {count} wavelengths')
        fit = re.search(r'(\d+) of 96', editor.read('Fits: '))
        assert int(fit[1]) <= int(count)
        editor.expect_gone('would close loops')

        editor.activate('win.undo')
        editor.read('Does not fit')


def test_pointing_previews_and_cancelling_changes_nothing(home):
    with Editor(home, write_mesh(home)) as editor:
        open_design(editor)
        editor.read('wavelengths, the best found')
        editor.point(editor.place('Chart of wavelengths against new filters', across=0.02))
        editor.read('Today: ')
        editor.click(editor.place('Keep the trees', exact=False))
        editor.read('No design found fits the grid')
        editor.keys('Escape')
        editor.focus(MAIN_WINDOW)
        editor.expect_gone('Best found')
        editor.read('Does not fit')


def test_a_typed_number_is_settled_by_a_click_on_a_row(home):
    with Editor(home, '--example', 'two-trees') as editor:
        editor.activate('win.design')
        editor.focus(DIALOG)
        editor.read('2 new filters, Wavelengths')
        editor.keys('alt+f')
        editor.type('1')
        editor.click(editor.place('Today, Wavelengths', exact=False))
        editor.wait_for(lambda: not editor.look_for('2 new filters', exact=False), 'a new search')
        editor.read('1 new filter, Wavelengths')


def test_the_chosen_design_stays_in_view(home):
    with Editor(home, '--example', 'two-trees') as editor:
        editor.activate('win.design')
        window = editor.focus(DIALOG)
        editor.click(editor.place('1 new filter, Wavelengths', exact=False))
        xdotool('windowsize', window, 800, 560)

        def is_in_a_short_view():
            row = editor.find('1 new filter, Wavelengths', exact=False)
            _, top, _, height = row.extents()
            _, view_top, _, view_height = row.parent.parent.extents()
            return view_height < 4 * height and view_top <= top <= view_top + view_height - height

        editor.wait_for(is_in_a_short_view, 'the list to scroll')


def test_a_design_can_add_backups(home):
    with Editor(home, '--example', 'backbone') as editor:
        editor.activate('win.design')
        editor.focus(DIALOG)
        editor.read('wavelengths, the best found')
        editor.keys('alt+p')
        editor.read('Today, Wavelengths 110')
        editor.press('Apply')
        editor.focus(MAIN_WINDOW)
        editor.read('110 requests')


def test_the_dialog_fits_a_narrow_screen(home):
    def ends_within(name, width):
        x, _, own_width, _ = editor.find(name).extents() or (width, 0, 1, 0)
        return x + own_width <= width

    with Editor(home, '--example', 'noise') as editor:
        editor.read('4 do not reach')
        editor.activate('win.design')
        xdotool('windowsize', editor.focus(DIALOG), 640, 640)
        editor.expect_gone('Chart of wavelengths')
        editor.wait_for(lambda: all(ends_within(name, 640) for name
                                    in ['Map of the design', 'Designs', 'Protect every request']),
                        'the dialog to fit')


main(globals())
