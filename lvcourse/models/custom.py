"""A model made from a student's own function."""

import copy
import dataclasses
import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models.inspecting.mistakes import RatesError
from lvcourse.models.inspecting.own_function import OwnFunction
from lvcourse.models.inspecting.purity import impurities
from lvcourse.models.inspecting.surroundings import Surroundings
from lvcourse.models.labels import arranged, labels_of, on_axes, warn
from lvcourse.models.model import FLOOR, NEEDS_PAST, Model
from lvcourse.models.traits import Outlook, Traits
from lvcourse.models.validation import Array, explained_call, number, numbers
from lvcourse.models.writing import as_text


class CustomModel(Model):
    """Your own equations, which then work with every solver, plot and slider.

    Parameters
    ----------
    rates : function
        ``rates(t, x, **parameters)`` returns the derivatives, one for each species. It may
        switch with `if`, by the time or by the state.
    names : list of str
        One name for each species.
    parameters : dict, optional
        The values that are passed to `rates` by name.
    delay : float, optional
        With a delay, the function is ``rates(t, x, past, **parameters)``, and `past` is the state
        at ``t - delay``. Sliders, fits and `replace` know it as the parameter ``delay``,
        and so does the function, if it has an argument of that name.
    signed : bool
        True if the states are no populations: negative values are kept, and nothing dies out.

    Examples
    --------
    >>> import lvcourse as lv
    >>> def allee(t, x, threshold):
    ...     return x * (x / threshold - 1) * (1 - x / 100)
    >>> model = lv.CustomModel(allee, names=["wolves"], parameters={"threshold": 20})
    >>> list(lv.equilibria(model))
    [stable at 0, unstable at 20, stable at 100]
    """

    _own: OwnFunction
    _parameters: dict[str, Any]
    _impure: list[str] | None = None  # Copies inherit the verdict, once there is one.
    _examined_at: float | None
    _voiced: int

    @explained_call(
        'lv.CustomModel(rates, names=["prey", "predator"], parameters={"r": 0.5})',
        args="The values go in parameters=.",
    )
    def __init__(
        self,
        rates: Callable[..., Any],
        *,
        names: Sequence[str] = (),
        parameters: Mapping[str, Any] | Sequence[Any] | None = None,
        delay: float | None = None,
        signed: bool = False,
        unit: str = "",
        time_unit: str = "",
    ) -> None:
        if not callable(rates):
            raise TypeError("rates must be a function. Write its name with no brackets after it.")
        if not (np.iterable(names) and len(names)):
            raise ValueError('Give one name for each species, as in names=["prey", "predator"].')
        if not isinstance(signed, bool | np.bool_):
            raise TypeError("signed is for all the states together. Write signed=True.")
        self.names = [names] if isinstance(names, str) else [str(name) for name in names]
        self.unit, self.time_unit = unit, time_unit
        given = _by_name(rates, parameters, 2 if delay is None else 3)
        if delay is not None and "delay" in given:
            raise ValueError("Give the delay only as delay=, and not in parameters too.")
        self._build(rates, given, delay, signed)

    def _build(self, rates: Any, given: dict[str, Any], delay: Any, signed: bool) -> None:
        is_new = "_own" not in vars(self)
        passed = {key: _checked(key, value, self.names) for key, value in given.items()}
        self._parameters = {key: value for key, value in passed.items() if not callable(value)}
        if delay is not None:
            self._parameters["delay"] = delay = number("delay", delay, "non-negative")
            if "delay" in list(inspect.signature(rates).parameters)[3:]:
                passed["delay"] = delay
        self._own = OwnFunction(rates, tuple(self.names), passed, delay is not None)
        traits = Traits(signed=bool(signed), delay=delay or 0.0)
        doubts = list(self._own.doubts)
        self._freeze(self.names, traits=traits, _examined_at=None, _voiced=len(doubts))
        if not self._own.timed:
            self._try_out(0.0)  # It cannot tell one time from another, so there is no need to wait.
        for doubt in doubts * is_new:
            warn(doubt)

    def _examine(self, t: float) -> None:
        if self._examined_at is None:
            self._try_out(t)
        super()._examine(t)

    def _try_out(self, t: float) -> None:
        own, impure, doubts = self._own, self._impure, []
        before = Surroundings(own) if impure is None else None
        try:
            own.try_out(t)
            seen = self._survey(t)
            if before:
                points = [(t, *states) for states in own.probes().swapaxes(0, 1)]
                impure = impurities(own, points, before)
                doubts = own.doubts[self._voiced :] + impure
        finally:
            if before:
                before.restore()  # Made-up states must trigger nothing.
        traits = dataclasses.replace(
            self.traits,
            depends_on_time=any(outlook.uses_time for outlook in seen),
            periods=tuple(sorted({period for outlook in seen for period in outlook.periods})),
        )
        vars(self).update(traits=traits, _examined_at=t, _impure=impure, _voiced=len(own.doubts))
        for doubt in doubts:
            warn(doubt)

    def _survey(self, t: float) -> list[Outlook]:
        """Look for a use of the time, at many states if an `if` could hide it at some."""
        if not (self._own.timed or self._own.on_trial):
            return []
        probes = list(self._own.probes().swapaxes(0, 1))
        first = self._own.outlook(t, *probes[0])
        others = (
            probes[1:] + [-states for states in probes if self.traits.signed]
            if first.watch or first.hides_state
            else []
        )
        return [first, *(self._own.outlook(t, *states) for states in others)]

    @property
    def parameters(self) -> dict[str, Any]:
        return dict(self._parameters)

    def __getattr__(self, name: str) -> Any:
        try:
            return vars(self)["_parameters"][name]
        except KeyError:
            raise AttributeError(f"This model has no parameter {name!r}.") from None

    def rates(self, t: Any, x: ArrayLike) -> Array:
        if self.traits.delay:
            raise ValueError(NEEDS_PAST)
        state = x if type(x) is np.ndarray and x.dtype == float else self._state(x)
        if state.shape == self._own.shape and self._own.states == 1:
            return self._own(t, state)
        return self.delayed_rates(t, state, state)

    def per_capita(self, t: Any, x: Any) -> Array:
        own = self._own
        if type(x) is not np.ndarray or x.shape != own.shape or own.states > 1:
            return super().per_capita(t, x)
        state = np.maximum(x, FLOOR)  # The solver's own call, which needs none of those checks.
        return own(t, state) / state

    def delayed_rates(self, t: Any, x: ArrayLike, past: ArrayLike) -> Array:
        states = [np.array(self._state(s), ndmin=1) for s in (x, past)[: self._own.states]]
        if states[0].shape == self._own.shape:
            return self._own(t, *states)
        tables = [state.reshape(-1, len(self.names)) for state in states]
        if not len(tables[0]):
            return states[0]
        times = np.broadcast_to(np.ravel(t).astype(float), len(tables[0]))
        return self._own.on_many(times, *tables).reshape(states[0].shape)

    def outlook(self, t: float, x: Array, past: Array | None = None) -> Outlook:
        return self._own.outlook(t, *(x, x if past is None else past)[: self._own.states])

    def _role(self, name: str, position: tuple[int, ...], value: float) -> tuple[bool, bool]:
        if name == "delay" and self._own.states > 1:
            return False, value == 0
        if isinstance(self._parameters[name], int) and self._examined_at is not None:
            try:
                self.replace(**{name: value + 0.5})._examine(self._examined_at)
            except RatesError:
                return False, True  # It counts something, as in range(n).
        return super()._role(name, position, value)

    def _rebuild(self, changes: dict[str, Any]) -> Self:
        values = self._own.parameters | self._parameters
        for key, value in changes.items():
            whole = isinstance(values[key], int) and isinstance(value, float) and value.is_integer()
            values[key] = int(value) if whole else value
        model, delay = copy.copy(self), values.pop("delay") if self._own.states > 1 else None
        vars(model)["_frozen"] = False
        model._build(self._own.function, values, delay, self.traits.signed)
        return model

    def _doubts(self, t: Array, x: Array) -> list[str]:
        fresh = self._own.doubts[self._voiced :]
        return (self._impure or []) + fresh + self._own.overwrites(t, x)

    def _repr_markdown_(self) -> str | None:
        """Show the function itself, since it is this model's equations."""
        try:
            return f"`{self!r}`\n\n```python\n{inspect.getsource(self._own.function)}\n```"
        except (OSError, TypeError):
            return None

    def __repr__(self) -> str:
        shown = "".join(f", {key}={as_text(value)}" for key, value in self._parameters.items())
        name = getattr(self._own.function, "__name__", "rates")
        return f"CustomModel({name}{shown}{', signed=True' * self.traits.signed})"


