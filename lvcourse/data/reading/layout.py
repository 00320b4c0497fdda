"""From rows to named columns: tells titles, header, units, body and footer apart."""

import re
import unicodedata
from statistics import mode

from lvcourse.data.reading.cells import (
    Cell,
    Column,
    Comment,
    Refusal,
    Row,
    check_size,
    listing,
    quote,
)
from lvcourse.data.reading.headings import is_unit, role, unit_in
from lvcourse.data.reading.values import WEEK, date_parts, is_missing, is_value, with_unit

_SUMMARY = re.compile(
    r"(grand )?(totals?|totale|sum|summe|somme|suma|gesamt|mean|average|avg|mittelwert|moyenne"
    r"|median|min|minimum|max|maximum|sd|se|sem|std|stdev|standard \w+)\b",
    re.IGNORECASE,
)
_YEAR = re.compile(r"(19|20)\d\d")
_LIKE_DATA = re.compile(r"[-+]?\d")


def find_columns(rows: list[Row], separator: str, notes: list[str]) -> list[Column]:
    comments = [row for row in rows if isinstance(row, Comment)]
    rows = [row for row in rows if not isinstance(row, Comment) and any(row)]
    if not rows:
        raise Refusal("there is nothing to read: the file, or the part chosen, is empty.")
    rows = _upright([row for row in rows if _is_filled(row)] or rows, notes)
    numeric = _numeric_positions(rows)
    start = _first_data_row(rows, numeric)
    body = _without_footer(rows[start:], numeric[0], notes)
    names, units = _header(rows[:start], numeric, notes)
    # The last comment above the table may be its header, as NumPy writes one.
    for row in [row for row in comments if not names and row and row[0].line < body[0][0].line][
        -1:
    ]:
        if len(row) == len(body[0]) and _names_time(row):
            names = [Cell(cell.lstrip("# "), cell.line) for cell in row]
    _check_rows(body, names, numeric, separator)
    columns = []
    for i in range(max(map(len, [names, *body]))):
        name = unicodedata.normalize("NFC", str(_at(names, i)))
        unit, cells = _at(units, i).strip("()[]"), [_at(row, i) for row in body]
        if name or any(cells):
            columns.append(Column(i + 1, name, unit_in(name) if is_missing(unit) else unit, cells))
    return columns


def _at(row: Row, position: int) -> Cell:
    return row[position] if position < len(row) else Cell("", row[0].line if row else 0)


def _first(row: Row) -> Cell:
    return next(filter(None, row))


def _is_filled(row: Row) -> bool:
    return not all(map(is_missing, row))


def _is_word(cell: Cell) -> bool:
    return not is_missing(cell) and not is_value(cell)


def _is_remark(row: Row, top: Row) -> bool:
    """A few words alone. A species that was never counted has marks such as NA after its name."""
    texts = list(filter(None, row))
    return len(texts) < sum(map(bool, top)) and all(map(_is_word, texts))


def _left_as_remark(row: Row) -> str:
    return f"Line {row[0].line} ({quote(_first(row))}) was left out as a remark."


def _is_dated(cell: Cell) -> bool:
    return any(test(cell) for test in (date_parts, with_unit, WEEK.fullmatch, _YEAR.fullmatch))


def _names_time(row: Row) -> bool:
    return "time" in map(role, row)


def _upright(rows: list[Row], notes: list[str]) -> list[Row]:
    """Turn a table that has its times along the top and a species or place on each row."""
    width = max(map(len, rows))
    check_size(len(rows) * width, width)
    start = next((i for i, row in enumerate(rows) if sum(map(is_value, row)) > 1), 0)
    top, *rest = rows[start:]
    below = [row for row in rest if not _is_remark(row, top)]
    table = [top, *below]
    left = min(row.index(_first(row)) for row in table)
    # Dates across the top may follow several columns that describe the place.
    edge = next((i for i, cell in enumerate(top) if is_value(cell)), 0)
    places = [Cell(", ".join([c for c in row[:edge] if _is_word(c)]), row[0].line) for row in below]
    dated = sum(map(_is_dated, top)) == sum(map(is_value, top)) > 1
    corner = _at(top, left)
    if dated and all(places) and not any(date_parts(_at(row, edge)) for row in below[:1]):
        numbered = [top[i] for i in range(edge) if any(is_value(_at(row, i)) for row in below)]
    elif (
        (not corner or role(corner))
        and all(is_value(cell) for cell in top[left + 1 :] if cell)
        and all(_is_word(_at(row, left)) and any(map(is_value, row)) for row in below)
    ):
        edge, places, numbered = left + 1, [_at(row, left) for row in below], []
    else:
        return rows
    if not below or (start and sum(map(bool, rows[start - 1])) >= sum(map(bool, top))):
        return rows
    notes += [f"Left out, as not counts: {listing(map(quote, numbered))}."] if numbered else []
    notes += [_left_as_remark(row) for row in rest if _is_remark(row, top)]
    header = [corner if role(corner) == "time" else Cell("time", corner.line), *places]
    return [header, *filter(_is_filled, ([_at(r, i) for r in table] for i in range(edge, width)))]


def _numeric_positions(rows: list[Row]) -> list[int]:
    """The columns that hold mostly values, judged by the rows that hold any."""
    sample = [row for row in rows[:1000] + rows[1000:][-1000:] if any(map(is_value, row))]
    if not sample:
        raise Refusal(
            f"no numbers were found; this line starts {quote(_first(rows[-1]))}. "
            "The table needs a column of times and a column of counts. If something unusual "
            'separates them, name it, as in separator=":".',
            rows[-1][0].line,
        )
    columns = {i: [_at(row, i) for row in sample] for i in range(max(map(len, sample)))}
    values = {i: count for i, cells in columns.items() if (count := sum(map(is_value, cells)))}
    return [i for i in values if values[i] >= sum(map(_is_word, columns[i]))] or list(values)


