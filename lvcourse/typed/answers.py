"""From the texts in the boxes to a verdict, or to the code that a notebook would hold."""

import base64
import json
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from lvcourse.checking import Function, Number, Parts, catalogue, notation, student
from lvcourse.checking.attempts import attempt, inputs
from lvcourse.checking.credit import chosen
from lvcourse.checking.forms import Check
from lvcourse.checking.notation import Tree, Unclear
from lvcourse.typed.boxes import Box, Form, form_of, meanings

Text = str | Sequence[str] | None  # Several chosen options may come as a list.

NOT_UNDERSTOOD = "# Not understood:"
_OF_A_FORMULA = {
    r"function passed on every set of inputs": "formula holds for all the numbers that were tried",
    r"function wrongly returns": "formula wrongly gives",
    r"function return(s|ed)": "formula gives",
    r"(?<=[Yy]our )function": "formula",
}


@dataclass(frozen=True)
class _Reading:
    """What one box holds: a value or a formula, or else a question for its writer."""

    value: Any = ...
    code: str = "..."
    latex: str = ""
    tree: Tree | None = None
    question: str = ""


def understand(name: str, identifier: str, index: int, text: Text) -> dict[str, str]:
    """Return the LaTeX of what one box holds, or a question if that is unclear.

    >>> understand("seals_gained", "ada", 0, "1/4")
    {'latex': '\\\\frac{1}{4} = 0.25'}
    """
    check = catalogue.find(name)
    reading = _read(check, name, form_of(check, name, identifier).boxes[index], text)
    return {"question": reading.question} if reading.question else {"latex": reading.latex}


def judge(name: str, identifier: str, texts: Sequence[Text]) -> dict[str, Any]:
    """Return the verdict on one text for each box."""
    check, form, readings = _read_all(name, identifier, texts)
    states = [
        "by hand" if box.kind == "by hand" else "unclear" if reading.question else "not attempted"
        for box, reading in zip(form.boxes, readings, strict=True)
    ]
    reply = {"outcome": "not attempted", "message": "", "taught": "", "parts": states, "share": 0}
    for box, reading in zip(form.boxes, readings, strict=True):
        if reading.question:
            place = f"{box.label[0].upper()}{box.label[1:]}: " if len(readings) > 1 else ""
            return reply | {"outcome": "unclear", "message": place + reading.question}
    answered = _answered(form, readings)
    blank = [reading.value is ... for reading in answered]
    if all(blank) or (any(blank) and not isinstance(check, Parts)):
        words = "Give your answer first." if all(blank) else "Fill in every box first."
        return reply | {"message": words}
    answer = _arranged([reading.value for reading in answered], form.shape)
    if isinstance(check, Function):
        answer = _function(check, name, form, [reading.tree for reading in answered])
    with student.working_as(identifier):
        verdict = student.check(name, answer, source=_code(check, name, form, readings))
    found = (part.outcome for part in verdict.parts if len(verdict.parts) == len(answered))
    return {
        "outcome": verdict.outcome,
        "message": as_on_paper(name, identifier, verdict.message),
        "taught": verdict.taught,
        "parts": [s if s == "by hand" else next(found, verdict.outcome) for s in states],
        "share": verdict.share,
        "png": base64.b64encode(verdict.picture).decode(),
    }


def as_code(name: str, identifier: str, texts: Sequence[Text], variable: str) -> str:
    """Return what a notebook's answer cell would hold. Unclear text is kept in a comment.

    >>> print(as_code("resting_point", "ada", ["2,5", "ln 2/0.3"], "resting_point"))
    import numpy as np
    <BLANKLINE>
    resting_point = [2.5, np.log(2) / 0.3]
    """
    check, form, readings = _read_all(name, identifier, texts)
    unclear = [text for text, reading in zip(texts, readings, strict=False) if reading.question]
    notes = "".join(f"{NOT_UNDERSTOOD} {str(text)[:500]!r}\n" for text in unclear)
    return notes + _code(check, variable, form, readings)


