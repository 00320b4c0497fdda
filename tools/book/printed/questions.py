"""Turns, predictions and exercises, with the numbers of a student who is in no class."""

import contextlib
import re
from dataclasses import replace
from typing import Any

from nbformat import NotebookNode

from book.printed.manuscript import Chapter
from lvclassroom.exams import wording
from lvclassroom.exams.answers import Unfit, prose, shown
from lvclassroom.exams.variants import Variant
from lvclassroom.homework import blanks
from lvclassroom.outline.lessons import Prediction, Turn
from lvclassroom.outline.markers import SOLUTION
from lvclassroom.outline.questions import CHECK_CALL, IN_JUPYTER
from lvclassroom.outline.sheets import HEADING, Exercise
from lvclassroom.typesetting.markup import code
from lvclassroom.typesetting.quoting import literal, string
from lvcourse.checking import Choice, Parts
from lvcourse.checking.student import SELF_STUDY

# Lines of code that only set a notebook up, or leave a blank in it.
_NEEDLESS = re.compile(
    r"\s*(\w+|\w+ *= *(\.\.\.|lv\.givens\(.*\))|(import|from) .*|lv\.(use_style|student)\(.*\))?"
    r" *(#.*)?"
)


def prediction(chapter: Chapter, asked: Prediction) -> str:
    answer = ""
    if isinstance(check := asked.check, Choice):
        right = [check.right] if isinstance(check.right, str) else check.right
        chosen = " ".join(f"**{label}.** {asked.options.get(label, '')}" for label in right)
        others = " ".join(f"*Not {label}:* {prose(why)}" for label, why in check.wrong.items())
        answer = chapter.plain(f"{chosen} {prose(check.why)}\n\n{others}")
    joined = chapter.numbered(answer, "Predict")
    return f"#ask({joined}, [Predict])[{chapter.asking(asked.statement, asked.cells[0])}]\n\n"


def turn(chapter: Chapter, asked: Turn, statement: str, figures: str) -> str:
    variant = _variant(chapter, replace(asked, statement=statement))
    if isinstance(asked.check, Parts):
        words = _on_paper(chapter, variant)
    else:
        words = chapter.asking(asked.filled(statement, SELF_STUDY), asked.cells[0])
        between = asked.cells[1 : asked.cells.index(asked.blank) + 1]
        whole = _variant(chapter, asked)  # It still has its paragraphs for Jupyter.
        words += "".join(_code(chapter, whole, c) for c in between if "alt" not in c.metadata)
    answer = chapter.plain(asked.filled(asked.model_answer, SELF_STUDY))
    title = chapter.inline(f"Your turn: {asked.title}".removesuffix(": "))
    joined = chapter.numbered(answer + _sketches(chapter, variant), title)
    return f"#ask({joined}, [{title}])[{words}{figures}]\n\n"


def sheet(chapter: Chapter, is_solved: bool) -> str:
    body = chapter.opening()
    for cell in blanks.blank_opening(chapter.unit.sheet):
        if cell.cell_type == "markdown":
            body += chapter.prose(cell.source, cell)
        elif not _is_needless(cell.source):
            body += code(cell.source, "python") + "\n\n"
    return body + "".join(_exercise(chapter, e, is_solved) for e in chapter.unit.sheet.exercises)


def _exercise(chapter: Chapter, exercise: Exercise, is_solved: bool) -> str:
    variant, title = _variant(chapter, exercise), chapter.inline(exercise.title)
    joined = chapter.numbered(_solution(chapter, variant) if is_solved else "", title)
    heading = chapter.book.document.heading(
        f"#numbered({joined});{title}{'#deeper-tag;' * exercise.is_deeper}", 3
    )
    try:
        words = _on_paper(chapter, _variant(chapter, wording.off_screen(exercise)))
    except Unfit:
        words = ""
        for cell in blanks.blank_cells(exercise):
            if cell.cell_type == "markdown":
                text = HEADING.sub("", cell.source).replace(blanks.TEXT_STUB, "")
                words += chapter.asking(exercise.filled(text, SELF_STUDY), cell)
            else:
                words += _code(chapter, variant, cell)
        words += _figure(chapter, variant)
    points = f"{exercise.points:g} point{'s' * (exercise.points != 1)}"
    facts = [points, exercise.difficulty, f"{exercise.minutes} minutes"]
    facts += ["pencil"] * exercise.is_pencil
    taught = chapter.book.course.teaching(exercise)
    section = string(f"{taught[0].address}#{taught[1]}" if taught else "")
    about = f"[{literal(' · '.join(facts))}], {string(exercise.name)}, {section}"
    return f"{heading}#facts({joined}, {about})\n\n{words}\n\n"


