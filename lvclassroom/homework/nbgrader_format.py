"""The markers and metadata that let nbgrader use a notebook of solutions."""

from __future__ import annotations

import copy
import re
from typing import TYPE_CHECKING, Any

from lvclassroom.outline.markers import HIDDEN_TESTS, MARK_SCHEME, SOLUTION
from lvclassroom.outline.sheets import has, is_check, parse

if TYPE_CHECKING:
    from nbformat import NotebookNode


def with_nbgrader_markers(code: str) -> str:
    """Mark each mark scheme in code as a hidden test too.

    nbgrader takes a mark scheme only out of Markdown, and hides code only as a test.

    >>> with_nbgrader_markers("### BEGIN MARK SCHEME")
    '### BEGIN MARK SCHEME / BEGIN HIDDEN TESTS'
    """
    return re.sub(rf"(?m)^( *#+ *(BEGIN|END) {MARK_SCHEME}) *$", rf"\1 / \2 {HIDDEN_TESTS}", code)


def with_nbgrader_metadata(notebook: NotebookNode) -> NotebookNode:
    """Return a copy of a notebook of solutions that nbgrader can use as a source."""
    notebook = copy.deepcopy(notebook)
    for exercise in parse(notebook).exercises:
        answers = [cell for cell in exercise.cells if has(cell, SOLUTION)]
        for number, cell in enumerate(exercise.cells):
            role: dict[str, Any] = {"locked": True}
            if is_check(cell):
                role |= {"grade": True, "points": exercise.points}
            elif has(cell, MARK_SCHEME):
                role |= {"grade" if cell.cell_type == "code" else "task": True, "points": 0}
            elif has(cell, SOLUTION):
                role = {"solution": True}
                if not exercise.variable and cell is answers[-1]:
                    role |= {"grade": True, "points": exercise.points}
                elif cell.cell_type == "markdown":
                    role |= {"grade": True, "points": 0}
            elif cell.cell_type == "code":  # Students may change given code in order to explore.
                cell.metadata.pop("nbgrader", None)
                continue
            cell.metadata["nbgrader"] = nbgrader_role(f"{exercise.name}-{number}", **role)
    return notebook


def nbgrader_role(grade_id: str, **role: Any) -> NotebookNode:
    """Return nbgrader's metadata for one cell."""
    from nbformat import from_dict

    no_role = dict.fromkeys(["grade", "locked", "solution", "task"], False)
    return from_dict(no_role | {"grade_id": grade_id, "schema_version": 3} | role)
