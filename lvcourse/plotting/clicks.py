"""Orbits from the places that a reader has clicked on."""

import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from lvcourse.plotting.live import Notes
from lvcourse.plotting.phase import draw_orbits, time_to_settle
from lvcourse.solving import SimulationError, simulate

_CLICKED = "#AA3377"
# Each clicked orbit is solved again at every move of a slider, and only to be drawn.
_TOLERANCE = 1e-7


def add_orbits(ax: Axes, starts: Sequence[Any], notes: Notes) -> None:
    """Follow the plane's model for as long as the runs beside it, and leave the limits alone."""
    if not (starts and ax in notes.planes):
        return
    model, runs = notes.planes[ax], []
    spans = [(run.t[0], run.t[-1]) for _, run in notes.orbits + notes.series]
    begin, end = spans[0] if spans else (0, time_to_settle(model))
    span: dict[str, Any] = {"times": np.linspace(begin, end, 1001)} if begin else {"until": end}
    for start in np.maximum(starts, -np.inf if model.traits.signed else 0):
        try:
            runs.append(simulate(model, start, pulses=notes.pulses, tolerance=_TOLERANCE, **span))
        except (SimulationError, ValueError) as problem:
            where = f"({start[0]:.3g}, {start[1]:.3g})"
            warnings.warn(f"No orbit from {where}. {problem}", stacklevel=1)
    ax.set(xlim=ax.get_xlim(), ylim=ax.get_ylim())
    draw_orbits(ax, runs, _CLICKED)
    notes.orbits += [(ax, run) for run in runs]
