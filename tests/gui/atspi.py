"""What a screen reader sees, asked over D-Bus each time. pyatspi keeps a cache, and crashes when
widgets go while it reads."""

import contextlib
import functools

from gi.repository import Gio, GLib

FOCUSED, SENSITIVE = 12, 24
WINDOW_COORDINATES = 1
PREFIX = 'org.a11y.atspi.'
NAME = GLib.Variant('(ss)', (PREFIX + 'Accessible', 'Name'))


class Widget:
    """One that has gone has no name, no children and no state."""

    def __init__(self, bus, address, parent=None):
        self.bus = bus
        self.address = address
        self.parent = parent
        self.name = ''
        self.children = []

    def call(self, interface, method, arguments=None, otherwise=None):
        try:
            return self.bus.call_sync(*self.address, interface, method, arguments, None,
                                      Gio.DBusCallFlags.NONE, -1).unpack()[0]
        except GLib.Error:
            return otherwise

    def role(self):
        return self.call(PREFIX + 'Accessible', 'GetRoleName', otherwise='')

    def description(self):
        return self.call('org.freedesktop.DBus.Properties', 'Get',
                         GLib.Variant('(ss)', (PREFIX + 'Accessible', 'Description')))

    def has(self, state):
        return bool(self.call(PREFIX + 'Accessible', 'GetState', otherwise=[0])[0] >> state & 1)

    def explore(self):
        """Reads the names and the children of all within. It asks a whole level at once, since a
        round trip for each would take seconds on a busy machine."""
        context = GLib.MainContext.default()
        waiting = 0

        def ask(widget, interface, method, arguments, take):
            def answered(bus, result):
                nonlocal waiting
                waiting -= 1
                with contextlib.suppress(GLib.Error):
                    take(widget, bus.call_finish(result).unpack()[0])

            nonlocal waiting
            waiting += 1
            self.bus.call(*widget.address, interface, method, arguments, None,
                          Gio.DBusCallFlags.NONE, -1, None, answered)

        def take_name(widget, name):
            widget.name = name

        def take_children(widget, addresses):
            widget.children = [Widget(self.bus, address, widget) for address in addresses]
            for child in widget.children:
                ask(child, 'org.freedesktop.DBus.Properties', 'Get', NAME, take_name)
                ask(child, PREFIX + 'Accessible', 'GetChildren', None, take_children)

        ask(self, PREFIX + 'Accessible', 'GetChildren', None, take_children)
        while waiting:
            context.iteration(True)

    def descendants(self):
        for child in self.children:
            yield child
            yield from child.descendants()

    def extents(self):
        """x, y, width and height in the window, or None until it has been given a size."""
        area = self.call(PREFIX + 'Component', 'GetExtents',
                         GLib.Variant('(u)', (WINDOW_COORDINATES,)))
        return area if area and area[2] > 0 else None

    def press(self):
        self.call(PREFIX + 'Action', 'DoAction', GLib.Variant('(i)', (0,)))


@functools.cache
def find_screen():
    """The widget whose children are the applications."""
    session = Gio.bus_get_sync(Gio.BusType.SESSION)
    session.set_exit_on_close(False)
    address = Widget(session, ('org.a11y.Bus', '/org/a11y/bus')).call('org.a11y.Bus', 'GetAddress')
    bus = Gio.DBusConnection.new_for_address_sync(
        address, Gio.DBusConnectionFlags.AUTHENTICATION_CLIENT
        | Gio.DBusConnectionFlags.MESSAGE_BUS_CONNECTION)
    return Widget(bus, (PREFIX + 'Registry', '/org/a11y/atspi/accessible/root'))
