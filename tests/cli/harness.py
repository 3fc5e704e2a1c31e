# SPDX-License-Identifier: LGPL-2.1-or-later
"""Runs the real listdiff-cli in a scratch folder, and reports test cases as TAP."""

import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.environ["LISTDIFF_CLI"]
TIMEOUT = 60

# The user's own settings must reach neither the program nor the tools that judge its patches.
ENVIRONMENT = {name: value for name, value in os.environ.items()
               if name not in ("NO_COLOR", "POSIXLY_CORRECT", "LANGUAGE")
               and not name.startswith("GIT_")}
ENVIRONMENT |= {"TERM": "xterm", "GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}


def encode(content):
    return content.encode() if isinstance(content, str) else content


def lines(items):
    """One line for each item, or for each word of a string."""
    return "".join(f"{item}\n" for item in (items.split() if isinstance(items, str) else items))


def spans(report):
    return [(c["old_start"], c["removed"], c["new_start"], c["added"]) for c in report["changes"]]


def notices(report):
    return {notice["kind"]: notice["message"] for notice in report["notices"]}


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(encode(content))
        return path

    def spawn(self, command, env=None, **options):
        defaults = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "cwd": self.folder}
        if "input" not in options:
            defaults["stdin"] = subprocess.DEVNULL
        fence = {"GIT_CEILING_DIRECTORIES": str(self.folder)}
        return subprocess.run(command, env=ENVIRONMENT | fence | (env or {}), timeout=TIMEOUT,
                              **(defaults | options))

    def cli(self, *arguments, status=1, **options):
        result = self.spawn([PROGRAM, *arguments], **options)
        self.assertEqual(result.returncode, status, result.stderr)
        # A sanitizer's report ends the program with 1, which is also the status of a difference.
        for line in result.stderr.splitlines():
            self.assertTrue(line.startswith(b"listdiff-cli: "), result.stderr)
        return result

    def shell(self, script):
        """Runs bash, in which "$0" is the program."""
        return self.spawn(["bash", "-c", script, PROGRAM])

    def compare(self, old, new, *flags, **options):
        self.write("old", old)
        self.write("new", new)
        return self.cli(*flags, "old", "new", **options)

    def text(self, old, new, *flags, **options):
        return self.compare(old, new, *flags, **options).stdout.decode()

    def report(self, old, new, *flags, **options):
        return json.loads(self.text(old, new, "--format=json", *flags, **options))

    def assert_trouble(self, result, *words):
        self.assertEqual(result.returncode, 2, result.stderr)
        self.assertFalse(result.stdout)
        for word in words:
            self.assertIn(word, result.stderr.decode())


def main():
    suite = unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"])
    tests = [test for group in suite for test in group]
    failed = False

    print(f"1..{len(tests)}")
    for number, test in enumerate(tests, 1):
        result = unittest.TestResult()
        test.run(result)
        for case, trace in result.errors + result.failures:
            print(case, trace, sep="\n", file=sys.stderr)
        verdict = "ok" if result.wasSuccessful() else "not ok"
        skip = f" # SKIP {result.skipped[0][1]}" if result.skipped else ""
        print(f"{verdict} {number} {test.id().removeprefix('__main__.')}{skip}", flush=True)
        failed |= not result.wasSuccessful()
    sys.exit(failed)
