# SPDX-License-Identifier: LGPL-2.1-or-later
"""po/ against the messages that the sources hold today."""

import os
import unittest

from project import SOURCE, run

EXTRACT = SOURCE / "build-aux/extract-messages"
TRANSLATIONS = sorted((SOURCE / "po").glob("*.po"))


def entries(name):
    lines = (SOURCE / "po" / name).read_text().splitlines()
    return [line for line in lines if line and not line.startswith("#")]


class Translations(unittest.TestCase):
    maxDiff = None

    def test_potfiles_is_complete(self):
        mend = "Run: build-aux/extract-messages --list > po/POTFILES"
        self.assertEqual(entries("POTFILES"), run(EXTRACT, "--list").splitlines(), mend)

    def test_linguas_names_every_translation(self):
        self.assertIn("de", entries("LINGUAS"))
        self.assertEqual(entries("LINGUAS"), [path.stem for path in TRANSLATIONS])

    def test_every_message_is_translated(self):
        template = run(EXTRACT)
        for path in TRANSLATIONS:
            with self.subTest(path.name):
                run("msgcmp", "--no-fuzzy-matching", path, "-", stdin=template)

    def test_formats_and_plurals_match(self):
        template = run(EXTRACT)
        for path in TRANSLATIONS:
            with self.subTest(path.name):
                # msgfmt checks only what is flagged as a format, so the flags come from the sources.
                merged = run("msgmerge", "--quiet", "--no-fuzzy-matching", path, "-", stdin=template)
                self.assertNotIn("#, fuzzy", merged)
                self.assertNotIn('msgstr[1] ""\n\n', merged + "\n")
                run("msgfmt", "--check", "--output-file", os.devnull, "-", stdin=merged)


if __name__ == "__main__":
    unittest.main(verbosity=2)
