"""What every model offers."""

from __future__ import annotations

import dataclasses
import math
import operator
import re
from collections.abc import Callable, Sequence
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models.inspecting.tracing import trace
from lvcourse.models.labels import Names, by_rows
from lvcourse.models.traits import Outlook, Parameter, Traits
from lvcourse.models.units import compound
from lvcourse.models.validation import Array, choices, wrong_length
from lvcourse.models.writing import as_text

# Low enough to stand in for zero, high enough that a product of three does not underflow.
VANISHING = 1e-100
FLOOR = np.array(VANISHING)  # NumPy compares with an array sooner than with a number.
NEEDS_PAST = (
    "The rates of a delayed model depend on the past, so one state does not fix them. "
    "Use lv.simulate to follow it, and lv.equilibria for its stability."
)
_NO_PARAMETERS = (
    "It has none at all. Make the number an argument of your function, and give its value in "
    "parameters={...}. In a model class, make it a field of a dataclass."
)
_LABELS = ("names", "unit", "time_unit", "traits")
# Differences of the fourth order err by step**4 and rounding by 1e-16 / step: this balances them.
_STEP = 2e-4
# An absent species has no size of its own, so its step is this share of the largest.
_STEP_FROM_ZERO = 1e-6
# A slope that explains less than this share of the change is the method's own error, as for x**5.
_FLAT = 1e-7


