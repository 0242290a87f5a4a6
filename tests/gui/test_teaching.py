"""The gallery, a lesson, a presentation and a colouring by hand."""

from driver import MAIN_WINDOW, WITH_FILES, Editor, cli, load, main, run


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
        assert len(sizes) == n_steps and len(set(sizes)) == 1

        editor.keys('n')
        editor.read('5 nodes')
        editor.press('Close the Lesson')
        editor.read('3 wavelengths')


def test_colouring_by_hand(home):
    document = home / 'mine.wavetree'

    def give(wavelength, *requests):
        editor.keys(str(wavelength))
        for source, target in requests:
            editor.click(editor.place(f'Request {source} → {target}', exact=False,
                                      within='Interference digraph'))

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
