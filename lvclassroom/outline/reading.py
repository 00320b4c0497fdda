"""Reading a notebook, and telling its author where a slip is."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # Importing nbformat takes a second, and grading does without it.
    from nbformat import NotebookNode


class AuthorSlip(ValueError):
    """Something is out of form in a cell, at the first line that holds `words`."""

    def __init__(self, cell: NotebookNode, message: str, words: str = "") -> None:
        super().__init__(message)
        self.cell, self.words = cell, words


def read_notebook(path: Path) -> NotebookNode:
    """Read a notebook from an .ipynb file or from a .py file in the percent format."""
    import jupytext

    text = path.read_text(encoding="utf-8-sig")
    return jupytext.reads(text, fmt="ipynb" if path.suffix == ".ipynb" else "py:percent")


def script_of(path: Path) -> str:
    """Return the text whose lines an author sees. An .ipynb file has none."""
    return "" if path.suffix == ".ipynb" else path.read_text(encoding="utf-8-sig")


@contextmanager
def located(path: Path, cells: list[NotebookNode]) -> Iterator[None]:
    """Give the file to any complaint about these cells, and the line to a slip."""
    try:
        yield
    except AuthorSlip as slip:
        index = next(n for n, cell in enumerate(cells) if cell is slip.cell)
        above = slip.cell.source[: max(slip.cell.source.find(slip.words), 0)].count("\n")
        lines = enumerate(script_of(path).split("\n"), 1)
        starts = [number for number, line in lines if line.lstrip().startswith("# %%")]
        place = f"Line {above + 1} of cell {index + 1}"
        if len(starts) == len(cells):
            place = f"Line {starts[index] + above + 1}"
        raise ValueError(f"{path} cannot be used. {place}: {slip}") from slip
    except ValueError as error:
        raise ValueError(f"{path} cannot be used. {error}") from error
