"""From an Excel workbook to rows of cells."""

import io
import re
import warnings
import zipfile
from datetime import date, time, timedelta
from decimal import Decimal
from typing import Any

from lvcourse.data.reading import cells
from lvcourse.data.reading.cells import SAVE_AS, Cell, Refusal, Row, listing, quote, tidy
from lvcourse.data.reading.values import is_value

MAX_UNPACKED_BYTES = 30_000_000


def workbook_rows(content: bytes, sheet: str | int | None) -> tuple[list[Row], str]:
    """Return the rows of the chosen sheet, or of the only one with a table, and its name."""
    try:
        # openpyxl reports styles and extensions that it skips; none affects a value.
        with warnings.catch_warnings(action="ignore", category=UserWarning):
            sheets = _read_sheets(content, sheet)
    except Refusal:
        raise
    except ImportError:
        raise Refusal(
            "reading a workbook needs the package openpyxl. Run %pip install openpyxl in a "
            'cell, or save the sheet as "CSV UTF-8" and read that.'
        ) from None
    except Exception as error:  # a damaged workbook can fail anywhere in zip, XML or openpyxl
        raise Refusal(f"the workbook is damaged ({quote(str(error))}). {SAVE_AS}") from None
    names = [name for name, rows in sheets.items() if len(sheets) == 1 or _holds_table(rows)]
    if not names:
        raise Refusal("no visible sheet holds a table of numbers. Name one with sheet=.")
    if len(names) > 1:
        cure = f"Choose one, as in sheet={names[0]!r}."
        raise Refusal(f"several sheets hold numbers: {listing(map(quote, names))}. {cure}")
    return sheets[names[0]], names[0]


def _read_sheets(content: bytes, sheet: str | int | None) -> dict[str, list[Row]]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    # zipfile never unpacks more than a member declares, so these sizes can be trusted.
    if (size := sum(member.file_size for member in archive.infolist())) > MAX_UNPACKED_BYTES:
        limit = f"the limit is {MAX_UNPACKED_BYTES // 10**6} MB"
        raise Refusal(f"the workbook unpacks to {size:,} bytes and {limit}. {cells.COPY_PART}")
    if "xl/workbook.xml" not in archive.namelist():
        raise Refusal(f"this is an .ods file or another archive, not an .xlsx workbook. {SAVE_AS}")
    # Counting the cells' closing tags takes a hundredth of the time of reading them.
    pages = [name for name in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+", name)]
    sizes = {name: archive.read(name).count(b"</c>") for name in pages}
    cells.check_size(min(sizes.values(), default=0), 0)
    uncalculated = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")

    from openpyxl import load_workbook
    from openpyxl.reader.workbook import WorkbookParser

    results, entries = (
        load_workbook(io.BytesIO(content), read_only=True, data_only=only, keep_links=False)
        for only in (True, False)
    )
    names = _sheet_names(results.worksheets, sheet)
    (index := WorkbookParser(archive, "xl/workbook.xml", keep_links=False)).parse()
    chosen = [link.target for page, link in index.find_sheets() if page.name in names]
    cells.check_size(max((sizes.get(name, 0) for name in chosen), default=0), 0)
    return {name: _rows(results[name], entries[name], uncalculated) for name in names}


def _sheet_names(pages: list[Any], sheet: str | int | None) -> list[str]:
    if sheet is None:
        return [page.title for page in pages if page.sheet_state == "visible"]
    names = [page.title for page in pages]
    if isinstance(sheet, int) and 1 <= sheet <= len(names):
        return [names[sheet - 1]]
    if matches := [name for name in names if tidy(name).lower() == tidy(str(sheet)).lower()]:
        return matches[:1]
    known = listing(map(quote, names))
    raise Refusal(f"there is no sheet {sheet!r}. Give sheet= a number from 1, or one of {known}.")


def _holds_table(rows: list[Row]) -> bool:
    counts = [sum(map(is_value, row)) for row in rows]
    return sum(count > 1 for count in counts) > 1 or sum(counts) > 4


def _rows(results: Any, entries: Any, uncalculated: bool) -> list[Row]:
    # Some programs declare a wrong size, which would cut rows off.
    results.reset_dimensions()
    entries.reset_dimensions()
    rows: list[Row] = []
    width = visits = 0
    for line, (shown, typed) in enumerate(zip(results.rows, entries.rows, strict=True), start=1):
        # Formatting can stretch a sheet far beyond its values, so empty cells count a tenth.
        visits += len(typed) + 1
        used = max((i + 1 for i, entry in enumerate(typed) if entry.value is not None), default=0)
        if used:
            row = [_cell(shown[i], typed[i], line, uncalculated) for i in range(used)]
            rows.append(cells.Comment(row) if re.match("#( |#|$)", row[0]) else row)
            width = max(width, used)
        cells.check_size(max(len(rows) * width, visits // 10), width)
    for row in rows:
        row += [Cell("", row[0].line)] * (width - len(row))
    return rows


def _cell(result: Any, entry: Any, line: int, uncalculated: bool) -> Cell:
    value = result.value
    # Programs that write formulas without calculating them store no result, or a zero.
    unknown = (value is None and result.data_type != "str") or (uncalculated and value == 0)
    if entry.data_type == "f" and unknown:
        return Cell(entry.value if isinstance(entry.value, str) else "=...", line)
    if type(value) in (int, float):
        percent = re.search(r"[0#] ?%", result.number_format or "")
        return cells.Stored(f"{Decimal(repr(value)) * 100:f}%" if percent else repr(value), line)
    if isinstance(value, timedelta):
        minutes, seconds = divmod(value.total_seconds(), 60)
        return Cell(f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}", line)
    if isinstance(value, date | time):
        return Cell(value.isoformat().removesuffix("T00:00:00"), line)
    return Cell("" if value is None else tidy(str(value)), line)
