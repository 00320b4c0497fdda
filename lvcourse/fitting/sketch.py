"""A line drawn through the counts by eye, and the sizes of parameters that it suggests."""

from typing import Any

import numpy as np
from scipy.integrate import cumulative_trapezoid
from scipy.interpolate import PchipInterpolator

from lvcourse.fitting.observations import Observations
from lvcourse.models import Competition, Logistic, LotkaVolterra, Model, PredatorPrey
from lvcourse.models.validation import Array

# The models that need no guess, with their species if the number is fixed.
NEED_NO_GUESS: dict[type, list[str] | None] = {
    Logistic: ["population"],
    PredatorPrey: ["prey", "predator"],
    Competition: None,
    LotkaVolterra: None,
}


class Sketch:
    """A smooth line `x` through each species' counts, on the fine grid of times `t`.

    A species that nobody counted is drawn as a predator (or prey) of the first one that was:
    it gains while that one is above (or below) its mean. `swing` says by how many e-folds.
    Given a `start`, it is drawn level there instead.
    """

    def __init__(self, data: Observations, swing: float = 1.0, start: Array | None = None) -> None:
        times, self.names, self.level = data.times, data.species, start is not None
        self.t = np.union1d(times, np.linspace(times[0], times[-1], 200))
        logs = np.zeros((len(self.t), len(data.names)))
        self.counts: dict[int, tuple[Any, Array]] = {}
        for i in np.flatnonzero(data.counted).tolist():
            present = data.x[:, i] > 0
            t, replicate = np.unique(data.t[present], return_inverse=True)
            mean = np.bincount(replicate, np.log(data.x[present, i])) / np.bincount(replicate)
            line = PchipInterpolator(t, mean) if len(t) > 1 else np.poly1d(mean)
            logs[:, i] = line(np.clip(self.t, t[0], t[-1]))
            self.counts[i] = self.t.searchsorted(t), mean
        first = min(self.counts)
        surplus = self.integral(np.exp(logs[:, first]))
        surplus -= surplus[-1] * (self.t - times[0]) / np.ptp(times)
        wave = (surplus - surplus.mean()) / (surplus.std() or 1)
        for i in np.flatnonzero(~data.counted).tolist():
            if start is not None and start[i]:
                logs[:, i] = np.log(start[i])
            elif data.observe:
                logs[:, i] = logs[:, first]
            else:
                logs[:, i] = logs[:, first].mean() + np.sign(i - first) * swing * wave
        self.x = np.exp(logs[:, : len(self.names)])
        travelled = np.mean([abs(np.diff(mean)).sum() for _, mean in self.counts.values()])
        self.rate = max(float(travelled), 1) / np.ptp(times)

    def integral(self, values: Array) -> Array:
        return cumulative_trapezoid(values, self.t, axis=0, initial=0)

    def typical(self, model: Model, key: str) -> float:
        """Return a plausible size for a parameter, from its unit alone."""
        if key.removeprefix("start_") in self.names and key not in model.parameters:
            return float(self.x[0, self.names.index(key.removeprefix("start_"))])
        name, position, _, _, (population, time), *_ = model.parameter(key)
        species = position[-1] if position and population else int(name == "predator_crowding")
        return float(self.x[:, species].max() ** population / self.rate**time)

    def neutral(self, kind: type, **labels: Any) -> Model:
        """Return a model whose parameters are merely of the right order of magnitude."""
        rate, mean, peak = self.rate, self.x.mean(axis=0), self.x.max(axis=0)
        rates = np.full(len(peak), rate)
        if kind is Logistic:
            return Logistic(growth=rate, capacity=peak[0], **labels)
        if kind is PredatorPrey:
            return PredatorPrey.from_capacities(
                prey_growth=rate,
                predator_death=rate,
                prey_threshold=mean[0],
                predator_threshold=mean[1],
                **labels,
            )
        if kind is Competition:
            matrix = (np.divide.outer(peak, peak) + np.eye(len(peak))) / 2
            return Competition(growth=rates, capacity=peak, competition=matrix, **labels)
        return LotkaVolterra(growth=rates, interactions=-np.diag(rate / mean), **labels)
