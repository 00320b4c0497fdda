"""Notebooks of solutions: reading their exercises.

All that an author declares is in the text of the cells. nbgrader's metadata is derived from it.
"""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from lvclassroom.outline.markers import HIDDEN_TESTS, MARK_SCHEME, SOLUTION
from lvclassroom.outline.questions import CHECK_CALL, Question, has, is_check
from lvclassroom.outline.reading import AuthorSlip

if TYPE_CHECKING:  # Importing nbformat takes a second, and grading does without it.
    from nbformat import NotebookNode

DIFFICULTIES = ("easy", "medium", "hard")

HEADING = re.compile(
    r"\A\s*## +(?P<title>.+)\n\s*`(?P<name>[a-z][a-z0-9_]*)` *[·,|] *"
    r"(?P<points>\d+(?:\.\d+)?) points? *[·,|] *"
    rf"(?P<difficulty>{'|'.join(DIFFICULTIES)}) *[·,|] *(?P<minutes>\d+) minutes"
    r"(?P<tags>(?: *[·,|] *(?:pencil|deeper)\b)*)"
)


@dataclass(frozen=True, kw_only=True)
class Exercise(Question):
    """One exercise: the cells from its heading to the next, solution included."""

    difficulty: str
    minutes: int
    is_pencil: bool  # It needs no computer.

    @property
    def is_project(self) -> bool:
        return self.title.startswith("Mini-project")

    @property
    def rubric(self) -> str:
        """The rubric that students see, if there is one."""
        return "\n\n".join(c.source for c in self.cells if c.source.startswith("**Rubric"))

    @property
    def criteria(self) -> str:
        """What its mark scheme says of a good answer, from those words to its end."""
        prose = "\n".join(c.source for c in self.cells if c.cell_type == "markdown")
        found = re.findall(rf"(?s)(\*\*A good answer.*?)\n[^\n]*END {MARK_SCHEME}", prose)
        return "\n\n".join(found)


@dataclass(frozen=True)
class Sheet:
    """A notebook of solutions: the cells before the first exercise, and the exercises."""

    title: str
    opening: list[NotebookNode]
    exercises: list[Exercise]


def parse(notebook: NotebookNode, checks: Path | None = None, *, is_solved: bool = True) -> Sheet:
    """Split a notebook into exercises. A ValueError tells the author what is out of form.

    A handout is not solved: it has blanks for its solutions, and no hidden tests.
    """
    groups: list[list[NotebookNode]] = [[]]
    for cell in notebook.cells:
        if cell.cell_type == "markdown" and cell.source.lstrip().startswith("## "):
            groups.append([])
        groups[-1].append(cell)
    opening, exercises = groups[0], [_exercise(cells, checks, is_solved) for cells in groups[1:]]
    for earlier, later in itertools.combinations(exercises, 2):
        if earlier.name == later.name:
            raise later.slip(f"Two exercises are called {later.name}. Rename one of them.")
    for cell in opening:
        if has(cell, SOLUTION):
            advice = "A solution stands before the first exercise. Give it a '## ' heading."
            raise AuthorSlip(cell, advice, SOLUTION)
    title = re.match(r"\s*# +(.+)", opening[0].source) if opening else None
    return Sheet(title[1].strip() if title else "", opening, exercises)


def _exercise(cells: list[NotebookNode], checks: Path | None, is_solved: bool) -> Exercise:
    heading = HEADING.match(cells[0].source)
    if not heading:
        raise AuthorSlip(
            cells[0],
            f"'{cells[0].source.strip().splitlines()[0]}' starts an exercise, so its next line "
            "must be like: `my_name` · 2 points · easy · 10 minutes",
        )
    name = heading["name"]
    for cell in cells:
        _require_own_cell(name, cell)
    answers = [cell for cell in cells if has(cell, SOLUTION)]
    if is_solved and not answers:
        raise AuthorSlip(cells[0], f"{name} has no cell with BEGIN SOLUTION and END SOLUTION.")
    tests = [cell for cell in cells if is_check(cell)]
    calls = {call for cell in tests for call in CHECK_CALL.findall(cell.source)}
    variable = None
    if tests:
        if len(tests) > 1 or [call[0] for call in calls] != [name]:
            advice = f'{name} needs exactly one cell with lv.check("{name}", variable).'
            raise AuthorSlip(tests[-1], advice, "lv.check")
        variable = calls.pop()[1]
        if is_solved and not (has(tests[0], HIDDEN_TESTS) and ".passed" in tests[0].source):
            raise AuthorSlip(
                tests[0],
                f'The check cell of {name} needs `assert lv.check("{name}", {variable}).passed` '
                "between ### BEGIN HIDDEN TESTS and ### END HIDDEN TESTS.",
            )
    asking = itertools.takewhile(lambda cell: not has(cell, SOLUTION), cells)
    prose = [c.source for c in asking if c.cell_type == "markdown" and not has(c, MARK_SCHEME)]
    return Exercise(
        name=name,
        title=heading["title"].strip(),
        cells=cells,
        statement=HEADING.sub("", "\n\n".join(prose)).strip(),
        variable=variable,
        points=float(heading["points"]),
        checks=checks,
        difficulty=heading["difficulty"],
        minutes=int(heading["minutes"]),
        is_pencil="pencil" in heading["tags"],
        is_deeper="deeper" in heading["tags"],
    )


def _require_own_cell(name: str, cell: NotebookNode) -> None:
    if has(cell, HIDDEN_TESTS) and not has(cell, MARK_SCHEME) and not is_check(cell):
        advice = f"In {name}, HIDDEN TESTS stand in a cell that does not call lv.check."
        raise AuthorSlip(cell, advice, HIDDEN_TESTS)
    if has(cell, SOLUTION) and is_check(cell):
        advice = f"In {name}, lv.check needs a cell of its own, after the answer."
        raise AuthorSlip(cell, advice, "lv.check")
