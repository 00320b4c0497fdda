"""The quick way for one's own delay equations: the collocation of `delays`, by plain iteration.

It serves populations above 0 whose rates make no decision. For all else, or if it gets on badly,
it raises a `SimulationError`, and `stepping` solves the run instead.
"""

import math

import numpy as np

from lvcourse.models import FixedDelay, Model
from lvcourse.models.piecewise import ORDER, nodes_between
from lvcourse.models.traits import Outlook
from lvcourse.models.validation import Array
from lvcourse.solving.delays import INTEGRAL_AT_NODES, UNNOTICED, DelaySolver
from lvcourse.solving.limits import MOST_STEPS, SimulationError
from lvcourse.solving.pulses import Losses

# With more steps than this in each delay the equations are stiff, and iteration is the slow way.
_STEPS_IN_A_DELAY = 40


class OwnDelaySolver(DelaySolver):
    most_steps = MOST_STEPS

    def _read(self, model: Model) -> None:
        count = len(model.names)
        self.model = model
        self.effects = {FixedDelay(model.traits.delay): np.eye(count)}
        self.pace = _STEPS_IN_A_DELAY / max(model.traits.delay, (self.end - self.begin) / 5000)

    def advance(self, logs: Array, times: Array, steady: Losses | None) -> Array:
        plain = self.model.outlook(float(times[0]), np.exp(logs[0])) == Outlook(choices=(False,))
        if not (plain and logs.min() > -np.inf) or (steady is not None and steady.absolute.any()):
            raise SimulationError
        return super().advance(logs, times, steady)

    def _collocate(
        self, now: float, end: float, level: Array, steady: Losses | None, removal: Array
    ) -> tuple[Array, Array, float]:
        if self.steps > 200 + self.pace * (now - self.begin):
            raise SimulationError
        nodes, integrate = nodes_between(now, end), (end - now) * INTEGRAL_AT_NODES
        known, within = self._recall(now, end, nodes)
        gain, moved = np.zeros((ORDER, len(level))), math.inf
        for attempt in range(30):
            sizes = np.exp(level + gain)
            past = np.maximum(known + within[0][0] @ sizes if within else known, 0)
            growth = self.model.delayed_rates(nodes, sizes, past) / sizes
            if steady is not None:
                growth -= steady.relative
            last_gain, last_moved, gain = gain, moved, integrate @ growth
            moved = abs(gain - last_gain).max()
            if moved <= UNNOTICED * self.tolerance:
                sizes = np.exp(level + gain)
                return sizes, growth, self._error(end - now, sizes, growth, 1, True)
            if not moved < 100 or (attempt > 3 and moved > last_moved):
                break
        return sizes, growth, math.inf
