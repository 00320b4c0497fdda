"""A student's numbers as they stand in the sentences and formulae of a question."""

import re
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from lvcourse.checking import Number, Parts, notation
from lvcourse.checking.parts import Formula, by_name
from lvcourse.typed.boxes import givens_of

FIGURES = 4  # Of a value that is worked out. A given is shown in full.

_FACTOR = re.compile(
    r"(\\[,;]|\s)*([A-Za-z(]|\\(left|sqrt|ln|sin|cos|pi|beta|gamma|lambda|mu|tau))"
)
_AFTER_A_FACTOR = re.compile(r"(\\times|\\cdot|[\d)/]|(?<![\\a-zA-Z])[a-zA-Z]+)(\\,|\s)*$")


def values(check: Any, name: str, identifier: str, *, worked: bool = False) -> dict[str, Any]:
    """Return the givens that are shown or, if worked, all that a solution may quote."""
    if not isinstance(check, Number):
        return {}
    givens = givens_of(check, name, identifier)
    if not isinstance(check, Parts):
        return givens
    if not worked:
        return {given: value for given, value in givens.items() if given not in check.hidden}
    known = check.solved(givens)
    known |= by_name(check.working or {}, known)
    return {key: _rounded(value) for key, value in known.items()} | givens


def fill(markdown: str, variable: str, known: Mapping[str, Any]) -> str:
    r"""Put values in the place of their names. A name that is not known stays as it is.

    >>> fill(r"`w.a` times $x - \mathtt{w.a}y + \mathtt{w.b}x^2$", "w", dict(a=-2, b=1))
    '−2 times $x + 2y + x^2$'
    """

    def in_words(found: re.Match[str]) -> str:
        return in_prose(known[found[1]]) if found[1] in known else found[0]

    def in_place(found: re.Match[str]) -> str:
        name = found["name"].replace("\\", "")
        if name not in known:
            return found[0]
        before, after = found.string[: found.start()], found.string[found.end() :]
        return _fitted(before, found["sign"] or "", known[name], after)

    markdown = re.sub(rf"`{variable}\.(\w+)`", in_words, markdown)
    owner = variable.replace("_", r"\\?_")
    return re.sub(rf"(?P<sign>[-+] *)?\\mathtt{{{owner}\.(?P<name>[\w\\]+)}}", in_place, markdown)


def in_prose(value: Any) -> str:
    """Return a value as Markdown."""
    if isinstance(value, str):
        return value
    if np.ndim(value) == 1:
        return ", ".join(map(in_prose, value))
    latex = in_formula(value)
    return latex.replace("-", "−") if re.fullmatch(r"[-\d.]+", latex) else f"${latex}$"


def in_formula(value: Any) -> str:
    """Return a value as LaTeX."""
    if isinstance(value, str):
        return value
    if isinstance(value, Formula):
        return notation.latex(value.tree, value.symbols)
    if isinstance(value, Fraction) and value.denominator > 1:
        return "-" * (value < 0) + rf"\frac{{{abs(value.numerator)}}}{{{value.denominator}}}"
    if np.ndim(value) == 2:
        rows = r" \\ ".join(" & ".join(map(in_formula, row)) for row in value)
        return rf"\begin{{pmatrix}} {rows} \end{{pmatrix}}"
    if np.ndim(value) == 1:
        return r",\ ".join(map(in_formula, value))
    return notation.numeral(complex(value), 12)


def _fitted(before: str, sign: str, value: Any, after: str) -> str:
    """Write a value as one would by hand in this place: no `1x`, no `+ -2` and no `-2^2`."""
    text = in_formula(value)
    if isinstance(value, str) or np.ndim(value):
        return sign + text
    if before.endswith(("^", "_")) and not sign:
        return f"{{{text}}}"
    is_base = after.lstrip().startswith("^")
    is_factor, follows = _FACTOR.match(after), not sign and _AFTER_A_FACTOR.search(before)
    is_sum = re.search(r" [-+] ", re.sub(r"\\left\(.*?\\right\)", "", text))
    is_negative = text.startswith("-")
    if (is_base and not re.fullmatch(r"[\d.]+", text)) or (
        (is_sum and (follows or is_factor or "-" in sign)) or (is_negative and follows)
    ):
        return rf"{sign}\left({text}\right)"
    if is_negative and sign:
        is_first = re.search(r"[$=({<>&,]\s*$", before)
        sign, text = ("- " if "+" in sign else "" if is_first else "+ "), text[1:]
    if text in ("1", "-1") and is_factor and not follows:
        return sign + text[:-1]
    return sign + text


def _rounded(value: Any) -> Any:
    if isinstance(value, list | tuple | np.ndarray) and np.ndim(value):
        return [_rounded(item) for item in value]
    if isinstance(value, complex):
        return complex(_rounded(value.real), _rounded(value.imag))
    if not isinstance(value, float):
        return value
    if abs(value) >= 10**FIGURES:
        return round(value)
    return float(f"{round(value, 12):.{FIGURES}g}")
