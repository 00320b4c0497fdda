"""Reading course.toml, the one file in which a lecturer makes the course their own."""

import difflib
import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

FILE = "course.toml"
FORMAT = 1
SCHEDULE = "lessons/Schedule"  # Where students find the weeks, in their folder.

_TOP = {"format": int, "title": str, "lecturer": str, "own": str, "week": list}
_WEEK = {"title": str, "units": list, "note": str}
_EXAMPLES = {
    "format": "format = 1",
    "week": "[[week]] on a line of its own, above each week",
    "units": 'units = ["00", "01"]',
}
_COURSE_S_OWN = {"lessons", "solutions", "exercises", "lectures", "lvcourse", "lvclassroom", "docs"}


@dataclass(frozen=True)
class Week:
    number: int
    title: str
    units: list[str]  # As the lecturer wrote them.
    note: str

    @property
    def heading(self) -> str:
        return f"Week {self.number}: {self.title}".removesuffix(": ")


@dataclass(frozen=True)
class Plan:
    title: str = "Population dynamics"
    lecturer: str = ""
    own: Path | None = None
    weeks: tuple[Week, ...] = ()

    @property
    def byline(self) -> str:
        """What a handout says of the course: nothing, unless a lecturer has named it."""
        named = (self.title, self.lecturer) != (Plan.title, "")
        return " · ".join(filter(None, [self.title, self.lecturer])) if named else ""


def read_plan(root: Path) -> Plan:
    """Return the plan in a folder, or that of the course as it comes if there is none."""
    path = root / FILE
    if not path.exists():
        return Plan()
    try:
        return _plan(tomllib.loads(path.read_text(encoding="utf-8-sig")), root)
    except UnicodeDecodeError as error:
        raise ValueError(f"{path} cannot be read. Save it with the encoding UTF-8.") from error
    except tomllib.TOMLDecodeError as error:
        raise ValueError(
            f"{path} cannot be read. {error}. Put text and numbers of units between straight "
            'quotes, as in units = ["00", "01"], and write / between the names of folders.'
        ) from error
    except ValueError as error:
        raise ValueError(f"{path} cannot be used. {error}") from error


def _plan(table: dict[str, Any], root: Path) -> Plan:
    if isinstance(table.get("format"), int) and table["format"] > FORMAT:
        raise ValueError("It was written for a newer lvcourse. Update the course.")
    _require_known(table, _TOP, "")
    weeks = []
    for number, week in enumerate(table.get("week", []), 1):
        if not isinstance(week, dict):
            raise ValueError(f"Write {_EXAMPLES['week']}.")
        _require_known(week, _WEEK, f"In week {number}: ")
        units = [str(unit).strip() for unit in week.get("units", [])]
        weeks.append(Week(number, _line(week.get("title")), units, _line(week.get("note"))))
    own = None
    if "own" in table:
        own = (root / table["own"]).resolve()
        if not own.is_dir() or root.resolve() not in own.parents:
            raise ValueError(f"own names '{table['own']}', which is no folder inside {root}.")
        if own.relative_to(root.resolve()).parts[0] in _COURSE_S_OWN:
            raise ValueError(f"own needs a new folder, such as mine, and not '{table['own']}'.")
    return Plan(
        _line(table.get("title")) or Plan.title, _line(table.get("lecturer")), own, tuple(weeks)
    )


def _require_known(table: dict[str, Any], known: dict[str, Any], where: str) -> None:
    for key, value in table.items():
        if key not in known:
            advice = f"There are: {', '.join(known)}."
            if key in _TOP:
                advice = "Put it above the first [[week]]."
            elif nearest := difflib.get_close_matches(key.casefold(), known, 1):
                advice = f"Did you mean {nearest[0]}?"
            raise ValueError(f"{where}There is no setting called {key}. {advice}")
        if not isinstance(value, known[key]):
            example = _EXAMPLES.get(key, f'{key} = "...", with the quotes')
            raise ValueError(f"{where}Write {example}.")


def _line(text: str | None) -> str:
    return " ".join((text or "").split())


def as_text(words: str) -> str:
    """Return a lecturer's words so that Markdown shows them as they were typed.

    >>> as_text("1. R&D, *not* <b>")
    '1&#46; R&#38;D, &#42;not&#42; &#60;b&#62;'
    """
    return re.sub(
        r"[][\\`*_{}<>&#$|~]|^[-+=%:(]|(?<=\d)[.)](?= )", lambda m: f"&#{ord(m[0])};", words
    )
