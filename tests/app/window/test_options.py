# SPDX-License-Identifier: LGPL-2.1-or-later
"""The menus: what to ignore, the algorithm, the layout and exporting."""

from app import expect, wait
from case import Case, main, toolkit_leaks
from desktop import press, read_clipboard, xdotool
from harness import lines
from pairs import numbered


class Comparing(Case):
    def test_ignoring_applies_at_once_and_is_remembered(self):
        app = self.open(lines(["ÜBER", "=", "a  b"]), lines(["über", "=", "a b"]))
        expect(app.status, "Change 1 of 2")
        app.choose("View Options", "i c")
        expect(app.diff, ["über", "=", "a  b>a b"])
        press("End")
        expect(app.selection, ["New line 3, changed: a b\nOld line 3, changed: a  b"])
        app.choose("View Options", "i m")
        expect(app.status, "No changes")
        app.find("The files differ only in what is ignored.")
        self.close(app)

        app = self.launch("old", "new")
        expect(app.status, "No changes")
        app.find("Ignoring spaces, case")

    def test_choosing_an_algorithm(self):
        self.configure(window_height=900)
        app = self.open(lines("x x x unique"), lines("unique x x x"), "--algorithm=myers")
        expect(app.diff, ["+unique", "x", "x", "x", "-unique"])
        app.click("Algorithm: myers")
        app.click("patience. Removed: 3, Added: 3*")
        app.find("Algorithm: patience")
        app.find("May not be the shortest")
        expect(app.diff, ["-x", "-x", "-x", "unique", "+x", "+x", "+x"])

    def test_a_refusal_keeps_the_comparison(self):
        app = self.open(numbered(40000), numbered(40000, [1, 40000]))
        before = wait(app.diff)
        app.choose("View Options", "l Down Down Down Return")
        app.find("“lcs” would need a table of 40000 by 40000 cells*Use “auto”*")
        app.find("Algorithm: auto")
        self.assertEqual((app.status(), app.diff()), ("Change 1 of 2", before))


class Layout(Case):
    def test_a_narrow_window_has_one_column(self):
        wide = ["a", "price = 10>price = 12", "b"]
        app = self.open(lines(["a", "price = 10", "b"]), lines(["a", "price = 12", "b"]))
        expect(app.diff, wide)

        def squeeze():
            xdotool("windowsize", app.x_window, 370, 480)
            return app.window.box().width

        wait(squeeze, lambda width: width <= 370, "360 pixels and the border")
        expect(app.diff, ["a", "-price = 10", "+price = 12", "b"])
        expect(app.status, "Change 1 of 1")
        press("alt+Left")
        expect(app.diff, ["a", "price = 12", "b"])
        xdotool("windowsize", app.x_window, 800, 480)
        press("ctrl+z")
        expect(app.diff, wide)

    def test_wrapping_and_zoom(self):
        app = self.open(lines(["short", "word " * 30]), lines(["short"]))

        def heights():
            return [row.box().height for row in app.rows()]

        line = wait(heights)[0]
        expect(heights, [line, line])
        press("alt+z")
        wait(heights, lambda seen: len(seen) == 2 and seen[0] == line and seen[1] >= 3 * line)
        press("alt+z ctrl+plus ctrl+plus")
        wait(heights, lambda seen: len(seen) == 2 and seen[0] == seen[1] > line)
        press("ctrl+0")
        expect(heights, [line, line])

    @toolkit_leaks
    def test_the_other_windows_open_and_close(self):
        app = self.open("a\n", "b\n")
        press("ctrl+comma")
        app.dismiss("Tab Width")
        press("ctrl+question")
        app.dismiss("*Go to*ine*", "*hortcuts")
        app.choose("Main Menu", "a")
        app.dismiss("Legal")


class Exporting(Case):
    @toolkit_leaks
    def test_the_patch_and_the_page(self):
        old, new = "a\r\n<b>\r\nend", "a\r\n<i>\r\nend\r\n"
        app = self.open(old, new)
        press("ctrl+shift+c")
        app.find("Patch copied")
        patch = read_clipboard()
        self.spawn(["patch", "--binary", "-o", "rebuilt", "old"], input=patch, check=True)
        self.expect_file("rebuilt", new)

        app.choose("Main Menu", "e p")
        app.choose_file("Export Patch", self.folder / "changes.patch")
        self.expect_file("changes.patch", patch)
        app.choose("Main Menu", "e h")
        app.choose_file("Export HTML Page", self.folder / "page.html")
        self.expect_file("page.html", self.cli("--format=html", "old", "new").stdout)


if __name__ == "__main__":
    main()
