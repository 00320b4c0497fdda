"""Reasons to distrust a run of someone's own equations, in words."""

import math
from collections.abc import Callable

import numpy as np

from lvcourse.models import Model
from lvcourse.models.inspecting.purity import impurities, or_nan
from lvcourse.models.inspecting.surroundings import Surroundings
from lvcourse.models.model import own_doubts
from lvcourse.models.precision import AGREEMENT, TINY
from lvcourse.models.validation import Array
from lvcourse.solving.limits import SimulationError, SlidingError

INACCURATE = "This run is not accurate"
# A state that varies by less than this share has moved only in its last digits.
_STILL = 1e-14
# Errors in a trough are judged against this share of the peak, since no plot shows less.
_RARE = 1e-3
# Only a tolerance as strict as this leaves room for a repetition 1,000 times rougher.
_STRICT = 1e-9


def outflow_note(
    model: Model, rates: Callable[..., Array], t: float, state: Array, i: int, peak: float
) -> str:
    """Describe a flow out of zero, unless it is a fixed harvest of something that can breed."""

    def rate(size: float, others: Array | float, of: Callable[..., Array] = rates) -> float:
        return float(or_nan(of, t, np.where(np.arange(len(state)) == i, size, others))[i])

    outflow, usual, plain = rate(0, state), peak or 1.0, model.without_delays().rates
    fixed = math.isclose(rate(0, state + usual), outflow, rel_tol=AGREEMENT)
    if model.traits.delay:
        # Nor is a loss fixed if it would be smaller had the past been as empty as the present.
        fixed &= not rate(0, state, plain) > outflow * (1 - AGREEMENT)
        rates = plain
    sizes = usual * np.geomspace(1e-4, 1e3, 15)
    if fixed and any(rate(x, k * usual, rates) > outflow for k in (0, 1, 100) for x in sizes):
        return ""
    return (
        f"Near t = {t:.3g} your rates take {model.names[i]!r} below 0, and it was held at 0, as "
        "a population must be. If it may be negative, give the model signed=True. If not, make "
        "each loss vanish when nothing is left."
        + " Or the history does not fit the start: see history=."
        * bool(model.traits.delay)
    )


def purity_notes(model: Model, before: Surroundings, t: Array, x: Array) -> list[str]:
    """Put the rates to the test of purity along a run, short of its end, which may be a table's."""
    rows = np.unique(np.linspace(0, len(t) - 2, 8, dtype=int))
    points = [(float(t[k]), x[k, k % x.shape[1]]) for k in rows]
    found = impurities(model.without_delays().rates, points, before)
    return list(dict.fromkeys(found + own_doubts(model, t, x)))


def accuracy_note(
    solve: Callable[[float, float], Array], t: Array, x: Array, tolerance: float, signed: bool
) -> str:
    """Say from when the run `x` cannot be trusted, if it magnifies small errors too much.

    ``solve(tolerance, loss)`` repeats the run, with that share lost in all. The loss frees a run
    that rounding has stuck to an unstable state, where two solutions would agree and be wrong.
    """
    peaks = abs(x).max(axis=0)
    # A start on an unstable equilibrium rightly stays there, though any loss would move it.
    moves = np.ptp(x, axis=0) > _STILL * peaks
    sizes = (peaks if signed else x + _RARE * peaks) + TINY

    def too_far(looser: float, loss: float, allowed: float) -> Array:
        try:
            gaps = abs(solve(looser * tolerance, loss * tolerance) - x) / sizes * moves
        except SlidingError:
            gaps = 0 * x  # The loss pushes against a ceiling made with `if`, which holds.
        except SimulationError:
            return t[-1:]
        return t[gaps.max(axis=(1, 2)) > min(allowed * tolerance, 0.05)]

    # A rough and cheap repetition settles the matter for most models.
    if tolerance <= _STRICT and not too_far(1e3, 1e6, 1e8).size:
        return ""
    wrong = np.concatenate([too_far(3, 0, 5e5), too_far(1, 1e3, 1e9)])
    if not wrong.size:
        return ""
    return (
        f"{INACCURATE} from about t = {wrong.min():.3g} on: solved again with errors "
        "hardly larger than rounding, it comes out differently. The model magnifies tiny "
        "differences, as chaos does, or a pass very close to an unstable equilibrium. Trust only "
        "the earlier part, or the general pattern."
    )
