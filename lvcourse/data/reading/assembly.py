"""From columns with known roles to the finished table."""

from dataclasses import replace
from datetime import datetime, timedelta
from itertools import compress, groupby
from typing import Any

import pandas as pd

from lvcourse.data.reading.amounts import read_amounts
from lvcourse.data.reading.cells import Column, Refusal, check_size, listing
from lvcourse.data.reading.groups import check_order, check_pooling, group_names, note_lookalikes
from lvcourse.data.reading.numbers import NumberReader
from lvcourse.data.reading.roles import Roles
from lvcourse.data.reading.times import read_times
from lvcourse.data.reading.values import is_missing


def assemble(
    roles: Roles, numbers: NumberReader, time_format: str | None, notes: list[str]
) -> pd.DataFrame:
    """Every shape of file becomes a list of single counts, which is then spread out."""
    long: dict[str, list[Any]] = {"time": [], "label": [], "name": [], "count": []}
    units: dict[str, str] = {}
    time_kinds = set()
    runs = groupby(roles.counts, lambda column: _time_for(column, roles.times))
    blocks = [(time, list(counts)) for time, counts in runs]
    for time, counts in blocks:
        timed = _timed_rows(time, counts)
        dated = replace(time, cells=list(compress(time.cells, timed)))
        times, time_unit = read_times(dated, time_format, numbers, notes)
        time_kinds.add((time_unit, type(times[0]), not getattr(times[0], "tzinfo", None)))
        groups = group_names(roles, timed, notes)
        check_pooling(roles, timed, groups, times, notes)
        notes += check_order(roles, time, timed, groups, times)
        labels = list(compress(zip(timed, *(c.cells for c in roles.labels), strict=True), timed))
        for column in counts:
            name = _name(column, roles.counts)
            names = groups if len(roles.counts) == 1 else [f"{group} {name}" for group in groups]
            long["time"] += times
            long["label"] += labels
            long["name"] += names or [name] * len(times)
            long["count"] += compress(read_amounts(column, numbers, notes), timed)
            percent = "per cent" if any(text.endswith("%") for text in column.texts[:1]) else ""
            units |= dict.fromkeys(names or [name], column.unit or percent)
    if len(time_kinds) > 1:
        cure = "Read one at a time, with time= and columns=."
        raise Refusal(f"the times in {listing(roles.times)} differ in unit. {cure}")
    note_lookalikes([c.name for c in roles.counts if c.name], "the header", notes)
    shared = set(units.values())
    attrs: dict[str, Any] = {"unit": min(shared), "time_unit": time_unit}
    if len(shared) > 1:
        attrs |= {"unit": "", "units": units}
    if isinstance(origin := min(long["time"]), datetime):
        long["time"] = [(date - origin) / timedelta(days=1) for date in long["time"]]
        attrs["origin"] = origin.isoformat(" ").removesuffix(" 00:00:00")
    table = _spread(pd.DataFrame(long))
    table.index.name = "day" if "origin" in attrs else blocks[0][0].name or "time"
    if table.isna().all(axis=None):
        raise Refusal(f"every count in {listing(roles.counts)} is missing.", time.cells[0].line)
    table.attrs = attrs
    return table


def _spread(long: pd.DataFrame) -> pd.DataFrame:
    """Counts share a row if they agree in time, in label, and in how often those came before."""
    long["column"], names = pd.factorize(long["name"])
    long["label"] = pd.factorize(long["label"])[0]
    long = long.sort_values(["time", "column"], kind="stable")
    long["repeat"] = long.groupby(["column", "time", "label"]).cumcount()
    long["row"] = long.groupby(["time", "label", "repeat"], sort=False).ngroup()
    times = long.groupby("row")["time"].first().to_numpy()
    check_size(len(times) * len(names), len(names))
    counts = long.pivot(index="row", columns="column", values="count").to_numpy(copy=True)
    whole = ((times % 1 == 0) & (abs(times) < 2**53)).all()
    return pd.DataFrame(counts, times.astype("int64") if whole else times, list(map(str, names)))


def _time_for(column: Column, times: list[Column]) -> Column:
    if not (left := [time for time in times if time.number < column.number or len(times) == 1]):
        raise Refusal(
            f"there are several time columns, but none to the left of {column}. "
            "Choose one with time=, and its counts with columns=."
        )
    return max(left, key=lambda time: time.number)


def _timed_rows(time: Column, counts: list[Column]) -> list[bool]:
    timed = [not is_missing(cell) for cell in time.cells]
    for row, cell in enumerate(time.cells):
        if not timed[row] and any(not is_missing(column.cells[row]) for column in counts):
            raise Refusal(
                f"there are counts here but no time in {time}. Fill it in (merged cells count "
                "as empty), or leave out a row of totals with lines=(first, last).",
                cell.line,
            )
    if not any(timed):
        raise Refusal(f"{time} is empty. Choose another with time=.", time.cells[0].line)
    return timed


def _name(column: Column, counts: list[Column]) -> str:
    if column.name and sum(other.name == column.name for other in counts) > 1:
        return f"{column.name} (column {column.number})"
    return column.name or f"column {column.number}"
