# SPDX-License-Identifier: LGPL-2.1-or-later
"""The ignore options, and the exit status that every format agrees on."""

from harness import Case, lines, main, spans

WAYS = ("--format=unified", "--format=json", "--format=script", "--brief")

# The flags, a pair that they make the same, and a new text that stays different.
IGNORED = [
    (["-i"], "ÜBER ÄRGER Straße\n", "über ärger STRASSE\n", "uber ärger strasse\n"),
    (["-b"], "a  b\n", "a\tb \r\n", "ab\n"),
    (["-w"], "a b\n", " ab\n", "a\nb\n"),
    (["-Z"], "a\n", "a \t\n", " a\n"),
    (["-B"], "a\nb\n", "a\n\n\nb\n", "a\n.\nb\n"),
    (["-I", "^#", "-I^//"], "# 1\na\n", "# 2\na\n// 3\n", "# 2\nb\n"),
    (["--ignore-matching-text=\\d\\d:\\d\\d"], "10:15 up\n", "23:59 up\n", "23:59 down\n"),
    (["--ignore-normalization"], "caf\xe9\n", "cafe\u0301\n", "cafe\n"),
    (["--ignore-line-endings"], "a\nb\n", "a\rb\r", "a\r\nc\r\n"),
    (["--strip-trailing-cr"], "a\nb\n", "a\r\nb\r\n", "a \r\nb\r\n"),
    (["--ignore-encoding"], "é\n", "é\n".encode("utf-16"), "e\n".encode("utf-16")),
    (["--ignore-encoding"], "é\n", "\ufeffé\n", "\ufeffé\r\n"),
    (["-iw"], "A B\n", "ab\n", "\ufeffab\n"),
    (["-i", "--encoding=ISO-8859-1"], b"\xc4\n", b"\xe4\n", b"\xe4\r\n"),
]


class Ignoring(Case):
    def test_each_option_ignores_its_difference_and_no_other(self):
        for flags, old, same, different in IGNORED:
            with self.subTest(flags=flags, old=old):
                self.compare(old, same)
                result = self.compare(old, same, *flags, status=0)
                self.assertEqual((result.stdout, result.stderr), (b"", b""))
                self.assertEqual(self.report(old, same, *flags, status=0)["verdict"], "ignored")
                self.compare(old, same, "--brief", *flags, status=0)
                for way in WAYS:
                    self.compare(old, different, way, *flags)

    def test_status_is_0_only_for_equal_bytes(self):
        for way in WAYS + ("--format=html", "--format=columns", "--format=trace"):
            with self.subTest(way=way):
                self.compare("x\n", "x\n", way, status=0)
                for new in ("x", "x\r\n", "\ufeffx\n", "x\n".encode("utf-16")):
                    self.compare("x\n", new, way)

    def test_endings_can_count_while_space_is_ignored(self):
        self.compare("a\n", "a\r\n", "-w", "--count-line-endings")

    def test_ignored_changes_are_listed_apart(self):
        old, new = lines("a b c"), lines(["", "a", "b", "x"])
        report = self.report(old, new, "-B")
        self.assertEqual(spans(report), [(2, 1, 3, 1)])
        self.assertEqual([change["new_lines"] for change in report["ignored_changes"]], [[""]])
        self.assertEqual(self.text(old, new, "-B", "--format=script"), "del 2 c\nins 2 x\n")

    def test_a_patch_leaves_out_an_ignored_change_far_from_others(self):
        middle = lines(range(10))
        self.assertEqual(self.text(middle + "a\n", "\n" + middle + "b\n", "-B", "-U1"),
                         "--- old\n+++ new\n@@ -10,2 +11,2 @@\n 9\n-a\n+b\n")

    def test_a_bad_pattern_is_named(self):
        for flag in ("-I", "--ignore-matching-text"):
            self.assert_trouble(self.compare("a\n", "a\n", flag, "(open", status=2), "(open")

    def test_verdict_lines(self):
        self.assertEqual(self.text("a\n", "b\n", "-q"), "Files old and new differ\n")
        self.assertEqual(self.text("a\n", "a\n", "-q", status=0), "")
        self.assertEqual(self.text("a\n", "a\n", "-s", status=0),
                         "Files old and new are identical\n")
        self.assertEqual(self.text("a\n", "A\n", "-si", status=0),
                         "Files old and new differ only in what is ignored\n")


if __name__ == "__main__":
    main()
