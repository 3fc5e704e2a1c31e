# SPDX-License-Identifier: LGPL-2.1-or-later
"""Starts the real listdiff in a scratch folder. Each run must end with status 0 and in silence."""

import contextlib
import os
import signal
import subprocess
import sys
import tempfile

import harness
from accessible import Gone
from app import App, expect
from desktop import press, window_manager, withdraw_clipboard, xdotool

PROGRAM = os.environ["LISTDIFF"]

# Two clicks on one spot are a double click however busy the machine is.
GTK_SETTINGS = """[Settings]
gtk-double-click-time=600000
gtk-enable-animations=false
gtk-cursor-blink=false
gtk-recent-files-enabled=false
"""


def toolkit_leaks(test):
    """Turns off ASan's search for leaks, and only that, for one test.

    GTK 4.8 leaks in its file chooser and whenever it reads from another program on X11, and GLib when
    it has seen very many types. Their stacks lack frame pointers, so suppressions cannot name them.
    """
    test.environment = {"LSAN_OPTIONS": "detect_leaks=0"}
    return test


class Case(harness.Case):
    def run(self, result=None):
        self.result = result
        return super().run(result)

    def setUp(self):
        super().setUp()
        self.write("home/gtk-4.0/settings.ini", GTK_SETTINGS)
        self.configure()
        self.addCleanup(withdraw_clipboard)
        # A pointer that rests on the window would bring up tooltips.
        xdotool("mousemove", 0, 0)

    def configure(self, **settings):
        settings = {"window_width": 800, "window_height": 480} | settings
        self.write("home/glib-2.0/settings/keyfile", "[org/example/ListDiff]\n" + "".join(
            f"{key.replace('_', '-')}={value}\n" for key, value in settings.items()))

    def start(self, *command, stdin=subprocess.DEVNULL):
        home = str(self.folder / "home")
        environment = harness.ENVIRONMENT | {
            "XDG_CONFIG_HOME": home, "XDG_DATA_HOME": home, "XDG_STATE_HOME": home,
            "GSETTINGS_BACKEND": "keyfile", "GTK_A11Y": "atspi"}
        environment |= getattr(getattr(self, self._testMethodName), "environment", {})
        output = self.enterContext(tempfile.TemporaryFile())
        process = subprocess.Popen(command, cwd=self.folder, env=environment, stdin=stdin,
                                   stdout=output, stderr=output, start_new_session=True)
        self.addCleanup(self.finish, process, output)
        app = App(process)
        self.addCleanup(self.close, app)
        return app

    def launch(self, *arguments, **options):
        return self.start(PROGRAM, *arguments, **options)

    def open(self, old, new, *flags):
        """Compares two files named "old" and "new", and waits for the result."""
        self.write("old", old)
        self.write("new", new)
        app = self.launch(*flags, "old", "new")
        expect(lambda: app.status() is not None, True)
        return app

    def expect_file(self, name, content):
        path = self.folder / name
        expect(lambda: path.exists() and path.read_bytes(), harness.encode(content))

    def close(self, app):
        if app.process.poll() is not None:
            return
        if not self.result.wasSuccessful():
            with contextlib.suppress(Gone):
                print("On screen:", app.describe(), file=sys.stderr)
            return
        xdotool("windowactivate", app.x_window)
        app.wait_for_focus()
        press("ctrl+w")
        self.expect_exit(app)

    def expect_exit(self, app):
        self.assertEqual(app.process.wait(harness.TIMEOUT), 0)

    def finish(self, process, output):
        ended = process.poll() is not None
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
        output.seek(0)
        if said := output.read().decode(errors="replace"):
            self.fail("The program said:\n" + said)
        self.assertFalse(ended and process.returncode, "its exit status")


def main():
    with window_manager():
        harness.main()
