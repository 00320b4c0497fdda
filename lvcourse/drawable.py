"""The hook behind ``run.plot()`` and ``fit.plot()``.

Results are made below the plotting layer, which registers here how to draw each kind.
"""

from functools import singledispatch
from importlib import import_module
from typing import Any


def draw(result: object, *args: Any, **options: Any) -> Any:
    import_module("lvcourse.plotting")  # This may be the first plot, with nothing registered yet.
    return plot_of(result, *args, **options)


@singledispatch
def plot_of(result: object, *args: Any, **options: Any) -> Any:
    raise TypeError(f"There is no plot for a {type(result).__name__}.")
