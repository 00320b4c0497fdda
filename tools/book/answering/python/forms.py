"""A question as a form: the facts that the page's scripts need, and its prose between the boxes."""

from __future__ import annotations

import hashlib
import html
import itertools
import re
from dataclasses import dataclass
from typing import Any

from book.answering.python.givens import numbers
from lvclassroom.homework.blanks import CODE_STUB, TEXT_STUB
from lvclassroom.outline.lessons import PREDICT, Prediction, Turn
from lvclassroom.outline.questions import CHECK_CALL, Question, is_check
from lvclassroom.outline.sheets import Exercise
from lvcourse import typed
from lvcourse.checking import catalogue
from lvcourse.checking.student import SELF_STUDY

_MOST_OPTIONS = 8  # Where several may be chosen, each set of them has its verdict.


class Html(str):
    """A piece that is HTML already. The other pieces are Markdown."""


_BOX, _END = Html('<div data-place="box"></div>'), Html("</form>")


@dataclass(frozen=True)
class Form:
    facts: dict[str, Any]
    pieces: dict[int, list[str]]  # What takes the place of each of the question's cells that goes.


def of_exercise(exercise: Exercise) -> Form:
    """Return the form of an exercise that has blanks for its solutions."""
    heading, _, statement = exercise.cells[0].source.strip().partition("\n")
    pieces: list[str] = [statement]
    boxes, givens = [], []
    for cell in exercise.cells[1:]:
        if is_box(cell):
            is_code = cell.cell_type == "code"
            boxes.append({"kind": "code" if is_code else "words", "start": cell.source * is_code})
            pieces += ["" if is_code else cell.source.replace(TEXT_STUB, ""), _BOX]
        elif cell.cell_type == "markdown":
            pieces.append(cell.source)
        elif _shows_givens(cell):
            givens.append(cell.source)
    if not any(box["kind"] == "code" for box in boxes):
        boxes.append({"kind": "code", "start": ""})  # In a notebook, anyone can add a cell.
        pieces.append(_BOX)
    facts = _facts(exercise, "exercise", boxes, pieces) | {"givensCode": "\n".join(givens)}
    whole = [heading, _opening(facts), *pieces, _END]
    return Form(facts, {n: [] if n else whole for n in range(len(exercise.cells))})


def is_box(cell: Any) -> bool:
    """Say whether a cell of an exercise is the student's to change."""
    if cell.cell_type == "code":
        return not is_check(cell) and not _shows_givens(cell)
    return TEXT_STUB in cell.source


def _shows_givens(cell: Any) -> bool:
    return "lv.givens(" in cell.source and CODE_STUB not in cell.source


def of_turn(turn: Turn) -> Form:
    """Return a turn's form. Any figure between its statement and its blank stays where it is."""
    asking, *between = itertools.takewhile(lambda cell: cell is not turn.blank, turn.cells)
    *above, statement = re.split(r"(?m)^(#{1,3} .*)", asking.source)
    boxes = [{"kind": "code", "start": CHECK_CALL.sub("", turn.blank.source).strip()}]
    facts = _facts(turn, "turn", boxes, [statement])
    facts["givensCode"] = "\n".join(cell.source for cell in between)
    pieces = {0: ["".join(above), _opening(facts), statement], len(between) + 1: [_BOX, _END]}
    return Form(facts, pieces | {n: [] for n, c in enumerate(between, 1) if _shows_givens(c)})


def of_prediction(prediction: Prediction, name: str, section: str) -> Form:
    """Return a prediction's form. One that has no options, and so no name, gets `name`."""
    above = prediction.cells[0].source.partition(PREDICT)[0]
    boxes = [] if prediction.name else [{"kind": "words", "start": ""}]
    facts = _facts(prediction, "prediction", boxes, [])
    facts |= {"name": prediction.name or name, "title": f"Prediction: {section}"}
    facts["hasFold"] = bool(prediction.fold)
    pieces = [f"{PREDICT} {prediction.statement}", *[_BOX] * len(boxes), _END]
    return Form(facts, {0: [above, _opening(facts), *pieces]})


def _opening(facts: dict[str, Any]) -> Html:
    name, title = html.escape(facts["name"]), html.escape(facts["title"])
    tag = f'form class="lv-question mathjax_ignore" id="q-{name}" data-question="{name}"'
    return Html(f'<{tag} aria-label="{title}">')


def _facts(
    question: Question, kind: str, boxes: list[dict[str, str]], prose: list[str]
) -> dict[str, Any]:
    name, variable = question.name, question.givens_variable
    is_checked = bool(question.variable or (kind == "prediction" and name))
    try:
        helped = catalogue.entry(name) if name else None
    except ValueError:
        if is_checked:
            raise
        helped = None  # A written exercise need have no help.
    described = typed.describe(name, SELF_STUDY) if is_checked else {}
    fields, mentions = described.get("fields", []), _mentions("\n\n".join(prose), variable)
    has_numbers = described.get("givens") or described.get("has_figure")
    shape = [question.statement, [field["kind"] for field in fields], [b["kind"] for b in boxes]]
    return {
        "name": name,
        "title": question.title[:1].upper() + question.title[1:] or "Your turn",
        "kind": kind,
        "version": hashlib.sha256(repr(shape).encode()).hexdigest()[:8],
        "isChecked": is_checked,
        "variable": question.variable,
        "fields": fields,
        "columns": described.get("columns", 1),
        "boxes": boxes,
        "numbers": numbers(name, SELF_STUDY, mentions, variable) if has_numbers else None,
        "mentions": mentions,
        "givensVariable": variable,
        "givensCode": "",
        "verdicts": None if has_numbers else _verdicts(name, fields),
        "hints": list(helped.hints) if helped else [],
        "taught": re.sub(r" *: *", ": ", helped.taught.strip(), count=1) if helped else "",
        "criteria": "",
        "above": [],
    }


def _mentions(prose: str, variable: str | None) -> list[str]:
    r"""Return the names and formulae that stand for givens, in order, as numbers.js finds them.

    >>> _mentions(r"If `w.a` is $x$, use `np.log` on $\mathtt{w.a} y$.", "w")
    ['`w.a`', '$\\mathtt{w.a} y$']
    """
    owner = str(variable).replace("_", r"\\?_")
    marked = re.findall(r"(?s)```.*?```|`[^`]+`|\\\$|\$\$.+?\$\$|\$[^$]+\$", prose)
    return [m for m in marked if re.search(rf"^`{owner}\.\w+`$|\\mathtt{{{owner}\.", m)]


def _verdicts(name: str, fields: list[dict[str, Any]]) -> dict[str, Any] | None:
    """Ask the judge about every answer to a choice, so that the page needs no Python for it."""
    if [field["kind"] for field in fields] not in (["choice"], ["choices"]):
        return None
    labels = fields[0]["options"]
    most = 1 if fields[0]["kind"] == "choice" else len(labels)
    if most > _MOST_OPTIONS:
        return None
    sets = (chosen for size in range(most) for chosen in itertools.combinations(labels, size + 1))
    verdicts = {text: typed.judge(name, SELF_STUDY, [text]) for text in map(", ".join, sets)}
    return {text: [v["outcome"], v["message"]] for text, v in verdicts.items()}
