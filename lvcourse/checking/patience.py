"""Stopping code that may never end, with no signal, thread or process, so in a browser too."""

import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stdout
from io import StringIO
from typing import Any

import numpy as np

from lvcourse.checking.errors import is_library


class Stopped(BaseException):
    """Not an Exception, so that the code that is being stopped does not catch it."""


@contextmanager
def limited(is_over: Callable[[], bool]) -> Iterator[None]:
    """Ask on each line of the student's or the course's code whether to raise Stopped."""

    def on_line(frame: Any, event: str, argument: Any) -> Any:
        if is_over():
            raise Stopped
        return on_line

    def on_call(frame: Any, event: str, argument: Any) -> Any:
        is_ours = str(frame.f_globals.get("__name__")).startswith("lvcourse.")
        is_watched = is_ours or not is_library(frame.f_globals)
        return on_line if is_watched and frame.f_globals is not globals() else None

    before = sys.gettrace()
    sys.settrace(on_call)
    try:
        yield
    finally:
        sys.settrace(before)


@contextmanager
def calm() -> Iterator[None]:
    """Silence the warnings that wrong answers set off."""
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")
        yield


class Budget:
    """The work for one search, in lines of code, so that the machine's speed plays no part."""

    def __init__(self, lines: int) -> None:
        self._left, self._most_for_one = lines, lines // 4

    def run(self, experiment: Callable[..., Any], *arguments: Any) -> Any:
        """Return the result, or None if the experiment fails or takes more than its share."""
        floor = max(0, self._left - self._most_for_one)

        def is_over() -> bool:
            self._left -= 1
            return self._left < floor

        try:
            with redirect_stdout(StringIO()), limited(is_over):
                return experiment(*arguments)
        except (Exception, SystemExit, Stopped):
            return None
