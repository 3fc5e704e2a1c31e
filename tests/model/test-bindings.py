# SPDX-License-Identifier: LGPL-2.1-or-later
"""What crosses into Python and back: arrays, callbacks, errors and ownership."""

import gc

import gi

gi.require_versions({"Gtk": "4.0", "ListDiff": "1"})
from gi.repository import Gio, GLib, GObject, Gtk, ListDiff  # noqa: E402


class Row(GObject.Object):
    key = GObject.Property(type=str)
    text = GObject.Property(type=str)


def rows(keys, text=""):
    return [Row(key=key, text=text) for key in keys]


def keys(model):
    return "".join(row.key for row in model)


def test_key_property():
    model = ListDiff.ListModel.new(Row, "key")
    selection = ListDiff.Selection.new(model, Gtk.SelectionMode.MULTIPLE)
    model.set_list(rows("abc"))
    selection.select_range(0, 2, True)
    first = model[0]
    model.set_items(rows("cxba", "fresh"))
    assert model[3] is first and first.text == "fresh"
    assert keys(selection.dup_selected_items()) == "ba"
    gc.collect()
    assert keys(model) == "cxba"

    gone = first.weak_ref()
    del first
    model.set_list(None)
    gc.collect()
    assert gone() is None


def test_functions():
    def update(kept, fresh):
        kept.text = fresh.text
        return fresh.key != "B"

    model = ListDiff.ListModel.new(Row, None)
    model.set_key_func(lambda row: row.key.lower())
    model.set_update_func(update)
    model.set_list(rows("ab"))
    model.set_list(rows("AB", "fresh"))
    assert keys(model) == "aB" and model[0].text == "fresh"


def test_strings():
    model = ListDiff.ListModel.new_for_strings()
    signals = []
    model.set_strings(["a", "b"])
    model.connect("items-changed", lambda _, *signal: signals.append(signal))
    model.set_strings(["a", "é", "b"])
    assert signals == [(1, 0, 1)] and model[1].get_string() == "é"


def test_async():
    def done(model, result, name):
        try:
            results[name] = model.set_list_finish(result)
        except GLib.Error as error:
            results[name] = "dropped" if error.code == Gio.IOErrorEnum.CANCELLED else error

    results = {}
    model = ListDiff.ListModel.new(Row, "key")
    model.set_list(rows("abc"))
    model.set_list_async(rows("x"), None, done, "first")
    model.set_list_async(rows("cab"), None, done, "second")
    gc.collect()
    while len(results) < 2:
        GLib.MainContext.default().iteration(True)
    assert results == {"first": "dropped", "second": True} and keys(model) == "cab"


tests = [test_key_property, test_functions, test_strings, test_async]
print(f"1..{len(tests)}")
for test in tests:
    test()
    print(f"ok - {test.__name__}")
