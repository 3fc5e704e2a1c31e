# SPDX-License-Identifier: LGPL-2.1-or-later
"""A running listdiff: what its windows show, and where to click."""

import os
import re
import time

from accessible import ACTIVE, EDITABLE, SELECTED, Gone, find_application
from desktop import click, get_active_window, offer_clipboard, press, read_clipboard, xdotool
from harness import TIMEOUT, encode

SPOKEN = re.compile(r"(Old|New) line \d+, (\w+)[^:]*: (.*)")
LISTS = ("Lines", "Files")


def wait(read, accepts=bool, wanted="something"):
    """Returns what `read` gives, as soon as that is accepted."""
    deadline = time.monotonic() + TIMEOUT
    while True:
        try:
            if accepts(seen := read()):
                return seen
        except Gone as error:
            seen = error
        if time.monotonic() > deadline:
            raise AssertionError(f"\nexpected {wanted!r:.1000}\n but saw {seen!r:.1000}")
        time.sleep(0.01)


def expect(read, wanted):
    wait(read, lambda seen: seen == wanted, wanted)


def set_clipboard(text):
    offer_clipboard(text)
    expect(lambda: read_clipboard("UTF8_STRING"), encode(text))


def sketch(label):
    """A row in short: "same", "-removed", "+added", "old>new", or the label of a fold."""
    sides = {side: (kind, text) for side, kind, text in SPOKEN.findall(label)}
    if len(sides) == 2:
        return sides["Old"][1] + ">" + sides["New"][1]
    for side, (kind, text) in sides.items():
        return text if kind == "unchanged" else {"Old": "-", "New": "+"}[side] + text
    return label


class App:
    def __init__(self, process):
        self.process = process
        self.known = {}
        self.root = wait(self.connect)
        self.window = wait(self.root.children)[0]
        self.wait_for_focus()
        self.x_window = wait(get_active_window)

    def connect(self):
        assert self.process.poll() is None, "the program has ended"
        return find_application(self.has_started)

    def has_started(self, pid):
        try:
            return os.getpgid(pid) == self.process.pid
        except ProcessLookupError:
            return False

    def wait_for_focus(self):
        expect(lambda: (self.root.children(), self.window.has(ACTIVE)), ([self.window], True))

    # What is shown

    def title(self):
        return self.window.name()

    def search(self, pattern, within=None):
        """The first widget on screen whose whole name matches, or None."""
        def matches(widget, name):
            return re.fullmatch(pattern, name, re.DOTALL) and widget.is_shown()

        # Walking the window is the slow part, and most widgets stay.
        try:
            if (known := self.known.get((pattern, within))) and matches(known, known.name()):
                return known
        except Gone:
            pass
        found = next((widget for widget, name in (within or self.window).walk(LISTS)
                      if matches(widget, name)), None)
        self.known[pattern, within] = found
        return found

    def find(self, name, within=None):
        """Waits for a widget; "*" in its name stands for any text."""
        return wait(lambda: self.search(to_pattern(name), within), wanted=name)

    def expect_none(self, name):
        expect(lambda: self.search(to_pattern(name)), None)

    def read(self, pattern):
        widget = self.search(pattern)
        return widget and widget.name()

    def status(self):
        return self.read(r"No changes|\d+ changes?|Change \d+ of \d+")

    def matches(self):
        return self.read(r"No matches|\d+ match(es)?|\d+ of \d+")

    def list(self):
        if not (widget := self.search("Lines")):
            raise Gone("no rows are shown")
        return widget

    def rows(self):
        return [row for row in self.list().children() if row.is_shown()]

    def diff(self):
        return [sketch(row.name()) for row in self.rows()]

    def selected_rows(self):
        return [row for row in self.list().children() if row.has(SELECTED)]

    def selection(self):
        """What a screen reader says for each selected row that is on screen."""
        return [row.name() for row in self.selected_rows() if row.is_shown()]

    def places(self):
        """The text of each row on screen, and how far it is from the top of the list."""
        top = self.list().box().y
        return [(sketch(row.name()), row.box().y - top) for row in self.rows()]

    def describe(self):
        return [name[:80] for window in self.root.children() for widget, name in window.walk()
                if name and not name.startswith(("Gtk", "Adw")) and widget.is_shown()][::-1]

    # The mouse

    def to_screen(self, x, y):
        # GTK's versions count from different corners, but agree that the content is in the middle.
        frame = dict(line.split("=") for line in
                     xdotool("getwindowgeometry", "--shell", self.x_window).split())
        middle = self.window.children()[0].box().middle
        return (int(frame["X"]) + int(frame["WIDTH"]) // 2 + x - middle[0],
                int(frame["Y"]) + int(frame["HEIGHT"]) // 2 + y - middle[1])

    def click(self, name):
        click(self.to_screen(*self.find(name).box().middle))

    def point(self, row, x):
        """A point on the row with this sketch, `x` pixels right of the line between the panes."""
        found = wait(lambda: [r.box() for r in self.rows() if sketch(r.name()) == row], wanted=row)
        return self.to_screen(found[0].middle[0] + x, found[0].middle[1])

    # Menus and dialogs

    def has_menu(self):
        return any("menu item" in widget.role() and widget.is_shown()
                   for widget, _ in self.window.walk(LISTS))

    def choose(self, menu, keys):
        """Opens a menu with the mouse and goes on by keys, since GTK 4.18 gives the items no names."""
        self.click(menu)
        expect(self.has_menu, True)
        press(keys)
        expect(self.has_menu, False)

    def dialog(self, *names):
        """Waits until a dialog that shows all these has the keyboard, and returns its window.

        From libadwaita 1.5 a question is asked inside the main window.
        """
        window = wait(lambda: [window for window in self.root.children()
                               if all(self.search(to_pattern(name), window) for name in names)],
                      wanted=names)[0]
        if window != self.window:
            wait(get_active_window, lambda active: active not in ("", self.x_window), "the dialog")
        return window

    def answer(self, button, *names):
        """Answers a question by a button's mnemonic, as in "_Save"."""
        self.dialog(button.replace("_", ""), *names)
        press("alt+" + button[button.index("_") + 1].lower())

    def dismiss(self, *names):
        self.dialog(*names)
        press("Escape")
        self.wait_until_closed(names[0])

    def wait_until_closed(self, name):
        self.expect_none(name)
        self.wait_for_focus()

    def choose_file(self, title, path):
        dialog = self.dialog(title)
        # Typing would race with the entry's completion.
        set_clipboard(str(path))
        press("ctrl+l ctrl+a ctrl+v")
        wait(lambda: [widget for widget, _ in dialog.walk(LISTS)
                      if widget.has(EDITABLE) and widget.text() == str(path)], wanted=path)
        press("Return")
        self.wait_for_focus()

    def go_to_line(self, number):
        press("ctrl+i " + " ".join(str(number)) + " Return")


def to_pattern(name):
    return ".*".join(map(re.escape, name.split("*")))
