"""Measures how long the real window's main loop stalls while it opens, solves and is used.

A thread asks the window about an action every 2 ms, over D-Bus. The main loop gives the answer, so
the longest wait is the longest stall. Xvfb has no GPU, so each frame is also composed in software.
"""

import argparse
import contextlib
import os
import pathlib
import statistics
import sys
import tempfile
import threading
import time

from gi.repository import Gio, GLib

import driver

sys.path.insert(0, str(pathlib.Path(__file__).resolve().parent.parent / 'bench'))
import networks  # noqa: E402

WHEEL_DOWN = 5
CASES = [
    ('1,892 requests, 44 nodes', ('bushy', 'all', 44)),
    ('5,000 requests, 500 nodes', ('bushy', 'uniform', 500, 5000)),
    ('100,000 requests, 2,000 nodes', ('bushy', 'uniform', 2000, 100000)),
]


def call(method, signature, *arguments):
    return Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        driver.APP_ID, driver.APP_PATH + '/window/1', 'org.gtk.Actions', method,
        GLib.Variant(signature, arguments), None, Gio.DBusCallFlags.NONE, -1).unpack()


def is_enabled(action):
    return call('Describe', '(s)', action)[0][0]


def activate(action, *parameter):
    call('Activate', '(sava{sv})', action, [GLib.Variant('s', text) for text in parameter], {})


@contextlib.contextmanager
def watching(row):
    """Appends the longest stall to the row, in milliseconds."""
    waits = []
    done = threading.Event()

    def ask():
        while not done.wait(0.002):
            start = time.perf_counter()
            is_enabled('why')
            waits.append(time.perf_counter() - start)

    thread = threading.Thread(target=ask)
    thread.start()
    try:
        yield
    finally:
        done.set()
        thread.join()
    row.append(f'{1000 * max(waits):.0f}')


def time_a_stop():
    """Starts a slow method, and times the way from Stop to the offer to keep searching."""
    activate('method', 'first-fit')
    time.sleep(0.2)
    start = time.perf_counter()
    activate('stop')
    while not is_enabled('keep-searching'):
        if time.perf_counter() - start > 2:
            return None
        time.sleep(0.001)
    return 1000 * (time.perf_counter() - start)


def measure(home, path):
    row = []
    with driver.Editor(home) as editor:
        corners = [editor.place(name, across=share, down=share)
                   for name in ['Network', 'Interference digraph'] for share in [0.3, 0.7]]
        with watching(row):
            activate('open-uri', path.as_uri())
            driver.wait_for(lambda: is_enabled('why'), 'a plan')
            time.sleep(2)
        with watching(row):
            for start, end in [corners[:2], corners[2:]]:
                for step in range(40):
                    editor.point([a + (b - a) * step // 40 for a, b in zip(start, end)])
                    time.sleep(0.03)
        node = editor.place('Node n0')
        with watching(row):
            editor.drag(node, (node[0] + 60, node[1] + 40), pause=0.04)
            time.sleep(0.5)
        stops = []
        for _ in range(3):
            activate('method', 'best')
            stops.append(time_a_stop())
        row.append('solved by then' if None in stops else f'{statistics.median(stops):.0f}')
    return row


def measure_table(home, path):
    """Places are looked up between the measurements, since reading the screen stalls it too."""
    row = []

    @contextlib.contextmanager
    def step():
        with watching(row):
            yield
            time.sleep(1.5)

    with driver.Editor(home) as editor:
        activate('open-uri', path.as_uri())
        editor.read('proved minimum')
        with step():
            activate('table')
        headings = [editor.place(title, 'label') for title in ['From', 'km', 'Wavelengths']]
        cell = (headings[0][0], headings[0][1] + 100)
        with step():
            for _ in range(60):
                editor.click(cell, button=WHEEL_DOWN)
                time.sleep(0.03)
        editor.click(cell)
        time.sleep(1)
        with step():
            for key in ['End', 'Home']:
                editor.keys(key)
                time.sleep(1)
        with step():
            for heading in headings:
                editor.click(heading)
                time.sleep(0.7)
        editor.click(cell)
        time.sleep(1)
        with step():
            editor.keys('ctrl+a')
        editor.click(editor.place('Channels', 'text'))
        editor.keys('ctrl+a')
        time.sleep(1)
        with step():
            editor.type('2\n')
        editor.find('Channels: 2')
    return row


REPORTS = [
    ('window', ['Opening and solving', 'Pointing', 'Dragging a node', 'Stop takes'], measure),
    ('table', ['Opening', 'Scrolling', 'End and Home', 'Sorting', 'Selecting all',
               'Changing every count'], measure_table),
]


def print_row(*cells):
    print('|', ' | '.join(cells), '|', flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('--build', default='_build')
    os.environ['G_TEST_BUILDDIR'] = parser.parse_args().build
    with driver.desktop():
        Gio.bus_get_sync(Gio.BusType.SESSION).set_exit_on_close(False)
        for subject, columns, measure_case in REPORTS:
            print_row(f'Longest stall of the {subject}, ms', *columns)
            print('|---|' + '---:|' * len(columns))
            for title, case in CASES:
                with tempfile.TemporaryDirectory() as folder:
                    home = pathlib.Path(folder)
                    print_row(title, *measure_case(home, networks.generate(home, *case)))
            print()


if __name__ == '__main__':
    main()
