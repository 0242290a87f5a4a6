"""Drives the real editor on a private X server: a real pointer and keys in, AT-SPI out."""

import contextlib
import json
import os
import pathlib
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import traceback

try:
    import atspi
except ImportError:
    atspi = None

APP_ID = 'io.github.wavetree.Wavetree'
APP_PATH = '/' + APP_ID.replace('.', '/')
MAIN_WINDOW = ' Wavetree$'
PATIENCE = 60
LABELS_SHOWN = 60
# GTK's file chooser leaks, with stacks too short to suppress.
WITH_FILES = {'ASAN_OPTIONS': 'detect_leaks=0'}
# So does its X11 clipboard, at each read from another program.
WITH_CLIPBOARD = WITH_FILES
# Slower, but deep enough for the suppression of GLib's first table of quarks.
WITH_MANY_TYPES = {'ASAN_OPTIONS': 'fast_unwind_on_malloc=0:malloc_context_size=10'}
# GTK 4.8 leaks a date each time that it drops old recent files, so here they never grow old.
SETTINGS = '''[Settings]
gtk-font-name=Cantarell 11
gtk-enable-animations=false
gtk-recent-files-max-age=-1
'''
DIE_WITH_US = ('setpriv', '--pdeathsig', 'TERM')
TOOLS = ('Xvfb', 'dbus-daemon', 'gdbus', 'setpriv', 'xclip', 'xdotool')


def run(*command, **options):
    return subprocess.run([str(word) for word in command], check=True, text=True,
                          stdout=subprocess.PIPE, **options).stdout


def wait_for(probe, what):
    """Returns the first true value of probe()."""
    deadline = time.monotonic() + PATIENCE
    while not (found := probe()):
        if time.monotonic() > deadline:
            raise AssertionError(f'Gave up waiting for {what}')
        time.sleep(0.05)
    return found


@contextlib.contextmanager
def desktop(size='1280x800'):
    """An X server and a session bus, which os.environ names meanwhile."""
    with contextlib.ExitStack() as stack:
        def start(*command):
            process = subprocess.Popen([*DIE_WITH_US, *command], stdout=subprocess.PIPE, text=True,
                                       stderr=subprocess.DEVNULL, start_new_session=True)
            stack.callback(process.wait)
            stack.callback(os.killpg, process.pid, signal.SIGTERM)
            return process.stdout.readline().strip()

        home = stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        for name in list(os.environ):
            if name.startswith(('XDG_', 'AT_SPI', 'WAYLAND', 'GTK_', 'DBUS_')):
                del os.environ[name]
        os.environ.update(HOME=home, XDG_RUNTIME_DIR=home, GSETTINGS_BACKEND='memory',
                          GIO_USE_VFS='local')
        os.environ['DISPLAY'] = ':' + start('Xvfb', '-displayfd', '1', '-screen', '0',
                                            f'{size}x24', '-noreset', '-nolisten', 'tcp')
        os.environ['DBUS_SESSION_BUS_ADDRESS'] = start('dbus-daemon', '--session', '--nofork',
                                                       '--print-address')
        yield


def xdotool(*words):
    return run('xdotool', *words)


@contextlib.contextmanager
def offering(text):
    """Another program offers the text meanwhile, and is gone before the next test."""
    with subprocess.Popen([*DIE_WITH_US, 'xclip', '-quiet', '-selection', 'clipboard'], text=True,
                          stdin=subprocess.PIPE, stderr=subprocess.DEVNULL) as owner:
        try:
            owner.stdin.write(text)
            owner.stdin.close()
            wait_for(lambda: subprocess.run(['xclip', '-o', '-selection', 'clipboard'], text=True,
                                            capture_output=True).stdout == text, 'the clipboard')
            yield
        finally:
            owner.terminate()


