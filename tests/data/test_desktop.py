# SPDX-License-Identifier: LGPL-2.1-or-later
"""The desktop file, the metainfo, the settings schema, the icons and the Flatpak manifest."""

import configparser
import json
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

from project import APP_ID, BUILD, SOURCE, VERSION, needs, run

DESKTOP = BUILD / f"data/{APP_ID}.desktop"
METAINFO = BUILD / f"data/{APP_ID}.metainfo.xml"
SCHEMA = SOURCE / f"data/{APP_ID}.gschema.xml"
ICON = SOURCE / f"data/icons/{APP_ID}.svg"
SYMBOLIC_ICON = SOURCE / f"data/icons/{APP_ID}-symbolic.svg"


class DesktopFile(unittest.TestCase):
    @needs("desktop-file-validate")
    def test_valid(self):
        self.assertEqual(run("desktop-file-validate", "--no-hints", DESKTOP), "")

    def test_opens_several_files_with_our_icon(self):
        parser = configparser.ConfigParser(interpolation=None)
        parser.read(DESKTOP, encoding="utf-8")
        self.assertEqual(parser["Desktop Entry"]["Exec"], "listdiff %F")
        self.assertEqual(parser["Desktop Entry"]["Icon"], ICON.stem)


class Metainfo(unittest.TestCase):
    @needs("appstreamcli")
    def test_valid(self):
        run("appstreamcli", "validate", "--no-net", METAINFO)

    def test_agrees_with_the_project(self):
        component = ElementTree.parse(METAINFO)
        self.assertEqual(component.findtext("id"), APP_ID)
        self.assertEqual(component.findtext("launchable"), DESKTOP.name)
        self.assertEqual(component.find("releases/release").get("version"), VERSION)


class Schema(unittest.TestCase):
    def test_valid(self):
        run("glib-compile-schemas", "--strict", "--dry-run", SCHEMA.parent)

    def test_is_named_after_the_app(self):
        schema = ElementTree.parse(SCHEMA).find(f"schema[@id='{APP_ID}']")
        self.assertEqual(schema.get("path"), "/org/example/ListDiff/")


class Icons(unittest.TestCase):
    def test_sizes(self):
        self.assertEqual(ElementTree.parse(ICON).getroot().get("viewBox"), "0 0 128 128")
        self.assertEqual(ElementTree.parse(SYMBOLIC_ICON).getroot().get("viewBox"), "0 0 16 16")

    def test_symbolic_has_no_strokes(self):
        # GTK recolours fills only, so a stroke would stay dark on a dark background.
        for element in ElementTree.parse(SYMBOLIC_ICON).iter():
            self.assertNotIn("stroke", str(element.attrib))

    @needs("rsvg-convert")
    def test_render(self):
        for icon in ICON, SYMBOLIC_ICON:
            with self.subTest(icon.name), tempfile.TemporaryDirectory() as folder:
                image = Path(folder, "icon.png")
                run("rsvg-convert", "--output", image, icon)
                self.assertEqual(image.read_bytes()[:4], b"\x89PNG")


class Manifest(unittest.TestCase):
    def test_every_permission_has_its_reason_in_the_manual(self):
        permissions = json.loads((SOURCE / f"{APP_ID}.json").read_text())["finish-args"]
        manual = (SOURCE / "docs/flatpak.md").read_text()
        self.assertNotIn("--share=network", permissions)
        self.assertEqual([p for p in permissions if f"`{p}`" not in manual], [])


if __name__ == "__main__":
    unittest.main(verbosity=2)
