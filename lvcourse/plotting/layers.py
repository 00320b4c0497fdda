"""Lines that are worked out as they are drawn, so that they suit whatever limits the axes get."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from contourpy import contour_generator
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from lvcourse.models import Model
from lvcourse.models.validation import Array

_GAP = np.full((1, 2), np.nan)
_PLAIN = {
    "color",
    "label",
    "linestyle",
    "linewidth",
    "marker",
    "markerfacecolor",
    "markersize",
    "zorder",
}
# A nullcline's grid begins this share inside the axes, since the rates are divided by the states.
_ABOVE_ZERO = 1e-9


class Layer(Line2D):
    """A line whose points, an (n, 2) array, come from ``points(ax)``."""

    def __init__(self, ax: Axes, points: Callable[[Axes], Array], **style: Any) -> None:
        if hasattr(ax, "add_copy"):
            ax.add_copy(self, _GAP[:0], style)
        else:
            super().__init__([], [], **style)
            ax.add_line(self)
        self._points = points

    def draw(self, renderer: Any) -> None:
        ax: Any = self.axes
        with np.errstate(all="ignore"):
            points = self._points(ax)
        if hasattr(ax, "set_points"):
            ax.set_points(self, points)
        else:
            self.set_data(points.T)
        super().draw(renderer)


def add_line(ax: Axes, x: Any, y: Any, **style: Any) -> None:
    """Do ``ax.plot(x, y, **style)``, three times as fast in an explorer if nothing is unusual."""
    plain = _PLAIN.issuperset(style) and all(
        isinstance(v, str | float | int | None) for v in style.values()
    )
    numbers = x.dtype == y.dtype == float and not (ax.xaxis.have_units() or ax.yaxis.have_units())
    if hasattr(ax, "add_copy") and plain and numbers and style.get("color"):
        ax.add_copy(Line2D.__new__(Line2D), np.column_stack([x, y]), style)
    else:
        ax.plot(x, y, **style)


def visible_grid(ax: Axes, across: Array, up: Array, model: Model) -> Array:
    """Return the points at these fractions of the visible range of the model's states."""
    spans = []
    for axis, fractions in ((ax.xaxis, across), (ax.yaxis, up)):
        scale, ends = axis.get_transform(), np.array(axis.get_view_interval())
        is_time = len(model.names) == 1 and axis is ax.xaxis
        if axis.get_scale() == "linear" and not (is_time or model.traits.signed):
            ends = np.maximum(ends, 0)
        low, high = scale.transform(ends)
        spans.append(scale.inverted().transform(low + (high - low) * fractions))
    grid = np.empty((len(up), len(across), 2))
    grid[..., 0], grid[..., 1] = spans[0], spans[1][:, None]
    return grid


def arrows(ax: Axes, places: Array, directions: Array, shaft: float, head: float) -> Array:
    """Return arrows as one line with gaps. Lengths are in points, and so the same everywhere."""
    centres = ax.transData.transform(places)
    heading = np.empty_like(directions)
    for k, axis in enumerate((ax.xaxis, ax.yaxis)):
        low, high = axis.get_transform().transform(axis.get_view_interval())
        stretch = places[:, k] * np.log(10) if axis.get_scale() == "log" else 1
        heading[:, k] = directions[:, k] / stretch * ax.bbox.size[k] / (high - low)
    along = heading / np.hypot(*heading.T)[:, None] * ax.figure.dpi / 72
    sideways = along[:, ::-1] * [0.5, -0.5]
    tips, gap = centres + along * shaft / 2, np.full_like(centres, np.nan)
    strokes = [tips - head * (along + sideways), tips, tips - head * (along - sideways), gap]
    if shaft:
        strokes += [centres - along * shaft / 2, tips, gap]
    return ax.transData.inverted().transform(np.hstack(strokes).reshape(-1, 2))


def field(model: Model) -> Callable[[Axes], Array]:
    def points(ax: Axes) -> Array:
        counts = np.maximum(np.array(ax.bbox.size) / ax.figure.dpi / 0.27, 4).astype(int)
        across, up = ((np.arange(count) + 0.5) / count for count in counts)
        places = visible_grid(ax, across, up, model).reshape(-1, 2)
        if len(model.names) == 2:
            return arrows(ax, places, model.rates(0.0, places), shaft=10, head=3)
        slopes = model.rates(places[:, 0], places[:, 1:])  # type: ignore[arg-type]
        return arrows(ax, places, np.c_[np.ones(len(places)), slopes], shaft=10, head=3)

    return points


def nullcline(model: Model, species: int) -> Callable[[Axes], Array]:
    def points(ax: Axes) -> Array:
        plain = model.traits.linear and model.traits.proportional
        straight = plain and ax.get_xscale() == ax.get_yscale() == "linear"
        fractions = np.linspace(_ABOVE_ZERO, 1, 2 if straight else 70)
        grid = visible_grid(ax, fractions, fractions, model)
        rates = model.rates(0.0, grid.reshape(-1, 2))[:, species].reshape(grid.shape[:2])
        pieces: list[Any] = []
        for k, edge in enumerate((grid[:, 0].copy(), grid[0].copy())):
            edge[:, k] = 0
            if k == species if straight else _rests_along(model, species, edge):
                # This axis is part of the nullcline. Dividing it out leaves what crosses it.
                rates = rates / grid[..., k]
                pieces.append(edge[[0, -1]])
        if straight:
            pieces.append(_crossings(grid, rates))
        else:
            pieces += contour_generator(grid[..., 0], grid[..., 1], rates).lines(0)
        return np.vstack([_GAP, *(part for piece in pieces for part in (piece, _GAP))])

    return points


def _rests_along(model: Model, species: int, states: Array) -> bool:
    try:
        return not model.rates(0.0, states)[:, species].any()
    except (ArithmeticError, ValueError):  # Such as the logarithm of a population of 0.
        return False


def _crossings(corners: Array, values: Array) -> Array:
    """Return where a linear function, known at a rectangle's corners, is zero on its edges."""
    ring = [(corners[k], values[k]) for k in ((0, 0), (0, 1), (1, 1), (1, 0), (0, 0))]
    edges = [(*one, *other) for one, other in pairwise(ring) if (one[1] > 0) != (other[1] > 0)]
    return np.reshape([p + (q - p) * u / (u - v) for p, u, q, v in edges], (-1, 2))


def headings(paths: Sequence[Array]) -> Callable[[Axes], Array]:
    """Put an arrowhead on each path, a little way from its start."""

    def points(ax: Axes) -> Array:
        places, directions = [_GAP[0]], [_GAP[0]]
        for path in paths:
            steps = np.hypot(*np.diff(ax.transData.transform(path), axis=0).T)
            travelled = np.cumsum(np.where(np.isfinite(steps), steps, 0))
            if len(travelled) and travelled[-1] > 0.2 * ax.figure.dpi:
                wanted = min(0.45 * ax.figure.dpi, travelled[-1] / 2)
                k = travelled.searchsorted(wanted)
                directions.append(path[k + 1] - path[k])
                places.append(path[k + 1] - directions[-1] * (travelled[k] - wanted) / steps[k])
        return arrows(ax, np.array(places), np.array(directions), shaft=0, head=6)

    return points
