"""Finding what the instructor has typed into grades.csv, and entering it in the record.

Each row bears a stamp, under which the record keeps the row as it was written. So any saved copy,
however old, shows exactly which cells were typed, and for which answers.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from lvclassroom.grading.collect.owners import Owner, in_ascii, listed
from lvclassroom.grading.ledger.record import Issued, Record, Submission, Work, column
from lvclassroom.grading.text import spreadsheet
from lvclassroom.grading.text.spreadsheet import Table, figure
from lvclassroom.homework.keys import BACKUP, STAMP, TABLE, UNMARKED, Key

DERIVED = ("total", "unmarked", "status", "notes")


@dataclass(frozen=True)
class SavedRow:
    """A row of grades.csv as the instructor left it."""

    line: int
    cells: dict[str, str]
    encoding: str

    def has(self, title: str, text: str) -> bool:
        """Say whether a cell holds this text, or what saving in a code page has left of it."""
        text = spreadsheet.as_read(text)
        saved = self.cells.get(title, "")
        forms = (text.encode(e, "replace").decode(e) for e in (self.encoding, "ascii"))
        return saved == text or saved in forms


def saved_rows(table: Table, key: Key, path: Path) -> list[SavedRow]:
    """Return the rows below the headings, however those have been retyped."""
    known = {name.replace("-", "_"): name for name in key.columns}
    for start, row in enumerate(table.rows):
        titles = [known.get(re.sub(r"[\s-]+", "_", title.casefold()), title) for title in row.cells]
        if {"student", "file"} <= set(titles):
            body = table.rows[start + 1 :]
            return [SavedRow(r.line, _by_title(r, titles, path), table.encoding) for r in body]
    raise ValueError(
        f"{path} has no row of headings with student and file. Save it as CSV with "
        "its headings, or move it away to have it written afresh. Nothing was changed."
    )


def _by_title(row: spreadsheet.Row, titles: list[str], path: Path) -> dict[str, str]:
    cells = {title: row[n] for n, title in enumerate(titles) if title}
    untitled = [cell for n, cell in enumerate(row.cells) if n >= len(titles) or not titles[n]]
    if any(untitled) or len(cells) != sum(map(bool, titles)):
        raise ValueError(
            f"Line {row.line} of {path} has a cell with no heading, or with one that stands "
            "twice. Give each column its own heading. Nothing was changed."
        )
    return cells


class Reading:
    """One reading of a saved table."""

    def __init__(self, path: Path, key: Key, record: Record) -> None:
        self.path, self._key, self._record = path, key, record
        self.warnings: list[str] = []
        self._refused: list[str] = []
        self._clashes: list[str] = []
        self._entries = record.entries()
        self._points = key.points
        self._ours = set(key.columns) - {"comment"} | set(record.fact("exercises", ()))

    def take_in(self, content: bytes) -> list[str]:
        """Enter what has been typed, and return warnings."""
        issued = self._record.issued()
        texts = {
            base.cells.get(title, "") for base in issued.values() for title in ("file", "comment")
        }
        table = Table(content, texts)
        rows = saved_rows(table, self._key, self.path)
        if not table.encoding.startswith("utf"):
            self.warnings.append(
                f"grades.csv was not saved as UTF-8, and was read as {table.encoding}. "
                "Look at any accents in your comments."
            )
        written = set(self._record.fact("stamps", ()))
        for stamp, row in self._paired(rows, issued):
            self._take_row(row, stamp, issued[stamp])
        if {row.cells.get(STAMP) for row in rows} & (issued.keys() - written):
            self.warnings.append(
                "grades.csv was saved from an older copy. Only what you typed into it was taken."
            )
        self._clashes += [
            f"The record is newer than grades.csv, so it keeps {refused}. "
            "To change that, open grades.csv afresh and type it there."
            for refused in self._refused
        ]
        told = {text for _, text in self._record.history()}  # A locked table is read many times.
        self._record.add_to_history(text for text in self._clashes if text not in told)
        self.warnings += self._clashes
        if rows:
            self._note_habits(table, rows)
        return self.warnings

    def _note_habits(self, table: Table, rows: list[SavedRow]) -> None:
        """Write the table as this spreadsheet does, or it would take 1.5 for the first of May."""
        expected = [name for name in self._record.fact("exercises", ()) if name in self._points]
        if lacking := [name for name in expected if name not in rows[0].cells]:
            self.warnings.append(f"grades.csv had no column for {listed(lacking)}.")
        numbers = "".join(row.cells.get(name, "") for row in rows for name in self._points)
        separator = ";" if table.separator == ";" else ","
        _, sign = self._record.fact("habits", [",", ""])
        sign = "," if "," in numbers else "." if "." in numbers else sign
        titles = [title for title in rows[0].cells if title not in self._ours]
        self._record.note(habits=[separator, sign], titles=titles)

    def _paired(
        self, rows: list[SavedRow], issued: dict[str, Issued]
    ) -> Iterator[tuple[str, SavedRow]]:
        """Yield each row with the stamp of the row that it was written as."""
        by_text = defaultdict(list)
        for stamp, base in issued.items():
            for title in ("file", "student"):
                by_text[title, in_ascii(base.cells[title])].append(stamp)

        def like(row: SavedRow, title: str) -> list[str]:
            near = by_text[title, in_ascii(row.cells[title])] if row.cells[title] else []
            return [stamp for stamp in near if row.has(title, issued[stamp].cells[title])]

        paired = []
        for row in rows:
            stamp = row.cells.get(STAMP, "")
            if stamp not in issued or not row.has("file", issued[stamp].cells["file"]):
                stamp = _closest(row, like(row, "file") or like(row, "student"), issued)
            is_named = bool(stamp) and row.has("student", issued[stamp].cells["student"])
            if not is_named and (added := f"added {Owner(row.cells['student']).key}") in issued:
                stamp, is_named = added, True
            paired.append((not is_named, stamp, row))
        lines: dict[tuple[str, str], int] = {}
        for is_renamed, stamp, row in sorted(paired, key=lambda pair: pair[0]):
            place = (issued[stamp].account, issued[stamp].cells["file"]) if stamp else ("", "")
            if (is_renamed and stamp and like(row, "student")) or (
                place in lines and not is_renamed
            ):
                raise ValueError(
                    f"Line {row.line} of {self.path} repeats {row.cells['student']}, or gives that "
                    "name to another student's file. Put it right. Nothing was changed."
                )
            if stamp and place not in lines:
                lines[place] = row.line
                yield stamp, row
            elif row.cells["student"]:
                yield self._added(row, issued), row
            else:
                self.warnings.append(
                    f"Line {row.line} of grades.csv names nobody, and is not kept."
                )

    def _added(self, row: SavedRow, issued: dict[str, Issued]) -> str:
        """Make an account for a row that the instructor has added, as for work on paper."""
        owner = Owner(row.cells["student"])
        if not self._record.works().get(owner.key, Work([])).files:
            self._record.keep_work(owner.key, Work([Submission("", owner)]))
        stamp = f"added {owner.key}"
        cells = {"student": owner.name, "file": ""}
        issued.setdefault(stamp, Issued(owner.key, cells, dict.fromkeys(self._points, "")))
        self._record.issue(stamp, issued[stamp])
        return stamp

    def _take_row(self, row: SavedRow, stamp: str, base: Issued) -> None:
        before = repr(base.taken)
        for title in row.cells:
            if title in self._points and title in base.answers:
                self._take(row, stamp, base, title, (title, base.answers[title]), _as_mark)
            elif title not in self._ours and not row.has(title, base.cells.get(title, "")):
                self._take(row, stamp, base, title, (column(title), ""), spreadsheet.as_read)
        if row.cells.get("status", "unseen").casefold() in ("", "ok"):
            for name in base.doubtful:
                if (name, base.answers[name]) not in self._entries[base.account]:
                    self._enter(base, (name, base.answers[name]), base.cells[name])
        marks = sum(spreadsheet.number(row.cells.get(name, "")) or 0 for name in self._points)
        for title, meaning, own in [("total", _as_mark, figure(marks)), ("notes", in_ascii, "")]:
            typed = row.cells.get(title, "")
            if meaning(typed) not in ("", own, meaning(base.cells.get(title, typed))):
                self.warnings.append(
                    f"'{typed}' under {title} for {base.cells['student']} is not kept. "
                    "Type marks under the exercises, and remarks under comment."
                )
        if repr(base.taken) != before:
            self._record.issue(stamp, base, again=True)

    def _take(
        self,
        row: SavedRow,
        stamp: str,
        base: Issued,
        title: str,
        place: tuple[str, str],
        meaning: Callable[[str], str],
    ) -> None:
        """Enter one cell if it was typed, unless the record has changed unseen by the typist."""
        typed, taken = meaning(row.cells[title]), base.taken.get(title, [])
        history = [meaning(base.cells.get(title, "")), *taken]
        held = self._entries[base.account].get(place, "")
        if typed in (history[-1], held):
            return
        if typed and title in self._points:
            mark = spreadsheet.number(typed)
            if mark is None or mark > self._points[title]:
                raise ValueError(
                    f"Line {row.line} of {self.path} gives {row.cells['student']} "
                    f"'{row.cells[title]}' for {title}. It must be a number from 0 to "
                    f"{figure(self._points[title])}, or empty. Nothing was changed."
                )
        is_stamped = row.cells.get(STAMP) == stamp
        expected = taken[-1] if taken and is_stamped else base.entered.get(title, "")
        # A row without a stamp, whose total was never written, may be of any age.
        totals = {_as_mark(cells["total"]) for cells in (row.cells, base.cells) if "total" in cells}
        is_placed = is_stamped or len(totals) < 2
        if typed in history or held != expected or (history[-1] and not is_placed):
            kept, student = held or history[0], base.cells["student"]
            self._refused.append(f"'{kept}' under {title} for {student}, not '{row.cells[title]}'")
        else:
            if held and taken:  # A correction, or a second person's copy: they look the same.
                self._clashes.append(
                    f"grades.csv was saved again, with '{row.cells[title]}' under {title} for "
                    f"{base.cells['student']}. That replaces '{held}'."
                )
            self._enter(base, place, typed)
            base.taken[title] = [*taken, typed]

    def _enter(self, base: Issued, place: tuple[str, str], value: str) -> None:
        self._entries[base.account][place] = value
        self._record.enter(base.account, *place, value)


def _as_mark(text: str) -> str:
    mark = spreadsheet.number(text)
    return re.sub(f"(?i)^{UNMARKED}$", "", text) if mark is None else figure(mark)


def _closest(row: SavedRow, stamps: list[str], issued: dict[str, Issued]) -> str:
    """Find the row that one without a stamp was written as. In doubt, it is the older answer's."""

    def likeness(stamp: str) -> tuple[int, int]:
        cells = issued[stamp].cells
        same = {t for t, text in cells.items() if _as_mark(text) == _as_mark(row.cells.get(t, ""))}
        return len(same.intersection(DERIVED)), len(same)

    merits = {stamp: likeness(stamp) for stamp in stamps}
    best = [stamp for stamp in stamps if merits[stamp] == max(merits.values())]
    if len({issued[stamp].account for stamp in best}) > 1:
        raise ValueError(
            f"Line {row.line} of {TABLE} could be that of several students. Put its file and its "
            f"{STAMP} back, from {BACKUP}. Nothing was changed."
        )
    return [s for s in best if issued[s].answers == issued[best[0]].answers][-1] if best else ""
