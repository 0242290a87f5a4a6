"""Maps and planners' files, dropped on the window as from a file manager."""

import contextlib
import os
import pathlib
import subprocess
import sys

from driver import DIE_WITH_US, WITH_FILES, Editor, main, xdotool

SAMPLES = pathlib.Path(__file__).resolve().parents[1] / 'formats' / 'samples'

FILE_MANAGER = '''
import sys, gi
gi.require_versions({'Gdk': '4.0', 'Gtk': '4.0'})
from gi.repository import Gdk, GLib, Gtk
uris = GLib.Bytes(sys.argv[1].encode() + b'\\r\\n')
window = Gtk.Window(title='Folder', decorated=False, default_width=60, default_height=60)
window.add_controller(
    Gtk.DragSource(content=Gdk.ContentProvider.new_for_bytes('text/uri-list', uris)))
window.present()
GLib.MainLoop().run()
'''


@contextlib.contextmanager
def dropping(editor, path):
    """The source must live until the window has asked it for the file."""
    environment = dict(os.environ, HOME=str(editor.home), GDK_BACKEND='x11', GSK_RENDERER='cairo',
                       GDK_DEBUG='gl-disable', GTK_A11Y='none')
    with subprocess.Popen([*DIE_WITH_US, sys.executable, '-c', FILE_MANAGER, path.as_uri()],
                          env=environment) as source:
        try:
            xdotool('windowmove', '--sync', editor.focus('^Folder$'), 200, 200)
            editor.drag((230, 230), (450, 400), pause=0.05)
            yield
        finally:
            source.terminate()


def test_a_dropped_map_opens_and_says_how_it_was_read(home):
    with Editor(home, **WITH_FILES) as editor, dropping(editor, SAMPLES / 'ring.kml'):
        editor.read('Lines were joined to the sites near their ends')
        editor.read('3 nodes')


main(globals())
