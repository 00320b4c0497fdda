"""What a formula's tree is worth. It is worked out here, node by node, and never run as code."""

import ast
import math
import operator
from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from lvcourse.checking.notation.tokens import Unclear

Tree = ast.expr  # A Name holds the Python that stands for a symbol, such as `state[0]`.

_CONSTANTS = {"np.pi": np.pi, "np.e": np.e, "1j": 1j}
_OPERATIONS: dict[type, Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.Lt: operator.lt,
    ast.Gt: operator.gt,
    ast.LtE: operator.le,
    ast.GtE: operator.ge,
    ast.And: all,
    ast.Or: any,
}


def python(tree: Tree) -> str:
    return ast.unparse(tree)


def is_condition(tree: Tree) -> bool:
    return isinstance(tree, ast.Compare | ast.BoolOp)


def value(tree: Tree, known: Mapping[str, Any]) -> Any:
    """Return what Python would, but with whole numbers as floats, so that no power takes long."""
    match tree:
        case ast.Constant(int() | float() as number):
            return float(number)
        case ast.Name(name):
            found = known[name] if name in known else _CONSTANTS[name]
            return float(found) if isinstance(found, int) else found
        case ast.UnaryOp(_, operand):
            return -value(operand, known)
        case ast.BinOp(left, sign, right):
            try:
                result = _OPERATIONS[type(sign)](value(left, known), value(right, known))
            except OverflowError:
                result = math.inf
            if type(result) is float and math.isinf(result):
                raise Unclear("That is too large to work out. Is each power right?")
            return result
        case ast.Call(ast.Name(name), [argument], options):
            function = getattr(np, name.removeprefix("np."))
            return function(value(argument, known), **({"axis": -1} if options else {}))
        case ast.Compare(first, orders, others):
            sides = [value(side, known) for side in (first, *others)]
            return all(_OPERATIONS[type(o)](*sides[n : n + 2]) for n, o in enumerate(orders))
        case ast.BoolOp(link, terms):
            return _OPERATIONS[type(link)](value(term, known) for term in terms)
    raise TypeError(f"{ast.dump(tree)} is no part of a formula.")


def with_numbers(tree: Tree, numbers: Mapping[str, Any]) -> Tree:
    """Put numbers or formulae in the place of symbols, and tidy up as one would by hand.

    >>> python(with_numbers(ast.parse("a * x + b * c").body[0].value, dict(a=1, b=-2, c=3)))
    'x - 6'
    """
    match tree:
        case ast.Name(name) if name in numbers:
            return _constant(numbers[name])
        case ast.UnaryOp(_, operand):
            return _negated(with_numbers(operand, numbers))
        case ast.BinOp(left, sign, right):
            return _tidy(with_numbers(left, numbers), sign, with_numbers(right, numbers))
        case ast.Call(function, [argument], options):
            return ast.Call(function, [with_numbers(argument, numbers)], options)
        case ast.Compare(first, orders, others):
            sides = [with_numbers(side, numbers) for side in (first, *others)]
            return ast.Compare(sides[0], orders, sides[1:])
        case ast.BoolOp(link, terms):
            return ast.BoolOp(link, [with_numbers(term, numbers) for term in terms])
    return tree


def _constant(number: Any) -> Tree:
    if isinstance(number, ast.expr):
        return number
    if isinstance(number, Fraction):
        return _tidy(_constant(number.numerator), ast.Div(), ast.Constant(number.denominator))
    size = float(f"{abs(float(number)):.12g}")
    constant = ast.Constant(int(size) if size.is_integer() else size)
    return _negated(constant) if number < 0 else constant


def _negated(tree: Tree) -> Tree:
    return tree.operand if isinstance(tree, ast.UnaryOp) else ast.UnaryOp(ast.USub(), tree)


def _tidy(left: Tree, sign: ast.operator, right: Tree) -> Tree:
    tree, kind = ast.BinOp(left, sign, right), type(sign)
    first, second = getattr(left, "value", None), getattr(right, "value", None)
    if _is_numerical(tree):
        number = value(tree, {})
        if abs(number - round(number, 6)) < 1e-12:  # A third stays a fraction.
            return _constant(number)
    if isinstance(right, ast.UnaryOp) and kind in (ast.Add, ast.Sub):
        return _tidy(left, ast.Sub() if kind is ast.Add else ast.Add(), right.operand)
    if isinstance(left, ast.UnaryOp) and kind in (ast.Mult, ast.Div):
        return _negated(_tidy(left.operand, sign, right))
    if second == (0 if kind in (ast.Add, ast.Sub) else 1):
        return left
    if kind in (ast.Add, ast.Sub) and first == 0:
        return right if kind is ast.Add else _negated(right)
    if kind is ast.Mult and first in (0, 1):
        return left if first == 0 else right
    return tree


def _is_numerical(tree: Tree) -> bool:
    if isinstance(tree, ast.BinOp):
        return _is_numerical(tree.right) and _is_numerical(tree.left)
    return isinstance(getattr(tree, "operand", tree), ast.Constant)
