"""Who wins when two species compete, and from where."""

import math

import numpy as np
from scipy.integrate import odeint

from lvcourse.analysis.stability import equilibria, require_steady
from lvcourse.models import Model
from lvcourse.models.validation import Array

# The curve begins this share away from the saddle, where it is still a straight line.
_OFF_SADDLE = 1e-4
# Followed backwards, nearby orbits close in on the curve, so errors do not grow.
_TOLERANCE = 1e-9


def outcome(model: Model) -> str:
    """Return the fate of two competitors, by asking whether each can invade the other.

    Returns
    -------
    str
        "coexistence" (both can), "first wins", "second wins", "start decides" (neither can),
        or "borderline" when an invader would neither grow nor decline.

    Examples
    --------
    >>> import lvcourse as lv
    >>> rivals = lv.Competition(
    ...     growth=[1, 0.8], capacity=[100, 80], competition=[[1, 0.5], [1.2, 1]]
    ... )
    >>> lv.outcome(rivals)
    'first wins'
    """
    require_planar(model, "lv.outcome")
    pair = model.without_delays_or_seasons()
    growth, effects = pair.traits.linear or (np.zeros(2), np.eye(2))
    if not (growth.min() > 0 and effects.max() <= 0 and effects.diagonal().max() < 0):
        raise ValueError(
            "lv.outcome is for an lv.Competition of two species that can each live alone. "
            "For other models, look at lv.equilibria."
        )
    residents = np.diag(-growth / effects.diagonal())
    first, second = (pair.jacobian(residents[1 - i])[i, i] for i in (0, 1))
    if first == 0 or second == 0:
        return "borderline"
    if first > 0:
        return "coexistence" if second > 0 else "first wins"
    return "second wins" if second > 0 else "start decides"


def separatrix(model: Model) -> Array:
    """Return the curve of starts that lead to the saddle between two basins, as (points, 2).

    It runs out to three times the largest equilibrium population of each species.

    Examples
    --------
    >>> import lvcourse as lv
    >>> twins = lv.Competition(growth=[1, 1], capacity=[1, 1], competition=[[1, 2], [2, 1]])
    >>> x, y = lv.separatrix(twins).T
    >>> bool(abs(x - y).max() < 1e-6)
    True
    """
    require_planar(model, "lv.separatrix")
    if model.traits.signed:
        raise ValueError(
            "lv.separatrix is for populations. For signed states, lv.basins shades where each "
            "start ends."
        )
    points = equilibria(model)
    saddles = [point for point in points if point.kind == "saddle" and point.state.all()]
    if len(saddles) != 1:
        raise ValueError(
            "A separatrix needs one saddle at which both species are present, but this model has "
            f"{len(saddles)}. For competitors, lv.outcome(model) must be 'start decides'."
        )
    saddle = saddles[0].state
    # A saddle's eigenvalues are real, but NumPy 2.5 gives them as complex numbers.
    rates, vectors = (part.real for part in np.linalg.eig(model.jacobian(saddle)))
    inward = vectors[:, rates.argmin()] / saddle
    inward *= math.copysign(_OFF_SADDLE, inward.sum()) / math.hypot(*inward)
    slowest = 1e-3 * abs(rates.min())
    ceiling = np.log(3 * np.max([point.state for point in points], axis=0))

    def backwards(logs: Array, length: float) -> Array:
        # At a steady speed, because in true time the curve reaches infinity in a moment.
        growth = model.per_capita(0.0, np.exp(logs))
        return growth / -math.hypot(*growth, slowest)

    lengths = 15 * np.linspace(0, 1, 600) ** 2
    branches = []
    for side in (-1, 1):
        logs = odeint(
            backwards, np.log(saddle) + side * inward, lengths, rtol=_TOLERANCE, atol=_TOLERANCE
        )
        branches.append(np.exp(logs[np.cumsum((logs > ceiling).any(axis=1)) <= 1]))
    return np.vstack([branches[0][::-1], saddle, branches[1]])


def require_planar(model: Model, what: str) -> None:
    require_steady(model)
    if len(model.names) != 2:
        raise ValueError(f"{what} needs 2 species, but this model has {len(model.names)}.")
    if model.traits.has_memory:
        raise ValueError(
            f"{what} does not cover delays, where the present state does not fix what happens "
            "next. Use lv.equilibria and lv.simulate."
        )
