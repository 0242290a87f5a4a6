"""Opening, saving and importing, where the rule is that nothing is lost."""

import json
import os
import pathlib
import shutil
import subprocess

from driver import MAIN_WINDOW, WITH_FILES, Editor, load, main, run, wait_for

SOURCES = pathlib.Path(__file__).resolve().parents[2]


def five_cycle(folder):
    folder.mkdir(exist_ok=True)
    return pathlib.Path(shutil.copy(SOURCES / 'data' / 'examples' / 'five-cycle.wavetree', folder))


def drafts(home):
    return list(home.glob('.local/state/wavetree/drafts/*/draft.wavetree'))


def add_a_node(editor):
    editor.read('4 nodes')
    editor.keys('n')
    editor.read('5 nodes')


def test_unsaved_work_comes_back_after_a_crash(home):
    document = five_cycle(home)
    original = document.read_bytes()
    with Editor(home, document, **WITH_FILES) as editor:
        add_a_node(editor)
        wait_for(lambda: drafts(home), 'a draft')
        editor.kill()
    assert document.read_bytes() == original

    # This run is ended by SIGTERM, as at a logout, which keeps the draft too.
    with Editor(home, **WITH_FILES) as editor:
        editor.read('has recovered it')
    with Editor(home, document, **WITH_FILES) as editor:
        editor.read('has recovered it')
        editor.read('5 nodes')
        editor.read('3 wavelengths')
        assert len(editor.wait_for(lambda: editor.windows(MAIN_WINDOW), 'the window')) == 1
        editor.keys('ctrl+s')
        wait_for(lambda: not drafts(home), 'the draft to go')
    assert len(load(document)['nodes']) == 5


def test_a_failed_save_loses_nothing(home):
    document = five_cycle(home / 'gone')
    with Editor(home, document, **WITH_FILES) as editor:
        add_a_node(editor)
        shutil.rmtree(document.parent)
        editor.keys('ctrl+w')
        editor.read('will be lost unless')
        editor.press('Save')
        assert 'five-cycle.wavetree' in editor.read('Your work is still open')
        editor.press('Save As…')
        editor.choose_file('Save As', home / 'rescued', closes=True)
        editor.expect_exit()
    assert len(load(home / 'rescued.wavetree')['nodes']) == 5
    assert not drafts(home)


def test_a_change_by_another_program_is_noticed(home):
    document = five_cycle(home)
    with Editor(home, document, **WITH_FILES) as editor:
        add_a_node(editor)
        theirs = json.dumps(load(document) | {'title': 'Theirs'})
        document.write_text(theirs)
        os.utime(document, (1, 1))
        editor.keys('ctrl+s')
        editor.read('Another program has changed five-cycle.wavetree')
        assert document.read_text() == theirs
        editor.press('Overwrite')
        wait_for(lambda: len(load(document)['nodes']) == 5, 'the save')


def test_a_broken_file_leaves_the_document_and_a_good_one_gets_a_window(home):
    broken = home / 'broken.wavetree'
    broken.write_text('{"format": "wavetree", "version": 1,\n"nodes": [{"name": "A"},]}')
    with Editor(home, five_cycle(home), **WITH_FILES) as editor:
        add_a_node(editor)
        editor.activate('win.open-uri', broken.as_uri())
        assert '2' in editor.read('broken.wavetree')
        editor.press('Close')
        editor.activate('win.open-example', 'metro')
        wait_for(lambda: len(editor.windows(MAIN_WINDOW)) == 2, 'a second window')
        editor.read('5 nodes')

        editor.activate('app.quit')
        editor.press('Discard')
        editor.expect_exit()
    assert not drafts(home)


def test_a_report_tells_of_the_plan_on_screen(home):
    with Editor(home, five_cycle(home), **WITH_FILES) as editor:
        add_a_node(editor)
        editor.read('3 wavelengths, proved minimum')
        editor.activate('win.export-report')
        n_pages = editor.read('pages of A4').split()[0]
        editor.press('Export…')
        editor.choose_file('Export As', home / 'plan')
        editor.read('Exported plan.pdf')
    text = run('pdftotext', home / 'plan.pdf', '-')
    assert '5 sites' in text and 'proved minimum' in text and f'Page 1 of {n_pages}' in text


def test_an_import_takes_pasted_traffic_and_is_never_overwritten(home):
    links = home / 'ring.csv'
    links.write_text('from,to,km\nAlt,Bex,10\nBex,Cam,20\nCam,Alt,30\n')
    original = links.read_bytes()
    with Editor(home, links, **WITH_FILES) as editor:
        editor.press('Import')
        editor.read('3 nodes · 2 lit links · 1 dark link')
        editor.focus(MAIN_WINDOW)
        subprocess.run(['xclip', '-selection', 'clipboard'], check=True, stdout=subprocess.DEVNULL,
                       stderr=subprocess.DEVNULL, input=b'\tAlt\tCam\nAlt\t0\t2\nCam\t1\t0\n')
        editor.keys('ctrl+v')
        editor.read('2 requests · ')
        editor.press('Import')
        editor.read('Imported 2 requests')
        editor.read('proved minimum')

        editor.focus(MAIN_WINDOW)
        editor.keys('ctrl+s')
        editor.choose_file('Save As', home / 'ring.wavetree')
        assert len(load(home / 'ring.wavetree')['requests']) == 2
    assert links.read_bytes() == original


def test_a_network_with_its_traffic_and_a_better_plan_is_unsaved_work(home):
    links, requests, document = home / 'links.csv', home / 'requests.csv', home / 'line.wavetree'
    links.write_text('from,to\na,b\nb,c\nb,d\n')
    requests.write_text('from,to,count\na,b,3\nb,c,3\nd,b,3\nb,a,3\nc,d,3\n')
    with Editor(home, links, requests, **WITH_FILES) as editor:
        editor.read('4 nodes · 3 links')
        editor.press('Import')
        editor.read('5 requests · 15 channels')
        editor.press('Import')
        editor.activate('win.method', 'first-fit')
        editor.read('9 wavelengths')
        editor.focus(MAIN_WINDOW)
        editor.keys('ctrl+s')
        editor.choose_file('Save As', document)
        editor.find('line.wavetree')

        editor.activate('win.method', 'best')
        editor.find('• line.wavetree')
        editor.keys('ctrl+s')
        editor.find('line.wavetree')
    assert max(max(request['wavelengths']) for request in load(document)['requests']) == 8


main(globals())
