"""The notebooks that the site shows: each unit of the outline, with its stored outputs."""

import base64
from dataclasses import dataclass

import nbformat
from nbformat import NotebookNode

import build_notebooks
from book import BookError
from lvclassroom.outline.course import Course
from lvclassroom.outline.units import Unit
from lvclassroom.starting import notebooks


@dataclass(frozen=True)
class Page:
    """A lesson with its outputs, a sheet with its blanks, or a sheet's solutions."""

    unit: Unit
    address: str  # From the top of the site, without a suffix.
    heading: str  # In the contents.
    notebook: NotebookNode

    @property
    def top(self) -> str:
        """The way from this page to the top of the site."""
        return "../" * self.address.count("/")

    @property
    def emblem(self) -> bytes | None:
        """A picture that gives no prediction away: the first explorer's, if there is one."""
        hidden = {index for fold in self.unit.folds for index in fold.hidden}
        seen = [f.cell for f in [*self.unit.explorers, *self.unit.figures] if f.cell not in hidden]
        return next(filter(None, (picture(self.notebook.cells[k]) for k in seen)), None)


def pages(course: Course, with_solutions: bool = False) -> list[Page]:
    """Return a page for every unit, in teaching order."""
    found = [
        Page(unit, unit.address, heading, shown(unit))
        for heading, units in course.contents.items()
        for unit in units
    ]
    solved = [page.unit for page in found if with_solutions and not page.unit.is_taught]
    return found + [
        Page(
            u, f"solutions/{u.name}", "Solutions", notebooks.with_own_checks(u, notebooks.whole(u))
        )
        for u in solved
    ]


def shown(unit: Unit) -> NotebookNode:
    if not unit.is_taught:
        return notebooks.for_students(unit)
    if unit.is_own:
        try:
            notebook = build_notebooks.run(unit, pictures=None)
        except build_notebooks.BuildError as error:
            raise BookError(f"{unit.path} cannot go on the site.\n{error}") from error
        for cell, written in zip(notebook.cells, unit.cells, strict=True):
            cell.source = written.source
        return notebook
    path = unit.path.with_suffix(".ipynb")
    stored = nbformat.read(path, as_version=4) if path.exists() else nbformat.v4.new_notebook()
    if [cell.source for cell in stored.cells] != [cell.source for cell in unit.cells]:
        raise BookError(f"{path} is out of date. Run: python tools/build_notebooks.py {unit.name}")
    return stored


def picture(cell: NotebookNode) -> bytes | None:
    """Return the last PNG that is stored with a cell."""
    stored = [
        o.data["image/png"] for o in cell.get("outputs", []) if "image/png" in o.get("data", {})
    ]
    return base64.b64decode(stored[-1]) if stored else None
