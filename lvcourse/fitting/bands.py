"""A forecast's band: follow many plausible models, and keep the middle 95% at each time."""

import warnings

import numpy as np

from lvcourse.fitting.curves import curves
from lvcourse.fitting.uncertainty import LEVEL
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.validation import Array
from lvcourse.solving.progress import Progress

DRAWS = 1000
# A band is a quantile of random curves, whose chance error is far larger than this.
_TOLERANCE = 1e-6


def plausible_curves(unknowns: Unknowns, points: Array, times: Array, ceiling: float) -> Array:
    """Return a curve for each point: infinite once it passes `ceiling`, NaN if it fails."""
    found: list[Array] = []
    with Progress("Forecasting: {n} of {total} curves", len(points)) as progress:
        for batch in np.split(points, 10 if unknowns.linear else len(points)):
            progress.show(len(found))
            together = curves(unknowns, batch, times, _TOLERANCE, ceiling)
            if len(batch) > 1 and np.isnan(together).any():
                # One wild curve must not take the others with it.
                together = np.vstack(
                    [curves(unknowns, [p], times, _TOLERANCE, ceiling) for p in batch]
                )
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
