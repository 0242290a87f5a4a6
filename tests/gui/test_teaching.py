"""The gallery, a lesson, a presentation and a colouring by hand."""

import struct

from driver import MAIN_WINDOW, WITH_FILES, Editor, cli, load, main, run

SELECT_HINT = 'Point at a request to see'


def disc(editor, source, target):
    return editor.place(f'Request {source} → {target}', exact=False, within='Interference digraph')


def test_a_lesson_from_the_gallery_to_slides(home):
    with Editor(home, **WITH_FILES) as editor:
        editor.press('Browse Examples')
        editor.focus('^Examples$')
        editor.tab_to('The five-cycle', key='Right')
        editor.keys('Return')
        editor.expect_gone('Browse Examples')
        editor.focus(MAIN_WINDOW)
        editor.read('3 wavelengths')

        editor.keys('p')
        editor.read('spreads through every splitter')

        editor.activate('win.lesson', 'two-approx')
        n_steps = int(editor.read('Step 1 of ').split()[-1])
        editor.press('Next Step')
        editor.find(f'Step 2 of {n_steps}')
        editor.keys('F5', 'Right', 'Next')
        editor.find(f'Step 4 of {n_steps}')
        editor.keys('Left')
        editor.find(f'Step 3 of {n_steps}')

        editor.activate('win.export-steps', 'pdf')
        editor.choose_file('Export Steps', home / 'steps.pdf')
        editor.read(f'Exported {n_steps} steps')
        assert f'Pages: {n_steps} ' in ' '.join(run('pdfinfo', home / 'steps.pdf').split())

        (home / 'slides').mkdir()
        editor.activate('win.export-steps', 'png')
        editor.choose_file('Export Steps', home / 'slides', folder=True)
        editor.read(f'Exported {n_steps} steps to five-cycle-two-approx')
        sizes = [path.read_bytes()[16:24] for path in home.glob('slides/*/step-*.png')]
        assert len(sizes) == n_steps and set(sizes) == {struct.pack('>II', 1920, 1080)}

        editor.keys('n')
        editor.read('5 nodes')
        editor.press('Close the Lesson')
        editor.read('3 wavelengths')


def test_arrows_step_unless_a_field_has_them(home):
    with Editor(home) as editor:
        editor.find('Browse Examples')
        editor.activate('win.lesson', 'clique')
        editor.activate('win.open-example', 'three-kinds')
        editor.read('4 wavelengths')
        assert not editor.look_for('Step 1 of', exact=False)

        editor.keys('ctrl+f')
        editor.activate('win.lesson', 'three')
        editor.read('Step 1 of')
        editor.keys('Right', 'Down', 'Right', 'Left')
        editor.read('Step 3 of')

        # Neither of these steps, so the button leads to the fourth.
        editor.keys('ctrl+Left', 'ctrl+f', 'Left', 'Left')
        editor.type('F')
        editor.read('1 of 6 requests')
        editor.press('Next Step')
        editor.read('Step 4 of')


def test_a_resting_pointer_leaves_a_step_alone(home):
    with Editor(home, '--example', 'three-kinds') as editor:
        editor.read('4 wavelengths')
        editor.activate('win.lesson', 'three')
        editor.read('Step 1 of')
        editor.point(disc(editor, 'D', 'C'))
        editor.point(disc(editor, 'R', 'F'))
        editor.read('disturbed by')

        # Closing a lesson and opening one moves the canvas under the pointer and back.
        editor.press('Close the Lesson')
        editor.read('4 wavelengths')
        editor.activate('win.lesson', 'three')
        editor.read('Step 1 of')
        x, y = disc(editor, 'R', 'F')
        editor.point((x + 1, y))
        editor.keys('ctrl+f')
        editor.type('F')
        editor.read('1 of 6 requests')
        assert editor.look_for(SELECT_HINT, exact=False)

        editor.point(disc(editor, 'D', 'C'))
        editor.read('disturbed by')


def test_a_presenter_colours_and_compares(home):
    with Editor(home, '--example', 'five-cycle') as editor:
        editor.read('3 wavelengths')
        editor.read(SELECT_HINT)
        editor.keys('F5')
        editor.find('End the Presentation')
        editor.expect_gone(SELECT_HINT)
        assert not editor.look_for('Tree', 'button')
        editor.keys('p')
        editor.read('spreads through every splitter')

        editor.activate('win.by-hand')
        editor.read('5 channels to go')
        editor.keys('2')
        editor.click(disc(editor, 'a', 'b'))
        editor.read('4 channels to go')

        editor.press('Show the Solver’s Plan')
        editor.read('3 wavelengths, proved minimum')
        editor.press('Keep Mine')
        editor.expect_gone('Your Colouring')
        editor.read('4 channels to go')

        editor.press('Show the Solver’s Plan')
        editor.press('Use the Solver’s Plan')
        editor.expect_gone('channels to go')
        editor.read('3 wavelengths, proved minimum')


def test_colouring_by_hand(home):
    document = home / 'mine.wavetree'

    def give(wavelength, *requests):
        editor.keys(str(wavelength))
        for source, target in requests:
            editor.click(disc(editor, source, target))

    with Editor(home, '--example', 'five-cycle', **WITH_FILES) as editor:
        editor.read('3 wavelengths')
        editor.activate('win.by-hand')
        editor.read('5 channels to go')
        give(1, 'ab', 'bc')
        editor.read('1 clash · 3 channels to go')
        editor.keys('ctrl+z')
        editor.read('so far · 4 channels to go')

        give(2, 'bc', 'ba')
        give(3, 'db')
        give(4, 'cd')
        editor.read('No clashes with 4 wavelengths · the minimum is 3')
        give(1, 'db')
        editor.read('No clashes with 3 wavelengths · that is the proved minimum')

        editor.keys('ctrl+s')
        editor.choose_file('Save As', document)
        saved = load(document)
    assert [request['wavelengths'] for request in saved['requests']] == [[1], [2], [1], [2], [4]]
    assert cli('verify', document)['valid']


main(globals())
