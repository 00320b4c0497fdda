"""One figure that is drawn on again and again, and the frames that it gives."""

import contextlib
import io
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import matplotlib.pyplot as plt
from matplotlib._pylab_helpers import Gcf
from matplotlib.backend_bases import FigureManagerBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine, PlaceHolderLayoutEngine

from lvcourse.explorer.limits import hold_limits
from lvcourse.explorer.panel import Panel, reach
from lvcourse.explorer.recorder import DPI, Recorder, steps
from lvcourse.explorer.snapshot import Snapshot
from lvcourse.plotting import live
from lvcourse.plotting.clicks import add_orbits


class Canvas:
    """Turns calls of a drawing function into frames."""

    def __init__(self, panels: int, narrow: bool) -> None:
        self._size = (9 if panels > 1 else 4.2 if narrow else 6.8, 3.8)
        self._recorder = Recorder()
        self.figure: Any = None  # That of the last frame.
        self._start_afresh(panels)

    def _start_afresh(self, panels: int) -> None:
        # This lays nothing out, but has a colour bar made in the way that `_record` needs.
        idle = PlaceHolderLayoutEngine(adjust_compatible=False, colorbar_gridspec=False)
        self._own = Figure(self._size, DPI, layout=idle)
        for other_layout in ("tight_layout", "subplots_adjust", "set_layout_engine"):
            setattr(self._own, other_layout, lambda *args, **options: None)
        self._manager = FigureManagerBase(FigureCanvasAgg(self._own), -1)
        grid: Any = self._own.add_gridspec(1, panels) if panels else ()
        self._panels: list[Any] = [self._own.add_subplot(slot, axes_class=Panel) for slot in grid]
        self._snapshot = Snapshot(self._own)

    def frame(self, draw: Callable[..., Any], held: dict, starts: Any = ()) -> tuple[dict, Any]:
        """Return the frame that ``draw(*panels)`` makes, and what it returns.

        `held` has the limits and the layout that earlier frames settled on, and is kept up to date.
        """
        # Matplotlib notes outside the figure which axes are twins or share limits.
        if self._own.axes != self._panels or any(panel.is_linked for panel in self._panels):
            self._start_afresh(len(self._panels))
        self._snapshot.restore()
        with self._as_current_figure(), live.listening() as notes:
            result = draw(*self._panels)
        figure, axes = self.figure, self.figure.axes
        flat = [ax for ax in axes if ax.name == "rectilinear" and ax.get_navigate()]
        for number, ax in enumerate(flat):
            hold_limits(ax, flat, held)
            add_orbits(ax, [start for where, *start in starts if where == number], notes)
        sizes = [part.get_window_extent(self._recorder) for part in figure.texts + figure.legends]
        places = [ax.get_position(original=True).bounds for ax in axes]
        layout = (*places, *(tuple(box.size // 10) for box in (figure.bbox, *sizes)))
        boxes = self._record(held, layout)
        if boxes != held.get("best fit") and self._crowded(boxes):
            held.pop(layout, None)
            if figure.get_layout_engine() is None:  # A cell would not cut its labels off either.
                figure.set_layout_engine("tight")
            boxes = held["best fit"] = self._record(held, layout)
        apart = axes == self._panels and not sizes
        return {
            "size": figure.bbox.size.round().tolist(),
            "ops": self._recorder.ops,
            "shared": self._recorder.shared,
            "cuts": [round(box[0] - 2) for box in boxes[1:] if apart],
            "panels": [_described(ax, notes) for ax in flat],
            "tracks": [[n, *span, steps(dots, 2)] for n, span, dots in notes.tracks(flat)],
        }, result

    def png(self, dpi: float = DPI) -> bytes:
        """Return the last frame as Matplotlib itself paints it."""
        self.figure.set_layout_engine("none")  # Laying it out again could move its axes.
        with plt.rc_context({"savefig.bbox": None}):
            self.figure.savefig(picture := io.BytesIO(), format="png", dpi=dpi, facecolor="auto")
        return picture.getvalue()

    @contextlib.contextmanager
    def _as_current_figure(self) -> Iterator[None]:
        """Let pyplot see this figure alone. If the function makes its own, that one is shown."""

        def choose(*args: Any, **options: Any) -> None:
            if Gcf.figs.keys() - {-1} and not any(ax.has_data() for ax in self._own.axes):
                self.figure = plt.gcf()

        others, show = Gcf.figs.copy(), plt.show
        Gcf.figs.clear()
        # Really showing the figure would stack it under the last one and close it.
        Gcf.figs[-1], self.figure, plt.show = self._manager, self._own, choose
        try:
            yield
            choose()
            self.figure.set_dpi(DPI)
        finally:
            Gcf.figs.pop(-1, None)
            Gcf.destroy_all()
            Gcf.figs.update(others)
            plt.show = show

    def _record(self, held: dict, layout: tuple) -> list[list[float]]:
        """Draw the figure, and return how far each set of axes reaches with its labels."""
        figure, recorder = self.figure, self._recorder
        if figure is self._own:
            if layout not in held:
                # The padding is room for labels to grow, so that the axes seldom move again.
                ConstrainedLayoutEngine(w_pad=0.12, h_pad=0.08).execute(figure)
                held[layout] = [ax.get_position(original=True) for ax in figure.axes]
            for ax, place in zip(figure.axes, held[layout], strict=True):
                ax._set_position(place)  # type: ignore[attr-defined]
        for image in (image for ax in figure.axes for image in ax.images):
            if image.get_interpolation() == "nearest":
                image.set_interpolation("none")  # The same, sent as one pixel a cell.
        recorder.begin(*figure.bbox.size)
        with contextlib.ExitStack() as stack:
            for panel in (ax for ax in figure.axes if isinstance(ax, Panel)):
                stack.enter_context(panel.in_parts())
            figure.draw(recorder)
        return [reach(ax, recorder) for ax in figure.axes]

    def _crowded(self, boxes: list[list[float]]) -> bool:
        """Whether longer labels or a longer legend have pushed something out of its place."""
        width, height = self.figure.bbox.size
        overlap = any(one[2] > other[0] for one, other in pairwise(boxes[: len(self._panels)]))
        return overlap or any(min(x, y, width - r, height - t) < 0 for x, y, r, t in boxes)


def _described(ax: Any, notes: live.Notes) -> dict[str, Any]:
    about = notes.describe(ax)
    for name, axis in (("x", ax.xaxis), ("y", ax.yaxis)):
        about[name]["names"] = list(getattr(axis.units, "_mapping", ()))  # As on a bar chart.
    return about
