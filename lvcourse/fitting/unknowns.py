"""The numbers that a fit may change, and the coordinates in which it changes them."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from lvcourse.fitting.observations import Observations
from lvcourse.fitting.sketch import Sketch
from lvcourse.models import Model
from lvcourse.models.labels import Names, for_each, labels_of, on_axes
from lvcourse.models.validation import Array, choices, numbers

# How many e-folds a parameter may stray from its guess. Beyond, it is as good as 0 or infinite.
FURTHEST = 30.0


class Unknowns:
    """Turns a point of the search into a model and a start.

    A number that keeps its sign is ``size * exp(u)``, and one that may change sign is
    ``size * u``. So a step of 1 in any coordinate u is a large one, whatever the units.
    """

    def __init__(
        self, model: Model, data: Observations, start: Any, hold: Any, free: Any, *, guessed: bool
    ) -> None:
        sketch, self.model = Sketch(data), model
        self.linear = model.traits.linear is not None and not data.pulses
        # Values may be labelled with the model's species or with the table's columns.
        self.names = Names(model.names)
        self.names.labels = getattr(model.names, "labels", ())
        if tuple(data.species) != self.names:
            self.names.labels = data.species
        self.given = start is not None
        start = for_each("start", start, self.names, "non-negative") if self.given else sketch.x[0]
        self.invented = ~(data.at_start() > 0) & (not self.given)
        self.starts = [f"start_{name}" for name in sketch.names]
        self.groups = {name: _entries(name, value) for name, value in model.parameters.items()}
        values = {key: model.parameter(key).value for keys in self.groups.values() for key in keys}
        values |= dict(zip(self.starts, start.tolist(), strict=True))
        self.groups["start"] = self.starts

        held = self._held(hold, values, guessed)
        freed = [key for name in _names(free) for key in self._keys(name)]
        if both := [key for key in freed if key in held]:
            raise ValueError(f"{both[0]} is in both hold and free. Leave it out of one.")
        values |= held
        self.given |= all(key in held for key in self.starts)
        self.keys = [
            key
            for key, value in values.items()
            if key in freed or not (key in held or self._usually_held(key, value, guessed))
        ]
        if not self.keys:
            raise ValueError("Everything is held, so there is nothing to fit. Use lv.simulate.")
        self.held = {key: value for key, value in values.items() if key not in self.keys}

        first = np.array([values[key] for key in self.keys])
        self.signed = np.array(
            [key not in self.starts and model.parameter(key).signed for key in self.keys]
        )
        usable = np.isfinite(first) & (first != 0) & ~self.signed
        typical = np.array([sketch.typical(model, key) for key in self.keys])
        self.size = np.where(usable, first, typical)
        self.guess = np.where(self.signed, first / self.size, 0)
        # A point that owes nothing to the guess, which may have been made in other units.
        self.plausible = np.where(self.signed, 0, np.log(typical / abs(self.size)))
        self.build(self.guess)  # Refuse an impossible held value now, with the model's own words.

    def values(self, point: Array, *, bounded: bool = True) -> Array:
        with np.errstate(over="ignore"):
            growing = np.exp(point.clip(-FURTHEST, FURTHEST) if bounded else point)
            return self.size * np.where(self.signed, point, growing)

    def build(self, point: Array) -> tuple[Model, Array]:
        values = self.held | dict(zip(self.keys, self.values(point).tolist(), strict=True))
        start = np.array([values.pop(key) for key in self.starts])
        return self.model.replace(**values), start

    def _keys(self, name: str) -> list[str]:
        """Return the single numbers that a name stands for."""
        if name in self.groups:
            return self.groups[name]
        entries = [key for keys in self.groups.values() for key in keys]
        if name not in entries:
            known = dict.fromkeys([*self.groups, *entries[:20]])
            raise ValueError(f"This model has no parameter {name!r}. {choices(name, known)}")
        return [name]

    def _held(self, hold: Any, values: dict[str, float], guessed: bool) -> dict[str, float]:
        if not (isinstance(hold, Mapping) or labels_of(hold)):
            keys = [key for name in _names(hold) for key in self._keys(name)]
            if unset := [key for key in keys if not guessed and key not in self.starts]:
                raise ValueError(f"Say what to hold it at, as in hold={{{unset[0]!r}: 0.5}}.")
            for key in np.array(self.starts)[self.invented].tolist():
                if key in keys:
                    raise ValueError(
                        f"{key} cannot be held, since no count above 0 gives it. Give the start "
                        f"with start=[...], a number for each of {', '.join(self.names)}."
                    )
            return {key: values[key] for key in keys}
        held: dict[str, float] = {}
        for name, value in getattr(hold, "_asdict", lambda: hold)().items():
            keys = self._keys(name)
            starting = keys[0] in self.starts
            ordered = on_axes(name, value, self.names)
            given = numbers(name, ordered, "non-negative" if starting else "any", infinite=True)
            if given.size not in (1, len(keys)):
                raise ValueError(f"{name} needs {len(keys)} number(s), but has {given.size}.")
            held |= zip(keys, np.resize(given, len(keys)).tolist(), strict=True)
        return held

    def _usually_held(self, key: str, value: float, guessed: bool) -> bool:
        if key in self.starts:
            return value == 0
        parameter = self.model.parameter(key)
        # With no guess, an interaction of 0 is only a place to begin.
        return parameter.structural and (guessed or not parameter.signed)


def _entries(name: str, value: Any) -> list[str]:
    return ["_".join([name, *map(str, position)]) for position in np.ndindex(np.shape(value))]


def _names(given: Any) -> list[str]:
    return [given] if isinstance(given, str) else list(() if given is None else given)
