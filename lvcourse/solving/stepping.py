"""The careful way: one start, one step at a time, watching for switches, extinction and blow-up."""

import math
import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.integrate import LSODA
from scipy.optimize import brentq

from lvcourse.models.inspecting.mistakes import RatesError
from lvcourse.models.model import VANISHING
from lvcourse.models.precision import AGREEMENT, ROUNDING, TINY
from lvcourse.models.validation import Array
from lvcourse.models.writing import as_text
from lvcourse.solving.doubts import outflow_note
from lvcourse.solving.legs import Leg, Legs, Slope
from lvcourse.solving.limits import HUGE, SimulationError, SlidingError, check_steps, unbounded
from lvcourse.solving.past import Past
from lvcourse.solving.progress import report
from lvcourse.solving.pulses import Losses

# After this many interruptions in a row with no headway, the run may be caught on a switch.
MOST_SETBACKS = 20
# A hop is a strong sign of that, so three in a row are enough.
_SETBACKS_OF_A_HOP = 7
# Getting on by less than this share of the run between two interruptions is no headway.
_HEADWAY = 1e-6
# A step shorter than this share of the time changes only the clock's last digits.
_CRAWL = 1e-14
# A run is stuck if 300 steps change the state by less than this share of its size ...
_STUCK_STATE = 1e-4
# ... and cover less than this share of the run.
_STUCK_TIME = 1e-3
# A jump in the rates is crossed by one Euler step of this share of the run ...
_HOP = 1e-11
# ... if that changes no state by more than this share, which bounds the harm.
_HOP_ERROR = 1e-7
# A state near 0 is measured against this share of the peak, and not against itself.
_RARE = 1e-3
# A species that has plunged to this share of its peak when another dies has died with it.
_GONE = 1e-11
# A solver that stalls on a species falling below this share of its peak has met an extinction.
_PLUNGED = 1e-6
# A switch is sought this share of the state ahead: beyond the solver's error, yet very near.
_LOOK_AHEAD = 1e-8
# A jump in the rates is harmless if it moves the state by less than this share in the whole run.
_REAL_JUMP = 1e-6
# An extinction is timed as exactly as a float allows.
_LAST_DIGIT = 1e-15


