# SPDX-License-Identifier: LGPL-2.1-or-later
"""Files as people have them: encodings, line endings, pipes, binaries and things that are none."""

import os
import resource
import unittest

from harness import Case, lines, main, notices, spans

FRENCH = ("Le cœur a ses raisons, dit-elle, et l’été dernier nous étions déjà à la fenêtre.\n"
          "Où est passée la clé du grenier ? Près de la cheminée, derrière le canapé.\n")
JAPANESE = ("今日は朝から雨が降っていたので、家で本を読んで過ごしました。\n"
            "明日は晴れるそうですから、友達と一緒に公園へ行くつもりです。\n")
RUSSIAN = ("Сегодня утром шёл дождь, поэтому мы остались дома и читали книги.\n"
           "Завтра обещают хорошую погоду, и мы пойдём гулять в парк с друзьями.\n")
PNG = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08\x06\0\0\0\x1f\x15\xc4\x89"


class Encodings(Case):
    def test_unicode_forms_have_the_same_text(self):
        for encoding in ("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"):
            for bom in ("\ufeff", "") if encoding != "UTF-8" else ("\ufeff",):
                with self.subTest(encoding=encoding, bom=bom):
                    report = self.report("one\ntwo\n", (bom + "one\ntwo\n").encode(encoding))
                    self.assertEqual((report["verdict"], report["changes"]), ("same-text", []))
                    self.assertEqual(report["new"]["encoding"], encoding)
                    self.assertEqual(report["new"]["bom"], bool(bom))
                    self.assertIn("bom" if encoding == "UTF-8" else "encoding", notices(report))

    def test_legacy_encodings_are_guessed(self):
        for text, encoding in ((FRENCH, "cp1252"), (JAPANESE, "sjis"), (RUSSIAN, "koi8-r")):
            with self.subTest(encoding=encoding):
                report = self.report(text, text.encode(encoding))
                self.assertEqual(report["changes"], [])
                self.assertTrue(report["new"]["encoding_guessed"])
                self.assertIn(report["new"]["encoding"], notices(report)["encoding"])

    def test_another_encoding_gives_the_same_changes(self):
        new = FRENCH.replace("grenier", "garage")
        clean = self.report(FRENCH, new)["changes"]
        self.assertEqual(len(clean), 1)
        for encoding in ("utf-16", "cp1252", "utf-8-sig"):
            odd = new.replace("\n", "\r\n").encode(encoding)
            self.assertEqual(self.report(FRENCH, odd)["changes"], clean)

    def test_each_side_can_be_overridden(self):
        for flags, old, new in ((["--encoding=KOI8-R"], "И", "Й"),
                                (["--old-encoding=KOI8-R", "--encoding=Windows-1251"], "И", "к"),
                                (["--encoding=KOI8-R", "--new-encoding=ISO-8859-1"], "И", "ê")):
            report = self.report(b"\xe9\n", b"\xea\n", *flags)
            change, = report["changes"]
            self.assertEqual((change["old_lines"], change["new_lines"]), ([old], [new]))
            self.assertFalse(report["old"]["encoding_guessed"])

    def test_equal_bytes_in_two_encodings_are_two_texts(self):
        self.assertEqual(self.text(b"\xe9\n", b"\xe9\n", "--format=script", "--old-encoding=KOI8-R",
                                   "--new-encoding=ISO-8859-1"), "del 0 И\nins 0 é\n")

    def test_unknown_encoding(self):
        self.assert_trouble(self.compare("a\n", "b\n", "--new-encoding=runes", status=2), "runes")

    def test_utf7_is_never_guessed(self):
        self.assertEqual(spans(self.report("é\n", "+AOk-\n")), [(0, 1, 0, 1)])

    def test_stray_bytes_stay_different(self):
        old, new = b"\xc3\xa9\nx\xffy\n", b"\xc3\xa9\nx\xfey\n"
        change, = self.report(old, new)["changes"]
        self.assertEqual(change["old_start"], 1)
        self.assertEqual((change["old_lines"], change["new_lines"]), (["x\\xFFy"], ["x\\xFEy"]))
        self.assertEqual(change["old_strays"], [[1]])
        self.assertEqual(self.text(old, new, "--format=script"), "del 1 x\\xFFy\nins 1 x\\xFEy\n")


