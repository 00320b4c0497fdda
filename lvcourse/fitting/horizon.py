"""The times at which a fitted curve can be given.

A count for an interval, such as a week's new cases, has a meaning only on the record's own steps.
"""

from typing import Any

import numpy as np

from lvcourse.fitting.curves import curves
from lvcourse.fitting.observations import Observations
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.precision import TYPED_ROUNDING
from lvcourse.models.validation import Array
from lvcourse.solving.limits import check_size
from lvcourse.solving.request import checked_times

_TOLERANCE = 1e-9


def counts_intervals(unknowns: Unknowns, point: Array, data: Observations) -> bool:
    """Whether what is observed at one time changes when the run has other times in between."""
    if not data.observe:
        return False
    finer = np.union1d(data.times, data.times[1:] - np.diff(data.times) / 3)
    own = curves(unknowns, [point], data, data.times, _TOLERANCE)[0]
    try:
        other = curves(unknowns, [point], data, finer, _TOLERANCE)[0][np.isin(finer, data.times)]
    except (ValueError, IndexError):  # It uses a number of its own for each count.
        return True
    return not np.allclose(own, other, rtol=1e-4, atol=1e-6 * np.nanmax(data.x), equal_nan=True)


def forecast_times(
    data: Observations, until: Any, times: Any, intervals: bool
) -> tuple[Array, Array]:
    """Return the times of a forecast, and the times of the run that gives it."""
    if (until is None) == (times is None):
        raise ValueError("Give either until=1930, say, or times=[1925, 1930], but not both.")
    clock = data.clock
    t = checked_times(
        [clock.time("until", until)] if times is None else clock.times("times", times)
    )
    begin = data.times[0] if intervals else data.begin
    if t[0] < begin:
        raise ValueError(
            f"The counts begin at time {begin:g}, so there is no forecast for "
            f"{t[0]:g}. Give the time on the same clock as the counts."
        )
    if not intervals:
        t = np.linspace(begin, t[0], 501) if times is None else t
        return t, np.unique(t)
    last, step = data.times[-1], np.median(np.diff(data.times))
    check_size(steps := (t[-1] - last) / step + TYPED_ROUNDING)
    grid = np.append(data.times, last + step * np.arange(1, np.floor(steps) + 1))
    slack = TYPED_ROUNDING * step + 4 * np.spacing(abs(t))
    nearest = grid[grid.searchsorted(t + slack, "right") - 1]
    if times is None:
        return grid[grid <= nearest], grid
    if not (off := abs(t - nearest) > slack).any():
        return nearest, grid
    if (early := t[off & (t < last)]).size:
        raise ValueError(
            f"These counts are for intervals, and none ends at {early[0]:g}. Give times of the "
            f"record, or later ones, such as {last + step:g}."
        )
    t = np.where(t > last, t, nearest)
    return t, np.union1d(data.times, t)
