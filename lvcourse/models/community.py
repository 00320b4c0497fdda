"""Models in which each growth rate per head is a linear function of the populations."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models.labels import Names, for_each, in_order, labels_of, on_axes
from lvcourse.models.model import LabelledModel, Model, is_ours
from lvcourse.models.precision import ROUNDING
from lvcourse.models.traits import Linear, Traits
from lvcourse.models.validation import Array, Sign, number, numbers, wrong_length
from lvcourse.models.writing import latex_sum


class LinearCommunity(LabelledModel):
    """The matrix form, x_i' = x_i (r_i + sum_j a_ij x_j).

    A subclass gives its lesson's equations in `rates`. The solvers read the same model in matrix
    form, from `per_capita`, which is quicker and gives the equilibria exactly.
    """

    _r: Array
    _a: Array
    _a_transposed: Array

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        # If a class replaces only the growth per head, our equations no longer hold for it.
        if is_ours(cls.rates) and not is_ours(cls.per_capita):
            cls.rates = Model.rates  # type: ignore[method-assign]

    def _freeze_linear(self, names: list[str], r: ArrayLike, a: ArrayLike, **checked: Any) -> None:
        matrix, rates = numbers("the matrix of interactions", a), numbers("growth", r)
        traits = Traits(
            depends_on_time=False, proportional=True, smooth=True, linear=Linear(rates, matrix)
        )
        self._freeze(
            names, _r=rates, _a=matrix, _a_transposed=matrix.T.copy(), traits=traits, **checked
        )

    def per_capita(self, t: Any, x: Any) -> Array:
        return self._r + (x if type(x) is np.ndarray else self._state(x)).dot(self._a_transposed)

    def _growth_and_names(self, sign: Sign) -> tuple[Array, list[str]]:
        """With no names given, the first parameter that has labels sets the order for all."""
        given: Any = self.parameters["growth"]
        count = len(given) if labels_of(given) else numbers("growth", given).size
        names = [f"species {i + 1}" for i in range(count)]
        if isinstance(self.names, str):
            self.names = [self.names]
        elif not isinstance(self.names, Names):
            self.names = [str(name) for name in self.names]
        if not self.names:
            axes = (
                labels_of(getattr(value, "T", value)) or labels_of(value)
                for value in self.parameters.values()
            )
            self.names = Names(names)
            self.names.labels = next(filter(None, axes), ())
        growth = numbers("growth", on_axes("growth", given, self.names), sign)
        if growth.ndim != 1 or not growth.size:
            raise ValueError(
                "growth must be a list with one number for each species, as in [1, 0.8]."
            )
        if len(self.names) != count:
            raise ValueError(wrong_length("names", len(self.names), tuple(names)))
        return growth, names

    def _square(self, name: str, sign: Sign) -> Array:
        matrix = numbers(name, on_axes(name, self.parameters[name], self.names), sign)
        count = len(self.names)
        if matrix.shape != (count, count):
            raise ValueError(
                f"growth lists {count} species, so {name} needs {count} rows of {count} numbers, "
                f"but its shape is {matrix.shape}."
            )
        return matrix

    def jacobian(self, x: ArrayLike, t: Any = 0.0) -> Array:
        if self.traits.linear is None:
            return super().jacobian(x, t)
        state = np.atleast_1d(self._state(x))
        growth = self.per_capita(t, state)
        # At an equilibrium the terms cancel, and what rounding leaves would hide a centre.
        rounding = ROUNDING * (abs(self._r) + abs(state) @ abs(self._a_transposed))
        growth = np.where(abs(growth) <= rounding, 0, growth)
        return state[..., None] * self._a + growth[..., None] * np.eye(len(self._r))

    def _equations(self, remembered: Mapping[tuple[int, int], str] | None = None) -> list[str]:
        symbols, remembered = self._symbols(), remembered or {}
        sides = []
        for i, own in enumerate(symbols):
            terms = [(self._a[i, j], remembered.get((i, j), x)) for j, x in enumerate(symbols)]
            sides.append(rf"{own} \left({latex_sum([(self._r[i], ''), *terms])}\right)")
        return sides


@dataclass(kw_only=True, repr=False, eq=False)
class LotkaVolterra(LinearCommunity):
    """Any number of species: ``x_i' = x_i (growth_i + sum_j interactions_ij x_j)``.

    Parameters
    ----------
    growth : list of float
        Each species' growth rate per head when all are rare.
    interactions : square matrix
        Row i, column j is the effect of one individual of species j on the growth of species i.

    Examples
    --------
    >>> import lvcourse as lv
    >>> model = lv.LotkaVolterra(growth=[1, -1], interactions=[[0, -1], [1, 0]])
    >>> model.rates(0, [2, 3])
    array([-4.,  3.])
    """

    growth: Any
    interactions: Any

    _dimensions: ClassVar = {"growth": (0, -1), "interactions": (-1, -1)}

    def __post_init__(self) -> None:
        growth, names = self._growth_and_names("any")
        matrix = self._square("interactions", "any")
        self._freeze_linear(names, growth, matrix, growth=growth, interactions=matrix)

    def _role(self, name: str, position: tuple[int, ...], value: float) -> tuple[bool, bool]:
        return True, value == 0


@dataclass(kw_only=True, repr=False, eq=False)
class Competition(LinearCommunity):
    """Competitors: ``x_i' = growth_i x_i (1 - sum_j competition_ij x_j / capacity_i)``.

    Parameters
    ----------
    growth, capacity : list of float
        Each species' growth rate and carrying capacity when it lives alone.
    competition : square matrix
        Row i, column j is how many of species i one individual of species j counts as.
        The diagonal is normally 1.

    Examples
    --------
    >>> import lvcourse as lv
    >>> model = lv.Competition(
    ...     growth=[1, 0.8], capacity=[100, 80], competition=[[1, 0.5], [0.6, 1]]
    ... )
    >>> model.rates(0, [50, 20])
    array([20.,  6.])
    """

    growth: Any
    capacity: Any
    competition: Any

    _dimensions: ClassVar = {"growth": (0, -1), "capacity": (1, 0), "competition": (0, 0)}

    def rates(self, t: float, x: ArrayLike) -> Array:
        x = self._state(x)
        crowd = x.dot(self.competition.T)  # For each species i, sum_j competition_ij x_j.
        return self.growth * x * (1 - crowd / self.capacity)

    per_capita = LinearCommunity.per_capita

    def __post_init__(self) -> None:
        growth, names = self._growth_and_names("non-negative")
        capacity = for_each("capacity", self.capacity, self.names, "positive")
        matrix = self._square("competition", "non-negative")
        interactions = -(growth / capacity)[:, None] * matrix
        self._freeze_linear(
            names, growth, interactions, growth=growth, capacity=capacity, competition=matrix
        )

    def _role(self, name: str, position: tuple[int, ...], value: float) -> tuple[bool, bool]:
        # The capacity already says how much a species crowds itself.
        return False, value == 0 or (name == "competition" and position[0] == position[1])


@dataclass(kw_only=True, repr=False, eq=False)
class PredatorPrey(LinearCommunity):
    """Prey x and predators y, in that order::

        x' = prey_growth x (1 - x / prey_capacity) - predation x y
        y' = predator_gain x y - predator_death y - predator_crowding y^2

    With the default capacity and crowding this is the classic Lotka-Volterra model.
    The equations carry the signs, so no parameter is negative.

    Examples
    --------
    >>> import lvcourse as lv
    >>> hares = lv.PredatorPrey(
    ...     prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8
    ... )
    >>> hares.rates(0, [50, 25])
    array([ 15., -10.])
    """

    prey_growth: float
    predation: float
    predator_gain: float
    predator_death: float
    prey_capacity: float = math.inf
    predator_crowding: float = 0.0

    _dimensions: ClassVar = {
        "prey_growth": (0, -1),
        "predation": (-1, -1),
        "predator_gain": (-1, -1),
        "predator_death": (0, -1),
        "prey_capacity": (1, 0),
        "predator_crowding": (-1, -1),
    }

    def rates(self, t: float, x: ArrayLike) -> Array:
        prey, predators = self._state(x).T
        prey_births = self.prey_growth * prey * (1 - prey / self.prey_capacity)
        prey_eaten = self.predation * prey * predators
        predator_births = self.predator_gain * prey * predators
        predator_deaths = (self.predator_death + self.predator_crowding * predators) * predators
        return np.array([prey_births - prey_eaten, predator_births - predator_deaths]).T

    per_capita = LinearCommunity.per_capita

    def __post_init__(self) -> None:
        given = self.parameters
        capacity = number("prey_capacity", given.pop("prey_capacity"), "positive", infinite=True)
        checked = {name: number(name, value, "non-negative") for name, value in given.items()}
        growth, predation, gain, death, crowding = checked.values()
        matrix = [[-growth / capacity, -predation], [gain, -crowding]]
        self._freeze_linear(
            ["prey", "predator"], [growth, -death], matrix, prey_capacity=capacity, **checked
        )

    @classmethod
    def from_capacities(
        cls,
        *,
        prey_growth: float,
        predator_death: float,
        prey_threshold: float,
        predator_threshold: float,
        **labels: Any,
    ) -> Self:
        """Build the classic model from its capacity form::

            x' = prey_growth (1 - y / predator_threshold) x
            y' = -predator_death (1 - x / prey_threshold) y

        Books call the two thresholds capacities, c_x and c_y, but neither is a ceiling:
        together they are the equilibrium.
        """
        prey = number("prey_threshold", prey_threshold, "positive")
        predators = number("predator_threshold", predator_threshold, "positive")
        return cls(
            prey_growth=prey_growth,
            predation=number("prey_growth", prey_growth) / predators,
            predator_gain=number("predator_death", predator_death) / prey,
            predator_death=predator_death,
            **labels,
        )

    def conserved(self, x: ArrayLike) -> Array:
        """Return ``g x - d ln x + b y - a ln y``, which is constant along a classic orbit.

        Here a, b, g and d are prey_growth, predation, predator_gain and predator_death.
        `x` is one state, or many such as ``run.x``.
        """
        if self.prey_capacity < math.inf or self.predator_crowding:
            raise ValueError(
                "Only the classic model has a conserved quantity. "
                "Leave out prey_capacity and predator_crowding."
            )
        state = in_order("each population", x, self.names, "positive")
        if state.shape[-1:] != (2,):
            raise ValueError("conserved needs a state [prey, predator], or run.x.")
        sizes = [self.predator_gain, self.predation]
        return state @ sizes - np.log(state) @ [self.predator_death, self.prey_growth]
