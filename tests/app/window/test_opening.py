# SPDX-License-Identifier: LGPL-2.1-or-later
"""Every way of getting two texts into the window."""

import subprocess
import sys
from pathlib import Path

from app import expect, set_clipboard, wait
from case import PROGRAM, Case, main, toolkit_leaks
from desktop import press, xdotool
from harness import lines


class Arguments(Case):
    def test_each_row_is_spoken_with_side_number_kind_and_text(self):
        app = self.open("gone\nsame\nprice = 10\nend\n", "same\nprice = 12\nend\nfresh\n")
        expect(lambda: [row.name() for row in app.rows()],
               ["Old line 1, removed: gone",
                "New line 1, unchanged: same",
                "New line 2, changed: price = 12\nOld line 3, changed: price = 10",
                "New line 3, unchanged: end",
                "New line 4, added: fresh"])
        expect(app.title, "old — new")
        expect(app.status, "Change 1 of 3")
        for name in ("Old file: old", "New file: new", "UTF-8 · LF", "−2", "+2"):
            app.find(name)

        press("alt+backslash")
        expect(app.title, "new — old")
        expect(app.diff, ["+gone", "same", "price = 12>price = 10", "end", "-fresh"])

    def test_equal_names_encodings_and_endings(self):
        self.write("left/notes.txt", "één\ntwo\n")
        self.write("right/notes.txt", "\ufefféén\r\ntwo\r\n".encode("utf-16-le"))
        app = self.launch("left/notes.txt", "right/notes.txt")
        expect(app.title, "left/notes.txt — right/notes.txt")
        expect(app.diff, ["één", "two"])
        expect(app.status, "No changes")
        app.find("UTF-16LE with BOM · CRLF")
        app.find("The text is the same. The encodings differ*The line endings differ*")
        app.click("Dismiss")
        app.expect_none("The text is the same.*")

    def test_a_missing_file_is_named_and_shown_once_it_exists(self):
        self.write("old", "one\n")
        app = self.launch("old", "<b>&absent")
        app.find("*<b>&absent*No such file or directory*")
        self.write("<b>&absent", "one\ntwo\n")
        expect(app.diff, ["one", "+two"])

    def test_binary_files(self):
        self.write("old", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1")
        self.write("new", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\2\0")
        app = self.launch("old", "new")
        app.find("Binary files differ*20*bytes*21*bytes*")
        app.expect_none("Lines")

    def test_a_pipe_and_dev_null_are_read_only(self):
        app = self.start("bash", "-c", 'exec "$0" -L nothing -L numbers /dev/null <(seq 3)', PROGRAM)
        expect(app.title, "nothing — numbers")
        expect(app.diff, ["+1", "+2", "+3"])
        app.find("UTF-8 · LF · read-only")
        press("alt+Left")
        app.find("“nothing” is read-only.")
        press("x")
        app.find("“numbers” is read-only.")
        self.assertEqual(app.diff(), ["+1", "+2", "+3"])

    def test_a_slow_pipe_shows_progress(self):
        self.write("old", lines("a b"))
        app = self.launch("old", "-", stdin=subprocess.PIPE)
        with app.process.stdin as pipe:
            app.find("Reading…")
            app.find("Stop")
            pipe.write(b"a\nb\nc\n")
        expect(app.diff, ["a", "b", "+c"])
        expect(app.title, "old — Standard Input")

    def test_markup_stays_text(self):
        name, text = '<i>&amp; "x"_y', '<b>&amp;</b> "x"'
        self.write(name, "")
        app = self.start("bash", "-c", 'exec "$0" -L "<u>&" <(echo "$1") "$2"', PROGRAM, text, name)
        expect(app.title, "<u>& — " + name)
        expect(app.diff, ["-" + text])
        app.find(name)
        press("alt+Left")
        app.find("“<u>&” is read-only.")
        press("alt+Right ctrl+w")
        app.answer("_Discard", f"“{name}” has edits*")
        self.expect_exit(app)


class StartPage(Case):
    @toolkit_leaks
    def test_pasting_both_sides(self):
        set_clipboard(lines("a b"))
        app = self.launch()
        expect(app.title, "List Diff")
        app.find("Compare Two Files")
        press("ctrl+v")
        app.find("Pasted Text")
        set_clipboard(lines("a b ç"))
        press("ctrl+v")
        expect(app.diff, ["a", "b", "+ç"])
        app.expect_none("Compare Two Files")

        set_clipboard(lines("b"))
        press("ctrl+shift+v")
        expect(app.diff, ["-a", "b"])

    @toolkit_leaks
    def test_the_file_chooser(self):
        self.write("first", lines("a b"))
        second = self.write("other folder/second", lines("a b c"))
        app = self.launch("first")
        app.find("first")
        press("ctrl+o")
        app.choose_file("Choose the New File", second)
        expect(app.title, "first — second")
        expect(app.diff, ["a", "b", "+c"])

    def drop(self, app, x, *paths):
        log = self.write("stages", "")

        def wiggle_until(stage, x, y):
            xdotool("mousemove", x + 1, y, "mousemove", x, y)
            return stage in log.read_text()

        command = [sys.executable, Path(__file__).with_name("drag_source.py"), *paths]
        with log.open("w") as stages, subprocess.Popen(command, stdout=stages) as source:
            try:
                xdotool("search", "--sync", "--onlyvisible", "--name", "Drag source", "windowmove", 0, 0)
                wait(lambda: wiggle_until("pointed at", 20, 20))
                xdotool("mousedown", 1)
                wait(lambda: wiggle_until("dragging", 60, 60))
                wait(lambda: wiggle_until("accepted", *app.to_screen(x, 300)))
                xdotool("mouseup", 1)
                expect(source.poll, 0)
            finally:
                xdotool("mouseup", 1)
                source.kill()

    @toolkit_leaks
    def test_dropping_two_files_and_then_one(self):
        app = self.launch()
        self.drop(app, 600, self.write("one", lines("a b")), self.write("t wö", lines("a b c")))
        expect(app.title, "one — t wö")
        expect(app.diff, ["a", "b", "+c"])
        self.drop(app, 200, self.write("three", lines("c")))
        expect(app.title, "three — t wö")
        expect(app.diff, ["+a", "+b", "c"])


class Git(Case):
    def test_difftool_beside_another_window(self):
        other = self.open("x\n", "x\ny\n")
        self.write("story", lines("one two three"))
        for command in ("init -q", "add story"):
            self.spawn(["git", *command.split()], check=True)
        self.write("story", lines("one three four"))

        tool = f'"{PROGRAM}" -L "$BASE (index)" -L "$BASE" "$LOCAL" "$REMOTE"'
        app = self.start("git", "-c", "difftool.listdiff.cmd=" + tool, "difftool", "-y", "-t", "listdiff")
        expect(app.title, "story (index) — story")
        expect(app.diff, ["one", "-two", "three", "+four"])
        press("alt+Right ctrl+s")
        self.expect_file("story", lines("one two three four"))
        self.assertIsNone(app.process.poll())

        press("ctrl+w")
        self.expect_exit(app)
        self.assertEqual(other.diff(), ["x", "+y"])


if __name__ == "__main__":
    main()
