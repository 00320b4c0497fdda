"""The one door for values: what has labels is matched by them, and dates need a clock.

Pass whatever a user gives through one of these, and never through ``np.asarray``:

- ``in_order("start", given, model.names)`` for states, with the species along the last axis.
- ``for_each("fraction", given, model.names, missing=0)`` for exactly one number per species.
- ``on_axes("competition", given, model.names)`` for an array in which any axis may be species.
- ``on_clock("times", given, origin, "days")`` for times that may be dates or durations.
- `numbers` and `number`, of `validation`, for all else. They refuse dates and durations.

The names need not be species: the parameters of a model or the columns of a table serve as well.
Labels that name some of them, but not each once, are refused. A Series or DataFrame whose labels
name none is read in order, with a warning.
"""

import inspect
import reprlib
import warnings
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from lvcourse.models.validation import Array, Sign, is_dated, numbers, per_species

_DAYS = {"second": 1 / 86400, "minute": 1 / 1440, "hour": 1 / 24, "day": 1, "week": 7}
_DAYS |= {"month": 365.25 / 12, "year": 365.25}


class Names(tuple[str, ...]):
    """The default names of species that also answer to the `labels` of their parameters."""

    labels: Sequence[str] = ()


def labels_of(given: Any) -> list[str]:
    """Return the keys, index, columns or fields. Pandas' own 0, 1, 2 are no labels."""
    if isinstance(given, tuple):
        return list(getattr(given, "_fields", ()))
    keys = list(given.keys()) if hasattr(given, "keys") else []
    counted = not isinstance(given, Mapping) and keys == list(range(len(keys)))
    return [] if counted else [str(key) for key in keys]


def warn(message: str) -> None:
    """Warn from the user's own line, however deep in the package this is called."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__name__", "").startswith("lvcourse."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, stacklevel=level)


def arranged(
    name: str,
    given: Any,
    names: Sequence[str],
    missing: float | None = None,
    doubt: Callable[[str], Any] = warn,
) -> Any:
    """Return what has labels as a list in the order of `names`, and all else as it is."""
    if not (labels := labels_of(given)):
        return given
    values = [value for _, value in given.items()] if hasattr(given, "items") else list(given)
    found = dict(zip(labels, values, strict=True))
    for known in (names, getattr(names, "labels", ())):
        enough = missing is not None or len(found) == len(known)
        if found.keys() <= set(known) and len(found) == len(labels) and enough:
            return [found.get(key, missing) for key in known]
    problem = f"{name} is labelled {reprlib.repr(labels)}, and not {reprlib.repr(list(names))}"
    if isinstance(given, Mapping) or any(
        label in names and list(names[k : k + 1]) != [label] for k, label in enumerate(labels)
    ):
        raise ValueError(f"{problem}. Use each of these names once, or give a list in this order.")
    if len(labels) > 1:
        doubt(
            f"{problem}, so its labels are dropped and it is read in order. If that is right, "
            "give it as a plain list or array. If not, make the names agree."
        )
    return values


def in_order(name: str, given: Any, names: Sequence[str], sign: Sign = "any") -> Array:
    """Return one state, or a table with a state in each row."""
    return numbers(name, by_rows(name, given, names), sign)


def by_rows(name: str, given: Any, names: Sequence[str]) -> Any:
    """Do the matching of `in_order`, and leave the numbers unchecked."""
    if type(given) in (list, tuple):
        return [row if type(row) in (float, int) else by_rows(name, row, names) for row in given]
    if hasattr(given, "columns") and set(map(str, given.index)) == set(names):
        given = given if set(labels_of(given)) & set(names) else given.T
    if not labels_of(given):
        return given
    columns = arranged(name, given, names)
    if not all(np.ndim(column) == 1 for column in columns):
        return columns
    if len({tuple(labels_of(column)) for column in columns} - {()}) > 1:
        raise ValueError(f"The parts of {name} are labelled differently. Make it a DataFrame.")
    return numbers(name, columns).T


def for_each(
    name: str, given: Any, names: Sequence[str], sign: Sign = "any", missing: float | None = None
) -> Array:
    """Return one number for each name. `missing` stands for those that the labels leave out."""
    values = numbers(name, arranged(name, given, names, missing), sign)
    return per_species(name, values, tuple(names))


def on_axes(name: str, given: Any, names: Sequence[str]) -> Any:
    """Return a vector or a matrix with every labelled axis in order, ready for `numbers`."""
    if hasattr(given, "columns"):
        import pandas as pd

        rows, columns = (arranged(name, pd.Series(range(len(k)), k), names) for k in given.axes)
        return given.to_numpy()[np.ix_(rows, columns)]
    if isinstance(given, Mapping) and any(map(labels_of, given.values())):
        raise ValueError(f"{name} does not say which labels are its rows. Make it a DataFrame.")
    given = arranged(name, given, names)
    return [on_axes(name, row, names) for row in given] if type(given) in (list, tuple) else given


def on_clock(name: str, given: Any, origin: Any = None, unit: str = "days") -> Array:
    """Return times as numbers. Dates count from the date `origin`, and durations from 0."""
    if not is_dated(given):
        return numbers(name, given)
    import pandas as pd

    try:
        times = pd.Index(list(given) if np.ndim(given) else [given])
        if times.dtype.kind != "m":
            dates = times.to_timestamp() if isinstance(times, pd.PeriodIndex) else times
            times = pd.DatetimeIndex(dates) - pd.Timestamp(origin)
        counted = times / pd.Timedelta(days=1) / _DAYS[unit.removesuffix("s")]
        return numbers(name, counted).reshape(np.shape(given))
    except (KeyError, TypeError, ValueError):
        return numbers(name, given)  # There is no clock that fits, and this says so.
