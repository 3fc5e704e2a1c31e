# SPDX-License-Identifier: LGPL-2.1-or-later
"""Measures a program that prints a diff, from its start to its exit."""

import os
import select
import tempfile
import time

from measure import Command, Failed, Result, started

# Whoever runs the benchmark may have configured another algorithm or a pager.
ENVIRONMENT = {**os.environ, "GIT_CONFIG_GLOBAL": os.devnull, "GIT_CONFIG_NOSYSTEM": "1"}


def count_changed_lines(output: bytes) -> int:
    """Of a unified diff, or of a program that prints only the number."""
    if output.strip().isdigit():
        return int(output)
    _, found, hunks = output.partition(b"\n@@ ")
    if not found:
        raise Failed("printed no diff")
    return hunks.count(b"\n+") + hunks.count(b"\n-")


def measure(command: Command, timeout: float) -> Result:
    with tempfile.TemporaryFile() as output, tempfile.NamedTemporaryFile() as peak:
        # A child's peak starts at its parent's size, so a small program has to be the parent.
        timed: Command = ["time", "--quiet", "--format=%M", "--output", peak.name, *command]
        start = time.perf_counter()
        with started(timed, stdout=output, env=ENVIRONMENT) as process:
            # Popen.wait() with a timeout sleeps in steps of up to 50 ms.
            with open(os.pidfd_open(process.pid), "rb") as exited:
                if not select.select([exited], [], [], timeout)[0]:
                    raise Failed(f"over {timeout:g} s")
            seconds = time.perf_counter() - start
            if process.wait() not in (0, 1):
                raise Failed(f"exit status {process.returncode}")
        output.seek(0)
        return Result(seconds, int(peak.read()), count_changed_lines(output.read()))
