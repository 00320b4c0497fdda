"""Box-and-arrow diagrams."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from lvcourse.plotting.style import COLOURS, INK, axes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Flow = tuple[str | None, str | None, str]
Point = complex  # In inches. Rows run downwards.

_WIDTH, _HEIGHT, _GAP, _STUB = 1.1, 0.6, 1.3, 0.6


def boxes(
    flows: Sequence[Flow], influences: Sequence[tuple[str, str]] = (), ax: Axes | None = None
) -> Axes:
    """Draw a model as boxes, which hold amounts, and arrows, which carry flows.

    Boxes that are joined by flows share a row, in the order in which you name them.

    Parameters
    ----------
    flows
        Each is ``(from, to, label)``. None stands for the world outside the model.
        Mathematics goes between dollars.
    influences
        Each is ``(box, label)``: a dashed arrow from a box to a flow that depends on it.

    Examples
    --------
    >>> ax = boxes([(None, "hares", "births"), ("hares", None, "deaths")])
    """
    from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

    flows = list(flows)
    if not flows or any(len(flow) != 3 or not (flow[0] or flow[1]) for flow in flows):
        raise ValueError('Give each flow as (from, to, label), such as (None, "hares", "births").')
    rows = _rows(flows)
    # A row with more than one way in or out needs room above and below it.
    rise = 2.6 if len(flows) > sum(len(row) + 1 for row in rows) else 1.5
    centres = {
        name: complex((column - (len(row) - 1) / 2) * (_WIDTH + _GAP), -rise * number)
        for number, row in enumerate(rows)
        for column, name in enumerate(row)
    }
    routes = _routes(flows, rows, centres)
    points = [c + sign * complex(_WIDTH, _HEIGHT) / 2 for c in centres.values() for sign in (-1, 1)]
    for start, end, _, middle, side in routes:
        points += [start, end, middle + side * (1.2 if side.real else 0.45)]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    width, height = max(xs) - min(xs) + 0.3, max(ys) - min(ys) + 0.2
    scale = min(1, 6.8 / width)
    ax = axes(ax, (width * scale, height * scale))
    ax.set(xlim=(min(xs) - 0.15, max(xs) + 0.15), ylim=(min(ys) - 0.1, max(ys) + 0.1), aspect=1)
    ax.set_axis_off()

    def arrow(start: Point, end: Point, bend: float = 0, **look: Any) -> None:
        look |= {"arrowstyle": "-|>", "connectionstyle": f"arc3,rad={bend}", "mutation_scale": 15}
        ax.add_patch(FancyArrowPatch((start.real, start.imag), (end.real, end.imag), **look))

    def write(at: Point, words: str, ha: str = "center", va: str = "center") -> None:
        ax.text(at.real, at.imag, words, ha=ha, va=va, size=12 * scale**0.7, color=INK)

    for number, (name, centre) in enumerate(centres.items()):
        corner, colour = centre - complex(_WIDTH, _HEIGHT) / 2, COLOURS[number % len(COLOURS)]
        look: dict[str, Any] = {"facecolor": f"{colour}22", "edgecolor": colour, "linewidth": 2}
        ax.add_patch(
            FancyBboxPatch((corner.real, corner.imag), _WIDTH, _HEIGHT, "round,pad=0.02", **look)
        )
        write(centre, name)
    middles = {}
    for (*_, label), (start, end, bend, middle, side) in zip(flows, routes, strict=True):
        arrow(start, end, bend, color=INK, linewidth=1.8)
        ha = "left" if side == 1 else "right" if side == -1 else "center"
        va = "bottom" if side == 1j else "top" if side == -1j else "center"
        write(middle + 0.08 * side, label, ha, va)
        middles[label] = middle
    for name, label in influences:
        if name not in centres or label not in middles:
            raise ValueError(
                f"An influence goes from a box ({', '.join(centres)}) to the label of a flow "
                f"({', '.join(middles)}), but one is {(name, label)}."
            )
        centre, end = centres[name], middles[label]
        is_level = abs((end - centre).imag) < 0.01
        start = centre + (0.5j if end.imag > centre.imag + 0.01 else -0.5j) * _HEIGHT
        start += 0.25 * _WIDTH * (1 if end.real > centre.real else -1)
        bend = 0.5 * is_level * (1 if end.real > centre.real else -1)
        arrow(
            start,
            end,
            bend,
            color="#666666",
            linestyle="--",
            linewidth=1.1,
            shrinkB=4,
            clip_on=False,
        )
    return ax


def _rows(flows: list[Flow]) -> list[list[str]]:
    names = list(dict.fromkeys(name for flow in flows for name in flow[:2] if name))
    row_of = {name: name for name in names}
    for source, target, _ in flows:
        if source and target:
            kept, joined = sorted([row_of[source], row_of[target]], key=names.index)
            row_of = {name: kept if row == joined else row for name, row in row_of.items()}
    return [[n for n in names if row_of[n] == row] for row in dict.fromkeys(row_of.values())]


def _routes(
    flows: list[Flow], rows: list[list[str]], centres: dict[str, Point]
) -> list[tuple[Point, Point, float, Point, Point]]:
    """Return each arrow's start, end, bend and middle, and the side on which its label stands."""
    firsts, lasts = ([row[end] for row in rows] for end in (0, -1))
    used: Counter[object] = Counter()
    routes = []
    for source, target, _ in flows:
        count = used[source, target]
        used[source, target] += 1
        # Influences run between the rows, so the last row's labels stand below it.
        bend, side = 0.0, -1j if len(rows) > 1 and (source or target) in rows[-1] else 1j
        if source and target:
            start, end = centres[source], centres[target]
            if abs(end - start - _WIDTH - _GAP) < 0.01 and not count:
                start, end = start + _WIDTH / 2, end - _WIDTH / 2
            else:  # Backwards or to itself over the top, and forwards underneath.
                side, spread = -1j if end.real > start.real else 1j, 0.25 * (source == target)
                start, end = (
                    start + side * _HEIGHT / 2 + 2 * spread,
                    end + side * _HEIGHT / 2 + spread / 2,
                )
                bend = (0.9 + count + 0.1 * abs(end - start)) / abs(end - start)
        else:
            name, outwards = str(source or target), 1 if source else -1
            is_at_end = name in (lasts if source else firsts)
            if is_at_end and not count:
                start = centres[name] + outwards * _WIDTH / 2
                end = start + outwards * _GAP
            else:
                side = -1 if count > is_at_end else 1
                start = centres[name] - outwards * 0.5j * _HEIGHT + 0.1 * side
                end = start - outwards * 1j * _STUB
            start, end = (start, end)[::outwards]
        routes.append((start, end, bend, (start + end) / 2 - 0.5j * bend * (end - start), side))
    return routes
