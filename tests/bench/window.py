# SPDX-License-Identifier: LGPL-2.1-or-later
"""Measures a program with a window, from its launch until it stops computing.

No program is asked when it is done, so that all are judged alike: the time is that of the last
moment at which it was busy, once its window is up and it has stayed quiet. A screenshot is kept,
to check that it then showed the comparison.
"""

import contextlib
import re
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from measure import Command, Failed, Result, started

SAMPLE_SECONDS = 0.02
# Of one core. A blinking cursor or a fading scrollbar stays below it.
BUSY_SHARE = 0.5
# Longer than the pauses that the programs make between their stages.
QUIET_SECONDS = 1.5


def family(pid: int) -> Iterator[Path]:
    process = Path(f"/proc/{pid}")
    yield process
    for children in process.glob("task/*/children"):
        for child in children.read_text().split():
            yield from family(int(child))


class Watch:
    """Follows a process and its children, any of which may end between two reads."""

    def __init__(self, pid: int) -> None:
        self.pid = pid
        self.nanoseconds: dict[Path, int] = {}
        # The largest process's alone: a sum would count the pages that a fork shares twice.
        self.kilobytes = 0

    def busy_seconds(self) -> float:
        """Spent running or waiting for a core since the last call."""
        before = sum(self.nanoseconds.values())
        with contextlib.suppress(FileNotFoundError, ProcessLookupError):
            for process in family(self.pid):
                for thread in process.glob("task/*/schedstat"):
                    self.nanoseconds[thread] = sum(map(int, thread.read_text().split()[:2]))
                if peak := re.search(r"VmHWM:\s*(\d+)", (process / "status").read_text()):
                    self.kilobytes = max(self.kilobytes, int(peak[1]))
        return (sum(self.nanoseconds.values()) - before) / 1e9


def has_window(pid: int) -> bool:
    command = ["xdotool", "search", "--all", "--onlyvisible", "--pid", str(pid), "--name", "."]
    return subprocess.run(command, capture_output=True, check=False).returncode == 0


def measure(command: Command, timeout: float, screenshot: Path) -> Result:
    log_path = screenshot.with_suffix(".log")
    start = sampled = busy = time.perf_counter()
    with log_path.open("wb") as log, started(command, stdout=log, stderr=log) as process:
        watch = Watch(process.pid)
        while sampled - busy < QUIET_SECONDS or not has_window(process.pid):
            time.sleep(SAMPLE_SECONDS)
            previous, sampled = sampled, time.perf_counter()
            if watch.busy_seconds() > BUSY_SHARE * (sampled - previous):
                busy = sampled
            if process.poll() is not None:
                raise Failed(f"exit status {process.returncode}; see {log_path}")
            if sampled - start > timeout:
                raise Failed(f"over {timeout:g} s")
        subprocess.run(["import", "-window", "root", screenshot], check=True)
        return Result(busy - start, watch.kilobytes)
