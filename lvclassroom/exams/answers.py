"""What a check says of one set of numbers: each right value, and the wrong ones that slips give."""

import contextlib
import functools
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from lvclassroom.outline.plan import as_text
from lvcourse.checking import Choice, Number, Part, Parts
from lvcourse.checking.cases import Case, fresh
from lvcourse.checking.credit import MOST_PARTS, agrees
from lvcourse.checking.parts import parameters
from lvcourse.checking.patience import calm
from lvcourse.checking.values import close, leaves, numeric, plain
from lvcourse.typed.sentences import in_prose

Kind = Literal["number", "word", "formula", "choice", "choices", "by hand"]


class Unfit(ValueError):
    """A question cannot go into a format. The message follows its name and "which"."""


@dataclass(frozen=True)
class Answer:
    """One thing that earns marks. Its words are Markdown."""

    kind: Kind
    label: str
    points: float
    right: Any = None
    margin: float = 0  # How far a number may be from the right one.
    slips: list[tuple[Any, str]] = field(default_factory=list)  # A value, and its diagnosis.
    advice: str = ""
    follows: tuple[str, ...] = ()  # The earlier parts from which credit follows through.
    options: tuple[str, ...] = ()
    part: Part | None = None

    @property
    def chosen(self) -> list[str]:
        return [str(label) for label in leaves(plain(self.right))]


def shown(value: Any) -> str:
    """Return a worked value as Markdown, to four figures.

    >>> shown(-2 / 3), shown(12345.6), shown(["b", "e"])
    ('−0.6667', '12346', 'b, e')
    """
    if isinstance(value, list | tuple | np.ndarray):
        return ", ".join(map(shown, value))
    if isinstance(value, float | complex):
        real, imag = (
            round(x) if 1e4 <= abs(x) < 1e15 else float(f"{x:.4g}")
            for x in (value.real, value.imag)
        )
        value = complex(real, imag)
    return prose(value) if isinstance(value, str) else in_prose(value)


def prose(words: str) -> str:
    """Return a check's words as Markdown. Only its backticks and formulae are not text."""
    pieces = re.split(r"(`[^`]+`|\$[^$\s](?:[^$]*[^$\s])?\$)", words)
    # Typesetters would make the prime of x' an apostrophe.
    pieces[::2] = [re.sub(r"\b([a-zA-Z])'(?!\w)", r"\1′", as_text(x)) for x in pieces[::2]]
    return "".join(pieces)


def _label(words: str) -> str:
    """Return the name of an answer as Markdown, with its symbols set as in the question.

    >>> _label("the rate x' at a point"), _label("`a`")
    ("the rate $x'$ at a point", '$a$')
    """
    if "$" not in words:
        symbol = r"(?<![^ ])`?([b-zB-HJ-Z]|[aAI](?! [a-z]{2}))('?)`?(?![^ ,)])"
        words = re.sub(symbol, r"$\1\2$", words)
        words = re.sub(r"(?<![^ ])`?([a-zA-Z])(\d\d?)`?(?![^ ,)])", r"$\1_{\2}$", words)
    return prose(words)


def of_choice(check: Choice, points: float) -> Answer:
    right = [check.right] if isinstance(check.right, str) else list(check.right)
    return Answer(
        "choice" if isinstance(check.right, str) else "choices",
        "",
        points,
        check.right,
        slips=[(label, prose(words)) for label, words in check.wrong.items()],
        options=tuple(sorted([*right, *check.wrong])),
    )


