# SPDX-License-Identifier: LGPL-2.1-or-later
"""The manual pages and the bash completion, held against what the programs say of themselves."""

import re
import unittest

from project import BUILD, SOURCE, VERSION, needs, run

ALGORITHMS = "auto myers lcs hunt easy iterative simple patience histogram".split()


def long_options(text):
    """Without --help-all and its like, which GLib adds."""
    return {option for option in re.findall(r"--[a-z][a-z-]*", text) if not option.startswith("--help-")}


class Program:
    def options(self):
        lines = run(self.program, "--help").splitlines()
        # Only the column of options counts; a description may speak of another program's.
        column = [line.strip().split("  ")[0] for line in lines if re.match(r" {1,8}-", line)]
        return long_options(" ".join(column))

    def complete(self, *words):
        script = """
            source "$1"
            COMP_WORDS=("${@:2}")
            COMP_CWORD=$(($# - 2))
            [[ $(complete -p "$2") =~ -F\\ ([^ ]+) ]] && "${BASH_REMATCH[1]}"
            echo "${COMPREPLY[*]}"
        """
        return run("bash", "-c", script, "bash", self.completion, self.program.name, *words).split()

    def test_version(self):
        self.assertIn(VERSION, run(self.program, "--version"))

    @needs("groff")
    def test_page_formats_without_warnings(self):
        self.assertIn("SYNOPSIS", run("groff", "-man", "-t", "-k", "-ww", "-Tutf8", "-P-cbou", self.page))

    def test_page_has_every_option(self):
        described = long_options(self.page.read_text().replace("\\-", "-"))
        self.assertEqual(self.options() - described, set())

    def test_completes_exactly_the_options(self):
        self.assertEqual(long_options(" ".join(self.complete("--"))), self.options())

    def test_completes_algorithms(self):
        self.assertEqual(self.complete("--algorithm", "="), ALGORITHMS)
        self.assertEqual(self.complete("--algorithm", "=", "h"), ["hunt", "histogram"])
        self.assertEqual(self.complete("--algorithm", "p"), ["patience"])

    def test_leaves_file_names_to_bash(self):
        self.assertEqual(self.complete("a"), [])


class Window(Program, unittest.TestCase):
    program = BUILD / "src/app/listdiff"
    page = SOURCE / "data/listdiff.1"
    completion = SOURCE / "data/listdiff.bash"


class CommandLine(Program, unittest.TestCase):
    program = BUILD / "src/cli/listdiff-cli"
    page = SOURCE / "data/cli/listdiff-cli.1"
    completion = SOURCE / "data/cli/listdiff-cli.bash"


if __name__ == "__main__":
    unittest.main(verbosity=2)
