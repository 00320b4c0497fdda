"""The marking page: what it shows, and the storing of what is entered on it."""

import json
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from lvclassroom.files.saved_notebooks import read_saved
from lvclassroom.grading.ledger import record as records
from lvclassroom.grading.ledger.answers import PICTURES, Part, parts_of
from lvclassroom.grading.ledger.papers import papers_in
from lvclassroom.grading.ledger.record import Record, comment_on, digest_of
from lvclassroom.grading.report import pages, uploads
from lvclassroom.grading.report.folder import Report, publish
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
        self._turns: dict[tuple[str, ...], int] = {}
        self._changed, self._publishing = threading.Event(), threading.Lock()
        self._entered = self._published = 0
        self._trouble = ""
        self.warnings: list[str] = []
        self.report = self.publish()
        threading.Thread(target=self._follow, daemon=True).start()

    def _key(self, record: Record) -> Key:
        if record.is_new or not record.fact("key"):
            raise ValueError(f"{self.folder} has no class yet. Run lvcourse grade to its end.")
        return as_key(read_saved(record.content(record.fact("key"))))

    def publish(self) -> Report:
        with self._publishing, records.turn_to_write(self.folder):
            entered = self._entered
            with records.opened(self.folder) as record:
                self.report = publish(self.folder, self._key(record), record, [])
            self._published, self._trouble = entered, ""
            for warning in self.report.warnings:
                if warning not in self.warnings:
                    self.warnings.append(warning)
                    self._say(f"Warning: {warning}")
            return self.report

    def _follow(self) -> None:
        while self._changed.wait():
            self._changed.clear()
            if not self._changed.wait(SECONDS_OF_QUIET) and self._published != self._entered:
                try:
                    self.publish()
                except (ValueError, OSError) as error:
                    self._trouble = str(error)

    def page(self, query: dict[str, str]) -> Reply:
        """Return the question asked for, or else the first with work left, for the whole class."""
        with records.opened(self.folder) as record, record.transaction():
            if "names" in query:
                record.note(anonymous=query["names"] == "hidden")
            key = self._key(record)
            papers = [paper for paper in papers_in(record, key) if paper.counts]
            values = {name: record.fact(name) for name in ("anonymous", "edition", "seed")}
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

    def state(self, _: Any = None) -> Reply:
        with records.opened(self.folder) as record:
            edition, is_anonymous = record.fact("edition"), record.fact("anonymous")
        nameless = ["There are warnings in the terminal."] * bool(self.warnings)
        state = {
            "edition": edition,
            "isCurrent": self._published == self._entered,
            "trouble": self._trouble,
            "warnings": nameless if is_anonymous else self.warnings,
            "advice": self.report.upload.advice,
            "held": len(self.report.upload.held),
        }
        return _JSON, json.dumps(state).encode()

    def save(self, sent: dict[str, Any]) -> Reply:
        """Store marks or comments, each under the answer that the page was showing."""
        with records.opened(self.folder) as record, record.transaction():
            points = self._key(record).points[sent["exercise"]]
            accounts = {digest_of(account): account for account in record.works()}
            for entry in sent["entries"]:
                if entry["student"] not in accounts:
                    raise ValueError("The class has been graded again. Reload this page.")
                name, value = sent["exercise"], str(entry["value"]).strip()
                value = value.encode(errors="replace").decode()
                if entry["field"] == "comment":
                    name = comment_on(name)
                elif value:
                    mark = spreadsheet.number(value)
                    if mark is None or mark > points:
                        raise ValueError(f"A mark is a number from 0 to {points:g}.")
                    value = spreadsheet.figure(mark)
                place = accounts[entry["student"]], name, str(entry["answer"])
                # Requests may overtake each other, so the page numbers them.
                if sent["turn"] >= self._turns.get((sent["tab"], *place), 0):
                    self._turns[sent["tab"], *place] = sent["turn"]
                    record.enter(*place, value)
            uploads.withdraw(self.folder, record)
        self._entered += 1
        self._changed.set()
        return self.state()

    def finish(self, _: Any) -> Reply:
        self.publish()
        return self.state()


def _address(part: Part) -> str:
    return f"file?digest={part.digest}&kind={part.suffix}"
