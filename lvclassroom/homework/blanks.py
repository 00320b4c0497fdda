"""Take the solutions out of a notebook, and leave a blank for each."""

from __future__ import annotations

import ast
import copy
import re
from collections.abc import Callable
from typing import TYPE_CHECKING
from urllib.parse import unquote

from lvclassroom.outline import markers
from lvclassroom.outline.markers import HIDDEN_TESTS, MARK_SCHEME, SOLUTION
from lvclassroom.outline.sheets import Exercise, Sheet, parse

if TYPE_CHECKING:
    from nbformat import NotebookNode

TEXT_STUB = "YOUR ANSWER HERE"
CODE_STUB = "# YOUR CODE HERE"


def without_markers(text: str) -> str:
    """Return the text of a cell without the lines that only mark its regions."""
    regions = "|".join(markers.REGIONS)
    return re.sub(
        rf"(?m)^ *(<!--|#+) *(BEGIN|END) ({regions})( -->| /.*)? *$|{TEXT_STUB}", "", text
    )


def without_solutions(notebook: NotebookNode) -> NotebookNode:
    """Return the notebook that students get, which runs from top to bottom as it is."""
    notebook = copy.deepcopy(notebook)
    markers.require_sound(notebook.cells)
    sheet = parse(notebook)
    notebook.cells = blank_opening(sheet) + [c for e in sheet.exercises for c in blank_cells(e)]
    for cell in notebook.cells:
        cell.metadata.pop("nbgrader", None)
        if cell.cell_type == "code":
            cell.outputs, cell.execution_count = [], None
        for name in list(cell.get("attachments", ())):  # A picture may be part of a solution.
            if f"attachment:{name}" not in cell.source + unquote(cell.source):
                del cell.attachments[name]
    return notebook


def blank_opening(sheet: Sheet) -> list[NotebookNode]:
    """Return the cells before the first exercise as students get them."""
    cells = copy.deepcopy(sheet.opening)
    for cell in cells:
        cell.source = _without_secrets(cell.source).strip("\n")
    return [cell for cell in cells if cell.source]


def _without_secrets(text: str) -> str:
    return _replace(_replace(text, MARK_SCHEME, lambda *_: []), HIDDEN_TESTS, lambda *_: [])


def blank_cells(exercise: Exercise) -> list[NotebookNode]:
    """Return the cells of an exercise as students get them."""
    cells = copy.deepcopy(exercise.cells)
    for cell in cells:
        text = _without_secrets(cell.source)
        if cell.cell_type == "code":
            text = _replace(text, SOLUTION, lambda *region: _code_stub(exercise, *region))
        else:
            text = _replace(text, SOLUTION, lambda *_: [TEXT_STUB])
        cell.source = text.strip("\n")
    return [cell for cell in cells if cell.source.strip()]


def _code_stub(exercise: Exercise, indent: str, solution: str) -> list[str]:
    if indent:
        return [indent + CODE_STUB, indent + "raise NotImplementedError"]
    try:
        tree = ast.parse(solution)
    except SyntaxError as error:
        raise ValueError(
            f"In {exercise.name}, a solution is not plain, whole Python statements: {error}"
        ) from error
    for node in ast.walk(tree):
        assigned = isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store) and node.id
        if exercise.variable in (assigned, isinstance(node, ast.FunctionDef) and node.name):
            return [CODE_STUB, f"{exercise.variable} = ..."]
    return [CODE_STUB]


def _replace(text: str, region: str, stub: Callable[[str, str], list[str]]) -> str:
    """Put stub(indentation, content) in the place of each region."""
    pattern = rf"^([ \t]*).*BEGIN {region}.*\n((?s:.*?))^.*END {region}.*\n?"
    return re.sub(
        pattern,
        lambda match: "".join(f"{line}\n" for line in stub(match[1], match[2])),
        text,
        flags=re.MULTILINE,
    )
