"""Where each start of a grid ends up."""

import contextlib
import functools
import warnings
from collections.abc import Callable
from itertools import pairwise, product
from typing import Any

import numpy as np
from scipy.integrate import ODEintWarning, odeint

from lvcourse.models import Model
from lvcourse.models.traits import Outlook
from lvcourse.models.validation import Array
from lvcourse.solving import SimulationError, simulate

_COARSEST = 8  # steps of the grid
# Only the place where a run ends matters, and an attractor draws errors in too.
_TOLERANCE = 1e-6
# Runs across switches are slow, so they are rougher. That can only shift a basin's very edge.
_ROUGH = 1e-4


class _Slowed(Model):
    """The same orbits with a speed limit, so that none reaches infinity and stops the others."""

    def __init__(self, model: Model, limit: Array) -> None:
        self.model, self.limit, self.names, self.traits = model, limit, model.names, model.traits

    def rates(self, t: Any, x: Any) -> Array:
        rates = self.model.rates(t, x)
        return rates / np.sqrt(1 + ((rates / self.limit) ** 2).sum(axis=-1, keepdims=True))

    def outlook(self, t: float, x: Array, past: Array | None = None) -> Outlook:
        return self.model.outlook(t, x)


def fates(model: Model, lines: list[Array], goals: Array, near: Array, until: float) -> Array:
    """Return, for each row and column, the number of the goal that is reached, or -1."""
    starts = np.stack(np.meshgrid(*lines), axis=-1)
    if not model.traits.smooth:
        model = _Slowed(model, 1000 * np.maximum(abs(starts), 50 * near).max(axis=(0, 1)) / until)

    def reached(ends: Array) -> Array:
        arrived = (abs(ends[..., None, :] - goals) < near).all(axis=-1)
        return np.where(arrived.any(axis=-1), arrived.argmax(axis=-1), -1)

    # Rates that switch are followed one start at a time, and one run that fails stops a batch.
    if not any(model.outlook(0.0, state).watch for state in starts[::15, ::15].reshape(-1, 2)):
        with contextlib.suppress(SimulationError):
            run = simulate(model, starts.reshape(-1, 2), times=[0, until], tolerance=_TOLERANCE)
            return reached(run.x[:, -1].reshape(starts.shape))

    least, lost = -np.inf if model.traits.signed else 0, []

    def slope(x: Array, t: float) -> Array:
        return model.rates(t, np.maximum(x, least))

    @functools.cache
    def fate(row: int, column: int) -> int:
        # `simulate` would locate each switch exactly, which takes ten times as long.
        start = starts[row, column]
        try:
            with warnings.catch_warnings(action="error", category=ODEintWarning):
                end = odeint(slope, start, [0, until], rtol=_ROUGH, atol=1e-7 * near, mxstep=1000)[
                    1
                ]
        except (ODEintWarning, ArithmeticError, ValueError):
            lost.append(start)
            return -1
        return int(reached(np.maximum(end, least)))

    found = _coarse_to_fine(fate, *starts.shape[:2])
    if lost:
        warnings.warn(
            f"Some starts, such as ({lost[0][0]:.3g}, {lost[0][1]:.3g}), could not be followed, "
            "and stay white. Try one with lv.simulate to see why.",
            stacklevel=3,
        )
    return found


def _coarse_to_fine(fate: Callable[[int, int], int], *shape: int) -> Array:
    found = np.empty(shape, int)
    marks = [[*range(0, count - 1, _COARSEST), count - 1] for count in shape]
    cells = list(product(*map(pairwise, marks)))
    # The list grows: a cell whose corners disagree is cut in four.
    for rows, columns in cells:
        corners = [fate(*corner) for corner in product(rows, columns)]
        found[rows[0] : rows[1] + 1, columns[0] : columns[1] + 1] = corners[0]
        found[np.ix_(rows, columns)] = np.reshape(corners, (2, 2))
        if len(set(corners)) > 1 and max(rows[1] - rows[0], columns[1] - columns[0]) > 1:
            cuts = [sorted({low, (low + high) // 2, high}) for low, high in (rows, columns)]
            cells += product(*map(pairwise, cuts))
    return found
