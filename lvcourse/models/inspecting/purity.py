"""Rates must give the same result for the same time and state, or no solver can follow them."""

import ast
import functools
import inspect
import linecache
import textwrap
from collections.abc import Callable
from types import CodeType
from typing import Any

import numpy as np

from lvcourse.models.inspecting.mistakes import RatesError
from lvcourse.models.validation import Array

RANDOM = (
    "Your rates function gave two different results for the same time and state, which "
    "no solver can follow. Draw random numbers beforehand, outside the function, and "
    "look them up by time, as in weather[int(t)]."
)
MEMORY = (
    "Your rates function sets a variable outside itself. If the rates depend on that variable, the "
    "results will be wrong, as the function is tried at many times and states, out of order. For "
    "a rule that stays on once it is triggered, simulate without it, read off the time at which "
    "that happens, and write `if t > that_time`."
)


def check_purity(function: Any, first: Array, again: Callable[[], Array]) -> list[str]:
    """Refuse rates that do not repeat their `first` result. Return a doubt if they may not."""
    if not np.array_equal(first, again(), equal_nan=True):
        raise RatesError(RANDOM)
    return [MEMORY] if hasattr(function, "__code__") and _sets_a_flag(function.__code__) else []


@functools.lru_cache(64)
def _sets_a_flag(code: CodeType) -> bool:
    """Whether the source makes a decision, and leaves a note such as ``state["shut"] = True``."""
    lines = linecache.getlines(code.co_filename)[code.co_firstlineno - 1 :]
    if code.co_name == "<lambda>" or not lines:
        return False
    try:
        nodes = list(ast.walk(ast.parse(textwrap.dedent("".join(inspect.getblock(lines))))))
    except SyntaxError:
        return False
    outside = {*code.co_names, *code.co_freevars} - {*code.co_varnames, *code.co_cellvars}
    noted = [
        getattr(target, "value", target)  # The `state` of state["shut"] and of state.shut.
        for node in nodes
        if isinstance(node, ast.Assign) and isinstance(node.value, ast.Constant | ast.Name)
        for target in node.targets
    ]
    names = {name.id for name in noted if isinstance(name, ast.Name)}
    return bool(names & outside) and any(isinstance(node, ast.If | ast.IfExp) for node in nodes)
