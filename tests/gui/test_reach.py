"""Signal quality in the window."""

from driver import MAIN_WINDOW, Editor, main


def test_a_failure_is_explained_and_mended_by_the_line(home):
    with Editor(home, '--example', 'noise') as editor:
        editor.read('4 do not reach')
        editor.click(editor.place('Request Hub ↔ Elms', exact=False))
        editor.click(editor.place('Noise Along the Route', 'label'))
        editor.find('Signal quality along the route')
        editor.read('of its noise is funnelled in')

        editor.activate('win.equipment')
        editor.focus('^Line and Modes$')
        editor.click(editor.place('Safety margin (dB)'), times=3)
        editor.type('-1')
        editor.read('“Safety margin” must be a number from 0 to 50 dB')
        editor.keys('ctrl+a')
        editor.type('1,5 dB\n')
        editor.focus(MAIN_WINDOW)
        editor.read('All reach')
        editor.activate('win.undo')
        editor.read('4 do not reach')
        editor.activate('win.mode', '300G')
        editor.read('3 do not reach')


def test_the_plot_leaves_the_fields_in_sight_until_it_is_asked_for(home):
    with Editor(home, '--example', 'noise') as editor:
        editor.read('4 do not reach')
        editor.click(editor.place('Request Hub ↔ Elms', exact=False))
        editor.find('Noise Along the Route')
        assert editor.place('Channels', 'text', down=1)[1] < editor.place('Inspector', down=1)[1]
        editor.activate('win.select-worst')
        editor.read('of its noise is funnelled in')


def test_a_design_makes_every_request_reach(home):
    with Editor(home, '--example', 'noise') as editor:
        editor.read('4 do not reach')
        editor.activate('win.design')
        editor.focus('^Design the Network$')
        editor.read('4 requests do not reach')
        editor.press('Apply')
        editor.focus(MAIN_WINDOW)
        editor.read('All reach')


def test_a_plain_sketch_is_checked_only_when_asked(home):
    with Editor(home, '--example', 'five-cycle') as editor:
        editor.read('proved minimum')
        assert not editor.look_for('Reach', exact=False)
        editor.activate('win.check-reach')
        editor.read('Reach unknown for 5')
        editor.activate('win.check-reach')
        editor.expect_gone('Reach unknown')


main(globals())
