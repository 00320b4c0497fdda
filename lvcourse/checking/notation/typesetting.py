"""A formula's tree in LaTeX, so that its writer can see how it was understood."""

import ast
import re
from typing import Any

from lvcourse.checking.notation.tokens import Symbols
from lvcourse.checking.notation.trees import Tree

_CONSTANTS = {"np.pi": r"\pi", "np.e": "e", "1j": "i"}
_SIGNS = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Lt: "<",
    ast.Gt: ">",
    ast.LtE: r"\le",
    ast.GtE: r"\ge",
    ast.And: r"\text{ and }",
    ast.Or: r"\text{ or }",
}
_CALLS = {
    "np.exp": "e^{#}",
    "np.sqrt": r"\sqrt{#}",
    "np.abs": r"\left|#\right|",
    "np.ceil": r"\lceil #\rceil",
    "np.floor": r"\lfloor #\rfloor",
    "np.log": r"\ln\left(#\right)",
    "np.log2": r"\log_{2}\left(#\right)",
    "np.log10": r"\log_{10}\left(#\right)",
    "np.mean": r"\operatorname{mean}\left(#\right)",
}


def numeral(number: Any, digits: int = 15) -> str:
    r"""Return a number in LaTeX.

    >>> numeral(2 / 3, 3), numeral(-1 + 2j), numeral(6e-5), numeral(3e-9)
    ('0.667', '-1 + 2i', '0.00006', '3 \\times 10^{-9}')
    """
    if number.imag:
        size = numeral(abs(number.imag), digits)
        real = f"{numeral(number.real, digits)} + " if number.real else ""
        whole = f"{real}{'-' * bool(number.imag < 0)}{size * (size != '1')}i"
        return whole.replace("+ -", "- ")
    size, _, power = f"{float(number.real) + 0:.{digits - 1}e}".partition("e")
    if power and -7 < int(power) < 12:
        text = f"{number.real + 0.0:.{max(0, digits - 1 - int(power))}f}"
        return text.rstrip("0").rstrip(".") if "." in text else text
    return rf"{size.rstrip('0').rstrip('.')} \times 10^{{{int(power)}}}" if power else size


def latex(tree: Tree, symbols: Symbols) -> str:
    """Return a formula in LaTeX, with no dollars."""

    def inside(node: Tree, is_loose: bool) -> str:
        return rf"\left({latex(node, symbols)}\right)" if is_loose else latex(node, symbols)

    match tree:
        case ast.Constant(number):
            return numeral(number)
        case ast.Name(name):
            return symbols.get(name) or _CONSTANTS[name]
        case ast.UnaryOp(_, operand):
            return "-" + inside(operand, _is_sum(operand) or _is_negative(operand))
        case ast.BinOp(left, ast.Div(), right):
            return rf"\frac{{{latex(left, symbols)}}}{{{latex(right, symbols)}}}"
        case ast.BinOp(left, ast.Pow(), right):
            is_one = isinstance(left, ast.Name | ast.Constant) and "^" not in latex(left, symbols)
            return f"{inside(left, not is_one)}^{{{latex(right, symbols)}}}"
        case ast.BinOp(left, ast.Mult(), right):
            second = inside(right, _is_sum(right) or _is_negative(right))
            sign = r" \times " if re.match(r"\d|\\frac{\d", second) else r"\,"
            return inside(left, _is_sum(left)) + sign + second
        case ast.BinOp(left, sign, right):
            second = inside(right, _is_sum(right) or _is_negative(right))
            return f"{latex(left, symbols)} {_SIGNS[type(sign)]} {second}"
        case ast.Call(ast.Name(name), [argument]):
            form = _CALLS.get(name, rf"\{name.removeprefix('np.')}\left(#\right)")
            return form.replace("#", latex(argument, symbols))
        case ast.Compare(first, orders, others):
            pairs = zip(orders, others, strict=True)
            rest = "".join(f" {_SIGNS[type(o)]} {latex(side, symbols)}" for o, side in pairs)
            return latex(first, symbols) + rest
        case ast.BoolOp(link, terms):
            return _SIGNS[type(link)].join(inside(t, isinstance(t, ast.BoolOp)) for t in terms)
    raise TypeError(f"{ast.dump(tree)} is no part of a formula.")


def _is_sum(tree: Tree) -> bool:
    return isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Add | ast.Sub)


def _is_negative(tree: Tree) -> bool:
    """Say whether it is written with a minus in front."""
    if isinstance(tree, ast.BinOp) and isinstance(tree.op, ast.Mult):
        return _is_negative(tree.left)
    return isinstance(tree, ast.UnaryOp)
