# SPDX-License-Identifier: LGPL-2.1-or-later
"""Files that other programs change while they are open."""

from app import expect, wait
from case import Case, main
from desktop import press
from harness import lines
from pairs import numbered, unchanged


class Following(Case):
    def replace(self, name, content):
        """Saves as editors do."""
        self.write("draft", content).replace(self.folder / name)

    def test_selection_and_scroll_position_stay(self):
        app = self.open(numbered(3000), numbered(3000, [2990]))
        app.go_to_line(1500)
        expect(app.selection, unchanged(1500))
        press("shift+Down")
        expect(app.selection, unchanged(1500) + unchanged(1501))
        places = app.places()

        self.replace("new", lines(range(700)) + numbered(3000, [2990]))
        expect(app.selection, ["New line 2200, unchanged: line 1500", "New line 2201, unchanged: line 1501"])
        expect(app.places, places)

        for number in range(20):
            with open(self.folder / "old", "a") as log:
                print("entry", number, file=log)
        app.find("−21")
        expect(app.places, places)

    def test_folds_stay(self):
        self.configure(fold="true")
        app = self.open(numbered(60), numbered(60, [9, 40]))
        press("Home Return")
        wait(app.diff, lambda rows: rows[0] == "line 1")
        before = app.diff()
        self.assertIn("24 unchanged lines", before)

        self.replace("new", numbered(60, [9, 40]).replace("9 edited", "9 again"))
        expect(app.diff, [row.replace("9 edited", "9 again") for row in before])

    def test_truncated_deleted_and_made_again(self):
        app = self.open(lines("a b"), lines("a b c"))
        self.write("new", "")
        expect(app.diff, ["-a", "-b"])
        (self.folder / "new").unlink()
        app.find("“new” is gone*")
        self.write("new", lines("b").encode("utf-16"))
        expect(app.diff, ["-a", "b"])
        app.find("UTF-16LE with BOM · LF")
        app.expect_none("“new” is gone*")

    def test_under_unsaved_edits_a_banner_asks(self):
        banner = "“new” has changed on disk, and has unsaved edits here."
        app = self.open(lines("a b"), lines("a"))
        press("alt+Right")
        expect(app.diff, ["a", "b"])
        self.replace("new", lines("a b theirs"))
        app.find(banner)
        press("ctrl+s")
        app.find("*new” was not saved, because it has changed on disk.")
        self.assertEqual(app.diff(), ["a", "b"])
        self.expect_file("new", lines("a b theirs"))
        app.click("Discard Edits")
        expect(app.diff, ["a", "b", "+theirs"])
        app.expect_none(banner)

        press("Home Delete")
        expect(app.diff, ["-a", "b", "+theirs"])
        self.replace("new", lines("again"))
        app.click("Keep Edits")
        app.expect_none(banner)
        press("ctrl+s")
        self.expect_file("new", lines("b theirs"))


if __name__ == "__main__":
    main()
