"""Solve equations with any kernels, by collocation.

On each step the growth rate per head is a polynomial, fixed by its values at Gauss's nodes, and
the population is the exponential of its integral. The polynomial's last coefficients measure the
error and set the step. A step may be longer than a delay, because the nodes are solved together.
"""

import functools
import heapq
import itertools
import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.polynomial.chebyshev import chebint
from scipy.linalg.lapack import dgesv
from scipy.optimize import brentq

from lvcourse.models import FixedDelay, Model
from lvcourse.models.kernels import Memory
from lvcourse.models.model import VANISHING
from lvcourse.models.piecewise import (
    NODES,
    ORDER,
    TO_COEFFICIENTS,
    WEIGHTS,
    Piecewise,
    chebyshev,
    nodes_between,
)
from lvcourse.models.precision import AGREEMENT, ROUNDING, TINY
from lvcourse.models.validation import Array
from lvcourse.solving.chain import instant_effects
from lvcourse.solving.limits import HUGE, check_steps, unbounded
from lvcourse.solving.progress import report
from lvcourse.solving.pulses import Losses

MOST_DELAYED_STEPS = 200_000
# For more species than this, Newton's matrix costs more than the longer steps save.
MOST_NEWTON_SPECIES = 12
# From values at the nodes to their integral over a step of length 1: as coefficients, at the nodes.
_INTEGRAL = chebint(TO_COEFFICIENTS, lbnd=-1) / 2
INTEGRAL_AT_NODES = chebyshev(NODES, ORDER + 1) @ _INTEGRAL
_IDENTITY = np.eye(ORDER)
# No step may err by more, whatever tolerance is asked for.
_LOOSEST = 1e-3
# An error of this share of the tolerance adds nothing that matters to a step's own.
UNNOTICED = 1e-3
# What a harvest leaves is a difference of large numbers, and below this share it is rounding.
_NOTHING_LEFT = 1e-11


