"""Rates must give the same result for the same time and state, or no solver can follow them.

The test is to ask again: at once, which shows chance, and with the function's surroundings as
they were before and after other calls, which shows memory. It is made on made-up states before a
run, on every fiftieth call during it, and on its own states after it.
"""

import functools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from lvcourse.models.inspecting.mistakes import RatesError
from lvcourse.models.inspecting.surroundings import Surroundings
from lvcourse.models.precision import AGREEMENT
from lvcourse.models.validation import Array

RANDOM = (
    "Your rates function gave two different results for the same time and state, which "
    "no solver can follow. Draw random numbers beforehand, outside the function, and "
    "look them up by time, as in weather[int(t)]."
)
MEMORY = (
    "Your rates function sets a variable outside itself, or changes a list there, and its rates "
    "depend on that. The results will be wrong, as it is tried at many times and states, out of "
    "order. For a rule that stays on once it is triggered, simulate without it, read off the time "
    "at which that happens, and write `if t > that_time`."
)
# A rare accident needs many tries, which only a function with dice in reach is worth.
_TRIES, _TRIES_WITH_DICE = 3, 300
Point = tuple[Any, ...]  # A time, a state and, with a delay, a past.


class RandomError(RatesError):
    """Unlike other failures, this one is not the fault of the state that was tried."""


def same(first: Array, second: Array, state: Array) -> bool:
    """An inner solver that starts from its last answer may differ in the last digits."""
    if first.tobytes() == second.tobytes():
        return True
    return bool(np.allclose(first, second, AGREEMENT, AGREEMENT * abs(state), equal_nan=True))


def require_repeatable(ask: Callable[..., Array], point: Point, tries: int = _TRIES) -> None:
    first = ask(*point)
    if not all(same(first, ask(*point), point[1]) for _ in range(tries - 1)):
        raise RandomError(RANDOM)


def impurities(
    ask: Callable[..., Array], points: Sequence[Point], before: Surroundings
) -> list[str]:
    """Refuse chance, and return a doubt if what happened since `before`, or can, is remembered."""
    ask, left = functools.partial(or_nan, ask), before.now()
    marks, answers = [left] * before.changed(), []
    try:
        for point in points:
            before.restore()
            answer = ask(*point)
            if before.changed():
                marks.append(before.now())
            require_repeatable(ask, point, _TRIES_WITH_DICE if before.may_draw else _TRIES)
            before.restore()
            # A number that is drawn once for each day, and then kept, is as good as a table.
            if not marks or same(answer, ask(*point), point[1]):
                answers.append((point, answer))
        for mark in marks:
            for point, answer in answers:
                mark.restore()
                if not same(answer, ask(*point), point[1]):
                    return [MEMORY]
        return []
    finally:
        left.restore()


def or_nan(ask: Callable[..., Array], t: float, *states: Array) -> Array:
    """A made-up state may lie outside the function's domain. A real start will tell."""
    try:
        with np.errstate(all="ignore"):
            return np.array(ask(t, *states), dtype=float)
    except RandomError:
        raise
    except (ArithmeticError, LookupError, ValueError):
        return np.full(states[0].shape, np.nan)
