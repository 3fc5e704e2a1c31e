# SPDX-License-Identifier: LGPL-2.1-or-later
"""Wrong arguments, and the three other places that must list what --help lists."""

import re
import shlex
from pathlib import Path

from harness import PROGRAM, Case, main

ROOT = Path(__file__).resolve().parents[2]
MANUAL = ROOT / "data/cli/listdiff-cli.1"
COMPLETION = ROOT / "data/cli/listdiff-cli.bash"
GUIDE = ROOT / "docs/command-line.md"


def find_flags(text):
    return set(re.findall(r"(?<![\w-])(?:--[a-z][a-z-]+|-[A-Za-z]\b)", text))


class Arguments(Case):
    def test_mistakes_are_named(self):
        for arguments, word in (("", "Two files"), ("a", "Two files"), ("a b c", "“c”"),
                                ("--frobnicate a b", "--frobnicate"), ("-iY a b", "-Y"),
                                ("--co=x a b", "--color, --count-line-endings"),
                                ("--colour a b", "unknown"), ("a b -U", "needs a value"),
                                ("-U-1 a b", "“-1”"), ("--brief=1 a b", "takes no value"),
                                ("--format=xml a b", "json"), ("--algorithm=x a b", "patience"),
                                ("--color=red a b", "never"), ("-W0 a b", "width"),
                                ("-La -Lb -Lc a b", "twice"),
                                ("--strip-trailing-cr --count-line-endings a b", "contradict")):
            self.assert_trouble(self.cli(*arguments.split(), status=2), word, "--help")

    def test_messages_hold_no_controls(self):
        for arguments in (["--\033[2J"], ["\033[2J", "b"], ["--format=\033[2J"]):
            self.assertNotIn(b"\033", self.cli(*arguments, status=2).stderr)

    def test_flags_may_follow_names_and_names_may_look_like_flags(self):
        self.write("a", "x\n")
        self.write("-i", "X\n")
        self.cli("a", "./-i", "-i", status=0)
        self.cli("--", "a", "-i")

    def test_version(self):
        self.assertRegex(self.cli("--version", status=0).stdout, rb"^listdiff-cli \d+\.\d+\.\d+\n$")

    def test_it_links_no_toolkit(self):
        libraries = self.spawn(["ldd", PROGRAM]).stdout
        self.assertIn(b"libglib", libraries)
        self.assertNotRegex(libraries, b"libgtk|libadwaita|libpango|libX11")


class Manuals(Case):
    def setUp(self):
        super().setUp()
        self.help = self.cli("--help", status=0).stdout.decode()
        self.flags = find_flags(" ".join(re.findall(r"^ +(-.*?)  ", self.help, re.M)))
        self.formats = re.search("^Formats: (.*)", self.help, re.M)[1].split()
        self.algorithms = re.search("^Algorithms: (.*)", self.help, re.M)[1].split()

    def complete(self, *words):
        script = (f"source {shlex.quote(str(COMPLETION))};"
                  f"COMP_WORDS=(listdiff-cli {shlex.join(words)}); COMP_CWORD={len(words)};"
                  '_listdiff_cli; echo "${COMPREPLY[@]}"')
        return self.shell(script).stdout.decode().split()

    def test_help_fits_a_terminal(self):
        self.assertLessEqual(max(map(len, self.help.splitlines())), 80)

    def test_manual_page(self):
        source = MANUAL.read_text().replace("\\-", "-")
        self.assertEqual(find_flags(" ".join(re.findall(r"^\.T[PQ]\n(.*)", source, re.M))),
                         self.flags)
        for name in self.formats + self.algorithms:
            self.assertRegex(source, rf"\n\.BR? {name}\b")

    def test_guide(self):
        source = GUIDE.read_text()
        self.assertEqual(find_flags(" ".join(re.findall(r"^\| (`-.*?) \|", source, re.M))),
                         self.flags)
        for name in self.formats + self.algorithms:
            self.assertIn(f"`{name}`", source)

    def test_completion(self):
        self.assertEqual(self.complete("--format", "="), self.formats)
        self.assertEqual(self.complete("--algorithm", ""), self.algorithms)
        self.assertEqual(self.complete("--color", "=", "al"), ["always"])
        self.assertEqual(self.complete("--color", "al"), [])

    def test_completed_encodings_are_known(self):
        encodings = self.complete("--encoding", "=")
        self.assertIn("UTF-16LE", encodings)
        for encoding in encodings:
            self.cli("--encoding", encoding, "/dev/null", "/dev/null", status=0)


if __name__ == "__main__":
    main()
