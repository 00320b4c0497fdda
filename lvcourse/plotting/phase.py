"""Pictures of the state space."""

from __future__ import annotations

import contextlib
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from lvcourse.analysis import Equilibrium, equilibria, separatrix
from lvcourse.analysis.competitors import require_planar
from lvcourse.analysis.stability import require_steady
from lvcourse.models import Model
from lvcourse.models.model import require_model
from lvcourse.models.units import compound
from lvcourse.models.validation import Array
from lvcourse.plotting.fates import fates
from lvcourse.plotting.live import notes
from lvcourse.plotting.markers import mark_kinds
from lvcourse.plotting.series import joined
from lvcourse.plotting.style import (
    COLOURS,
    FAINT,
    INK,
    axes,
    include,
    label,
    legend,
    set_limits,
    species_style,
)
from lvcourse.solving import Run, simulate

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Limits = tuple[float, float] | None
PLANE = (6.0, 4.8)
_MOST_IN_VIEW = 5
# Even after many turns, an orbit's error stays far below a pixel.
_TOLERANCE = 1e-9
# A grid begins this share above 0, where a student's rates may have no value.
_ABOVE_ZERO = 1e-6


def phase_line(model: Model, ax: Axes | None = None, *, xlim: Limits = None) -> Axes:
    """Draw one species' rate of change against its size, with equilibria and arrows of flow.

    Examples
    --------
    >>> import lvcourse as lv
    >>> lv.phase_line(lv.Logistic(growth=0.65, capacity=5.4, unit="dozens")).get_xlabel()
    'population (dozens)'
    """
    from lvcourse.plotting import layers

    require_steady(model)
    if len(model.names) != 1:
        raise ValueError(
            f"A phase line is for 1 species, but this model has {len(model.names)}. "
            "For 2, use lv.phase_plane."
        )
    points = equilibria(model)
    low, high = xlim or _corners(model, points)[:, 0] / 1.1
    if not (xlim or any(point.state.any() for point in points)):
        high = max(high, 1.2 * _last_jump_through_zero(model))
    sizes = np.linspace(low if model.traits.signed else max(low, 0), high, 300)
    rates = model.rates(0.0, sizes[:, None])[:, 0]
    ax = axes(ax)
    ax.plot([low, high], [0, 0], color=FAINT, linewidth=1)
    layers.add_line(ax, sizes, rates, **species_style(0))
    resting = [point.state[0] for point in points]
    ends = np.unique(np.clip([low, *resting, high], sizes[0], high))
    middles = ((ends[:-1] + ends[1:]) / 2)[np.diff(ends) > 0.05 * (high - low), None]
    places, flow = middles * [1, 0], model.rates(0.0, middles) * [1, 0]
    layers.Layer(ax, lambda ax: layers.arrows(ax, places, flow, shaft=12, head=5), color=INK)
    _mark(ax, model, points)
    per_time = compound(model.unit, model.time_unit, 1, -1) if model.unit else ""
    ax.set_xlabel(label(model.names[0], model.unit))
    ax.set_ylabel(label("rate of change", per_time))
    set_limits(ax, xlim, None)
    if points:
        legend(ax)
    return ax


def _last_jump_through_zero(model: Model) -> float:
    """A rule with `if` can turn the flow round at a size that is no equilibrium."""
    sizes, signs = np.geomspace(1e-3, 1e9, 241), []
    with contextlib.suppress(ArithmeticError, ValueError), np.errstate(all="ignore"):
        for size in sizes:
            signs.append(np.sign(model.rates(0.0, [size])[0]))
    return float(sizes[1 + np.flatnonzero(abs(np.diff(signs)) == 2)].max(initial=0))


def direction_field(
    model: Model, ax: Axes | None = None, *, xlim: Limits = None, ylim: Limits = None
) -> Axes:
    """Draw arrows that show which way the state moves; their length means nothing.

    For two species the axes are the populations. For one they are time and population.
    The arrows fill the axes, whatever limits you set afterwards.
    """
    from lvcourse.plotting import layers

    require_model(model)
    if len(model.names) == 1:
        model.rates(0.0, [1.0])  # A delayed model refuses now, and not while it is being drawn.
        ax, plain = axes(ax), model.without_delays_or_seasons()
        points = [] if ylim is not None or plain.traits.depends_on_time else equilibria(plain)
        if not ax.has_data():
            include(ax, *np.c_[[0, _settling_time(points) / 2], _corners(model, points)])
        ax.set_xlabel(label("time", model.time_unit))
        ax.set_ylabel(label(model.names[0], model.unit))
        set_limits(ax, xlim, ylim)
    else:
        require_planar(model, "A direction field")
        ax = _plane(model, ax, xlim, ylim)
    layers.Layer(ax, layers.field(model), color=FAINT, linewidth=0.7, zorder=1)
    return ax


