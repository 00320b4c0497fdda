"""Handouts and keys: building them from a choice of exercises."""

import ast
import copy
import difflib
import hashlib
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from lvclassroom.homework import blanks, nbgrader_format
from lvclassroom.homework.keys import COLUMNS_AFTER, COLUMNS_BEFORE, KEY_FORMAT
from lvclassroom.outline import sheets
from lvclassroom.outline.sheets import Exercise, Sheet
from lvcourse import material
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


@dataclass(frozen=True)
class Source:
    """A notebook of solutions that exercises can be taken from."""

    path: Path
    sheet: Sheet
    is_private: bool


def read_sources(private: Sequence[Path] = ()) -> list[Source]:
    """Read the course's exercises and an instructor's own."""
    sources = []
    owners: dict[str, Path] = {}
    paths = [*material.sources("solutions"), *private]
    for path in {path.resolve(): path for path in paths}.values():
        try:
            sheet = sheets.read_sheet(path)
        except UnicodeDecodeError as error:
            raise ValueError(f"{path} cannot be read. Save it with the encoding UTF-8.") from error
        except OSError as error:
            raise ValueError(f"{path} cannot be read. {error.strerror}.") from error
        except (ValueError, nbformat.ValidationError) as error:
            raise ValueError(f"{path} cannot be used. {error}") from error
        if not sheet.exercises:
            raise ValueError(f"{path} holds no exercise. Give the notebook, not its checks.")
        for exercise in sheet.exercises:
            if exercise.name in owners or exercise.name in COLUMNS_BEFORE + COLUMNS_AFTER:
                owner = owners.get(exercise.name, Path("grades.csv")).name
                raise ValueError(f"The name {exercise.name} in {path} is taken by {owner}.")
            owners[exercise.name] = path
        is_private = path.resolve().parent != material.folder("solutions").resolve()
        sources.append(Source(path, sheet, is_private))
    return sources


def select(sources: Sequence[Source], wanted: Sequence[str]) -> list[tuple[Source, Exercise]]:
    """Return the exercises meant by lesson numbers, exercise names and private files, in order."""
    everything = [(source, exercise) for source in sources for exercise in source.sheet.exercises]
    chosen: dict[str, tuple[Source, Exercise]] = {}
    for word in (word for text in wanted for word in _spelt_out(text)):
        found = [
            (source, exercise)
            for source, exercise in everything
            if word == exercise.name
            or Path(word).resolve() == source.path.resolve()
            or (not source.is_private and word.zfill(2) in (source.path.stem[:2], source.path.stem))
        ]
        if not found:
            nearest = difflib.get_close_matches(word, [pair[1].name for pair in everything], 1, 0.7)
            advice = f"Did you mean {nearest[0]}? " if nearest else ""
            raise ValueError(
                f"There are no exercises called or numbered '{word}'. {advice}"
                "See them all with: lvcourse assign --list\n"
                "For an exercise of your own, name its notebook with --private."
            )
        chosen |= {exercise.name: (source, exercise) for source, exercise in found}
    return list(chosen.values())


def _spelt_out(text: str) -> list[str]:
    """Return the words in a list or a range of lessons, as people write them.

    >>> _spelt_out("1-3,euler_step,")
    ['1', '2', '3', 'euler_step']
    """
    if not re.fullmatch(r"[\w,-]*\w[\w,-]*", text):
        return [text]
    words: list[str] = []
    for word in filter(None, text.split(",")):
        ends = re.fullmatch(r"(\d\d?)-(\d\d?)", word)
        lessons = range(int(ends[1]), int(ends[2]) + 1) if ends else ()
        words += [str(lesson) for lesson in lessons] or [word]
    return words


def build(
    name: str, chosen: Sequence[tuple[Source, Exercise]]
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
        new_markdown_cell(f"# {name}\n\n{size}\n\n{_INSTRUCTIONS}"),
        new_code_cell(_setup(list({source.path: source for source, _ in chosen}.values()))),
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


def _setup(sources: Sequence[Source]) -> str:
    statements = ["import lvcourse as lv"]
    packed = []
    for source in sources:
        opening = blanks.blank_opening(source.sheet)
        code = "\n".join(cell.source for cell in opening if cell.cell_type == "code")
        try:
            tree = ast.parse(re.sub(r"(?m)^%.*", "", code))
        except SyntaxError as error:
            raise ValueError(f"The opening cells of {source.path} do not run: {error}") from error
        statements += [s for s in map(ast.unparse, tree.body) if not s.startswith("lv.student(")]
        if source.is_private and any(exercise.variable for exercise in source.sheet.exercises):
            packed.append(f'unpack("{catalogue.pack(_private_checks(source))}")')
    if packed:
        packed.insert(0, "\n# The checks of your instructor's own exercises. Leave these lines.")
        # Every release knows this name, so students need not upgrade when their instructor does.
        statements.append("from lvcourse.classroom.checking import unpack")
    return "\n".join([*dict.fromkeys(statements), *packed])


def _private_checks(source: Source) -> str:
    path = catalogue.checks_file(source.path)
    try:
        text = path.read_text(encoding="utf-8-sig")
        checks = catalogue.checks_in(text, str(path))
    except Exception as error:  # It is the instructor's code, and may fail in any way.
        raise ValueError(f"The checks in {path} cannot be loaded: {error!r}") from error
    for exercise in source.sheet.exercises:
        if exercise.variable and exercise.name not in checks:
            raise ValueError(f"{path} has no check called {exercise.name}.")
    return text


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
