"""grades.csv, which is written from the record and which the instructor may type into."""

from pathlib import Path

from lvclassroom.files.writing import write_whole
from lvclassroom.grading.ledger.papers import Paper
from lvclassroom.grading.ledger.record import Issued, Record, digest_of
from lvclassroom.grading.ledger.typed_marks import Reading
from lvclassroom.grading.text import spreadsheet
from lvclassroom.grading.text.spreadsheet import figure
from lvclassroom.homework.keys import BACKUP, STAMP, TABLE, UNMARKED, Key


class Gradebook:
    """The table of one folder. Call take_in, issue and write in that order."""

    def __init__(self, folder: Path, key: Key, record: Record) -> None:
        self.path = folder / TABLE
        self.warnings: list[str] = []
        self._key, self._record = key, record
        self._points = key.points
        self._read_as = self._content()
        self._stamps: list[str] = []

    def _content(self) -> bytes:
        try:
            return self.path.read_bytes() if self.path.exists() else b""
        except PermissionError as error:
            raise ValueError(f"{self.path} cannot be read. Close it, and try again.") from error

    @property
    def digest(self) -> str:
        """The fingerprint of the table as it was read. The record notes that of its own."""
        return digest_of(self._read_as)

    def take_in(self) -> None:
        """Enter in the record what has been typed. Call it within a transaction."""
        for workbook in ("grades.xlsx", "grades.ods", "grades.numbers"):
            if self.path.with_name(workbook).exists():
                self.warnings.append(f"{workbook} is not read. Save your marks as grades.csv.")
        if self._read_as.strip():
            self.warnings += Reading(self.path, self._key, self._record).take_in(self._read_as)

    def issue(self, papers: list[Paper]) -> bytes:
        """Return the new table, whose rows the record must keep before anybody can see them."""
        separator, sign = self._record.fact("habits", [",", ""])
        sign = sign or ("," if separator == ";" else ".")
        own = [*self._record.fact("titles", ()), *(t for paper in papers for t in paper.columns)]
        titles = list(dict.fromkeys([*self._key.columns, *own]))
        numbers = {*self._points, "total", "possible", "unmarked"}
        entries, revisions = self._record.entries(), self._record.revisions()
        lines, self._stamps = [titles], []
        for paper in papers:
            cells, held = self._cells(paper), entries[paper.account]
            entered = {name: held.get((name, paper.answers[name]), "") for name in self._points}
            row = Issued(
                paper.account, cells, paper.answers, entered | paper.columns, paper.doubtful
            )
            # It begins with a letter, so that no spreadsheet takes it for a number.
            stamp = "r" + digest_of([vars(row), revisions.get(paper.account)])[:11]
            self._record.issue(stamp, row)
            self._stamps.append(stamp)
            shown = {n: cells[n].replace(".", sign) for n in numbers} | {STAMP: stamp}
            lines.append([(cells | shown).get(title, "") for title in titles])
        self._record.note(exercises=list(self._points))
        return spreadsheet.encode(lines, separator)

    def write(self, content: bytes) -> bool:
        """Replace grades.csv, unless it has been saved again since it was read."""
        if self._content() != self._read_as:
            return False
        try:
            if content != self._read_as:
                if self._read_as:
                    self.path.open("r+b").close()  # On Windows a spreadsheet locks its file.
                    write_whole(self.path.with_name(BACKUP), self._read_as)
                write_whole(self.path, content)
            self._record.note(stamps=self._stamps, table=digest_of(content))
        except PermissionError:
            self.warnings.append(
                "grades.csv is open in a spreadsheet, so it still shows the old totals and rows. "
                "What you saved there was taken, and all the other files are up to date."
            )
        return True

    def _cells(self, paper: Paper) -> dict[str, str]:
        marks, exercises = paper.marks, self._key.exercises
        overruled = [
            f"You set {name}, where the check gave {figure(paper.automatic[name])}."
            for name, mark in paper.entered.items()
            if paper.automatic.get(name, mark) != mark
        ]
        cells = {
            "student": paper.owner.name,
            "id": paper.owner.id,
            "late": "yes" if paper.owner.late else "",
            "identifier": " ".join(paper.result.identifiers),
            "file": paper.submission.file,
            "total": figure(paper.total) if marks or paper.result.was_run else "",
            "possible": figure(self._key.possible),
            "unmarked": figure(sum(e.points for e in exercises if e.name not in marks)),
            "status": "; ".join(paper.flags) or "ok",
            "notes": " ".join(filter(None, [*paper.flags.values(), *overruled])),
            "feedback": paper.page,
        }
        cells |= {name: figure(marks[name]) if name in marks else UNMARKED for name in self._points}
        return cells | paper.columns
