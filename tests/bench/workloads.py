# SPDX-License-Identifier: LGPL-2.1-or-later
"""The pairs to compare: real ones from Debian and npm packages, the others from fixed seeds."""

import random
import subprocess
import tarfile
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path

Contents = list[bytes]
Pair = tuple[Path, Path]


def from_debian(package: str, inside: str) -> bytes:
    """One file of a package, or all the files under one of its folders, joined."""
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["apt-get", "-qq", "-o", "APT::Sandbox::User=root", "download", package],
                       cwd=folder, check=True)
        subprocess.run(["dpkg-deb", "--extract", *Path(folder).glob("*.deb"), folder], check=True)
        path = Path(folder, inside)
        files = sorted(filter(Path.is_file, path.rglob("*"))) if path.is_dir() else [path]
        return b"".join(map(Path.read_bytes, files))


def from_npm(release: str, inside: str) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["npm", "pack", "--loglevel=error", release],
                       cwd=folder, check=True, stdout=subprocess.DEVNULL)
        with tarfile.open(next(Path(folder).glob("*.tgz"))) as archive:
            member = archive.extractfile(f"package/{inside}")
            assert member is not None
            return member.read()


def encode(lines: Iterable[str]) -> bytes:
    return ("\n".join(lines) + "\n").encode()


def gcc_headers(inside: str) -> Contents:
    return [from_debian(f"libstdc++-{gcc}-dev", f"usr/include/c++/{gcc}/{inside}") for gcc in (11, 12)]


def log(scale: int) -> Contents:
    """Log lines, one in a thousand changed."""
    chance = random.Random(1)
    lines = [f"{number:07} worker-{chance.randrange(8)} served /item/{chance.randrange(1_000_000)} ok"
             for number in range(1_000_000 * scale)]
    old = encode(lines)
    for number in chance.sample(range(len(lines)), len(lines) // 1000):
        lines[number] = lines[number].removesuffix("ok") + "failed"
    return [old, encode(lines)]


def shuffled(scale: int) -> Contents:
    """Unique lines in another order."""
    lines = [f"row {number}" for number in range(100_000 * scale)]
    return [encode(lines), encode(random.Random(2).sample(lines, len(lines)))]


def repetitive(scale: int) -> Contents:
    """Unrelated lines, drawn from 16 values."""
    chance = random.Random(3)
    return [encode(f"state {chance.randrange(16)}" for _ in range(50_000 * scale)) for _side in range(2)]


GENERATED: dict[str, Callable[[int], Contents]] = {"log": log, "shuffled": shuffled, "repetitive": repetitive}
REAL: dict[str, Callable[[], Contents]] = {
    "header": lambda: gcc_headers("bits/stl_vector.h"),
    "headers": lambda: gcc_headers(""),
    "typescript": lambda: [from_npm(f"typescript@{v}", "lib/typescript.js") for v in ("5.3.3", "5.4.5")],
    "minified": lambda: [from_npm(f"jquery@{v}", "dist/jquery.min.js") for v in ("3.6.0", "3.7.1")],
    "words": lambda: [from_debian(f"w{english}-insane", f"usr/share/dict/{english}-english-insane")
                      for english in ("american", "british")],
}


def multiply(content: bytes, scale: int) -> bytes:
    """Copies whose lines start with the copy's number, so that unique lines stay unique."""
    lines = content.removesuffix(b"\n").split(b"\n")
    return b"".join(b"%d%s\n" % (copy, line) for copy in range(scale) for line in lines)


def pair(folder: Path, name: str, scale: int = 1) -> Pair:
    """The two files of a workload, made unless the folder has them."""
    stem = name if scale == 1 else f"{name}-x{scale}"
    paths = folder / f"{stem}.old", folder / f"{stem}.new"
    if all(map(Path.exists, paths)):
        return paths

    if name in GENERATED:
        contents = GENERATED[name](scale)
    elif scale == 1:
        contents = REAL[name]()
    else:
        contents = [multiply(path.read_bytes(), scale) for path in pair(folder, name)]

    folder.mkdir(parents=True, exist_ok=True)
    for path, content in zip(paths, contents):
        # An interrupted run must not leave half a file to be measured by the next.
        partial = path.with_suffix(".partial")
        partial.write_bytes(content)
        partial.rename(path)
    return paths
