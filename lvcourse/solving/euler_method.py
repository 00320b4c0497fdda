"""Euler's method."""

import math
import warnings

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models import Model
from lvcourse.models.validation import number
from lvcourse.solving.doubts import outflow_note
from lvcourse.solving.limits import MOST_STEPS, SimulationError, check_size, unbounded
from lvcourse.solving.request import checked_start
from lvcourse.solving.run import Run, named_extinctions


def euler(model: Model, start: ArrayLike, until: float, step: float) -> Run:
    """Follow a model by Euler's method, ``x(t + step) = x(t) + step * rates(t, x)``.

    The last step is shortened if `step` does not divide `until`. A harvest that empties a
    population is an extinction. Any other step below zero is the method's fault, and an error.

    Examples
    --------
    >>> import lvcourse as lv
    >>> model = lv.Logistic(growth=1, capacity=100)
    >>> lv.euler(model, start=[10], until=1, step=0.5)["population"]
    array([10.     , 14.5    , 20.69875])
    """
    state = checked_start(model, start)
    until, step = number("until", until, "positive"), number("step", step, "positive")
    if until / step > MOST_STEPS:
        raise SimulationError(
            f"That is {until / step:.3g} Euler steps, and the limit is {MOST_STEPS:,}. "
            "Take a larger step, or use lv.simulate, which chooses its own."
        )
    # The margin stops rounding, as in 0.7 / 0.1, from adding a step of almost no length.
    count = math.ceil(until / step * (1 - 1e-12))
    check_size((count + 1) * state.size)
    times = np.append(step * np.arange(count), until)
    path = np.empty((count + 1, *state.shape))
    path[0], died = state, np.full(state.shape, np.nan)
    notes: dict[int, str] = {}
    floor = -math.inf if model.traits.signed else 0.0
    with np.errstate(over="ignore", invalid="ignore"):
        for k, t in enumerate(times[:-1].tolist()):
            rates = model.rates(t, now := path[k])
            length = step if k + 1 < count else until - t
            new = now + length * rates
            # On so few numbers, counting is several times quicker than `all` or `any`.
            if np.count_nonzero(new > floor) < new.size:
                if np.isnan(new).any():
                    raise SimulationError(f"The rates are NaN (not a number) at t = {t:.3g}.")
                emptied = (new <= 0) & (rates < 0) & (not model.traits.signed)
                if emptied.any():
                    # A harvest is a loss that goes on when nothing is left.
                    harvest = np.maximum(-model.rates(t, np.where(emptied, 0, now)), 0)
                    if not (new + length * harvest >= 0)[emptied].all():
                        raise SimulationError(
                            f"Euler's method stepped below zero at t = {times[k + 1]:.3g}, because "
                            f"the step is too long for this model. Try one smaller than {step:g}."
                        )
                    for *row, i in np.argwhere(emptied & (harvest > 0)).tolist():
                        if i not in notes and not model.traits.smooth:
                            here, peak = now[tuple(row)], path[: k + 1].max()
                            notes[i] = outflow_note(model.rates, t, here, i, peak, model.names)
                    fresh = emptied & np.isnan(died) & (now > 0) & (harvest > 0)
                    died[fresh], new[emptied] = t - now[fresh] / rates[fresh], 0
            if np.count_nonzero(np.isinf(new)):
                raise unbounded(t)
            path[k + 1] = new
    for note in filter(None, notes.values()):
        warnings.warn(note, stacklevel=2)
    return Run(times, np.moveaxis(path, 0, -2), named_extinctions(model, died), model)