def _checked(name: str, given: Any, names: Sequence[str]) -> Any:
    """Keep a whole number whole, for `range` and indices, and pass a function on as it is."""
    if callable(given):
        return given
    value = numbers(name, on_axes(name, given, names), infinite=True)
    if value.ndim:
        return value
    return int(given) if isinstance(given, int | np.integer) and abs(value) < 1e9 else float(value)


def _by_name(function: Callable[..., Any], parameters: Any, skipped: int) -> dict[str, Any]:
    """Name the parameters, if they were listed in order as SciPy's `args` are."""
    if parameters is None or isinstance(parameters, Mapping):
        return dict(parameters or {})
    arguments = list(inspect.signature(function).parameters)[skipped:]
    if labels := labels_of(parameters):
        given = dict(zip(labels, arranged("parameters", parameters, labels), strict=True))
        if given.keys() & arguments or inspect.getfullargspec(function).varkw:
            return given
        parameters = arranged("parameters", parameters, arguments)
    values = list(parameters) if np.iterable(parameters) else [parameters]
    if len(arguments) == 1 < len(values):
        return {arguments[0]: values}
    if len(values) > len(arguments) or isinstance(parameters, str | set):
        example = ", ".join(f'"{name}": ...' for name in arguments)
        raise TypeError(f"Give each parameter with its name: parameters={{{example}}}.")
    return dict(zip(arguments, values, strict=False))
