"""The box that holds the sliders, the picture and the line that describes it."""

import base64
import functools
import gc
import json
import warnings
from array import array
from collections.abc import Callable
from typing import Any

import anywidget
import ipywidgets
import matplotlib.pyplot as plt
import traitlets

from lvcourse.explorer.canvas import Canvas
from lvcourse.explorer.scripts import VIEW, source
from lvcourse.solving import SimulationError


class Picture(anywidget.AnyWidget):
    """The frame's `shared` shapes travel apart, since they seldom change."""

    _esm = source(*VIEW, "widget.js")
    _css = source("view.css", "widget.css")
    frame = traitlets.Bytes().tag(sync=True)
    shared = traitlets.Bytes().tag(sync=True)
    starts: Any = traitlets.List().tag(sync=True)
    narrow = traitlets.Bool().tag(sync=True)


class Explorer(ipywidgets.VBox):
    """Calls ``draw(*axes, **values)`` whenever a slider moves.

    Attributes
    ----------
    sliders : dict
        The slider widgets by name.
    status : str
        The line under the picture.
    error : Exception or None
        What went wrong at the present position.
    """

    def __init__(self, draw: Callable[..., Any], panels: int, sliders: dict[str, Any]) -> None:
        super().__init__()
        self._draw, self._panels, self.sliders = draw, panels, sliders
        self._first_values = self._values()
        self._picture, self._image = Picture(), ipywidgets.Image(format="png")
        self._shared: Any = None
        self._painted: Any = None
        self.reset()
        # A slip in the cell deserves its traceback; a model that fails here may work elsewhere.
        if self.error is not None and not isinstance(self.error, SimulationError):
            raise self.error
        for slider in sliders.values():
            slider.observe(self._redraw, "value")
            slider.set_state = functools.partial(_move_then_answer, slider)
        self._picture.observe(self._redraw, ["starts", "narrow"])
        self._picture.on_msg(lambda *message: self.reset())
        # The line comes last: when it grows longer, no slider moves from under the hand.
        controls = ipywidgets.Box(list(sliders.values()), _dom_classes=["lv-sliders"])
        self.children = [controls, self._picture]
        self.add_class("lv-explorer")

    @property
    def image(self) -> ipywidgets.Image:
        """The present picture as a PNG, painted by Matplotlib when you ask for it."""
        if self._painted is not self._picture.frame:
            if self._canvas().figure is None:
                self._redraw()
            with warnings.catch_warnings(action="ignore"):  # The status has them already.
                self._image.value, self._painted = self._canvas().png(), self._picture.frame
        return self._image

    def reset(self) -> None:
        """Put every slider, and the axes, back where they began, and clear the clicked orbits."""
        self._resetting = True
        for name, value in self._first_values.items():
            self.sliders[name].value = value
        self._picture.starts, self._resetting = [], False
        self._held: dict[Any, Any] = {}
        self._redraw()

    def recorder(self, narrow: bool = False) -> Callable[..., dict[str, Any]]:
        """Return a function from slider values to a frame, whatever was asked of it before."""
        canvas, first = Canvas(self._panels, narrow), self._first_values
        held: dict[Any, Any] = {}
        self._frame(canvas, held, first)
        return lambda **values: self._frame(canvas, dict(held), first | values)[0]

    def painter(self) -> Callable[..., tuple[bytes, dict[str, Any]]]:
        """Like `recorder`, in the narrow form, but each frame comes after its PNG, for print."""
        canvas, first = Canvas(self._panels, narrow=True), self._first_values
        held: dict[Any, Any] = {}
        self._frame(canvas, held, first)

        def paint(**values: Any) -> tuple[bytes, dict[str, Any]]:
            frame = self._frame(canvas, dict(held), first | values)[0]
            with warnings.catch_warnings(action="ignore"):  # The status has them already.
                return canvas.png(dpi=150), frame

        return paint

    def _canvas(self) -> Canvas:
        return _kept_canvas(self, self._panels, self._picture.narrow and self._panels < 2)

    def _values(self) -> dict[str, Any]:
        return {name: slider.value for name, slider in self.sliders.items()}

    def _frame(self, canvas: Canvas, held: dict, values: dict, starts: Any = ()) -> tuple:
        error = None
        with warnings.catch_warnings(record=True) as caught:
            try:
                frame, said = canvas.frame(lambda *axes: self._draw(*axes, **values), held, starts)
                if not canvas.figure.axes:
                    raise ValueError(
                        "Your function drew nothing. Give it an argument ax to draw on."
                    )
            except Exception as problem:
                # The last curve would look like the answer for these values, so it must go.
                frame, _ = canvas.frame(lambda *axes: plt.setp(axes, xticks=[], yticks=[]), held)
                kind = "" if isinstance(problem, ValueError) else f"{type(problem).__name__}: "
                error, said = problem, f"No picture at these values. {kind}{problem}"
        # What one library says to another is no news about the model.
        caught = [doubt for doubt in caught if not issubclass(doubt.category, DeprecationWarning)]
        doubts = list(dict.fromkeys(f"Warning: {doubt.message}" for doubt in caught))
        status = "\n".join(([said] if isinstance(said, str) and said else []) + doubts[:3])
        settings = ", ".join(
            f"{name} = {format(value, 'g' if isinstance(value, float) else '')}"
            for name, value in values.items()
        )
        return frame | {"status": status, "failed": bool(error), "settings": settings}, error

    def _redraw(self, change: Any = None) -> None:
        if self._resetting:
            return
        picture, canvas = self._picture, self._canvas()
        frame, self.error = self._frame(canvas, self._held, self._values(), picture.starts)
        self.status, self._settings = frame["status"], frame["settings"]
        with picture.hold_sync():
            if (shared := frame.pop("shared")).keys() != self._shared:
                picture.shared, self._shared = _packed(shared), set(shared)
            picture.frame = _packed(frame)

    def _repr_mimebundle_(self, **options: Any) -> Any:
        """Add a plain picture, which is what a reader without a kernel sees."""
        view = {"version_major": 2, "version_minor": 0, "model_id": self.model_id}
        bundle = {
            "application/vnd.jupyter.widget-view+json": view,
            "image/png": base64.b64encode(self.image.value).decode("ascii"),
            "text/plain": f"Explorer at {self._settings}. {self.status}".strip(),
        }
        # On Colab, anywidget names the widget manager that can show it. Ours needs the same.
        _, metadata = self._picture._repr_mimebundle_() or (None, None)
        return (bundle, metadata) if metadata else bundle

    # ipywidgets 7 shows a widget through this method, and so without the picture.
    _ipython_display_ = None


@functools.lru_cache(3)
def _kept_canvas(explorer: Explorer, panels: int, narrow: bool) -> Canvas:
    """Jupyter keeps every widget for ever, so only the explorers used last keep their figures."""
    if _kept_canvas.cache_info().currsize == 3:
        gc.collect()  # A figure refers to itself, so its megabytes would wait long to be freed.
    return Canvas(panels, narrow)


def _move_then_answer(slider: Any, state: dict[str, Any]) -> None:
    """ipywidgets would tell other tabs of a move before it is drawn, which delays the picture."""
    answers: list[Any] = []
    line, send = slider.comm, slider.comm.send
    line.send = lambda **message: answers.append(message)
    try:
        type(slider).set_state(slider, state)
    finally:
        line.send = send
        for answer in answers:
            send(**answer)


def _packed(value: Any) -> bytes:
    """Return a count, that many steps as 32-bit integers, and JSON that points among them."""
    steps = array("i", [0])

    def place(more: array) -> dict[str, list[int]]:
        steps.extend(more)
        return {"steps": [len(steps) - len(more), len(steps)]}

    text = json.dumps(value, separators=(",", ":"), check_circular=False, default=place)
    steps[0] = len(steps)
    return steps.tobytes() + text.encode()
