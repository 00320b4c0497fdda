"""Seasons and delays, each added to an existing model."""

import dataclasses
import math
from collections.abc import Mapping
from types import MappingProxyType
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models.kernels import FixedDelay, GammaKernel, Memory
from lvcourse.models.labels import for_each
from lvcourse.models.model import NEEDS_PAST, Model, require_model
from lvcourse.models.traits import DelayedTerm, Linear, Outlook, Parameter, Traits
from lvcourse.models.validation import Array, number
from lvcourse.models.writing import as_text, latex_number


class Wrapper(Model):
    """A model around another, whose labels and parameters it offers as its own."""

    model: Model
    _inner_traits: Traits

    def _freeze_around(self, model: Model, traits: dict[str, Any], **own: Any) -> None:
        self.names, self.unit, self.time_unit = model.names, model.unit, model.time_unit
        changed = dataclasses.replace(model.traits, linear=None, **traits)
        self._freeze(model.names, model=model, traits=changed, _inner_traits=model.traits, **own)

    def _examine(self, t: float) -> None:
        self.model._examine(t)
        if self.model.traits is not self._inner_traits:
            vars(self).update(vars(self._around(self.model, {})))
        super()._examine(t)

    def _own_parameters(self) -> dict[str, Any]:
        raise NotImplementedError

    def _around(self, model: Model, changes: dict[str, Any]) -> Self:
        raise NotImplementedError

    @property
    def parameters(self) -> dict[str, Any]:
        return self.model.parameters | self._own_parameters()

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or not self._frozen or name not in self.parameters:
            raise AttributeError(f"This model has no parameter {name!r}.")
        return self.parameters[name]

    def _rebuild(self, changes: dict[str, Any]) -> Self:
        own = {name: changes.pop(name) for name in self._own_parameters() if name in changes}
        return self._around(self.model.replace(**changes) if changes else self.model, own)

    def _doubts(self, t: Array, x: Array) -> list[str]:
        return self.model._doubts(t, x)

    def _describe(self, name: str, position: tuple[int, ...], value: float) -> Parameter:
        if name in self._own_parameters():
            return super()._describe(name, position, value)
        return self.model._describe(name, position, value)

    def _role(self, name: str, position: tuple[int, ...], value: float) -> tuple[bool, bool]:
        return name == "amplitude", name in ("period", "shape") or value == 0

    def without_delays_or_seasons(self) -> Model:
        return self.model.without_delays_or_seasons()


class Seasonal(Wrapper):
    """Add ``amplitude_i sin(2 pi t / period) x_i`` to each rate of any model.

    Parameters
    ----------
    amplitude : list of float
        How far each species' growth rate per head swings. One number stands for all species.
    period : float
        The length of a full round of seasons. It is a time, not an angular frequency.

    Examples
    --------
    >>> import lvcourse as lv
    >>> model = lv.Seasonal(lv.Logistic(growth=1, capacity=100), amplitude=0.8, period=1)
    >>> model.rates(0.25, [100])
    array([80.])
    """

    amplitude: Array
    period: float
    _frequency: float

    _dimensions: ClassVar = {"amplitude": (0, -1), "period": (0, 1)}

    def __init__(self, model: Model, *, amplitude: ArrayLike, period: float = 1.0) -> None:
        require_model(model, None)
        swing = for_each("amplitude", amplitude, model.names, missing=0)
        period = number("period", period, "positive")
        forced = {"depends_on_time": True, "periods": (*model.traits.periods, period)}
        self._freeze_around(
            model,
            forced if swing.any() else {},
            amplitude=swing,
            period=period,
            _frequency=2 * math.pi / period,
        )

    def _forcing(self, t: Any) -> Array:
        if isinstance(t, float):
            return self.amplitude * math.sin(self._frequency * t)
        return np.multiply.outer(np.sin(self._frequency * np.asarray(t)), self.amplitude)

    def rates(self, t: float, x: ArrayLike) -> Array:
        x = self._state(x)
        return self.model.rates(t, x) + self._forcing(t) * x

    def delayed_rates(self, t: Any, x: ArrayLike, past: Any) -> Array:
        x = self._state(x)
        return self.model.delayed_rates(t, x, past) + self._forcing(t) * x

    def outlook(self, t: float, x: Array, past: Array | None = None) -> Outlook:
        return self.model.outlook(t, x, past)

    def per_capita(self, t: Any, x: Any) -> Array:
        return self.model.per_capita(t, x) + self._forcing(t)

    def jacobian(self, x: ArrayLike, t: Any = 0.0) -> Array:
        return self.model.jacobian(x, t) + self._forcing(t)[..., None] * np.eye(len(self.names))

    def _own_parameters(self) -> dict[str, Any]:
        return {"amplitude": self.amplitude, "period": self.period}

    def _around(self, model: Model, changes: dict[str, Any]) -> Self:
        return type(self)(model, **self._own_parameters() | changes)

    def without_delays(self) -> Model:
        inner = self.model.without_delays()
        return self if inner is self.model else self._around(inner, {})

    def _equations(self, *remembered: Any) -> list[str]:
        wave = rf"\sin\left(\frac{{2 \pi t}}{{{latex_number(self.period)}}}\right)"
        sides = self.model._equations(*remembered)
        return [
            f"{side} {'-' if size < 0 else '+'} {latex_number(abs(size))} {wave} {x}"
            if size
            else side
            for side, size, x in zip(sides, self.amplitude, self._symbols(), strict=False)
        ]

    def __repr__(self) -> str:
        swing = as_text(self.amplitude)
        return f"Seasonal({self.model!r}, amplitude={swing}, period={self.period:g})"


