"""A list of the class, or a platform's sheet of marks: who is in it, and where their marks go."""

import io
import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from itertools import pairwise

from lvclassroom.grading.collect.owners import Owner, listed, squashed
from lvclassroom.grading.ledger.papers import Paper
from lvclassroom.grading.text import spreadsheet
from lvclassroom.grading.text.spreadsheet import Row, Table

_HEADING = re.compile(
    r"(sis|student|user|org ?defined|first|last|full|family|given|sur|vor|nach|login|\W|_)*"
    r"(student|names?|id|identifier|e-?mail( address)?|number"
    r"|nom|nombre|naam|nome|姓名|氏名|이름|имя)",
    re.IGNORECASE,
)
_NAME = re.compile(r"^student$|(?<!user)(?<!user )name|nom|naam|姓名|氏名|이름|имя", re.IGNORECASE)
_GROUP = re.compile(r"gr(ou|u|oe)p|team|équipe|equipo|групп|组|グループ|그룹", re.IGNORECASE)
_PARTICIPANT = re.compile(r"(\D{4,}?|[^\x00-\x7f]+?)\s*(\d+)")
# After its title, a column of marks has an id on Blackboard and Canvas, and words on Brightspace.
_OF_MARKS = re.compile(r"(.*?)\s*((\[[^\[]*\])?\s*\|\s*\d+|\(\d+\)|Points Grade\s*(<.*>)?)")
_MAXIMUM = re.compile(r"(?:\[[^\[:]*:\s*|MaxPoints:)(\d+(?:[.,]\d+)?)")
_TEST_STUDENT = "studenttest"  # Canvas adds one to each course.


