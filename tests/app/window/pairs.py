# SPDX-License-Identifier: LGPL-2.1-or-later
"""A long text of numbered lines, and what a screen reader says of them."""

from harness import lines


def numbered(count, changed=()):
    return lines(f"line {n}{' edited' if n in changed else ''}" for n in range(1, count + 1))


def edited(n):
    return [f"New line {n}, changed: line {n} edited\nOld line {n}, changed: line {n}"]


def unchanged(n, side="New"):
    return [f"{side} line {n}, unchanged: line {n}"]
