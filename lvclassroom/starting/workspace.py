"""A student's own course folder: make it, and bring it up to date without losing any work.

A manifest in the folder lists, for each notebook, the fingerprint of every version that the course
has delivered. A file is replaced only if its fingerprint is on that list, so a manifest that is
lost, damaged or out of date can cost a spare copy but never an edit.
"""

import copy
import hashlib
import itertools
import json
import os
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from lvclassroom.files.writing import write_whole
from lvclassroom.outline.course import Course
from lvclassroom.outline.plan import Plan
from lvcourse import material

DEFAULT_NAME = "my-lvcourse"
STATE = ".lvcourse"

_MANIFEST = Path(STATE, "manifest.json")
_FORMAT = 1
_PARTS: tuple[material.Part, ...] = ("lessons", "exercises")
# JupyterLab fills these in whenever it saves, whether or not the student has done anything.
_BOOKKEEPING = {"kernelspec", "language_info", "trusted"}


class FolderError(Exception):
    """The folder cannot serve as a course folder."""


@dataclass(frozen=True)
class Outcome:
    """What happened to one notebook. Paths are relative to the course folder."""

    notebook: str
    action: Literal["added", "restored", "updated", "current", "kept", "beside"]
    new_version: str | None = None


def default_folder() -> Path:
    """Return the course folder that the student is standing in, or else a folder inside it."""
    here = Path.cwd()
    inside = [path.parent for path in (here, here.parent) if path.name in _PARTS]
    for folder in (here, *inside):
        if (folder / STATE).is_dir():
            return folder
    return here / DEFAULT_NAME


def for_students(course: Course) -> dict[str, bytes]:
    """Return all that a student gets, by its path in their folder."""
    notebooks = {
        path.relative_to(course.root).as_posix(): student_copy(path)
        for part in _PARTS
        for path in sorted((course.root / part).rglob("*.ipynb"))
        if not path.parent.name.startswith(".")
    }
    if not notebooks:
        raise FolderError(
            f"This copy of lvcourse has no lessons in {course.root}. Try installing it again."
        )
    if course.plan != Plan():  # Only then is it worth the seconds that reading the outline takes.
        from lvclassroom.starting.notebooks import lecturer_s

        notebooks |= {f"{name}.ipynb": bare(added) for name, added in lecturer_s(course).items()}
    return notebooks


def update(folder: Path, course: Course | None = None) -> Iterator[Outcome]:
    """Bring the folder up to date one notebook at a time, and yield what was done to each."""
    _refuse_unsuitable(folder)
    delivered = _read_manifest(folder / _MANIFEST)
    for name, content in for_students(course or Course()).items():
        latest = _fingerprint(content)
        earlier = delivered.get(name, [])
        yield _deliver(folder, name, content, earlier)
        if earlier[-1:] != [latest]:
            delivered[name] = [version for version in earlier if version != latest] + [latest]
            manifest = {"format": _FORMAT, "delivered": delivered}
            write_whole(folder / _MANIFEST, json.dumps(manifest, indent=1).encode())


def _deliver(folder: Path, name: str, content: bytes, earlier: list[str]) -> Outcome:
    target = folder / name
    latest = _fingerprint(content)
    if not os.path.lexists(target):
        write_whole(target, content)
        return Outcome(name, "restored" if earlier else "added")
    theirs = _fingerprint_of_file(target)
    if theirs == latest:
        return Outcome(name, "current")
    if theirs in earlier:
        write_whole(target, content)
        return Outcome(name, "updated")
    if earlier[-1:] == [latest]:
        return Outcome(name, "kept")
    spares = (
        target.with_stem(f"{target.stem}_new{n if n > 1 else ''}") for n in itertools.count(1)
    )
    spare = next(
        path
        for path in spares
        if not os.path.lexists(path) or _fingerprint_of_file(path) in [*earlier, latest]
    )
    write_whole(spare, content)
    return Outcome(name, "beside", spare.relative_to(folder).as_posix())


def _refuse_unsuitable(folder: Path) -> None:
    if os.path.lexists(folder) and not folder.is_dir():
        raise FolderError(f"{folder} is not a folder. Name another, such as {DEFAULT_NAME}.")
    originals = [material.folder(part).resolve() for part in (*_PARTS, "solutions")]
    is_a_checkout = (folder / "lvcourse" / "cli.py").exists()
    if is_a_checkout or any(
        (folder / part).resolve().is_relative_to(original)
        for part in _PARTS
        for original in originals
    ):
        raise FolderError(
            f"{folder} holds the course's own files, which change when the course does. "
            f"Your work needs a folder of its own. Name another, such as {DEFAULT_NAME}."
        )


def student_copy(original: Path) -> bytes:
    return bare(json.loads(original.read_bytes()))


def bare(notebook: dict[str, Any]) -> bytes:
    """Return the notebook without outputs, and without the pairing that only authors want."""
    notebook = copy.deepcopy(notebook)
    notebook["metadata"].pop("jupytext", None)
    for cell in notebook["cells"]:
        if cell["cell_type"] == "code":
            cell.update(outputs=[], execution_count=None)
    return (json.dumps(notebook, indent=1, ensure_ascii=False) + "\n").encode()


def _fingerprint(content: bytes) -> str:
    """Hash all that could be a student's work, outputs included."""
    notebook = json.loads(content)
    for part in (notebook, *notebook["cells"]):
        part["metadata"] = {k: v for k, v in part["metadata"].items() if k not in _BOOKKEEPING}
    for cell in notebook["cells"]:
        cell["source"] = "".join(cell["source"])
    return hashlib.sha256(json.dumps(notebook, sort_keys=True).encode()).hexdigest()


def _fingerprint_of_file(path: Path) -> str | None:
    """Return None for whatever is not a readable notebook: it may be work that can be rescued."""
    try:
        return _fingerprint(path.read_bytes())
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return None


def _read_manifest(path: Path) -> dict[str, list[str]]:
    try:
        manifest = json.loads(path.read_bytes())
        if manifest["format"] > _FORMAT:
            raise FolderError(
                f"{path.parents[1]} was made by a newer lvcourse than this one. "
                "Update lvcourse, or choose another folder."
            )
        return {
            name: [version for version in versions if isinstance(version, str)]
            for name, versions in manifest["delivered"].items()
        }
    except (OSError, ValueError, KeyError, TypeError, AttributeError):
        return {}
