# SPDX-License-Identifier: LGPL-2.1-or-later
"""Reads widgets as a screen reader does, over AT-SPI.

It speaks D-Bus itself, because libatspi answers from a cache that lags behind the window.
"""

import functools
from typing import NamedTuple

from gi.repository import Gio, GLib

from harness import TIMEOUT

ACTIVE, EDITABLE, FOCUSED, SELECTED, SHOWING = (1 << bit for bit in (1, 7, 12, 23, 25))
IN_WINDOW = 1


class Gone(Exception):
    """The widget went away while it was being read."""


class Box(NamedTuple):
    x: int
    y: int
    width: int
    height: int

    @property
    def middle(self):
        return self.x + self.width // 2, self.y + self.height // 2


def call(bus, peer, path, interface, method, *arguments):
    try:
        reply = bus.call_sync(peer, path, interface, method,
                              GLib.Variant.new_tuple(*arguments) if arguments else None, None,
                              Gio.DBusCallFlags.NONE, TIMEOUT * 1000)
    except GLib.Error as error:
        raise Gone(error.message) from None
    return reply.get_child_value(0)


@functools.cache
def connect():
    address = call(Gio.bus_get_sync(Gio.BusType.SESSION), "org.a11y.Bus", "/org/a11y/bus",
                   "org.a11y.Bus", "GetAddress").get_string()
    flags = Gio.DBusConnectionFlags
    return Gio.DBusConnection.new_for_address_sync(
        address, flags.AUTHENTICATION_CLIENT | flags.MESSAGE_BUS_CONNECTION)


class Widget(NamedTuple):
    peer: str
    path: str

    def ask(self, interface, method, *arguments):
        return call(connect(), *self, "org.a11y.atspi." + interface, method, *arguments)

    def get(self, interface, name):
        arguments = map(GLib.Variant.new_string, ("org.a11y.atspi." + interface, name))
        return call(connect(), *self, "org.freedesktop.DBus.Properties", "Get", *arguments).get_variant()

    def name(self):
        return self.get("Accessible", "Name").get_string()

    def role(self):
        return self.ask("Accessible", "GetRoleName").get_string()

    def offers(self, interface):
        return "org.a11y.atspi." + interface in self.ask("Accessible", "GetInterfaces").unpack()

    def has(self, state):
        return bool(self.ask("Accessible", "GetState").get_child_value(0).get_uint32() & state)

    def children(self):
        reply = self.ask("Accessible", "GetChildren")
        return [Widget(self.peer, reply.get_child_value(i).get_child_value(1).get_string())
                for i in range(reply.n_children())]

    def box(self):
        reply = self.ask("Component", "GetExtents", GLib.Variant.new_uint32(IN_WINDOW))
        return Box(*(reply.get_child_value(i).get_int32() for i in range(4)))

    def text(self):
        return self.ask("Text", "GetText", GLib.Variant.new_int32(0),
                        self.get("Text", "CharacterCount")).get_string()

    def is_shown(self):
        box = self.box()
        if box.width == 0 or box.height == 0:
            return False
        # GTK 4.8 lacks the state, and lists unmapped widgets at the place where they last were.
        return self.has(SHOWING) or self.ask(
            "Component", "Contains", *map(GLib.Variant.new_int32, box.middle),
            GLib.Variant.new_uint32(IN_WINDOW)).get_boolean()

    def walk(self, skip=()):
        """Yields each widget with its name, last first, without entering those named in `skip`."""
        name = self.name()
        yield self, name
        if name not in skip:
            for child in reversed(self.children()):
                yield from child.walk(skip)


def find_application(is_wanted):
    """The application whose process id passes the test, or None."""
    desktop = Widget("org.a11y.atspi.Registry", "/org/a11y/atspi/accessible/root")
    for peer, path in desktop.ask("Accessible", "GetChildren").unpack():
        pid = call(connect(), "org.freedesktop.DBus", "/", "org.freedesktop.DBus",
                   "GetConnectionUnixProcessID", GLib.Variant.new_string(peer)).get_uint32()
        if is_wanted(pid):
            return Widget(peer, path)
    return None
