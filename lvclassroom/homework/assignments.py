"""Handouts and keys: building them from a choice of exercises."""

import ast
import copy
import difflib
import hashlib
import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from lvclassroom.files.writing import is_same
from lvclassroom.homework import blanks, nbgrader_format
from lvclassroom.homework.keys import COLUMNS_AFTER, COLUMNS_BEFORE, KEY_FORMAT
from lvclassroom.outline.course import Course
from lvclassroom.outline.sheets import Exercise
from lvclassroom.outline.units import Unit
from lvcourse.checking import catalogue
from lvcourse.checking.student import SELF_STUDY

_INSTRUCTIONS = """\
1. Run the next two cells, with the identifier that your instructor asks for in the second. \
It gives you numbers of your own, so keep it the same.
2. Answer where it says YOUR CODE HERE or YOUR ANSWER HERE. Keep the headings and the names of \
the answers. You may add cells.
3. Run `lv.check` as often as you like, and `lv.hint("name")` if you are stuck. Both are free.
4. Choose **Kernel > Restart Kernel and Run All Cells**, see that your answers still pass, save, \
and hand in this file."""


def read_sheets(course: Course, private: Sequence[Path] = ()) -> list[Unit]:
    """Return the course's sheets in teaching order, and then an instructor's private ones."""
    found = [unit for units in course.contents.values() for unit in units if not unit.is_taught]
    for path in private:
        if not any(is_same(path, unit.path) for unit in found):
            found.append(Unit(path, is_own=True))
    owners: dict[str, Path] = {}
    for unit in found:
        if not unit.sheet.exercises:
            raise ValueError(f"{unit.path} holds no exercise. Give the notebook, not its checks.")
        for exercise in unit.sheet.exercises:
            if exercise.name in owners or exercise.name in COLUMNS_BEFORE + COLUMNS_AFTER:
                owner = owners.get(exercise.name, Path("grades.csv")).name
                raise ValueError(f"The name {exercise.name} in {unit.path} is taken by {owner}.")
            owners[exercise.name] = unit.path
    return found


def select(
    course: Course, sheets: Sequence[Unit], wanted: Sequence[str]
) -> list[tuple[Unit, Exercise]]:
    """Return the exercises meant by numbers, names, weeks and private files, in order."""
    everything = [(unit, exercise) for unit in sheets for exercise in unit.sheet.exercises]
    weeks = {f"week{week.number}": course.taught_in(week) for week in course.plan.weeks}
    chosen: dict[str, tuple[Unit, Exercise]] = {}
    for word in (word for text in wanted for word in _spelt_out(text)):
        found = [pair for pair in everything if word == pair[1].name]
        if not found:
            files = [unit for unit in sheets if is_same(Path(word), unit.path)]
            meant = files or weeks.get(word) or course.named(word)
            found = [pair for pair in everything if pair[0] in meant]
            if not found and (meant or word in weeks):
                continue  # Lesson 0 has no sheet, and a week may have no units.
        if not found:
            nearest = difflib.get_close_matches(word, [pair[1].name for pair in everything], 1, 0.7)
            advice = f"Did you mean {nearest[0]}? " if nearest else ""
            raise ValueError(
                f"There are no exercises called or numbered '{word}'. {advice}"
                "See them all with assign --list.\n"
                "For an exercise of your own, name its notebook with --private."
            )
        chosen |= {exercise.name: (unit, exercise) for unit, exercise in found}
    if not chosen:
        raise ValueError(f"There are no exercises in {' or '.join(wanted)}.")
    return list(chosen.values())


def narrowed(
    chosen: Sequence[tuple[Unit, Exercise]], only_pencil: bool, depth: str | None
) -> tuple[list[tuple[Unit, Exercise]], dict[str, str]]:
    """Return the exercises that suit, and by name the reason why each of the others does not."""
    reasons = {}
    for unit, exercise in chosen:
        if only_pencil and not exercise.is_pencil:
            untagged = "lacks the word pencil after its minutes"
            reasons[exercise.name] = untagged if unit.is_own else "needs a computer"
        elif depth and exercise.is_deeper != (depth == "deeper"):
            reasons[exercise.name] = f"is not of the depth {depth}"
    if len(reasons) == len(chosen):
        raise ValueError(
            f"No exercise is left, since each {' or '.join(sorted({*reasons.values()}))}."
        )
    return [pair for pair in chosen if pair[1].name not in reasons], reasons


