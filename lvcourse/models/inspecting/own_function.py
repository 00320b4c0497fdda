"""Call a student's rates function, for one state or for many."""

import contextlib
import operator
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

from lvcourse.models.inspecting.mistakes import (
    CHOPPED,
    RatesError,
    check_signature,
    explained,
    not_numbers,
    swap_advice,
)
from lvcourse.models.inspecting.purity import check_purity
from lvcourse.models.inspecting.tracing import mentions, trace
from lvcourse.models.labels import arranged
from lvcourse.models.precision import AGREEMENT
from lvcourse.models.traits import Outlook
from lvcourse.models.validation import Array, wrong_length

_PLAIN = frozenset([list, tuple, np.ndarray, np.float64, float])
_copy = operator.methodcaller("copy")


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
        self.batches = 0
        # False is certain if the function never names t. Otherwise it is put to the test.
        self.timed, self.on_trial = mentions(function, 0), False
        self.doubts = check_signature(function, names, parameters, delayed)
        self._try_out()
        if self.timed:
            first = self.outlook(0.0, *self.probes()[:, 0])
            self.on_trial = first.hides_state and not first.uses_time
            self.timed = not self.on_trial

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
        if rates.shape == self.shape:
            return rates
        if rates.size != len(self.names):
            what = "The result of your rates function"
            raise RatesError(wrong_length(what, rates.size, self.names))
        return rates.ravel()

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
                result = function(t, *map(_copy, states), **self.parameters)
                # A number that keeps a log can do less than a real one, and proves nothing.
                self.as_number = not isinstance(t, float | int | _NoTime)
        else:
            result = function(t, *map(_copy, states), **self.parameters)
        return result if type(result) in _PLAIN else self._by_labels(result)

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
        return trace(self.function, self._pass, self.timed, t, *states)

    def on_many(self, times: Array, *tables: Array) -> Array:
        """Return a row of rates for each time and row of states."""
        if self.takes_many is None:
            self.takes_many = self._may_take_many()
        if self.takes_many and (not (self.timed or self.on_trial) or (times == times[0]).all()):
            self.batches += 1
            rates, row = self._together(times[0], *tables), self.batches // 8 % len(times)
            if rates is not None and self.batches % 8 != 1:
                return rates
            # Now and then, a state that was really met must give the same alone as in company.
            self.takes_many = _agree(
                rates, row, self._or_nan(times[row], *(x[row] for x in tables))
            )
            if rates is not None and self.takes_many:
                return rates
        return np.array([self(*row) for row in zip(times.tolist(), *tables, strict=True)])

    def probes(self) -> Array:
        """Return states of very different sizes, irregular so that nothing holds by chance."""
        sizes = 10.0 ** np.array([0, 1, 2, 3, -1, -2, 4, 6, 9, -4, -8])[:, None]
        spread = np.arange(self.states * sizes.size * len(self.names)) * 0.618034 % 1
        return sizes * (0.3 + 1.4 * spread.reshape(self.states, len(sizes), -1))

    def _may_take_many(self) -> bool:
        """Only a function with no decision about the state can: `if` would see all the starts."""
        probes = self.probes()
        if len(self.outlook(0.0, *probes[:, 0]).choices) > 1:
            return False
        together, rows = self._together(0.37, *probes), enumerate(probes.swapaxes(0, 1))
        return all(_agree(together, k, self._or_nan(0.37, *states)) for k, states in rows)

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

    def _or_nan(self, t: float, *states: Array) -> Array:
        """A made-up state may lie outside the function's domain. A real start will tell."""
        try:
            with np.errstate(all="ignore"):
                return self(t, *states)
        except RatesError as problem:
            cause = problem.__cause__
            if isinstance(cause, ArithmeticError | ValueError) and "unpack" not in str(cause):
                return np.full(self.shape, np.nan)
            raise

    def _try_out(self) -> None:
        """Refuse a function that fails at once, or is random. Note any doubts about it."""
        probes = self.probes().swapaxes(0, 1)
        states = probes[0]
        try:
            rates = self._or_nan(0.0, *states)
        except RatesError as problem:
            try:
                self.function(states[0], 0.0, *states[1:], **self.parameters)
            except Exception:
                raise problem from problem.__cause__
            swapped = TypeError(swap_advice(self.function))
            raise (swapped if problem.__cause__ else problem) from None
        self.doubts += check_purity(self.function, rates, lambda: self._or_nan(0.0, *states))
        if rates[0].is_integer() and self._chops(probes):
            self.doubts.append(CHOPPED)

    def _chops(self, probes: Array) -> bool:
        """Whether rates go into an array of integers. Constants and switches take few values."""
        values: set[tuple[int, ...]] = set()
        with contextlib.suppress(Exception), np.errstate(all="ignore"):
            for states in probes:
                result = self._pass(self.function, 0.0, *states)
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
