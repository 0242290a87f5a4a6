"""The solver's controls, the analysis, and the spotlight."""

from driver import WITH_MANY_TYPES, Editor, main


def test_why_methods_and_analysis(home):
    with Editor(home, '--example', 'five-cycle') as editor:
        editor.read('3 wavelengths, proved minimum')
        editor.read('Fits: 3 of 96 channels')
        editor.press('Why?')
        editor.read('more than any clique can: the largest, shown here, has only 2')

        editor.click(editor.place('Analysis'))
        for number in ['α = 2', 'ω = 2', 'χ = 3']:
            editor.find(number)
        editor.press('Show a Largest Independent Set')
        editor.read('these 2 requests can share one wavelength')
        editor.press('Ask')
        editor.read('Yes: a plan within 3')
        editor.click(editor.place('k', across=0.15), times=2)
        editor.type('2\t')
        editor.press('Ask')
        editor.read('No: it is proved that every plan needs more than 2')

        editor.press('Compare Methods…')
        editor.find('The minimum')
        editor.press('Use First Fit')
        editor.read('Method: First Fit')
        editor.activate('win.open-example', 'metro')
        editor.read('8 wavelengths; the minimum is at least')


def test_pointing_searching_and_the_grid(home):
    with Editor(home, '--example', 'five-cycle') as editor:
        editor.read('3 wavelengths')
        editor.point(editor.place('Request c → d', 'label', exact=False))
        editor.read('c → d · λ')
        editor.keys('1')
        editor.point(editor.place('Open', 'button'))
        editor.read('λ1 (191.35 THz, 1566.72 nm) carries')

        editor.keys('ctrl+f')
        editor.type('D')
        editor.read('2 of 5 requests')
        editor.activate('win.grid', '40x100')
        editor.read('Fits: 3 of 40 channels · 100 GHz grid')


def test_every_dialog_opens_and_closes(home):
    with Editor(home, '--example', 'metro', **WITH_MANY_TYPES) as editor:
        editor.read('proved minimum')
        for action, text, title in [('app.help', 'Without a Pointer', '^Help$'),
                                    ('app.shortcuts', 'Zoom to fit', 'Shortcuts'),
                                    ('app.about', 'The Wavetree developers', '^About'),
                                    ('win.properties', 'From 191.35 THz', '^Properties$')]:
            editor.activate(action)
            editor.read(text)
            editor.focus(title)
            editor.keys('Escape')
            editor.expect_gone(text)


def test_a_number_being_typed_is_applied_or_dropped(home):
    with Editor(home, '--example', 'metro') as editor:
        for key, channels in [('Escape', 96), ('alt+a', 40)]:
            editor.activate('win.properties')
            editor.focus('^Properties$')
            editor.click(editor.place('Channels', 'label'))
            editor.keys('ctrl+a')
            editor.type('40')
            editor.keys(key)
            editor.expect_gone('Frequency Grid')
            editor.read(f'5 of {channels} channels')


main(globals())