class DelaySolver:
    """Carries one start forward and keeps its past. `died` holds the times of extinction."""

    most_steps = MOST_DELAYED_STEPS

    def __init__(
        self, model: Model, start: Array, past: Piecewise | None, times: Array, tolerance: float
    ) -> None:
        count, self.begin, self.end = len(start), float(times[0]), float(times[-1])
        self.instant, self.died = model.without_delays(), np.full((1, count), np.nan)
        self.notes: dict[str, str] = {}
        # The last coefficients overstate the error of the integral by far more than this factor.
        self.tolerance = min(2e3 * tolerance, _LOOSEST)
        self.effects: dict[Memory, Array] = {}
        self._read(model)
        reaches = sorted({kernel.support for kernel in self.effects})
        if past is None:
            past = Piecewise(self.begin - max(reaches[-1], AGREEMENT * abs(self.begin)), count)
            past.append(self.begin, np.outer(np.arange(ORDER) == 0, start))
        self.past = past

        # A jump echoes after each sum of delays, smoother every time. Steps end at the echoes.
        depth = 4 if len(reaches) <= 2 else 2 if len(reaches) <= 6 else 1
        sums = (itertools.combinations_with_replacement(reaches, k + 1) for k in range(depth))
        self.echoes = sorted({math.fsum(delays) for delays in itertools.chain(*sums)})
        self.corners = sorted(edge + reach for edge in past.edges[1:-1] for reach in reaches)
        self.longest_step = min(model.traits.longest_step * 2, self.end - self.begin)
        self.step, self.steps = self.longest_step, 0

    def _read(self, model: Model) -> None:
        for target, source, strength, kernel in model.traits.delayed_terms:
            effects = self.effects.setdefault(kernel, np.zeros((len(model.names),) * 2))
            effects[source, target] = strength
        self.instant_effects = instant_effects(model)
        # Below this logarithm a species cannot noticeably affect any other, in the whole run.
        strongest = abs(self.instant_effects + sum(self.effects.values())).max(axis=1)
        self.negligible = np.log(UNNOTICED * self.tolerance / (strongest * (self.end - self.begin)))

    def advance(self, logs: Array, times: Array, steady: Losses | None) -> Array:
        """Return the logarithms at `times`, with shape (times, 1, species)."""
        path = np.empty((len(times), logs.shape[1]))
        now, level, filled = float(times[0]), logs[0], 1
        path[0] = level
        if steady is not None:
            # A release into an empty class needs something, however small, to have a logarithm.
            level = np.where(steady.absolute < 0, np.maximum(level, math.log(VANISHING)), level)
        self._expect_echoes(now)
        while now < times[-1]:
            rounding = 16 * np.spacing(max(abs(now), self.step))
            while self.corners and self.corners[0] <= now + rounding:
                heapq.heappop(self.corners)
            corner = self.corners[0] if self.corners else math.inf
            stop = corner if corner < times[-1] - rounding else float(times[-1])
            parts = math.ceil((stop - now) / self.step)
            end = stop if parts <= 1 else now + (stop - now) / parts
            end, curve = self._take_step(now, end, level, steady)
            due = int(times.searchsorted(end, "right"))
            values = curve(np.append(times[filled:due], end))
            path[filled:due], filled = values[:-1], due
            lost = (values[-1] == -np.inf) & (level > -np.inf)
            if lost.any():
                self.died[0, lost] = end
                self._expect_echoes(end)
            now, level = end, values[-1]
            if level.max() > math.log(HUGE):
                raise unbounded(now)
        return path[:, None]

    def _expect_echoes(self, time: float) -> None:
        for echo in self.echoes:
            heapq.heappush(self.corners, time + echo)

    def _take_step(
        self, now: float, end: float, level: Array, steady: Losses | None
    ) -> tuple[float, Callable[[Array], Array]]:
        """Take as much of the step as is accurate. Return its end, and its logarithms."""
        removal = np.zeros_like(level)
        if steady is not None:
            removal = np.where((level > -np.inf) & (steady.absolute != 0), steady.absolute, 0)
        drained = removal.any()
        while True:
            self.steps += 1
            report(now)
            if self.steps % 2000 == 0:
                progress = max((now - self.begin) / (self.end - self.begin), TINY)
                check_steps(self.steps / progress, self.most_steps)
            length = end - now
            sizes, growth, error = self._collocate(now, end, level, steady, removal)
            change = min(max(0.8 * (self.tolerance / max(error, TINY)) ** (1 / ORDER), 0.3), 2)
            if error <= self.tolerance:
                break
            self.step = length * min(change, 0.7)
            end = now + self.step
            if self.step < ROUNDING * abs(now) or end == now:
                raise unbounded(now)
        if change < 1 or length * change > self.step:
            self.step = min(max(length * change, self.step / 2), self.longest_step)

        gain = length * _INTEGRAL @ growth
        if drained:
            # With a steady removal R, x = exp(gain) (x0 - R * integral of exp(-gain)).
            discount = np.exp(-length * INTEGRAL_AT_NODES @ growth)
            taken = length * _INTEGRAL @ (discount * removal)

        def basis(t: Any) -> Array:
            return chebyshev(np.asarray(2 * (t - now) / length - 1), ORDER + 1)

        def curve(t: Array) -> Array:
            if not drained:
                return level + basis(t) @ gain
            left = np.exp(level) - basis(t) @ taken
            left = np.log(np.where(left > _NOTHING_LEFT * np.exp(level), left, 0))
            return np.where(removal != 0, left, level) + basis(t) @ gain

        if drained and (spent := (basis(end) @ taken > np.exp(level)) & (removal > 0)).any():
            end = min(
                brentq(
                    lambda t, i=i: np.exp(level[i]) - basis(t) @ taken[:, i], now, end, xtol=TINY
                )
                if np.exp(level[i]) > basis(now) @ taken[:, i]
                else now
                for i in np.flatnonzero(spent)
            )
            end = max(end + 4 * np.spacing(end), np.nextafter(now, np.inf))
            sizes = np.exp(curve(nodes_between(now, end)))
        self.past.append(end, TO_COEFFICIENTS @ sizes)
        return end, curve

    def _collocate(
        self, now: float, end: float, level: Array, steady: Losses | None, removal: Array
    ) -> tuple[Array, Array, float]:
        """Return the populations and growth rates at the nodes, and the size of the error."""
        length, nodes = end - now, nodes_between(now, end)
        integrate, alive, drained = length * INTEGRAL_AT_NODES, level > -np.inf, removal.any()
        known, within = self._recall(now, end, nodes)
        known = known + self.instant.per_capita(nodes, np.zeros((ORDER, len(level))))
        if steady is not None:
            known = known - steady.relative
        if self.instant_effects.any():
            within.append((_IDENTITY, self.instant_effects))
        sizes = np.tile(np.exp(level), (ORDER, 1))
        gain, coupling, moved = np.zeros_like(sizes), None, math.inf
        if within and len(level) <= MOST_NEWTON_SPECIES:
            blocks = [
                (integrate @ averaging)[:, None, :, None] * (effects * alive).T[:, None]
                for averaging, effects in within
            ]
            coupling = functools.reduce(np.add, blocks).reshape(gain.size, gain.size)
            identity = np.eye(gain.size)
        for attempt in range(40):
            growth = known
            for averaging, effects in within:
                growth = growth + averaging @ sizes @ effects
            growth = growth * alive
            change, last_moved, last_sizes = integrate @ growth - gain, moved, sizes
            if coupling is not None:
                # Newton's method, so that a fast reaction does not force short steps.
                slopes = identity - coupling * sizes.ravel()
                change = dgesv(slopes, change.ravel())[2].reshape(gain.shape)
            gain = gain + change
            # A huge logarithm carries rounding of its own, and cannot be asked for more.
            slack = 1 + 1e-3 * abs(np.where(alive, level + gain[-1], 0))
            sizes, moved = np.exp(level + gain), (abs(change) / slack).max()
            if drained:
                sizes -= np.exp(gain) * (integrate @ (removal * np.exp(-gain)))
                moved += (abs(sizes - last_sizes) / (abs(sizes).max(axis=0) + TINY)).max()
            if not moved > UNNOTICED * self.tolerance or (attempt > 3 and moved > last_moved):
                break
        if not moved <= UNNOTICED * self.tolerance:
            return sizes, growth, math.inf
        highest = np.maximum(gain.max(axis=0), length / 2 * WEIGHTS @ growth).clip(min=0)
        matters = drained or level + highest > self.negligible
        return sizes, growth, self._error(length, sizes, growth, slack, matters)

    def _error(self, length: float, sizes: Array, growth: Array, slack: Any, matters: Any) -> float:
        error = length * (abs(TO_COEFFICIENTS[-2:] @ growth) / slack).max()
        # The stored past must be accurate too, unless it is too small to affect anything.
        stored = abs(TO_COEFFICIENTS[-2:] @ sizes) / (abs(sizes).max(axis=0) + TINY)
        return float(max(error, (stored * matters).max()))

    def _recall(
        self, now: float, end: float, nodes: Array
    ) -> tuple[Any, list[tuple[Array, Array]]]:
        """Split the memory at each node into the known past and this step's own share."""
        known, within = 0.0, []
        for kernel, effects in self.effects.items():
            if isinstance(kernel, FixedDelay):
                ages, weights = np.full((ORDER, 1), kernel.delay), np.ones((ORDER, 1))
            else:
                edges = self.past.edges
                recent = edges[edges.searchsorted(now - kernel.support) :]
                ages, weights = kernel.quadrature(nodes[:, None] - recent)
            then = nodes[:, None] - ages
            fresh = then > now
            averages = np.einsum("nq,nqs->ns", weights * ~fresh, self.past(then))
            known = known + averages @ effects
            columns = int(fresh.sum(axis=1).max())
            if columns:
                basis = chebyshev(2 * (then[:, :columns] - now) / (end - now) - 1)
                shares = np.einsum("nq,nqk->nk", (weights * fresh)[:, :columns], basis)
                within.append((shares @ TO_COEFFICIENTS, effects))
        return known, within
