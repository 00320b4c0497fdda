"""Reading an answer's arithmetic as a formula, to find missing brackets.

None of the student's code is run. The syntax tree is worked out here, with no loops, and a
reading is named only if it gives the right values.
"""

import ast
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from lvcourse.checking.cases import Case, fresh
from lvcourse.checking.forms import Number
from lvcourse.checking.source import Source, quoted, written
from lvcourse.checking.values import plain

MOST_READINGS = 400
Reading = dict[ast.AST, ast.expr]  # What is read in the place of some nodes.

_OPERATORS: dict[type, tuple[str, Any]] = {
    ast.Add: ("+", np.add),
    ast.Sub: ("-", np.subtract),
    ast.Mult: ("*", np.multiply),
    ast.Div: ("/", np.divide),
    ast.Pow: ("**", np.float_power),
    ast.MatMult: ("@", np.matmul),
}
_LIBRARY: dict[str, Any] = {
    name: getattr(np, name, None) or getattr(np.linalg, name)
    for name in """pi e exp log log2 log10 sqrt sin cos tan arctan degrees radians abs ceil floor
    real imag sum mean min max array diag diff dot sort trace det eigvals inv solve polyfit
    concatenate""".split()  # noqa: SIM905
} | {"float": float, "len": len, "atan": np.arctan, "T": np.transpose}
_LIBRARY |= {"min": lambda *x: np.min(x), "max": lambda *x: np.max(x)}


def missing_brackets(cases: Sequence[Case], source: Source) -> str:
    """Say where Python groups a formula otherwise than the right answer needs."""
    failing = [case for case in cases if not case.is_right]
    if not all(case.agrees(_result(case, source, {})) for case in failing):
        return ""  # The answer is more than its arithmetic.
    for words, reading in itertools.islice(_readings(source), MOST_READINGS):
        if all(_is_mended(case, _result(case, source, reading)) for case in failing):
            return words
    return ""


def _is_mended(case: Case, result: Any) -> bool:
    """Say whether a wrong number has become right, and no right one wrong."""
    # Among so many readings, one would come near to a single number by chance.
    rtol = 1e-6 if isinstance(case.check, Number) else min(case.check.rtol, 1e-3)
    before = case.wrong_items()
    after = replace(case, check=replace(case.check, rtol=rtol), result=result).wrong_items()
    loosely = replace(case, result=result).wrong_items()
    if after is None or loosely is None:
        return False
    if before is None:
        return not after.any()
    is_telling = (case.aligned(case.expected) != 0) | (not after.any())
    return bool((before & ~after & is_telling).any() and not (loosely & ~before).any())


def _readings(source: Source) -> Iterator[tuple[str, Reading]]:
    """Yield each other way to read the formula, with what to say if it is the right one."""
    sums = [n for n in source.nodes() if isinstance(n, ast.BinOp) and type(n.op) in _OPERATORS]
    inner = {side for node in sums for side in (node.left, node.right) if _is_bare(side, node)}
    for node in (node for node in sums if node not in inner):
        chain = _chain(node)
        terms = {f"_{n}": term for n, term in enumerate(chain[::2])}
        tokens = [item if n % 2 else f"_{n // 2}" for n, item in enumerate(chain)]
        for words, changed in _bracketed(tokens):
            tree = ast.parse(" ".join(changed), mode="eval").body
            places: Reading = {n: terms[n.id] for n in ast.walk(tree) if isinstance(n, ast.Name)}
            yield words.format(quoted(node)), {node: tree, **places}


def _bracketed(tokens: list[str]) -> Iterator[tuple[str, list[str]]]:
    for start, end in itertools.combinations(range(0, len(tokens), 2), 2):
        before, inside, after = tokens[:start], tokens[start : end + 1], tokens[end + 1 :]
        if before[-1:] in (["/"], ["**"]):
            role = "divisor" if before[-1] == "/" else "exponent"
            words = (
                f"In {{}}, Python takes only the first thing after `{before[-1]}` as the {role}. "
                f"Are brackets missing round the whole {role}?"
            )
        else:
            words = (
                "In {}, Python works out powers first, then `*` and `/`, and `+` and `-` last. "
                "Are brackets missing?"
            )
        yield words, [*before, "(", *inside, ")", *after]
        if after[:1] == ["/"] and len(after) > 2 and {"+", "-"} & {*inside}:
            yield words, [*before, "(", *inside, ") / (", *after[1:], ")"]


def _chain(node: ast.BinOp) -> list[Any]:
    """Return terms and operators in turn, as they were typed. What is in brackets is one term."""
    left, right = (_chain(s) if _is_bare(s, node) else [s] for s in (node.left, node.right))  # type: ignore[arg-type]
    return [*left, _OPERATORS[type(node.op)][0], *right]


def _is_bare(side: ast.expr, whole: ast.BinOp) -> bool:
    """Say whether one side is more arithmetic with no brackets round it."""
    edge = ("lineno", "col_offset") if side is whole.left else ("end_lineno", "end_col_offset")
    is_arithmetic = isinstance(side, ast.BinOp) and type(side.op) in _OPERATORS
    return is_arithmetic and all(getattr(side, name) == getattr(whole, name) for name in edge)


def _name(node: ast.expr) -> str:
    return getattr(node, "attr", None) or getattr(node, "id", "")


def _result(case: Case, source: Source, reading: Reading) -> Any:
    """Work out the assignments in order. What is not plain arithmetic stays unknown."""
    known: dict[str, Any] = {}
    statements, givens = source.statements, fresh(case.inputs)
    if function := source.function:
        known = dict(zip((a.arg for a in function.args.args), givens.values(), strict=False))
        statements = function.body

    def value(node: Any) -> Any:
        match node:
            case _ if node in reading:
                return value(reading[node])
            case ast.Constant(int() | float() | complex() as number):
                return number
            case ast.Name(name):
                return known[name] if name in known else _LIBRARY[name]
            case ast.Attribute(owner, name) if _name(owner) in ("np", "numpy", "math", "linalg"):
                return _LIBRARY[name]
            case ast.Attribute(owner, "real" | "imag" | "T" as name):
                return _LIBRARY[name](value(owner))
            case ast.Attribute(ast.Name(), name) if name in givens:
                return givens[name]
            case ast.Attribute(owner, name):
                return lambda: _LIBRARY[name](value(owner))
            case ast.Call(called, arguments, []):
                return value(called)(*map(value, arguments))
            case ast.BinOp(left, operator, right):
                return _OPERATORS[type(operator)][1](value(left), value(right))
            case ast.UnaryOp(ast.USub(), operand):
                return np.negative(value(operand))
            case ast.List(items) | ast.Tuple(items):
                return tuple(map(value, items))
            case ast.Subscript(whole, index):
                return np.asarray(value(whole))[value(index)]
            case ast.Slice(lower, upper, step):
                return slice(*(end and value(end) for end in (lower, upper, step)))
        raise LookupError

    for statement in statements:
        try:
            match statement:
                case ast.Return(returned):
                    return plain(value(returned))
                case ast.Assign([ast.Name(name)], assigned):
                    known[name] = value(assigned)
                case ast.Assign([ast.Tuple(targets)], assigned):
                    known |= dict(zip(map(_name, targets), value(assigned), strict=True))
                case _:
                    raise LookupError
        except Exception:
            known = {name: known[name] for name in known.keys() - written(statement)}
    return plain(known.get(source.variable))
