"""Filters, trees, routes and locks in the window."""

from driver import APP_ID, APP_PATH, WITH_CLIPBOARD, WITH_FILES, Editor, load, main, offering, run

RING = [(0.5, 0.15), (0.85, 0.4), (0.72, 0.82), (0.28, 0.82), (0.15, 0.4)]


def draw_ring(editor):
    at = [editor.place('Network', across=x, down=y) for x, y in RING]
    for start, end in zip(at, at[1:] + at[:1]):
        editor.drag(start, end)
    editor.read('E – A was added dark')
    return at


def is_enabled(action):
    return run('gdbus', 'call', '--session', '--dest', APP_ID, '--object-path',
               f'{APP_PATH}/window/1', '--method', 'org.gtk.Actions.Describe',
               action).startswith('((true')


def halfway(a, b):
    return (a[0] + b[0]) // 2, (a[1] + b[1]) // 2


def save_as(editor, path):
    editor.activate('win.save-as')
    editor.choose_file('Save As', path)
    return load(path)


def test_a_plain_tree_has_plain_menus_until_it_uses_more(home):
    def open_request_menu():
        editor.click(editor.place('Request a → b', 'label', exact=False), button=3)
        editor.find('Reverse')

    with Editor(home, '--example', 'five-cycle') as editor:
        editor.read('proved minimum')
        open_request_menu()
        assert not editor.look_for('Two-Way') and not editor.look_for('Locked')
        editor.keys('Escape')
        editor.wait_for_focus('Node a')

        editor.keys('F10')
        editor.find('Engineering')
        editor.keys('g', 'l')
        editor.read('The plan is locked')

        editor.keys('F10')
        editor.find('Unlock Plan')
        assert not editor.look_for('Engineering')
        editor.keys('Escape')
        editor.expect_gone('Unlock Plan')
        open_request_menu()
        editor.find('Two-Way')


def test_imported_traffic_joins_a_locked_plan(home):
    tree = home / 'tree.wavetree'
    tree.write_text('{"format": "wavetree", "version": 1, "nodes": [{"name": "a"}, {"name": "b"}], '
                    '"links": [{"from": "a", "to": "b"}], "requests": [{"from": "a", "to": "b"}]}')
    with Editor(home, tree, **WITH_CLIPBOARD) as editor:
        editor.read('1 wavelength, proved minimum')
        assert not is_enabled('protect-all'), 'A tree has no room for a backup'
        editor.activate('win.lock-plan')
        editor.read('The plan is locked')
        with offering('from\tto\tchannels\na\tb\t2\n'):
            editor.activate('win.paste')
            editor.read('1 request · 2 channels')
        editor.press('Import')
        editor.read('3 wavelengths, proved minimum')


def test_traffic_added_to_a_locked_ring_moves_nothing(home):
    with Editor(home, **WITH_FILES) as editor:
        at = draw_ring(editor)
        editor.keys('s')
        editor.click(at[0])
        editor.click(editor.place('More Properties'))
        editor.click(editor.place('Filter', 'check'))
        editor.read('1 filter')
        editor.click(halfway(at[4], at[0]))
        editor.keys('d')
        editor.read('5 nodes · 5 lit links')

        editor.click(at[0])
        editor.find('1 node')
        editor.activate('win.add-hub')
        editor.read('proved minimum for these trees and routes')
        assert is_enabled('protect-all')
        editor.keys('ctrl+l')
        editor.read('The plan is locked')
        before = save_as(editor, home / 'before.wavetree')
        editor.keys('r')
        editor.drag(at[1], at[4])
        editor.read('Request B → E · λ')
        editor.read('proved minimum')
        after = save_as(editor, home / 'after.wavetree')

    assert before['version'] == 2 and len(before['requests']) == 8
    assert all(request['locked'] and request['wavelengths'] for request in before['requests'])
    assert after['requests'][:8] == before['requests']
    assert after['requests'][8]['wavelengths'] and 'locked' not in after['requests'][8]


def test_a_loop_has_ways_out_and_a_request_other_routes(home):
    with Editor(home) as editor:
        at = draw_ring(editor)
        editor.click(editor.place('Light It…'))
        editor.find('With a Filter at C')
        editor.keys('Down', 'Return')
        editor.read('5 lit links · 2 trees')

        editor.keys('r')
        editor.drag(at[0], at[4])
        editor.click(editor.place('Request A → E · λ1'))
        editor.read('1 hop')
        editor.click(editor.place('Other Routes', 'button'))
        editor.find('A – B – C – D – E')
        editor.keys('Down', 'Down', 'Return')
        editor.read('4 hops')

        editor.click(editor.place('Paint', 'button'))
        editor.click(halfway(at[1], at[2]))
        editor.read('A → E lost its route, and takes the default one')


main(globals())
