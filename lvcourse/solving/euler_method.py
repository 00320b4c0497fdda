"""Euler's method."""

import math
import warnings

import numpy as np
from numpy.typing import ArrayLike, NDArray

from lvcourse.models import Model
from lvcourse.models.precision import TYPED_ROUNDING
from lvcourse.models.validation import Array, number
from lvcourse.solving.doubts import outflow_note
from lvcourse.solving.limits import MOST_STEPS, SimulationError, check_size, unbounded
from lvcourse.solving.progress import following, report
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
    times, lengths = _steps(until, step, state.size)
    path = np.empty((len(times), *state.shape))
    path[0] = x = state
    guard = _Guard(model, times, path, step)
    with np.errstate(over="ignore", invalid="ignore"), following(until):
        for k, (t, length) in enumerate(zip(times[:-1].tolist(), lengths, strict=True)):
            if k % 1000 == 0:
                report(t)
            rates = model.rates(t, x)
            x = x + length * rates
            path[k + 1] = x = guard.checked(x, rates, k, length)
    for note in filter(None, guard.notes.values()):
        warnings.warn(note, stacklevel=2)
    return Run(times, np.moveaxis(path, 0, -2), named_extinctions(model, guard.died), model)


def _steps(until: float, step: float, width: int) -> tuple[Array, list[float]]:
    """Return the times from 0 to `until`, and the length of each step between them."""
    if until / step > MOST_STEPS:
        raise SimulationError(
            f"That is {until / step:.3g} Euler steps, and the limit is {MOST_STEPS:,}. "
            "Take a larger step, or use lv.simulate, which chooses its own."
        )
    # The margin stops rounding, as in 0.7 / 0.1, from adding a step of almost no length.
    count = math.ceil(until / step * (1 - TYPED_ROUNDING))
    check_size((count + 1) * width)
    times = np.append(step * np.arange(count), until)
    return times, [step] * (count - 1) + [until - float(times[-2])]


class _Guard:
    """Looks at the end of each step for extinction, overshoot and overflow."""

    def __init__(self, model: Model, times: Array, path: Array, step: float) -> None:
        self.model, self.times, self.path, self.step = model, times, path, step
        self.floor = np.full(path.shape[1:], -math.inf if model.traits.signed else 0.0)
        self.died = np.full(path.shape[1:], np.nan)
        self.notes: dict[int, str] = {}

    def checked(self, new: Array, rates: Array, k: int, length: float) -> Array:
        """Return the state after step `k`, with 0 for each population that a harvest emptied."""
        # On so few numbers, counting is several times quicker than `all` or `any`.
        if np.count_nonzero(new > self.floor) < new.size:
            if np.isnan(new).any():
                raise SimulationError(
                    f"The rates are NaN (not a number) at t = {self.times[k]:.3g}."
                )
            emptied = (new <= 0) & (rates < 0) & (not self.model.traits.signed)
            if emptied.any():
                self._record_extinction(emptied, new, rates, k, length)
                new[emptied] = 0
        if np.count_nonzero(np.isinf(new)):
            raise unbounded(self.times[k])
        return new

    def _record_extinction(
        self, emptied: NDArray[np.bool], new: Array, rates: Array, k: int, length: float
    ) -> None:
        model, t, now = self.model, float(self.times[k]), self.path[k]
        # A harvest is a loss that goes on when nothing is left.
        harvest = np.maximum(-model.rates(t, np.where(emptied, 0, now)), 0)
        if not (new + length * harvest >= 0)[emptied].all():
            raise SimulationError(
                f"Euler's method stepped below zero at t = {self.times[k + 1]:.3g}, because "
                f"the step is too long for this model. Try one smaller than {self.step:g}."
            )
        for *row, i in np.argwhere(emptied & (harvest > 0)).tolist():
            if i not in self.notes and not model.traits.smooth:
                here, peak = now[tuple(row)], self.path[: k + 1].max()
                self.notes[i] = outflow_note(model, model.rates, t, here, i, peak)
        fresh = emptied & np.isnan(self.died) & (now > 0) & (harvest > 0)
        self.died[fresh] = t - now[fresh] / rates[fresh]
