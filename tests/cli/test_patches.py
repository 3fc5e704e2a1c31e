# SPDX-License-Identifier: LGPL-2.1-or-later
"""The unified format, judged by GNU patch and git apply. Random pairs are in tests/text/output."""

import itertools

from harness import Case, encode, lines, main

TOOLS = (["patch", "-p1", "--batch", "--fuzz=0"], ["git", "apply", "--whitespace=nowarn"])


class Patches(Case):
    def assert_rebuilds(self, old, new, *flags, name="file", result=None):
        self.write(f"a/{name}", old)
        self.write(f"b/{name}", new)
        made = self.cli(*flags, f"a/{name}", f"b/{name}")
        # Since version 2.8, patch refuses to write a file with a newline in its name.
        for tool in TOOLS[1:] if "\n" in name else TOOLS:
            target = self.write(f"work/{name}", old)
            applied = self.spawn(tool, input=made.stdout, cwd=target.parent)
            self.assertEqual(applied.returncode, 0, (tool, made.stdout, applied))
            self.assertEqual(target.read_bytes(), encode(new if result is None else result), tool)
        self.assertNotIn(b"cannot rebuild", made.stderr)
        return made

    def test_final_newlines(self):
        for old_end, new_end in itertools.product(("", "\n"), repeat=2):
            self.assert_rebuilds("a\nb" + old_end, "a\nc" + new_end)
            self.assert_rebuilds("a\nb" + old_end, "x\nb" + new_end)

    def test_awkward_names(self):
        for name in ("two words", "it's \"so\"", "Übergröße é.txt", "back\\slash", "tab\there",
                     "new\nline", "ends in space ", "<b>&amp;", "\x1b[31m", "stray\udcff"):
            with self.subTest(name=name):
                made = self.assert_rebuilds("a\n", "b\n", name=name)
                self.assertEqual(len(made.stdout.decode().splitlines()), 5)
                self.assertNotIn(b"\x1b", made.stdout)

    def test_labels(self):
        self.assertEqual(self.text("a\n", "b\n", "--label", "at first", "-Lnow").splitlines()[:2],
                         ["--- at first", "+++ now"])
        self.assertEqual(self.text("a\n", "b\n", "-L", "f\t(revision 2)").splitlines()[:2],
                         ["--- f\t(revision 2)", "+++ new"])
        self.assert_rebuilds("a\n", "b\n", "-L", "x/my notes", "-L", "y/my notes", name="my notes")

    def test_endings_and_bom_count_and_the_way_out_is_named(self):
        for new, flag in (("x\r\ny\r\n", b"--ignore-line-endings"),
                          ("x\ry\r", b"--ignore-line-endings"),
                          ("\ufeffx\ny\n", b"--ignore-encoding")):
            self.assertIn(flag, self.assert_rebuilds("x\ny\n", new).stderr)
            self.assert_rebuilds(new, "x\ny\n")
            self.compare("x\ny\n", new, flag, status=0)

    def test_legacy_encodings_keep_their_bytes(self):
        old, new = "déjà vu\nété\n", "déjà vu\nà côté\n"
        self.assertEqual(self.assert_rebuilds(old.encode("cp1252"), new.encode("cp1252")).stderr,
                         b"")
        self.assert_rebuilds(old.encode("cp1252"), new)

    def test_utf16_is_shown_as_text_with_a_warning(self):
        old, new = "a\né\n".encode("utf-16"), "a\nü\n".encode("utf-16")
        result = self.compare(old, new)
        self.assertIn("\n a\n-é\n+ü\n", result.stdout.decode())
        self.assertIn(b"cannot rebuild", result.stderr)

        result = self.compare("a\né\n", old)
        self.assertEqual(result.stdout, b"")
        self.assertIn(b"cannot rebuild", result.stderr)

    def test_text_flag_patches_any_bytes(self):
        self.assert_rebuilds("a\né\n".encode("utf-16"), "a\nü\n".encode("utf-16"), "--text")
        self.assert_rebuilds(b"\x89\0\1\n\0\0\0\2", b"\x89\0\1\n\0\0\0\3\n\xff", "-a")

    def test_a_patch_with_ignore_options_still_fits_the_old_file(self):
        self.assert_rebuilds("A\nb\n", "a\nc\n", "-i", result="A\nc\n")
        self.assert_rebuilds(b"\xc4\nb\n", b"\xe4\n\xe9\n", "-i", "--encoding=ISO-8859-1",
                             result=b"\xc4\n\xe9\n")

    def test_a_bom_stays_in_front_under_ignore_options(self):
        self.assert_rebuilds("\ufeffa\nB\n", "\ufeffx\na\nb\n", "-i", result="\ufeffx\na\nB\n")
        self.assert_rebuilds("\ufeffx\na\nB\n", "\ufeffa\nb\n", "-i", result="\ufeffa\nB\n")
        self.compare("\ufeff# 1\na\n", "\ufeff# 2\na\n", "-I^#", status=0)

    def test_lines_do_not_run_together_when_the_final_newline_is_ignored(self):
        self.assert_rebuilds("x\na", "x\na\nb\n", "-w")
        self.assert_rebuilds("\ufeffa", "\ufeffx\na\nb\n", "-w")

    def test_context(self):
        old = lines(range(1, 21))
        new = old.replace("\n5\n", "\nfive\n").replace("\n12\n", "\n")
        for flags, headers in (([], ["-2,14 +2,13"]),
                               (["-u"], ["-2,14 +2,13"]),
                               (["-U", "2"], ["-3,5 +3,5", "-10,5 +10,4"]),
                               (["--unified=0"], ["-5 +5", "-12 +11,0"]),
                               (["-U99999999999999999999999"], ["-1,20 +1,19"])):
            found = [line for line in self.text(old, new, *flags).splitlines() if line[0] == "@"]
            self.assertEqual(found, [f"@@ {header} @@" for header in headers], flags)


if __name__ == "__main__":
    main()
