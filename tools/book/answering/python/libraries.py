"""Fetching a library only when a job turns out to need it."""

import builtins
import functools
import importlib
import runpy
import sys
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import lvcourse
from lvcourse.checking import catalogue

_FUNCTIONS_OF_SCIPY = {"scipy.integrate", "scipy.linalg", "scipy.optimize", "scipy.special"}


class NotLoaded(BaseException):
    """A library has yet to be fetched. Not an Exception, so that no code takes it for absent."""


class Libraries:
    """Ends a job at the first import of a library that the worker must fetch. It is then redone."""

    def __init__(self, names: list[str]) -> None:
        self.waiting = set(names)
        sys.meta_path.insert(0, self)
        self._import, builtins.__import__ = builtins.__import__, self._import_when_called

    def _import_when_called(self, name: str, *more: Any, **named: Any) -> Any:
        """A file of checks imports SciPy for one question, and the others need not wait."""
        if name in _FUNCTIONS_OF_SCIPY and len(more) == 4:  # As an import statement calls it.
            importer, _, wanted, _ = more
            if wanted and (importer or {}).get("__name__", "").startswith(f"{catalogue.__name__}."):
                return SimpleNamespace(**{f: functools.partial(_call, name, f) for f in wanted})
        return self._import(name, *more, **named)

    def find_spec(self, name: str, *_: Any) -> None:
        if name in self.waiting:
            raise NotLoaded(name)

    def arrived(self, name: str) -> None:
        self.waiting.discard(name)
        if name == "scipy":
            builtins.__import__ = self._import
        if name == "matplotlib":
            import matplotlib.pyplot

            matplotlib.use("agg")
            # By its path, since its package would bring in SciPy.
            style = Path(lvcourse.__file__).with_name("plotting") / "style.py"
            runpy.run_path(str(style))["use_style"]()


def _call(module: str, function: str, /, *arguments: Any, **named: Any) -> Any:
    return getattr(importlib.import_module(module), function)(*arguments, **named)
