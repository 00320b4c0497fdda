"""Solve ordinary differential equations over one stretch of time.

The quick way follows the logarithms, which keeps populations positive and equally accurate at
any size, or else the values themselves. Where it does not apply, or its result fails a check,
`stepping` takes one step at a time.
"""

import itertools
import math
import warnings
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import ODEintWarning, odeint

from lvcourse.models import Model
from lvcourse.models.inspecting.purity import RandomError
from lvcourse.models.model import VANISHING
from lvcourse.models.precision import ROUNDING
from lvcourse.models.traits import Linear
from lvcourse.models.validation import Array
from lvcourse.solving.legs import Leg, Legs, Slope
from lvcourse.solving.limits import HUGE, MOST_STEPS
from lvcourse.solving.progress import report
from lvcourse.solving.pulses import Losses
from lvcourse.solving.stepping import Stepper

_CEILING = math.log(HUGE)
# The least that LSODA accepts. An absolute error in a logarithm is a relative one already.
_LEAST_RTOL = 2.3e-14


class OrdinarySolver:
    """Carries many starts forward: their logarithms, unless the states are signed.

    `died` holds the times of extinction, and `notes` what the user must be told.
    """

    def __init__(self, model: Model, starts: Array, times: Array, tolerance: float) -> None:
        self.model, self.tolerance = model, tolerance
        self.died = np.full(starts.shape, np.nan)
        self.legs = Legs(model, times, tolerance)
        self.notes = self.legs.notes

    def advance(self, levels: Array, times: Array, steady: Losses | None) -> Array:
        """Return the levels at `times`, with shape (times, starts, species)."""
        traits, quick = self.model.traits, np.full(len(levels), True)
        if traits.smooth:
            quick &= steady is None or not steady.absolute.any()
        if traits.smooth and not (traits.proportional or traits.signed):
            # Such a model may refill a species that is absent, or take a rare one below zero.
            quick &= (levels > -np.inf).all(axis=1) & (not self.model.parameters.get("quota"))
        chosen = levels[quick]
        found = self._quickly(chosen, times, steady) if len(chosen) else None
        if found is not None and len(chosen) == len(levels):
            return found
        result = np.empty((len(times), *levels.shape))
        if found is not None:
            result[:, quick] = found
        for i in np.flatnonzero(~quick).tolist() if found is not None else range(len(levels)):
            retry = quick[i] and len(levels) > 1
            alone = self._quickly(levels[[i]], times, steady) if retry else None
            if alone is None:
                alone = Stepper(self.legs, self.died[i : i + 1]).advance(levels[[i]], times, steady)
            result[:, i] = alone[:, 0]
        return result

    def _quickly(self, levels: Array, times: Array, steady: Losses | None) -> Array | None:
        signed, now, filled = self.model.traits.signed, float(times[0]), 1
        path = np.empty((len(times), *levels.shape))
        path[0] = levels
        while now < times[-1]:
            states = levels if signed else np.exp(levels)
            leg = self.legs.next(now, float(times[-1]), states[0])
            if leg.outlook.watch:
                return None
            due = int(times.searchsorted(leg.end))
            elapsed = np.concatenate([[0], times[filled:due] - now, [leg.end - now]])
            may_fill = not self.model.traits.proportional and not (levels > -np.inf).all()
            if signed or may_fill or (steady is not None and steady.absolute.any()):
                found = self._by_values(leg, states, elapsed, steady)
            else:
                found = self._by_logarithms(leg, levels, elapsed, steady)
            # The function may only now have shown that it looks at the time.
            if found is None or self.legs.next(now, leg.end, states[0]).outlook.watch:
                return None
            if (now, leg.end) == (times[0], times[-1]):
                return found
            path[filled:due], levels, now, filled = found[1:-1], found[-1], leg.end, due
        path[filled:] = levels
        return path

    def _by_logarithms(
        self, leg: Leg, logs: Array, elapsed: Array, steady: Losses | None
    ) -> Array | None:
        alive = logs > -np.inf
        everyone = alive.all()
        slope = _log_slope(leg.inside(self.model.per_capita), leg.begin, alive, steady)
        if (linear := self.model.traits.linear) and logs.shape == (1, 2) and everyone:
            slope = _pair_slope(linear, steady, slope)
        accuracy = {"atol": self.tolerance, "rtol": _LEAST_RTOL}
        for grid, longest_step in self._attempts(leg, elapsed):
            path = _odeint(slope, np.where(alive, logs, 0), grid, leg, longest_step, accuracy)
            if path is None:
                continue
            if not (path.max() < _CEILING and (lowest := path.min()) > -1e30):
                return None
            if grid is elapsed and lowest < math.log(VANISHING):
                continue
            path = path if grid is elapsed else path[grid.searchsorted(elapsed)]
            return path if everyone else np.where(alive, path, -np.inf)
        return None

    def _attempts(self, leg: Leg, elapsed: Array) -> Iterator[tuple[Array, float]]:
        """Yield output times and a longest step: the quickest choice first, then safer ones."""
        yield elapsed, leg.longest_step
        # In a deep trough nothing seems to change, and steps grow too long to meet the outbreak.
        try:
            fastest = np.max(self.model.per_capita(leg.begin, np.zeros(len(self.model.names))))
        except ValueError:
            return
        short = max(5 / fastest, elapsed[-1] / 20_000) if fastest > 0 else math.inf
        yield _padded(elapsed), min(leg.longest_step, short)

    def _by_values(
        self, leg: Leg, states: Array, elapsed: Array, steady: Losses | None
    ) -> Array | None:
        slope, grid = Slope(self.model, leg, states, steady), _padded(elapsed)
        floors = slope.floors(self.tolerance)
        lowest, signed = -100 * floors.max(), self.model.traits.signed

        def flat(t: float, x: Array) -> Array:
            if not signed and x.min() < lowest:
                raise ValueError  # A species may be dying out, which needs locating.
            return slope(t, x) if len(states) == 1 else slope(t, x.reshape(states.shape)).ravel()

        accuracy = {"atol": floors.ravel(), "rtol": max(self.tolerance, ROUNDING)}
        path = _odeint(flat, states, grid, leg, leg.longest_step, accuracy)
        if path is None or not abs(path).max() < HUGE:
            return None
        path = np.where(slope.unfed, 0, path[grid.searchsorted(elapsed)])
        return path if signed else np.log(np.maximum(path, 0))


