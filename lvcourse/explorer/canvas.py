"""One figure that is drawn on again and again, and the frames that it gives."""

import contextlib
import functools
import io
from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib._pylab_helpers import Gcf
from matplotlib.backend_bases import FigureManagerBase
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine, PlaceHolderLayoutEngine

from lvcourse.explorer.limits import Range, hold_limits
from lvcourse.explorer.recorder import DPI, Recorder, steps
from lvcourse.explorer.snapshot import Snapshot
from lvcourse.plotting import live
from lvcourse.plotting.clicks import add_orbits
from lvcourse.plotting.panel import Panel, reach

_NOTHING = Snapshot(None)


class Canvas:
    """Turns calls of a drawing function into frames.

    `held` has the limits in use. It belongs to the caller, so that the limits outlive a canvas
    that is dropped to save memory.
    """

    def __init__(self, panels: int, narrow: bool, held: dict[tuple, Range]) -> None:
        self.size, self.held = (9 if panels > 1 else 4.2 if narrow else 6.8, 3.8), held
        self.places: list[Any] = []
        self.laid_out: list[Any] = []  # What the last layout gave, which another cannot better.
        self._recorder = Recorder()
        self._start_afresh(panels)

    def _start_afresh(self, panels: int) -> None:
        # This lays nothing out, but has a colour bar made in the way that `_lay_out` needs.
        idle = PlaceHolderLayoutEngine(adjust_compatible=False, colorbar_gridspec=False)
        self.figure = self._own = Figure(self.size, DPI, layout=idle)
        self._manager = FigureManagerBase(FigureCanvasAgg(self.figure), -1)
        grid: Any = self.figure.add_gridspec(1, panels) if panels else ()
        self.panels: list[Any] = [self.figure.add_subplot(slot, axes_class=Panel) for slot in grid]
        self._originals = {part: Snapshot(part) for ax in self.panels for part, _ in ax.furniture()}
        self._snapshot, self._placed = Snapshot(self.figure, ends=()), self.places[:0]

    def frame(self, draw: Callable[..., Any], starts: Any = ()) -> tuple[dict[str, Any], Any]:
        """Return the frame that ``draw(*panels)`` makes, and what it returns."""
        # Matplotlib notes outside the figure which axes are twins or share limits.
        if self._own.axes != self.panels or any(panel.is_linked for panel in self.panels):
            self._start_afresh(len(self.panels))
        self._snapshot.restore()
        if self._placed is not self.places:
            self._place()
            self._snapshot, self._placed = Snapshot(self._own, ends=()), self.places
        with self._as_current_figure(), live.listening() as notes:
            result = draw(*self.panels)
        axes = self.figure.axes
        flat = [ax for ax in axes if ax.name == "rectilinear" and ax.get_navigate()]
        for number, ax in enumerate(flat):
            hold_limits(ax, number, self.held)
            add_orbits(ax, [start for where, *start in starts if where == number], notes)
        if self.figure is self._own and len(self.places) != len(axes):
            self._lay_out()
        boxes = self._record()
        if self.figure is self._own and boxes != self.laid_out and self._crowded(boxes):
            self._lay_out()
            boxes = self.laid_out = self._record()
        apart = axes == self.panels and not (self.figure.texts or self.figure.legends)
        return {
            "size": np.round(self.figure.bbox.size).tolist(),
            "ops": self._recorder.ops,
            "shared": self._recorder.shared,
            "cuts": [round(box[0] - 2) for box in boxes[1:] if apart],
            "panels": [notes.describe(ax) for ax in flat],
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
        others, show = Gcf.figs.copy(), plt.show
        Gcf.figs.clear()
        Gcf.figs[-1], self.figure = self._manager, self._own
        # Showing the figure would stack it under the last one and close it.
        plt.show = lambda *args, **options: None
        try:
            yield
            if not any(ax.has_data() for ax in self._own.axes) and Gcf.figs:
                self.figure = plt.gcf()
                self.figure.set_dpi(DPI)
        finally:
            Gcf.figs.pop(-1, None)
            Gcf.destroy_all()
            Gcf.figs.update(others)
            plt.show = show

    def _lay_out(self) -> None:
        # The padding is room for labels to grow, so that the axes seldom have to move again.
        ConstrainedLayoutEngine(w_pad=0.12, h_pad=0.08).execute(self.figure)
        self.places = [ax.get_position(original=True) for ax in self.figure.axes]

    def _place(self) -> None:
        for ax, place in zip(self._own.axes, self.places, strict=False):
            if ax.get_in_layout():
                ax._set_position(place)  # type: ignore[attr-defined]
                ax.transAxes.get_affine()  # Worked out now, and not in every frame.

    def _crowded(self, boxes: list[Any]) -> bool:
        """Whether longer labels or a longer legend have pushed something out of its place."""
        width, height = self.figure.bbox.size
        overlap = any(one[2] > other[0] for one, other in pairwise(boxes[: len(self.panels)]))
        return overlap or any(min(x, y, width - r, height - t) < 0 for x, y, r, t in boxes)

    def _record(self) -> list[Any]:
        """Draw the figure, and return how far each set of axes reaches with its labels."""
        recorder, axes, parts = self._recorder, self.figure.axes, []
        recorder.begin(*self.figure.bbox.size)
        if axes != self.panels:
            self._place()
        boxes: dict[Any, list[Any]] = {ax: [] for ax in axes}

        def draw_part(ax: Any, artist: Any, key: Any, _: Any) -> None:
            draw = functools.partial(type(artist).draw, artist, recorder)
            boxes[ax] += recorder.once(key, draw, lambda: reach(artist, recorder))

        with contextlib.ExitStack() as stack:
            for ax in axes:
                for image in ax.images:
                    if image.get_interpolation() == "nearest":
                        image.set_interpolation("none")  # The same, sent as one pixel a cell.
                own = isinstance(ax, Panel) and ax.as_parts()
                for artist, state in stack.enter_context(own) if own else ():
                    key = state and self._originals.get(artist, _NOTHING).fingerprint(state)
                    parts.append((ax, artist, key))
            for ax, artist, key in parts:
                artist.draw = functools.partial(draw_part, ax, artist, key)
                stack.callback(delattr, artist, "draw")
            self.figure.draw(recorder)
        for ax, found in boxes.items():
            found += reach(ax.bbox if ax in self.panels else ax, recorder)
        sides = [list(zip(*found, strict=True)) for found in boxes.values() if found]
        return [(min(x), min(y), max(right), max(top)) for x, y, right, top in sides]
