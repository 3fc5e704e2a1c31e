#!/usr/bin/env python3
# SPDX-License-Identifier: LGPL-2.1-or-later
"""Runs the examples given as arguments. Each names its selected item and that item's row in its title."""

import os
import shutil
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

PATIENCE = 60


@contextmanager
def running(*command):
    with subprocess.Popen(command, stdout=sys.stderr) as process:
        try:
            yield process
        finally:
            process.kill()


def selections(example):
    """Yields the item and the row in the title, again and again."""
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        assert example.poll() is None, f"it ended with status {example.returncode}"
        title = subprocess.run(["xdotool", "search", "--all", "--onlyvisible", "--pid", str(example.pid),
                                "--name", " is in row ", "getwindowname"], capture_output=True, text=True)
        if title.returncode == 0:
            item, row = title.stdout.split(" is in row ")
            yield item, int(row)
        time.sleep(0.1)
    raise AssertionError("the selected item never showed in another row")


def check_fruit(path):
    interpreter = {".py": [os.getenv("INTERPRETER_PY")], ".js": [os.getenv("INTERPRETER_JS"), "-m"]}
    with running(*interpreter.get(os.path.splitext(path)[1], []), path) as example:
        seen = selections(example)
        fruit, first_row = next(seen)
        for item, row in seen:
            assert item == fruit, f"the selection went from {fruit} to {item}"
            if row != first_row:
                return


def check_processes(path):
    """A stopped process is selected, and rises in the list once it runs."""
    with running("sh", "-c", "while :; do :; done") as busy:
        busy.send_signal(signal.SIGSTOP)
        with running(path, str(busy.pid)) as example:
            seen = selections(example)
            _, first_row = next(seen)
            busy.send_signal(signal.SIGCONT)
            for item, row in seen:
                assert item == f"Process {busy.pid}", f"the selection went to {item}"
                if row < first_row:
                    return


def check(path):
    try:
        (check_processes if path.endswith("process-list") else check_fruit)(os.path.abspath(path))
    except AssertionError as error:
        return f"not ok - {os.path.basename(path)}: {error}"
    return f"ok - {os.path.basename(path)}"


if shutil.which("xdotool") is None:
    print("1..0 # SKIP xdotool is missing")
else:
    print(f"1..{len(sys.argv) - 1}")
    with ThreadPoolExecutor() as pool:
        print("\n".join(pool.map(check, sys.argv[1:])))
