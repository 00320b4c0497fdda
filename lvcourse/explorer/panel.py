"""Axes that know what their ticks, labels and legend depend on, so that these can be reused."""

import contextlib
import copy
import functools
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.cbook import CallbackRegistry
from matplotlib.legend import Legend
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Bbox

from lvcourse.models.validation import Array
from lvcourse.plotting.style import placement

# Where a line or a patch lies, and whose it is. All else about it is its look.
_NOT_ITS_LOOK = {"_x", "_y", "_xy", "_xorig", "_yorig", "_x_filled", "_path", "_points"}
_NOT_ITS_LOOK |= {"_transform", "_transformed_path", "clipbox", "_remove_method", "axis", "draw"}


class Panel(Axes):
    """Ordinary axes, with quicker ways for the helper's own plots to add a line or a legend."""

    _legend: Any = None
    _in_parts = False
    _rooms: list[Bbox]

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self._first_line = functools.lru_cache(64)(self._make_first_line)
        # Matplotlib makes ticks again when it needs them, and an axis without any is quick to copy.
        for axis in (self.xaxis, self.yaxis):
            vars(axis).pop("majorTicks", None)
            vars(axis).pop("minorTicks", None)
        for part in (self.xaxis, self.yaxis, self.patch, *self.spines.values()):
            vars(part)["draw"] = functools.partial(self._draw_furniture, part)

    def add_copy(self, line: Line2D, points: Array, style: dict[str, Any]) -> None:
        """Make `line` what ``plot`` would have made, by copying an earlier line of this style."""
        vars(line).update(vars(self._first_line(**style)))
        self.set_points(line, points)
        children = self._children  # type: ignore[attr-defined]
        vars(line).update(_remove_method=children.remove, _callbacks=CallbackRegistry())
        line.set_label(style.get("label") or f"_child{len(children)}")
        children.append(line)
        if len(points):
            self.update_datalim(points)
            self._request_autoscale_view()  # type: ignore[attr-defined]

    @staticmethod
    def set_points(line: Line2D, points: Array) -> None:
        """Do ``line.set_data`` for an (n, 2) array of floats, which needs no converting."""
        x, y = points.T
        vars(line).update(_xorig=x, _yorig=y, _x=x, _y=y, _xy=points, _path=Path(points))
        vars(line).update(_invalidx=False, _invalidy=False, _transformed_path=None)

    def _make_first_line(self, **style: Any) -> Line2D:
        line = self.add_line(Line2D([], [], **style))
        self._children.remove(line)  # type: ignore[attr-defined]
        line.set_clip_box(self.bbox)
        return line

    def legend_later(self, **options: Any) -> None:
        handles, labels = self.get_legend_handles_labels()
        if all(isinstance(handle, Line2D) for handle in handles):
            # A legend shows its lines as they were when it was asked for.
            self._legend = _LateLegend(self, [*map(copy.copy, handles)], labels, options)
        else:
            self._legend = _LateLegend(self, handles, labels, options).build()

    @property
    def legend_(self) -> Any:  # type: ignore[override]
        if isinstance(self._legend, _LateLegend) and not self._in_parts:
            self._legend = self._legend.build()
        return self._legend

    @legend_.setter
    def legend_(self, legend: Any) -> None:
        self._legend = legend

    @property
    def is_linked(self) -> bool:
        groups = (self.get_shared_x_axes(), self.get_shared_y_axes())
        return any(len(group.get_siblings(self)) > 1 for group in groups)

    @contextlib.contextmanager
    def in_parts(self) -> Iterator[None]:
        """Hand each axis and legend to the renderer's ``once``."""
        self._unstale_viewLim()
        self._in_parts, self._rooms = True, []
        try:
            yield
        finally:
            self._in_parts = False

    def rooms(self, renderer: Any) -> list[Bbox]:
        """Return the boxes that the labels took, when last drawn in parts."""
        captions = [text for text in self.texts if text.get_transform() is self.transAxes]
        parts = [self._legend, *self.child_axes, *captions]
        rooms = [room for part in parts for room in _room_for(part, renderer)]
        # No layout can help a title that is too wide.
        titles = [title.get_window_extent(renderer) for title in self._titles()]
        return self._rooms + rooms + [box.shrunk(0, 1).anchored("C", box) for box in titles]

    def _draw_furniture(self, part: Any, renderer: Any) -> None:
        if not part.get_visible():
            return
        view = self.viewLim.get_points().T.tolist()
        sides = [self.spines[side].get_position() for side in ("left", "right", "bottom", "top")]
        if isinstance(part, Axis) and all(side == ("outward", 0) for side in sides):
            view = view[part is self.yaxis]
        state = part if isinstance(part, Axis) else _look(part)
        self.draw_part(lambda: part, (state, sides, view), renderer)

    def draw_part(self, make: Callable[[], Any], state: Any, renderer: Any) -> None:
        """Draw what `make` returns, or have an explorer reuse its drawing for this state."""
        if not self._in_parts:
            return type(part := make()).draw(part, renderer)

        def draw() -> list[Bbox]:
            type(part := make()).draw(part, renderer)
            return _room_for(part, renderer)

        self._rooms += renderer.once((state, self.bbox.get_points().tolist()), draw)

    def _titles(self) -> list[Any]:
        titles = (self.title, self._left_title, self._right_title)  # type: ignore[attr-defined]
        return [title for title in titles if title.get_text()]

    def _unstale_viewLim(self) -> None:  # noqa: N802
        # Each look at the limits asks all twins for news, of which there is none while drawing.
        if not self._in_parts:
            super()._unstale_viewLim()  # type: ignore[misc]

    def _update_title_position(self, renderer: Any) -> None:
        # To see whether a title must dodge anything, Matplotlib would make all the ticks again.
        if self._titles() and not (self._in_parts and self._bare_top()):
            super()._update_title_position(renderer)  # type: ignore[misc]

    def _bare_top(self) -> bool:
        on_top = self.xaxis._major_tick_kw.get("label2On")  # type: ignore[attr-defined]
        if on_top or self.xaxis.get_label_position() == "top" or self.child_axes or self.is_linked:
            return False
        formatter = self.yaxis.get_major_formatter()
        formatter.set_locs(self.yaxis.get_majorticklocs())  # type: ignore[arg-type]
        return not formatter.get_offset()

    def _gen_axes_patch(self) -> Rectangle:
        return _Ground((0, 0), 1, 1)


