"""How counts scatter round their curve: in proportion to it, evenly, or by Poisson's law."""

import numpy as np
from scipy.special import chdtrc, gammaln, xlogy

from lvcourse.models.precision import TINY
from lvcourse.models.validation import Array

SCALES = ("log", "linear", "poisson")
# A mean below this is as good as none, and may be only the solver's rounding.
_LEAST_MEAN = 1e-8
# Poisson's law is given up if it would scatter so widely in fewer than this share of records.
_RARE = 0.01


def scaled(scale: str, x: Array) -> Array:
    """Transform populations so that all their errors have one size: 1, by Poisson's law."""
    if scale == "poisson":
        return 2 * np.sqrt(np.maximum(x, 0) + _LEAST_MEAN)
    # An extinct curve must count as very far from the data, but not infinitely far.
    return np.log(np.maximum(x, TINY)) if scale == "log" else x


def scattered(scale: str, x: Array, errors: Array) -> Array:
    """Return the counts that lie `errors` away from the curve `x`."""
    if scale == "poisson":
        return np.floor(np.maximum(scaled(scale, x) + errors, 0) ** 2 / 4)
    return x * np.exp(errors) if scale == "log" else np.maximum(x + errors, 0)


def misses(scale: str, curve: Array, counts: Array) -> Array:
    """Return curve minus count, such that the least sum of squares is the greatest likelihood."""
    if scale != "poisson":
        return scaled(scale, curve) - scaled(scale, counts)
    mean = np.maximum(curve, 0) + _LEAST_MEAN
    excess = mean - counts
    # log1p keeps the digits of a near miss.
    deviance = 2 * (excess - counts * np.log1p(excess / np.where(counts > 0, counts, 1)).clip(-99))
    return np.sign(excess) * np.sqrt(np.maximum(deviance, 0))


def dispersion(mean: Array, counts: Array, unknowns: int) -> tuple[float, float]:
    """Return the variance as a multiple of Poisson's, and its degrees of freedom.

    This is Pearson's statistic, but a mean below 1 is only that part of an observation, so that
    neither a long run of zeros nor one stray case decides it.
    """
    freedom = max(float(mean.clip(0, 1).sum()) - unknowns, 1)
    return float(((counts - mean) ** 2 / np.maximum(mean, 1)).sum()) / freedom, freedom


def beyond_poisson(times_poisson: float, freedom: float) -> bool:
    return bool(chdtrc(freedom, times_poisson * freedom) < _RARE)


def aic(scale: str, counts: Array, squares: float, unknowns: int) -> float:
    """Return Akaike's criterion with all its constants, so that scales can be compared too."""
    if scale == "poisson":
        perfect = (xlogy(counts, counts) - counts - gammaln(counts + 1)).sum()
        return float(squares - 2 * perfect + 2 * unknowns)
    n, stretch = len(counts), np.log(counts).sum() if scale == "log" else 0
    # The scatter is one more unknown.
    return float(
        n * np.log(2 * np.pi * np.e * max(squares / n, TINY)) + 2 * (stretch + unknowns + 1)
    )
