# SPDX-License-Identifier: LGPL-2.1-or-later
"""Merging, typing, deleting, undoing and copying."""

import re

from app import expect, set_clipboard, wait
from case import Case, main, toolkit_leaks
from desktop import click, drag, press, read_clipboard, type_text
from harness import lines
from pairs import numbered

OLD = lines(["gone", "a", "price = 10", "b", "c"])
NEW = lines(["a", "price = 12", "b", "one", "two", "three", "c"])
DIFF = ["-gone", "a", "price = 10>price = 12", "b", "+one", "+two", "+three", "c"]

# Pixels right of the line between the panes.
OLD_TEXT, OLD_ARROW, NEW_ARROW, NEW_NUMBER, NEW_TEXT, NEW_END = -300, -13, 13, 38, 100, 360


class Merging(Case):
    def test_keys_undo_and_redo(self):
        app = self.open(OLD, NEW)
        press("alt+Right")
        expect(app.diff, ["gone"] + DIFF[1:])
        expect(app.title, "• old — new")
        press("alt+Down alt+Left")
        merged = ["gone", "a", "price = 12"] + DIFF[3:]
        expect(app.diff, merged)

        press("ctrl+z ctrl+z")
        expect(app.diff, DIFF)
        expect(app.title, "old — new")
        press("ctrl+shift+z")
        expect(app.diff, ["gone"] + DIFF[1:])
        app.click("Redo")
        expect(app.diff, merged)

        press("End alt+Up Right alt+Delete")
        expect(app.status, "No changes")
        press("ctrl+shift+l")
        for name in ("old", "new"):
            self.expect_file(name, lines(["gone", "a", "price = 12", "b", "c"]))

    def test_gutter_buttons(self):
        app = self.open(OLD, NEW)
        click(app.point("+one", NEW_ARROW))
        expect(app.diff, DIFF[:4] + ["one", "two", "three", "c"])
        click(app.point("price = 10>price = 12", OLD_ARROW))
        expect(app.diff, ["-gone", "a", "price = 10", "b", "one", "two", "three", "c"])
        press("ctrl+shift+l")
        self.expect_file("old", lines(["gone", "a", "price = 10", "b", "one", "two", "three", "c"]))
        self.expect_file("new", lines(["a", "price = 10", "b", "one", "two", "three", "c"]))

    def test_selected_lines_and_then_all(self):
        app = self.open(OLD, NEW)
        press("alt+Down alt+Down Down shift+Down alt+Left")
        expect(app.diff, DIFF[:5] + ["two", "three", "c"])
        press("ctrl+z")
        expect(app.diff, DIFF)
        click(app.point("+two", NEW_NUMBER))
        press("alt+Left")
        expect(app.diff, DIFF[:5] + ["two", "+three", "c"])

        app.choose("Old file: old", "t")
        expect(app.status, "No changes")
        press("ctrl+s")
        self.expect_file("old", NEW)

    def test_keys_in_a_hurry_are_all_obeyed_in_order(self):
        changed = range(1000, 20001, 1000)
        app = self.open(numbered(20000), numbered(20000, changed))
        press("alt+Left alt+Down alt+Down " * 10 + "ctrl+z ctrl+z ctrl+shift+z ctrl+s ctrl+w")
        self.expect_exit(app)
        self.expect_file("old", numbered(20000, changed[:18:2]))
        self.expect_file("new", numbered(20000, changed))


class Typing(Case):
    @toolkit_leaks
    def test_editing_and_deleting_lines(self):
        app = self.open(OLD, NEW)
        press("alt+Down Right Return")
        editor = app.find("Edit new line 2")
        expect(editor.text, "price = 12")
        press("End BackSpace 0 Return")
        expect(app.diff, ["-gone", "a", "price = 10"] + DIFF[3:])

        type_text("never mind")
        press("Escape Down Down Delete")
        expect(app.diff, ["-gone", "a", "price = 10", "b", "+two", "+three", "c"])
        set_clipboard("é\nand ")
        press("ctrl+v")
        expect(editor.text, "é\nand two")
        press("ctrl+s")
        self.expect_file("new", lines(["a", "price = 10", "b", "é", "and two", "three", "c"]))

    @toolkit_leaks
    def test_cutting_and_replacing_a_selection(self):
        app = self.open(lines("a b c d e f"), lines("a b c d e f"))
        press("Delete Delete ctrl+x")
        expect(app.diff, ["-a", "-b", "-c", "d", "e", "f"])
        expect(read_clipboard, b"c\n")
        press("shift+Down x ctrl+s")
        self.expect_file("new", lines("xf"))

        wide = lines(["p" * 20, "q" * 20, "r", "s"])
        set_clipboard(wide)
        press("ctrl+a ctrl+v")
        expect(app.find("Edit new line 1").text, wide)
        press("ctrl+s")
        self.expect_file("new", wide)

        press("End shift+Home BackSpace ctrl+s")
        self.expect_file("new", "")

    def test_typing_replaces_text_selected_across_lines(self):
        text = lines(["p" * 20, "q" * 20, "r"])
        app = self.open(text, text)
        drag(app.point("p" * 20, NEW_TEXT), app.point("q" * 20, NEW_TEXT))
        press("x ctrl+s")
        wait((self.folder / "new").read_text, lambda saved: re.fullmatch("p+xq+\nr\n", saved), "x in between")

    def test_typing_in_a_hurry(self):
        app = self.open(numbered(20000), numbered(20000))
        press("a b Return Down c BackSpace d Return Down Delete e Down f ctrl+s ctrl+w")
        self.expect_exit(app)
        self.expect_file("new", numbered(20000).replace(
            numbered(5), lines(["abline 1", "dline 2", "eline 4", "fline 5"]), 1))


class Copying(Case):
    def test_the_mouse_and_the_keyboard_select_exactly(self):
        first, second, third = "a" * 16 + " " + "b" * 8, "c" * 20, "\td" + "é" * 16
        app = self.open(lines([first, "o" * 20, "end"]), lines([first, "end", second, third]))

        def expect_copy(pattern):
            press("ctrl+c")
            wait(lambda: read_clipboard().decode(), lambda text: re.fullmatch(pattern, text), pattern)

        click(app.point(first, NEW_TEXT), times=2)
        expect_copy("a{16}")
        drag(app.point("+" + second, NEW_TEXT), app.point("+" + second, NEW_TEXT + 40))
        expect_copy("c{3,7}")
        # The gap that faces the removed line is no text.
        drag(app.point(first, NEW_TEXT + 20), app.point("+" + third, NEW_END))
        expect_copy(f"a{{1,15}} b{{8}}\nend\n{second}\n{third}")
        click(app.point("-" + "o" * 20, OLD_TEXT), times=3)
        expect_copy("o{20}\n")

        press("Home shift+Down")
        expect_copy(first + "\no{20}\n")
        press("Right ctrl+a")
        expect_copy(lines([first, "end", second, third]))


if __name__ == "__main__":
    main()
