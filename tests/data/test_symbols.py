# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the library exports, against symbols.txt. Usage: test_symbols.py LIBRARY PUBLIC_HEADER..."""

import re
import sys
import unittest
from pathlib import Path

from project import SOURCE, needs, run

LIBRARY, *HEADERS = sys.argv[1:]
PINNED = set((SOURCE / "tests/data/symbols.txt").read_text().split())


class Symbols(unittest.TestCase):
    @needs("nm")
    def test_exports_exactly_the_pinned(self):
        table = run("nm", "--dynamic", "--defined-only", "--format=posix", LIBRARY)
        # A leading underscore marks the toolchain's own.
        self.assertEqual(set(re.findall(r"^[^_\s]\S*", table, re.MULTILINE)), PINNED)

    def test_headers_declare_exactly_the_pinned(self):
        code = "".join(Path(header).read_text() for header in HEADERS)
        self.assertEqual(set(re.findall(r"\b(ld_\w+) \(", code)), PINNED)

    @needs("objdump")
    def test_soname(self):
        self.assertRegex(run("objdump", "--private-headers", LIBRARY), r"SONAME +liblistdiff-1\.so\.0\n")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1], verbosity=2)
