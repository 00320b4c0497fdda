"""The curves of many slightly different models, and how they depend on the unknowns."""

import itertools
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy.integrate import ODEintWarning, odeint

from lvcourse.fitting.observations import Observations
from lvcourse.fitting.scales import scaled
from lvcourse.fitting.unknowns import Unknowns
from lvcourse.models.precision import ROUNDING
from lvcourse.models.validation import Array
from lvcourse.solving import SimulationError
from lvcourse.solving.simulation import solve

# Enough for some hundreds of cycles. A trial that needs more is wild, and not worth waiting for.
MOST_EVALUATIONS = 100_000
# Central differences err by nudge**2, and the solver by tolerance / nudge: 1e-8 for each.
_NUDGE = 1e-4
# The tolerance of the curves from which those differences are taken.
_TOLERANCE = 1e-12


def curves(
    unknowns: Unknowns,
    points: Iterable[Array],
    data: Observations,
    times: Array,
    tolerance: float,
    ceiling: float = np.inf,
) -> Array:
    """Return what would be counted, with shape (points, times, columns), or NaN if a run fails."""
    points, grid = list(points), np.union1d(data.begin, times)
    try:
        with warnings.catch_warnings(), np.errstate(all="ignore"):
            warnings.simplefilter("error", ODEintWarning)
            models, starts = zip(*map(unknowns.build, points), strict=True)
            if unknowns.linear and np.all(starts):
                x = _together(models, np.array(starts), grid, tolerance, ceiling)
            else:
                runs = (
                    solve(*pair, times=grid, pulses=data.pulses, tolerance=tolerance)[0]
                    for pair in zip(models, starts, strict=True)
                )
                x = np.array([run.x for run in runs])
    except (ArithmeticError, ValueError, ODEintWarning):
        return np.full((len(points), len(times), len(data.names)), np.nan)
    # A fault in a function of `observe` is no failed run, and must reach its author.
    with np.errstate(all="ignore"):
        pairs = zip(models, x[:, -len(times) :], strict=True)
        return np.array([data.expected(model, times, one) for model, one in pairs])


def _together(models: Any, starts: Array, times: Array, tolerance: float, ceiling: float) -> Array:
    """Solve all as one system, which costs little more than solving one of them.

    A run that passes `ceiling` is slowed so that it cannot blow up, and reported as infinite.
    """
    growth = np.array([model.traits.linear.growth for model in models]).ravel()
    interactions = np.array([model.traits.linear.interactions for model in models])
    shape, top, evaluations = (*starts.shape, 1), np.log(ceiling), itertools.count()

    def slope(logs: Array, t: float) -> Array:
        if next(evaluations) > MOST_EVALUATIONS:
            raise SimulationError
        x = np.exp(np.minimum(logs, top))
        return growth + (interactions @ x.reshape(shape)).ravel()

    band = starts.shape[1] - 1
    options = {"atol": tolerance, "rtol": ROUNDING, "mxstep": 20_000, "ml": band, "mu": band}
    logs = odeint(slope, np.log(starts).ravel(), times - times[0], **options)
    logs = logs.reshape(len(times), *starts.shape)
    logs[np.logical_or.accumulate((logs > top).any(axis=2))] = np.inf
    return np.exp(logs).swapaxes(0, 1)


def predictions(
    unknowns: Unknowns, points: Iterable[Array], data: Observations, tolerance: float
) -> Array:
    """Return the curve at each count that was made: a row for each point."""
    found = curves(unknowns, points, data, data.times, tolerance)
    return found[:, data.times.searchsorted(data.t)][:, data.seen]


def sensitivities(unknowns: Unknowns, point: Array, data: Observations) -> Array:
    """Return the derivative of each scaled prediction by each coordinate: central differences."""
    steps = _NUDGE * np.eye(len(point))
    around = predictions(unknowns, point + np.vstack([steps, -steps]), data, _TOLERANCE)
    ahead, behind = np.split(scaled(data.scale, around), 2)
    return (ahead - behind).T / (2 * _NUDGE)