class Endings(Case):
    def test_other_endings_are_a_notice(self):
        for ending, name in (("\r\n", "CRLF"), ("\r", "CR")):
            report = self.report("x\ny\n", f"x{ending}y{ending}")
            self.assertEqual(report["changes"], [])
            self.assertEqual(report["new"]["line_ending"], name)
            self.assertRegex(notices(report)["line-endings"], rf"\b{name}\b")

    def test_formats_without_notices_use_standard_error(self):
        result = self.compare("x\n", "x\r\n", "--format=script")
        self.assertEqual(result.stdout, b"")
        self.assertIn(b"CRLF", result.stderr)

    def test_endings_can_count(self):
        report = self.report("x\ny\nz\n", "x\ny\r\nz\n", "--count-line-endings")
        self.assertEqual(spans(report), [(1, 1, 1, 1)])
        runs = report["new"]["line_ending_runs"]
        self.assertEqual([(run["start"], run["ending"]) for run in runs],
                         [(0, "LF"), (1, "CRLF"), (2, "LF")])

    def test_missing_final_newline_is_named(self):
        report = self.report("x\ny", "x\ny\n")
        self.assertIn("final-newline", notices(report))
        self.assertEqual([report[side]["final_newline"] for side in ("old", "new")], [False, True])

    def test_controls_do_not_end_a_line(self):
        first = "a\fb\vc\x85d\u2028e\u2029f\rg\n"
        self.assertEqual(spans(self.report(first + "old\n", first + "new\n")), [(1, 1, 1, 1)])
        rows = self.text(first + "old\n", first + "new\n", "--format=columns").splitlines()
        self.assertEqual(len(rows), 5)
        self.assertRegex(rows[2], r"a\S+b\S+c\S+d\S+e\S+f\S+g")
        self.assertTrue(rows[2].isprintable())


class Sources(Case):
    def test_empty_file_and_dev_null(self):
        self.assertEqual(self.text("", "x\n"), "--- old\n+++ new\n@@ -0,0 +1 @@\n+x\n")
        self.assertEqual(self.cli("new", "/dev/null").stdout,
                         b"--- new\n+++ /dev/null\n@@ -1 +0,0 @@\n-x\n")
        self.assertEqual(self.cli("/dev/null", "old", status=0).stdout, b"")

    def test_pipes_are_read_to_the_end(self):
        os.mkfifo(self.folder / "fifo")
        for script in ('"$0" --format=script <(seq 30000) <(seq 30001)',
                       'seq 30000 | "$0" --format=script - <(seq 30001)',
                       'seq 30000 >fifo & "$0" --format=script fifo <(seq 30001)'):
            result = self.shell(script)
            self.assertEqual((result.returncode, result.stdout), (1, b"ins 30000 30001\n"), script)

    def test_one_writer_may_feed_two_fifos_in_either_order(self):
        os.mkfifo(self.folder / "a")
        os.mkfifo(self.folder / "b")
        for feed in ("seq 3 >a; seq 4 >b", "seq 4 >b; seq 3 >a"):
            result = self.shell(f'({feed}) & "$0" --format=script a b')
            self.assertEqual(result.stdout, b"ins 3 4\n", feed)

    def test_one_pipe_named_twice_equals_itself(self):
        for other in ("-", "/dev/stdin"):
            self.cli("-", other, input=lines(range(30000)).encode(), status=0)

    def test_binary_files(self):
        self.assertEqual(self.text(PNG, PNG + b"\0\1\2"),
                         "Binary files old and new differ: 33 bytes and 36 bytes\n")
        self.assertEqual(self.text(PNG, PNG, "-s", status=0),
                         "Binary files old and new are identical: 33 bytes\n")
        quiet = self.compare(PNG, PNG, status=0)
        self.assertEqual(quiet.stdout, b"")
        self.assertIn(b"identical: 33 bytes", quiet.stderr)
        report = self.report(PNG, "x\n")
        self.assertEqual(report["old"], {"name": "old", "size": 33, "binary": True})
        self.assertEqual((report["verdict"], report["changes"]), ("different", []))
        self.assertIn("binary", notices(report))

    def test_binary_files_as_text(self):
        self.assertEqual(spans(self.report(PNG, PNG + b"\0", "--text")), [(2, 1, 2, 1)])

    def test_folder_and_missing_file(self):
        self.write("things/a", "x\n")
        self.assert_trouble(self.cli("things", "things/a", status=2), "things", "folder")
        self.assert_trouble(self.cli("things/a", "gone", status=2), "gone", "No such file")

    @unittest.skipIf(os.geteuid() == 0, "root reads every file")
    def test_unreadable_file(self):
        self.write("secret", "x\n").chmod(0)
        self.assert_trouble(self.cli("secret", "/dev/null", status=2), "secret", "denied")

    def test_an_error_does_not_wait_for_the_other_side(self):
        os.mkfifo(self.folder / "silent")
        self.assert_trouble(self.cli("silent", "gone", status=2), "gone")
        self.assert_trouble(self.cli("gone", "silent", status=2), "gone")

    def test_endless_input_is_refused(self):
        self.assert_trouble(self.shell('yes 2>&- | "$0" - /dev/null'), "50 million")
        self.assert_trouble(self.cli("/dev/null", "/dev/zero", status=2), "/dev/zero", "binary")

    @unittest.skipIf(os.environ.get("LISTDIFF_SANITIZED"), "sanitizers reserve terabytes")
    def test_a_huge_file_is_refused_under_a_memory_cap(self):
        os.truncate(self.write("huge", "x\n"), 2**30 + 1)
        cap = 400 * 2**20
        result = self.cli("huge", "/dev/null", status=2,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (cap, cap)))
        self.assert_trouble(result, "huge", "GiB")


if __name__ == "__main__":
    main()
