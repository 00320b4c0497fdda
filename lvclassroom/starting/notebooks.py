"""The units of the outline as the notebooks that people open."""

import copy
import hashlib
import posixpath
from collections import Counter
from collections.abc import Callable
from urllib.parse import quote

import nbformat
from nbformat import NotebookNode

from lvclassroom.homework import assignments, blanks, nbgrader_format
from lvclassroom.outline.course import FURTHER_READING, Course
from lvclassroom.outline.plan import SCHEDULE, as_text
from lvclassroom.outline.units import Unit

METADATA = {
    "jupytext": {
        "formats": "ipynb,py:percent",
        "notebook_metadata_filter": "-jupytext.text_representation",
    },
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}


def whole(unit: Unit) -> NotebookNode:
    """Return a unit with any solutions, and with metadata and ids that depend on its text alone."""
    notebook = copy.deepcopy(unit.notebook)
    headings = {fold.heading for fold in unit.folds}
    hidden = {index for fold in unit.folds for index in fold.hidden}
    seen: Counter[str] = Counter()
    for index, cell in enumerate(notebook.cells):
        cell.metadata.pop("lines_to_next_cell", None)
        cell.metadata.pop("lines_to_end_of_cell_marker", None)
        if cell.cell_type == "code":
            cell.source = nbgrader_format.with_nbgrader_markers(cell.source)
        seen[cell.source] += 1
        cell.id = hashlib.sha256(f"{seen[cell.source]}{cell.source}".encode()).hexdigest()[:10]
        tags = [tag for tag in cell.metadata.pop("tags", []) if tag not in ("reveal", "answer")]
        if index in headings:
            # A collapsed heading is the one thing that JupyterLab keeps shut through Run All.
            cell.metadata["jp-MarkdownHeadingCollapsed"] = True
        if tags := tags + ["reveal"] * (index in headings) + ["answer"] * (index in hidden):
            cell.metadata.tags = tags
    notebook.nbformat_minor = 5
    notebook.metadata = nbformat.from_dict(METADATA)
    return notebook


def with_own_checks(unit: Unit, notebook: NotebookNode) -> NotebookNode:
    """Let a lecturer's unit carry its checks in its first cell of code, as a handout does."""
    if lines := assignments.carried_checks([unit]):
        first = next(cell for cell in notebook.cells if cell.cell_type == "code")
        first.source = "\n".join([*lines, "", first.source])
    return notebook


def for_students(unit: Unit) -> NotebookNode:
    """Return a unit with blanks for its solutions."""
    if unit.is_taught or not unit.sheet.exercises:
        return with_own_checks(unit, whole(unit))
    return with_own_checks(unit, blanks.without_solutions(whole(unit)))


def lecturer_s(course: Course) -> dict[str, NotebookNode]:
    """Return by address the notebooks that course.toml adds to the course, or replaces."""
    added = {unit.address: for_students(unit) for unit in course.own}
    cell = nbformat.v4.new_markdown_cell(schedule(course, "lessons"), id="schedule")
    return added | {
        SCHEDULE: nbformat.v4.new_notebook(cells=[cell], metadata=nbformat.from_dict(METADATA))
    }


def schedule(course: Course, folder: str, more: Callable[[Unit], str] = lambda unit: "") -> str:
    """Return the weeks as Markdown, with links that work from a folder, and `more` beside each."""

    def listed(units: list[Unit]) -> str:
        lines = []
        for unit in units:
            link = quote(posixpath.relpath(f"/{unit.address}.ipynb", f"/{folder}"))
            number = f"{int(unit.number)}. " if unit.kind == "lesson" and unit.number else ""
            lines.append(f"- [{number}{unit.title}]({link}) · {more(unit)}".removesuffix(" · "))
        return "\n".join(lines)

    parts = ["# Schedule", as_text(course.plan.byline)]
    for week in course.plan.weeks:
        parts += [f"## {as_text(week.heading)}", as_text(week.note), listed(course.taught_in(week))]
    for heading, units in course.contents.items():
        if heading == FURTHER_READING or not course.plan.weeks:
            parts += [f"## {heading}", listed(units)]
    return "\n\n".join(filter(None, parts))
