"""The inspector, the tables, the spectrum map, and the window at its narrowest."""

import time

import atspi
from driver import MAIN_WINDOW, WITH_FILES, Editor, cli, load, main, run, wait_for, xdotool

LENGTHS = ['42 km', '7,5', '800 m', '31', '12', '19', '26']
HORSESHOE = [(0.2, 0.15), (0.12, 0.4), (0.2, 0.65), (0.38, 0.85),
             (0.62, 0.85), (0.8, 0.65), (0.88, 0.4), (0.8, 0.15)]


def save_as(editor, path):
    editor.activate('win.save-as')
    editor.choose_file('Save As', path)
    return load(path)


def add_hub(editor, place, count=''):
    editor.drag(editor.place('Hub', 'button'), place, pause=0.04)
    editor.wait_for_focus('Channels each')
    editor.type(f'{count}\n')


def clipboard():
    return run('xclip', '-o', '-selection', 'clipboard')


def test_a_horseshoe_from_sketch_to_figure(home):
    with Editor(home, **WITH_FILES) as editor:
        at = [editor.place('Network', across=x, down=y) for x, y in HORSESHOE]
        for start, end in zip(at, at[1:]):
            editor.drag(start, end)
        editor.read('8 nodes · 7 lit links')
        add_hub(editor, at[0])
        editor.read('Added 14 requests')
        add_hub(editor, at[7], 3)
        editor.read('Added 12 requests · 2 were there already')

        editor.click(editor.place('Table', 'button'))
        editor.click(editor.place('Links', 'tab'))
        editor.click(editor.place('Length (km): '), times=2)
        for length in LENGTHS:
            editor.wait_for_focus('Length (km)')
            editor.type(f'{length}\n')

        editor.click(editor.place('Requests', 'tab', within='Table'))
        editor.click(editor.place('To: B'))
        editor.keys('ctrl+a')
        editor.read('26 requests · 50 channels')
        assert editor.find('Channels', 'text').description() == 'Mixed'
        editor.click(editor.place('Channels', 'text'))
        editor.type('2\n')
        editor.read('26 requests · 52 channels')
        editor.press('Undo')
        editor.read('26 requests · 50 channels')
        editor.press('Redo')

        editor.click(editor.place('Show Lengths', 'button'))
        editor.export(home / 'horseshoe.svg')
        document = save_as(editor, home / 'horseshoe.wavetree')

    assert [link['km'] for link in document['links']] == [42, 7.5, 0.8, 31, 12, 19, 26]
    assert [request['count'] for request in document['requests']] == 26 * [2]
    assert '>42' in (home / 'horseshoe.svg').read_text().replace('\u00a0', ' ')


def test_the_table_sorts_copies_and_refuses(home):
    with Editor(home, '--example', 'metro') as editor:
        editor.keys('ctrl+t')
        editor.click(editor.place('Links', 'tab'))
        editor.find('Length (km): 4.2')
        editor.click(editor.place('Length (km)', 'label'))
        editor.click(editor.place('Requests', 'tab', within='Table'))
        editor.expect_gone('Length (km): ')

        # Extents leave out the window's border, which is enough to miss so thin a line.
        editor.click(editor.place('Dark link Harbour – Foundry', across=1))
        editor.find('Length (km): 4.2')
        editor.press('Copy as Cells')
        editor.read('Copied 1 row')
        assert clipboard().splitlines()[0].split('\t')[:3] == ['From', 'To', 'Length (km)']
        assert {'Harbour', 'Foundry'} == set(clipboard().splitlines()[1].split('\t')[:2])

        editor.activate('win.table')
        editor.click(editor.place('To: Market'))
        editor.keys('ctrl+a', 'ctrl+c')
        editor.read('Copied 11 rows')
        lengths = [float(row.split('\t')[2]) for row in clipboard().splitlines()[1:]]
        assert lengths == sorted(lengths)

        editor.click(editor.place('To: Market'))
        editor.type('far\n')
        editor.read('“far” is not a length')
        editor.keys('Escape')
        assert not editor.find('Undo', 'button').has(atspi.SENSITIVE)


