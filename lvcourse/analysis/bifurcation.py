"""Parameter values at which the equilibria change."""

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lvcourse.analysis.rest_points import rates_or_nan
from lvcourse.analysis.stability import (
    MOST_CUSTOM_SPECIES,
    Equilibrium,
    equilibria,
    equilibria_of,
    require_steady,
)
from lvcourse.models import Model
from lvcourse.models.precision import ROUNDING, TINY
from lvcourse.models.validation import Array, number
from lvcourse.solving.progress import Progress

# The equilibria, grouped by which species are present.
Portrait = dict[tuple[bool, ...], list[Equilibrium]]
SAMPLES = 81
# A search among many classes takes a hundred times as long, so it is made less often.
_FEW_SAMPLES = 13
# Equilibria are not classified reliably any nearer to a change than this share of the value.
_NINE_FIGURES = 1e-9
# A value of 0 has no figures, so near it they are counted in this share of the range.
_NEAR_ZERO = 1e-4
# Two equilibria that come as close as this have crossed, and not merely passed by.
_CROSSED = 1e-5
# The two sides of a change are compared this far apart, where its kind is already plain.
_ASIDE = 2e-6
# Equilibria that change this near each other take part in one event.
_SAME_PLACE = 1e-3


@dataclass(frozen=True, eq=False)
class Bifurcation:
    """A change among the equilibria.

    Attributes
    ----------
    value : float
        The parameter's value.
    kind : str
        "transcritical" (two equilibria cross and swap stability), "fold" (two meet and vanish),
        "hopf" (a spiral changes stability) or "node-spiral" (stability stays as it was).
        Symmetric equations of your own can also have a "pitchfork" (one splits into three).
    state : array
        Where it happens.
    """

    value: float
    kind: str
    state: Array

    def __repr__(self) -> str:
        return f"{self.kind} at {self.value:.6g}"


def bifurcations(model: Model, parameter: str, low: float, high: float) -> list[Bifurcation]:
    """Return the changes among the equilibria as `parameter` rises from `low` to `high`.

    The range is sampled at 81 values (13 for more than 6 classes of your own) and each change is
    then narrowed down, so two changes that undo each other between neighbouring samples are
    missed: if in doubt, try a smaller range.

    Examples
    --------
    >>> import lvcourse as lv
    >>> fishery = lv.Harvested(growth=0.4, capacity=250)
    >>> lv.bifurcations(fishery, "quota", 0, 40)
    [fold at 25]
    """
    return locate(model, parameter, sweep(model, parameter, low, high))


def sweep(model: Model, parameter: str, low: float, high: float) -> list[tuple[float, Portrait]]:
    require_steady(model)
    model.parameter(parameter)
    if not number("low", low) < number("high", high):
        raise ValueError(f"low must be less than high, but they are {low:g} and {high:g}.")
    large = len(model.names) > MOST_CUSTOM_SPECIES and not model.traits.smooth
    values = np.linspace(low, high, _FEW_SAMPLES if large else SAMPLES)
    # A change at an end of the range has only one side, so the ends are moved just inside.
    values[[0, -1]] += [_margin(low, high - low), -_margin(high, high - low)]
    _require_fixed_total(
        [model.replace(**{parameter: value}) for value in values[[3, -4]].tolist()]
    )
    samples: list[tuple[float, Portrait]] = []
    with Progress("Searching: {n} of {total} values", len(values), quiet=not large) as line:
        for value in values.tolist():
            line.show(len(samples))
            samples.append((value, portrait(model, parameter, value)))
    return samples


def _require_fixed_total(models: list[Model]) -> None:
    """Refuse rates that keep a total as it is, unless its size makes no difference."""
    names = list(models[0].names)
    if models[0].traits.smooth or len(names) < 2:
        return
    spread = np.random.default_rng(0).uniform(0.3, 1.7, (3 * len(names) + 9, len(names)))
    states = spread * np.geomspace(1e-3, 1e7, len(spread))[:, None]
    with np.errstate(all="ignore"):
        plain = [model.without_delays_or_seasons() for model in models]
        rates, doubled = (np.vstack([rates_or_nan(m, k * states) for m in plain]) for k in (1, 2))
        if not np.isfinite(rates).all() or np.allclose(doubled, 2 * rates, atol=0):
            return
    for axis in (1, 0):  # Each state, and then each class, counts alike.
        rates = rates / (abs(rates).max(axis=axis, keepdims=True) + TINY)
    _, strengths, totals = np.linalg.svd(rates)
    if strengths[-1] <= ROUNDING * strengths[0]:
        kept = [name for name, share in zip(names, totals[-1], strict=True) if abs(share) > 1e-6]
        raise ValueError(
            f"The total of {', '.join(kept)} never changes, and each total has bifurcations of its "
            f"own, so the total must be fixed. Make it a parameter, leave {kept[0]} out of the "
            "state, and work it out in your function, as in S = N - I."
        )


def portrait(model: Model, parameter: str, value: float) -> Portrait:
    grouped = defaultdict(list)
    for point in equilibria(model.replace(**{parameter: value})):
        grouped[tuple(((point.state > 0) | model.traits.signed).tolist())].append(point)
    return dict(grouped)


