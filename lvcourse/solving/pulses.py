"""Sprayings and culls, and the stretches of time between them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from lvcourse.models.precision import TYPED_ROUNDING
from lvcourse.models.validation import Array, number, numbers, per_species
from lvcourse.models.writing import as_text


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Pulse:
    """The removal of an `amount` or a `fraction` of each species, or a release that will `add`.

    Parameters
    ----------
    time : float
        When it begins.
    amount, fraction, add : list of float
        Give one of the three. One number stands for all species. Removing more than there is
        means extinction. A species that has died out can be added again.
    duration : float
        0 is instant. Otherwise an amount goes, or comes, at the steady rate
        ``amount / duration``, and a fraction goes at the rate per head
        ``-ln(1 - fraction) / duration``.

    Notes
    -----
    Pulses may overlap. Of instant pulses at the same time, the fractions act first, and what is
    added is then set against the amounts.

    Examples
    --------
    >>> import lvcourse as lv
    >>> model = lv.Logistic(growth=1, capacity=100)
    >>> cull = lv.Pulse(time=5, fraction=0.3)
    >>> lv.simulate(model, start=[100], times=[0, 5], pulses=[cull])["population"]
    array([100.,  70.])
    """

    time: float
    amount: Any = None
    fraction: Any = None
    add: Any = None
    duration: float = 0.0

    def __post_init__(self) -> None:
        if sum(size is not None for size in (self.amount, self.fraction, self.add)) != 1:
            raise ValueError(
                "A Pulse needs either amount=[...] or fraction=[...] to remove, but not both, "
                "or else add=[...] to release. To do several things, give several pulses."
            )
        if np.iterable(self.time) and numbers("time", self.time).size > 1:
            raise ValueError(
                "time must be one number. For several times, write "
                f"pulses=[lv.Pulse(time=t, {self.kind}=...) for t in times]."
            )
        if self.amount is not None and (numbers("amount", self.amount) < 0).any():
            raise ValueError("amount must be 0 or more. For a release, write add=[...].")
        sizes = numbers(self.kind, getattr(self, self.kind), "non-negative")
        if sizes.ndim > 1 or not sizes.size:
            raise ValueError(f"{self.kind} must be one number, or one for each species.")
        if self.kind == "fraction" and (sizes > 1).any():
            raise ValueError(
                f"fraction must lie between 0 and 1, but {sizes.max():g} was given. "
                "For 30 per cent write 0.3."
            )
        duration = number("duration", self.duration, "non-negative")
        vars(self).update({self.kind: sizes}, time=number("time", self.time), duration=duration)

    @property
    def kind(self) -> str:
        return next(k for k in ("amount", "fraction", "add") if getattr(self, k) is not None)

    def __repr__(self) -> str:
        sizes = as_text(getattr(self, self.kind)[()])
        return f"Pulse(time={self.time:g}, {self.kind}={sizes}, duration={self.duration:g})"


class Losses(NamedTuple):
    """What is taken from each species: as a fall in its logarithm, and as a number.

    A release is a negative number.
    """

    relative: Array
    absolute: Array


class Stretch(NamedTuple):
    """A span of time with `sudden` losses at its beginning and `steady` rates of loss during it."""

    begin: float
    end: float
    sudden: Losses | None
    steady: Losses | None


def checked_pulses(pulses: Any, names: tuple[str, ...], begin: float) -> list[Pulse]:
    """Return the pulses that change something."""
    listed = list(pulses) if np.iterable(pulses) else [pulses]
    for pulse in listed:
        if not isinstance(pulse, Pulse):
            raise TypeError("pulses must be a list such as [lv.Pulse(time=3, fraction=0.5)].")
        per_species(f"A pulse's {pulse.kind}", getattr(pulse, pulse.kind), names)
        if pulse.time + pulse.duration < begin - TYPED_ROUNDING * abs(begin):
            raise ValueError(
                f"The pulse at time {pulse.time:g} is over before the run begins at {begin:g}. "
                "Leave it out, or give its time on the same clock as the run."
            )
    return [pulse for pulse in listed if getattr(pulse, pulse.kind).any()]


def stretches(pulses: Sequence[Pulse], count: int, begin: float, end: float) -> Iterator[Stretch]:
    """Cut a run wherever a pulse begins or ends. The last stretch has no length."""
    sudden: dict[float, Array] = defaultdict(lambda: np.zeros((2, count)))
    switches: dict[float, list[tuple[int, Array]]] = defaultdict(list)
    rounding = 4 * np.spacing(max(abs(begin), abs(end)))
    for pulse in pulses:
        # A pulse at 3 * 0.1 belongs to a run that ends at 0.3.
        on = next((t for t in (begin, end) if abs(pulse.time - t) <= rounding), pulse.time)
        off = on + pulse.duration
        if on > end:
            continue
        loss = np.zeros((2, count))
        with np.errstate(divide="ignore"):
            if pulse.fraction is not None:
                loss[0] = -np.log1p(-pulse.fraction)
            else:
                loss[1] = pulse.amount if pulse.add is None else -pulse.add
        at_once = np.isinf(loss) | (off == on)
        if at_once.any():
            sudden[max(on, begin)] += np.where(at_once, loss, 0)
        if off > on:
            rate = np.where(at_once, 0, loss) / (off - on)
            switches[max(on, begin)].append((1, rate))
            switches[min(off, end)].append((-1, rate))

    moments = sorted({begin, end, *sudden, *switches})
    steady, acting = np.zeros((2, count)), np.zeros((2, count), dtype=int)
    for now, later in zip(moments, [*moments[1:], end], strict=True):
        for sign, rate in switches.get(now, ()):
            acting += sign * (rate != 0)
            # Counting the pulses that act keeps rounding from leaving a trickle behind.
            steady = np.where(acting > 0, steady + sign * rate, 0)
        yield Stretch(
            now,
            later,
            Losses(*sudden[now]) if now in sudden else None,
            Losses(*steady) if acting.any() else None,
        )
