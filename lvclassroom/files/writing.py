"""Writing files that hold somebody's work."""

import os
from collections.abc import Mapping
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


def write_together(files: Mapping[Path, bytes]) -> None:
    """Write all the files or, if one fails, leave them all as they were."""
    aside = {path: path.with_name(f".{path.name}.{os.getpid()}.earlier") for path in files}
    begun = []
    try:
        for path, content in files.items():
            if path.is_file():
                path.replace(aside[path])  # Windows refuses while a viewer has the file open.
            begun.append(path)
            write_whole(path, content)
    except BaseException:
        for path in begun:
            if aside[path].exists():
                aside[path].replace(path)
            elif path.is_file():
                path.unlink()
        raise
    for path in aside.values():
        path.unlink(missing_ok=True)
