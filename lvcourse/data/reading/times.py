"""From a column to times: numbers, dates, or readings of a clock."""

import re
from collections.abc import Callable
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
from typing import Any

import pandas as pd

from lvcourse.data.reading import headings
from lvcourse.data.reading.cells import Cell, Column, Refusal, quote
from lvcourse.data.reading.numbers import NumberReader
from lvcourse.data.reading.values import CLOCK, MOMENT, MONTHS, WEEK, date_parts, with_unit

DATE_ORDERS = ("dmy", "mdy", "ymd")
CLOCK_FORMATS = ("h:m", "m:s")
# The first day of a week, with Monday as 0. In both calendars, week 1 holds 4 January.
WEEK_STARTS = {"iso": 0, "cdc": 6}

_EXCEL_DAY_ZERO = datetime(1899, 12, 30)
_CURE = (
    "Correct it, choose another time column with time=, read only some lines with "
    'lines=(first, last), or describe dates, as in time_format="%d %b %Y".'
)
_INCOMPLETE = (
    "is not a whole date. Write dates like 2024-03-25, or describe them: "
    'time_format="%d/%m" reads 25/03, and "%b-%y" reads Mar-24.'
)


def read_times(
    column: Column, form: str | None, numbers: NumberReader, notes: list[str]
) -> tuple[list[Any], str]:
    """The times of a column without gaps, as floats or as datetimes, and their unit."""
    first = column.cells[0]
    unit = headings.unit_of_time(column.name, column.unit)
    dated = any(re.fullmatch(headings.DATE, word) for word in headings.words(column.name))
    if form and re.search("%[UVW]", form) and not re.search("%[aAuwdj]", form):
        raise Refusal(f'{form!r} names no day. For weeks, pass time_format="iso" or "cdc".')
    if form and "%" in form:
        return _dates(column, _by_pattern, form), "days"
    if (week := WEEK.fullmatch(first)) and (form in WEEK_STARTS or _are_weeks(column, week)):
        return _weeks(column, form), "days"
    if CLOCK.fullmatch(first):
        return _clock_times(column, form, unit, notes)
    if all(re.fullmatch(r"(1[89]|20)\d\d(0[1-9]|1[0-2])[0-3]\d", cell) for cell in column.cells):
        return _dates(column, _by_pattern, "%Y%m%d"), "days"
    if date_parts(first):
        return _dates_in_any_order(column, form, notes), "days"
    if form:
        raise column.fault(first, f"does not fit time_format={form!r}. {_CURE}")
    if dated and all(re.fullmatch(r"\d\d?\.\d\d", cell) for cell in column.cells):
        raise column.fault(first, _INCOMPLETE)
    if stated := with_unit(first):
        unit, pairs = stated[1], [(cell, with_unit(cell)) for cell in column.cells]
        _all_like_the_first(column, [pair and pair[1] for _, pair in pairs])
        column = replace(column, cells=[Cell(pair[0], cell.line) for cell, pair in pairs if pair])
    values = numbers.read(column, _CURE)
    if dated and all(10_000 < value < 80_000 for value in values):
        notes.append(f"The numbers in {column} were read as Excel's dates.")
        return [_EXCEL_DAY_ZERO + timedelta(days=value) for value in values], "days"
    return values, unit


def _are_weeks(column: Column, first: re.Match[str]) -> bool:
    named = "weeks" in map(headings.time_unit, headings.words(column.name))
    if not first[0].isdecimal():
        return named or bool(first["mark"])
    # As plain numbers, 201752 and 201801 would be 49 apart. Within one year they do no harm.
    packed = all(re.fullmatch(r"(19|20)\d\d[0-5]\d", cell) for cell in column.cells)
    jumps = packed and len({cell[:4] for cell in column.cells}) > 1
    if jumps and not named:
        cure = 'Pass time_format="iso" for weeks, or "%Y%m" for months.'
        raise column.fault(column.cells[0], f"looks like a year and a part of it. {cure}")
    return jumps


def _weeks(column: Column, form: str | None) -> list[datetime]:
    """The first day of each week. Calendars differ in which years have a week 53."""
    parts = pd.Series(column.cells, dtype=object).str.extract(f"^{WEEK.pattern}$", re.I)
    year, week = parts["year"].astype(float), parts["week"].astype(float)
    fourth = pd.to_datetime(parts["year"], format="%Y") + pd.Timedelta(days=3)
    back = (fourth.dt.day_of_week - WEEK_STARTS.get(form or "", 0)) % 7
    dates = fourth + pd.to_timedelta(7 * (week - 1) - back, unit="D")
    cure = 'Pass time_format="iso" for ISO weeks, or "cdc" for US epidemiological weeks.'
    for row in dates.index[(dates + pd.Timedelta(days=3)).dt.year != year]:
        raise column.fault(column.cells[row], f"is no {form or 'ISO'} week. {cure}")
    for a, b in pairwise(dates.sort_values().index if form is None else []):
        if (week[a], week[b], (dates[b] - dates[a]).days) == (52, 1, 14):
            raise column.fault(column.cells[b], f"follows week 52, but ISO has a week 53. {cure}")
    return list(dates.dt.to_pydatetime())