class Model:
    """The base of all models. Its public names are all that the tools ask of one.

    A model cannot be changed: `replace` makes an altered copy. A model class of your own needs
    `names` and `rates`. Make it a dataclass, and its other fields are its parameters.

    Attributes
    ----------
    names : list of str
        The species, or whatever else the states are.
    unit, time_unit : str
        What plots and sliders show, such as "dozens" and "years".
    traits : Traits
        What the tools may take for granted about the rates.
    """

    names: Sequence[str]
    unit: str = ""
    time_unit: str = ""
    traits = Traits()

    # For each parameter, the powers of population and of time in its unit.
    _dimensions: ClassVar[dict[str, tuple[int, int]]] = {}
    _takes_rows: ClassVar[bool]
    _replaced_per_capita: ClassVar[Any]  # What ``super().rates`` still means.
    _frozen = False

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        # The solvers read the growth per head, which must follow rates that a class replaces.
        nearest = next(v for v in map(vars, cls.__mro__) if "rates" in v or "per_capita" in v)
        if "per_capita" not in nearest:
            cls._replaced_per_capita = getattr(cls, "_replaced_per_capita", cls.per_capita)
            cls.per_capita = Model.per_capita  # type: ignore[method-assign]

    def rates(self, t: float, x: ArrayLike) -> Array:
        """Return dx/dt. The last axis of `x` runs over the species."""
        state = self._state(x)
        return state * getattr(self, "_replaced_per_capita", self.per_capita)(t, state)

    def per_capita(self, t: Any, x: Any) -> Array:
        """Return the growth rates per head, (dx/dt) / x."""
        state = np.maximum(x if type(x) is np.ndarray else self._state(x), FLOOR)
        return self.rates(t, state) / state

    def delayed_rates(self, t: Any, x: ArrayLike, past: Any) -> Array:
        """Return dx/dt, given also the state of ``traits.delay`` ago."""
        return self.rates(t, x)

    def outlook(self, t: float, x: Array, past: Array | None = None) -> Outlook:
        """Say where the rates may switch, so that a solver can stop there."""
        if self.traits.smooth:
            return Outlook()
        timed = self.traits.depends_on_time
        if self.traits.delay:
            return trace(
                self.delayed_rates, operator.call, timed, t, x, x if past is None else past
            )
        return trace(self.rates, operator.call, timed, t, x)

    def jacobian(self, x: ArrayLike, t: Any = 0.0) -> Array:
        """Return the matrix whose entry (i, j) is the derivative of rate i by population j."""
        state = np.atleast_1d(self._state(x))
        return slopes(lambda nearby: self.rates(t, nearby), state, self.traits.signed)

    @property
    def parameters(self) -> dict[str, Any]:
        """The parameters by name."""
        fields = getattr(self, "__dataclass_fields__", {})
        names = self._dimensions or [name for name in fields if name not in _LABELS]
        return {name: getattr(self, name) for name in names}

    def parameter(self, key: str) -> Parameter:
        """Describe one number, such as "capacity" or "competition_0_1"."""
        name, position = self._locate(key)
        value = np.asarray(self.parameters[name])[position]
        if value.ndim:
            raise ValueError(
                f"{key} holds several numbers. Name one of them, as in {key}{'_0' * value.ndim}."
            )
        return self._describe(name, position, float(value))

    def without_delays(self) -> Model:
        """Return the model in which the past is replaced by the present."""
        return _Undelayed(self) if self.traits.delay else self

    def without_delays_or_seasons(self) -> Model:
        """Return the model that is left when `Seasonal` is taken off too."""
        return self.without_delays()

    def replace(self, **changes: Any) -> Self:
        """Return a copy with some parameters changed.

        One entry of a list or matrix is named by its position: ``growth_0``, ``competition_0_1``.

        Examples
        --------
        >>> import lvcourse as lv
        >>> lv.Logistic(growth=0.65, capacity=5.4).replace(capacity=8)
        Logistic(growth=0.65, capacity=8)
        """
        whole: dict[str, Any] = {}
        for key, value in changes.items():
            name, position = self._locate(key)
            if position:
                whole[name] = np.array(whole.get(name, self.parameters[name]), dtype=float)
                whole[name][position] = value
            else:
                whole[name] = value
        return self._rebuild(whole)

    def _examine(self, t: float) -> None:
        """Try someone's own equations, and settle their traits, at a time that is really used."""
        if not is_ours(type(self)):
            _require_rows(self, t)

    def _doubts(self, t: Array, x: Array) -> list[str]:
        """Reasons of its own to distrust a run, whose `x` is (times, starts, species)."""
        return []

    def _state(self, x: Any) -> Array:
        return np.asarray(x if type(x) is np.ndarray else by_rows("x", x, self.names), dtype=float)

    def _rebuild(self, changes: dict[str, Any]) -> Self:
        return dataclasses.replace(self, **changes)  # type: ignore[type-var]

    def _locate(self, key: str) -> tuple[str, tuple[int, ...]]:
        """Split "competition_0_1" into ("competition", (0, 1))."""
        known = self.parameters
        if key in known:
            return key, ()
        entry = re.fullmatch(r"(.+?)((?:_\d+)+)", str(key))
        if not entry or entry[1] not in known:
            advice = choices(key, known) if known else _NO_PARAMETERS
            raise ValueError(f"This model has no parameter {key!r}. {advice}")
        position = tuple(int(index) for index in entry[2].split("_")[1:])
        shape = np.shape(known[entry[1]])
        if len(position) != len(shape) or any(np.greater_equal(position, shape)):
            raise ValueError(
                f"There is no {key}: {entry[1]} has the shape {shape}, and positions count from 0."
            )
        return entry[1], position

    def _describe(self, name: str, position: tuple[int, ...], value: float) -> Parameter:
        species = [self.names[i] for i in position if i < len(self.names)]
        words = name.replace("_", " ")
        if species and len(species) == len(position) <= 2:
            words += f" of {species[0]}" if len(species) == 1 else f": {species[1]} on {species[0]}"
        elif position:
            words += str(list(position))
        dimension = self._dimensions.get(name, (0, 0))
        unit = compound(self.unit, self.time_unit, *dimension)
        label = f"{words} ({unit})" if unit else words
        signed, structural = self._role(name, position, value)
        return Parameter(name, position, value, label, dimension, signed, structural)

    def _role(self, name: str, position: tuple[int, ...], value: float) -> tuple[bool, bool]:
        """Return whether a number may change sign, and whether it is part of the model's form."""
        return value == 0, math.isinf(value)

    def _equations(self) -> list[str]:
        """The right-hand sides, in LaTeX."""
        return []

    def _symbols(self) -> list[str]:
        count = len(self.names)
        return list("xy"[:count]) if count <= 2 else [f"x_{{{i + 1}}}" for i in range(count)]

    def _repr_latex_(self) -> str | None:
        sides = self._equations() if len(self.names) <= 8 else []
        if not sides:
            return None
        plain_names = [re.sub(r"[\W_]+", " ", name) for name in self.names]
        lines = [
            rf"\frac{{d{symbol}}}{{dt}} &= {side} && \text{{({name})}}"
            for symbol, side, name in zip(self._symbols(), sides, plain_names, strict=True)
        ]
        return r"$\displaystyle \begin{aligned}" + r" \\[4pt] ".join(lines) + r"\end{aligned}$"

    def __repr__(self) -> str:
        shown = (f"{name}={as_text(value)}" for name, value in self.parameters.items())
        return f"{type(self).__name__}({', '.join(shown)})"

    def _freeze(self, default_names: Sequence[str], **checked: Any) -> None:
        """Store the checked parameters, traits and names, and refuse all later changes."""
        given = [self.names] if isinstance(self.names, str) else list(self.names)
        names = tuple(str(name) for name in given or default_names)
        if len(names) != len(default_names):
            raise ValueError(wrong_length("names", len(names), tuple(default_names)))
        if len(set(names)) < len(names):
            raise ValueError(f"Each species needs a name of its own, but names is {given}.")
        theirs = [vars(kind) for kind in type(self).__mro__ if not is_ours(kind)]
        if isinstance(self, LabelledModel) and any({"rates", "per_capita"} & {*v} for v in theirs):
            checked.pop("traits", None)  # They were promises about the equations it has replaced.
        names = self.names if isinstance(self.names, Names) else names
        vars(self).update(checked, names=names, _frozen=True)

    def __setattr__(self, name: str, value: Any) -> None:
        if self._frozen:
            raise AttributeError(
                f"A model cannot be changed. Make a new one: model = model.replace({name}=...)."
            )
        super().__setattr__(name, value)


