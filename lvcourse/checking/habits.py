"""Slips of Python that a plain look at an answer's syntax tree shows."""

import ast
import re
from collections.abc import Iterator, Sequence

import numpy as np

from lvcourse.checking.attempts import reference_on
from lvcourse.checking.cases import Case, is_number
from lvcourse.checking.patience import Budget
from lvcourse.checking.source import Source, names, quoted
from lvcourse.checking.values import close, numeric

WHOLE_ARRAY = (
    "an array of whole numbers drops the decimals of what you store in it. "
    "Start from `np.zeros`, or add `dtype=float`."
)
_SUSPECTS = {
    "log10": "`log10` is the logarithm to base 10. Do you need the natural one, `np.log`?",
    "degrees": "NumPy measures angles in radians. Is one of yours in degrees?",
    "eigvalsh": "`eigvalsh` is for symmetric matrices only. Do you need `eigvals`?",
}


def faults(source: Source) -> Iterator[str]:
    """Yield what is a mistake wherever it stands."""
    filled = _filled(source)
    for node in source.nodes():
        match node:
            case (
                ast.For(body=[*_, ast.Return() as last])
                | ast.While(body=[*_, ast.Return() as last])
            ):
                yield (
                    f"The `return` on line {last.lineno} is inside the loop, so the function ends "
                    "on the first pass. Move it left, to line up with the loop's first word."
                )
            case ast.BinOp(
                ast.BinOp(_, ast.Pow(), ast.Constant(1))
                | ast.BinOp(right=ast.BinOp(_, ast.Pow(), ast.Constant(1))),
                ast.Div(),
            ):
                yield (
                    f"In {quoted(node)}, Python raises to the power 1 and then divides. "
                    "Put brackets round the whole exponent."
                )
            case ast.BinOp(op=ast.BitXor()):
                yield f"In {quoted(node)}, `^` is not a power. Python writes a power as `**`."
            case ast.BinOp(ast.List([ast.BinOp(ast.List()) | ast.List()]), ast.Mult()) if filled:
                yield (
                    f"Multiplying a list of lists, as in {quoted(node)}, repeats one and the same "
                    "row. Start from `np.zeros`."
                )
            case ast.Assign(
                [ast.Tuple([ast.Name("intercept"), _])], ast.Call(ast.Attribute(attr="polyfit"))
            ):
                yield "`np.polyfit` returns the slope first, so your names have the wrong order."
            case ast.Assign([ast.Name(name)], made) if name in filled and _is_whole_array(made):
                yield f"You fill in `{name}`, but {WHOLE_ARRAY}"


def doubts(failing: Sequence[Case], source: Source) -> Iterator[str]:
    """Yield questions about what is often a mistake, the surest first."""
    parameters = [argument.arg for argument in source.function.args.args] if source.function else []
    filled, is_near = _filled(source), all(case.is_near(0.05) for case in failing)
    has_matrix = any(getattr(value, "ndim", 0) == 2 for value in failing[0].inputs.values())
    for node in source.nodes():
        match node:
            case ast.Call(ast.Name("solve_ivp") | ast.Attribute(attr="solve_ivp"), _, options):
                if is_near and "rtol" not in [option.arg for option in options]:
                    yield (
                        "Your result is close, and `solve_ivp` is only rough at its default "
                        "tolerance. Does the result change with `rtol=1e-8, atol=1e-10`?"
                    )
            case ast.Assign([ast.Name(new)], ast.Name(old)) if new in filled:
                yield (
                    f"After `{new} = {old}`, changing an entry of one changes both. "
                    f"Do you need `{old}.copy()`?"
                )
            case ast.For(target, ast.Call(ast.Name("range"), [ast.Constant(1), ast.Name(end)])):
                if end in parameters and not names(target, ast.Store) & names(node, ast.Load):
                    yield (
                        f"`range(1, {end})` makes one pass fewer than `{end}`. "
                        "How many passes does your loop need?"
                    )
            case ast.BinOp(
                ast.BinOp(_, ast.Div(), ast.Constant(2)), ast.Mult(), ast.Attribute(attr="pi")
            ):
                yield (
                    f"In {quoted(node)}, Python divides by 2 and then multiplies by pi. "
                    "Are brackets missing round the whole divisor?"
                )
            case ast.Attribute(attr="argmax" | "argmin" as name):
                if all((case.wrong_values()[0].real % 1 == 0).any() for case in failing):
                    yield (
                        f"Your result has a whole number, and `{name}` gives a position in an "
                        "array. Do you need the value there, or a finer grid?"
                    )
            case ast.Attribute(attr=name) if name in _SUSPECTS:
                yield _SUSPECTS[name]
            case ast.Constant(180 | 360) if re.search(r"\b(sin|cos|arctan)\(", str(source)):
                yield _SUSPECTS["degrees"]
            case ast.BinOp(_, ast.Pow(), ast.UnaryOp(ast.USub(), ast.Constant(1))) if has_matrix:
                yield "`** -1` inverts each entry on its own. Do you mean the matrix's inverse?"
            case ast.BinOp(op=ast.FloorDiv()):
                yield f"In {quoted(node)}, `//` throws away the remainder. Do you mean `/`?"
        if isinstance(node, ast.For | ast.While):
            yield from _in_loop(node, source)
    yield from _unused(failing[0], source, parameters)


