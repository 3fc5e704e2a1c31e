# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a person sees: the highlights in colour and in HTML, and the rows of the page."""

import re
from html.parser import HTMLParser

from harness import Case, lines, main

HOSTILE = '<b>&amp;</b> "x" <script>alert(1)</script></td></table><!-- %s%n'


class Page(HTMLParser):
    """The rows as pairs of texts (None for a gap), the marked words, and all tags and text."""

    def __init__(self, source):
        super().__init__()
        self.rows, self.marks, self.tags, self.text = [], {"del": [], "ins": []}, [], {}
        self.open = []
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag != "meta":
            self.open.append(tag)
        if tag == "tr":
            self.rows.append([])
        elif tag == "td":
            self.rows[-1].append(None if ("class", "gap") in attributes else "")
        elif tag in self.marks:
            self.marks[tag].append("")

    def handle_endtag(self, tag):
        assert self.open.pop() == tag

    def handle_data(self, data):
        if "td" in self.open and self.open[-1] not in ("a", "small"):
            self.rows[-1][-1] += data
        for tag in self.marks.keys() & set(self.open):
            self.marks[tag][-1] += data
        if self.open:
            self.text.setdefault(self.open[-1], []).append(data)


class ShowingCase(Case):
    def page(self, old, new, *flags, **options):
        page = Page(self.text(old, new, "--format=html", *flags, **options))
        self.assertEqual(page.open, [])
        return page


class Highlights(ShowingCase):
    def marks(self, old, new):
        """The marked words of both sides, on which the terminal and the page must agree."""
        marks = {"del": [], "ins": []}
        for line in self.text(old + "\n", new + "\n", "--color=always").split("\n"):
            marks["del" if line.startswith("\033[31m") else "ins"] += [
                re.sub("\033\\[\\d+m", "", mark)
                for mark in re.findall("\033\\[7m(.*?)\033\\[27m", line)]
        self.assertEqual(self.page(old + "\n", new + "\n").marks, marks)
        return marks["del"], marks["ins"]

    def test_two_numbers_in_a_huge_line(self):
        old = ",".join(map(str, range(1, 200001)))
        new = old.replace(",500,", ",x,").replace(",150000,", ",y,")
        self.assertEqual(self.marks(old, new), (["500", "150000"], ["x", "y"]))

    def test_whole_graphemes(self):
        old, new = ["e\u0301", "👍🏻", "🇩🇪"], ["e\u0300", "👍🏿", "🇩🇰"]
        found = self.marks(" and also ".join(old), " and also ".join(new))
        self.assertEqual(found, (old, new))

    def test_only_the_names(self):
        self.assertEqual(self.marks("char *name, " * 12, "char *path, " * 12),
                         (["name"] * 12, ["path"] * 12))

    def test_invisible_differences_show(self):
        shown = ["".join(self.marks("a b", new)[1]).strip() for new in ("a\xa0b", "a\tb", "a b ")]
        self.assertTrue(all(shown), shown)
        self.assertEqual(len(set(shown)), 3)

    def test_right_to_left_words_keep_their_letters(self):
        old, new = "قال مرحبا لنا", "قال مرحبة لنا"
        self.assertEqual(self.page(old + "\n", new + "\n").rows, [[old, new]])

    def test_colour_shows_legacy_text_decoded(self):
        shown = self.text(b"\xe9t\xe9 one\n", b"\xe9t\xe9 two\n", "--color=always",
                          "--encoding=Windows-1252")
        self.assertIn("-été \033[7mone", shown)

    def test_colour_shows_the_cr_that_differs(self):
        self.assertIn("+a\033[7m\033[2m␍", self.text("a\n", "a\r\n", "--color=always"))

    def test_controls_never_reach_a_reader(self):
        for way in ("--color=always", "--format=columns", "--format=script", "--format=trace",
                    "--format=html", "--format=json"):
            shown = self.text("a\n", "a\033]0;title\a \x9b \u202e\n", way)
            self.assertIn("title", shown)
            self.assertNotRegex(shown, "\033]|[\a\x9b\u202e]", way)


class Rows(ShowingCase):
    def test_edited_lines_face_each_other(self):
        old = ["int width = 10;", "char *title = NULL;", "open_window (title);",
               "draw_frame (width);", "return EXIT_SUCCESS;"]
        new = [line.replace(";", " ;") for line in old]
        expected = [list(pair) for pair in zip(old, new)]
        expected.insert(1, [None, "/* quite unlike the others */"])
        rows = self.page(lines(old), lines(row[1] for row in expected)).rows
        self.assertEqual([[cell and cell.replace("·", " ") for cell in row] for row in rows],
                         expected)

    def test_a_function_comes_with_its_own_comment(self):
        f, g, h = (f"/*\n * About {name}.\n */\nvoid {name} (void)\n{{\n}}\n\n" for name in "fgh")
        patch = self.text(f + h, f + g + h, "-U0").splitlines()[3:]
        self.assertEqual(lines(line[1:] for line in patch), g)

    def test_moved_blocks_link_to_each_other(self):
        block = [f"this line travels with its neighbours, number {i}" for i in range(4)]
        rest = [f"this one stays {i}" for i in range(10)]
        tags = self.page(lines(block + rest), lines(rest + block)).tags
        self.assertEqual([a["href"] for tag, a in tags if tag == "a"], ["#new-11", "#old-1"])
        self.assertEqual([a["id"] for _, a in tags if "id" in a], ["old-1", "new-11"])

    def test_folds_hold_the_rest_of_the_file(self):
        old = lines(range(100))
        page = self.page(old, old.replace("50", "x"))
        self.assertEqual(page.text["summary"], ["47 unchanged lines", "46 unchanged lines"])
        self.assertEqual(lines(row[0] for row in page.rows), old)

    def test_a_long_file_keeps_only_the_context(self):
        old = lines(range(30000))
        self.assertEqual(len(self.page(old, old + "x\n", "-U5").rows), 6)

    def test_content_and_names_stay_text(self):
        plain = self.page("a\n", "a\nb\n")
        page = self.page("a\n", f"a\n{HOSTILE}\n", "-L", HOSTILE, "-L", "</title>")
        self.assertEqual(page.tags, plain.tags)
        self.assertEqual(page.rows[1], [None, HOSTILE])
        self.assertEqual(page.text["h2"], [HOSTILE, "</title>"])

    def test_the_page_needs_nothing_else(self):
        source = self.text("a\n", "b\n", "--format=html")
        self.assertNotRegex(source, r"<script|<link|src=|url\(|@import|https?:")
        self.assertIn("prefers-color-scheme:dark", source)

    def test_a_text_is_not_laid_beside_a_binary_file(self):
        page = self.page("a\n", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\1")
        self.assertEqual((page.text["h1"], page.rows), (["The files differ"], []))

    def test_verdict_and_notices(self):
        self.assertEqual(self.page("a\n", "a\n", status=0).text["h1"], ["The files are identical"])
        page = self.page("a\n", "a\r\n")
        self.assertEqual(page.text["h1"], ["The text is the same, but the bytes are not"])
        self.assertIn("CRLF", page.text["p"][0])


if __name__ == "__main__":
    main()
