"""Notebooks of solutions: reading their exercises.

All that an author declares is in the text of the cells. nbgrader's metadata is derived from it.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from lvclassroom.outline import markers
from lvclassroom.outline.markers import HIDDEN_TESTS, MARK_SCHEME, SOLUTION

if TYPE_CHECKING:  # Importing nbformat takes a second, and grading does without it.
    from nbformat import NotebookNode

DIFFICULTIES = ("easy", "medium", "hard")

HEADING = re.compile(
    r"\A\s*## +(?P<title>.+)\n\s*`(?P<name>[a-z][a-z0-9_]*)` *[·,|] *"
    r"(?P<points>\d+(?:\.\d+)?) points? *[·,|] *"
    rf"(?P<difficulty>{'|'.join(DIFFICULTIES)}) *[·,|] *(?P<minutes>\d+) minutes"
)
_CHECK_CALL = re.compile(r"""lv\.check\(\s*["'](\w+)["'],\s*([A-Za-z_]\w*),?\s*\)""")


@dataclass(frozen=True)
class Exercise:
    """One exercise: the cells from its heading to the next, solution included."""

    name: str
    title: str
    points: float
    difficulty: str
    minutes: int
    variable: str | None  # What the check is given. None if a person marks the exercise.
    cells: list[NotebookNode]

    @property
    def is_project(self) -> bool:
        return self.title.startswith("Mini-project")

    @property
    def rubric(self) -> str:
        """The rubric that students see, if there is one."""
        return "\n\n".join(c.source for c in self.cells if c.source.startswith("**Rubric"))


@dataclass(frozen=True)
class Sheet:
    """A notebook of solutions: the cells before the first exercise, and the exercises."""

    title: str
    opening: list[NotebookNode]
    exercises: list[Exercise]


def has(cell: NotebookNode, region: str) -> bool:
    """Say whether a cell holds a region of nbgrader's markup, such as SOLUTION."""
    return f"BEGIN {region}" in cell.source


def read_notebook(path: Path) -> NotebookNode:
    """Read a notebook from an .ipynb file or from a .py file in the percent format."""
    import jupytext

    text = path.read_text(encoding="utf-8-sig")
    return jupytext.reads(text, fmt="ipynb" if path.suffix == ".ipynb" else "py:percent")


def read_sheet(path: Path) -> Sheet:
    """Read a notebook of solutions, and refuse it if any marker is faulty."""
    notebook = read_notebook(path)
    script = "" if path.suffix == ".ipynb" else path.read_text(encoding="utf-8-sig")
    markers.require_sound(notebook.cells, script)
    return parse(notebook)


def parse(notebook: NotebookNode) -> Sheet:
    """Split a notebook into exercises. A ValueError tells the author what is out of form."""
    groups: list[list[NotebookNode]] = [[]]
    for cell in notebook.cells:
        if cell.cell_type == "markdown" and cell.source.lstrip().startswith("## "):
            groups.append([])
        groups[-1].append(cell)
    opening, exercises = groups[0], [_exercise(cells) for cells in groups[1:]]
    names = [exercise.name for exercise in exercises]
    if twice := sorted({name for name in names if names.count(name) > 1}):
        raise ValueError(f"Two exercises are called {twice[0]}. Rename one of them.")
    if any(has(cell, SOLUTION) for cell in opening):
        raise ValueError("A solution stands before the first exercise. Give it a '## ' heading.")
    title = re.match(r"\s*# +(.+)", opening[0].source) if opening else None
    return Sheet(title[1].strip() if title else "", opening, exercises)


def _exercise(cells: list[NotebookNode]) -> Exercise:
    heading = HEADING.match(cells[0].source)
    if not heading:
        raise ValueError(
            f"'{cells[0].source.strip().splitlines()[0]}' starts an exercise, so its next line "
            "must be like: `my_name` · 2 points · easy · 10 minutes"
        )
    name = heading["name"]
    for cell in cells:
        _require_own_cell(name, cell)
    answers = [cell for cell in cells if has(cell, SOLUTION)]
    if not answers:
        raise ValueError(f"{name} has no cell with BEGIN SOLUTION and END SOLUTION.")
    tests = [cell for cell in cells if is_check(cell)]
    calls = {call for cell in tests for call in _CHECK_CALL.findall(cell.source)}
    variable = None
    if tests:
        if len(tests) > 1 or [call[0] for call in calls] != [name]:
            raise ValueError(f'{name} needs exactly one cell with lv.check("{name}", variable).')
        variable = calls.pop()[1]
        if not has(tests[0], HIDDEN_TESTS) or ".passed" not in tests[0].source:
            raise ValueError(
                f'The check cell of {name} needs `assert lv.check("{name}", {variable}).passed` '
                "between ### BEGIN HIDDEN TESTS and ### END HIDDEN TESTS."
            )
    return Exercise(
        name,
        heading["title"].strip(),
        float(heading["points"]),
        heading["difficulty"],
        int(heading["minutes"]),
        variable,
        cells,
    )


def is_check(cell: NotebookNode) -> bool:
    return cell.cell_type == "code" and "lv.check(" in cell.source and not has(cell, MARK_SCHEME)


def _require_own_cell(name: str, cell: NotebookNode) -> None:
    if has(cell, HIDDEN_TESTS) and not has(cell, MARK_SCHEME) and not is_check(cell):
        raise ValueError(f"In {name}, HIDDEN TESTS stand in a cell that does not call lv.check.")
    if has(cell, SOLUTION) and is_check(cell):
        raise ValueError(f"In {name}, lv.check needs a cell of its own, after the answer.")