class Roster:
    """A table with a row for each student."""

    def __init__(self, name: str, content: bytes, known: Collection[str] = ()) -> None:
        self.name = name
        self.is_workbook = content.startswith(b"PK\x03\x04")
        self.table = Table(_first_sheet(name, content) if self.is_workbook else content, known)
        rows = self.table.rows
        if not rows or any("\x00" in cell for cell in rows[0].cells):
            raise ValueError(f"{name} holds no table of text. Save it as CSV, and give that.")
        start = _heading_row(rows)
        self.headings = rows[start].cells if start >= 0 else []
        self.people = rows[start + 1 :]
        self._columns = range(max(len(row.cells) for row in rows))
        self._points = next((r for r in self.people[:3] if "Points Possible" in r[0]), None)
        is_named = self._titled("Student") or self._titled("LastName") and self._titled("FirstName")
        has_section = self._titled("Section") and (
            self._titled("Student") or self.headings[:3] == ["LastName", "FirstName", "ID"]
        )
        self.is_canvas = bool(is_named and self._titled("ID") and (has_section or self._points))
        # Both platforms' sheets have other rows too, such as Points Possible.
        self.canvas_ids: dict[str, Row] = {}
        if self.is_canvas:
            number = self._titled("ID")[0]
            ids = [(re.fullmatch(r"(\d+)([.,]0+)?", row[number]), row) for row in self.people]
            self.canvas_ids = {
                m[1]: r for m, r in ids if m and squashed(self.name_in(r)) != _TEST_STUDENT
            }
            self.people = list(self.canvas_ids.values())
        self._identifier = [*self._titled("Identifier"), 0][0]
        numbered = [
            (m, r) for r in self.people if (m := _PARTICIPANT.fullmatch(r[self._identifier]))
        ]
        self.participants = {match[2]: row for match, row in numbered}
        is_numbered = len({m[1] for m, _ in numbered}) == 1 and 2 * len(numbered) > len(self.people)
        self._maximum = self._constant_column() if is_numbered and len(self._columns) > 3 else None
        self.is_moodle = is_numbered and bool(self._maximum or self._titled("Identifier"))
        if self.is_moodle:
            self.people = list(self.participants.values())
        if not self.people:
            raise ValueError(f"{name} has headings, but no student below them.")

    def _titled(self, title: str) -> list[int]:
        return [
            n for n, heading in enumerate(self.headings) if squashed(heading) == squashed(title)
        ]

    def _constant_column(self) -> int | None:
        """Moodle's headings are in any language, but the maximum follows the mark in all."""
        for n in self._titled("Maximum Grade") or reversed(self._columns):
            values = {row[n] for row in self.participants.values()}
            marks = {row[n - 1] or "0" for row in self.participants.values()}
            if n and len(values) == 1 and None not in map(spreadsheet.number, values | marks):
                return n
        return None

    def name_in(self, row: Row) -> str:
        return " ".join(
            [row[n] for n in self._columns if _NAME.search(self._heading(n)) and row[n]][:2]
        )

    def label(self, row: Row) -> str:
        """Return a student's name, and what tells namesakes apart."""
        name = self.name_in(row)
        others = [cell.lstrip("#") for cell in row.cells if cell and cell not in name]
        return f"{name} ({others[0]})" if name and others else name or " ".join(others[:2])

    def mark_column(self, titles: Collection[str], wanted: str | None) -> int:
        """Return the column for an assignment with one of these titles, or the one asked for."""
        marked = {
            n: m[1] for n, text in enumerate(self.headings) if (m := _OF_MARKS.fullmatch(text))
        }
        if wanted:
            titles = [wanted]
        found = [n for n, title in marked.items() if squashed(title) in map(squashed, titles)]
        found = found or [n for title in titles for n in self._titled(title)]
        if not (wanted or found) and self.is_moodle:
            found = self._titled("Grade") or ([self._maximum - 1] if self._maximum else [])
        if len(set(found)) != 1:  # Even a sheet's only column of marks may be last week's.
            empty = [t for n, t in enumerate(self.headings) if not any(r[n] for r in self.people)]
            likely = [*marked.values(), *(t for t in empty if t and not _OF_MARKS.fullmatch(t))]
            choice = listed([f'"{title}"' for title in likely or self.headings])
            raise ValueError(
                f"It is not clear which column of {self.name} takes the marks. "
                f"Name one with --column: {choice}."
            )
        return found[0]

    def maximum(self, column: int) -> float | None:
        """Return the most points that the platform expects in a column, if the sheet says."""
        if self.is_moodle and self._maximum == column + 1:
            return spreadsheet.number(self.people[0][self._maximum])
        if self._points:
            return spreadsheet.number(self._points[column])
        stated = _MAXIMUM.search(self.headings[column])
        return spreadsheet.number(stated[1]) if stated else None

    def rows_of(self, papers: Sequence[Paper]) -> tuple[dict[str, list[Row]], list[Row]]:
        """Return the rows that are beyond doubt each account's, and those that nobody claims."""
        about = [n for n in self._columns if not _OF_MARKS.fullmatch(self._heading(n))]
        groups = [n for n in about if _GROUP.search(self._heading(n))]
        if self.is_moodle and not groups and not self._titled("Identifier"):
            groups = about[2 : self._maximum]
        by_name, by_group = defaultdict(list), defaultdict(list)
        for row in self.people:
            for name in set(_spellings([row[n] for n in about if n not in groups])):
                by_name[name].append(row)
            for name in {squashed(row[n]) for n in groups} - {""}:
                by_group[name].append(row)
        accounts = {paper.account: paper for paper in papers}
        by_id = self._by_id([i for p in accounts.values() for i in _platform_ids(p.owner)], about)
        found, claims = {}, Counter[int]()
        for account, paper in accounts.items():
            owner, ids = paper.owner, _platform_ids(paper.owner)
            group, is_sure = by_group[squashed(owner.name)], True
            if self.is_moodle and owner.platform == "moodle":
                rows = self._participant(owner) or group
            elif by_id and ids:
                rows = [by_id[i] for i in ids if i in by_id]
                rows = group if rows and rows[0] in group else rows
            else:
                members = _namesakes(paper, by_name)
                is_sure = all(len(namesakes) <= 1 for namesakes in members)
                rows = [row for namesakes in members for row in namesakes] or group
            claims.update({row.line for row in rows})
            if rows and is_sure:
                found[account] = rows
        sure = {a: rows for a, rows in found.items() if all(claims[r.line] == 1 for r in rows)}
        return sure, [row for row in self.people if not claims[row.line]]

    def _heading(self, column: int) -> str:
        return self.headings[column] if column < len(self.headings) else ""

    def _participant(self, owner: Owner) -> list[Row]:
        """A group's number looks like a participant's, so the name must agree too."""
        if not (row := self.participants.get(owner.id)):
            return []
        # Old downloads put the group before the name, and blind ones have only "Participant".
        names = {squashed(owner.name[gap.end() :]) for gap in re.finditer("^|-", owner.name)}
        identifier, full_name = row[self._identifier], row[[*self._titled("Full name"), 1][0]]
        theirs = set(map(squashed, [full_name, identifier, identifier.rstrip("0123456789")]))
        return [row] if names & theirs - {""} else []

    def _by_id(self, ids: list[str], columns: list[int]) -> dict[str, Row]:
        """Return the rows by the column that holds the platform's ids, if there is one."""
        if self.is_canvas and all(i.isdigit() for i in ids):
            return self.canvas_ids
        best: dict[str, Row] = {}
        for n in self._titled("username") + columns:
            cells = [(row[n].lstrip("#").casefold(), row) for row in self.people if row[n]]
            rows = dict(cells)
            hits = sum(i in rows for i in ids)
            if (
                len(rows) == len(cells)
                and 2 * hits > len(ids)
                and hits > sum(i in best for i in ids)
            ):
                best = rows
        return best


