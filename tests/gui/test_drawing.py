"""Drawing and editing, with a real pointer and with the keyboard alone."""

import xml.etree.ElementTree as ElementTree

from driver import WITH_FILES, Editor, cli, load, main, wait_for, xdotool

FIVE_CYCLE = ['AB', 'BC', 'DB', 'BA', 'CD']


def node(editor, name):
    return editor.place(f'Node {name}')


def draw_claw(editor):
    """Draws the links A–B, B–C and B–D, and returns the places of the nodes."""
    at = {name: editor.place('Network', across=x, down=y) for name, x, y
          in [('A', 0.15, 0.25), ('B', 0.5, 0.45), ('C', 0.85, 0.25), ('D', 0.5, 0.85)]}
    for start, end in ['AB', 'BC', 'BD']:
        editor.drag(at[start], at[end])
    editor.read('4 nodes · 3 lit links')
    return at


def between(a, b, share=0.5):
    return tuple(round(p + (q - p) * share) for p, q in zip(a, b))


def ends(items):
    return [item['from'] + item['to'] for item in items]


def save_as(editor, path):
    editor.keys('ctrl+s')
    editor.choose_file('Save As', path)
    return load(path)


def test_the_five_cycle_from_drawing_to_export(home):
    document = home / 'five.wavetree'
    with Editor(home, **WITH_FILES) as editor:
        at = draw_claw(editor)
        editor.keys('r')
        for source, target in FIVE_CYCLE:
            editor.drag(at[source], at[target])
        editor.read('3 wavelengths, proved minimum')

        editor.drag(editor.place('One Way', 'button'), at['A'], pause=0.04)
        editor.read('Choose the node at the other end')
        editor.click(at['D'])
        editor.read('Request A → D')
        editor.drag(editor.place('Both Ways', 'button'), between(at['B'], at['D'], 0.4), pause=0.04)
        editor.read('8 requests')
        result = editor.read('proved minimum').split(' · ')[0]

        assert ends(save_as(editor, document)['requests']) == FIVE_CYCLE + ['AD', 'BD', 'DB']
        editor.keys('ctrl+q')
        editor.expect_exit()

    assert cli('verify', document)['valid']
    assert result.startswith(f'{cli("solve", document)["wavelengths"]} wavelengths')
    with Editor(home, **WITH_FILES) as editor:
        editor.keys('ctrl+o')
        editor.choose_file('Open', document)
        editor.read(result)
        for name in ['five.svg', 'five.png']:
            editor.export(home / name)
    assert ElementTree.parse(home / 'five.svg').getroot().tag.endswith('svg')
    assert (home / 'five.png').read_bytes().startswith(b'\x89PNG')


def test_a_drag_is_one_step_and_deleting_offers_undo(home):
    with Editor(home) as editor:
        at = draw_claw(editor)
        editor.drag(editor.place('Hub', 'button'), at['B'], pause=0.04)
        editor.wait_for_focus('Channels each')
        editor.keys('Return')
        editor.read('Added 6 requests')

        editor.keys('s')
        before = node(editor, 'A')
        editor.drag(at['A'], (at['A'][0], at['A'][1] + 120))
        wait_for(lambda: node(editor, 'A') == (before[0], before[1] + 120), 'the move')
        editor.keys('ctrl+z')
        wait_for(lambda: node(editor, 'A') == before, 'the undo')
        editor.read('6 requests')

        editor.click(at['C'])
        editor.keys('Delete')
        editor.read('Deleted C, and with it 2 requests')
        editor.read('3 nodes')
        editor.press('Undo')
        editor.read('4 nodes')
        editor.keys('ctrl+shift+z')
        editor.read('3 nodes')
        editor.keys(*['ctrl+z'] * 5)
        editor.read('Draw a Fibre Tree')


def test_a_loop_is_dark_and_can_be_swapped(home):
    with Editor(home) as editor:
        at = draw_claw(editor)
        editor.drag(at['A'], at['C'])
        editor.read('light would circle a lit loop for ever')
        editor.keys('r')
        editor.drag(at['A'], at['C'])
        editor.read('1 wavelength, proved minimum')
        editor.keys('s')
        editor.click(between(at['A'], at['C']))
        editor.keys('d')
        editor.find('Link A – C')
        editor.read('went dark to break the loop')
        editor.read('as many as before the swap')


def test_selecting_copying_and_editing(home):
    with Editor(home) as editor:
        at = draw_claw(editor)
        editor.keys('r')
        editor.drag(at['A'], at['B'])
        editor.keys('s')
        editor.click(at['D'], times=2)
        editor.find('Apply')
        editor.type('A\n')
        editor.read('Another node is called')
        editor.keys('ctrl+a')
        editor.type('<b>R&D\n')
        editor.find('Node <b>R&D')

        editor.click(editor.place('Request A → B', 'label', exact=False))
        editor.drag(editor.place('Network', across=0.02, down=0.1),
                    (at['B'][0] + 40, at['B'][1] + 40))
        editor.keys('ctrl+c', 'ctrl+v')
        editor.read('6 nodes · 4 lit links · 2 trees')
        editor.find('Request D → E · λ1')

        xdotool('keydown', 'shift')
        editor.click(at['D'])
        xdotool('keyup', 'shift')
        editor.keys('Delete')
        editor.read('Deleted 3 nodes, and with them 1 request')


def test_the_keyboard_alone(home):
    document = home / 'keys.wavetree'
    with Editor(home, **WITH_FILES) as editor:
        editor.read('Draw a Fibre Tree')
        editor.keys('n', 'n', 'n', 'Left', 'n')
        editor.read('4 nodes · 3 lit links')

        # A, B and C lie in a row, with D below B.
        editor.keys('r', 'Up', 'Left', 'Return', 'Right', 'Return')
        editor.keys('Return', 'Right', 'Return')
        editor.keys('Left', 'Down', 'Return', 'Up', 'Return')
        editor.keys('Return', 'Left', 'Return')
        editor.keys('Right', 'Right', 'Return', 'Down', 'Return')
        editor.read('3 wavelengths, proved minimum')

        editor.keys('F2')
        editor.find('Apply')
        editor.type('Depot\n')
        editor.find('Node Depot')
        editor.keys('l', 'F2')
        editor.find('Apply')
        editor.type('12,5\n')
        editor.expect_gone('Apply')
        editor.keys('period', 'F2')
        editor.find('Apply')
        editor.keys('Tab', 'Tab')
        editor.type('spare\t2\n')
        editor.read('Request A → B · spare')

        saved = save_as(editor, document)
    assert ends(saved['requests']) == [pair.replace('D', 'Depot') for pair in FIVE_CYCLE]
    assert saved['requests'][0]['count'] == 2
    assert saved['links'][2]['km'] == 12.5


main(globals())