def _padded(elapsed: Array) -> Array:
    """The limit on steps holds between two outputs, so sparse times need padding."""
    return np.union1d(elapsed, np.linspace(0, elapsed[-1], 1001))


def _odeint(
    slope: Any, first: Array, grid: Array, leg: Leg, longest_step: float, accuracy: dict[str, Any]
) -> Array | None:
    """Return the path, with shape (times, starts, species), or None if anything goes wrong."""
    # Starts do not affect one another, so the Jacobian is a narrow band.
    band = first.shape[1] - 1 if len(first) > 1 else None
    try:
        with warnings.catch_warnings(), np.errstate(all="raise", under="ignore"):
            warnings.simplefilter("error", ODEintWarning)
            path = odeint(
                _reporting(slope, leg) if leg.is_long else slope,
                first.ravel(),
                grid,
                tfirst=True,
                tcrit=grid[-1:] if leg.margin else None,
                hmax=longest_step if longest_step < math.inf else 0,
                mxstep=MOST_STEPS // 1000,
                ml=band,
                mu=band,
                **accuracy,
            )
    except RandomError:
        raise
    except (ODEintWarning, ArithmeticError, ValueError):
        return None
    return path.reshape(-1, *first.shape)


def _reporting(slope: Any, leg: Leg) -> Any:
    calls = itertools.count()

    def reporting(t: float, x: Array) -> Any:
        if not next(calls) % 200:
            report(leg.begin + t)
        return slope(t, x)

    return reporting


def _log_slope(
    per_capita: Any, origin: float, alive: NDArray[np.bool], steady: Losses | None
) -> Callable[[float, Array], Array]:
    exp, shape = np.exp, alive.shape

    def simplest(t: float, logs: Array) -> Array:
        try:
            return per_capita(origin + t, exp(logs))
        except FloatingPointError:
            # A trial step overshot. A finite answer lets the solver see that and step back.
            return per_capita(origin + t, exp(np.minimum(logs, _CEILING / 2)))

    everyone = alive.all()
    if len(alive) == 1 and everyone:
        return simplest if steady is None else lambda t, logs: simplest(t, logs) - steady.relative

    def general(t: float, logs: Array) -> Array:
        table = logs.reshape(shape)
        growth = simplest(t, table if everyone else np.where(alive, table, -np.inf))
        if steady is not None:
            growth = growth - steady.relative
        return (growth if everyone else growth * alive).ravel()

    return general


def _pair_slope(linear: Linear, steady: Losses | None, general: Any) -> Callable[..., Any]:
    """For two species, plain numbers are twice as quick as arrays."""
    r, s = (linear.growth - (0 if steady is None else steady.relative)).ravel().tolist()
    (a, b), (c, d) = linear.interactions.tolist()
    exp, safe = math.exp, _CEILING / 2

    def slope(t: float, logs: Array) -> Any:
        u, v = logs.tolist()
        if u > safe or v > safe:
            return general(t, logs)
        x, y = exp(u), exp(v)
        return [r + (a * x + b * y), s + (c * x + d * y)]

    return slope
