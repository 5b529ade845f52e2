"""Checks that two programs did the same work."""
import os
import re
from collections import Counter
from pathlib import Path

from .measure import Failure, execute


def files(folder: Path) -> list[str]:
    found = []
    for parent, _, names in os.walk(folder):
        below = os.path.relpath(parent, folder)
        found += [name if below == "." else f"{below}/{name}" for name in names]
    return found


def listing(folder: Path, vipsheader: str = "vipsheader") -> Counter:
    """Each program names scaled photos in its own way, so these count by their source and their size in pixels. Each also minifies
    in its own way, so a fingerprint is left out of a name."""
    names = [re.sub(r"\.[0-9a-f]{64,}(?=\.(css|js)$)", "", name) for name in files(folder)]
    scaled = [name for name in names if re.search(r"_hu[^/]*\.jpg$", name)]
    found = Counter(set(names) - set(scaled))
    if scaled:
        headers, _ = execute([vipsheader, *(folder / name for name in scaled)])
        sizes = re.findall(r"\.jpg: (\d+x\d+) ", headers)
        if len(sizes) != len(scaled):
            raise Failure(f"some pictures in {folder} cannot be read:\n{headers[-500:]}")
        found.update(f"{name.rpartition('_hu')[0]} at {size}" for name, size in zip(scaled, sizes))
    return found


def require_same(own: Counter, other: Counter, peer: str) -> int:
    """The number of files, which both have."""
    if not own or own != other:
        raise Failure(
            f"Sheaf wrote {sum(own.values())} files and {peer} {sum(other.values())}; "
            f"only Sheaf: {sorted(own - other)[:5]}; only {peer}: {sorted(other - own)[:5]}"
        )
    return sum(own.values())


def require_text(file: Path, text: str, times: int = 1) -> None:
    found = file.read_text(encoding="utf-8").count(text) if file.is_file() else 0
    if found < times:
        raise Failure(f"{file} holds {text!r} {found} times, not {times}")
