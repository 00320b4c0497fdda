"""Functions stored as polynomial pieces, for kernels and for a population's past."""

from collections.abc import Callable

import numpy as np

from lvcourse.models.precision import ROUNDING, TINY
from lvcourse.models.validation import Array

ORDER = 14
NODES, WEIGHTS = np.polynomial.legendre.leggauss(ORDER)
MOST_PIECES = 5_000
# A piece may miss by this share of the function's mean size, far below what a plot shows.
_ERROR = 1e-9
# At a tall peak it may also miss by this share of the height, which rounding would cost.
_ERROR_AT_PEAK = 1e-11
# No polynomial fits a jump, so halving ends at this share of the range.
_SHORTEST = 1e-10
# A piece counts as short below this share of the range.
_SHORT = 1e-4


def chebyshev(position: Array, terms: int = ORDER) -> Array:
    """Return the Chebyshev polynomials at positions in [-1, 1], along a new last axis."""
    position = np.minimum(np.maximum(position, -1), 1)
    # Two ways to the same numbers: cosines are quicker for a few positions, recurrence for many.
    if position.size < 200:
        return np.cos(np.arccos(position)[..., None] * np.arange(terms))
    return np.asarray(np.polynomial.chebyshev.chebvander(position, terms - 1), dtype=float)


# Takes the values at NODES to the coefficients of the polynomial through them.
TO_COEFFICIENTS = np.linalg.inv(chebyshev(NODES))


def nodes_between(low: Array | float, high: Array | float) -> Array:
    return (low + high) / 2 + (high - low) / 2 * NODES


class Piecewise:
    """A function with several components, which can be extended to the right."""

    def __init__(self, start: float, components: int) -> None:
        self._count = 0
        self._edges = np.full(17, start, dtype=float)
        self._coefficients = np.empty((16, ORDER, components))

    @property
    def edges(self) -> Array:
        return self._edges[: self._count + 1]

    def append(self, end: float, coefficients: Array) -> None:
        if self._count == len(self._coefficients):
            # Doubling keeps the cost of a long run proportional to its length.
            self._edges = np.concatenate([self._edges, self._edges[1:]])
            self._coefficients = np.concatenate([self._coefficients, self._coefficients])
        self._coefficients[self._count] = coefficients
        self._count += 1
        self._edges[self._count] = end

    def __call__(self, t: Array) -> Array:
        piece = self._edges[1 : self._count].searchsorted(t)
        low, high = self._edges[piece], self._edges[piece + 1]
        basis = chebyshev((2 * t - low - high) / (high - low))
        return np.einsum("...k,...kc->...c", basis, self._coefficients[piece])


def approximate(
    function: Callable[[Array], Array], low: float, high: float, name: str
) -> Piecewise:
    """Fit pieces to `function`, which takes many points and returns a row for each.

    Pieces are halved until they fit, which pins down jumps and corners, and then joined again
    where they can be. A feature narrower than a thousandth of the range may be missed.
    """
    probes = low + (high - low) * (np.arange(1000) + 0.5) / 1000
    probed = function(probes)
    allowed = _ERROR * np.maximum(abs(probed).mean(axis=0), TINY)
    shortest = max(_SHORTEST * (high - low), ROUNDING * max(abs(low), abs(high)))

    def fit(left: float, right: float) -> tuple[Array, bool]:
        near_ends = [left + shortest / 8, right - shortest / 8]
        values = function(np.concatenate([nodes_between(left, right), near_ends]))
        coefficients = TO_COEFFICIENTS @ values[:ORDER]
        inside = slice(*probes.searchsorted([left, right]))
        points = np.concatenate([near_ends, probes[inside]])
        fitted = chebyshev((2 * points - left - right) / (right - left)) @ coefficients
        error = abs(fitted - np.concatenate([values[ORDER:], probed[inside]]))
        # A short piece adds little to any integral, so it may be less exact.
        leeway = max(1.0, _SHORT * (high - low) / (right - left))
        return coefficients, bool(
            (error <= leeway * allowed + _ERROR_AT_PEAK * abs(values).max(axis=0)).all()
        )

    pieces: list[tuple[float, float, Array]] = []
    waiting = [(low, high)]
    while waiting:
        left, right = waiting.pop()
        coefficients, good = fit(left, right)
        if not good and right - left > shortest:
            waiting += [((left + right) / 2, right), (left, (left + right) / 2)]
            continue
        if pieces and good:
            joined, good = fit(pieces[-1][0], right)
            if good:
                left, coefficients = pieces.pop()[0], joined
        pieces.append((left, right, coefficients))
        if len(pieces) > MOST_PIECES:
            raise ValueError(
                f"{name} is too ragged to follow in {MOST_PIECES:,} smooth pieces. "
                "It must give the same value each time it is asked, so leave out random numbers."
            )
    result = Piecewise(low, probed.shape[1])
    for _, right, coefficients in pieces:
        result.append(right, coefficients)
    return result