class Stepper:
    """Carries one start forward. `died` has one row, with the times of extinction."""

    def __init__(self, legs: Legs, died: Array, past: Past | None = None) -> None:
        self.legs, self.model, self.died, self.past = legs, legs.model, died, past
        self.notes, self.signed = legs.notes, legs.model.traits.signed
        self.wary = not self.model.traits.smooth
        self.peak = np.zeros(died.shape[1])

    def advance(self, levels: Array, times: Array, steady: Losses | None) -> Array:
        """Return the logarithms, or signed states, at `times`, with shape (times, 1, species)."""
        state = levels[0].copy() if self.signed else np.exp(levels[0])
        self.times, self.path, self.filled = times, np.empty((len(times), len(state))), 1
        self.path[0], self.steps = state, 0
        now, last, setbacks = float(times[0]), float(times[-1]), 0
        try:
            while now < last:
                stop = self.past.next_echo(now, last, self.legs.margin) if self.past else last
                leg = self.legs.next(now, stop, state, self._then(now + self.legs.margin))
                rates = self._delayed_rates if self.past else None
                slope = Slope(self.model, leg, state, steady, rates)
                now, state, setback = self._follow(leg, slope, state)
                headway = now - leg.begin > _HEADWAY * self.legs.span and setback <= 1
                setbacks = 0 if headway else setbacks + setback
                if setbacks > MOST_SETBACKS:
                    self._refuse_sliding(slope, now - leg.begin, state)
                    self.wary, setbacks = False, 0
        except RatesError as problem:
            raise SimulationError(str(problem)) from problem.__cause__
        self.path[self.filled :] = state
        return (self.path if self.signed else np.log(np.maximum(self.path, 0)))[:, None]

    def _then(self, t: float) -> Array | None:
        return self.past(t - self.past.delay) if self.past else None

    def _delayed_rates(self, t: float, x: Array) -> Array:
        return self.model.delayed_rates(t, x, self._then(t))

    def _follow(self, leg: Leg, free: Slope, state: Array) -> tuple[float, Array, int]:
        """Go on until the leg ends or something happens. Return when, the state, and a setback."""
        np.maximum(self.peak, abs(state), out=self.peak)
        empty = (state <= 0) & (not self.signed)
        any_empty = bool(empty.any())

        def slope(elapsed: float, x: Array) -> Array:
            rates = free(elapsed, x)
            if any_empty and (overdrawn := empty & (x <= 0) & (rates < 0)).any():
                # Nothing can be taken from a population that is gone.
                self._question_outflow(free, elapsed, np.maximum(x, 0), overdrawn)
                free.unfed &= ~overdrawn
                return np.where(overdrawn, 0, rates)
            return rates

        solver = LSODA(
            slope,
            0,
            state,
            leg.end - leg.begin,
            rtol=max(self.legs.tolerance, ROUNDING),
            atol=free.floors(self.legs.tolerance, self.peak.max()),
            max_step=min(leg.longest_step, self.past.longest_step if self.past else math.inf),
        )
        crawling, taken, mark = 0, 0, (0.0, state)
        while solver.status == "running":
            before, lost, setback = solver.y.copy(), None, 0
            with warnings.catch_warnings(action="ignore"):
                solver.step()
            state, reached, taken = solver.y, solver.t, taken + 1
            self._check(leg.begin + reached, before, state)
            failed = solver.status == "failed"
            crawling = crawling + 1 if not failed and solver.step_size <= _CRAWL * reached else 0
            stalled, stuck = failed or crawling > 200 or abs(state).max() > HUGE, False
            if self.wary and taken % 300 == 0:
                still = bool((abs(state - mark[1]) <= _STUCK_STATE * self._sizes(state)).all())
                stuck = still and reached - mark[0] < _STUCK_TIME * self.legs.span
                mark = reached, state.copy()
            if stalled or stuck:
                if not failed:
                    self._keep(leg, solver, reached)
                rates, hop = slope(reached, state), _HOP * self.legs.span
                if self.wary and (abs(rates) * hop <= _HOP_ERROR * self._sizes(state)).all():
                    # No step is short enough to cross this jump accurately, so hop over it.
                    state = state + hop * rates
                    gone = np.flatnonzero((state <= 0) & ~empty & (not self.signed))
                    now = min(leg.begin + reached + hop, leg.end)
                    lost = int(gone[0]) if gone.size else None
                    return now, self._bury(lost, now, before, state), _SETBACKS_OF_A_HOP
                if stalled:
                    lost = self._explain_stall(before, slope(reached, before), leg.begin + reached)
                    now = leg.begin + reached
                    return now, self._bury(lost, now, before, state), 0
            if not self.signed and state.min() <= 0 and (crossed := (state <= 0) & ~empty).any():
                lost, reached, state = _first_crossing(solver, crossed)
            if self.wary and leg.outlook.watch and self._has_switched(leg, reached, state):
                switch, there = self._find_switch(leg, solver, reached)
                if lost is None or there[lost] > AGREEMENT * self.peak[lost]:
                    lost, reached, state, setback = None, switch, there, 1
            self._keep(leg, solver, reached)
            np.maximum(self.peak, abs(state), out=self.peak)
            if lost is not None or setback:
                now = min(leg.begin + reached, leg.end)
                return now, self._bury(lost, now, before, state), setback
            if any_empty:
                empty &= state <= 0
        return leg.end, self._bury(None, leg.end, state, np.where(free.unfed, 0, state)), 0

    def _sizes(self, state: Array) -> Array:
        return np.maximum(abs(state), _RARE * self.peak.max()) + TINY + (not self.peak.any())

    def _keep(self, leg: Leg, solver: LSODA, reached: float) -> None:
        """Store what the latest step has covered."""
        now = leg.begin + reached
        if self.past:
            self.past.add(now, leg.begin, solver.dense_output())
        if self.filled < len(self.times) and self.times[self.filled] <= now:
            due = int(self.times.searchsorted(now, "right"))
            elapsed = self.times[self.filled : due] - leg.begin
            self.path[self.filled : due], self.filled = solver.dense_output()(elapsed).T, due

    def _check(self, now: float, before: Array, state: Array) -> None:
        self.steps += 1
        if self.steps % 20 == 1:
            report(now)
        if self.steps % 10_000 == 0:
            progress = (now - self.times[0]) / (self.times[-1] - self.times[0])
            check_steps(self.steps / max(progress, TINY))
        if np.isnan(state).any():
            raise SimulationError(
                f"The rates become NaN (not a number) near t = {now:.3g}, "
                f"after the state {before.round(6).tolist()}. Look for a division by "
                "zero, or the root or logarithm of a negative number."
            )

    def _has_switched(self, leg: Leg, elapsed: float, state: Array) -> bool:
        look = leg.inside(lambda t, x: self.model.outlook(t, x, self._then(t)))
        present = state if self.signed else np.maximum(state, 0)
        return bool(look(leg.begin + elapsed, present).choices != leg.outlook.choices)

    def _find_switch(self, leg: Leg, solver: LSODA, high: float) -> tuple[float, Array]:
        """Return a moment in the last step just after the function began to decide otherwise."""
        curve, low = solver.dense_output(), solver.t_old
        while high - low > self.legs.margin:
            middle = (low + high) / 2
            switched = self._has_switched(leg, middle, curve(middle))
            low, high = (low, middle) if switched else (middle, high)
        return high, curve(high)

    def _bury(self, lost: int | None, now: float, before: Array, state: Array) -> Array:
        """Record the death of the species `lost`, if any, and of those that go with it."""
        state, died = state.copy() if self.signed else np.maximum(state, 0), self.died[0]
        if lost is not None:
            # A population that merely fades beyond the range of floats has not died.
            if np.isnan(died[lost]) and before[lost] > 1e6 * VANISHING:
                died[lost] = now
            state[lost] = 0
            together = (state <= _GONE * self.peak) & (before > 1e3 * state) & np.isnan(died)
            died[together], state[together] = died[lost], 0
        return state

    def _explain_stall(self, state: Array, rates: Array, time: float) -> int:
        """Return the species whose plunge to 0 stopped the solver, or raise the other reason."""
        speed = np.where(state != 0, rates / state, 0)
        fastest, rising = int(np.argmax(abs(speed))), speed.max() > max(0, -1e-3 * speed.min())
        if abs(state).max() > math.sqrt(HUGE) or (
            rising and abs(state[speed.argmax()]) > 0.5 * self.peak[speed.argmax()]
        ):
            raise unbounded(time)
        if (
            not self.signed
            and speed[fastest] < 0
            and state[fastest] < _PLUNGED * self.peak[fastest]
        ):
            return fastest
        raise SimulationError(
            f"The solver cannot get past t = {time:.3g}, at the state {state.round(6).tolist()}. "
            "The rates jump or become infinite there: look for a division by zero or an if."
        )

    def _refuse_sliding(self, slope: Slope, elapsed: float, state: Array) -> None:
        """Stop if the rates jump just ahead: a smooth change would grow with the distance."""
        rates, sizes = slope(elapsed, state), self._sizes(state)
        ahead = max(_LOOK_AHEAD, 30 * self.legs.tolerance) * rates / (abs(rates / sizes).max() or 1)
        near, far = (abs(slope(elapsed, state + k * ahead) - rates) / sizes for k in (1, 10))
        if near.max() > 0.5 * far.max() and near.max() * self.legs.span > _REAL_JUMP:
            raise SlidingError(
                f"At t = {slope.begin + elapsed:.3g} the run is caught on a switch in your rates, "
                f"at the state {as_text(state.round(6))}: on each side of your `if`, the rates "
                "push it back to the other. It would stay on the switch, which no solver can "
                "follow. Let the rule set in gradually: in place of `h if x > limit else 0`, write "
                "h * np.clip((x - limit) / width, 0, 1), with a width such as limit / 1000."
            )

    def _question_outflow(self, slope: Slope, elapsed: float, state: Array, where: Any) -> None:
        now, peak = slope.begin + elapsed, float(self.peak.max())
        for i in np.flatnonzero(where & (not self.model.traits.smooth)).tolist():
            key = f"outflow {i}"
            # The model's own rate, without the pulses, must be more than rounding.
            if (
                key not in self.notes
                and -slope.rates(now, state)[i] * self.legs.span > AGREEMENT * peak
            ):
                self.notes[key] = outflow_note(self.model, slope.rates, now, state, i, peak)


def _first_crossing(solver: LSODA, crossed: NDArray[np.bool]) -> tuple[int, float, Array]:
    """Find which species reached 0 first during the last step, when, and the state then."""
    curve, (begin, end) = solver.dense_output(), (solver.t_old, solver.t)

    def crossing(i: int) -> float:
        if curve(begin)[i] <= 0 or curve(end)[i] >= 0:
            return begin if curve(begin)[i] <= 0 else end
        return brentq(lambda t: curve(t)[i], begin, end, xtol=_LAST_DIGIT * end)

    time, species = min((crossing(i), i) for i in np.flatnonzero(crossed).tolist())
    return species, time, curve(time)
