"""What a view shows of a question: its boxes, its givens and its figure."""

from typing import Any

from lvcourse.checking import Number, Parts, catalogue, figures
from lvcourse.checking.parts import by_name
from lvcourse.typed import sentences
from lvcourse.typed.boxes import form_of, givens_of


def describe(name: str, identifier: str) -> dict[str, Any]:
    """Return all that is needed to show a question, and nothing of its answer.

    >>> [field["label"] for field in describe("resting_point", "ada")["fields"]]
    ['the hares', 'the lynx']
    """
    check = catalogue.entry(name)
    form = form_of(check, name, identifier)
    shown = sentences.values(check, name, identifier)
    symbols, units = (check.symbols, check.units) if isinstance(check, Number) else ({}, {})
    alt = ""
    if isinstance(check, Parts):
        alt = by_name(check.alt, check.solved(givens_of(check, name, identifier)))
    return {
        "fields": [
            {
                "kind": box.kind,
                "label": box.label,
                "options": box.options,
                "symbols": list(box.symbols.values()),
                "names": list(box.symbols),
                "condition": box.is_condition,
            }
            for box in form.boxes
        ],
        "columns": form.shape[1] if len(form.shape) == 2 else 1,
        "givens": [
            {
                "name": given,
                "symbol": symbols.get(given, ""),
                "unit": units.get(given, ""),
                "text": sentences.in_prose(value),
            }
            for given, value in shown.items()
        ],
        "values": {given: sentences.in_formula(value) for given, value in shown.items()},
        "has_figure": isinstance(check, Parts) and bool(check.figure),
        "alt": alt,
        "hints": list(check.hints),
    }


def figure(name: str, identifier: str, index: int | None = None) -> bytes:
    """Return a question's figure as PNG or, for the box of a sketch, the model sketch.

    Where there is none, the bytes are empty.
    """
    check = catalogue.entry(name)
    if not isinstance(check, Parts):
        return b""
    layers = [check.figure]
    if index is not None:
        part = list(check.asks.values())[index]
        layers = [part.axes, part.right if part.by_hand else None]
    if not layers[-1]:
        return b""
    return figures.png(figures.drawn(check.solved(givens_of(check, name, identifier)), *layers))


def filled(name: str, identifier: str, markdown: str, variable: str) -> str:
    """Return Markdown with a student's numbers in the place of such as `wood.a`."""
    known = sentences.values(catalogue.entry(name), name, identifier, worked=True)
    return sentences.fill(markdown, variable, known)
