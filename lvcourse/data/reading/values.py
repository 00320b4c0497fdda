"""What one cell's text can mean: a gap, a number, a reading of a clock or a date."""

import math
import re
from functools import lru_cache

from lvcourse.data.reading.headings import time_unit

_MISSING = {"", "na", "n/a", "n.a.", "n.a", "#n/a", "#na", "<na>", "nan", "null", "missing"}
_MISSING |= {"-", "--", "---", "\u2010", "\u2012", "\u2013", "\u2014", "\u2212", ".", "?"}

_PLAIN = str.maketrans("\u2212\u2013\u2019\u02bc．，－＋", "--''.,-+")
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_POWER_OF_TEN = re.compile(r" ?[x×*·] ?10(?:\^([+-]?\d+)|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+))$")
_GRAMMARS = {
    mark: re.compile(
        rf"[+-]?((\d+([{mark}]\d+)?|[{mark}]\d+|\d+\.)([eE][+-]?\d+)?"
        rf"|[1-9]\d{{0,2}}(?P<gap>[{thousands} '])"
        rf"(\d{{3}}(?P=gap)|\d\d[{thousands}])*\d{{3}}([{mark}]\d+)?)"  # India groups in twos
    )
    for mark, thousands in (".,", ",.")
}
_WITH_UNIT = re.compile(r"([^\W\d_]{3,})[ _]?(-?[\d.,]+)|(-?[\d.,]+) ?([^\W\d_]+)")

_MONTH_NAMES = (
    "january januar janvier janv enero ene, february februar février févr febrero, "
    "march märz mär mrz mars marzo, april avril avr abril abr, may mai mayo, "
    "june juni juin junio, july juli juillet juil julio, august août agosto ago, "
    "september sept septembre septiembre, october oktober okt octobre octubre, "
    "november novembre noviembre, december dezember dez décembre déc diciembre dic"
)
MONTHS = {
    name: number
    for number, names in enumerate(_MONTH_NAMES.split(", "), start=1)
    for name in [names[:3], *names.split()]
}
CLOCK = re.compile(
    r"(?P<h>\d{1,5}):(?P<m>[0-5]\d)(:(?P<s>[0-5]\d([.,]\d+)?))?( ?(?P<half>[ap])\.?m\.?)?", re.I
)
MOMENT = re.compile(
    r"((mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )?(?P<date>.+?)"
    rf"(,?[ T]{CLOCK.pattern} ?(?P<zone>Z|UTC|[+-][01]\d(:?\d\d)?)?)?",
    re.IGNORECASE,
)
WEEK = re.compile(r"(?P<year>(1[89]|20)\d\d)[-/_ ]?(?P<mark>W?)(?P<week>\d\d?)", re.I)
_NUMERIC_DATE = re.compile(r"\d{1,4}([-/]|\. ?)\d\d?\1\d{1,4}\.?|\d{4}[-/]\d\d?|\d\d?[-/]\d{1,4}")


def is_missing(text: str) -> bool:
    return text.lower() in _MISSING


@lru_cache(maxsize=4096)
def is_value(text: str) -> bool:
    """True for what may stand in the body of a table: a number, a time or a formula."""
    timely = CLOCK.fullmatch, WEEK.fullmatch, date_parts, with_unit
    return bool(readings(text)) or text[:1] == "=" or any(test(text) for test in timely)


@lru_cache(maxsize=4096)
def readings(text: str) -> dict[str, float]:
    """The value of the text under each decimal mark that makes a number of it."""
    if len(text) < 300 and text.isdecimal():  # most cells, so worth a short cut
        return {".": float(text), ",": float(text)}
    text = text.removesuffix("%").rstrip().translate(_PLAIN)
    text = _POWER_OF_TEN.sub(lambda power: "e" + (power[1] or power[2]).translate(_RAISED), text)
    found = {}
    for mark, grammar in _GRAMMARS.items():
        if grammar.fullmatch(text):
            value = float(re.sub("[, ']" if mark == "." else "[. ']", "", text).replace(",", "."))
            if math.isfinite(value):
                found[mark] = value
    return found


def with_unit(text: str) -> tuple[str, str] | None:
    """The number and the unit in "Day 3" or "12 h"; "S1" and "H2" are names of samples."""
    if len(text) > 40 or not (match := _WITH_UNIT.fullmatch(text)):
        return None
    number, unit = match[2] or match[3], time_unit(match[1] or match[4])
    return (number, unit) if unit and readings(number) else None


@lru_cache(maxsize=4096)
def date_parts(text: str) -> list[str]:
    """The two or three parts of a date, such as ["3", "mar", "2024"]; none if it is no date."""
    if len(text) > 60 or not (match := MOMENT.fullmatch(text)):
        return []
    date = match["date"].lower()
    if _NUMERIC_DATE.fullmatch(date):
        return re.findall(r"\d+", date)
    parts = re.findall(r"\d+|[^\W\d]+|[^\w ,./-]", re.sub(r"(?<=\d)(st|nd|rd|th)\b", "", date))
    words = [part for part in parts if not part.isdecimal()]
    named = len(words) == 1 and words[0] in MONTHS and not re.search(r"\d,\d|,$", date)
    return parts if named and len(parts) in (2, 3) else []
