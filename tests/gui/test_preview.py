"""The preview of a table, in which whatever was guessed can be corrected."""

import zipfile

from driver import MAIN_WINDOW, WITH_FILES, Editor, atspi, load, main


def choose(editor, name, steps, nth=0):
    """Opens the nth drop-down of that name, and takes the item that many below the first."""
    def extents():
        found = [widget for widget in editor.widgets()
                 if widget.name == name and widget.role() == 'combo box']
        return found[nth:] and found[nth].extents()

    x, y, width, height = editor.wait_for(extents, repr(name))
    editor.click((editor.origin[0] + x + width // 2, editor.origin[1] + y + height // 2))
    editor.wait_for(lambda: any(widget.role() == 'list item' and widget.has(atspi.FOCUSED)
                                for widget in editor.widgets()), 'the list to open')
    editor.keys('Home', *['Down'] * steps, 'Return')


def import_and_save(editor, path):
    editor.press('Import')
    editor.read('proved minimum')
    editor.focus(MAIN_WINDOW)
    editor.keys('ctrl+s')
    editor.choose_file('Save As', path)


def write_workbook(path, sheets):
    tables = ''.join(
        f'<table name="{name}">' + ''.join(
            '<table-row>' + ''.join(f'<table-cell><p>{cell}</p></table-cell>'
                                    for cell in row.split(',')) + '</table-row>'
            for row in rows) + '</table>' for name, rows in sheets.items())
    with zipfile.ZipFile(path, 'w') as archive:
        archive.writestr('mimetype', 'application/vnd.oasis.opendocument.spreadsheet')
        archive.writestr('content.xml', '<document-content><body><spreadsheet>'
                         f'{tables}</spreadsheet></body></document-content>')


def test_a_table_is_corrected_in_its_preview(home):
    links, requests = home / 'links.csv', home / 'requests.csv'
    links.write_bytes('Od;Do;Trasa\nŁódź;Kutno;1500\nKutno;Płock;2500\n'.encode('cp1250'))
    requests.write_text('from,to,Gbps 2030,Gbps 2035\nŁódź,Płock,100,400\n')
    with Editor(home, links, requests, **WITH_FILES) as editor:
        editor.focus('^Import Network$')
        editor.find('3 nodes · 2 links')
        choose(editor, 'Encoding', 3)
        editor.find('Płock')
        choose(editor, 'Role of “Trasa”', 4)
        editor.find('3 nodes · 2 links · 4000 km')
        choose(editor, 'Unit of “Trasa”', 2)
        editor.find('3 nodes · 2 links · 4 km')
        editor.press('Import')

        editor.focus('^Import Traffic$')
        editor.read('Both “Gbps 2030” and “Gbps 2035”')
        assert not editor.find('Import', 'button').has(atspi.SENSITIVE)
        choose(editor, 'Role of “Gbps 2035”', 5)
        editor.find('1 request · 1 channel · 400 Gb/s')
        import_and_save(editor, home / 'saved.wavetree')
    saved = load(home / 'saved.wavetree')
    assert [link['km'] for link in saved['links']] == [1.5, 2.5]
    assert [(each['from'], each['to']) for each in saved['requests']] == [('Łódź', 'Płock')]


def test_the_header_and_the_decimal_mark_are_corrected(home):
    links = home / 'links.csv'
    links.write_text('Entwurf;Stand;Mai\nMühle;Hafen;12.000\nHafen;Burg;8.500\n')
    with Editor(home, links, **WITH_FILES) as editor:
        editor.focus('^Import Network$')
        choose(editor, 'Header', 2)
        editor.find('Role of “12.000”')
        choose(editor, 'Header', 1)
        choose(editor, 'Role of “Mai”', 4)
        editor.read('could have thousands or decimals')
        choose(editor, 'Decimal Mark', 1)
        editor.find('3 nodes · 2 links · 20.5 km')


def test_the_nodes_and_requests_of_a_workbook_are_corrected(home):
    workbook = home / 'runko.ods'
    write_workbook(workbook, {
        'Kuidut': ['From,To', 'Pori,Turku', 'Turku,Salo'],
        'Paikat': ['Nimi,Leveys,Pituusaste', 'Pori,0,0', 'Turku,0,1', 'Salo,0,2'],
        'Liikenne': [',Pori,Salo', 'Pori,0,3', 'Salo,0,0']})
    with Editor(home, workbook, **WITH_FILES) as editor:
        editor.focus('^Import Network$')
        editor.find('3 nodes · 2 links')
        editor.click(editor.place('Nodes', 'tab'))
        choose(editor, 'Sheet', 2, nth=1)
        editor.read('no column holds their names')
        choose(editor, 'Role of “Nimi”', 2)
        editor.find('3 nodes · 2 links')
        choose(editor, 'Role of “Leveys”', 4)
        editor.read('“Leveys” as Latitude')
        choose(editor, 'Role of “Pituusaste”', 5)
        editor.find('3 nodes · 2 links · 222.4 km')

        editor.click(editor.place('Requests', 'tab'))
        choose(editor, 'Sheet', 3, nth=2)
        editor.read('1 request · 3 channels')
        choose(editor, 'Layout', 2, nth=2)
        editor.read('The columns of the matrix are the sources.')
        import_and_save(editor, home / 'saved.wavetree')
    saved = load(home / 'saved.wavetree')
    assert [(each['from'], each['to']) for each in saved['requests']] == [('Salo', 'Pori')]


main(globals())
