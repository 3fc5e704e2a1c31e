# SPDX-License-Identifier: LGPL-2.1-or-later
"""Uses the installed Flatpak with real key presses. build-aux/flatpak runs this; the test suite does not.

What a window holds shows in what it saves: each case merges the one change and reads the file.
"""

import json
import os
import re
import signal
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

APP_ID = "org.example.ListDiff"
SOURCE = Path(__file__).parents[2]
MANUAL = (SOURCE / "docs/flatpak.md").read_text()
RUN = ["flatpak", "run", "--env=GSETTINGS_BACKEND=memory"]
# The portal names a file by the session's runtime folder, which on a desktop is the sandbox's too.
# This session has a temporary one, so the sandbox gets a link of that name.
WITH_PORTAL = ["--command=sh", APP_ID, "-c",
               'mkdir -p "$0" && ln -s /run/flatpak/doc "$0" && exec listdiff "$@"',
               os.environ["XDG_RUNTIME_DIR"]]
CLI = ["--command=listdiff-cli", APP_ID]
OLD, NEW, LATER = (f"one\n{word}\nthree\n" for word in ("old", "new", "later"))


def output(*command, cwd=None, timeout=60):
    return subprocess.check_output(command, cwd=cwd, timeout=timeout, text=True)


def focus(title):
    window = output("xdotool", "search", "--sync", "--onlyvisible", "--name", title).split()[0]
    output("xdotool", "windowactivate", "--sync", window)


def press(*keys):
    output("xdotool", "key", "--delay=400", *keys)


class Flatpak(unittest.TestCase):
    def setUp(self):
        # Not in /tmp, which has a permission of its own.
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory(dir=Path.home())))
        self.old, self.new = self.folder / "old.txt", self.folder / "new é.txt"
        self.old.write_text(OLD)
        self.new.write_text(NEW)

    def start(self, *command):
        process = subprocess.Popen(command, cwd=self.folder, start_new_session=True)
        self.addCleanup(process.wait)
        self.addCleanup(lambda: process.poll() is None and os.killpg(process.pid, signal.SIGKILL))
        return process

    def revoke(self):
        """With an override, since the portal does not see the options of flatpak run."""
        override = Path(os.environ["FLATPAK_USER_DIR"], "overrides", APP_ID)
        if override.exists():
            self.addCleanup(override.write_bytes, override.read_bytes())
        else:
            self.addCleanup(override.unlink)
        output("flatpak", "override", "--user", *re.findall(r"--nofilesystem=\S+", MANUAL), APP_ID)

    def take_old_side(self, expected):
        """Merges and saves until the file has that text, since the window may still be reading."""
        focus("txt")
        deadline = time.monotonic() + 20
        while self.new.read_text() != expected and time.monotonic() < deadline:
            press("alt+Down", "alt+Right", "ctrl+s")
        self.assertEqual(self.new.read_text(), expected)

    def save_and_reload(self):
        self.take_old_side(OLD)
        # As an editor saves.
        (self.folder / "draft").write_text(LATER)
        (self.folder / "draft").rename(self.old)
        self.take_old_side(LATER)
        self.assertEqual(set(self.folder.iterdir()), {self.old, self.new})

    def close(self, process, key="ctrl+w"):
        self.assertIsNone(process.poll())
        time.sleep(1)
        press(key)
        self.assertEqual(process.wait(20), 0)

    def choose(self, title, path):
        press("ctrl+o")
        focus(title)
        time.sleep(1)
        press("ctrl+l")
        output("xdotool", "type", path)
        time.sleep(1)
        press("Return")

    def test_command_line(self):
        result = subprocess.run([*RUN, *CLI, self.old.name, self.new.name], cwd=self.folder,
                                stdout=subprocess.PIPE, text=True, check=False)
        self.assertEqual(result.returncode, 1)
        self.assertIn("\n one\n-old\n+new\n three\n", result.stdout)

    def test_has_no_network(self):
        routes = output(*RUN, "--command=cat", APP_ID, "/proc/net/route")
        self.assertEqual(routes.splitlines()[1:], [])

    def test_save_and_live_reload(self):
        process = self.start(*RUN, APP_ID, self.old.name, self.new.name)
        self.save_and_reload()
        self.close(process)

    def test_git_difftool(self):
        self.new.write_text(OLD)
        for command in ["init", "--quiet"], ["add", self.new]:
            output("git", *command, cwd=self.folder)
        self.new.write_text(NEW)
        tool = re.search(r"difftool\.listdiff\.cmd 'flatpak run (.*)'", MANUAL)[1]
        process = self.start("git", "-c", f"difftool.listdiff.cmd={' '.join(RUN)} {tool}",
                             "difftool", "--no-prompt", "--tool=listdiff")
        self.take_old_side(OLD)
        self.close(process)

    def test_module_for_other_apps(self):
        module = json.loads(re.search(r"```json\n(.*?)```", MANUAL, re.DOTALL)[1])
        manifest = json.loads((SOURCE / f"{APP_ID}.json").read_text())
        manifest.update(id="org.example.Examples", command="process-list", modules=[module, {
            "name": "examples",
            "buildsystem": "simple",
            "build-commands": ["install -D fruit.py /app/bin/fruit",
                               "cc -o /app/bin/process-list process-list.c"
                               " $(pkg-config --cflags --libs listdiff-1)"],
            "sources": [{"type": "dir", "path": "listdiff/docs/examples"}],
        }])
        (self.folder / "examples.json").write_text(json.dumps(manifest))
        output("git", "clone", "--quiet", SOURCE, self.folder / "listdiff")
        output("flatpak-builder", "--disable-rofiles-fuse", "app", "examples.json", cwd=self.folder,
               timeout=900)

        for program in "process-list", "fruit":
            process = self.start("flatpak-builder", "--run", "--env=GSK_RENDERER=cairo",
                                 "app", "examples.json", program)
            focus("^Processes$| is in row ")
            self.close(process, "alt+F4")

    def test_revoked_hides_the_files(self):
        self.revoke()
        result = subprocess.run([*RUN, *CLI, self.old, self.new], capture_output=True, check=False)
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"old.txt", result.stderr)

    def test_revoked_file_chooser(self):
        self.revoke()
        process = self.start(*RUN, *WITH_PORTAL)
        focus("^List Diff$")
        time.sleep(1)
        self.choose("Choose the Old File", self.old)
        focus("List Diff|txt")
        self.choose("Choose the New File", self.new)
        self.save_and_reload()
        self.close(process)

    def test_revoked_file_forwarding(self):
        self.revoke()
        process = self.start(*RUN, "--file-forwarding", *WITH_PORTAL, "@@", self.old, self.new, "@@")
        self.save_and_reload()
        self.close(process)


if __name__ == "__main__":
    with subprocess.Popen(["openbox"], stdout=sys.stderr) as manager:
        try:
            unittest.main(testRunner=unittest.TextTestRunner(sys.stdout, verbosity=2))
        finally:
            manager.terminate()
