# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the parts share: the order of the runs, the median, and the table."""

import contextlib
import os
import signal
import statistics
import subprocess
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

Command = Sequence[str | Path]

# After two runs this long, more are not worth the wait. One alone may be a stall of the machine.
LONG_RUN_SECONDS = 10


class Failed(Exception):
    """A program gave no result to measure."""


@dataclass
class Result:
    seconds: float
    kilobytes: int
    changed_lines: int | None = None


@contextlib.contextmanager
def started(command: Command, **options: Any) -> Iterator[subprocess.Popen[bytes]]:
    """A process that does not outlive the block, and neither do its children."""
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, start_new_session=True, **options)
    try:
        yield process
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def in_turn(names: Sequence[str], run: Callable[[str], Result], rounds: int) -> dict[str, Result | Failed]:
    """Each program's median time and highest peak. They alternate, so that noise hits all alike."""
    runs: dict[str, list[Result]] = {name: [] for name in names}
    failures: dict[str, Failed] = {}
    for _ in range(rounds):
        for name, results in runs.items():
            if name in failures or sum(result.seconds > LONG_RUN_SECONDS for result in results) >= 2:
                continue
            try:
                results.append(run(name))
            except Failed as failure:
                failures[name] = failure

    return {name: failures.get(name) or summary(results) for name, results in runs.items()}


def summary(results: list[Result]) -> Result:
    return replace(results[0], seconds=statistics.median(result.seconds for result in results),
                   kilobytes=max(result.kilobytes for result in results))


def print_row(*cells: str) -> None:
    widths = [-10, -20, 10, 7, 9, 7, 13]
    print("| " + " | ".join(cell.rjust(width) if width > 0 else cell.ljust(-width)
                            for cell, width in zip(cells, widths)) + " |", flush=True)


def print_heading(title: str, *more_columns: str) -> None:
    print(f"\n{title}\n")
    print_row("Pair", "Program", "Time", "Ratio", "Memory", "Ratio", *more_columns)
    print_row("---", "---", *["--:"] * (4 + len(more_columns)))


def print_results(pair: str, results: dict[str, Result | Failed]) -> None:
    """The ratios are to the first result."""
    base = next(iter(results.values()))
    for name, result in results.items():
        if isinstance(result, Failed):
            print_row(pair, name, str(result))
            continue
        time_ratio = memory_ratio = ""
        if isinstance(base, Result):
            time_ratio = f"{result.seconds / base.seconds:.2f}"
            memory_ratio = f"{result.kilobytes / base.kilobytes:.2f}"
        changed = [] if result.changed_lines is None else [f"{result.changed_lines:,}"]
        print_row(pair, name, f"{result.seconds * 1000:,.0f} ms", time_ratio,
                  f"{result.kilobytes / 1024:,.1f} MB", memory_ratio, *changed)
