// SPDX-License-Identifier: LGPL-2.1-or-later

// What crosses into JavaScript and back: arrays, callbacks, promises and ownership.

import Gio from 'gi://Gio';
import GLib from 'gi://GLib';
import GObject from 'gi://GObject';
import Gtk from 'gi://Gtk?version=4.0';
import ListDiff from 'gi://ListDiff?version=1';
import System from 'system';

const Row = GObject.registerClass({
  Properties: {
    key: GObject.ParamSpec.string('key', '', '', GObject.ParamFlags.READWRITE, ''),
    text: GObject.ParamSpec.string('text', '', '', GObject.ParamFlags.READWRITE, ''),
  },
}, class Row extends GObject.Object {});

const rows = (letters, text = '') => [...letters].map(key => new Row({key, text}));
const items = model => Array.from({length: model.get_n_items()}, (_, i) => model.get_item(i));
const keys = list => list.map(row => row.key).join('');

function expect(actual, expected) {
  if (actual !== expected)
    throw new Error(`expected ${expected}, got ${actual}`);
}

const tests = {
  keyProperty() {
    const model = ListDiff.ListModel.new(Row, 'key');
    const selection = ListDiff.Selection.new(model, Gtk.SelectionMode.MULTIPLE);
    model.set_items(rows('abc'));
    selection.select_range(0, 2, true);
    const first = model.get_item(0);
    model.set_items(rows('cxba', 'fresh'));
    expect(model.get_item(3), first);
    expect(first.text, 'fresh');
    expect(keys(selection.dup_selected_items()), 'ba');
    System.gc();
    expect(keys(items(model)), 'cxba');
  },

  functions() {
    const model = ListDiff.ListModel.new(Row, null);
    model.set_key_func(row => row.key.toLowerCase());
    model.set_update_func((kept, fresh) => {
      kept.text = fresh.text;
      return fresh.key !== 'B';
    });
    model.set_items(rows('ab'));
    model.set_items(rows('AB', 'fresh'));
    expect(keys(items(model)), 'aB');
    expect(model.get_item(0).text, 'fresh');
    model.set_key_func(null);
    model.set_update_func(null);
  },

  strings() {
    const model = ListDiff.ListModel.new_for_strings();
    const signals = [];
    model.set_strings(['a', 'b']);
    model.connect('items-changed', (_, ...signal) => signals.push(signal));
    model.set_strings(['a', 'é', 'b']);
    expect(signals.join(';'), '1,0,1');
    expect(model.get_item(1).string, 'é');
  },

  diff() {
    const diff = ListDiff.Diff.new(rows('abc'), rows('acd'), ListDiff.Algorithm.AUTO,
      row => row.key.charCodeAt(0), (a, b) => a.key === b.key, null);
    expect(diff.get_changes().map(c => [c.new_start, c.removed, c.added]).join(';'), '1,1,0;2,0,1');
    expect(keys(diff.apply(rows('abc'))), 'acd');
  },

  async promises() {
    Gio._promisify(ListDiff.ListModel.prototype, 'set_items_async');
    const model = ListDiff.ListModel.new(Row, 'key');
    model.set_items(rows('abc'));
    const pending = ['x', 'cab'].map(letters => model.set_items_async(rows(letters), null));
    System.gc();
    const [first, second] = await Promise.allSettled(pending);
    expect(first.reason.code, Gio.IOErrorEnum.CANCELLED);
    expect(second.status, 'fulfilled');
    expect(keys(items(model)), 'cab');
  },
};

async function run() {
  print(`1..${Object.keys(tests).length}`);
  for (const [name, test] of Object.entries(tests)) {
    try {
      await test();
      print(`ok - ${name}`);
    } catch (error) {
      print(`not ok - ${name}: ${error}`);
    }
  }
}

const loop = new GLib.MainLoop(null, false);
GLib.idle_add(GLib.PRIORITY_DEFAULT, () => {
  run().then(() => loop.quit());
  return GLib.SOURCE_REMOVE;
});
loop.run();