class _Undelayed(Model):
    def __init__(self, model: Model) -> None:
        self.model, self.names = model, model.names
        self.traits = dataclasses.replace(model.traits, delay=0.0)

    def rates(self, t: float, x: ArrayLike) -> Array:
        return self.model.delayed_rates(t, x, x)

    def outlook(self, t: float, x: Array, past: Array | None = None) -> Outlook:
        return self.model.outlook(t, x)

    def _examine(self, t: float) -> None:
        self.model._examine(t)
        self.traits = dataclasses.replace(self.model.traits, delay=0.0)


@dataclasses.dataclass(kw_only=True, repr=False, eq=False)
class LabelledModel(Model):
    """A model that takes its labels as arguments."""

    names: Sequence[str] = ()
    unit: str = ""
    time_unit: str = ""

    def __new__(cls, *unnamed: Any, **named: Any) -> Self:
        # Python's own message would not tell a beginner which names to use.
        known = {field.name for field in dataclasses.fields(cls)}
        if cls._dimensions and unnamed:
            call = ", ".join(f"{name}=..." for name in list(cls._dimensions)[: len(unnamed)])
            raise TypeError(f"Give each parameter by its name: lv.{cls.__name__}({call}).")
        if cls._dimensions and (unknown := sorted(named.keys() - known)):
            advice = choices(unknown[0], cls._dimensions)
            raise TypeError(f"{cls.__name__} has no parameter {unknown[0]!r}. {advice}")
        return super().__new__(cls)

    def _role(self, name: str, position: tuple[int, ...], value: float) -> tuple[bool, bool]:
        # A 0 or an infinity switches a term off.
        return False, value in (0, math.inf)


def slopes(rates: Callable[[Array], Array], state: Array, signed: bool) -> Array:
    """Return the derivative of each rate by each state, for one state or many."""
    here, largest, columns = rates(state), abs(state).max(axis=-1, keepdims=True), []
    usual = np.where(largest > 0, largest, 1)
    for j, direction in enumerate(np.eye(state.shape[-1])):
        size = abs(state[..., j, None])
        if signed:
            step = _STEP * np.maximum(size, 0.1 * np.minimum(usual, 1))
        else:
            step = np.where(size > 0, _STEP * size, _STEP_FROM_ZERO * usual)
        # Fourth-order differences that look ahead only, as no population may go negative.
        ahead = [rates(state + k * step * direction) - here for k in (1, 2, 3, 4)]
        column = (48 * ahead[0] - 36 * ahead[1] + 16 * ahead[2] - 3 * ahead[3]) / (12 * step)
        absent = (state[..., j] == 0) & (here[..., j] == 0)
        if signed:
            column = np.where(abs(column) * step < _FLAT * abs(ahead[3]), 0, column)
        elif absent.any():
            invasion = rates(state + VANISHING * direction)[..., j] / VANISHING
            invasion = np.where(abs(invasion) < math.sqrt(VANISHING), 0, invasion)
            column[..., j] = np.where(absent, invasion, column[..., j])
        columns.append(column)
    return np.stack(columns, axis=-1)


def require_model(model: object, t: float | None = 0.0) -> None:
    """Refuse all but a model that works at the time `t`, which is None if it is not yet known."""
    if isinstance(model, Model):
        if t is not None:
            model._examine(t)
        return
    if isinstance(model, type):
        advice = f"Give it its parameters first: {call_of(model)}."
    elif callable(model):
        advice = (
            "Wrap your function first: model = lv.CustomModel(rates, names=[...], "
            "parameters={...}), and then lv.simulate(model, start=[...], until=10)."
        )
    else:
        advice = "Make one first, for example lv.Logistic(growth=0.65, capacity=5.4)."
    raise TypeError(f"A model is needed here, but a {type(model).__name__} was given. {advice}")


def call_of(kind: type) -> str:
    return f"{'lv.' * is_ours(kind)}{kind.__name__}(...)"


def is_ours(class_or_method: Any) -> bool:
    return class_or_method.__module__.startswith("lvcourse.")


def _require_rows(model: Model, t: float) -> None:
    """Refuse a class whose ``x[0]`` would mix up the states of a table."""
    if "_takes_rows" in vars(type(model)):
        return
    table = 0.3 + np.arange(2.0 * len(model.names)).reshape(2, -1) * 0.618034 % 1
    with np.errstate(all="ignore"):
        alone = [model.delayed_rates(t, state, state) for state in table]
        try:
            together = model.delayed_rates(t, table, table)
            agree = np.shape(together) == table.shape and np.allclose(
                together, alone, atol=0, equal_nan=True
            )
        except (TypeError, ValueError, IndexError):
            agree = False
    if not agree:
        raise TypeError(
            f"The rates of {type(model).__name__} must also work on a table with a state in each "
            "row. Write x[..., 0] for x[0], and return np.stack([...], axis=-1). Or use "
            "lv.CustomModel, which takes a function of one state."
        )
    type(model)._takes_rows = True


def own_doubts(model: Model, t: Array, x: Array) -> list[str]:
    """Return a model's own reasons to distrust a run."""
    return model._doubts(t, x)