class Editor:
    """One run of the program, with warnings fatal. Its user's home is a scratch folder."""

    def __init__(self, home, *arguments, command=None, **environment):
        self.home = pathlib.Path(home)
        config = self.home / '.config' / 'gtk-4.0'
        config.mkdir(parents=True, exist_ok=True)
        (config / 'settings.ini').write_text(SETTINGS)
        environment = dict(os.environ, HOME=str(home), GDK_BACKEND='x11', GSK_RENDERER='cairo',
                           GDK_DEBUG='gl-disable', G_DEBUG='fatal-warnings',
                           LC_ALL='C.UTF-8') | environment
        command = command or [program('wavetree')]
        self.process = subprocess.Popen([*DIE_WITH_US, *command, *map(str, arguments)],
                                        env=environment, cwd=home)
        self.origin = (0, 0)
        self.focus(MAIN_WINDOW)
        self.screen = atspi.find_screen()

    def __enter__(self):
        return self

    def __exit__(self, failure, *details):
        if failure:
            if self.process.poll() is None:
                print('# On screen:', [widget.name for widget in self.widgets()
                                       if widget.role() == 'label'][-LABELS_SHOWN:])
            self.kill()
        elif self.process.poll() is None:
            self.process.terminate()
            self.expect_exit()

    def expect_exit(self):
        assert self.process.wait(PATIENCE) == 0, f'Exit status {self.process.returncode}'

    def kill(self):
        self.process.kill()
        self.process.wait()

    def wait_for(self, probe, what):
        def probe_while_alive():
            assert self.process.poll() is None, f'Exit status {self.process.returncode}'
            return probe()
        return wait_for(probe_while_alive, what)

    # Reading

    def widgets(self):
        """Those on screen, in the newest window first."""
        self.screen.explore()
        for application in self.screen.children:
            for window in reversed(application.children):
                yield from window.descendants()

    def look_for(self, name, role=None, exact=True, within=None):
        return next((widget for widget in self.widgets()
                     if (widget.name == name if exact else name in widget.name)
                     and (role is None or role in widget.role())
                     and (within is None or widget.parent.name == within)), None)

    def find(self, name, role=None, **how):
        return self.wait_for(lambda: self.look_for(name, role, **how), repr(name))

    def read(self, text):
        """Waits for a widget whose name holds the text, and returns that name."""
        return self.find(text, exact=False).name

    def wait_for_focus(self, name):
        self.wait_for(lambda: any(widget.name == name and widget.has(atspi.FOCUSED)
                                  for widget in self.widgets()), f'the focus to be on {name!r}')

    def expect_gone(self, text):
        self.wait_for(lambda: self.look_for('Network') and not self.look_for(text, exact=False),
                      f'{text!r} to go')

    def place(self, name, role=None, across=0.5, down=0.5, **how):
        """A point of the widget with that name, on the screen."""
        x, y, width, height = self.wait_for(lambda: self.find(name, role, **how).extents(),
                                            f'{name!r} to have a size')
        return self.origin[0] + round(x + across * width), self.origin[1] + round(y + down * height)

    def screenshot(self, path):
        time.sleep(0.5)
        run('import', '-window', 'root', path)

    # Acting

    def windows(self, title):
        return subprocess.run(['xdotool', 'search', '--onlyvisible', '--name', title], text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL).stdout.split()

    def focus(self, title):
        """There is no window manager to do it."""
        window = self.wait_for(lambda: self.windows(title), f'a window called {title!r}')[-1]
        xdotool('windowraise', window, 'windowfocus', '--sync', window)
        geometry = dict(line.split('=') for line
                        in xdotool('getwindowgeometry', '--shell', window).split())
        self.origin = (int(geometry['X']), int(geometry['Y']))
        return window

    def keys(self, *keys):
        xdotool('key', '--delay', 30, *keys)

    def tab_to(self, name, key='Tab'):
        def arrived():
            focused = self.find(name).has(atspi.FOCUSED)
            if not focused:
                self.keys(key)
                time.sleep(0.1)
            return focused

        self.wait_for(arrived, f'the focus to reach {name!r}')

    def type(self, text):
        xdotool('type', '--delay', 5, '--', text.replace('\n', '\r'))

    def point(self, place):
        xdotool('mousemove', *place)

    def click(self, place, button=1, times=1):
        xdotool('mousemove', *place, 'click', '--repeat', times, '--delay', 40, button)

    def drag(self, start, end, release=True, pause=0.0):
        """Drag-and-drop between widgets needs a pause, and many small moves."""
        words = ['mousemove', *start, 'mousedown', 1, 'sleep', 6 * pause]
        for step in range(1, 11):
            words += ['mousemove', *(a + (b - a) * step // 10 for a, b in zip(start, end)),
                      'sleep', pause]
        xdotool(*words, 'sleep', 4 * pause, *(['mouseup', 1] if release else []))

    def press(self, name):
        button = self.find(name, 'button')
        self.wait_for(lambda: button.has(atspi.SENSITIVE), f'{name!r} to wake')
        button.press()

    def activate(self, action, parameter=None, window=1):
        scope, name = action.split('.')
        run('gdbus', 'call', '--session', '--dest', APP_ID, '--object-path',
            APP_PATH if scope == 'app' else f'{APP_PATH}/window/{window}',
            '--method', 'org.gtk.Actions.Activate', name,
            '[]' if parameter is None else f'[<{parameter!r}>]', '{}')

    def choose_file(self, title, path, closes=False, folder=False):
        self.focus(f'^{title}$')
        time.sleep(0.4)
        self.keys('ctrl+l' if folder or title == 'Open' else 'ctrl+a')
        self.type(str(path))

        def accepted():
            time.sleep(0.5)
            if self.windows(f'^{title}$'):
                self.keys('Return')
                time.sleep(0.3)
            return not self.windows(f'^{title}$')

        wait_for(accepted, 'the file chooser to close')
        if not closes:
            self.focus(MAIN_WINDOW)

    def export(self, path):
        self.keys('ctrl+e')
        self.read('pixels')
        self.press('Export…')
        self.choose_file('Export As', path)
        self.read(f'Exported {path.name}')


def program(name):
    return os.path.join(os.path.abspath(os.environ.get('G_TEST_BUILDDIR', '_build')), name)


def cli(*arguments):
    return json.loads(run(program('wavetree-cli'), *arguments, '--json'))


def load(path):
    wait_for(path.exists, path)
    return json.loads(path.read_text())


def missing_tool():
    if atspi is None:
        return 'PyGObject'
    return next((tool for tool in TOOLS if not shutil.which(tool)), None)


def main(namespace):
    """Runs the test_ functions, or those named as arguments, each in a home of its own."""
    tests = {name: test for name, test in namespace.items()
             if name.startswith('test_') and (name in sys.argv or len(sys.argv) == 1)}
    if missing := missing_tool():
        print(f'1..0 # SKIP {missing} is not installed')
        return
    print(f'1..{len(tests)}')
    with desktop():
        for number, (name, test) in enumerate(tests.items(), 1):
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
                try:
                    test(pathlib.Path(home))
                    print(f'ok {number} {name}', flush=True)
                except Exception:
                    traceback.print_exc()
                    print(f'not ok {number} {name}', flush=True)
