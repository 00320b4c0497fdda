"""A solution's Python as the sums that a marker would do on a calculator."""

import ast
import math
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import Any, NamedTuple

from lvclassroom.exams.answers import prose
from lvcourse.checking.notation import numeral

_SUM, _QUOTIENT, _PRODUCT, _POWER, _ATOM = range(5)
_FUNCTIONS = {
    "np.log": (math.log, r"\ln(#)", _POWER),
    "np.exp": (math.exp, r"\exp(#)", _POWER),
    "np.sqrt": (math.sqrt, r"\sqrt{#}", _POWER),
    "np.arctan": (math.atan, r"\arctan(#)", _POWER),
}


class _Term(NamedTuple):
    value: float
    latex: str
    binding: int = _ATOM

    def within(self, binding: int) -> str:
        return self.latex if self.binding >= binding else f"({self.latex})"


def as_sums(
    code: str, givens: Mapping[str, Any], variable: str, labels: Sequence[str]
) -> str | None:
    r"""Return a Markdown list with the numbers put in, or None if the code is more than arithmetic.

    >>> print(as_sums("half = g.K / 2\ncatch = half * np.log(3)", {"g.K": 9}, "catch", [""]))
    - half: $9 / 2 = 4.5$
    - the answer: $4.5 \times \ln(3) = 4.944$
    """
    known = {name: _number(float(x), 12) for name, x in givens.items() if isinstance(x, Real)}
    known |= {"np.pi": _Term(math.pi, r"\pi"), "np.e": _Term(math.e, "e")}
    lines = []
    try:
        for statement in ast.parse(code).body:
            match statement:
                case ast.Assign([ast.Name(name)], ast.List(items)) if name == variable:
                    steps = list(zip(labels, items, strict=True))
                case ast.Assign([ast.Name(name)], value):
                    label = labels[0] if name == variable else prose(name.replace("_", " "))
                    steps = [(label, value)]
                case _:
                    return None
            for label, node in steps:
                term = _term(node, known)
                # Steps keep two more figures, so that a calculator gets the same answer from them.
                known[name] = _number(term.value, 4 if name == variable else 6)
                is_worked = isinstance(node, ast.BinOp | ast.Call)
                sides = [term.latex] * is_worked + [known[name].latex]
                lines.append(f"- {label or 'the answer'}: ${' = '.join(sides)}$")
    except (ArithmeticError, LookupError, SyntaxError, ValueError):
        return None
    return "\n".join(lines) or None


def _number(value: float, figures: int) -> _Term:
    latex = numeral(complex(value), figures)
    return _Term(value, latex, _ATOM if latex.replace(".", "").isdigit() else _SUM)


def _term(node: ast.expr, known: Mapping[str, _Term]) -> _Term:
    match node:
        case ast.Constant(int(value) | float(value)):
            return _number(value, 12)
        case ast.UnaryOp(ast.USub(), operand):
            inner = _term(operand, known)
            return _Term(-inner.value, f"-{inner.within(_QUOTIENT)}", _SUM)
        case ast.Call(function, [argument], []):
            calculate, latex, binding = _FUNCTIONS[ast.unparse(function)]
            inner = _term(argument, known)
            return _Term(calculate(inner.value), latex.replace("#", inner.latex), binding)
        case ast.BinOp(left, sign, right):
            return _joined(_term(left, known), sign, _term(right, known))
    return known[ast.unparse(node)]


def _joined(a: _Term, sign: ast.operator, b: _Term) -> _Term:
    match sign:
        case ast.Add():
            return _Term(a.value + b.value, f"{a.latex} + {b.within(_QUOTIENT)}", _SUM)
        case ast.Sub():
            return _Term(a.value - b.value, f"{a.latex} - {b.within(_QUOTIENT)}", _SUM)
        case ast.Mult():
            latex = rf"{a.within(_PRODUCT)} \times {b.within(_PRODUCT)}"
            return _Term(a.value * b.value, latex, _PRODUCT)
        case ast.Div():
            return _Term(a.value / b.value, f"{a.within(_PRODUCT)} / {b.within(_POWER)}", _QUOTIENT)
        case ast.Pow():
            return _Term(math.pow(a.value, b.value), f"{a.within(_ATOM)}^{{{b.latex}}}", _POWER)
    raise ValueError("A calculator has no such key.")