def _spelt_out(text: str) -> list[str]:
    """Return the words in a list or a range of lessons or weeks, as people write them.

    >>> _spelt_out("1-3,euler_step,week1-week2,")
    ['1', '2', '3', 'euler_step', 'week1', 'week2']
    """
    if not re.fullmatch(r"[\w,-]*\w[\w,-]*", text):
        return [text]
    words: list[str] = []
    for word in filter(None, text.split(",")):
        ends = re.fullmatch(r"(week|)(\d\d?)-\1?(\d\d?)", word)
        span = [f"{ends[1]}{n}" for n in range(int(ends[2]), int(ends[3]) + 1)] if ends else []
        words += span or [word]
    return words


def build(
    name: str, chosen: Sequence[tuple[Unit, Exercise]], byline: str = ""
) -> tuple[NotebookNode, NotebookNode]:
    """Return the handout and the key of an assignment."""
    exercises = [exercise for _, exercise in chosen]
    variables = [exercise.variable for exercise in exercises if exercise.variable]
    if shared := [variable for variable in variables if variables.count(variable) > 1]:
        raise ValueError(f"Two exercises call their answer {shared[0]}. Rename one of the two.")
    size = (
        f"{len(exercises)} exercise{'s' * (len(exercises) > 1)}, "
        f"{sum(exercise.points for exercise in exercises):g} points, "
        f"about {sum(exercise.minutes for exercise in exercises)} minutes."
    )
    cells = [
        new_markdown_cell("\n\n".join(filter(None, [f"# {name}", byline, size, _INSTRUCTIONS]))),
        new_code_cell(_setup(list(dict.fromkeys(unit for unit, _ in chosen)))),
        new_code_cell(f'lv.student("{SELF_STUDY}")  # put your own identifier between the quotes'),
    ]
    for number, cell in enumerate(cells):
        cell.id = f"opening-{number}"
    cells += [cell for exercise in exercises for cell in _portable(exercise).cells]
    solved = new_notebook(cells=cells)
    solved.metadata.kernelspec = nbformat.from_dict(
        {"display_name": "Python 3", "language": "python", "name": "python3"}
    )
    handout, key = blanks.without_solutions(solved), nbgrader_format.with_nbgrader_metadata(solved)
    handout.metadata.lvcourse = nbformat.from_dict({"assignment": name})
    key.metadata.lvcourse = nbformat.from_dict({"assignment": name, "key_format": KEY_FORMAT})
    key.cells[0].source += (
        "\n\n<!-- BEGIN MARK SCHEME -->\n"
        f"**This is the key** (format {KEY_FORMAT}). It holds the solutions: do not hand it out.\n"
        "<!-- END MARK SCHEME -->"
    )
    key.cells[0].metadata.nbgrader = nbgrader_format.nbgrader_role(
        "opening", task=True, locked=True, points=0
    )
    return handout, key


def _setup(sheets: Sequence[Unit]) -> str:
    statements = ["import lvcourse as lv"]
    for unit in sheets:
        opening = blanks.blank_opening(unit.sheet)
        code = "\n".join(cell.source for cell in opening if cell.cell_type == "code")
        try:
            tree = ast.parse(re.sub(r"(?m)^%.*", "", code))
        except SyntaxError as error:
            raise ValueError(f"The opening cells of {unit.path} do not run: {error}") from error
        statements += [s for s in map(ast.unparse, tree.body) if not s.startswith("lv.student(")]
    return "\n".join([*dict.fromkeys(statements), *carried_checks(sheets)])


def carried_checks(units: Sequence[Unit]) -> list[str]:
    """Return the lines of code by which a notebook carries the checks of a lecturer's own units."""
    files = []
    for unit in (unit for unit in units if unit.is_own):
        unit.require()
        files += [q.checks_file for q in unit.questions if q.checks_file and q.check]
    packed = [catalogue.pack(path.read_text(encoding="utf-8-sig")) for path in dict.fromkeys(files)]
    opening = [
        # Every release knows this name, so students need not upgrade when their instructor does.
        "from lvcourse.classroom.checking import unpack",
        "\n# The checks of your instructor's own exercises. Leave these lines.",
    ]
    return [*opening, *(f'unpack("{text}")' for text in packed)] if packed else []


def _portable(exercise: Exercise) -> Exercise:
    """Return an exercise with lasting cell ids, and no link into the course's folders."""
    cells = copy.deepcopy(exercise.cells)
    for number, cell in enumerate(cells):
        cell.id = hashlib.sha256(f"{exercise.name}/{number}".encode()).hexdigest()[:12]
        cell.metadata = NotebookNode()
        if cell.cell_type == "markdown":
            cell.source = re.sub(r"\[([^\[\]]+)\]\([\w./-]+\.ipynb[^)]*\)", r"\1", cell.source)
        elif cell.cell_type == "code":
            cell.source = nbgrader_format.with_nbgrader_markers(cell.source)
            cell.outputs, cell.execution_count = [], None
    return replace(exercise, cells=cells)
