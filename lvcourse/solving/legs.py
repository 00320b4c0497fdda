"""Cut a run into legs, within each of which the rates change smoothly with time."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from lvcourse.models import Model
from lvcourse.models.model import VANISHING
from lvcourse.models.precision import ROUNDING
from lvcourse.models.traits import Outlook
from lvcourse.models.validation import Array
from lvcourse.solving.limits import SimulationError, check_steps
from lvcourse.solving.pulses import Losses

MOST_LEGS = 200_000
# A tolerance below this asks for care, so the solver looks more often for a hidden event.
_STRICT = 1e-10
# A signed state passes through 0, so its error is judged against this share of its usual size.
_NEAR_ZERO = 1e-3
# An absent species has no size to judge its error by, so it gets this share of the largest.
_FIRST_ARRIVALS = 1e-20
# The built-in models are solved in a moment for this many times the inverse of their growth rate.
_MANY_GENERATIONS = 1000


class Leg(NamedTuple):
    """A span of time. The rates are read a `margin` inside it, on this side of any switch."""

    begin: float
    end: float
    margin: float
    longest_step: float
    outlook: Outlook
    is_long: bool = True  # Whether it may take long enough to need a line of progress.

    def inside(self, function: Callable[..., Any]) -> Callable[..., Any]:
        if not self.margin:
            return function
        low, high = self.begin + self.margin, self.end - self.margin
        return lambda t, x: function(low if t < low else high if t > high else t, x)


class Legs:
    """Hands out the legs of one run, and collects the `notes` that its user must see."""

    def __init__(self, model: Model, times: Array, tolerance: float) -> None:
        self.model, self.tolerance, self.span = model, tolerance, float(times[-1] - times[0])
        self.margin = ROUNDING * max(abs(times[0]), abs(times[-1]))
        self.notes: dict[str, str] = {}
        self.begin = self.latest = float(times[0])
        self.switches = 0
        check_steps(self.span / model.traits.longest_step)

    def next(self, now: float, last: float, state: Array, past: Array | None = None) -> Leg:
        traits = self.model.traits
        if traits.smooth and not traits.delay:
            pace = np.abs(traits.linear.growth).max() if traits.linear else math.inf
            is_long = pace * (last - now) > _MANY_GENERATIONS
            return Leg(now, last, 0.0, traits.longest_step, Outlook(), is_long)
        margin = min(self.margin, (last - now) / 2)
        outlook = self.model.outlook(now + margin, state, past)
        end = max(outlook.until, now + 4 * self.margin)
        if outlook.moment < last and "moment" not in self.notes:
            self.notes["moment"] = (
                f"Your rates test whether the time is exactly {outlook.moment:.6g}. A rate that "
                "acts for no length of time changes nothing. For a sudden event use "
                f"pulses=[lv.Pulse(time={outlook.moment:.6g}, fraction=[...])], or amount= or add=."
            )
        shortest = min(outlook.periods, default=math.inf)
        if end < last:
            self._check_switches(now, shortest)
        longest_step = min(traits.longest_step, shortest / 4)
        if outlook.watch and outlook.hides_state:
            longest_step = min(longest_step, self.span / 300)
        if outlook.hides_time:
            # Nothing tells when an event may come, so the solver must keep looking.
            longest_step = min(
                longest_step, self.span / (20_000 if self.tolerance < _STRICT else 2000)
            )
        if not (outlook.uses_time or outlook.may_use_time or outlook.watch or traits.delay):
            margin = 0.0
        return Leg(
            now, last if end > last - 4 * self.margin else end, margin, longest_step, outlook
        )

    def _check_switches(self, now: float, period: float) -> None:
        """Refuse a run with too many switches, to judge by their period or by their pace so far."""
        self.switches += now > self.latest
        self.latest = max(self.latest, now)
        if self.switches >= 1000:
            period = min(period, (self.latest - self.begin) / self.switches)
        if self.span > MOST_LEGS * period:
            raise SimulationError(
                f"The rates switch every {period:.3g}, and the limit is {MOST_LEGS:,} switches. "
                "Shorten the run, or check that the rates and the time are in the same unit."
            )


class Slope:
    """The rates during one leg, with its steady pulses, by the time elapsed since it began.

    A state that begins at 0 is `unfed`, and counts as exactly 0, until its rate first differs from
    0. Otherwise the solver's rounding could found a population.
    """

    def __init__(
        self, model: Model, leg: Leg, states: Array, steady: Losses | None, rates: Any = None
    ) -> None:
        self.rates, self.begin, self.steady = leg.inside(rates or model.rates), leg.begin, steady
        self.signed, self.states = model.traits.signed, states
        self.unfed = np.squeeze(states == 0, 0) if states.shape[:-1] == (1,) else states == 0
        self.any_unfed = bool(self.unfed.any())

    def __call__(self, elapsed: float, x: Array) -> Array:
        present = x if self.signed else np.maximum(x, 0)
        if self.any_unfed:
            present = np.where(self.unfed, 0, present)
        rates = self.rates(self.begin + elapsed, present)
        if self.steady is not None:
            rates = rates - self.steady.relative * present - self.steady.absolute
        if self.any_unfed:
            self.unfed &= rates == 0
            self.any_unfed = bool(self.unfed.any())
        return rates

    def floors(self, tolerance: float, peak: float = 0.0) -> Array:
        """Return the absolute error allowed in each state, besides the relative one."""
        sizes = abs(self.states)
        if self.signed:
            least = np.where(sizes > 0, sizes, np.inf).min(axis=-1, keepdims=True)
            usual = np.maximum(np.where(least < np.inf, least, 1), _NEAR_ZERO * peak)
            return np.broadcast_to(_NEAR_ZERO * tolerance * usual, sizes.shape)
        largest = np.maximum(sizes.max(axis=-1, keepdims=True), peak)
        return np.where(sizes > 0, VANISHING, _FIRST_ARRIVALS * np.where(largest > 0, largest, 1))