def of_number(check: Number, givens: dict[str, Any], points: float) -> list[Answer]:
    """Return an answer for each value of the result. They share the points."""

    def result(function: Callable[..., Any]) -> Any:
        with calm():
            found = plain(function(**fresh(givens)))
        is_sortable = check.any_order and len(_shape(found)) == 1
        return np.sort(found).tolist() if is_sortable else found

    whole = result(check.reference)
    rights = list(leaves(whole))
    if not 0 < len(rights) <= MOST_PARTS:
        raise Unfit(f"has {len(rights)} values in its answer")
    labels = [] if check.any_order else Case(check, givens, whole, whole).part_names()
    if len(labels) != len(rights):
        labels = _places(whole, check.any_order)
    wrong = [(list(leaves(result(s.variant))), s.diagnosis) for s in check.slips]
    answers = []
    for index, (label, right) in enumerate(zip(labels, rights, strict=True)):
        slips = [(values[index], words) for values, words in wrong if len(values) == len(rights)]
        slips = _distinct(right, slips, functools.partial(close, rtol=check.rtol, atol=check.atol))
        share = points / len(rights)
        if isinstance(right, str | bool | None):
            answers.append(Answer("word", _label(label), share, str(right), slips=slips))
        else:
            margin = check.atol + check.rtol * abs(right)
            answers.append(Answer("number", _label(label), share, right, margin, slips))
    return answers


def _shape(result: Any) -> tuple[int, ...]:
    return getattr(numeric(result), "shape", ())


def _places(result: Any, is_sorted: bool) -> list[str]:
    count, shape = len(list(leaves(result))), _shape(result)
    if count == 1:
        return [""]
    if isinstance(result, dict) and len(result) == count:
        return list(result)
    if len(shape) == 2:
        return [f"row {row + 1}, column {column + 1}" for row, column in np.ndindex(shape)]
    return [f"value {n + 1}{', from the lowest' * is_sorted}" for n in range(count)]


def of_part(check: Parts, name: str, known: Mapping[str, Any]) -> Answer:
    """Return the answer to a part. What is known is the givens and every part's right value."""
    part, right = check.asks[name], known.get(name)
    label = _label(part.label.partition(" ")[2])
    if part.by_hand:
        return Answer("by hand", label, part.points, part=part)
    kind: Kind = "formula" if part.formula else "number"
    if part.options:
        kind = "choice" if isinstance(right, str) else "choices"
    elif not part.formula:
        right = plain(right) if abs(known[name]) > 1e-12 else 0  # Or it is rounding's error.
    rtol, atol = _or(part.rtol, check.rtol), _or(part.atol, check.atol)
    if callable(part.right):
        names = parameters(part.right) or frozenset()
    else:
        names = frozenset(re.findall(r"\w+", str(part.right) if part.formula else ""))
    earlier = [check.asks[n].letter for n in check.checked if n in names and n not in part.formula]
    return Answer(
        kind,
        label,
        part.points,
        right,
        margin=atol + rtol * abs(right) if kind == "number" and right else atol,
        slips=_distinct(right, list(_slips(part, known)), functools.partial(agrees, check, part)),
        advice=prose(part.advice),
        follows=tuple(dict.fromkeys(earlier)),
        options=tuple(part.options),
        part=part,
    )


def _or(own: float | None, otherwise: float) -> float:
    return otherwise if own is None else own


def _slips(part: Part, known: Mapping[str, Any]) -> Iterator[tuple[Any, str]]:
    for slip in part.slips:
        # With some numbers a slip has no value, and no student would give it.
        with calm(), contextlib.suppress(ArithmeticError, ValueError):
            value = part.value(known, slip)
            yield (value if part.formula else plain(value)), slip.diagnosis
    if isinstance(part.options, Mapping):
        right = list(part.value(known))
        yield from (pair for pair in part.options.items() if pair[0] not in right)


def _distinct(
    right: Any, slips: list[tuple[Any, str]], is_same: Callable[[Any, Any], bool]
) -> list[tuple[Any, str]]:
    """Keep the slips that these numbers tell from the right value and from each other."""
    kept: list[tuple[Any, str]] = []
    for value, words in slips:
        is_real = not isinstance(value, float | complex) or np.isfinite(value)
        others = [right, *(other for other, _ in kept)]
        if value is not None and words and is_real and not any(is_same(value, x) for x in others):
            kept.append((value, prose(words)))
    return kept