def reach(ax: Axes, renderer: Any) -> list[float]:
    """Return the sides of the room that axes took, with their labels."""
    rooms = ax.rooms(renderer) if isinstance(ax, Panel) else _room_for(ax, renderer)
    corners = np.vstack([room.get_points() for room in (ax.bbox, *rooms)])
    return [*corners.min(axis=0).tolist(), *corners.max(axis=0).tolist()]


def _room_for(part: Any, renderer: Any) -> list[Bbox]:
    if isinstance(part, Axis | Axes):
        room = part.get_tightbbox(renderer, for_layout_only=True)
        return [room] if room else []
    in_layout = isinstance(part, Legend | Text) and part.get_in_layout() and part.get_visible()
    return [part.get_window_extent(renderer).frozen()] if in_layout else []


def _look(artist: Artist) -> dict[str, Any]:
    return {name: value for name, value in vars(artist).items() if name not in _NOT_ITS_LOOK}


class _Ground(Rectangle):
    def get_transform(self) -> Any:
        # Every line asks, and a rectangle would work out afresh that it fills the axes.
        whole = (self.get_xy(), self.get_width(), self.get_height()) == ((0, 0), 1, 1)
        return self.get_data_transform() if whole else super().get_transform()


class _LateLegend(Artist):
    zorder = Legend.zorder

    def __init__(self, ax: Panel, handles: list, labels: list, options: dict[str, Any]) -> None:
        super().__init__()
        self.ax, self.handles, self.labels, self.options = ax, handles, labels, options
        self._built: Legend | None = None

    def build(self) -> Legend:
        if self._built is None:
            options = placement(self.ax, self.labels) | self.options
            self._built = Legend(self.ax, self.handles, self.labels, **options)
            self._built._remove_method = self.ax._remove_legend  # type: ignore[attr-defined]
        return self._built

    def draw(self, renderer: Any) -> None:
        self.ax.draw_part(self.build, ([*map(_look, self.handles)], self.options), renderer)
