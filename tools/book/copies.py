"""A student's copy of a notebook, with a word about the place where it will run."""

from pathlib import Path

import nbformat
from nbformat import NotebookNode

from book.stored import Page
from lvclassroom.outline.course import Course
from lvclassroom.starting import workspace


def name(path: Path) -> str:
    """Return a notebook's place in the course, such as lessons/primers/slopes.ipynb."""
    tops = (up for up in path.parents if up.name in ("lessons", "exercises", "solutions"))
    return path.relative_to(next(tops, path.parent).parent).as_posix()


def for_student(path: Path, note: str) -> NotebookNode:
    """Return what `lvcourse start` would deliver, below a cell of Markdown."""
    notebook = nbformat.reads(workspace.student_copy(path).decode(), as_version=4)
    notebook.cells.insert(0, nbformat.v4.new_markdown_cell(note, id="where-this-runs"))
    return notebook


def write(notebook: NotebookNode, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes((nbformat.writes(notebook) + "\n").encode())


def deliver(course: Course, pages: list[Page], folder: Path) -> list[Path]:
    """Write what `lvcourse start` would, and any solutions that the site shows."""
    files = workspace.for_students(course)
    for page in pages:
        files.setdefault(f"{page.address}.ipynb", workspace.bare(page.notebook))
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return [folder / name for name in files]
