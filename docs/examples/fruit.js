#!/usr/bin/env -S gjs -m
// SPDX-License-Identifier: LGPL-2.1-or-later

// Fruit by price, made afresh each second. The selected fruit stays selected.

import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import Gtk from 'gi://Gtk?version=4.0';
import ListDiff from 'gi://ListDiff?version=1';

const Fruit = GObject.registerClass({
  Properties: {
    name: GObject.ParamSpec.string('name', '', '', GObject.ParamFlags.READWRITE, ''),
    text: GObject.ParamSpec.string('text', '', '', GObject.ParamFlags.READWRITE, ''),
  },
}, class Fruit extends GObject.Object {});

function fetch() {
  return ['Apple', 'Cherry', 'Fig', 'Lime', 'Plum']
    .map(name => ({name, price: GLib.random_int_range(10, 100)}))
    .sort((a, b) => a.price - b.price)
    .map(({name, price}) => new Fruit({name, text: `${name}: ${price} cents`}));
}

function refresh() {
  model.set_items(fetch());
  frame.title = `${selection.selected_item.name} is in row ${selection.selected + 1}`;
  return GLib.SOURCE_CONTINUE;
}

Gtk.init();
const model = ListDiff.ListModel.new(Fruit, 'name');
const selection = ListDiff.Selection.new(model, Gtk.SelectionMode.BROWSE);

const factory = new Gtk.SignalListItemFactory();
factory.connect('bind', (_, row) => {
  row.child = new Gtk.Label();
  row.item.bind_property('text', row.child, 'label', GObject.BindingFlags.SYNC_CREATE);
});
const frame = new Gtk.Window({child: new Gtk.ListView({model: selection, factory}), default_width: 300});
refresh();
GLib.timeout_add(GLib.PRIORITY_DEFAULT, 1000, refresh);
frame.present();
while (Gtk.Window.get_toplevels().get_n_items() > 0)
  GLib.MainContext.default().iteration(true);