def _variant(chapter: Chapter, question: Any) -> Variant:
    return Variant(question, SELF_STUDY, chapter.unit.path.parent)


def _on_paper(chapter: Chapter, variant: Variant) -> str:
    """Return a question that needs no code, as an examination words it."""
    question = variant.exercise
    if not isinstance(question.check, Parts):
        is_choice = isinstance(question.check, Choice)
        return chapter.asking(question.statement if is_choice else variant.stem)
    written = chapter.asking(variant.stem) + _figure(chapter, variant, "")
    for piece in variant.pieces:
        asked = chapter.plain(piece.text) + _figure(chapter, variant, piece.letter)
        asked += chapter.options(piece.options)
        written += f"#lettered({string(piece.letter)}, {piece.marks:g})[{asked}]\n\n"
    return written


def _code(chapter: Chapter, variant: Variant, cell: NotebookNode) -> str:
    """Return what a reader needs of a question's cell of code."""
    question, text = variant.exercise, CHECK_CALL.sub("", cell.source).strip()
    written = ""
    if "lv.givens(" in text:
        written = chapter.plain(_variant(chapter, replace(question, statement="")).stem)
    # Where the words ask for a formula, its Python is explained for Jupyter alone.
    is_formula = getattr(question.check, "formula", None) and "NotImplementedError" in text
    is_formula = is_formula and IN_JUPYTER.search(question.statement)
    return written if is_formula or _is_needless(text) else f"{written}{code(text, 'python')}\n\n"


def _is_needless(text: str) -> bool:
    return all(map(_NEEDLESS.fullmatch, text.splitlines()))


def _figure(chapter: Chapter, variant: Variant, letter: str | None = None) -> str:
    if not (found := variant.figure) or letter not in (None, found[0]):
        return ""
    return _drawing(chapter, variant, found[2], 0.8, found[1])


def _sketches(chapter: Chapter, variant: Variant) -> str:
    check = variant.exercise.check
    return "".join(
        _drawing(chapter, variant, f"A model answer to {part.label}.", 0.65, part.axes, part.right)
        for part in (check.asks.values() if isinstance(check, Parts) else ())
        if part.by_hand and callable(part.right)
    )


def _drawing(chapter: Chapter, variant: Variant, alt: str, scale: float, *layers: Any) -> str:
    svg = variant.drawn("svg", *filter(callable, layers))
    points = float(re.findall(rb'width="([\d.]+)pt"', svg)[0])
    return chapter.book.document.picture(svg, alt, f"{min(points * scale, 390):.0f}pt") + "\n"


def _solution(chapter: Chapter, variant: Variant) -> str:
    exercise, written = variant.exercise, ""
    worked = exercise.filled(wording.hidden(exercise, "markdown"), SELF_STUDY)
    with contextlib.suppress(Unfit):  # An answer with too many values to list.
        answers = [a for piece in variant.pieces for a in piece.answers if a.kind != "by hand"]
        said = [f"{a.label or 'Answer'}: **{shown(a.right)}**" for a in answers]
        if said and not (worked and isinstance(exercise.check, Parts)):
            written = chapter.plain("; ".join(said))
    if not isinstance(exercise.check, Parts | Choice):
        solved = wording.hidden(exercise, "code", SOLUTION)
        written += f"{code(solved, 'python')}\n\n" * bool(solved)
    return written + chapter.plain(worked) + _sketches(chapter, variant)
