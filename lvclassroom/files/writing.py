"""Writing files that hold somebody's work."""

import os
from pathlib import Path


def is_same(one: Path, other: Path) -> bool:
    """Say whether both name one thing that exists. On a Mac, `resolve` would keep the case."""
    return one.exists() and other.exists() and one.samefile(other)


def write_whole(path: Path, content: bytes) -> None:
    """Write the whole file or, if interrupted, none of it."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        with partial.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
