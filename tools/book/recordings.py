"""The cache of recorded explorers. Each has a folder, named for all that its frames depend on."""

import hashlib
import importlib.metadata
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import lvcourse
from book import BookError
from lvclassroom.outline.lessons import Explorer
from lvclassroom.outline.units import Unit

Recordings = dict[tuple[Path, int], Path]  # from a lesson's file and cell to a folder of the cache

_HERE = Path(__file__).parent


def of(lessons: list[Unit], cache: Path, say: Callable[[str], None]) -> Recordings:
    """Record the explorers that the cache lacks, one lesson to a process."""
    folders = _folders(lessons, cache)

    def complete(lesson: Unit) -> None:
        own = {e.cell: folders[lesson.path, e.cell] for e in lesson.explorers}
        if missing := {k: path for k, path in own.items() if not (path / "explorer.json").exists()}:
            say(f"Recording {len(missing)} of the {len(own)} explorers of {lesson.path.name}")
            _record(lesson, missing)

    with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as workers:
        list(workers.map(complete, lessons))
    return folders


def kept(lessons: list[Unit], cache: Path) -> Recordings:
    """Return the recordings that the cache has already."""
    folders = _folders(lessons, cache).items()
    return {key: folder for key, folder in folders if (folder / "explorer.json").exists()}


def forget_all_but(recordings: Recordings, cache: Path) -> None:
    for description in list(cache.resolve().glob("*/explorer.json")):
        folder = description.parent
        if re.fullmatch("[0-9a-f]{16}", folder.name) and folder not in recordings.values():
            shutil.rmtree(folder)


def _folders(lessons: list[Unit], cache: Path) -> Recordings:
    tools = _fingerprint_of_tools()
    return {
        (lesson.path, explorer.cell): cache.resolve() / _name(lesson, explorer, tools)
        for lesson in lessons
        for explorer in lesson.explorers
    }


def _name(lesson: Unit, explorer: Explorer, tools: bytes) -> str:
    code = [c.source for c in lesson.cells[: explorer.cell + 1] if c.cell_type == "code"]
    return hashlib.sha256(tools + repr([code, explorer.try_it]).encode()).hexdigest()[:16]


def _fingerprint_of_tools() -> bytes:
    package = Path(lvcourse.__file__).parent
    files = [_HERE / "frames.py", _HERE / "positions.py", _HERE / "stills.py"]
    files += sorted(
        path
        for path in package.rglob("*")
        if path.suffix in (".py", ".csv") and path.parent != package / "checking"
    )
    versions = [importlib.metadata.version(name) for name in ("matplotlib", "numpy", "scipy")]
    return hashlib.sha256(b"".join(map(Path.read_bytes, files)) + repr(versions).encode()).digest()


def _record(lesson: Unit, folders: dict[int, Path]) -> None:
    wanted = [f"{cell}={folder}" for cell, folder in folders.items()]
    # The matrices are tiny, and the processes would fight over the cores.
    environment = {**os.environ, "OMP_NUM_THREADS": "1", "PYTHONIOENCODING": "utf-8"}
    environment["PYTHONPATH"] = os.pathsep.join(
        [str(_HERE.parent), str(Path(lvcourse.__file__).parents[1])]
    )
    report = subprocess.run(
        [sys.executable, "-P", "-m", "book.frames", str(lesson.path.resolve()), *wanted],
        env=environment,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if report.returncode:
        raise BookError(f"The explorers of {lesson.path.name} were not recorded.\n{report.stderr}")
