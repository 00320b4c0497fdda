"""Sprayings and culls, and the stretches of time between them."""

import copy
import functools
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, cast

import numpy as np

from lvcourse.models import Model
from lvcourse.models.labels import arranged, for_each, labels_of
from lvcourse.models.precision import TYPED_ROUNDING
from lvcourse.models.validation import Array, is_dated, number, numbers, typed_date, wrong_length
from lvcourse.models.writing import as_text
from lvcourse.solving.progress import report

_KINDS = ("amount", "fraction", "add", "change")


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Pulse:
    """A removal of an `amount` or a `fraction`, a release that will `add`, or any other `change`.

    Parameters
    ----------
    time : float
        When it begins.
    amount, fraction, add : list of float
        One number stands for all species, and ``{"lynx": 0.5}`` leaves the others alone.
        Removing more than there is means extinction. A species that has died out can be added
        again.
    change : function
        In place of those three: ``change(x)`` returns the state just after the pulse. To vaccinate
        60 per cent, write ``lambda x: [0.4 * x[0], x[1] + 0.6 * x[0]]``. It takes no time.
    duration : float
        0 is instant. Otherwise an amount goes, or comes, at the steady rate
        ``amount / duration``, and a fraction goes at the rate per head
        ``-ln(1 - fraction) / duration``.

    Notes
    -----
    Pulses may overlap. Of instant pulses at the same time, the fractions act first, and what is
    added is then set against the amounts. A `change` comes after those listed before it, and
    before the rest.

    Examples
    --------
    >>> import lvcourse as lv
    >>> model = lv.Logistic(growth=1, capacity=100)
    >>> cull = lv.Pulse(time=5, fraction=0.3)
    >>> lv.simulate(model, start=[100], times=[0, 5], pulses=[cull])["population"]
    array([100.,  70.])
    """

    time: Any
    amount: Any = None
    fraction: Any = None
    add: Any = None
    change: Callable[[Array], Any] | None = None
    duration: Any = 0.0

    def __post_init__(self) -> None:
        if sum(getattr(self, kind) is not None for kind in _KINDS) != 1:
            raise ValueError(
                "A Pulse needs either amount=[...] or fraction=[...] to remove, but not both, "
                "or else add=[...] to release, or a function as change=. To do several things, "
                "give several pulses."
            )
        if isinstance(self.time, str):
            vars(self)["time"] = typed_date("time", self.time)
        if np.iterable(self.time) and numbers("time", self.time).size > 1:
            raise ValueError(
                "time must be one number. For several times, write "
                f"pulses=[lv.Pulse(time=t, {self.kind}=...) for t in times]."
            )
        # Dates and durations wait for the clock of a record that is fitted.
        if not is_dated(self.time):
            vars(self)["time"] = number("time", self.time)
        if not is_dated(self.duration):
            vars(self)["duration"] = number("duration", self.duration, "non-negative")
        if self.change is None:
            self._check_sizes(getattr(self, self.kind))
        elif not callable(self.change):
            raise TypeError("change must be a function of the state, such as lambda x: x / 2.")
        elif self.duration:
            raise ValueError("A change takes no time. Put a gradual one into the model's rates.")

    def _check_sizes(self, given: Any) -> None:
        labels = labels_of(given)
        sizes = numbers(self.kind, arranged(self.kind, given, labels))
        if (sizes < 0).any():
            advice = " For a release, write add=[...]." * (self.kind == "amount")
            raise ValueError(
                f"{self.kind} must be 0 or more, but {sizes.min():g} was given.{advice}"
            )
        if sizes.ndim > 1 or not sizes.size:
            raise ValueError(f"{self.kind} must be one number, or one for each species.")
        if self.kind == "fraction" and (sizes > 1).any():
            raise ValueError(
                f"fraction must lie between 0 and 1, but {sizes.max():g} was given. "
                "For 30 per cent write 0.3."
            )
        # Labels wait for the model that they are to be matched with.
        vars(self)[self.kind] = copy.copy(given) if labels else sizes

    @property
    def kind(self) -> str:
        return next(kind for kind in _KINDS if getattr(self, kind) is not None)

    def __repr__(self) -> str:
        given = getattr(self, self.kind)
        if labels := labels_of(given):
            given = dict(zip(labels, map(float, arranged(self.kind, given, labels)), strict=True))
        shown = (
            as_text(given[()])
            if isinstance(given, np.ndarray)
            else getattr(given, "__name__", given)
        )
        time, duration = (x if is_dated(x) else f"{x:g}" for x in (self.time, self.duration))
        return f"Pulse(time={time}, {self.kind}={shown}, duration={duration})"


class Losses(NamedTuple):
    """What is taken from each species: as a fall in its logarithm, and as a number.

    A release is a negative number.
    """

    relative: Array
    absolute: Array