def _in_loop(loop: ast.For | ast.While, source: Source) -> Iterator[str]:
    inside = list(ast.walk(loop))
    for node in inside:
        match node:
            case ast.Return(ast.Name(name)) if any(
                isinstance(n, ast.Attribute) and ast.unparse(n) == f"{name}.append" for n in inside
            ):
                yield (
                    f"The `return` on line {node.lineno} is inside the loop that fills `{name}`. "
                    "Should the loop finish first?"
                )
            case ast.Assign([ast.Name(name)]) if node in loop.body:
                starts = {ast.unparse(n) for n in source.nodes() if isinstance(n, ast.Assign)}
                if starts & {f"{name} = 0", f"{name} = 0.0"} and name not in names(loop, ast.Load):
                    yield (
                        f"Each pass of your loop replaces `{name}`, so only the last one counts. "
                        "Should it add to it, with `+=`?"
                    )


def _unused(case: Case, source: Source, parameters: list[str]) -> Iterator[str]:
    """Name an input that the right answer depends on, and that the code never mentions."""
    if source.function:
        read = names(source.function, ast.Load)
        own_names = dict(zip(case.inputs, parameters, strict=False))
    else:
        read = {node.attr for node in source.nodes() if isinstance(node, ast.Attribute)}
        typed = {node.value for node in source.nodes() if isinstance(node, ast.Constant)}
        typed -= {*case.check.lesson.values()}
        # Someone who types numbers of their own may have worked a given into them on paper.
        on_paper = any(isinstance(number, float) and 2 * number % 1 for number in typed)
        if on_paper or read.isdisjoint(case.inputs):
            return
        own_names = {n: n for n, x in case.inputs.items() if is_number(x) and x not in typed}
    budget = Budget(200_000)
    for given, own in own_names.items():
        value = case.inputs[given]
        if own not in read and numeric(value) is not None:
            other = value + 1 if isinstance(value, int) else 1.1 * np.asarray(value)[()]
            changed = budget.run(reference_on, case.check, case.inputs | {given: other})
            if changed is not None and not close(changed, case.expected, 1e-4, 1e-9):
                yield (
                    f"Your answer never uses `{own}`, but the right one depends on it. "
                    "Where does it belong?"
                )


def _filled(source: Source) -> set[str]:
    """Return the names of the arrays and lists whose entries are set."""
    entries = [n for n in source.nodes() if isinstance(n, ast.Subscript)]
    return {ast.unparse(n.value).partition("[")[0] for n in entries if isinstance(n.ctx, ast.Store)}


def _is_whole_array(made: ast.expr) -> bool:
    match made:
        case ast.Call(keywords=[*_, ast.keyword("dtype", kind)]):
            return ast.unparse(kind) == "int"
        case ast.Call(ast.Attribute(attr="array" | "full"), [*_, entries], []):
            allowed = ast.List | ast.Load | ast.UnaryOp | ast.USub
            others = [node for node in ast.walk(entries) if not isinstance(node, allowed)]
            return all(isinstance(n, ast.Constant) and type(n.value) is int for n in others)
    return False
