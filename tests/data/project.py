# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where the project's files are, and how to run a validator on them."""

import os
import shutil
import subprocess
import unittest
from pathlib import Path

APP_ID = "org.example.ListDiff"
BUILD = Path(os.environ["BUILD_ROOT"])
SOURCE = Path(os.environ["SOURCE_ROOT"])
VERSION = os.environ["PROJECT_VERSION"]


def needs(program):
    return unittest.skipUnless(shutil.which(program), f"{program} is not installed")


def run(*command, stdin=None):
    """The output of a command that must succeed with nothing on standard error."""
    result = subprocess.run(command, input=stdin, capture_output=True, text=True, check=False)
    if result.returncode != 0 or result.stderr:
        raise AssertionError(f"{command[0]} ended with {result.returncode}:\n{result.stdout}{result.stderr}")
    return result.stdout