def nullclines(
    model: Model, ax: Axes | None = None, *, xlim: Limits = None, ylim: Limits = None
) -> Axes:
    """Draw, for each of two species, the curves on which it neither grows nor declines."""
    from lvcourse.plotting import layers

    require_planar(model, "A plot of nullclines")
    ax = _plane(model, ax, xlim, ylim)
    for i, name in enumerate(model.names):
        curve, text = layers.nullcline(model, i), label(f"{name} nullcline")
        layers.Layer(ax, curve, label=text, linewidth=1.5, zorder=1.5, **species_style(i))
    legend(ax)
    return ax


def phase_plane(
    model: Model,
    starts: ArrayLike | None = None,
    until: float | None = None,
    *,
    runs: Run | Sequence[Run] = (),
    ax: Axes | None = None,
    xlim: Limits = None,
    ylim: Limits = None,
    field: bool = True,
) -> Axes:
    """Draw orbits over the direction field, the nullclines and the equilibria of two species.

    With seasons there are only orbits, and with delays only orbits and equilibria, because the
    present state does not fix the direction.

    Parameters
    ----------
    starts : list of states
        An orbit is drawn from each.
    until : float, optional
        How long to follow them. By default, until they settle or have swung round.
    runs : Run or list of Run
        Orbits that you have simulated already, with pulses for instance.
    field : bool
        Whether to draw the direction field.

    Examples
    --------
    >>> import lvcourse as lv
    >>> hares = lv.PredatorPrey(
    ...     prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8
    ... )
    >>> lv.phase_plane(hares, starts=[[50, 25]]).get_legend_handles_labels()[1]
    ['prey nullcline', 'predator nullcline', 'saddle', 'centre']
    """
    require_model(model)
    if len(model.names) != 2:
        raise ValueError(
            f"A phase plane is for 2 species, but this model has {len(model.names)}. "
            "For 1, use lv.phase_line; for more, plot two columns of run.x."
        )
    points = [] if model.traits.depends_on_time else equilibria(model)
    shown = [runs] if isinstance(runs, Run) else list(runs)
    shown = [_in_order_of(model, run) for run in shown]
    if starts is not None and np.size(starts):
        span = time_to_settle(model, points) if until is None else until
        # The eigenvalues set the pace of a built-in model, but say little of an epidemic's.
        if until is None and not model.traits.smooth:
            shown.append(_whole_orbits(model, starts, span))
        else:
            shown.append(simulate(model, starts, span, tolerance=_TOLERANCE))
    return draw_plane(model, points, shown, _new_plane(model, ax, xlim, ylim), field)


def _in_order_of(model: Model, run: Run) -> Run:
    if list(run.model.names) != list(model.names)[::-1]:
        return run
    return Run(run.t, run.x[..., ::-1], run.extinctions, model)


