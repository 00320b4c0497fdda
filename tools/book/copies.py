"""A student's copy of a notebook, with a word about the place where it will run."""

from pathlib import Path

import nbformat
from nbformat import NotebookNode

from lvclassroom.starting import workspace


def for_student(path: Path, note: str) -> NotebookNode:
    """Return what `lvcourse start` would deliver, below a cell of Markdown."""
    notebook = nbformat.reads(workspace.student_copy(path).decode(), as_version=4)
    notebook.cells.insert(0, nbformat.v4.new_markdown_cell(note, id="where-this-runs"))
    return notebook


def write(notebook: NotebookNode, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes((nbformat.writes(notebook) + "\n").encode())