Change = Callable[..., Array]


class Stretch(NamedTuple):
    """A span of time with `sudden` events at its beginning and `steady` rates of loss during it."""

    begin: float
    end: float
    sudden: Sequence[Losses | Change]
    steady: Losses | None


def _changed(pulse: Pulse, model: Model, state: Array, *, nudged: bool = False) -> Array:
    """Return the state after a pulse's own function. Any stages of a memory stay as they are."""
    count, name = len(model.names), f"The result of the change at t = {pulse.time:g}"
    before = state[:count]
    results = [cast(Change, pulse.change)(before.copy()) for _ in range(2)]
    if results[0] is None:
        raise ValueError(f"{name} is None. End the function with return, and the new state.")
    after, again = (numbers(name, arranged(name, x, model.names)).ravel() for x in results)
    if not np.array_equal(after, again):
        raise ValueError(f"{name} differs from try to try. Draw random numbers beforehand.")
    if len(after) != count:
        raise ValueError(wrong_length(name, len(after), tuple(model.names)))
    # Rounding must not leave a survivor, or a debt, when a whole class is taken.
    after = np.where(abs(after) < TYPED_ROUNDING * abs(before), 0, after)
    if after.min() < 0 and not model.traits.signed:
        if nudged:  # This run only checks another, and has lost a little on purpose.
            return np.concatenate([np.maximum(after, 0), state[count:]])
        raise ValueError(
            f"{name} takes {model.names[int(after.argmin())]!r} below 0, to {after.min():g}. "
            "Take no more than there is, with np.maximum(..., 0)."
        )
    return np.concatenate([after, state[count:]])


def _loss(pulse: Pulse, names: Sequence[str]) -> Array:
    kind, loss = pulse.kind, np.zeros((2, len(names)))
    if kind != "change":
        sizes = getattr(pulse, kind)
        if type(sizes) is not np.ndarray or sizes.shape not in [(), (len(names),)]:
            sizes = for_each(f"A pulse's {kind}", sizes, names, missing=0)
        with np.errstate(divide="ignore"):
            if kind == "fraction":
                loss[0] = -np.log1p(-sizes)
            else:
                loss[1] = sizes if kind == "amount" else -sizes
    return loss


def stretches(pulses: Any, model: Model, begin: float, end: float) -> Iterator[Stretch]:
    """Cut a run wherever a pulse begins or ends. The last stretch has no length."""
    sudden: dict[float, list[Losses | Change]] = defaultdict(list)
    switches: dict[float, list[tuple[int, Array]]] = defaultdict(list)
    count, rounding = len(model.names), 4 * np.spacing(max(abs(begin), abs(end)))
    for pulse in pulses if np.iterable(pulses) else [pulses]:
        if not isinstance(pulse, Pulse):
            raise TypeError("pulses must be a list such as [lv.Pulse(time=3, fraction=0.5)].")
        for key in ("time", "duration"):  # A run has no clock for dates.
            number(f"A pulse's {key}", getattr(pulse, key))
        report(begin)
        loss = _loss(pulse, model.names)
        if pulse.time + pulse.duration < begin - TYPED_ROUNDING * abs(begin):
            raise ValueError(
                f"The pulse at time {pulse.time:g} is over before the run begins at {begin:g}. "
                "Leave it out, or give its time on the same clock as the run."
            )
        # A pulse at 3 * 0.1 belongs to a run that ends at 0.3.
        on = next((t for t in (begin, end) if abs(pulse.time - t) <= rounding), pulse.time)
        off = on + pulse.duration
        if on > end or not (pulse.change or loss.any()):
            continue
        at_once = np.isinf(loss) | (off == on)
        if pulse.change:
            sudden[max(on, begin)].append(functools.partial(_changed, pulse, model))
        elif at_once.any():
            events = sudden[max(on, begin)]
            earlier: Any = events.pop() if events and isinstance(events[-1], Losses) else 0
            events.append(Losses(*np.where(at_once, loss, 0) + earlier))
        if off > on:
            rate = np.where(at_once, 0, loss) / (off - on)
            switches[max(on, begin)].append((1, rate))
            switches[min(off, end)].append((-1, rate))

    moments = sorted({begin, end, *sudden, *switches})
    steady, acting = np.zeros((2, count)), np.zeros((2, count), dtype=int)
    for now, later in zip(moments, [*moments[1:], end], strict=True):
        report(begin)
        for sign, rate in switches.get(now, ()):
            acting += sign * (rate != 0)
            # Counting the pulses that act keeps rounding from leaving a trickle behind.
            steady = np.where(acting > 0, steady + sign * rate, 0)
        yield Stretch(now, later, sudden.get(now, ()), Losses(*steady) if acting.any() else None)
