"""What an explorer needs to know about a plot: where the planes are, and what moves with time."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator, Sequence
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from lvcourse.models import Model
from lvcourse.models.validation import Array
from lvcourse.solving import Pulse, Run

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_DOTS = 24


@dataclass
class Notes:
    """The plots write here as they draw: each plane's model, and the runs on each set of axes."""

    planes: dict[Axes, Model] = field(default_factory=dict)
    orbits: list[tuple[Axes, Run]] = field(default_factory=list)
    series: list[tuple[Axes, Run]] = field(default_factory=list)
    pulses: Sequence[Pulse] = ()

    def describe(self, ax: Axes) -> dict[str, Any]:
        """Return a `Panel` of explorer/browser/frame.js, but for the names on its axes."""
        about: dict[str, Any] = {"box": np.round(ax.bbox.extents, 1).tolist()}
        for name, axis in (("x", ax.xaxis), ("y", ax.yaxis)):
            scale, kind = axis.get_transform(), axis.get_scale()
            values: Any = axis.get_view_interval()
            if kind not in ("linear", "log"):
                low, high = scale.transform(values)
                values = scale.inverted().transform(np.linspace(low, high, 65))
            about[name] = {
                "label": axis.get_label_text().replace(r"\$", "$"),
                "log": kind == "log",
                "values": [float(f"{value:.10g}") for value in values],
            }
        if ax in self.planes:
            about["plane"] = {"signed": self.planes[ax].traits.signed}
        if times := [run.t for where, run in self.series if where is ax]:
            about["time"] = [float(min(t[0] for t in times)), float(max(t[-1] for t in times))]
        return about

    def tracks(self, axes: list[Axes]) -> Iterator[tuple[int, list[float], Array]]:
        """Yield each orbit's axes, its span of time, and its pixels at evenly spaced times."""
        for number, ax in enumerate(axes):
            paths = [
                (run.t, path)
                for where, run in self.orbits
                if where is ax
                for path in run.x.reshape(-1, len(run.t), 2)
            ]
            for t, path in (paths + list(self._drawn_by_hand(ax)))[-_MOST_DOTS:]:
                even = np.linspace(t[0], t[-1], 1001)
                x, y = np.nan_to_num(ax.transData.transform(path)).clip(-1e4, 1e4).T
                dots = np.column_stack([np.interp(even, t, x), np.interp(even, t, y)])
                # A chord over k steps misses the curve by an eighth of k² times its bend.
                bend = abs(np.diff(dots, 2, axis=0)).max(initial=0)
                stride = next((k for k in (20, 10, 8, 5, 4, 2) if k * k * bend < 12), 1)
                yield number, [float(t[0]), float(t[-1])], dots[::stride]

    def _drawn_by_hand(self, ax: Axes) -> Iterator[tuple[Array, Array]]:
        """Find lines such as ``ax.plot(run["prey"], run["predator"])``."""
        for where, run in self.series:
            if where is ax or run.x.ndim != 2 or any(run is known for _, known in self.orbits):
                continue
            for line in ax.lines:
                path = np.asarray(line.get_xydata())
                if len(path) == len(run.t) and all(
                    (run.x == column[:, None]).all(axis=0).any() for column in path.T
                ):
                    yield run.t, path


_notes: ContextVar[Notes | None] = ContextVar("notes", default=None)


def notes() -> Notes:
    """Return the notes of the frame being drawn. Outside an explorer nobody keeps them."""
    return _notes.get() or Notes()


@contextlib.contextmanager
def listening() -> Iterator[Notes]:
    token = _notes.set(kept := Notes())
    try:
        yield kept
    finally:
        _notes.reset(token)
