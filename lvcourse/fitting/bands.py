"""A forecast's band: follow many plausible models, and keep the middle 95% at each time."""

import warnings

import numpy as np

from lvcourse.fitting.curves import MOST_EVALUATIONS, curves
from lvcourse.fitting.observations import Observations
from lvcourse.fitting.uncertainty import LEVEL
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.validation import Array
from lvcourse.solving.limits import check_size
from lvcourse.solving.progress import Progress

DRAWS = 1000
# A band is a quantile of random curves, whose chance error is far larger than this.
_TOLERANCE = 1e-6


def check_horizon(unknowns: Unknowns, point: Array, data: Observations, times: Array) -> None:
    """Refuse at once if even the best curve is too much work, as every draw would be."""
    check_size(DRAWS * len(times) * len(data.names))
    if unknowns.linear:
        ceiling = 1e6 * np.nanmax(data.x)
        if np.isnan(curves(unknowns, [point], data, times, _TOLERANCE, ceiling)).all():
            raise ValueError(
                f"The counts end at time {data.t[-1]:g}, and {times[-1]:g} is too far ahead. The "
                f"limit is {MOST_EVALUATIONS:,} evaluations of the rates: some hundred cycles."
            )


def plausible_curves(
    unknowns: Unknowns, points: Array, data: Observations, times: Array, ceiling: float
) -> Array:
    """Return a curve for each point: infinite once it passes `ceiling`, NaN if it fails."""
    found: list[Array] = []
    batches = np.split(points, 10 if unknowns.linear else len(points))
    with Progress("Forecasting: {n} of {total} curves", len(points)) as progress:
        while batches:
            progress.show(len(found))
            batch = batches.pop(0)
            together = curves(unknowns, batch, data, times, _TOLERANCE, ceiling)
            if len(batch) > 1 and np.isnan(together).all():
                # One wild curve must not take the others with it.
                batches[:0] = np.split(batch, len(batch))
            else:
                found.extend(together)
    return np.array(found)


def middle(drawn: Array) -> Array:
    """Return the lower and the upper edge of the band."""
    failed, tail = np.isnan(drawn).any(axis=(1, 2)), (1 - LEVEL) / 2
    if failed.mean() > tail:
        warnings.warn(
            f"{failed.mean():.0%} of the plausible curves cannot be followed so far. The band "
            "leaves them out, so it is too narrow. Forecast to an earlier time.",
            stacklevel=3,
        )
    return np.quantile(drawn[~failed], [tail, 1 - tail], axis=0, method="nearest")
