"""A record's own clock, onto which every date and duration that enters a fit is converted."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from lvcourse.models.labels import on_clock
from lvcourse.models.validation import Array, number, typed_date
from lvcourse.solving import Pulse

if TYPE_CHECKING:
    import pandas as pd

_PACKED_DATE = re.compile(r"(1[89]|20)\d\d(0[1-9]|1[0-2])[0-3]\d")


@dataclass(frozen=True)
class Clock:
    """Counts time in `unit`. `origin` is the date of time 0, if the record has dates."""

    unit: str
    origin: Any = None

    def times(self, name: str, given: Any) -> Array:
        if self.origin is not None and (texts := np.asarray(given)).dtype.kind == "U":
            dates = [typed_date(name, str(text)) for text in texts.flat]
            given = np.array(dates, dtype=object).reshape(texts.shape).tolist()
        return on_clock(name, given, self.origin, self.unit)

    def time(self, name: str, given: Any) -> float:
        return number(name, self.times(name, given))

    def pulses(self, given: Any) -> list[Pulse]:
        """Leave what is no pulse for the solver to refuse."""
        return [
            replace(
                pulse,
                time=self.time("A pulse's time", pulse.time),
                duration=number("duration", on_clock("duration", pulse.duration, None, self.unit)),
            )
            if isinstance(pulse, Pulse)
            else pulse
            for pulse in (given if np.iterable(given) else [given])
        ]


def read_index(index: pd.Index, about: dict[Any, Any]) -> tuple[Array, Clock]:
    """Return a table's times, and its clock. `about` is its ``attrs``."""
    import pandas as pd

    if index.nlevels == 1 and index.hasnans:
        raise ValueError("A row of the table has no time. Fill it in, or drop the row.")
    if index.inferred_type in ("date", "datetime", "datetime64", "period"):
        index = index.to_timestamp() if index.inferred_type == "period" else pd.to_datetime(index)
    if isinstance(index, pd.DatetimeIndex | pd.TimedeltaIndex):
        clock = Clock("days", index.min() if isinstance(index, pd.DatetimeIndex) else None)
        return clock.times("The table's index", index), clock
    try:
        t = np.asarray(index, dtype=float)
    except (TypeError, ValueError):
        raise ValueError(
            f"The table's index must hold times, as numbers or dates, but it has {index[0]!r}. "
            "lv.read_counts reads times that are written as text."
        ) from None
    if len(t) and all(_PACKED_DATE.fullmatch(f"{time:.9g}") for time in t):
        raise ValueError(
            f"Times such as {t[0]:.0f} look like dates, and as numbers they jump at the end of a "
            "month. Write counts.index = pandas.to_datetime(counts.index.astype(str))."
        )
    clock = Clock(about.get("time_unit", ""), about.get("origin"))
    return clock.times("The table's index", t), clock
