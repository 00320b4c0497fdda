"""Paint an explorer's frames in Chromium, and hold the canvas against Matplotlib's own picture.

Both are painted at twice the usual density. A pixel is *astray* if, in some channel, it is darker
or lighter by more than SHADE, of 255, than all the other picture's pixels within REACH of it. The
pictures agree if at most MOST_ASTRAY pixels are astray, which is less ink than one digit has.
"""

import base64
import contextlib
import io
import json
from collections.abc import Iterator
from typing import Any
from unittest.mock import patch

import matplotlib as mpl
import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from numpy.lib.stride_tricks import sliding_window_view
from PIL import Image

from lvcourse.explorer import scripts
from lvcourse.explorer.recorder import DPI

DENSITY, REACH, SHADE, MOST_ASTRAY = 2, 3, 64, 20


def sent(explorer: Any) -> dict[str, Any]:
    """Return the frame that the page has been sent."""
    picture = explorer._picture
    return _unpacked(picture.frame) | {"shared": _unpacked(picture.shared)}


def _unpacked(packed: bytes) -> dict[str, Any]:
    steps = np.frombuffer(packed, "<i4", int.from_bytes(packed[:4], "little"))

    def filled(part: dict[str, Any]) -> Any:
        return steps[slice(*part["steps"])].tolist() if "steps" in part else part

    return json.loads(packed[steps.nbytes :], object_hook=filled)


def ops_of(frame: dict[str, Any]) -> list[Any]:
    parts = (frame["shared"][op] if isinstance(op, str) else [op] for op in frame["ops"])
    return [op for part in parts for op in part]


@contextlib.contextmanager
def exact_text() -> Iterator[None]:
    """Hinting changes words' widths, and before 3.11 Agg sets turned words beside their place."""
    draw = RendererAgg.draw_text if mpl.__version_info__ >= (3, 11) else RendererBase.draw_text
    with mpl.rc_context({"text.hinting": "none"}), patch.object(RendererAgg, "draw_text", draw):
        yield


def by_matplotlib(explorer: Any, finer: int = 1) -> bytes:
    """Return Agg's picture of the explorer that moved last."""
    with exact_text():
        return explorer._canvas().png(finer * DENSITY * DPI)


def pixels(png: bytes, finer: int = 1) -> np.ndarray:
    picture = Image.open(io.BytesIO(png)).convert("RGBA")
    paper = Image.new("RGBA", picture.size, "white")
    return np.asarray(Image.alpha_composite(paper, picture).convert("RGB").reduce(finer))


def on_canvas(canvas: Any) -> bytes:
    return base64.b64decode(canvas.evaluate("canvas => canvas.toDataURL()").partition(",")[2])


def astray(one: np.ndarray, other: np.ndarray) -> int:
    assert one.shape == other.shape, f"the sizes differ: {one.shape} and {other.shape}"
    differs = np.maximum(one, other) - np.minimum(one, other) > SHADE
    rows, columns = np.nonzero(differs[..., 0] | differs[..., 1] | differs[..., 2])
    found = np.zeros(len(rows), bool)
    for picture, beside in ((one, other), (other, one)):
        padded = np.pad(beside, [(REACH, REACH), (REACH, REACH), (0, 0)], "edge")
        near = sliding_window_view(padded, (2 * REACH + 1,) * 2, (0, 1))[rows, columns]
        colours = picture[rows, columns].astype(int)
        too_dark, too_light = colours + SHADE < near.min((2, 3)), colours - SHADE > near.max((2, 3))
        found |= (too_dark | too_light).any(axis=1)
    return int(found.sum())


class Easel:
    """A page with the painter and nothing of Jupyter."""

    def __init__(self, browser: Any, width: int = 1400, **options: Any) -> None:
        options = {"device_scale_factor": DENSITY} | options
        self.page = browser.new_page(viewport={"width": width, "height": 900}, **options)
        self.page.set_content('<body style="margin: 0">')
        self.page.add_style_tag(content=scripts.source("view.css"))
        self.page.add_script_tag(content=scripts.page_script())
        self.page.evaluate(
            "window.view = lvExplorer.createView(document.body, {onStarts: s => window.starts = s})"
        )
        self.canvas = self.page.locator("canvas")

    def paint(self, frame: dict[str, Any]) -> np.ndarray:
        self.page.evaluate("text => view.show(JSON.parse(text))", json.dumps(frame))
        self.page.wait_for_function("document.querySelector('canvas').height")
        return pixels(on_canvas(self.canvas))
