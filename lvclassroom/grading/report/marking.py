"""The marking page: what it shows, and the storing of what is entered on it."""

import json
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from lvclassroom.files.saved_notebooks import read_saved
from lvclassroom.grading.ledger import record as records
from lvclassroom.grading.ledger.answers import PICTURES, Part, parts_of
from lvclassroom.grading.ledger.gradebook import Gradebook
from lvclassroom.grading.ledger.papers import papers_in
from lvclassroom.grading.ledger.record import Record, comment_on, digest_of
from lvclassroom.grading.report import pages, uploads
from lvclassroom.grading.report.folder import Report, is_published, publish, take_typed_marks
from lvclassroom.grading.text import spreadsheet
from lvclassroom.homework.keys import Key, as_key

SECONDS_OF_QUIET = 1.5
_HTML, _JSON = "text/html; charset=utf-8", "application/json"

Reply = tuple[str, bytes]  # A media type and a body.


class Desk:
    """The marking of one folder. Each entry is stored at once, and the files follow in a pause."""

    def __init__(self, folder: Path, say: Callable[[str], None]) -> None:
        if not (folder / records.RECORD).exists():
            raise ValueError(f"{folder} has no record to mark. Run lvcourse grade into it first.")
        self.folder, self._say = folder, say
        # For each tab and field, the last turn that was stored, and that entry's number.
        self._written: dict[tuple[str, ...], tuple[int, int]] = {}
        self._closed, self._publishing = threading.Event(), threading.Lock()
        self._trouble = self._table_taken = self._table_published = ""
        self.warnings: list[str] = []
        with records.opened(folder) as record:
            self._key(record)
            self._told = len(record.history())
        self.report = self.publish()
        threading.Thread(target=self._follow, daemon=True).start()

    def close(self) -> None:
        self._closed.set()

    @contextmanager
    def _record(self) -> Iterator[Record]:
        with (
            records.opened(self.folder) as record,
            uploads.withdrawn_on_failure(self.folder, record),
        ):
            yield record

    def _key(self, record: Record) -> Key:
        if record.is_new or not record.fact("key"):
            raise ValueError(f"{self.folder} has no class yet. Run lvcourse grade to its end.")
        return as_key(read_saved(record.content(record.fact("key"))))

    def publish(self) -> Report:
        with self._publishing, records.turn_to_write(self.folder), self._record() as record:
            table = self._table_taken
            for _ in range(3):  # Somebody else's entry may come while the files are written.
                self.report = publish(self.folder, self._key(record), record, [])
                if is_published(self.folder, record):
                    break
            self._table_published, self._trouble = table, ""
            self._warn(self.report.warnings)
            return self.report

    def _warn(self, warnings: list[str]) -> None:
        for warning in warnings:
            if warning not in self.warnings:
                self.warnings.append(warning)
                self._say(f"Warning: {warning}")

    def _follow(self) -> None:
        """Write the files in each pause, whichever tab, process or spreadsheet made the entries."""
        last = None
        while not self._closed.wait(SECONDS_OF_QUIET):
            try:
                with self._record() as record:
                    self._take_table(record)
                    before, last = last, (record.revision(), self._table_taken)
                    is_due = self._trouble or not self._is_current(record)
                if is_due and before == last:
                    self.publish()
            except (ValueError, OSError) as error:
                self._trouble = str(error)

    def _is_current(self, record: Record) -> bool:
        return is_published(self.folder, record) and self._table_published == self._table_taken

    def _take_table(self, record: Record) -> None:
        """Enter what has been saved in grades.csv since. Publishing reports any fault in it."""
        with suppress(ValueError):
            key = self._key(record)
            digest = Gradebook(self.folder, key, record).digest
            if digest not in (self._table_taken, record.fact("table")):
                self._table_taken = digest
                with record.transaction():
                    take_typed_marks(self.folder, key, record)

    def page(self, query: dict[str, str]) -> Reply:
        """Return the question asked for, or else the first with work left, for the whole class."""
        with records.opened(self.folder) as record, record.transaction():
            if "names" in query:
                record.note(anonymous=query["names"] == "hidden")
            key = self._key(record)
            papers = [paper for paper in papers_in(record, key) if paper.counts]
            values = {name: record.fact(name) for name in ("anonymous", "edition", "seed")}
            values["revision"] = record.revision()
        exercises = [*key.written, *key.checked]
        left = {e.name: sum(paper.awaits(e.name) for paper in papers) for e in exercises}
        exercise = min(exercises, key=lambda e: (e.name != query.get("question"), not left[e.name]))
        papers.sort(key=lambda paper: paper.owner.name.casefold())
        if values["anonymous"]:  # The alphabet would give the names away.
            papers.sort(key=lambda paper: digest_of([values["seed"], exercise.name, paper.account]))
        papers.sort(key=lambda paper: paper.is_blank(exercise.name))
        values |= {"exercises": exercises, "exercise": exercise, "left": left, "papers": papers}
        # An account holds a name, so the page knows only its fingerprint.
        return _HTML, pages.rendered("desk.html", key, address=_address, handle=digest_of, **values)

    def notebook(self, query: dict[str, str]) -> Reply:
        with records.opened(self.folder) as record:
            key, cells = self._key(record), read_saved(record.content(query["digest"])).cells
        return _HTML, pages.rendered("notebook.html", key, parts=parts_of(cells), address=_address)

    def file(self, query: dict[str, str]) -> Reply:
        kind = PICTURES.get(query.get("kind", ""), "application/octet-stream")
        with records.opened(self.folder) as record:
            return kind, record.content(query["digest"])

    def state(self, asked: dict[str, Any], refused: list[int] | None = None) -> Reply:
        """Return how things stand, with the question's entries that the page has yet to see."""
        fields = {asked.get("exercise"): "mark", comment_on(asked.get("exercise", "")): "comment"}
        with records.opened(self.folder) as record:
            edition, is_anonymous = record.fact("edition"), record.fact("anonymous")
            newer = record.entries_since(int(asked.get("since", 0)))
            is_current = self._is_current(record)
            self._warn([text for _, text in record.history()[self._told :]])
        nameless = ["There are warnings in the terminal."] * bool(self.warnings)
        state = {
            "edition": edition,
            "isCurrent": is_current,
            "trouble": self._trouble,
            "warnings": nameless if is_anonymous else self.warnings,
            "advice": self.report.upload.advice,
            "held": len(self.report.upload.held),
            "refused": refused or [],
            "entries": [
                [f"{digest_of(account)} {answer} {fields[name]}", number, value]
                for (account, name, answer), (number, value) in newer.items()
                if name in fields
            ],
        }
        return _JSON, json.dumps(state).encode()

    def save(self, sent: dict[str, Any]) -> Reply:
        """Store marks or comments, each under the answer that the page was showing.

        Each says which revision of its field the marker has `seen`. It is refused if anybody
        else has entered something there since.
        """
        refused = []
        with self._record() as record:
            self._take_table(record)
            with record.transaction():
                points = self._key(record).points
                accounts = {digest_of(account): account for account in record.works()}
                newer = record.entries_since(min((e["seen"] for e in sent["entries"]), default=0))
                for index, entry in enumerate(sent["entries"]):
                    if entry["student"] not in accounts:
                        raise ValueError("The class has been graded again. Reload this page.")
                    name, value = _as_stored(entry, entry.get("exercise", sent["exercise"]), points)
                    place = accounts[entry["student"]], name, str(entry["answer"])
                    turn, own = self._written.get((sent["tab"], *place), (0, 0))
                    number, held = newer.get(place, (0, ""))
                    if sent["turn"] < turn:  # Requests may overtake each other.
                        continue
                    if held and number > entry["seen"] and number != own:
                        refused.append(index)
                    else:
                        uploads.withdraw(self.folder, record)
                        own = record.enter(*place, value)
                    self._written[sent["tab"], *place] = sent["turn"], own
        return self.state(sent, refused)

    def finish(self, asked: dict[str, Any]) -> Reply:
        self.publish()
        return self.state(asked)


def _as_stored(entry: dict[str, Any], exercise: str, points: dict[str, float]) -> tuple[str, str]:
    """Return an entry's field and value."""
    most, value = points[exercise], str(entry["value"]).strip().encode(errors="replace").decode()
    if entry["field"] == "comment":
        return comment_on(exercise), value
    mark = spreadsheet.number(value or "0")
    if mark is None or mark > most:
        raise ValueError(f"A mark is a number from 0 to {most:g}.")
    return exercise, value and spreadsheet.figure(mark)


def _address(part: Part) -> str:
    return f"file?digest={part.digest}&kind={part.suffix}"
