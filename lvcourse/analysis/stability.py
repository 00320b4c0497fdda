"""Equilibria and their kinds."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lvcourse.analysis.delay_roots import delay_roots
from lvcourse.analysis.rest_points import MOST_SIGNED_POINTS, rates_or_nan, rest_points
from lvcourse.models import Model
from lvcourse.models.model import require_model
from lvcourse.models.precision import ROUNDING
from lvcourse.models.validation import Array, choices

MOST_SPECIES = 12
MOST_CUSTOM_SPECIES = 6
MOST_SEARCHED = 40
_CHANGING = (
    "This model's rates change with time, so it has no fixed equilibria or nullclines. "
    "Follow it with lv.simulate, lv.stroboscopic or lv.lyapunov, or study the model "
    "without its seasons."
)
# The relative error of a Jacobian that was found by differences, with room to spare.
_DIFFERENCES = 1e-9


@dataclass(frozen=True, eq=False)
class Equilibrium:
    """A state at which nothing changes.

    Attributes
    ----------
    state : array
        One population for each species.
    eigenvalues : array
        Those of the Jacobian, largest real part first. A delayed model has infinitely many:
        these are all its unstable ones, and at least one for each species.
    kind : str
        "stable" or "unstable" for one species. Otherwise "stable node", "unstable node",
        "stable spiral", "unstable spiral", "saddle" or "centre". "degenerate" means that an
        eigenvalue is 0, as on a line of equilibria, for which one point then stands, or that a
        single species with a delay is exactly at the onset of cycles.
    direction : array or None
        If the point stands for a line or curve of equilibria, the way along it.
    signed : bool
        Whether the model's states may be negative.
    """

    state: Array
    eigenvalues: np.ndarray
    kind: str
    direction: Array | None = None
    signed: bool = False

    @property
    def stable(self) -> bool:
        """Whether every small disturbance dies away."""
        return self.kind.startswith("stable")

    def __format__(self, style: str) -> str:
        def written(values: Array) -> str:
            listed = ", ".join(rounded(value, style or ".6g") for value in values)
            return listed if len(values) == 1 else f"({listed})"

        text = f"{self.kind} at {written(self.state)}"
        if self.direction is None:
            return text
        along = f" along {written(self.direction)}" * (len(self.state) > 1)
        return f"{text}, on a line of equilibria{along}"

    def __repr__(self) -> str:
        return format(self)


class Searched(list[Equilibrium]):
    """A list of equilibria that says where they were looked for."""

    def __init__(self, points: list[Equilibrium], searched: str) -> None:
        super().__init__(points)
        self.searched = searched

    def __repr__(self) -> str:
        return f"{super().__repr__()}\n{self.searched}"


def rounded(size: float, style: str) -> str:
    """Format a number, writing 1250 where three figures would give 1.25e+03."""
    text = format(size, style)
    return f"{size:.0f}" if "e+" in text and abs(size) < 1e7 else text


def equilibria(model: Model, *, present: Sequence[str] | None = None) -> list[Equilibrium]:
    """Return every equilibrium with no negative population, those with fewest species first.

    Parameters
    ----------
    present : list of str, optional
        Find only the equilibria at which exactly these species are above zero.
        ``present=model.names`` asks for coexistence, and works for any number of species.

    Notes
    -----
    For `Harvested` and `CustomModel` the list comes from a numerical search among populations
    from 1e-12 to 1e15, or among signed states up to that size. Each point is verified, but with
    very wiggly equations the search can miss some. One point stands for each line of equilibria.

    Examples
    --------
    >>> import lvcourse as lv
    >>> hares = lv.PredatorPrey(
    ...     prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8
    ... )
    >>> lv.equilibria(hares)
    [saddle at (0, 0), centre at (100, 62.5)]
    """
    require_steady(model)
    groups = _communities(model, present)
    points = [point for group in groups for point in equilibria_of(model, group)]
    if model.traits.smooth:
        return points
    plain = model.without_delays_or_seasons()
    outlooks = [
        plain.outlook(0.0, x) for x in [np.ones(len(plain.names)), *(p.state for p in points)]
    ]
    if any(outlook.uses_time for outlook in outlooks):
        raise ValueError(_CHANGING)
    if model.traits.signed:
        searched = "Searched states of either sign up to 1e15, and told them apart down to 1e-6."
        if len(points) == MOST_SIGNED_POINTS:
            searched += f" These are only the {len(points)} nearest to 0 that were found."
    else:
        searched = "Searched populations of 0, and from 1e-12 to 1e15."
    if any(outlook.watch for outlook in outlooks):
        searched += " A state that a rule with `if` holds on its switch is not listed."
    return Searched(points, searched)


def equilibria_of(
    model: Model, present: list[int], guesses: Sequence[Array] = ()
) -> list[Equilibrium]:
    with np.errstate(all="ignore"):
        return [
            _classified(model, *found)
            for found in rest_points(model.without_delays_or_seasons(), present, guesses)
        ]


def require_steady(model: Model) -> None:
    require_model(model)
    if model.traits is Model.traits:
        raise ValueError(
            f"{type(model).__name__} does not say whether its rates change with time. If they do "
            "not, add this line to the class: traits = lv.Traits(depends_on_time=False)"
        )
    if model.traits.depends_on_time:
        raise ValueError(_CHANGING)


def _communities(model: Model, present: Sequence[str] | None) -> list[list[int]]:
    names = list(model.names)
    if model.traits.signed:
        if present is not None and set(present) != set(names):
            raise ValueError("Signed states are neither present nor absent. Leave out present=.")
        present = names
    if present is not None and len(present) > MOST_SEARCHED and not model.traits.smooth:
        raise ValueError(
            f"A search among {len(present)} states is too large: the limit is {MOST_SEARCHED}. "
            "Use lv.simulate to see where the model settles."
        )
    if present is not None:
        wanted = [present] if isinstance(present, str) else list(present)
        for name in set(wanted) - set(names):
            raise ValueError(f"There is no species {name!r}. {choices(name, names)}")
        return [[i for i, name in enumerate(names) if name in wanted]]
    limit = MOST_SPECIES if model.without_delays_or_seasons().traits.linear else MOST_CUSTOM_SPECIES
    if len(names) > limit and _all_feed_all(model.without_delays_or_seasons()):
        return [[], *_communities(model, names)]
    if len(names) > limit:
        raise ValueError(
            f"{len(names)} species can form 2^{len(names)} communities, too many to list: the "
            f"limit is {limit} species. lv.equilibria can search one community with present=[...], "
            "or coexistence with present=model.names."
        )
    everyone = range(len(names))
    sizes = range(len(names) + 1)
    return [list(group) for size in sizes for group in itertools.combinations(everyone, size)]


def _all_feed_all(model: Model) -> bool:
    """Whether each class in time fills every other, as patches do. Then none can rest empty."""
    from scipy.sparse.csgraph import connected_components

    alone = np.multiply.outer([1e-3, 0.7, 1e3], np.eye(len(model.names)))
    with np.errstate(all="ignore"):
        feeds = (rates_or_nan(model, alone) > 0).all(axis=0)
    return bool(connected_components(feeds, connection="strong")[0] == 1)


def _classified(model: Model, state: Array, way: Array | None) -> Equilibrium:
    try:
        jacobian = model.without_delays_or_seasons().jacobian(state)
    except (ArithmeticError, ValueError):
        jacobian = np.array(np.nan)
    if not np.isfinite(jacobian).all():
        return Equilibrium(state, np.full(len(state), np.nan), "degenerate")
    memory = model.traits.has_memory
    values = delay_roots(model, state, jacobian) if memory else np.linalg.eigvals(jacobian)
    # Parts that are no larger than the error of the Jacobian count as zero.
    precision = ROUNDING if model.without_delays_or_seasons().traits.linear else _DIFFERENCES
    size = abs(values)
    real = np.where(abs(values.real) > precision * size.max(), values.real, 0)
    imaginary = np.where(abs(values.imag) > math.sqrt(precision) * size, values.imag, 0)
    if way is not None:
        real[size.argmin()] = imaginary[size.argmin()] = 0
    values = -np.sort(-(real + 1j * imaginary)) + 0 if imaginary.any() else np.sort(real)[::-1]
    direction = way / way[way != 0][0] + 0 if way is not None and way.any() else None
    return Equilibrium(state, values, _kind(values, len(state)), direction, model.traits.signed)


def _kind(values: np.ndarray, species: int) -> str:
    growing, fading = values.real.max() > 0, values.real.min() < 0
    if not values.all():
        return "degenerate"
    if values.real.max() == 0:
        return "centre" if species > 1 else "degenerate"
    stability = "unstable" if growing else "stable"
    if species == 1:
        return stability
    if growing and fading:
        return "saddle"
    return f"{stability} {'spiral' if values.imag.any() else 'node'}"
