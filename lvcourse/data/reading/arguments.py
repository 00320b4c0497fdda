"""Checks on the arguments of ``read_counts``, made before the file is opened."""

import re
import sys
from numbers import Real
from os import PathLike
from pathlib import Path
from typing import Any

from pandas.api.types import is_integer, is_list_like

from lvcourse.data.reading.cells import tidy

_FORMATS = {
    "decimal": ("[.,]", '"." or ","'),
    "time_format": (
        "dmy|mdy|ymd|iso|cdc|h:m|m:s|.*%.*",
        '"dmy", "mdy", "ymd", "iso", "cdc", "h:m", "m:s" or a pattern such as "%d %b %Y"',
    ),
    "separator": ('[^"\r\n]', 'one character, such as ";" or "\\t"'),
    "encoding": (".*", 'a name, such as "cp1252"'),
}


def file(path: object) -> Path:
    if not isinstance(path, str | PathLike):
        given = f"but was given a {type(path).__name__}"
        raise TypeError(f'read_counts needs the name of a file, such as "counts.csv", {given}.')
    if "://" in str(path):
        raise ValueError(f"{path} is a web address. Download the file, then give its name.")
    return Path(path).expanduser()


def choices(argument: str, value: Any) -> Any:
    """A list of columns' names and numbers, unless the value is None or False."""
    if value is None or (value is False and argument != "columns"):
        return value
    given = list(value) if is_list_like(value) else [value]
    if not given or not all(isinstance(choice, str) or is_integer(choice) for choice in given):
        raise ValueError(f"{argument}={value!r} must give a column's name, or its number from 1.")
    return given


def check_formats(**formats: object) -> None:
    for argument, value in formats.items():
        pattern, needed = _FORMATS[argument]
        if value is not None and not (isinstance(value, str) and re.fullmatch(pattern, value)):
            raise ValueError(f"{argument}={value!r} must be {needed}.")


def line_range(lines: Any) -> range:
    match lines:
        case None:
            return range(1, sys.maxsize)
        case (first, None) if is_integer(first) and first >= 1:
            return range(first, sys.maxsize)
        case (first, last) if is_integer(first) and is_integer(last) and 1 <= first <= last:
            return range(first, last + 1)
    raise ValueError(
        f"lines={lines!r} must be the first and last line, counted from 1: (3, 20) or (3, None)."
    )


def missing_marks(missing: Any) -> set[str | float]:
    marks = [] if missing is None else missing if is_list_like(missing) else [missing]
    return {float(mark) if isinstance(mark, Real) else tidy(str(mark)).lower() for mark in marks}
