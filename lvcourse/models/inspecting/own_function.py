"""Call a student's rates function, for one state or for many."""

import contextlib
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from lvcourse.models.inspecting.mistakes import (
    CHOPPED,
    OVERWRITES,
    RatesError,
    check_signature,
    explained,
    not_numbers,
    swap_advice,
)
from lvcourse.models.inspecting.purity import or_nan, require_repeatable, same
from lvcourse.models.inspecting.tracing import mentions, trace
from lvcourse.models.labels import arranged
from lvcourse.models.precision import AGREEMENT
from lvcourse.models.traits import Outlook
from lvcourse.models.validation import Array, wrong_length

_PLAIN = frozenset([list, tuple, np.ndarray, np.float64, float])


class OwnFunction:
    """``function(t, x, **parameters)``, or with a delay ``function(t, x, past, **parameters)``."""

    def __init__(
        self, function: Any, names: tuple[str, ...], parameters: dict[str, Any], delayed: bool
    ) -> None:
        self.function, self.names, self.parameters = function, names, parameters
        self.shape, self.states = (len(names),), 1 + delayed
        # One species is passed as a plain number if the function takes that: `math` needs it.
        self.as_number = len(names) == 1
        self.takes_many: bool | None = None
        self.batches = self.calls = 0
        self.batched_at = 0.0  # The time at which `takes_many` was decided.
        self.wrote_at: Any = None  # When it last changed the state that it was given.
        # False is certain if the function never names t. Otherwise it is put to the test.
        self.timed, self.on_trial = mentions(function, 0), False
        self.doubts = check_signature(function, names, parameters, delayed)

    def __call__(self, t: float, *states: Array) -> Array:
        try:
            if self.on_trial:
                result = self._with_time(self._pass, t, *states)
            else:
                result = self._pass(self.function, t, *states)
        except FloatingPointError:
            raise  # A solver asked for these, to learn that it overshot.
        except RatesError:
            raise
        except Exception as problem:
            raise RatesError(
                explained(problem, self.function, self.names, t, states[0])
            ) from problem
        if result is None:
            raise RatesError("Your rates function returned None. Does every path end with return?")
        try:
            rates = np.array(result, dtype=float, ndmin=1)
        except (TypeError, ValueError):
            raise RatesError(not_numbers(result)) from None
        if rates.shape != self.shape:
            if rates.size != len(self.names):
                what = "The result of your rates function"
                raise RatesError(wrong_length(what, rates.size, self.names))
            rates = rates.ravel()
        self.calls += 1
        if not self.calls % 50 and not same(rates, self(t, *states), states[0]):
            require_repeatable(self, (t, *states), 40)
        return rates

    def _with_time(self, call: Callable[..., Any], t: float, *states: Array) -> Any:
        """Withhold the time while it is on trial, so that no use of it can go unseen."""
        if self.on_trial:
            with contextlib.suppress(Exception):
                return call(self.function, _NoTime(), *states)
        result = call(self.function, t, *states)
        self.timed, self.on_trial = self.timed or self.on_trial, False
        return result

    def _pass(self, function: Any, t: Any, *states: Array) -> Any:
        if self.as_number:
            try:
                result = function(t, *[state[0] for state in states], **self.parameters)
            except (TypeError, IndexError, AttributeError, ValueError):
                result = self._on_copies(function, t, *states)
                # A number that keeps a log can do less than a real one, and proves nothing.
                self.as_number = not isinstance(t, float | int | _NoTime)
        else:
            result = self._on_copies(function, t, *states)
        return result if type(result) in _PLAIN else self._by_labels(result)

    def _on_copies(self, function: Any, t: Any, x: Array, past: Array | None = None) -> Any:
        given = x.copy()
        if past is None:
            result = function(t, given, **self.parameters)
        else:
            result = function(t, given, past.copy(), **self.parameters)
        if given.tobytes() != x.tobytes() and (isinstance(t, float) or self.wrote_at is None):
            self.wrote_at = t if isinstance(t, float) else np.nan
        return result

    def overwrites(self, t: Array, x: Array) -> list[str]:
        """Question a change to a run's state that is made only sometimes: it is meant as an event.

        One that is always made, as to zero an edge or to turn counts into shares, is arithmetic.
        """
        if self.wrote_at is None:
            return []

        def written(time: float, state: Array) -> Array:
            given = [state.copy() for _ in range(self.states)]
            with contextlib.suppress(Exception), np.errstate(all="ignore"):
                self.function(float(time), *given, **self.parameters)
                return abs(given[0] - state)
            return np.full(self.shape, np.nan)

        rows = np.unique(np.linspace(0, len(t) - 2, 50, dtype=int))
        points: list[Any] = [(t[k], x[k, k % x.shape[1]]) for k in rows]
        if t[0] <= self.wrote_at <= t[-1]:
            points.append((self.wrote_at, x[t.searchsorted(self.wrote_at), 0]))
        changed = np.fmax.reduce([written(*p) for p in points]) > 1e-3 * abs(x).max(axis=(0, 1))
        spared = np.any([written(t[0], state) == 0 for state in self.probes()[0]], axis=0)
        return [OVERWRITES.format(name=self.names[i]) for i in np.flatnonzero(changed & spared)[:1]]

    def _by_labels(self, result: Any) -> Any:
        doubts: list[str] = []
        try:
            result = arranged("The result of your rates", result, self.names, doubt=doubts.append)
        except ValueError as problem:
            raise RatesError(str(problem)) from None
        self.doubts += [doubt for doubt in doubts if doubt not in self.doubts]
        return result

    def _pass_many(self, function: Any, t: Any, *tables: Array) -> Any:
        return self._by_labels(function(t, *[x.T.copy() for x in tables], **self.parameters))

    def outlook(self, t: float, *states: Array) -> Outlook:
        seen = trace(self.function, self._pass, self.timed, t, *states)
        return seen._replace(may_use_time=True) if self.on_trial else seen

    def on_many(self, times: Array, *tables: Array) -> Array:
        """Return a row of rates for each time and row of states."""
        # At 0 too many terms vanish, so what was decided then is decided again.
        stale = self.timed and self.takes_many and times[0] and not self.batched_at
        if self.takes_many is None or stale:
            self.batched_at = float(times[0])
            self.takes_many = self._may_take_many(self.batched_at)
        if self.takes_many and (not (self.timed or self.on_trial) or (times == times[0]).all()):
            self.batches += 1
            rates, row = self._together(times[0], *tables), self.batches // 8 % len(times)
            if rates is not None and self.batches % 8 != 1:
                return rates
            # Now and then, a state that was really met must give the same alone as in company.
            self.takes_many = _agree(
                rates, row, or_nan(self, times[row], *(x[row] for x in tables))
            )
            if rates is not None and self.takes_many:
                return rates
        return np.array([self(*row) for row in zip(times.tolist(), *tables, strict=True)])

    def probes(self) -> Array:
        """Return states of very different sizes, irregular so that nothing holds by chance."""
        sizes = 10.0 ** np.array([0, 1, 2, 3, -1, -2, 4, 6, 9, -4, -8])[:, None]
        spread = np.arange(self.states * sizes.size * len(self.names)) * 0.618034 % 1
        return sizes * (0.3 + 1.4 * spread.reshape(self.states, len(sizes), -1))

    def _may_take_many(self, t: float) -> bool:
        """Only a function with no decision about the state can: `if` would see all the starts."""
        probes = self.probes()
        if len(self.outlook(t, *probes[:, 0]).choices) > 1:
            return False
        together, rows = self._together(t, *probes), enumerate(probes.swapaxes(0, 1))
        return all(_agree(together, k, or_nan(self, t, *states)) for k, states in rows)

    def _together(self, t: float, *tables: Array) -> Array | None:
        try:
            with warnings.catch_warnings(action="ignore"):
                result = self._with_time(self._pass_many, t, *tables)
            if len(self.names) == 1:
                return np.asarray(result, dtype=float).reshape(tables[0].shape)
            rates = np.stack(np.broadcast_arrays(*result), axis=-1, dtype=float)
            return rates if rates.shape == tables[0].shape else None
        except FloatingPointError:
            raise
        except Exception:
            return None

    def try_out(self, t: float) -> None:
        """Refuse a function that fails whatever the state. Note any doubts."""
        probes = self.probes().swapaxes(0, 1)
        if self._first_rate(t, *probes[0]).is_integer() and self._chops(t, probes):
            self.doubts.append(CHOPPED)
        if self.timed:
            first = self.outlook(t, *probes[0])
            self.on_trial = first.hides_state and not first.uses_time
            self.timed = not self.on_trial

    def _first_rate(self, t: float, *states: Array) -> float:
        try:
            with np.errstate(all="ignore"):
                return float(self(t, *states)[0])
        except RatesError as problem:
            cause = problem.__cause__
            if isinstance(cause, ArithmeticError | ValueError) and "unpack" not in str(cause):
                return np.nan  # A made-up state may lie outside the function's domain.
            if self.timed and isinstance(cause, LookupError):
                return np.nan  # Or outside its table. The real start is tried next.
            try:
                self.function(states[0], t, *states[1:], **self.parameters)
            except Exception:
                raise problem from cause
            if cause:
                raise TypeError(swap_advice(self.function)) from None
            raise

    def _chops(self, t: float, probes: Array) -> bool:
        """Whether rates go into an array of integers. Constants and switches take few values."""
        values: set[tuple[int, ...]] = set()
        with contextlib.suppress(Exception), np.errstate(all="ignore"):
            for states in probes:
                result = self._pass(self.function, t, *states)
                if result.dtype.kind not in "iu":
                    break
                values.add(tuple(result.flat))
        return any(len(set(rate)) > 3 for rate in zip(*values, strict=True))


class _NoTime:
    """Any use of this fails."""

    def __eq__(self, other: object = None) -> bool:
        raise TypeError

    __bool__ = __eq__


def _agree(together: Array | None, row: int, alone: Array) -> bool:
    if together is None:
        return False
    return bool(np.allclose(together[row], alone, rtol=AGREEMENT, atol=0, equal_nan=True))
