"""Reading tokens as a formula. Where readers would differ, as over `a/bx`, the writer is asked."""

import ast
import cmath
import re
from collections.abc import Iterable
from itertools import takewhile
from typing import Any

import numpy as np

from lvcourse.checking.notation.tokens import Symbols, Token, Unclear, tokens
from lvcourse.checking.notation.trees import Tree, is_condition, python, value

MOST_DEPTH = 20

_END = Token("end", "", "")
_STARTS = ("number", "symbol", "function", "(")
_ORDERS = {"<": ast.Lt, ">": ast.Gt, "<=": ast.LtE, ">=": ast.GtE}

_LINKS = {"a", "an", "per"}
# These change a number, and nothing says whether the answer is asked for in them.
_SCALES = {"cent", "dozen", "hundred", "thousand", "million", "billion"}


def read(text: str, symbols: Symbols, *, condition: bool = False) -> Tree:
    """Return the tree of a formula or a condition, or raise Unclear.

    >>> python(read("x' = rx(1 - x/K)", {"x": "x", "growth": "r", "capacity": "K"}))
    'growth * x * (1 - x / capacity)'
    """
    tree = _Parser(tokens(text, symbols)).whole()
    if condition and not is_condition(tree):
        raise Unclear("This needs a condition. Can you write it with `<` or `>`?")
    if is_condition(tree) and not condition:
        raise Unclear("That is a condition, but this takes a value. Which one do you mean?")
    for node in ast.walk(tree):
        for child in ast.iter_child_nodes(node):
            if isinstance(child, ast.expr) and is_condition(child) != isinstance(node, ast.BoolOp):
                raise Unclear(
                    "Is each comparison whole? Join them with `and` or `or`, as in "
                    "`x > 1 and x < 2`."
                )
    return tree


def number_in(text: str, units: Iterable[str] = ()) -> tuple[Tree, Any]:
    """Return the tree and the value of a number or of arithmetic, or raise Unclear.

    It may end in a unit that is made of the words of the question's own `units`.

    >>> number_in("3×10^-2")[1], number_in("2,5%")[1]
    (0.03, 0.025)
    """
    tree = read(_without_unit(text, units), {})
    try:
        with np.errstate(all="raise", under="ignore"):
            number = value(tree, {})
    except (ArithmeticError, TypeError, IndexError):
        number = np.nan
    if not cmath.isfinite(number) or (isinstance(number, complex) and "1j" not in python(tree)):
        raise Unclear(
            "That has no value. Does it divide by zero, grow too large, or take the root or "
            "logarithm of a negative number?"
        )
    return tree, number


def _without_unit(text: str, units: Iterable[str]) -> str:
    known = {word.removesuffix("s") for word in re.findall(r"[a-z]{2,}", " ".join(units).lower())}
    known -= _LINKS | _SCALES
    words = text.lower().replace("/", " per ").removesuffix(".").split()
    tail = [*takewhile(lambda word: word.removesuffix("s") in known | _LINKS, reversed(words))]
    if not tail or tail[0] in _LINKS or len(tail) == len(words):
        return text
    spelt = r"\s*".join("(per|/)" if word == "per" else word for word in reversed(tail))
    return re.sub(rf"(?i){spelt}\.?\s*$", "", text)


