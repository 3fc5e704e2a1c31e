# SPDX-License-Identifier: LGPL-2.1-or-later
"""JSON, script, signals, columns and trace, with each algorithm."""

import random
import re
import unicodedata

from harness import Case, lines, main, spans

EXACT = ("auto", "myers", "lcs", "hunt", "easy")
ALGORITHMS = EXACT + ("iterative", "simple", "patience", "histogram")


def width(text):
    return sum(0 if unicodedata.combining(c) else 1 + (unicodedata.east_asian_width(c) in "WF")
               for c in text)


class Json(Case):
    def test_every_field(self):
        side = {"size": 4, "binary": False, "line_count": 2, "encoding": "UTF-8", "bom": False,
                "encoding_guessed": False, "line_ending": "LF", "final_newline": True}
        self.assertEqual(self.report("a\nb\n", "a\nc\n"), {
            "algorithm": "auto", "minimal": True, "verdict": "different",
            "old": {"name": "old"} | side, "new": {"name": "new"} | side,
            "changes": [{"kind": "replace", "old_start": 1, "removed": 1, "new_start": 1,
                         "added": 1, "old_lines": ["b"], "new_lines": ["c"]}],
            "ignored_changes": [], "moves": [], "notices": []})

    def test_equal_files_are_reported_too(self):
        report = self.report("a\n", "a\n", "-s", status=0)
        self.assertEqual((report["verdict"], report["changes"]), ("identical", []))

    def test_any_text_comes_back(self):
        line = "".join(chr(c) for c in range(0x100) if c != 10) + "\u2028\u202e\U000e0001😀\\xFF"
        report = self.report("", line + "\n", "--encoding=UTF-8", "--text", "-L", 'a"\\\n')
        self.assertEqual(report["changes"][0]["new_lines"], [line])
        self.assertNotIn("new_strays", report["changes"][0])
        self.assertEqual(report["old"]["name"], 'a"\\\n')

    def test_a_name_that_is_not_utf8(self):
        side = self.report("a\n", "b\n", "-L", b"\xc3\xa9\xff")["old"]
        self.assertEqual((side["name"], side["name_strays"]), ("é\\xFF", [1]))

    def test_moves(self):
        block = [f"this line travels with its neighbours, number {i}" for i in range(4)]
        report = self.report(lines(block) + lines(range(9)), lines(range(9)) + lines(block))
        self.assertEqual(report["moves"], [{"old_start": 0, "new_start": 9, "line_count": 4}])


class Algorithms(Case):
    def test_three_formats_replay_with_every_algorithm(self):
        rng = random.Random(4)
        for algorithm in ALGORITHMS:
            old, new = (rng.choices(["a", "b", "c d", " e", ""], k=n) for n in (30, 35))
            pair = (lines(old), lines(new), f"--algorithm={algorithm}")

            report = self.report(*pair)
            self.assertEqual(report["algorithm"], algorithm)
            self.assertTrue(report["minimal"] or algorithm not in EXACT)
            items = list(old)
            for change in report["changes"]:
                place = slice(change["new_start"], change["new_start"] + change["removed"])
                self.assertEqual(items[place], change["old_lines"])
                items[place] = change["new_lines"]
            self.assertEqual(items, new, algorithm)

            self.assertEqual(self.text(*pair, "--format=signals"),
                             lines(f"{at} {gone} {come}" for _, gone, at, come in spans(report)))

            items = list(old)
            for edit in self.text(*pair, "--format=script").splitlines():
                verb, position, item = edit.split(" ", 2)
                if verb == "del":
                    self.assertEqual(items.pop(int(position)), item)
                else:
                    items.insert(int(position), item)
            self.assertEqual(items, new, algorithm)

    def test_myers_script(self):
        self.assertEqual(self.text(lines("a a b c"), lines("b c d"), "--algorithm=myers",
                                   "--format=script"), "del 0 a\ndel 0 a\nins 2 d\n")

    def test_traces_end_in_what_is_kept(self):
        for algorithm, old, new, kept in (
                ("lcs", "the cat in the hat came back today",
                 "but the cat does not have a hat today", "(0,1) (1,2) (4,7) (7,8)"),
                ("easy", "p 1 2 3 4 5 6 7 8 q r s", "p p q r s q r s", "(0,0) (9,2) (10,3) (11,4)"),
                ("iterative", "A B C D E", "A X D E", "(0,0) (3,2) (4,3)")):
            trace = self.text(lines(old), lines(new), "--format=trace", "--algorithm", algorithm)
            self.assertEqual(trace.splitlines()[-1], "Kept (old,new): " + kept)

    def test_each_algorithm_has_its_own_working(self):
        traces = [self.text(lines("a b c a b b a"), lines("c b a b a c"), "--format=trace",
                            f"--algorithm={algorithm}") for algorithm in ALGORITHMS]
        workings = {trace.split("   5 c\n")[1].rsplit("Kept", 1)[0].strip() for trace in traces}
        self.assertEqual(len(workings - {""}), len(ALGORITHMS))

    def test_a_trace_refuses_long_files(self):
        self.assert_trouble(self.compare(lines(range(41)), "", "--format=trace", status=2),
                            "40", "41")

    def test_quadratic_algorithms_refuse_large_files(self):
        for algorithm in ("lcs", "easy"):
            result = self.compare("a\nb\n" * 50000, "b\nb\na\n" * 30000,
                                  f"--algorithm={algorithm}", status=2)
            self.assert_trouble(result, algorithm)


class Columns(Case):
    def test_layout(self):
        self.assertEqual(self.text(lines("a b c"), lines("b c d"), "--format=columns"),
                         "Old   │ Common     │ New\n"
                         "──────┼────────────┼──────\n"
                         "1 a   │            │\n"
                         "      │ 2 1 b      │\n"
                         "      │ 3 2 c      │\n"
                         "      │            │ 3 d\n")

    def test_wide_and_long_lines_stay_aligned(self):
        old = lines(["日本語" * 20, "e\u0301\tx", "😀 \x01", "same 한글"])
        rows = self.text(old, "same 한글\n" + "long " * 30, "--format=columns", "-W60").splitlines()
        del rows[1]
        self.assertEqual(len({tuple(map(width, row.split("│")[:2])) for row in rows}), 1)
        self.assertLessEqual(max(map(width, rows)), 60)
        self.assertEqual("".join(rows).count("語"), 20)

    def test_invisible_differences_show(self):
        for new, old_cell, new_cell in (("a\xa0b", "a·b", "a⍽b"), ("a b ", "a b", "a b·")):
            rows = self.text("a b\n", new + "\n", "--format=columns").splitlines()[2:]
            self.assertEqual([row.strip("│ ") for row in rows], [f"1 {old_cell}", f"1 {new_cell}"])

    def test_colour_marks_words_across_rows_and_changes_no_layout(self):
        pair = ("the quick brown fox\n", f"the quick {'z' * 40} fox\n", "--format=columns", "-W50")
        shown = self.text(*pair, "--color=always")
        self.assertEqual("".join(re.findall("\033\\[7m([^\033]*)", shown)), "brown" + "z" * 40)
        self.assertEqual(re.sub("\033\\[\\d+m", "", shown), self.text(*pair))

    def test_context_leaves_out_common_lines(self):
        old = lines(range(50))
        shown = self.text(old, old.replace("25", "x"), "--format=columns", "-U1")
        self.assertEqual([row.replace("│", "").split()[-1] for row in shown.splitlines()[2:]],
                         ["…", "24", "25", "x", "26", "…"])


if __name__ == "__main__":
    main()
