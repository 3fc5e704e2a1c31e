# SPDX-License-Identifier: LGPL-2.1-or-later
"""LdDiff through introspection: lists, callbacks that outlive the call, and errors."""

import gc

import gi

gi.require_version("ListDiff", "1")
from gi.repository import GLib, GObject, ListDiff  # noqa: E402


class Letter(GObject.Object):
    text = GObject.Property(type=str)


def letters(text):
    return [Letter(text=letter) for letter in text]


def identity():
    return lambda item, _: ord(item.text), None, lambda a, b, _: a.text == b.text, None


def changes(diff):
    return [(c.kind.value_nick, c.old_start, c.removed, c.new_start, c.added) for c in diff.get_changes()]


def failure(function, *arguments):
    try:
        function(*arguments)
    except GLib.Error as error:
        return ListDiff.Error(error.code)
    return None


def test_apply_and_reverse():
    diff = ListDiff.Diff.new(letters("aabc"), letters("bcd"), ListDiff.Algorithm.AUTO, *identity())
    assert changes(diff) == [("delete", 0, 2, 0, 0), ("insert", 4, 0, 2, 1)]
    undo = diff.reverse()
    del diff
    gc.collect()
    assert [item.text for item in undo.apply(letters("bcd"))] == list("aabc")
    assert failure(undo.apply, letters("bxd")) == ListDiff.Error.MISMATCH


def test_own_algorithm():
    def keep_two(answer, old_ids, n_old, new_ids, n_new, cancellable, start):
        answer.keep(start, 0, 2)

    def compare(start):
        return ListDiff.Diff.new_custom(letters("aabc"), letters("bc"), keep_two, start, *identity())

    assert changes(compare(2)) == [("delete", 0, 2, 0, 0)]
    assert failure(compare, 1) == ListDiff.Error.INVALID_ANSWER


tests = [test_apply_and_reverse, test_own_algorithm]
print(f"1..{len(tests)}")
for test in tests:
    test()
    print(f"ok - {test.__name__}")
