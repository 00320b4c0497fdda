"""A single population, left alone or harvested."""

from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models.community import LinearCommunity
from lvcourse.models.labels import in_order
from lvcourse.models.model import LabelledModel
from lvcourse.models.traits import Traits
from lvcourse.models.validation import Array, number, numbers
from lvcourse.models.writing import latex_number, latex_sum


@dataclass(kw_only=True, repr=False, eq=False)
class Logistic(LinearCommunity):
    """Logistic growth: ``x' = growth x (1 - x / capacity)``.

    Examples
    --------
    >>> import lvcourse as lv
    >>> lions = lv.Logistic(growth=0.65, capacity=5.4)
    >>> print(f"{lions.exact(10, start=0.5):.3f}")
    5.322
    """

    growth: float
    capacity: float

    _dimensions: ClassVar = {"growth": (0, -1), "capacity": (1, 0)}

    def rates(self, t: float, x: ArrayLike) -> Array:
        x = np.array(x, dtype=float, ndmin=1)
        return self.growth * x * (1 - x / self.capacity)

    def per_capita(self, t: Any, x: Any) -> Array:
        # This is growth (1 - x / capacity) multiplied out, which saves the solvers an operation.
        return self._r - self._crowding * x

    def __post_init__(self) -> None:
        growth = number("growth", self.growth, "non-negative")
        capacity = number("capacity", self.capacity, "positive", infinite=True)
        crowding = self._crowding = np.array([growth / capacity])
        self._freeze_linear(["population"], [growth], [-crowding], growth=growth, capacity=capacity)

    def exact(self, t: ArrayLike, start: ArrayLike) -> Array:
        """Return the population at the time or times `t`, if it is `start` at time 0."""
        time = numbers("t", t)
        first = number("start", np.squeeze(in_order("start", start, self.names)), "non-negative")
        if first == 0:
            return 0 * time
        fading = np.exp(-self.growth * time)
        return first / (fading - first / self.capacity * np.expm1(-self.growth * time))

    def _equations(self, remembered: Any = None) -> list[str]:
        if remembered or np.isinf(self.capacity):
            return super()._equations(remembered)
        return [latex_sum([_logistic_term(self.growth, self.capacity)])]


@dataclass(kw_only=True, repr=False, eq=False)
class Harvested(LabelledModel):
    """Logistic growth with up to three kinds of loss::

        x' = growth x (1 - x / capacity) - quota - effort x
             - predation x^2 / (half_saturation^2 + x^2)

    A population that a quota takes to 0 is extinct, and stays at 0.

    Examples
    --------
    >>> import lvcourse as lv
    >>> lv.Harvested(growth=1, capacity=100, quota=20).rates(0, [50])
    array([5.])
    """

    growth: float
    capacity: float
    quota: float = 0.0
    effort: float = 0.0
    predation: float = 0.0
    half_saturation: float = 1.0

    _dimensions: ClassVar = {
        "growth": (0, -1),
        "capacity": (1, 0),
        "quota": (1, -1),
        "effort": (0, -1),
        "predation": (1, -1),
        "half_saturation": (1, 0),
    }

    def __post_init__(self) -> None:
        sizes = ("capacity", "half_saturation")
        checked = {
            name: number(name, value, "positive" if name in sizes else "non-negative")
            for name, value in self.parameters.items()
        }
        traits = Traits(depends_on_time=False, proportional=not checked["quota"], smooth=True)
        self._freeze(["population"], traits=traits, **checked)

    def _role(self, name: str, position: tuple[int, ...], value: float) -> tuple[bool, bool]:
        return False, not (self.predation if name == "half_saturation" else value)

    def rates(self, t: float, x: ArrayLike) -> Array:
        size: Any = np.asarray(x, dtype=float)
        # A solver asks about one state at a time, and one float is far quicker than an array.
        single = size.shape == (1,)
        size = size[0] if single else size
        births = self.growth * (1 - size / self.capacity)  # These three are per head.
        fished = self.effort
        hunted = self.predation * size / (self.half_saturation**2 + size * size)
        rate = size * (births - fished - hunted) - self.quota
        return np.array([rate]) if single else rate

    def _equations(self) -> list[str]:
        hunted = rf"\frac{{x^2}}{{{latex_number(self.half_saturation**2)} + x^2}}"
        losses = [(-self.quota, ""), (-self.effort, "x"), (-self.predation, hunted)]
        return [latex_sum([_logistic_term(self.growth, self.capacity), *losses])]


def _logistic_term(growth: float, capacity: float) -> tuple[float, str]:
    return growth, rf"x \left(1 - \frac{{x}}{{{latex_number(capacity)}}}\right)"
