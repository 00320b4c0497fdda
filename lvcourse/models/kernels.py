"""Kernels: how much each moment of the past counts now."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from lvcourse.models.piecewise import WEIGHTS, Piecewise, approximate, nodes_between
from lvcourse.models.validation import Array, number, numbers

LONGEST_CHAIN = 100
# An endless memory is cut off at the age beyond which only this share of its weight lies.
_FORGOTTEN = 1e-11
# From this shape on, rounding is sure to drown the gamma curve.
_SPIKE = 1e6


@dataclass(frozen=True)
class FixedDelay:
    """All the weight on one moment, exactly `delay` ago.

    Examples
    --------
    >>> import lvcourse as lv
    >>> lv.FixedDelay(1.5).mean
    1.5
    """

    delay: float

    def __post_init__(self) -> None:
        vars(self)["delay"] = number("delay", self.delay, "non-negative")

    @property
    def mean(self) -> float:
        return self.delay

    @property
    def support(self) -> float:
        return self.delay


class SpreadKernel:
    """A kernel whose weight is spread over the ages from 0 to `support`."""

    support: float

    def _unscaled(self, ages: Array) -> Array:
        raise NotImplementedError

    @cached_property
    def _pieces(self) -> Piecewise:
        return approximate(lambda ages: self._unscaled(ages)[:, None], 0, self.support, "weight")

    @cached_property
    def _total(self) -> float:
        return float(self._sample(self._pieces.edges)[1].sum())

    def _sample(self, edges: Array) -> tuple[Array, Array]:
        low, high = edges[..., :-1, None], edges[..., 1:, None]
        ages = nodes_between(low, high)
        weights = (high - low) / 2 * WEIGHTS * self._pieces(ages)[..., 0]
        shape = (*edges.shape[:-1], -1)
        return ages.reshape(shape), weights.reshape(shape)

    def quadrature(self, cuts: Array) -> tuple[Array, Array]:
        """Return ages and weights that average a function which is smooth between the `cuts`.

        Each row of `cuts` gives a row of both.
        """
        own = np.broadcast_to(self._pieces.edges, (*cuts.shape[:-1], len(self._pieces.edges)))
        edges = np.concatenate([own, np.clip(cuts, 0, self.support)], axis=-1)
        ages, weights = self._sample(np.sort(edges))
        return ages, weights / self._total


@dataclass(frozen=True, kw_only=True)
class GammaKernel(SpreadKernel):
    """A hump of weight with the given `mean` age. A larger `shape`, from 1 up, narrows it.

    Shape 1 fades exponentially from the present; a very large shape is nearly a fixed delay.
    Call the kernel with ages to get its weights.

    Examples
    --------
    >>> import lvcourse as lv
    >>> lv.GammaKernel(mean=0.5, shape=1)([0, 0.5]).round(3)
    array([2.   , 0.736])
    """

    mean: float
    shape: float = 1.0

    def __post_init__(self) -> None:
        mean, shape = number("mean", self.mean, "non-negative"), number("shape", self.shape)
        if shape < 1:
            raise ValueError(f"shape must be 1 or more, but it is {shape:g}.")
        support = float(special.gammainccinv(shape, _FORGOTTEN)) * mean / shape
        vars(self).update(mean=mean, shape=shape, support=support)

    @cached_property
    def _pieces(self) -> Piecewise:
        if self.shape < _SPIKE:
            with contextlib.suppress(ValueError):
                return super()._pieces
        raise ValueError(
            f"With shape={self.shape:g} the hump is too narrow to follow. Keep the shape to "
            f"100,000 or less, or use lv.FixedDelay({self.mean:g}), which is nearly the same."
        )

    def __call__(self, age: ArrayLike) -> Array:
        if self.mean == 0:
            raise ValueError("With mean=0 all the weight is on the present, so there is no curve.")
        ages = numbers("age", age)
        return np.where(ages >= 0, self._unscaled(abs(ages)), 0)

    def _unscaled(self, ages: Array) -> Array:
        rate = self.shape / self.mean
        power = special.xlogy(self.shape - 1, rate * ages)
        return rate * np.exp(power - rate * ages - special.gammaln(self.shape))


@dataclass(frozen=True, repr=False)
class Kernel(SpreadKernel):
    """Any ``weight(age) >= 0`` on the ages from 0 to `support`, scaled to add up to 1.

    Call the kernel with ages to get the scaled weights.

    Examples
    --------
    >>> import lvcourse as lv
    >>> flat = lv.Kernel(lambda age: 1, support=2)
    >>> print(flat([1, 3]).round(6), round(flat.mean, 6))
    [0.5 0. ] 1.0
    """

    weight: Callable[[float], float]
    support: float

    def __post_init__(self) -> None:
        if not callable(self.weight):
            raise TypeError("weight must be a function of age, such as lambda age: 2 - age.")
        vars(self)["support"] = number("support", self.support, "positive")
        if not self._total > 0:
            raise ValueError(
                f"weight(age) is 0 wherever it was tried between 0 and {self.support:g}. "
                "Choose a support that just covers its hump, or use lv.FixedDelay for a spike."
            )

    @property
    def mean(self) -> float:
        ages, weights = self.quadrature(np.empty(0))
        return float(ages @ weights)

    def __call__(self, age: ArrayLike) -> Array:
        ages = numbers("age", age)
        inside = (ages >= 0) & (ages <= self.support)
        weights = np.zeros(ages.shape)
        weights[inside] = self._unscaled(ages[inside]) / self._total
        return weights

    def _unscaled(self, ages: Array) -> Array:
        values = [self.weight(age) for age in ages.tolist()]
        if any(value is None for value in values):
            raise ValueError("weight(age) returned None. Does every path end with a return line?")
        return numbers("weight(age)", values, "non-negative").reshape(ages.shape)

    def __repr__(self) -> str:
        return f"Kernel({getattr(self.weight, '__name__', 'weight')}, support={self.support:g})"


Memory = FixedDelay | GammaKernel | Kernel


def chain_length(kernel: Any) -> int:
    """Return how many stages the linear chain trick needs, or 0 where it does not apply."""
    exact = isinstance(kernel, GammaKernel) and kernel.shape.is_integer()
    return int(kernel.shape) if exact and kernel.shape <= LONGEST_CHAIN else 0
