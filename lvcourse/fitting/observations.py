"""Check a table of counts, and match its columns to a model's species."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from lvcourse.fitting.clock import Clock, read_index
from lvcourse.fitting.columns import chosen_columns, columns_beside, names_time
from lvcourse.fitting.scales import SCALES, scaled
from lvcourse.models import Model
from lvcourse.models.validation import Array, choices
from lvcourse.solving import Pulse, Run

if TYPE_CHECKING:
    import pandas as pd

_OBSERVE = 'observe={"total": lambda run: run["a"] + run["b"]}'


@dataclass(frozen=True, eq=False)
class Observations:
    """Counts in order of time, and what is known of the experiment, which starts at `begin`.

    `x` has a column for each species and then one for each function of `observe`, with NaN where
    no count was made.
    """

    t: Array
    x: Array
    names: list[str]
    scale: str
    unit: str
    clock: Clock
    begin: float
    pulses: list[Pulse]
    observe: dict[str, Callable[[Run], Any]]

    @cached_property
    def times(self) -> Array:
        return np.unique(self.t)

    @property
    def species(self) -> list[str]:
        return self.names[: len(self.names) - len(self.observe)]

    @property
    def seen(self) -> Any:
        return ~np.isnan(self.x)

    @property
    def counted(self) -> Any:
        """Whether each column was counted at all."""
        return self.seen.any(axis=0)

    @property
    def shown(self) -> Any:
        """The columns of a result. Species that were only seen through `observe` are left out."""
        return self.counted | (not self.observe)

    def at_start(self) -> Array:
        """Return each species' mean count at `begin`, or NaN."""
        x = self.x[self.t == self.begin, : len(self.species)]
        made = (~np.isnan(x)).sum(axis=0)
        return np.nansum(x, axis=0) / np.where(made, made, np.nan)

    def variation(self) -> float:
        """Return the sum of squares that a flat line for each column would leave."""
        values = scaled(self.scale, self.x[:, self.counted])
        return float(np.nansum((values - np.nanmean(values, axis=0)) ** 2))

    def first(self, rows: int) -> Observations:
        if self.observe:  # Its functions are promised all the times.
            return replace(self, x=np.where(np.arange(len(self.t))[:, None] < rows, self.x, np.nan))
        return replace(self, t=self.t[:rows], x=self.x[:rows])

    def expected(self, model: Model, t: Array, x: Array) -> Array:
        """Return what would be counted if the populations at the times `t` were `x`."""
        columns = [x]
        for name, function in self.observe.items():
            values = np.asarray(function(Run(t.copy(), x.copy(), {}, model)), dtype=float)
            if values.shape not in (t.shape, (*t.shape, 1)):
                raise ValueError(
                    f"observe[{name!r}] must return a number for each of the {len(t)} times in "
                    f"run.t, but it gave {values.size}. For what is new since the count before, "
                    'write np.diff(run["C"], prepend=np.nan).'
                )
            columns.append(values)
        return np.column_stack(columns)

    def frame(self, values: Array) -> pd.DataFrame:
        import pandas as pd

        table = pd.DataFrame(values, pd.Index(self.t, name="time"), self.names).loc[:, self.shown]
        table.attrs.update(unit=self.unit, time_unit=self.clock.unit)
        return table


def observations(
    counts: Any,
    columns: Any,
    species: Sequence[str] | None,
    scale: str,
    observe: Any,
    pulses: Any,
    start_time: Any,
) -> Observations:
    """`species` is None for a model that takes as many species as there are columns."""
    import pandas as pd

    if scale not in SCALES:
        raise ValueError(f'scale must be "log" or "linear" or "poisson", but it is {scale!r}.')
    if not isinstance(counts, pd.DataFrame | pd.Series):
        raise TypeError(
            f"counts must be a table, but it is a {type(counts).__name__}. Use "
            'lv.read_counts("my_file.csv"), or pandas.DataFrame({"yeast": amounts}, index=times).'
        )
    observe = {} if observe is None else observe
    if not (isinstance(observe, Mapping) and all(map(callable, observe.values()))):
        raise TypeError(f"observe needs a column's name and a function, as in {_OBSERVE}.")
    observe, about = {str(name): function for name, function in observe.items()}, counts.attrs
    if isinstance(counts, pd.Series):
        counts = counts.to_frame(
            [*observe, "population"][0] if counts.name is None else counts.name
        )
    table = counts.rename(columns=str)
    _refuse_row_numbers(table, columns, species)
    t, clock = read_index(table.index, about)
    present = list(table.columns)
    for name in observe.keys() - set(present):
        raise ValueError(f"The table has no column {name!r} to observe. {choices(name, present)}")
    if observe:
        chosen = [*columns_beside(list(observe), present, columns, species), *observe]
    else:
        chosen = chosen_columns(present, columns, species)
    x = np.column_stack([_column(table, name, t, scale) for name in chosen])
    names = [(species or chosen)[i] if name is None else name for i, name in enumerate(chosen)]
    filled = ~np.isnan(x).all(axis=1)
    # A row without counts still ends one interval and begins the next.
    kept = filled | bool(observe)
    begin = t[kept].min() if start_time is None else clock.time("start_time", start_time)
    if begin > t[filled].min():
        raise ValueError(
            f"start_time is {begin:g}, but there is a count at {t[filled].min():g}. Give an "
            "earlier start, on the same clock as the counts, or leave the first counts out."
        )
    rows = np.argsort(t, kind="stable")
    rows = rows[(kept & (t >= begin))[rows]]
    units = {about.get("units", {}).get(name, about.get("unit", "")) for name in chosen if name}
    unit = units.pop() if len(units) == 1 else ""
    known = clock.pulses(pulses)
    return Observations(t[rows], x[rows], names, scale, unit, clock, float(begin), known, observe)


def comparable(data: Observations, expected: Array) -> Observations:
    """Leave out the counts for which `observe` gives NaN, and refuse what the scale cannot take."""
    x = np.where(np.isnan(expected[data.times.searchsorted(data.t)]), np.nan, data.x)
    for name in np.array(data.names)[data.counted & ((x > 0).sum(axis=0) == 0)].tolist():
        raise ValueError(f"observe[{name!r}] returns NaN or None. Write it as in {_OBSERVE}.")
    for row, column in np.argwhere((x == 0) & (data.scale == "log")):
        raise ValueError(
            f"{data.names[column]!r} is 0 at time {data.t[row]:g}, and 0 has no logarithm. Use "
            'scale="poisson" for numbers of individuals, or else scale="linear". '
            'Or, if 0 means "not counted", fit counts.where(counts > 0).'
        )
    return replace(data, x=x)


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
    if len(np.unique(t[x > 0])) < 2:
        raise ValueError(
            f"{name!r} needs counts above 0 at two times or more. "
            "Add some, or leave it out with columns=."
        )
    return x
