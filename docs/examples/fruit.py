#!/usr/bin/python3
# SPDX-License-Identifier: LGPL-2.1-or-later
"""Fruit by price, made afresh each second. The selected fruit stays selected."""

import random

import gi

gi.require_versions({"Gtk": "4.0", "ListDiff": "1"})
from gi.repository import GLib, GObject, Gtk, ListDiff  # noqa: E402


class Fruit(GObject.Object):
    name = GObject.Property(type=str)
    text = GObject.Property(type=str)


def fetch() -> list[Fruit]:
    prices = [(random.randrange(10, 100), name) for name in ["Apple", "Cherry", "Fig", "Lime", "Plum"]]
    return [Fruit(name=name, text=f"{name}: {price} cents") for price, name in sorted(prices)]


def refresh() -> bool:
    model.set_list(fetch())
    window.set_title(f"{selection.props.selected_item.name} is in row {selection.props.selected + 1}")
    return True


def bind(factory: Gtk.ListItemFactory, row: Gtk.ListItem) -> None:
    row.set_child(Gtk.Label())
    row.get_item().bind_property("text", row.get_child(), "label", GObject.BindingFlags.SYNC_CREATE)


model = ListDiff.ListModel.new(Fruit, "name")
selection = ListDiff.Selection.new(model, Gtk.SelectionMode.BROWSE)

factory = Gtk.SignalListItemFactory()
factory.connect("bind", bind)
window = Gtk.Window(child=Gtk.ListView(model=selection, factory=factory), default_width=300)
refresh()
GLib.timeout_add(1000, refresh)
window.present()
while len(Gtk.Window.get_toplevels()) > 0:
    GLib.MainContext.default().iteration(True)
