"""Which columns hold the time, if the user has not said."""

from itertools import pairwise

import numpy as np

from lvcourse.data.reading.cells import Cell, Column, Refusal, listing
from lvcourse.data.reading.headings import role, unit_of_time
from lvcourse.data.reading.values import CLOCK, date_parts, is_missing, is_value, readings

# Steps that agree to this share are even, whatever rounding a spreadsheet has added.
_EVEN = 1e-6


def find_times(free: list[Column], notes: list[str]) -> tuple[list[Column], list[Column]]:
    """The time columns, and the columns of the file that they were made from."""
    filled = [column for column in free if column.texts]
    named = [column for column in filled if role(column.name) == "time"]
    dates = [column for column in filled if all(map(date_parts, column.texts))]
    clocks = [column for column in filled if all(map(CLOCK.fullmatch, column.texts))]
    # A column "Day" of Mondays and Tuesdays is no rival to a column of dates.
    usable = [c for c in named if any(is_value(t) or date_parts(f"{t} 2000") for t in c.texts)]
    found = [c for c in free if c in usable + dates + clocks] or named or [_guess(free, notes)]
    if len(found) == 2 and len(dates) == len(clocks) == 1:
        return [_joined(dates + clocks, " ")], found
    if date := calendar_date(found):
        return [date], found
    apart = all(right.number - left.number > 1 for left, right in pairwise(found))
    if apart and len({(column.name.lower(), column.unit) for column in found}) == 1:
        return found, found
    raise Refusal(
        f"the time could be in {listing(found)}. Choose one, as in "
        f"time={found[0].argument(free)}. If each is the time of the counts to its right, "
        f"pass time={[column.number for column in found]}.",
        found[0].cells[0].line,
    )


def calendar_date(columns: list[Column]) -> Column | None:
    """Join columns of year and week, or of year, month and perhaps day."""
    units = [unit_of_time(column.name, "") for column in columns]
    for form in (["years", "weeks"], ["years", "months"], ["years", "months", "days"]):
        if sorted(units) == sorted(form):
            return _joined(
                [columns[units.index(u)] for u in form], "-W" if "weeks" in form else "-"
            )
    return None


def _joined(parts: list[Column], glue: str) -> Column:
    cells = []
    for row in zip(*(part.cells for part in parts), strict=True):
        text = glue.join(cell.removesuffix(".0") for cell in row)
        cells.append(Cell("" if any(map(is_missing, row)) else text, row[0].line))
    return Column(parts[0].number, "date", "", cells)


def _guess(free: list[Column], notes: list[str]) -> Column:
    """With no name to go by, time is the first column if in order, or one in even steps."""
    series = {
        column: [next(iter(readings(cell).values())) for cell in column.cells]
        for column in free
        if all(map(readings, column.cells)) and role(column.name) != "label"
    }
    even = [column for column, values in series.items() if _evenly_spaced(values)]
    candidates = even[:1]
    for first in [c for c in free if any(map(is_value, c.texts))][:1]:
        if first not in series:
            # Reading it as the time leads to the message that names its faulty line.
            candidates = candidates or [first]
        elif first not in even and sorted(series[first]) in (series[first], series[first][::-1]):
            candidates.append(first)
    if len(candidates) != 1:
        raise Refusal(
            f"no column is clearly the time: the file has {listing(free)}. Name the time "
            "column, as in time=1, or pass time=False to number the rows 0, 1, 2 and so on.",
            free[0].cells[0].line if free else None,
        )
    notes.append(
        f"No column is named as time, so {candidates[0]} was taken for it. "
        f"Pass time={candidates[0].number} to confirm that, or another number to change it."
    )
    return candidates[0]


def _evenly_spaced(values: list[float]) -> bool:
    steps = np.diff(np.unique(values))
    return len(steps) > 1 and np.allclose(steps, steps[0], rtol=_EVEN, atol=0)