def _platform_ids(owner: Owner) -> list[str]:
    """The numbers in Moodle's and Brightspace's names stand in no list of the class."""
    has_ids = owner.platform in ("canvas", "blackboard", "gradescope") and not owner.is_anonymous
    return owner.id.casefold().split() if has_ids else []


def _namesakes(paper: Paper, by_name: defaultdict[str, list[Row]]) -> list[list[Row]]:
    """Return the rows that bear each member's name. An identifier can only choose among those."""
    owner = paper.owner
    names = owner.name.split(" & ") if owner.platform == "gradescope" else [owner.name]
    typed = [row for text in paper.result.identifiers for row in by_name[squashed(text)]]
    members = [by_name[squashed(name)] for name in names]
    if not any(members):
        members = [by_name[squashed(text)] for text in _platform_ids(owner)]
    return [[row for row in rows if row in typed] or rows for rows in members]


def _spellings(cells: list[str]) -> Iterator[str]:
    """Yield the ways to write a name: either half may come first, and each have its own cell."""
    for text in [*cells, *map(" ".join, pairwise(cells))]:
        words = [squashed(word) for word in re.split(r"[\s,]+", text)[:8]]
        yield from filter(None, ("".join(words[n:] + words[:n]) for n in range(len(words))))
    yield from (squashed(cell.partition("@")[0]) for cell in cells if "@" in cell)


def _heading_row(rows: list[Row]) -> int:
    """Return where the headings are, or -1 for a bare list."""
    widths = [sum(map(bool, row.cells)) for row in rows[:20]]
    full = [n for n, width in enumerate(widths) if 2 * width > max(widths)]
    for n in [*full, *range(len(widths))]:
        if any(map(_HEADING.fullmatch, rows[n].cells)):
            return n
    # In another language: above numbers or addresses, a heading has neither.
    first, rest = rows[full[0]], rows[full[0] + 1 :]
    for n, title in enumerate(first.cells):
        has_digits = [bool(re.search(r"[\d@]", text)) for text in (title, *(r[n] for r in rest))]
        if rest and has_digits == [False] + [True] * len(rest):
            return full[0]
    return -1


def _first_sheet(name: str, content: bytes) -> bytes:
    import openpyxl

    with suppress(Exception):  # A damaged workbook fails in any part of the library.
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
        sheet = book.worksheets[0]
        sheet.reset_dimensions()  # One formatted cell far below would make a million full rows.
        rows = (row for row in sheet.values if any(value is not None for value in row))
        return spreadsheet.encode(["" if v is None else str(v) for v in row] for row in rows)
    raise ValueError(f"{name} cannot be read as a workbook. Save it as CSV, and give that.")