def _first_data_row(rows: list[Row], numeric: list[int]) -> int:
    def values(row: Row) -> int:
        return sum(is_value(_at(row, i)) for i in numeric)

    first = next(i for i, row in enumerate(rows) if is_value(_at(row, numeric[0])))
    led = (i for i in range(first, len(rows)) if is_value(_at(rows[i], numeric[0])))
    start = next((i for i in led if values(rows[i]) > (len(numeric) > 1)), first)
    # A first row with a gap or a slip is still data, and must not pass for a title or a header.
    while start and values(row := rows[start - 1]) and not _names_time(row):
        like_a_title = _is_word(_at(row, numeric[0])) or len(row) == 1 < len(numeric)
        if like_a_title and not any(map(_names_time, rows[max(0, start - 4) : start - 1])):
            break
        start -= 1
    return start


def _without_footer(body: list[Row], lead: int, notes: list[str]) -> list[Row]:
    def is_footer(row: Row) -> bool:
        if not any(map(is_value, row)):
            return not _LIKE_DATA.match(_first(row))
        # If the row has its time, "Max" may be the one who counted.
        leading = any(row[: lead + 1]) and not is_value(_at(row, lead))
        return leading and bool(_SUMMARY.match(_first(row)))

    end = len(body)
    while end > 1 and is_footer(body[end - 1]):
        end -= 1
    for first in map(_first, body[end : end + 1]):
        notes.append(
            f"Line {first.line} ({quote(first)}) and anything below it were left out as a "
            f"footer. Pass lines=(1, {body[end - 1][0].line}) to confirm that."
        )
    return body[:end]


def _header(above: list[Row], numeric: list[int], notes: list[str]) -> tuple[Row, Row]:
    """The row of names and the row of units, of those above the data. Either may be empty."""

    def spans_table(row: Row) -> bool:
        beyond = any(row[numeric[0] + 1 :]) or sum(map(bool, row)) > 1
        return bool(row) and (beyond or len(numeric) == 1 or _names_time(row))

    nothing: Row = []
    higher, upper, lower = ([nothing] * 3 + above)[-3:]
    if not spans_table(lower):
        if not _names_time(upper):
            if lower and _LIKE_DATA.match(lower[0]):
                notes.append(f"Line {lower[0].line} was left out as a title.")
            return [], []
        if _unit_share(lower) < 1:
            if _LIKE_DATA.match(_first(lower)):
                raise _stray_text(lower)
            notes.append(_left_as_remark(lower))
            upper, lower = higher, upper
    if not _names_time(lower) and any(map(is_value, lower)):
        notes.append(f"Line {lower[0].line} was taken as the header, though it holds numbers.")
    if not spans_table(upper):
        return lower, []
    time_above = _names_time(upper) and not _names_time(lower)
    if all(_at(upper, i) for i in numeric[1:]) and not any(map(is_value, upper)):
        up, down = _unit_share(upper), _unit_share(lower)
        if up > max(0.5, down):
            return lower, upper
        if (down > up or down == 1) if _names_time(upper) else down == 1 > up:
            return upper, lower
        if time_above:
            notes.append(f"Line {lower[0].line} was taken as a row of units.")
            return upper, lower
    if time_above:
        # "Day" merged down over two rows of header leaves the lower cell empty.
        return [_at(lower, i) or _at(upper, i) for i in range(max(len(upper), len(lower)))], []
    return lower, []


def _unit_share(row: Row) -> float:
    units = [is_unit(cell) for cell in row if not is_missing(cell)]
    return sum(units) / len(units)


def _stray_text(row: Row) -> Refusal:
    return Refusal(
        f"{quote(_first(row))} interrupts the table. Correct the line, start it with # if it "
        "is a remark, or read one table at a time with lines=(first, last).",
        row[0].line,
    )


def _check_rows(body: list[Row], names: Row, numeric: list[int], separator: str) -> None:
    """Refuse a row whose cells may have slipped into the wrong columns."""
    usual = mode(map(len, body))
    width = len(names) or usual
    needed = max((i + 1 for i in numeric if i < width), default=0)
    if separator == " " and usual < width and role(names[-1]) != "remarks":
        needed = width
    for row in body:
        if len(numeric) > 1 and not any(map(is_value, row)):
            raise _stray_text(row)
        # "5,1,234," may be day 5, 1,234 hares and no lynx; "5,1,234,rain" likewise.
        longer = separator == "," and len(row) > max(width, usual)
        if any(map(is_value, row[width:])) or (
            longer and re.search(r"(^|,)\d{1,3},\d{3},", ",".join(row))
        ):
            cure = "Give every column a name"
            cure += ', and put quotes round a number like "1,234"' if separator == "," else ""
        elif 1 < len(row) < needed:
            cure = "Write NA for each missing value, so that it is clear which are missing"
        else:
            continue
        model = f"the header on line {names[0].line} has" if names else "most lines have"
        spaces = ", and keep spaces out of names and numbers" if separator == " " else ""
        raise Refusal(
            f"there are {len(row)} cells here, but {model} {width}. {cure}{spaces}. "
            "To read only some lines, pass lines=(first, last).",
            row[0].line,
        )
