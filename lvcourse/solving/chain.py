"""The linear chain trick: gamma kernels of whole shape become extra ordinary equations."""

from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.models import GammaKernel, Model
from lvcourse.models.kernels import chain_length
from lvcourse.models.model import FLOOR
from lvcourse.models.piecewise import Piecewise
from lvcourse.models.traits import Linear, Traits
from lvcourse.models.validation import Array


def instant_effects(model: Model) -> Array:
    """Return a delayed model's other interactions, with a row for each source.

    Taking the delayed ones away from the full growth rates instead would leave rounding noise
    that, in a large outbreak, drowns the rest.
    """
    effects = cast(Linear, model.without_delays_or_seasons().traits.linear).interactions.T.copy()
    for term in model.traits.delayed_terms:
        effects[term.source, term.target] = 0
    return effects


class Chain(Model):
    """The species, followed by stages that each trail the one before."""

    def __init__(self, model: Model) -> None:
        self.instant, self.count = model.without_delays(), len(model.names)
        self.traits = Traits(depends_on_time=False, periods=model.traits.periods, smooth=True)
        terms = model.traits.delayed_terms
        # Interactions that remember one species in the same way share a chain.
        self.chains = list(dict.fromkeys((term.source, term.kernel) for term in terms))
        ends = self.count + np.cumsum([chain_length(kernel) for _, kernel in self.chains])
        size = ends[-1]
        self.names = [*model.names, *(f"stage {k}" for k in range(size - self.count))]
        self.inflow, self.effects = np.zeros((size, size)), np.zeros((size, size))
        self.effects[: self.count, : self.count] = instant_effects(model)
        self.outflow, self.nobody = np.zeros(size), np.zeros(self.count)
        for (source, kernel), end in zip(self.chains, ends, strict=True):
            stages = np.arange(end - chain_length(kernel), end)
            self.outflow[stages] = len(stages) / kernel.mean
            self.inflow[[source, *stages[:-1]], stages] = self.outflow[stages]
        for target, source, strength, kernel in terms:
            self.effects[ends[self.chains.index((source, kernel))] - 1, target] += strength
        self.seasonal = model.traits.depends_on_time
        self.constant = -self.outflow
        if not self.seasonal:
            self.constant[: self.count] = self.instant.per_capita(0.0, self.nobody)

    def _growth(self, t: Any, x: Array) -> Array:
        growth = x.dot(self.effects) + self.constant
        if self.seasonal:
            growth[..., : self.count] += self.instant.per_capita(t, self.nobody)
        return growth

    def rates(self, t: float, x: ArrayLike) -> Array:
        state = np.asarray(x, dtype=float)
        return state * self._growth(t, state) + state.dot(self.inflow)

    def per_capita(self, t: Any, x: Any) -> Array:
        state = np.maximum(x, FLOOR)
        return self._growth(t, state) + state.dot(self.inflow) / state

    def extend(self, starts: Array, past: Piecewise | None) -> Array:
        """Add each stage's starting value: its own average of the past."""
        columns = [starts]
        for source, kernel in self.chains:
            length = chain_length(kernel)
            for stage in range(1, length + 1):
                if past is None:
                    columns.append(starts[:, [source]])
                    continue
                memory = GammaKernel(mean=kernel.mean * stage / length, shape=stage)
                ages, weights = memory.quadrature(past.edges[-1] - past.edges)
                average = weights @ past(past.edges[-1] - ages)[:, source]
                columns.append(np.full((len(starts), 1), max(average, 0)))
        return np.hstack(columns)
