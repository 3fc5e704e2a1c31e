# SPDX-License-Identifier: LGPL-2.1-or-later
"""The keyboard, mouse, clipboard and window manager of the display that build-aux/headless gives."""

import contextlib
import subprocess
import tempfile

from harness import TIMEOUT, encode

# No bindings: they would take keys that the app needs, and hold clicks back so that keys overtake them.
OPENBOX_SETTINGS = '<openbox_config xmlns="http://openbox.org/3.4/rc"><keyboard/><mouse/></openbox_config>'

offers = []


def xdotool(*arguments):
    return subprocess.run(["xdotool", *map(str, arguments)], check=True, timeout=TIMEOUT, text=True,
                          stdout=subprocess.PIPE).stdout.strip()


def get_active_window():
    """Empty while the focus passes from one window to another."""
    return subprocess.run(["xdotool", "getactivewindow"], capture_output=True, text=True,
                          timeout=TIMEOUT).stdout.strip()


def press(keys):
    """Presses keys such as "alt+Down ctrl+s" with no pause between them."""
    xdotool("key", "--delay", 0, *keys.split())


def type_text(text):
    xdotool("type", "--delay", 0, "--", text)


def click(point, times=1, button=1):
    xdotool("mousemove", *point, "click", "--repeat", times, "--delay", 0, button)


def drag(start, end):
    xdotool("mousemove", *start, "mousedown", 1, "mousemove", *end, "mouseup", 1)


def read_clipboard(form="text/plain;charset=utf-8"):
    return subprocess.run(["xclip", "-selection", "clipboard", "-out", "-target", form],
                          capture_output=True, timeout=TIMEOUT).stdout


def offer_clipboard(text):
    withdraw_clipboard()
    with tempfile.TemporaryFile() as source:
        source.write(encode(text))
        source.seek(0)
        offers.append(subprocess.Popen(["xclip", "-selection", "clipboard", "-quiet"], stdin=source,
                                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL))


def withdraw_clipboard():
    while offers:
        with offers.pop() as xclip:
            xclip.kill()


@contextlib.contextmanager
def window_manager():
    with tempfile.NamedTemporaryFile("w") as settings:
        print(OPENBOX_SETTINGS, file=settings, flush=True)
        with subprocess.Popen(["openbox", "--config-file", settings.name, "--startup", "echo ready"],
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as openbox:
            try:
                if b"ready\n" not in openbox.stdout:
                    raise RuntimeError("Openbox did not start")
                yield
            finally:
                openbox.kill()
