# SPDX-License-Identifier: LGPL-2.1-or-later
"""Finding one's way in a comparison: changes, lines, moves, matches and folds."""

from accessible import FOCUSED
from app import expect, wait
from case import Case, main
from desktop import click, press, type_text
from harness import lines
from pairs import edited, numbered, unchanged


class Navigating(Case):
    def test_changes(self):
        app = self.open(numbered(4200), numbered(4200, range(100, 4101, 100)))
        expect(app.status, "Change 1 of 41")
        expect(app.selection, edited(100))
        press("alt+Down alt+Down")
        expect(app.status, "Change 3 of 41")
        expect(app.selection, edited(300))
        expect(lambda: [row.has(FOCUSED) for row in app.selected_rows()], [True])
        app.click("Previous Change")
        expect(app.status, "Change 2 of 41")

        press("End")
        expect(app.status, "41 changes")
        expect(app.selection, unchanged(4200))
        press("alt+Up")
        expect(app.status, "Change 41 of 41")
        press("ctrl+d ctrl+e")
        expect(app.selection, edited(4000))

    def test_go_to_line_and_the_map(self):
        app = self.open("extra\n" + numbered(3000), numbered(3000, [1500]))
        press("Right")
        app.go_to_line(2345)
        expect(app.selection, unchanged(2345))
        app.find("Line 2345")
        press("Left")
        expect(app.selection, ["Old line 2346, unchanged: line 2345"])
        app.go_to_line(99999)
        expect(app.selection, ["Old line 3001, unchanged: line 3000"])

        app.click("Overview Map")
        wait(app.diff, lambda rows: "line 1500>line 1500 edited" in rows)

    def test_a_move_leads_to_its_other_end(self):
        block = lines(f"a sentence that has moved, number {n}" for n in range(4))
        app = self.open(block + numbered(100), numbered(100) + block)
        start = ["Old line 1, moved to line 101: a sentence that has moved, number 0"]
        expect(app.selection, start)
        press("Down alt+m")
        expect(app.selection, ["New line 102, moved from line 2: a sentence that has moved, number 1"])
        press("Up alt+m")
        expect(app.selection, start)

    def test_next_change_goes_along_a_minified_line(self):
        old = ",".join(map(str, range(1, 200001)))
        app = self.open(old, old.replace(",50000,", ",5x000,").replace(",150000,", ",15x000,"))
        bar = wait(lambda: [widget for widget, _ in app.find("Comparison").walk(["Lines"])
                            if widget.offers("Value") and widget.is_shown()])[-1]

        def expect_in_view(word):
            def columns_left_of_it():
                left, end = (bar.get("Value", name).get_double() for name in ("CurrentValue", "MaximumValue"))
                return old.index(word) - len(old) * left / max(end, 1)
            wait(columns_left_of_it, lambda columns: -40 < columns < 40, word)

        expect_in_view(",50000,")
        press("alt+Down")
        expect_in_view(",150000,")
        press("alt+Up")
        expect_in_view(",50000,")


class Searching(Case):
    def test_both_panes(self):
        app = self.open(lines(["Pear", "fig", "old pear", "nut"]), lines(["Pear", "fig", "nut", "new pear"]))
        press("Home ctrl+f")
        type_text("pear")
        expect(app.matches, "1 of 4")
        press("Return Return")
        expect(app.matches, "3 of 4")
        expect(app.selection, ["Old line 3, removed: old pear"])
        press("F3")
        expect(app.selection, ["New line 4, added: new pear"])
        press("Return")
        expect(app.matches, "1 of 4")
        press("shift+Return")
        expect(app.matches, "4 of 4")
        app.click("Match Case")
        expect(app.matches, "2 of 2")
        press("End s")
        expect(app.matches, "No matches")

        press("Escape Home")
        expect(app.matches, None)
        expect(app.selection, ["New line 1, unchanged: Pear"])

    def test_folds_open_for_a_match_a_key_and_a_click(self):
        app = self.open(numbered(60), numbered(60, [15, 45]))
        press("F7")
        first, second = ([f"line {n}" for n in range(at - 3, at)] + [f"line {at}>line {at} edited"]
                         + [f"line {n}" for n in range(at + 1, at + 4)] for at in (15, 45))
        folded = ["11 unchanged lines", *first, "23 unchanged lines", *second, "12 unchanged lines"]
        expect(app.diff, folded)

        press("Home Return")
        wait(app.diff, lambda rows: rows[:12] == [f"line {n}" for n in range(1, 13)])
        press("F7 alt+Down F7")
        expect(app.diff, folded)
        click(app.point("12 unchanged lines", 0))
        wait(app.diff, lambda rows: "line 49" in rows and "12 unchanged lines" not in rows)

        press("ctrl+f")
        type_text("line 30")
        expect(app.matches, "1 of 2")
        expect(app.selection, unchanged(30, "Old"))


if __name__ == "__main__":
    main()
