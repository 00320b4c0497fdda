"""A Matplotlib renderer that writes down what is drawn. browser/frame.js describes the format."""

import base64
import functools
import hashlib
import io
from array import array
from collections.abc import Callable
from typing import Any

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Transform
from PIL import Image

from lvcourse.explorer.snapshot import fingerprint

DPI = 100
GRAIN = 8  # steps to a pixel
_FAR = 1e6  # pixels
_DENSITY = 2  # of bitmaps
_DENSER = Affine2D().scale(_DENSITY)
_LETTERS = bytes.maketrans(bytes([1, 2, 3, 4, 79]), b"MLQCZ")


class Recorder(RendererBase):
    """Collects `ops`, and in `shared` the shapes that they name."""

    dpi = DPI

    def __init__(self) -> None:
        super().__init__()
        self._kept: Callable[[bytes], list[Any]] = functools.lru_cache(100)(lambda key: [])

    def begin(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.ops: list[Any] = []
        self.shared: dict[str, Any] = {}

    def once(self, state: Any, draw: Callable[[], Any]) -> Any:
        """Call `draw`, unless a part in this state was drawn lately. Return what it returned."""
        part = self._kept(key) if (key := fingerprint(state)) else []
        if not part:
            before, self.ops, self.shared = (self.ops, self.shared), [], {}
            result, name = draw(), name_of(self.ops)
            part += name, self.shared | {name: self.ops}, result
            self.ops, self.shared = before
        self.ops.append(part[0])
        self.shared |= part[1]
        return part[2]

    def flipy(self) -> bool:
        return False

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self.width, self.height

    def points_to_pixels(self, points: Any) -> Any:
        return points * DPI / 72

    def get_image_magnification(self) -> float:
        return _DENSITY

    def option_scale_image(self) -> bool:
        return True

    option_image_nocomposite = option_scale_image

    def draw_path(self, gc: Any, path: Any, transform: Any, rgbFace: Any = None) -> None:
        line = rgbFace is None and not gc.get_hatch()
        clip = (0, 0, self.width, self.height) if line else None
        shape = _shape(path, transform, clip=clip, simplify=line and path.should_simplify)
        self.ops.append(["path", self._style(gc, rgbFace), shape])

    def draw_markers(self, gc, marker_path, marker_trans, path, trans, rgbFace=None):  # type: ignore[no-untyped-def]
        places = trans.transform(path.vertices)
        x, y = places.T
        places = places[(abs(x) < 2 * self.width) & (abs(y) < 2 * self.height)]
        shape = _shape(marker_path, marker_trans, 10 * GRAIN)
        self.ops.append(["marks", self._style(gc, rgbFace), shape, steps(places)])

    def draw_text(self, gc, x, y, s, prop, angle, ismath=False, mtext=None):  # type: ignore[no-untyped-def]
        glyphs, shapes = _typeset(s, prop.copy(), ismath)
        self.shared |= shapes
        place = np.round([x, y, angle, self.points_to_pixels(prop.get_size_in_points())], 2)
        self.ops.append(["text", self._style(gc, gc.get_rgb()), s, place.tolist(), glyphs])

    def draw_image(self, gc: Any, x: float, y: float, im: Any, transform: Any = None) -> None:
        if not im.size:
            return
        if transform is None:
            transform = Affine2D().scale(im.shape[1] / _DENSITY, im.shape[0] / _DENSITY)
        place = (transform.get_matrix()[:2].T.ravel() + [0, 0, 0, 0, x, y]).round(2).tolist()
        picture, packed = Image.fromarray(np.ascontiguousarray(im)), io.BytesIO()
        picture.save(packed, "PNG", compress_level=1)
        png = base64.b64encode(packed.getvalue()).decode("ascii")
        self.ops.append(["image", self._style(gc, None), png, place])

    def draw_path_collection(self, gc, master, paths, each, offsets, shift, faces, *rest, **more):  # type: ignore[no-untyped-def]
        count, first = max(len(paths), len(offsets)), len(self.ops)
        if count > (500 if len(faces) > 1 else 5000):
            everything = (gc, master, paths, each, offsets, shift, faces, *rest)
            return self._as_bitmap("draw_path_collection", *everything, **more)
        super().draw_path_collection(gc, master, paths, each, offsets, shift, faces, *rest, **more)
        if len(faces) > 1:
            for op in self.ops[first:]:
                op[1]["exact"] = True

    def _as_bitmap(self, method: str, gc: Any, *args: Any, **options: Any) -> None:
        agg = RendererAgg(int(self.width * _DENSITY), int(self.height * _DENSITY), DPI * _DENSITY)
        dense = self.new_gc()
        dense.copy_properties(gc)
        dense.set_clip_path(None)
        dense.set_clip_rectangle((box := gc.get_clip_rectangle()) and box.transformed(_DENSER))
        scaled = [arg + _DENSER if isinstance(arg, Transform) else arg for arg in args]
        getattr(agg, method)(dense, *scaled, **options)
        picture = Image.fromarray(np.asarray(agg.buffer_rgba()))
        if inked := picture.getbbox():
            left, bottom = inked[0] / _DENSITY, (picture.height - inked[3]) / _DENSITY
            self.draw_image(gc, left, bottom, np.asarray(picture.crop(inked))[::-1])

    draw_quad_mesh = functools.partialmethod(_as_bitmap, "draw_quad_mesh")
    draw_gouraud_triangles = functools.partialmethod(_as_bitmap, "draw_gouraud_triangles")

    def _style(self, gc: Any, face: Any) -> dict[str, Any]:
        style: dict[str, Any] = {}
        if face is not None:
            forced = gc.get_forced_alpha() or len(face) == 3
            style["fill"] = _colour(*face[:3], gc.get_alpha() if forced else face[3])
        if gc.get_linewidth() and gc.get_rgb()[3]:
            width = round(float(self.points_to_pixels(gc.get_linewidth())), 2)
            style["line"] = [_colour(*gc.get_rgb()), width, gc.get_capstyle(), gc.get_joinstyle()]
        offset, dashes = gc.get_dashes()
        if dashes is not None:
            style["dash"] = self.points_to_pixels(np.array([offset, *dashes])).round(4).tolist()
        if box := gc.get_clip_rectangle():
            style["box"] = box.get_points().round(1).ravel().tolist()
        if (outline := gc.get_clip_path())[0] is not None:
            style["clip"] = _shape(*outline)
        if gc.get_hatch():
            tile = _shape(gc.get_hatch_path(), Affine2D().scale(DPI))
            width = self.points_to_pixels(gc.get_hatch_linewidth())
            style["hatch"] = [_colour(*gc.get_hatch_color()), width, tile]
        return style


def steps(points: Any, grain: float = GRAIN) -> array:
    """Return each point as whole steps from the one before: small numbers, which pack well."""
    if abs(points).max(initial=0) > _FAR:  # Drawn in, but still in the same direction.
        points = points / np.maximum(abs(points).max(axis=1, keepdims=True) / _FAR, 1)
    whole = np.rint(points * grain).astype(np.int32).ravel()
    whole[2:] -= whole[:-2].copy()
    return array("i", whole.tobytes())


def name_of(value: Any) -> str:
    return base64.b64encode(hashlib.sha1(repr(value).encode()).digest()[:6]).decode("ascii")


def _shape(path: Path, transform: Any, grain: float = GRAIN, **options: Any) -> list[Any]:
    clean: Any = path.cleaned(transform, remove_nans=True, curves=True, **options)
    codes = clean.codes[:-1]
    points = clean.vertices[:-1][codes != Path.CLOSEPOLY]
    return [codes.tobytes().translate(_LETTERS).decode("ascii"), steps(points, grain)]


@functools.lru_cache(256)
def _colour(*rgba: float) -> str:
    return "#" + bytes(round(255 * part) for part in rgba).hex()


@functools.lru_cache(256)
def _typeset(text: str, font: Any, ismath: bool) -> tuple[list[Any], dict[str, Any]]:
    """Return each glyph's name, place and scale at a size of 100, and the outlines by name."""
    if ismath:
        glyphs, outlines, rules = text_to_path.get_glyphs_mathtext(font, text)
    else:
        face = text_to_path._get_font(font)  # type: ignore[attr-defined]
        glyphs, outlines, rules = text_to_path.get_glyphs_with_font(face, text)
    placed, shapes = [], {}
    parts = [(outlines[key], place) for key, *place in glyphs] + [(r, (0, 0, 1)) for r in rules]
    for (points, codes), place in parts:
        if len(points):
            shape = _shape(Path(points, codes), None, 4)
            shapes[name := name_of(shape)] = shape
            placed.append([name, *np.round(place, 2).tolist()])
    return placed, shapes