def test_a_row_can_go_while_it_is_being_edited(home):
    with Editor(home, '--example', 'five-cycle') as editor:
        editor.read('proved minimum')
        editor.activate('win.table')
        editor.click(editor.place('From: c'), times=2)
        editor.wait_for_focus('From')
        editor.activate('win.delete')
        editor.expect_gone('From: c')
        editor.keys('ctrl+z')
        editor.find('From: c')


def test_typing_is_kept_when_one_clicks_away(home):
    with Editor(home, '--example', 'five-cycle') as editor:
        blank = editor.place('Network', across=0.03, down=0.97)
        editor.click(editor.place('Node a'), times=2)
        editor.wait_for_focus('Name')
        editor.type('Alpha')
        editor.click(blank)
        editor.click(editor.place('Node Alpha'), times=2)
        editor.wait_for_focus('Name')
        editor.type('Dropped')
        editor.keys('Escape')

        editor.click(editor.place('Node b'))
        editor.keys('alt+Return')
        editor.wait_for_focus('Name')
        editor.type('Beta')
        editor.click(editor.place('Node c'))
        editor.find('Link Alpha – Beta')

        row = editor.look_for('Request Alpha → Beta', 'label', exact=False).name
        editor.click(editor.place(row, 'label'), times=2)
        editor.wait_for_focus('From')
        editor.type('d\n')

        editor.expect_gone('Request Alpha → Beta')


def test_a_double_click_edits_a_link_and_one_click_splits_it(home):
    with Editor(home) as editor:
        start, middle, end = (editor.place('Network', across=x) for x in (0.2, 0.5, 0.8))
        editor.drag(start, end)
        editor.read('2 nodes')
        editor.click(middle, times=2)
        editor.wait_for_focus('Length (km)')
        editor.type('42 km\n')
        editor.wait_for(lambda: editor.look_for('Show Lengths'), 'the length')
        editor.read('2 nodes · 1 lit link')
        time.sleep(0.5)
        editor.click(middle)
        editor.read('3 nodes · 2 lit links')


def test_a_dragged_disc_is_an_edit(home):
    def disc():
        return editor.place(name, within='Interference digraph')

    with Editor(home, '--example', 'five-cycle', **WITH_FILES) as editor:
        editor.read('proved minimum')
        name = editor.find('Request a → b · λ', exact=False, within='Interference digraph').name
        before = disc()
        aside = (before[0] + 40, before[1] + 60)
        editor.drag(before, aside, release=False)
        wait_for(lambda: disc() != before, 'the disc to move')
        editor.keys('Escape')
        xdotool('mouseup', 1)
        wait_for(lambda: disc() == before, 'the disc to go back')
        editor.drag(before, aside)
        wait_for(lambda: disc() != before, 'the disc to move')
        requests = save_as(editor, home / 'five.wavetree')['requests']

    assert ['disc_xy' in request for request in requests] == [True] + 4 * [False]
    cli('convert', home / 'five.wavetree', '-o', home / 'again.wavetree')
    assert load(home / 'again.wavetree')['requests'] == requests


def test_nothing_is_cut_or_covered_at_640_pixels(home):
    def box(name, role=None):
        x, y, width, height = editor.find(name, role).extents()
        return x, y, x + width, y + height

    def fits():
        return all(widget.extents() is None or widget.extents()[0] + widget.extents()[2] <= 640
                   for widget in editor.widgets() if 'button' in widget.role())

    run('localedef', '-i', 'fr_FR', '-f', 'UTF-8', home / 'fr_FR.UTF-8')
    with Editor(home, '--example', 'all-to-all', LOCPATH=str(home), LC_ALL='fr_FR.UTF-8',
                LANGUAGE='fr') as editor:
        editor.read('minimum prouvé')
        xdotool('windowsize', editor.focus(MAIN_WINDOW), 640, 600)
        editor.read('Tient\u00a0: ')
        editor.wait_for(fits, 'every button to be in the window')
        editor.activate('win.sidebar')
        editor.wait_for(fits, 'every button to be in the window')

        editor.activate('win.fill-window', 'network')
        editor.activate('win.clear-requests')
        editor.read('supprimées')
        toast = next(widget for widget in editor.widgets() if 'supprimées' in widget.name).parent
        editor.wait_for(lambda: sum(toast.extents()[1::2]) <= box('Zoom avant', 'button')[1],
                        'the toast to clear the zoom buttons')


main(globals())
