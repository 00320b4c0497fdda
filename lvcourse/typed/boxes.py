"""The boxes in which a check's answer is typed."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from lvcourse.checking import Choice, Function, Parts, Written, notation
from lvcourse.checking.attempts import inputs, reference_on
from lvcourse.checking.cases import Case
from lvcourse.checking.forms import Check
from lvcourse.checking.student import givens_seed, normalised
from lvcourse.checking.values import numeric


@dataclass(frozen=True)
class Box:
    kind: str  # "number", "formula", "choice", "choices" or "by hand".
    label: str
    options: list[str] = field(default_factory=list)
    symbols: dict[str, str] = field(default_factory=dict)
    is_condition: bool = False


@dataclass(frozen=True)
class Form:
    """The boxes, and the shape in which their values make up the answer."""

    boxes: list[Box]
    shape: tuple[int, ...] = ()


def givens_of(check: Any, name: str, identifier: str) -> dict[str, Any]:
    return inputs(check, givens_seed(name, normalised(identifier)))


def form_of(check: Check | Written, name: str, identifier: str) -> Form:
    """Return the boxes of a check, which are none if it is answered in code or in words."""
    if isinstance(check, Written) or (isinstance(check, Function) and not check.formula):
        return Form([])
    if isinstance(check, Choice):
        right = [check.right] if isinstance(check.right, str) else check.right
        kind = "choice" if isinstance(check.right, str) else "choices"
        return Form([Box(kind, "your choice", sorted([*right, *check.wrong]))])
    arguments = givens_of(check, name, identifier)
    if isinstance(check, Parts):
        return Form(_of_parts(check, arguments), (len(check.checked),))
    right = reference_on(check, arguments)
    if (block := numeric(right)) is None:
        return Form([])
    kind, symbols, shape = "number", {}, block.shape
    if isinstance(check, Function):
        kind, symbols = "formula", symbols_of(check, arguments)
        if not check.parts and any(map(np.ndim, meanings(symbols, arguments).values())):
            shape = ()  # One formula with an index stands for all the entries.
    labels = Case(check, arguments, right, right).part_names()
    if len(labels) != np.prod(shape):
        labels = [_place(index) for index in np.ndindex(shape)]
    is_condition = bool(symbols) and isinstance(right, bool)
    return Form([Box(kind, label, [], symbols, is_condition) for label in labels], shape)


def symbols_of(check: Function, arguments: dict[str, Any]) -> dict[str, str]:
    """Return the LaTeX of each symbol, by the Python that stands for it."""
    formula = check.formula
    return (
        dict(formula) if isinstance(formula, dict) else dict(zip(arguments, formula, strict=True))
    )


def meanings(symbols: dict[str, str], arguments: dict[str, Any]) -> dict[str, Any]:
    # These are the author's expressions, such as `state[0]`. Nothing typed gets here.
    return {code: eval(code, {"np": np}, dict(arguments)) for code in symbols}


def _of_parts(check: Parts, givens: dict[str, Any]) -> list[Box]:
    known, boxes = check.solved(givens), []
    for name, part in check.asks.items():
        if part.by_hand:
            boxes.append(Box("by hand", part.label))
        elif part.options:
            kind = "choice" if isinstance(known[name], str) else "choices"
            boxes.append(Box(kind, part.label, list(part.options)))
        elif part.formula:
            is_condition = notation.is_condition(known[name].tree)
            boxes.append(Box("formula", part.label, [], check.symbols_of(part), is_condition))
        else:
            boxes.append(Box("number", part.label))
    return boxes


def _place(index: tuple[int, ...]) -> str:
    if len(index) == 2:
        return f"row {index[0] + 1}, column {index[1] + 1}"
    return f"value {index[0] + 1}" if index else "your answer"
