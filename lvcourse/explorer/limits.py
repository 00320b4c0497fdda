"""Automatic limits that hold still while the data move."""

import math
from typing import Any

from matplotlib.axes import Axes


def hold_limits(ax: Axes, axes: list[Axes], held: dict) -> None:
    """Replace automatic limits by those in `held`, which move only when they must."""
    for k, name, axis in ((0, "x", ax.xaxis), (1, "y", ax.yaxis)):
        if not (getattr(ax, f"get_autoscale{name}_on")() and ax.has_data()) or axis.units:
            continue
        twins = getattr(ax, f"get_shared_{name}_axes")().get_siblings(ax)
        first = next(number for number, other in enumerate(axes) if other in twins)
        scale, key = axis.get_transform(), (first, name, axis.get_scale())
        lows, highs = zip(*(twin.dataLim.get_points()[:, k] for twin in twins), strict=True)
        data = scale.transform([min(lows), max(highs)]).tolist()
        # Asking Matplotlib for the limits that it wants is slow, and seldom changes anything.
        if key not in held or not _suits(held[key], *data):
            wanted = sorted(scale.transform(axis.get_view_interval()).tolist())
            if wanted == data:  # An image or a mesh fills its axes, and has no margin to keep.
                continue
            held[key] = steady_range(held.get(key, wanted), wanted, data)
        limits = scale.inverted().transform(held[key])
        for twin in twins:
            view, twin._stale_viewlims[name] = twin._viewLim.get_points()[:, k], False
            setattr(twin._viewLim, f"interval{name}", limits[:: 1 if view[0] < view[1] else -1])


def _suits(limits: tuple[float, float], low: float, high: float) -> bool:
    fits = limits[0] <= low - 0.01 * (high - low) and high + 0.01 * (high - low) <= limits[1]
    return fits and 8 * (high - low) > limits[1] - limits[0]


def steady_range(held: Any, wanted: Any, data: Any) -> tuple[float, float]:
    """Keep the limits while the data fit and are not dwarfed; else move them with room to spare.

    New limits are round numbers, so that neighbouring positions of a slider share them.
    """
    span = wanted[1] - wanted[0]
    step = 2.0 ** math.floor(math.log2(span / 2))
    high = step * math.ceil((wanted[1] + 0.1 * span) / step)
    low = step * math.floor((wanted[0] - 0.1 * span) / step)
    if low < 0 <= data[0]:
        # The data stop at zero, so room below it would be wasted.
        low = -0.04 * high
    if span < (held[1] - held[0]) / 8:
        return low, high
    fits_below = held[0] <= max(wanted[0], data[0] - 0.01 * span)
    fits_above = held[1] >= min(wanted[1], data[1] + 0.01 * span)
    return held[0] if fits_below else low, held[1] if fits_above else high
