"""Put a figure back as it was, and tell whether a part of it is as it was in an earlier frame.

New axes, with their ticks, cost several times as much as all the rest of a frame. Both shortcuts
go by the objects' whole state, so they need no list of what a drawing function might do.
"""

import io
import pickle
from types import FunctionType
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.cbook import CallbackRegistry
from matplotlib.figure import FigureBase
from matplotlib.transforms import TransformNode

_NO_CACHE = dict.fromkeys(["_parents", "_invalid", "_affine", "_transformed_path"])


class Snapshot:
    """The contents of all the Matplotlib objects that can be reached from a figure."""

    def __init__(self, figure: FigureBase) -> None:
        found: dict[int, Any] = {}
        waiting: list[Any] = [figure]
        while waiting:
            if id(item := waiting.pop()) not in found:
                found[id(item)] = item
                if isinstance(item, dict | list | tuple | set):
                    waiting.extend(item.values() if isinstance(item, dict) else item)
                elif type(item).__module__.startswith(("matplotlib", "lvcourse")):
                    waiting.append(getattr(item, "__dict__", None))
        rows = [v for v in found.values() if isinstance(v, list | np.ndarray)]
        self._rows = [(v, v.copy()) for v in rows if isinstance(v, list) or v.flags.writeable]
        self._tables = [(v, v.copy()) for v in found.values() if isinstance(v, dict | set)]

    def restore(self) -> None:
        for table, saved in self._tables:
            table.clear()
            table.update(saved)
        for row, entries in self._rows:
            row[:] = entries


def fingerprint(part: Any) -> bytes | None:
    """Return bytes that tell all about a part short of its axes, or None if nothing can."""
    try:
        _Pickler(written := io.BytesIO(), protocol=5).dump(part)
    except (pickle.PicklingError, AttributeError, TypeError):
        return None
    return written.getvalue()


class _Pickler(pickle.Pickler):
    def reducer_override(self, item: Any) -> Any:
        if isinstance(item, TransformNode):  # What it has cached depends on what was drawn before.
            state = np.asarray(item).tobytes() if item.is_affine else vars(item) | _NO_CACHE
            return type(item), (), state
        if isinstance(item, FunctionType) and item.__module__ == "__main__":
            raise pickle.PicklingError("What a notebook's function returns may depend on anything.")
        return (
            (int, ()) if isinstance(item, Axes | FigureBase | CallbackRegistry) else NotImplemented
        )
