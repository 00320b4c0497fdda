"""A first guess, made without solving any equation.

Between two counts, ln x changes by the integral of the growth per head. Take that integral along
a line drawn through the data, and matching the two is a regression, with no false minima to fear.
"""

import numpy as np
from scipy.optimize import least_squares

from lvcourse.fitting.sketch import Sketch
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.validation import Array

# This is only a first guess, which the search will improve.
_ROUGH = 1e-3


def regression(sketch: Sketch, unknowns: Unknowns, origin: Array, *, cumulative: bool) -> Array:
    """Return the point whose growth rates per head best explain the changes in the counts.

    The changes are those from one count to the next, or, if `cumulative`, from the beginning.
    The first suits sparse counts and the second noisy ones.
    """

    def mismatch(step: Array) -> Array:
        model, start = unknowns.build(origin + step)
        expected = sketch.integral(model.without_delays().per_capita(sketch.t, sketch.x))
        # A faint pull towards the origin settles whatever the counts say nothing about.
        parts = [0.03 * step]
        for i in range(len(start)):
            if sketch.level and i not in sketch.counts:
                continue
            invented = np.arange(0, len(sketch.t), 20)
            rows, logs = sketch.counts.get(i, (invented, np.log(sketch.x[invented, i])))
            gap = logs - expected[rows, i]
            parts.append(gap - np.log(start[i] or 1) if cumulative else np.diff(gap))
        return np.concatenate(parts)

    # The soft loss limits the harm of a gap in the record, across which the sketch is wrong.
    options = {"loss": "soft_l1", "f_scale": 0.3, "ftol": _ROUGH, "max_nfev": 30}
    try:
        return origin + least_squares(mismatch, 0 * origin, **options).x
    except (ArithmeticError, ValueError):
        return origin  # A student's own rates may be undefined along the sketch.