class _Parser:
    """One method for each level of precedence, the loosest first."""

    def __init__(self, found: list[Token]) -> None:
        self._tokens, self._at, self._depth = [*found, _END], 0, 0

    def whole(self) -> Tree:
        tree = self._condition()
        if self._next != "end":
            raise self._unexpected()
        return tree

    def _condition(self) -> Tree:
        terms, links = [self._comparison()], set()
        while link := self._take("and", "or"):
            links.add(link)
            terms.append(self._comparison())
        if len(links) > 1:
            raise Unclear("Which comes first, the `and` or the `or`? Show it with brackets.")
        return ast.BoolOp(ast.And() if "and" in links else ast.Or(), terms) if links else terms[0]

    def _comparison(self) -> Tree:
        first, orders, others = self._sum(), [], []
        while sign := self._take(*_ORDERS):
            orders.append(_ORDERS[sign]())
            others.append(self._sum())
        return ast.Compare(first, orders, others) if others else first

    def _sum(self) -> Tree:
        tree = self._product()
        while sign := self._take("+", "-"):
            tree = ast.BinOp(tree, ast.Add() if sign == "+" else ast.Sub(), self._product())
        return tree

    def _product(self) -> Tree:
        start = self._at
        tree = self._side_by_side(self._factor())
        while sign := self._take("*", "/"):
            if sign == "*":
                tree = self._side_by_side(ast.BinOp(tree, ast.Mult(), self._factor()))
                continue
            below = self._at
            tree = ast.BinOp(tree, ast.Div(), self._factor())
            if self._next in _STARTS:
                raise self._how_far(start, below)
        return tree

    def _side_by_side(self, tree: Tree) -> Tree:
        while self._next in _STARTS:
            last, this, after = self._tokens[self._at - 1 : self._at + 2]
            if this.kind == "number" and (last.kind == "number" or after.kind != "^"):
                pair = f"{last.typed} {this.typed}"
                raise Unclear(f"Which sign belongs in `{pair}`? Type `*`, `^` or `+` there.")
            tree = ast.BinOp(tree, ast.Mult(), self._factor())
        return tree

    def _factor(self) -> Tree:
        self._depth += 1
        if self._depth > MOST_DEPTH:
            raise Unclear("That is nested too deeply. Can you simplify it?")
        sign = self._take("-", "+")
        tree = self._factor() if sign else self._power()
        self._depth -= 1
        return ast.UnaryOp(ast.USub(), tree) if sign == "-" else tree

    def _power(self) -> Tree:
        start, base = self._at, self._atom()
        if not self._take("^"):
            return base
        above, exponent = self._at, self._factor()
        is_exp = isinstance(base, ast.Name) and base.id == "np.e"
        if self._tokens[self._at - 1].kind != ")":
            # All read x^2y and x^2/K alike, but not e^2t, x^ab, x^1/2 or e^-t/T.
            is_plain = self._tokens[self._at - 1].kind == "number"
            if self._next in _STARTS and (is_exp or isinstance(base, ast.Constant) or not is_plain):
                raise self._how_far(start, above)
            is_signed = isinstance(exponent, ast.UnaryOp) and not is_plain
            if self._next == "/" and (is_signed or python(exponent) == "1"):
                raise self._how_far(start, above)
        return _call("np.exp", exponent) if is_exp else ast.BinOp(base, ast.Pow(), exponent)

    def _atom(self) -> Tree:
        token = self._tokens[self._at]
        if not self._take(*_STARTS):
            raise self._unexpected()
        if token.kind == "number":
            number = float(token.meaning)
            if number > 1e300:
                raise Unclear(f"`{token.typed[:20]}` is too large. Is its power right?")
            return ast.Constant(int(number) if number.is_integer() and number < 1e15 else number)
        if token.kind == "symbol":
            return ast.Name(token.meaning)
        if token.kind == "function":
            return self._function(token.meaning)
        inside = self._condition()
        if not self._take(")"):
            is_open = self._next == "end"
            raise Unclear("Where does the bracket close?") if is_open else self._unexpected()
        return inside

    def _function(self, name: str) -> Tree:
        start = self._at - 1
        if name == "frac":
            return ast.BinOp(self._atom(), ast.Div(), self._atom())
        if name in ("np.sum", "np.mean"):
            terms = self._factor() if self._next == "(" else self._side_by_side(self._factor())
            return ast.Call(ast.Name(name), [terms], [ast.keyword("axis", ast.Constant(-1))])
        if self._next == "(":
            return _call(name, self._atom())
        argument = self._factor()
        if self._next in ("symbol", "(") and self._tokens[self._at].meaning != "1j":
            raise self._how_far(start, start + 1)
        return _call(name, argument)

    @property
    def _next(self) -> str:
        return self._tokens[self._at].kind

    def _take(self, *kinds: str) -> str:
        kind = self._next if self._next in kinds else ""
        self._at += bool(kind)
        return kind

    def _how_far(self, start: int, inner: int) -> Unclear:
        """Ask whether what comes next still belongs to a divisor, an exponent or an argument."""
        stop = self._at
        self._take("/")
        self._side_by_side(self._factor())
        head, first, rest = (
            "".join(token.typed + " " * (token.kind == "function") for token in self._tokens[a:b])
            for a, b in [(start, inner), (inner, stop), (stop, self._at)]
        )
        wide, narrow = f"{head.strip()}({first}{rest})", f"({head}{first}){rest}"
        return Unclear(f"Did you mean `{wide}` or `{narrow}`?".replace(" (", "("))

    def _unexpected(self) -> Unclear:
        typed = self._tokens[self._at].typed
        known = {
            "": "That stops short. What comes next?",
            ")": "Is something missing before `)`, or has it no `(` to match?",
            ",": "Is that more than one value? Each box takes one.",
            "=": "Which side of the `=` is your answer? Give that side alone.",
        }
        if any(token.kind in _ORDERS for token in self._tokens):
            known[","] = "Must both hold, or either? Join the comparisons with `and` or `or`."
        return Unclear(known.get(typed, f"What does `{typed}` mean there?"))


def _call(name: str, argument: Tree) -> Tree:
    return ast.Call(ast.Name(name), [argument], [])
