# SPDX-License-Identifier: LGPL-2.1-or-later
"""Measures List Diff beside its peers. A ratio above 1 means slower or larger than the pair's first row."""

import argparse
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import process
import window
import workloads
from measure import Command, Failed, Result, in_turn, print_heading, print_results

DIFF_PAIRS = ["headers", "typescript", "words", "log", "shuffled", "repetitive"]
WINDOW_PAIRS = ["header", "typescript", "log", "minified"]
GIT_DIFF = ["git", "diff", "--no-index"]


class Bench:
    """Each part returns whether our own programs all gave a result."""

    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.build: Path = options.build
        self.inputs: Path = options.workloads or self.build / "workloads"
        self.cli = self.build / "src/cli/listdiff-cli"

    def pairs(self, names: list[str]) -> list[str]:
        return [name for name in names if not self.options.pair or name in self.options.pair]

    def with_peers(self, ours: dict[str, Command], peers: dict[str, Command]) -> dict[str, Command]:
        return ours if self.options.no_peers else ours | peers

    def command_line(self) -> bool:
        programs = self.with_peers({"listdiff-cli": [self.cli]}, {
            "diff -u": ["diff", "-u"],
            "git diff": GIT_DIFF,
            "git diff --histogram": [*GIT_DIFF, "--histogram"],
            **dict(self.options.peer),
        })
        print_heading("Command line: the whole process, writing to a file", "Changed lines")
        worked = True
        for name in self.pairs(DIFF_PAIRS):
            files = workloads.pair(self.inputs, name)
            results = in_turn(list(programs),
                              lambda key: process.measure([*programs[key], *files], self.options.timeout),
                              self.options.rounds or 7)
            print_results(name, results)
            worked &= isinstance(results["listdiff-cli"], Result)
        return worked

    def growth(self) -> bool:
        print_heading("Growth: listdiff-cli on ten times as many lines", "Changed lines")
        worked = True
        for name in self.pairs(DIFF_PAIRS):
            sizes = {"as it is": workloads.pair(self.inputs, name),
                     "ten times": workloads.pair(self.inputs, name, 10)}
            results = in_turn(list(sizes),
                              lambda key: process.measure([self.cli, *sizes[key]], self.options.timeout),
                              self.options.rounds or 3)
            print_results(name, {key + self.shortness(sizes[key], result): result
                                 for key, result in results.items()})
            worked &= all(isinstance(result, Result) for result in results.values())
        return worked

    def shortness(self, files: workloads.Pair, result: Result | Failed) -> str:
        if isinstance(result, Failed):
            return ""
        report = subprocess.run([self.cli, "--format=json", *files], stdout=subprocess.PIPE, check=False)
        return ", shortest" if re.search(rb'"minimal":\s*true', report.stdout) else ", past budget"

    def model(self) -> bool:
        print("\nModel: under a mapped GtkListView\n", flush=True)
        return subprocess.run([self.build / "tests/bench/bench-model"], check=False).returncode == 0

    def window(self) -> bool:
        programs = self.with_peers({"listdiff": [self.build / "src/app/listdiff"]},
                                   {"Meld": ["meld"], "KDiff3": ["kdiff3"]})
        screenshots = self.build / "bench-screenshots"
        screenshots.mkdir(exist_ok=True)
        print_heading(f"Window: from launch until it stops computing (screenshots in {screenshots})")
        worked = True
        for name in self.pairs(WINDOW_PAIRS):
            files = workloads.pair(self.inputs, name)
            results = in_turn(list(programs),
                              lambda key: window.measure([*programs[key], *files], self.options.timeout,
                                                         screenshots / f"{name}-{key}.png"),
                              self.options.rounds or 3)
            print_results(name, results)
            worked &= isinstance(results["listdiff"], Result)

        actions = self.build / "tests/app/bench-window"
        if actions.exists() and self.pairs(["log"]):
            print("\nWindow: working in the pair log\n", flush=True)
            files = workloads.pair(self.inputs, "log")
            worked &= subprocess.run([actions, *files], check=False).returncode == 0
        return worked


PARTS = {"cli": Bench.command_line, "growth": Bench.growth, "model": Bench.model, "window": Bench.window}


def peer(argument: str) -> tuple[str, list[str]]:
    name, _, line = argument.partition("=")
    command = shlex.split(line)
    if not command or not shutil.which(command[0]):
        raise argparse.ArgumentTypeError(f"{argument!r} is not NAME=COMMAND with a command that exists")
    return name, command


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="tests/bench/run", usage="%(prog)s [OPTION...] [PART...]",
                                     description=__doc__)
    parser.add_argument("build", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"{', '.join(PARTS)} (default: all)")
    parser.add_argument("--pair", action="append", choices=[*workloads.REAL, *workloads.GENERATED],
                        metavar="NAME", help="only this pair, repeatable: %(choices)s")
    parser.add_argument("--peer", action="append", type=peer, default=[], metavar="NAME=COMMAND",
                        help="one more peer for cli: given OLD NEW, it prints a unified diff or the "
                             "number of changed lines")
    parser.add_argument("--no-peers", action="store_true", help="measure only List Diff")
    parser.add_argument("--rounds", type=int, metavar="N",
                        help="take the median of N runs (default: 7 for cli, else 3)")
    parser.add_argument("--timeout", type=float, default=300, metavar="SECONDS",
                        help="give up on a run after this long (default: %(default)s)")
    parser.add_argument("--workloads", type=Path, metavar="FOLDER",
                        help="where the pairs are kept (default: workloads in the build folder)")
    options = parser.parse_intermixed_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    if options.rounds is not None and options.rounds < 1:
        parser.error("--rounds must be at least 1")
    return options


def main() -> int:
    options = parse_options()
    # Xvfb has no graphics card, and Meld and KDiff3 draw in software as well.
    renderer = os.environ.setdefault("GSK_RENDERER", "cairo")
    os.environ.update(GSETTINGS_SCHEMA_DIR=str(options.build / "data"), GSETTINGS_BACKEND="memory",
                      GTK_A11Y="none", NO_AT_BRIDGE="1", GIO_USE_VFS="local", LC_ALL="C.UTF-8")

    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    print(f"{processor[1] if processor else os.uname().machine}, {len(os.sched_getaffinity(0))} cores, "
          f"load {os.getloadavg()[0]:.1f}, GSK_RENDERER={renderer}")
    bench = Bench(options)
    return 0 if all([PARTS[part](bench) for part in options.parts or PARTS]) else 1


if __name__ == "__main__":
    sys.exit(main())