def locate(
    model: Model, parameter: str, samples: list[tuple[float, Portrait]]
) -> list[Bifurcation]:
    found, width = [], samples[-1][0] - samples[0][0]
    left, before = samples[0]
    for right, after in samples[1:]:
        while left < right and _signature(before) != _signature(after):
            value = _first_change(
                model, parameter, (left, before), (right, after), _NEAR_ZERO * width
            )
            margin = _margin(value, width)
            below = portrait(model, parameter, max(value - margin / 2, samples[0][0]))
            left = min(value + margin / 2, samples[-1][0])
            before = portrait(model, parameter, left)
            if samples[0][0] < 0 and abs(value) < margin / 4:
                value = 0.0
            found += [Bifurcation(value, *change) for change in _changes(below, before)]
        if left < right:
            left, before = right, after
    margin = width / (len(samples) - 1) / 100
    for passing in _passings(model, parameter, samples):
        if all(abs(passing.value - change.value) > margin for change in found):
            found.append(passing)
    return sorted(found, key=lambda change: change.value)


def _first_change(
    model: Model,
    parameter: str,
    first: tuple[float, Portrait],
    last: tuple[float, Portrait],
    smallest: float,
) -> float:
    """Bisect between two samples that differ, to nine figures of the value or of `smallest`."""
    (low, before), (high, after) = first, last
    while high - low > _NINE_FIGURES * max(abs(high), smallest):
        middle, old, new = (low + high) / 2, _signature(before), _signature(after)
        changed, view = model.replace(**{parameter: middle}), dict(before)
        # Only the equilibria that differ at the two ends need finding again, starting from there.
        for species in before | after:
            if old.get(species) != new.get(species):
                guesses = [point.state for point in view.pop(species, []) + after.get(species, [])]
                if points := equilibria_of(changed, np.flatnonzero(species).tolist(), guesses):
                    view[species] = points
        if _signature(view) == old:
            low, before = middle, view
        else:
            high, after = middle, view
    return (low + high) / 2


def _passings(
    model: Model, parameter: str, samples: list[tuple[float, Portrait]]
) -> Iterator[Bifurcation]:
    """Find where two equilibria with the same species cross, which leaves the portrait alike."""
    for k in range(1, len(samples) - 1):
        (low, first), (_, middle), (high, last) = samples[k - 1 : k + 2]
        for species, points in first.items():
            if not len(points) == len(last.get(species, [])) > 1:
                continue
            left, gap, right = (_closest(v, species, len(points))[0] for v in (first, middle, last))
            if not (gap < left and gap <= right and 3 * gap < left + right):
                continue
            # The gap closes and opens like a V, so the two sides point to where it is 0.
            value, reach = (low * right + high * left) / (left + right), (high - low) / 2
            for _ in range(2):
                reach /= 10
                sides = max(value - reach, low), min(value + reach, high)
                left, right = (
                    _closest(portrait(model, parameter, side), species, len(points))[0] + TINY
                    for side in sides
                )
                value = (sides[0] * right + sides[1] * left) / (left + right)
            gap, state = _closest(portrait(model, parameter, value), species, len(points))
            if gap < _CROSSED and state is not None:
                yield Bifurcation(value, "transcritical", state)


def _closest(view: Portrait, species: tuple[bool, ...], count: int) -> tuple[float, Array | None]:
    """Return the least distance between `count` equilibria, and where. Two may have merged."""
    points = view.get(species, [])
    if len(points) < count:
        merged = min(points, key=lambda point: abs(point.eigenvalues).min(), default=None)
        return 0.0, merged.state if merged else None
    first, second = min(itertools.combinations(points, 2), key=lambda pair: distance(*pair))
    return distance(first, second), first.state


def _margin(value: float, width: float) -> float:
    return min(_ASIDE * max(abs(value), 1e-2 * width), width / 1000)


def _character(point: Equilibrium) -> tuple[int, bool]:
    """How many directions are unstable, and whether the point is a spiral."""
    return int((point.eigenvalues.real > 0).sum()), "spiral" in point.kind


def _signature(view: Portrait) -> dict[tuple[bool, ...], list[tuple[int, bool]]]:
    return {species: sorted(map(_character, points)) for species, points in view.items()}


def _changes(before: Portrait, after: Portrait) -> Iterator[tuple[str, Array]]:
    for species in sorted(before | after):
        fewer, more = sorted([before.get(species, []), after.get(species, [])], key=len)
        unmatched, crossings = list(more), []
        for old in fewer:
            new = min(unmatched, key=lambda point: distance(old, point))
            unmatched.remove(new)
            (was, spiralled), (now, spirals) = _character(old), _character(new)
            if was != now:
                nearest = min(new.eigenvalues, key=lambda value: abs(value.real))
                crossings.append(("hopf" if nearest.imag else "transcritical", new))
            elif spiralled != spirals and "node" in old.kind + new.kind:
                crossings.append(("node-spiral", new))
        if len(unmatched) == 2 and crossings and distance(*unmatched) < 0.1:
            yield "pitchfork", crossings[0][1].state
            continue
        # Two equilibria that cross inside the quadrant both change, but that is one event.
        for k, (kind, point) in enumerate(crossings):
            if all(distance(point, other) > _SAME_PLACE for _, other in crossings[:k]):
                yield kind, point.state
        while len(unmatched) > 1:
            first, second = min(itertools.combinations(unmatched, 2), key=lambda p: distance(*p))
            unmatched = [point for point in unmatched if point not in (first, second)]
            if distance(first, second) < 0.1:
                yield "fold", (first.state + second.state) / 2


def distance(first: Equilibrium, second: Equilibrium) -> float:
    """The largest relative difference between two states."""
    # Signed states meet at 0 as anywhere else, so there the difference is a plain one.
    sizes = abs(first.state) + abs(second.state) + (1 if first.signed else TINY)
    return float((abs(first.state - second.state) / sizes).max())
