# SPDX-License-Identifier: LGPL-2.1-or-later
"""What reaches the disk, and what is asked before it does."""

import codecs

from app import expect
from case import Case, main, toolkit_leaks
from desktop import press
from harness import lines


class Saving(Case):
    def test_every_other_byte_and_the_links_stay(self):
        self.write("old", "one\ntwo\nthree")
        target = self.write("target", codecs.BOM_UTF8 + b"one\r\nthree")
        target.chmod(0o755)
        (self.folder / "twin").hardlink_to(target)
        (self.folder / "new").symlink_to("target")
        app = self.launch("old", "new")
        expect(app.diff, ["one", "-two", "three"])
        press("alt+Right")
        app.click("Save")
        self.expect_file("twin", codecs.BOM_UTF8 + b"one\r\ntwo\r\nthree")
        expect(app.title, "old — new")
        self.assertTrue((self.folder / "new").is_symlink())
        self.assertEqual(target.stat().st_mode & 0o777, 0o755)

        press("ctrl+z ctrl+s")
        self.expect_file("twin", codecs.BOM_UTF8 + b"one\r\nthree")

    @toolkit_leaks
    def test_save_as(self):
        app = self.open(lines("a b"), lines("a"))
        press("alt+Right ctrl+shift+s")
        app.choose_file("Save As", self.folder / "merged")
        self.expect_file("merged", lines("a b"))
        expect(app.title, "old — merged")
        self.expect_file("new", lines("a"))

    def test_utf8_is_offered_for_what_the_encoding_lacks(self):
        text = "Le garçon a déjà mangé à côté de la fenêtre, près du “café”.\n"
        app = self.open(text + "日\n", text.encode("cp1252"))
        expect(app.diff, [text.strip(), "-日"])
        press("alt+Right ctrl+s")
        app.dismiss("Save as UTF-8?", "*日*")
        expect(app.title, "• old — new")
        self.expect_file("new", text.encode("cp1252"))

        press("ctrl+s")
        app.answer("Save as _UTF-8")
        app.wait_until_closed("Save as UTF-8?")
        self.expect_file("new", text + "日\n")
        app.find("The files are identical.")

    def test_a_read_only_file_keeps_its_bytes_and_the_window_its_edits(self):
        app = self.open(lines("a b"), lines("a"))
        (self.folder / "new").chmod(0o444)
        press("alt+Right ctrl+w")
        app.answer("_Save", "“new” has edits*")
        app.dismiss("Not Saved", "*new”*read-only*")
        expect(app.title, "• old — new")
        expect(app.diff, ["a", "b"])
        self.expect_file("new", lines("a"))
        press("ctrl+z")


class Closing(Case):
    def test_cancel_and_discard(self):
        app = self.open(lines("a b"), lines("a"))
        press("alt+Right")
        expect(app.title, "• old — new")
        app.click("Close")
        app.dismiss("Save Edits?", "“new” has edits*")
        expect(app.diff, ["a", "b"])
        press("ctrl+q")
        app.answer("_Discard")
        self.expect_exit(app)
        self.expect_file("new", lines("a"))

    def test_saving_both_sides_and_the_line_being_typed(self):
        app = self.open(lines("a"), lines("a b"))
        press("alt+Left x ctrl+w")
        app.dialog("“old” and “new” have edits*", "Discard")
        press("Return")
        self.expect_exit(app)
        self.expect_file("old", lines("a b"))
        self.expect_file("new", lines("a xb"))


if __name__ == "__main__":
    main()
