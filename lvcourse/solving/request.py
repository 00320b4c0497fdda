"""Check the start, the times and the history that a user asks for."""

import functools
from collections.abc import Callable
from typing import Any

import numpy as np

from lvcourse.models import Model
from lvcourse.models.labels import arranged, in_order, warn
from lvcourse.models.model import require_model
from lvcourse.models.piecewise import Piecewise, approximate
from lvcourse.models.validation import Array, numbers, wrong_length
from lvcourse.solving.limits import check_size


def checked_start(model: Model, start: Any, t: float = 0.0, times: int = 1) -> Array:
    """Return one state, or a table with a state in each row, to be reported at so many `times`."""
    require_model(model, t)
    names = tuple(model.names)
    states = np.atleast_1d(in_order("start", start, model.names))
    if states.size and states.min() < 0 and not model.traits.signed:
        raise ValueError(
            f"start must be 0 or more, but {states.min():g} was given. For states that are no "
            "populations, write lv.CustomModel(..., signed=True)."
        )
    if states.ndim > 2 or not states.size:
        raise ValueError("start must be a list of populations, or a list of such lists.")
    if states.shape[-1] != len(names):
        example = [50, 25, *[10] * len(names)][: len(names)]
        advice = f" Try start={example}." if len(names) <= 6 else ""
        if len(names) == 1:
            advice += " For several starts, write start=[[50], [80]]."
        raise ValueError(wrong_length("start", states.shape[-1], names) + advice)
    check_size(states.size * times)
    with np.errstate(all="ignore"):
        finite = np.isfinite(model.without_delays().rates(t, states))
    if not finite.all():
        where = np.argwhere(~np.atleast_2d(finite))[0]
        raise ValueError(
            f"The rate of {names[where[1]]} is NaN or infinite at the start "
            f"{np.atleast_2d(states)[where[0]].tolist()}. "
            "Look for a division by zero, or the root or logarithm of a negative number."
        )
    return states


def single_start(model: Model, start: Any) -> Array:
    state = checked_start(model, start)
    if state.ndim > 1:
        raise ValueError("This works on one start at a time. Loop over your starts.")
    return state


def checked_times(times: Any) -> Array:
    checked = numbers("times", times)
    if checked.ndim != 1 or not checked.size:
        raise ValueError("times must be a list, as in times=[0, 1, 2]. For an end time use until=.")
    backwards = np.flatnonzero(np.diff(checked) < 0)
    if backwards.size:
        first, second = checked[backwards[0] : backwards[0] + 2]
        raise ValueError(f"times must not go backwards, but {second:g} follows {first:g}.")
    return checked


def checked_history(model: Model, history: Any, begin: float) -> Piecewise | None:
    if history is None:
        return None
    if not callable(history):
        raise TypeError("history must be a function of time, such as lambda t: [10].")
    if model.without_delays() is model and "delay" not in model.parameters:
        raise ValueError(
            "Only an lv.Delayed model, or your own with delay=, has a history. Leave out history=."
        )
    return _read_history(model, history, begin) if model.traits.has_memory else None


def _read_history(model: Model, history: Callable[[float], Any], begin: float) -> Piecewise:
    """Sample the user's function as far back as any kernel reaches."""
    names = tuple(model.names)
    reach = max([model.traits.delay, *(term.kernel.support for term in model.traits.delayed_terms)])
    doubt = functools.cache(warn)  # Once is enough.

    def sample(times: Array) -> Array:
        try:
            values = [history(t) for t in times.tolist()]
        except TypeError as problem:
            raise TypeError(
                f"history is called with one time, as in history(-0.5), and failed: {problem}"
            ) from problem
        if any(value is None for value in values):
            raise ValueError("history(t) returned None. Does every path end with a return line?")
        listed = [np.ravel(arranged("history(t)", x, model.names, doubt=doubt)) for x in values]
        for length in {len(row) for row in listed} - {len(names)}:
            raise ValueError(wrong_length("history(t)", length, names))
        name = f"history(t), which is needed from t = {begin - reach:.3g} to {begin:g},"
        return numbers(name, listed, "any" if model.traits.signed else "non-negative")

    return approximate(sample, begin - reach, begin, "history")