def _all_like_the_first(column: Column, kinds: list[Any]) -> None:
    for cell, kind in zip(column.cells, kinds, strict=True):
        if kind != kinds[0]:
            first = quote(column.cells[0])
            raise column.fault(cell, f"is not written like the first time, {first}. {_CURE}")


def _hours(clock: re.Match[str]) -> float:
    hours = int(clock["h"])
    if clock["half"]:
        hours = hours % 12 + (12 if clock["half"].lower() == "p" else 0)
    return hours + int(clock["m"]) / 60 + float((clock["s"] or "0").replace(",", ".")) / 3600


def _clock_times(
    column: Column, form: str | None, unit: str, notes: list[str]
) -> tuple[list[float], str]:
    clocks: list[Any] = [CLOCK.fullmatch(cell) for cell in column.cells]
    _all_like_the_first(column, [bool(clock) for clock in clocks])
    values = [_hours(clock) for clock in clocks]
    short = not any(clock["s"] or clock["half"] for clock in clocks)
    if form == "m:s" and not short:
        raise Refusal(f'{column} holds hours too, so leave out time_format="m:s".')
    if form in CLOCK_FORMATS:
        return values, "minutes" if form == "m:s" else "hours"
    back = [column.cells[i] for i in range(1, len(values)) if values[i] < values[i - 1]]
    if back and max(values) <= 24:
        raise column.fault(
            back[0],
            "goes back in time. If that is the next day, add a column of dates. "
            'If rows are just unsorted, pass time_format="h:m".',
        )
    if short and unit not in ("hours", "minutes"):
        notes.append(
            f"{quote(column.cells[0])} was read as hours and minutes. Pass "
            'time_format="h:m" to confirm that, or "m:s" for minutes and seconds.'
        )
    return values, "minutes" if short and unit == "minutes" else "hours"


def _by_order(text: str, order: str) -> datetime:
    parts, moment = date_parts(text), MOMENT.fullmatch(text)
    part = dict(zip(order if len(parts) == 3 else order.replace("d", ""), parts, strict=True))
    hours = _hours(moment) if moment and moment["h"] else 0
    if not moment or hours > 24:
        raise ValueError(text)
    year, month = part["y"], MONTHS.get(part["m"]) or int(part["m"])
    if len(year) == 2 and "d" in part:
        year = ("19" if int(year) >= 69 else "20") + year  # as POSIX has it
    zone = (moment["zone"] or "").upper().replace("UTC", "Z")
    day = datetime.fromisoformat(f"{year}-{month:02}-{int(part.get('d', 1)):02}T00:00{zone}")
    return day + timedelta(hours=hours)


def _by_pattern(text: str, pattern: str) -> datetime:
    if not re.search("%[Yycx]", pattern):
        return datetime.strptime(f"1900 {text}", f"%Y {pattern}")
    return datetime.strptime(text, pattern)


def _dates(column: Column, read: Callable[[str, str], datetime], form: str) -> list[datetime]:
    dates = []
    for cell in column.cells:
        try:
            dates.append(read(cell, form))
        except (ValueError, OverflowError, re.error):
            raise column.fault(cell, f"is not a date of the form {form!r}. {_CURE}") from None
    _all_like_the_first(column, [date.tzinfo is None for date in dates])
    return dates


def _dates_in_any_order(column: Column, form: str | None, notes: list[str]) -> list[datetime]:
    """Try each order of day, month and year. Those that fit the whole column must agree."""
    first = column.cells[0]
    has_full_year = any(re.fullmatch(r"\d{4}", part) for part in date_parts(first))
    if len(date_parts(first)) == 2 and not has_full_year:
        raise column.fault(first, _INCOMPLETE)
    seasons = (re.fullmatch(r"(\d{4})[-/](\d\d)", cell) for cell in column.cells)
    if all(season and (int(season[1]) + 1) % 100 == int(season[2]) for season in seasons):
        raise column.fault(
            first,
            "looks like a season that spans two years. Write the first year alone, "
            'or pass time_format="%Y-%m" for years and months.',
        )
    found, failures = {}, []
    for order in [form] if form in DATE_ORDERS else DATE_ORDERS:
        try:
            found[order] = _dates(column, _by_order, order)
        except Refusal as failure:
            failures.append(failure)
    if not found:
        raise max(failures, key=lambda failure: failure.line or 0)
    spans = {order: (max(dates) - min(dates)).days for order, dates in found.items()}
    # 13/04/24 could be in 2013, but that is worth asking only if it brings the dates closer.
    if "ymd" in found and any(spans["ymd"] >= spans[order] for order in found if order != "ymd"):
        del found["ymd"]
    for row, cell in enumerate(column.cells):
        if len({dates[row] for dates in found.values()}) > 1:
            choices = (f'time_format="{o}" for {d[row]:%d %B %Y}' for o, d in found.items())
            raise column.fault(cell, f"is ambiguous. Pass {', or '.join(choices)}.")
    order, dates = found.popitem()
    if not has_full_year:
        if spans[order] > 60 * 365:
            raise column.fault(first, "leaves the century unclear. Write years in full.")
        notes.append(f"{quote(first)} was read as {dates[0]:%d %B %Y}.")
    return dates