def _whole_orbits(model: Model, starts: ArrayLike, until: float) -> Run:
    """Go on beyond `until` if an orbit is under way, and will come to rest or swing round."""
    first = run = simulate(model, starts, until, tolerance=_TOLERANCE)
    with contextlib.suppress(ValueError):
        for _ in range(6):
            x = run.x.reshape(-1, len(run.t), 2)
            moving = np.ptp(x[:, -len(run.t) // 4 :], axis=1) > 0.02 * np.ptp(
                x, axis=1
            ) + 1e-6 * abs(x).max(axis=1)
            turns = (abs(np.diff(np.sign(np.diff(x, axis=1)), axis=1)) == 2).sum(axis=1)
            if not (moving & (turns < 2)).any():
                return run
            run = simulate(model, starts, 2 * run.t[-1], tolerance=_TOLERANCE)
    return first


def draw_plane(
    model: Model, points: list[Equilibrium], runs: list[Run], ax: Axes, field: bool = True
) -> Axes:
    _new_plane(model, ax, None, None)
    draw_orbits(ax, runs, INK)
    notes().orbits.extend((ax, run) for run in runs)
    include(ax, (0, 0), *([] if runs else _corners(model, points)))
    if not (model.traits.depends_on_time or model.traits.has_memory):
        if field:
            direction_field(model, ax)
        nullclines(model, ax)
    _mark(ax, model, points)
    if points:
        legend(ax)
    return ax


def draw_orbits(ax: Axes, runs: list[Run], colour: str) -> None:
    from lvcourse.plotting import layers

    paths = [path for run in runs for path in run.x.reshape(-1, len(run.t), 2)]
    for run in runs:
        layers.add_line(ax, *joined(run.x[..., 0], run.x[..., 1]), color=colour, linewidth=1.3)
    if paths:
        firsts = np.transpose([path[0] for path in paths])
        layers.add_line(ax, *firsts, linestyle="none", marker="o", markersize=3.5, color=colour)
        layers.Layer(ax, layers.headings(paths), color=colour, linewidth=1.3)


def time_to_settle(model: Model, points: list[Equilibrium] | None = None) -> float:
    if points is None:
        points = [] if model.traits.depends_on_time else equilibria(model)
    return _settling_time(points) if points else 30 * max(model.traits.periods, default=1)


def basins(
    model: Model, ax: Axes | None = None, *, xlim: Limits = None, ylim: Limits = None
) -> Axes:
    """Shade each start by the stable equilibrium that it ends at, and draw the separatrix.

    A grid of 60 by 60 starts is simulated. Those that reach no stable equilibrium stay white.
    If the rates switch with `if`, or some runs fail, the grid is that fine only where the outcome
    changes, so a small island of another outcome can be missed.
    """
    from matplotlib.patches import Rectangle

    require_planar(model, "A plot of basins")
    points = equilibria(model)
    stable = [point for point in points if point.stable]
    if not stable:
        raise ValueError("This model has no stable equilibrium, so there are no basins to shade.")
    corners, signed = _corners(model, points), model.traits.signed
    xlim, ylim = xlim or tuple(corners[:, 0]), ylim or tuple(corners[:, 1])
    ax = _new_plane(model, ax, xlim, ylim)
    lines = [
        np.linspace(low if signed else max(low, _ABOVE_ZERO * high), high, 60)
        for low, high in (xlim, ylim)
    ]
    goals = np.array([point.state for point in stable])
    reached = fates(model, lines, goals, 0.02 * corners[1], 2 * _settling_time(stable))
    for k, point in enumerate(stable):
        if signed and not (reached == k).any():
            continue
        survivors = np.flatnonzero(point.state)
        alone = len(survivors) == 1 and len(stable) <= 2 and not signed
        colour = COLOURS[survivors[0] if alone else (2 + k) % len(COLOURS)]
        ax.contourf(*lines, reached == k, [0.5, 1.5], colors=[colour], alpha=0.22, zorder=0)
        text = label(f"{model.names[survivors[0]]} wins") if alone else f"to the {point:.3g}"
        ax.add_artist(Rectangle((0, 0), 0, 0, color=colour, alpha=0.3, linewidth=0, label=text))
    if not signed and sum(point.kind == "saddle" and point.state.all() for point in points) == 1:
        ax.plot(*separatrix(model).T, color=INK, linewidth=2, label="separatrix")
    _mark(ax, model, points)
    if not signed:
        # A little room outside the quadrant keeps the markers on the axes whole.
        set_limits(ax, *((low - 0.025 * (high - low), high) for low, high in (xlim, ylim)))
    legend(ax)
    return ax


def _new_plane(model: Model, ax: Axes | None, xlim: Limits, ylim: Limits) -> Axes:
    ax = axes(ax, PLANE)
    notes().planes[ax] = model
    ax.set_xlabel(label(model.names[0], model.unit))
    ax.set_ylabel(label(model.names[1], model.unit))
    set_limits(ax, xlim, ylim)
    return ax


def _plane(model: Model, ax: Axes | None, xlim: Limits, ylim: Limits) -> Axes:
    """Return labelled axes that, if nothing is on them yet, take in all the equilibria."""
    ax = _new_plane(model, ax, xlim, ylim)
    if not np.isfinite(ax.dataLim.get_points()).all() and not (xlim and ylim):
        include(ax, *_corners(model, equilibria(model)))
    return ax


def foremost(model: Model, points: list[Equilibrium]) -> list[Equilibrium]:
    """Signed states, such as an angle, can rest at endless places. Keep those nearest to 0."""
    if not model.traits.signed or len(points) <= 2 * _MOST_IN_VIEW:
        return points
    return sorted(points, key=lambda point: abs(point.state).sum())[:_MOST_IN_VIEW]


def _mark(ax: Axes, model: Model, points: list[Equilibrium]) -> None:
    """Mark every equilibrium, but widen the limits only for the foremost."""
    places = {point: np.append(point.state, 0)[:2] for point in points}
    ax.update_datalim([places[point] for point in foremost(model, points)])
    wanted = ax.dataLim.frozen()
    mark_kinds(ax, [point.kind for point in points], list(places.values()))
    ax.dataLim.set(wanted)


def _corners(model: Model, points: list[Equilibrium]) -> Array:
    """Return the least and the greatest state of a view with room round the equilibria."""
    reach = [
        abs(point.state) * (2 if point.eigenvalues.imag.any() else 1.3)
        for point in foremost(model, points)
    ]
    reach.append(0.9 * np.broadcast_to(model.parameters.get("capacity", 0), len(model.names)))
    largest = np.max(np.nan_to_num(reach, posinf=0), axis=0)
    high = np.where(largest > 0, largest, largest.max() or 1)
    return np.array([-high if model.traits.signed else 0 * high, high])


def _settling_time(points: list[Equilibrium]) -> float:
    """Return long enough for an orbit to reach an equilibrium, or to circle it a few times."""
    chosen = [point for point in points if point.stable] or points
    leading = [point.eigenvalues[0] for point in chosen if abs(point.eigenvalues[0]) > 0]
    paces = [
        max(-value.real, abs(value) / 10) if value.real < 0 else abs(value) / 3 for value in leading
    ]
    return float(12 / min(paces, default=0.3))