def as_on_paper(name: str, identifier: str, message: str) -> str:
    """Reword a verdict on a function for someone who typed a formula, and saw no Python."""
    check = catalogue.find(name)
    if not isinstance(check, Function):
        return message
    symbols = form_of(check, name, identifier).boxes[0].symbols
    for pattern, words in _OF_A_FORMULA.items():
        message = re.sub(pattern, words, message)

    def in_symbols(code: re.Match[str]) -> str:
        items = [item.split("=") for item in code[1].split(", ")]
        if any(given not in symbols for given, *_ in items):
            return code[0]
        return ", ".join(" = ".join([f"${symbols[given]}$", *value]) for given, *value in items)

    return re.sub(r"`([^`]+)`", in_symbols, message)


def _read_all(
    name: str, identifier: str, texts: Sequence[Text]
) -> tuple[Check, Form, list[_Reading]]:
    check = catalogue.find(name)
    form = form_of(check, name, identifier)
    if not form.boxes:
        raise ValueError(f'"{name}" is answered in code, so it has no boxes to type in.')
    if isinstance(texts, str) or len(texts) != len(form.boxes):
        raise ValueError(f'"{name}" needs a list of {len(form.boxes)} texts, one for each box.')
    return check, form, [_read(check, name, *pair) for pair in zip(form.boxes, texts, strict=True)]


def _read(check: Check, name: str, box: Box, typed: Text) -> _Reading:
    text = typed if isinstance(typed, str) else " ".join(typed or ())
    if box.kind == "by hand" or not text.strip():
        return _Reading()
    try:
        if box.options:
            labels = chosen(text, box.options, several=box.kind == "choices")
            shown = labels if isinstance(labels, str) else ", ".join(labels)
            return _Reading(labels, json.dumps(labels), rf"\text{{{shown}}}")
        if box.kind == "number":
            assert isinstance(check, Number)
            tree, number = notation.number_in(text, check.units.values())
            return _Reading(number, notation.python(tree), _with_its_value(tree, number))
        tree = notation.read(text, box.symbols, condition=box.is_condition)
        code, latex = notation.python(tree), notation.latex(tree, box.symbols)
        if not isinstance(check, Function):
            text = " ".join(text.split())
            return _Reading(text, json.dumps(text, ensure_ascii=False), latex)
        if attempt(check, _function(check, name, Form([box]), [tree]), name)[-1].problem:
            raise Unclear("That has no value for some numbers. Does it divide by 0, or grow huge?")
        return _Reading(code, code, latex, tree)
    except Unclear as question:
        # A part takes text, so a grader's feedback can say why it was not understood.
        code = json.dumps(text, ensure_ascii=False) if isinstance(check, Parts) else "..."
        return _Reading(code=code, question=str(question))


def _with_its_value(tree: Tree, number: Any) -> str:
    typed, short = notation.latex(tree, {}), notation.numeral(number, 6)
    if typed == notation.numeral(number):
        return typed
    sign = "=" if short == notation.numeral(number, 12) else r"\approx"
    return f"{typed} {sign} {short}"


def _function(check: Function, name: str, form: Form, trees: list[Any]) -> Callable[..., Any]:
    names = list(inputs(check, name))

    def function(*arguments: Any) -> Any:
        known = meanings(form.boxes[0].symbols, dict(zip(names, arguments, strict=True)))
        return _arranged([notation.value(tree, known) for tree in trees], form.shape)

    function.__name__ = name
    return function


def _code(check: Check, variable: str, form: Form, readings: list[_Reading]) -> str:
    items = [reading.code for reading in _answered(form, readings)]
    answer = _written(_arranged(items, form.shape))
    code = f"{variable} = {answer}"
    if isinstance(check, Function):
        body = "raise NotImplementedError" if set(items) == {"..."} else f"return {answer}"
        code = f"def {variable}({', '.join(inputs(check, variable))}):\n    {body}"
    return "import numpy as np\n\n" * ("np." in answer) + code


def _answered(form: Form, readings: list[_Reading]) -> list[_Reading]:
    return [r for box, r in zip(form.boxes, readings, strict=True) if box.kind != "by hand"]


def _arranged(items: list[Any], shape: tuple[int, ...]) -> Any:
    if not shape:
        return items[0]
    size = int(np.prod(shape[1:]))
    return [_arranged(items[n : n + size], shape[1:]) for n in range(0, len(items), size)]


def _written(code: str | list[Any]) -> str:
    return code if isinstance(code, str) else f"[{', '.join(map(_written, code))}]"
