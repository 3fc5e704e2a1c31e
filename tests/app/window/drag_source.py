# SPDX-License-Identifier: LGPL-2.1-or-later
"""A window from which the files named as arguments can be dragged once. It prints each stage."""

import os
import sys

import gi

gi.require_versions({"Gdk": "4.0", "Gtk": "4.0"})
from gi.repository import Gdk, Gio, GLib, Gtk  # noqa: E402

said = set()


def say(stage):
    if stage not in said:
        said.add(stage)
        print(stage, flush=True)


def begin(source, drag):
    drag.connect("notify::selected-action", lambda *_: drag.get_selected_action() and say("accepted"))
    drag.connect("dnd-finished", lambda *_: os._exit(0))
    say("dragging")


uris = "".join(Gio.File.new_for_path(path).get_uri() + "\r\n" for path in sys.argv[1:])
source = Gtk.DragSource(content=Gdk.ContentProvider.new_for_bytes("text/uri-list", GLib.Bytes(uris.encode())))
source.connect("drag-begin", begin)
motion = Gtk.EventControllerMotion()
motion.connect("motion", lambda _, x, y: x < 25 and y < 25 and window.get_width() and say("pointed at"))
window = Gtk.Window(title="Drag source", decorated=False, default_width=100, default_height=100)
window.add_controller(source)
window.add_controller(motion)
window.present()
GLib.MainLoop().run()
