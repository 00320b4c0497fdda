"""What a function can reach outside itself, noted down so that it can be put back."""

import contextlib
import copy
import functools
import operator
import sys
from collections import deque
from collections.abc import Iterable
from types import CellType, CodeType, FunctionType, MethodType, ModuleType, SimpleNamespace
from typing import Any, NamedTuple, Self

import numpy as np

_LIBRARIES = {"numpy", "scipy", "pandas", "matplotlib", *sys.stdlib_module_names}
# Anything larger or further away is data, and no note that a function keeps.
_LARGEST, _MOST_OPENED, _FURTHEST = 2000, 50, 10
_UNSET = object()


class _Global(NamedTuple):
    space: dict[str, Any]
    name: str


class _Attribute(NamedTuple):
    owner: Any
    name: str


class Surroundings:
    """The variables and containers in reach of `subject`, and whether it `may_draw` lots."""

    def __init__(self, subject: Any) -> None:
        self.places: list[Any] = []
        seen: dict[int, Any] = {}
        self.may_draw, level = False, [subject]
        for _ in range(_FURTHEST):
            fresh = {id(thing): thing for thing in level if id(thing) not in seen}
            seen |= fresh
            level = [near for thing in fresh.values() for near in self._open(thing)]
        self.contents = [*map(_read, self.places)]

    def _open(self, thing: Any) -> Iterable[Any]:
        """Note the places that `thing` holds, and return what it leads to."""
        if isinstance(thing, float | int | str | None):
            return ()
        kind = type(thing)
        owner = thing if isinstance(thing, FunctionType | type) else kind
        module = thing.__name__ if kind is ModuleType else str(owner.__module__)
        self.may_draw |= "random" in module.split(".")
        if isinstance(thing, np.ndarray):
            self.places += [thing] * (thing.size <= _LARGEST and thing.flags.writeable)
            return ()
        if isinstance(thing, list | dict | set | deque | tuple):
            self.places += [thing] * (len(thing) <= _LARGEST and not isinstance(thing, tuple))
            items = thing.values() if isinstance(thing, dict) else thing
            return items if len(thing) <= _MOST_OPENED else ()
        if isinstance(thing, MethodType):
            return thing.__self__, thing.__func__
        if isinstance(thing, functools.partial):
            return thing.func, thing.args, thing.keywords
        if module.startswith("lvcourse."):
            held = {} if owner is thing else getattr(thing, "__dict__", {})
            return [held.get(name) for name in ("model", "_own", "function", "parameters")]
        if module.split(".")[0] in _LIBRARIES and kind is not SimpleNamespace:
            return [thing.__self__] if kind is type(len) else ()
        if isinstance(thing, FunctionType):
            names = _names(thing.__code__)
            self.may_draw |= bool(names & {"random", "rvs"})
            found: list[Any] = [_Global(thing.__globals__, name) for name in names]
            found += [_Attribute(cell, "cell_contents") for cell in thing.__closure__ or ()]
            others: list[Any] = [thing.__defaults__, thing.__kwdefaults__, vars(thing)]
        elif isinstance(thing, type):
            found = [_Attribute(thing, name) for name in vars(thing) if not name.startswith("__")]
            others = [*thing.__bases__, vars(thing).get("__call__")]
        else:
            found, others = [], [getattr(thing, "__dict__", None), kind]
        self.places += found
        return [*map(_read, found), *others]

    def now(self) -> Self:
        """Return a note of the same places as they are at present."""
        later = copy.copy(self)
        later.contents = [*map(_read, self.places)]
        return later

    def changed(self) -> bool:
        return not all(map(_holds, self.places, self.contents))

    def restore(self) -> None:
        for place, content in zip(self.places, self.contents, strict=True):
            if not _holds(place, content):
                _write(place, content)


@functools.lru_cache(64)
def _names(code: CodeType) -> frozenset[str]:
    inner = (_names(part) for part in code.co_consts if isinstance(part, CodeType))
    return frozenset(code.co_names).union(*inner)


def _read(place: Any) -> Any:
    if isinstance(place, _Global):
        return place.space.get(place.name, _UNSET)
    if not isinstance(place, _Attribute):
        return place.copy()
    if not isinstance(place.owner, CellType):
        return vars(place.owner).get(place.name, _UNSET)
    with contextlib.suppress(ValueError):  # The cell is still empty.
        return place.owner.cell_contents
    return _UNSET


def _holds(place: Any, content: Any) -> bool:
    if isinstance(place, _Global | _Attribute):
        return _read(place) is content
    if isinstance(place, np.ndarray):
        return bool(place.tobytes() == content.tobytes())
    if isinstance(place, dict):
        place, content = place.values(), content.values()
    return len(place) == len(content) and all(map(operator.is_, place, content))


def _write(place: Any, content: Any) -> None:
    if isinstance(place, _Global):
        place.space[place.name] = content
        if content is _UNSET:
            del place.space[place.name]
    elif isinstance(place, _Attribute):
        setattr(*place, content) if content is not _UNSET else delattr(*place)
    elif isinstance(place, np.ndarray):
        place[...] = content
    else:
        place.clear()
        (place.extend if isinstance(place, list | deque) else place.update)(content)
