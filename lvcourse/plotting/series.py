"""Populations against time."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any
from weakref import WeakKeyDictionary

import numpy as np

from lvcourse.drawable import plot_of
from lvcourse.models.labels import on_clock, warn
from lvcourse.models.validation import is_dated
from lvcourse.plotting.live import notes
from lvcourse.plotting.style import MARKERS, axes, include, label, legend, species_style
from lvcourse.solving import Run

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes

MOST_IN_LEGEND = 10

# Of each line that is drawn here: its species, the place of its look, and whether it is dated.
_SPECIES: WeakKeyDictionary[object, tuple[str, int, bool]] = WeakKeyDictionary()


def time_series(
    source: Run | pd.DataFrame, ax: Axes | None = None, *, log: bool = False, **style: Any
) -> Axes:
    """Draw a run as lines, or a table of counts as points, against time.

    Parameters
    ----------
    source : Run or DataFrame
    log : bool
        Use a logarithmic population axis.
    **style
        Passed to Matplotlib's ``plot``: ``color="grey"``, ``label="unsprayed"`` and so on.

    Examples
    --------
    >>> import lvcourse as lv
    >>> lv.time_series(lv.dataset("yeast")).get_xlabel()
    'time (hours)'
    """
    from matplotlib.cbook import normalize_kwargs
    from matplotlib.lines import Line2D

    from lvcourse.plotting.layers import add_line

    if isinstance(source, Run):
        t, x, names = source.t, source.x, source.model.names
        about = {"unit": source.model.unit, "time_unit": source.model.time_unit}
    elif hasattr(source, "attrs"):
        table = source.to_frame() if source.ndim == 1 else source
        t, x, about = table.index.to_numpy(), table.to_numpy(float), source.attrs
        names = [str(name) for name in table.columns]
        if t.dtype.kind == "m":
            t, about = on_clock("time", t), about | {"time_unit": "days"}
    else:
        raise TypeError("time_series draws the result of lv.simulate, or a table of counts.")
    signed = isinstance(source, Run) and source.model.traits.signed
    if log and signed and x.min() < 0:
        raise ValueError("A log axis cannot show this run's negative values. Leave out log=True.")
    ax, style = axes(ax), normalize_kwargs(style, Line2D)
    if isinstance(source, Run):
        notes().series.append((ax, source))
    given = style.pop("label", None)
    taken = ax.get_legend_handles_labels()[1]
    places = _places(ax, names, is_dated(t[:1]))
    for i, (name, k) in enumerate(zip(names, places, strict=True)):
        look = species_style(k)
        if not isinstance(source, Run):
            look |= {"marker": MARKERS[k % len(MARKERS)], "markersize": 5, "linestyle": "none"}
        text = label(name)
        if given is not None:
            text = f"{text}, {given}" if len(names) > 1 and given[:1] not in "_" else given
        if text not in taken and (given or len(names) > 1) and len(names) <= MOST_IN_LEGEND:
            look["label"] = text
        add_line(ax, *joined(np.broadcast_to(t, x.shape[:-1]), x[..., i]), **look | style)
        _SPECIES[ax.lines[-1]] = name, k, is_dated(t[:1])
    if not isinstance(source, Run) and ax.get_xscale() == "linear":
        # Without this, a record of whole years gets a tick at 1902.5.
        ax.locator_params(axis="x", steps=[1, 2, 5, 10])
    if log:
        ax.set_yscale("log", nonpositive="mask")
    else:
        include(ax, (t[0], 0))
    ax.set_xlabel(label("time", about.get("time_unit")))
    together = "state" if signed else "population"
    ax.set_ylabel(label(names[0] if len(names) == 1 else together, about.get("unit")))
    if ax.get_legend_handles_labels()[1]:
        legend(ax)
    return ax


def _places(ax: Axes, names: Sequence[str], dated: bool) -> list[int]:
    """A species keeps the look that it has on these axes, whatever its place in a later table."""
    earlier = [_SPECIES[line] for line in ax.lines if line in _SPECIES]
    if any(was_dated != dated for *_, was_dated in earlier):
        problem = (
            "These axes would mix dates with plain times, which count as days since 1970. For "
            "one clock, write counts.index = (counts.index - first_date) / pd.Timedelta(days=1)."
        )
        if dated:
            raise ValueError(problem)
        warn(problem)
    known = {name: k for name, k, _ in earlier}
    places = [known.get(name, i) for i, name in enumerate(names)]
    return places if len(set(places)) == len(places) else list(range(len(names)))


def joined(*coordinates: Any) -> list[Any]:
    """Join rows into one line with gaps, which draws far faster than a line for each."""
    return [
        np.c_[rows, np.full(len(rows), np.nan)].ravel() if rows.ndim > 1 else rows
        for rows in coordinates
    ]


plot_of.register(Run, time_series)
