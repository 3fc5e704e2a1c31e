# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where the output goes: terminals, pipes that close or fill, and disks that do."""

import os
import pty
import subprocess
import termios

from harness import ENVIRONMENT, PROGRAM, TIMEOUT, Case, lines, main

FORMATS = ("unified", "json", "html", "columns", "script")


class Terminal(Case):
    def on_terminal(self, new, *flags, **environment):
        ours, theirs = pty.openpty()
        termios.tcsetwinsize(theirs, (24, 40))
        self.compare("one two\n", new, *flags, stdout=theirs, env=environment)
        os.write(theirs, b"<end>")
        shown = b""
        while not shown.endswith(b"<end>"):
            shown += os.read(ours, 4096)
        os.close(theirs)
        os.close(ours)
        return shown.decode().removesuffix("<end>")

    def test_when_there_is_colour(self):
        for flags, environment, coloured in (([], {}, True),
                                             (["--color"], {"NO_COLOR": ""}, True),
                                             ([], {"NO_COLOR": "1"}, False),
                                             ([], {"TERM": "dumb"}, False),
                                             (["--color=never"], {}, False),
                                             (["--color=always"], {"NO_COLOR": "1"}, True)):
            shown = self.on_terminal("one three\n", *flags, **environment)
            self.assertEqual("\033" in shown, coloured, (flags, environment))
        self.assertNotIn("\033", self.text("a\n", "b\n", "--color"))

    def test_controls_are_escaped_without_colour_too(self):
        self.assertNotIn("\033", self.on_terminal("\033[2J cleared\n", "--color=never"))

    def test_columns_fit_the_terminal(self):
        shown = self.on_terminal("x" * 100, "--format=columns", NO_COLOR="1")
        self.assertEqual(max(map(len, shown.splitlines())), 40)


class Failures(Case):
    def setUp(self):
        super().setUp()
        self.write("long", lines(range(50000)))

    def test_a_closed_pipe_ends_quietly(self):
        for name in FORMATS:
            result = self.shell(f'"$0" --format={name} /dev/null long | head -c1 >/dev/null;'
                                'exit "${PIPESTATUS[0]}"')
            self.assertEqual((result.returncode, result.stderr), (1, b""), name)

    def test_a_full_disk_is_trouble(self):
        with open("/dev/full", "wb") as full:
            for flag in [f"--format={name}" for name in FORMATS] + ["-q", "--help"]:
                result = self.cli(flag, "/dev/null", "long", stdout=full, status=2)
                self.assert_trouble(result, "No space left")

    def test_a_file_size_limit_is_trouble(self):
        self.assert_trouble(self.shell('ulimit -f 8; "$0" /dev/null long >out'), "too large")

    def test_closed_streams_are_trouble(self):
        self.assert_trouble(self.shell('"$0" /dev/null long >&-'), "write")
        self.assert_trouble(self.shell('"$0" long - <&-'), "Bad file descriptor")

    def test_a_non_blocking_pipe_gets_everything(self):
        ours, theirs = os.pipe()
        os.set_blocking(theirs, False)
        with subprocess.Popen([PROGRAM, "/dev/null", "long"], stdout=theirs, cwd=self.folder,
                              env=ENVIRONMENT) as process, open(ours, "rb", 0) as pipe:
            os.close(theirs)
            received = b"".join(iter(lambda: pipe.read(512), b""))
            self.assertEqual(process.wait(TIMEOUT), 1)
        self.assertEqual(received, self.cli("/dev/null", "long").stdout)


if __name__ == "__main__":
    main()
