"""Whether two formulae are the same, found by trying both at the same fixed points."""

import functools
from collections.abc import Mapping, Sequence

import numpy as np

from lvcourse.checking import notation
from lvcourse.checking.draws import Draws
from lvcourse.checking.parts import Formula

POINTS = 40
Variables = Sequence[str] | Mapping[str, tuple[float, float]]


def are_equivalent(given: Formula, right: Formula, variables: Variables, rtol: float) -> bool:
    """Say whether a formula or a condition is the right one, but for rounded numbers."""
    points = sample(variables)
    if notation.is_condition(right.tree):
        points = np.array([*points, *_beside_the_edge(right, variables, points)])
        return bool((values(given, variables, points) == values(right, variables, points)).all())
    theirs, ours = values(given, variables, points), values(right, variables, points)
    usable = is_usable(ours)
    # A rounded coefficient spoils the few points at which terms nearly cancel.
    matches = np.isclose(theirs, ours, rtol=rtol, atol=1e-11)[usable]
    return bool(usable.any() and matches.mean() >= 0.9)


def is_usable(found: np.ndarray) -> np.ndarray:
    """Leave out where the right formula has no value, or one so extreme that rounding rules it."""
    return (found == 0) | ((abs(found) > 1e-8) & (abs(found) < 1e8))


def sample(variables: Variables) -> np.ndarray:
    """Return a point in each row. A variable with no range runs from 0.1 to 1000."""
    shares = _shares(len(variables))
    if not isinstance(variables, Mapping):
        return 10 ** (4 * shares - 1)
    low, high = np.transpose(list(variables.values()))
    return low + (high - low) * shares


def values(formula: Formula, variables: Variables, points: np.ndarray) -> np.ndarray:
    """Return the formula at each point, and nan where it has no value."""
    try:
        with np.errstate(all="ignore"):
            if notation.is_condition(formula.tree):
                return np.array([formula(**dict(zip(variables, p, strict=True))) for p in points])
            return formula(**dict(zip(variables, points.T, strict=True))) + np.zeros(len(points))
    except (ArithmeticError, ValueError, TypeError):
        return np.full(len(points), np.nan)


@functools.cache
def _shares(count: int) -> np.ndarray:
    return Draws("formulae").uniform(0, 1, (POINTS, count), digits=9)


def _beside_the_edge(right: Formula, variables: Variables, points: np.ndarray) -> list[np.ndarray]:
    """Return points 1% to either side of where a condition turns, which chance would miss."""
    holds, found = values(right, variables, points) == 1, []
    for inside, outside in zip(points[holds][:8], points[~holds], strict=False):
        direction = outside - inside
        for _ in range(20):
            middle = (inside + outside) / 2
            if values(right, variables, middle[None])[0]:
                inside = middle
            else:
                outside = middle
        step = max(0.01 / np.max(abs(direction / middle)), 1e-5) * direction
        found += [middle - step, middle + step]
    return found