class Delayed(Wrapper):
    """Let some interactions act through the past.

    Parameters
    ----------
    model : Logistic, PredatorPrey, Competition or LotkaVolterra
        It may be `Seasonal`.
    kernels : dict
        The effect of species j on species i acts through ``kernels[i, j]``: a `FixedDelay`,
        `GammaKernel` or `Kernel`. Species count from 0. The other effects stay instant.

    Notes
    -----
    Sliders, `replace` and `bifurcations` know the parameters ``delay`` (of every `FixedDelay`),
    and ``mean`` and ``shape`` (of every `GammaKernel`).

    Examples
    --------
    >>> import lvcourse as lv
    >>> logistic = lv.Logistic(growth=1.8, capacity=100)
    >>> lv.equilibria(lv.Delayed(logistic, kernels={(0, 0): lv.FixedDelay(1)}))
    [unstable at 0, unstable at 100]
    """

    _kernels: dict[tuple[int, int], Memory]

    _dimensions: ClassVar = {"delay": (0, 1), "mean": (0, 1), "shape": (0, 0)}

    def __init__(self, model: Model, *, kernels: Mapping[tuple[int, int], Memory]) -> None:
        require_model(model, None)
        plain = model.without_delays_or_seasons()
        if plain.traits.linear is None:
            raise ValueError(
                f"A {type(plain).__name__} has no table of interactions to delay. "
                "Use Logistic, PredatorPrey, Competition or LotkaVolterra, or put the delay in "
                "your own equations: lv.CustomModel(rates, names=[...], delay=...)."
            )
        if model.without_delays() is not model:
            raise ValueError("This model is delayed already. Give all kernels to one lv.Delayed.")
        if not isinstance(kernels, Mapping):
            raise TypeError("kernels must be a dictionary, as in {(0, 0): lv.FixedDelay(1)}.")
        terms = [_term(plain.traits.linear, pair, kernel) for pair, kernel in kernels.items()]
        acting = tuple(term for term in terms if term.strength and term.kernel.support)
        self._freeze_around(model, {"delayed_terms": acting}, _kernels=dict(kernels))

    @property
    def kernels(self) -> Mapping[tuple[int, int], Memory]:
        return MappingProxyType(self._kernels)

    def per_capita(self, t: Any, x: Any) -> Array:
        return self._without_memory().per_capita(t, x)

    def jacobian(self, x: ArrayLike, t: Any = 0.0) -> Array:
        return self._without_memory().jacobian(x, t)

    def _without_memory(self) -> Model:
        if self.traits.delayed_terms:
            raise ValueError(NEEDS_PAST)
        return self.model

    def without_delays(self) -> Model:
        return self.model

    def _own_parameters(self) -> dict[str, Any]:
        kernels = reversed(self._kernels.values())
        return {name: value for kernel in kernels for name, value in _settings(kernel).items()}

    def _around(self, model: Model, changes: dict[str, Any]) -> Self:
        def changed(kernel: Memory) -> Memory:
            own = {name: changes[name] for name in _settings(kernel) if name in changes}
            return dataclasses.replace(kernel, **own) if own else kernel

        return type(self)(model, kernels={at: changed(k) for at, k in self._kernels.items()})

    def _equations(self) -> list[str]:
        symbols, remembered = self._symbols(), {}
        for i, j, _, kernel in self.traits.delayed_terms:
            if isinstance(kernel, FixedDelay):
                remembered[i, j] = f"{symbols[j]}(t - {latex_number(kernel.delay)})"
            else:
                weight = f"F_{{{i + 1}{j + 1}}}(s)"
                remembered[i, j] = rf"\int_0^\infty {weight} \, {symbols[j]}(t - s) \, ds"
        return self.model._equations(remembered)  # type: ignore[call-arg]

    def __repr__(self) -> str:
        return f"Delayed({self.model!r}, kernels={self._kernels})"


def _settings(kernel: Memory) -> dict[str, float]:
    return dataclasses.asdict(kernel) if isinstance(kernel, FixedDelay | GammaKernel) else {}


def _term(linear: Linear, pair: Any, kernel: Any) -> DelayedTerm:
    species = range(len(linear.growth))
    if not (isinstance(pair, tuple) and len(pair) == 2 and all(i in species for i in pair)):
        raise ValueError(
            f"kernels has the key {pair!r}. Each key is a pair (i, j) for the effect of species j "
            f"on species i, and this model's species count from 0 to {species[-1]}."
        )
    if not isinstance(kernel, Memory):
        raise TypeError(
            f"The kernel at {pair} is {kernel!r}. "
            "Use lv.FixedDelay(...), lv.GammaKernel(...) or lv.Kernel(...)."
        )
    i, j = map(int, pair)
    return DelayedTerm(i, j, float(linear.interactions[i, j]), kernel)
