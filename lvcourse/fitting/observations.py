"""Check a table of counts, and match its columns to a model's species."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from lvcourse.fitting.columns import chosen_columns, names_time
from lvcourse.models.precision import TINY
from lvcourse.models.validation import Array

if TYPE_CHECKING:
    import pandas as pd

_PACKED_DATE = re.compile(r"(1[89]|20)\d\d(0[1-9]|1[0-2])[0-3]\d")


@dataclass(frozen=True, eq=False)
class Observations:
    """Counts in order of time. `x` has a column for each species, with NaN where none was made."""

    t: Array
    x: Array
    names: list[str]
    scale: str
    unit: str
    time_unit: str

    @property
    def seen(self) -> Any:
        return ~np.isnan(self.x)

    @property
    def counted(self) -> Any:
        """Whether each species was counted at all."""
        return self.seen.any(axis=0)

    def scaled(self, populations: Array) -> Array:
        """Put populations on the scale on which errors are measured."""
        # An extinct curve must count as very far from the data, but not infinitely far.
        return np.log(np.maximum(populations, TINY)) if self.scale == "log" else populations

    def variation(self) -> float:
        """Return the sum of squares that a flat line for each species would leave."""
        values = self.scaled(self.x[:, self.counted])
        return float(np.nansum((values - np.nanmean(values, axis=0)) ** 2))

    def first(self, rows: int) -> Observations:
        return replace(self, t=self.t[:rows], x=self.x[:rows])

    def frame(self, values: Array) -> pd.DataFrame:
        import pandas as pd

        table = pd.DataFrame(values, pd.Index(self.t, name="time"), self.names)
        table.attrs.update(unit=self.unit, time_unit=self.time_unit)
        return table


def observations(
    counts: Any, columns: Any, species: Sequence[str] | None, scale: str
) -> Observations:
    """`species` is None for a model that takes as many species as there are columns."""
    import pandas as pd

    if scale not in ("log", "linear"):
        raise ValueError(f'scale must be "log" or "linear", but it is {scale!r}.')
    if not isinstance(counts, pd.DataFrame | pd.Series):
        raise TypeError(
            f"counts must be a table, but it is a {type(counts).__name__}. Use "
            'lv.read_counts("my_file.csv"), or pandas.DataFrame({"yeast": amounts}, index=times).'
        )
    about = counts.attrs
    if isinstance(counts, pd.Series):
        counts = counts.to_frame("population" if counts.name is None else counts.name)
    table = counts.rename(columns=str)
    _refuse_row_numbers(table, columns, species)
    t, time_unit = _times(table)
    chosen = chosen_columns(list(table.columns), columns, species)
    x = np.column_stack([_column(table, name, t, scale) for name in chosen])
    names = [(species or chosen)[i] if name is None else name for i, name in enumerate(chosen)]
    rows = np.argsort(t, kind="stable")
    rows = rows[~np.isnan(x[rows]).all(axis=1)]
    units = {about.get("units", {}).get(name, about.get("unit", "")) for name in chosen if name}
    unit = units.pop() if len(units) == 1 else ""
    time_unit = time_unit or about.get("time_unit", "")
    return Observations(t[rows], x[rows], names, scale, unit, time_unit)


def _refuse_row_numbers(table: pd.DataFrame, columns: Any, species: Any) -> None:
    """Stop if the index merely counts the rows, while a column seems to hold the times."""
    index = table.index
    counting = index.dtype.kind == "i" and (index.name is None or (np.diff(index) == 1).all())
    if not counting or names_time(index.name or ""):
        return
    listed = columns.values() if isinstance(columns, Mapping) else np.ravel(columns)
    counted = {str(name) for name in [*listed, *(species or ())]}
    for name in table.columns if table.shape[1] > 1 else ():
        if names_time(name, surely=name in counted) and name not in (species or ()):
            raise ValueError(
                f"The times must be the table's index, but {name!r} is an ordinary column. Use "
                f"counts.set_index({name!r}). If the index does hold the times, say so with "
                "counts.rename_axis('time')."
            )


def _times(table: pd.DataFrame) -> tuple[Array, str]:
    import pandas as pd

    index = table.index
    if index.inferred_type in ("date", "datetime", "period"):
        index = index.to_timestamp() if index.inferred_type == "period" else pd.to_datetime(index)
    dated = isinstance(index, pd.DatetimeIndex | pd.TimedeltaIndex)
    if dated:
        index = (index - index.min()) / pd.Timedelta(days=1)
    try:
        t = np.asarray(index, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(
            f"The table's index must hold times, as numbers or dates, but it has {index[0]!r}. "
            "lv.read_counts reads times that are written as text."
        ) from None
    if not np.isfinite(t).all():
        raise ValueError("A row of the table has no time. Fill it in, or drop the row.")
    if len(t) and all(_PACKED_DATE.fullmatch(f"{time:.9g}") for time in t):
        raise ValueError(
            f"Times such as {t[0]:.0f} look like dates, and as numbers they jump at the end of a "
            "month. Write counts.index = pandas.to_datetime(counts.index.astype(str))."
        )
    return t, "days" if dated else ""


def _column(table: pd.DataFrame, name: str | None, t: Array, scale: str) -> Array:
    if name is None:
        return np.full(len(t), np.nan)
    try:
        x = table[name].to_numpy(dtype=float, na_value=np.nan)
    except (TypeError, ValueError):
        raise ValueError(
            f"The column {name!r} does not hold numbers. Mend it, or choose others with columns=."
        ) from None
    # An instrument reads just below 0 once its blank is subtracted. Codes such as -1 are whole.
    reading = (x > -0.1 * np.nanmax(x, initial=0.5)) & (x != x.round())
    if (wrong := ((x < 0) & ~(reading & (scale == "linear"))) | np.isinf(x)).any():
        raise ValueError(
            f"{name!r} is {x[wrong][0]:g} at time {t[wrong][0]:g}, which cannot be a count. "
            'Write NaN for a missing value. Readings just below 0 need scale="linear".'
        )
    if scale == "log" and (x == 0).any():
        raise ValueError(
            f"{name!r} is 0 at time {t[x == 0][0]:g}, and 0 has no logarithm. Use "
            'scale="linear". Or, if 0 means "not counted", fit counts.where(counts > 0).'
        )
    if len(np.unique(t[x > 0])) < 2:
        raise ValueError(
            f"{name!r} needs counts above 0 at two times or more. "
            "Add some, or leave it out with columns=."
        )
    return x
