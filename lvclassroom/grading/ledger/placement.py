"""Which cells of a submission belong to which exercise, told from their text first."""

import re

from lvclassroom.files.saved_notebooks import Cell, Notebook
from lvclassroom.homework.keys import Key
from lvclassroom.outline import sheets
from lvclassroom.outline.sheets import Exercise
from lvcourse.checking.student import SELF_STUDY, normalised


def placed(notebook: Notebook, key: Key) -> list[tuple[Cell, str]]:
    """Return each cell with the name of the exercise that it stands under, or an empty string."""
    by_id = {cell.id: e.name for e in key.exercises for cell in e.cells if cell.id}
    current, cells = "", []
    for cell in notebook.cells:
        if announced := [e.name for e in key.exercises if _announces(cell, e)]:
            current = announced[-1]
        elif cell.id in by_id:
            current = by_id[cell.id]
        elif sheets.HEADING.match(cell.source):
            current = ""
        cells.append((cell, current))
    return cells


def _announces(cell: Cell, exercise: Exercise) -> bool:
    title = re.escape(exercise.title)
    heading = rf"^`{exercise.name}` *[·,|]|^## +{title} *$(?!\n\s*`\w+` *[·,|])"
    return cell.cell_type != "code" and bool(re.search(heading, cell.source, re.MULTILINE))


def present(notebook: Notebook, key: Key) -> set[str]:
    """Return the names of the key's exercises of which the notebook has any trace."""
    code = "\n".join(cell.source for cell in notebook.cells if cell.cell_type == "code")
    found = {name for _, name in placed(notebook, key) if name}
    for exercise in key.checked:
        variable = exercise.variable
        trace = rf"""["']{exercise.name}["']|^(def +{variable}\b|{variable} *=)"""
        if re.search(trace, code, re.MULTILINE):
            found.add(exercise.name)
    return found


def looks_foreign(notebook: Notebook, key: Key) -> bool:
    """Say whether the notebook bears the name or the exercises of another assignment."""
    about = notebook.metadata.get("lvcourse")
    if isinstance(about, dict) and about.get("assignment", key.name) != key.name:
        return True
    headings = [sheets.HEADING.match(cell.source) for cell in notebook.cells]
    return bool({match["name"] for match in headings if match} - {e.name for e in key.exercises})


def typed_identifiers(notebook: Notebook) -> list[str]:
    """Return the student's own identifiers as typed, which hold even if a cell fails to run."""
    call = r"""^[^#\n]*\bstudent\(\s*(?:identifier *= *)?(?:"([^"\n]*)"|'([^'\n]*)'|(\d+))\s*\)"""
    typed = [
        normalised("".join(groups))
        for cell in notebook.cells
        if cell.cell_type == "code"
        for groups in re.findall(call, cell.source, re.MULTILINE)
    ]
    return [identifier for identifier in dict.fromkeys(typed) if identifier != SELF_STUDY]
