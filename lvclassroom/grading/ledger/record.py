"""The one record of an assignment. Every other file of a graded folder is written from it.

It holds what was handed in, what the checks found, and what the instructor has entered. An entry
is filed under the fingerprint of the answer that it was given for, so no other answer can get it.
"""

import hashlib
import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from lvclassroom.grading.collect.downloads import NOTEBOOK
from lvclassroom.grading.collect.owners import Owner

RECORD, LOCK = "record.sqlite", ".lock"
# Format 1 was last-run.json. Format 3 adds the history and the options chosen, which 2 may lack.
FORMAT = 3
SECONDS_TO_WAIT = 60

_TABLES = [
    "facts (name TEXT PRIMARY KEY, value TEXT)",
    "contents (digest TEXT PRIMARY KEY, content BLOB)",
    "results (digest TEXT, version TEXT, result TEXT, PRIMARY KEY (digest, version))",
    "works (account TEXT PRIMARY KEY, work TEXT)",
    "entries (number INTEGER PRIMARY KEY AUTOINCREMENT, account TEXT, field TEXT, answer TEXT,"
    " value TEXT, UNIQUE (account, field, answer))",
    "issued (stamp TEXT PRIMARY KEY, account TEXT, row TEXT)",
]

# One student's entries, oldest first. Each is under its field and its answer's fingerprint.
Entries = dict[tuple[str, str], str]


def digest_of(content: Any) -> str:
    """Return a fingerprint of bytes, or of anything that JSON can hold."""
    content = content if isinstance(content, bytes) else json.dumps(content).encode()
    return hashlib.sha256(content).hexdigest()[:32]


def comment_on(exercise: str) -> str:
    """Return the field of a comment. That of a mark is the exercise's own name."""
    return f"comment on {exercise}"


def column(title: str) -> str:
    """Return the field of one of the instructor's own columns, which belong to no answer."""
    return f"column {title}"


@dataclass(frozen=True)
class Submission:
    """One file that a student has handed in."""

    file: str
    owner: Owner
    digest: str = ""
    problem: str = ""  # Why its content could not be had.

    @property
    def is_notebook(self) -> bool:
        return bool(NOTEBOOK.search(self.file))


@dataclass
class Work:
    """The files that count for one student, and what is needed to tell newer ones from older."""

    files: list[Submission]
    source: str = ""  # The download that last held them.
    known: list[str] = field(default_factory=list)
    order: str = ""

    @property
    def notebooks(self) -> list[Submission]:
        """The files that get a row. Somebody who has handed in only a PDF gets one too."""
        return [file for file in self.files if file.is_notebook] or self.files[:1]


def owners_in(works: Mapping[str, Work]) -> list[Owner]:
    return [file.owner for work in works.values() for file in work.files]


@dataclass
class Issued:
    """A row as it was written to grades.csv, against which a saved copy shows what was typed."""

    account: str
    cells: dict[str, str]
    answers: dict[str, str]
    entered: dict[str, str] = field(default_factory=dict)  # What the record then held.
    doubtful: list[str] = field(default_factory=list)
    taken: dict[str, list[str]] = field(default_factory=dict)  # From copies of this row, since.


class Record:
    """A connection to a folder's record, for one thread."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection, self._run = connection, connection.execute

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Keep all that is written within, or none of it."""
        self._run("BEGIN IMMEDIATE")
        try:
            yield
            self._run("COMMIT")
        finally:
            if self._connection.in_transaction:  # On a full disk, SQLite has rolled back already.
                self._run("ROLLBACK")

    @property
    def is_new(self) -> bool:
        return not self._run("PRAGMA user_version").fetchone()[0]

    def create(self) -> None:
        for table in _TABLES:
            self._run(f"CREATE TABLE {table}")
        self.upgrade()

    def upgrade(self) -> None:
        """Keep an older lvcourse from misreading what this one is about to write."""
        self._run(f"PRAGMA user_version = {FORMAT}")

    def fact(self, name: str, default: Any = None) -> Any:
        row = self._run("SELECT value FROM facts WHERE name = ?", [name]).fetchone()
        return json.loads(row[0]) if row else default

    def note(self, **facts: Any) -> None:
        for name, value in facts.items():
            self._run("REPLACE INTO facts VALUES (?, ?)", [name, json.dumps(value)])

    def history(self) -> list[list[str]]:
        """Return the time and the text of each change that must not pass unseen, oldest first."""
        return self.fact("history", [])

    def add_to_history(self, lines: Iterable[str]) -> None:
        if added := [[f"{datetime.now():%Y-%m-%d %H:%M}", line] for line in lines]:
            self.note(history=self.history() + added)

    def store(self, content: bytes) -> str:
        digest = digest_of(content)
        self._run("INSERT OR IGNORE INTO contents VALUES (?, ?)", [digest, content])
        return digest

    def content(self, digest: str) -> bytes:
        row = self._run("SELECT content FROM contents WHERE digest = ?", [digest]).fetchone()
        return row[0] if row else b""

    def size(self, digest: str) -> int:
        query = "SELECT length(content) FROM contents WHERE digest = ?"
        return (self._run(query, [digest]).fetchone() or [0])[0]

    def results(self, version: str) -> dict[str, Any]:
        """Return what this version of the checks found in each file. Release 1's has no name."""
        rows = self._run("SELECT digest, result FROM results WHERE version IN (?, '')", [version])
        return {digest: json.loads(result) for digest, result in rows}

    def keep_result(self, digest: str, version: str, result: Any) -> None:
        self._run("REPLACE INTO results VALUES (?, ?, ?)", [digest, version, json.dumps(result)])

    def use_version(self, version: str) -> None:
        self.note(version=version)
        self._run("DELETE FROM results WHERE version NOT IN (?, '')", [version])

    def works(self) -> dict[str, Work]:
        """Return each account's work, in the order of their first arrival."""
        works = {}
        for account, text in self._run("SELECT account, work FROM works ORDER BY rowid"):
            work = json.loads(text)
            files = [Submission(**f | {"owner": Owner(**f["owner"])}) for f in work["files"]]
            works[account] = Work(**work | {"files": files})
        return works

    def keep_work(self, account: str, work: Work) -> None:
        self._run(
            "INSERT INTO works VALUES (?, ?)"
            " ON CONFLICT (account) DO UPDATE SET work = excluded.work",
            [account, json.dumps(asdict(work))],
        )

    def entries(self) -> defaultdict[str, Entries]:
        entries: defaultdict[str, Entries] = defaultdict(dict)
        query = "SELECT account, field, answer, value FROM entries ORDER BY number"
        for account, name, answer, value in self._run(query):
            entries[account][name, answer] = value
        return entries

    def enter(self, account: str, name: str, answer: str, value: str) -> int:
        """Store an entry, and return its number, which is higher than any before."""
        query = "REPLACE INTO entries VALUES (NULL, ?, ?, ?, ?)"
        return self._run(query, [account, name, answer, value]).lastrowid or 0

    def entries_since(self, number: int) -> dict[tuple[str, str, str], tuple[int, str]]:
        """Return the number and value of each later entry, by account, field and answer."""
        query = "SELECT account, field, answer, number, value FROM entries WHERE number > ?"
        return {row[:3]: row[3:] for row in self._run(query, [number])}

    def revision(self) -> int:
        """Return the number of the last entry."""
        return self._run("SELECT max(number) FROM entries").fetchone()[0] or 0

    def revisions(self) -> dict[str, int]:
        """Return for each account a number that grows with every entry."""
        return dict(self._run("SELECT account, max(number) FROM entries GROUP BY account"))

    def issued(self) -> dict[str, Issued]:
        rows = self._run("SELECT stamp, row FROM issued ORDER BY rowid")
        return {stamp: Issued(**json.loads(row)) for stamp, row in rows}

    def issue(self, stamp: str, row: Issued, *, again: bool = False) -> None:
        change = "UPDATE SET row = excluded.row, account = excluded.account" if again else "NOTHING"
        self._run(
            f"INSERT INTO issued VALUES (?, ?, ?) ON CONFLICT (stamp) DO {change}",
            [stamp, row.account, json.dumps(vars(row))],
        )

    def transfer(self, old: str, new: str, answers: Mapping[str, str]) -> None:
        """Move all that is known of an account to another, with these answers renamed."""
        query = "SELECT field, answer, value FROM entries WHERE account = ? ORDER BY number"
        for name, answer, value in self._run(query, [old]).fetchall():
            self.enter(new, name, answers.get(answer, answer), value)
        for stamp, text in self._run(
            "SELECT stamp, row FROM issued WHERE account = ?", [old]
        ).fetchall():
            row = Issued(**json.loads(text) | {"account": new})
            row.answers = {name: answers.get(was, was) for name, was in row.answers.items()}
            self.issue(stamp, row, again=True)
        for table in ("entries", "works"):
            self._run(f"DELETE FROM {table} WHERE account = ?", [old])


@contextmanager
def opened(folder: Path) -> Iterator[Record]:
    """Yield the record of a folder. A failure of its file becomes a ValueError."""
    path = folder / RECORD
    try:
        with closing(
            sqlite3.connect(path, timeout=SECONDS_TO_WAIT, isolation_level=None)
        ) as connection:
            if connection.execute("PRAGMA user_version").fetchone()[0] > FORMAT:
                raise ValueError(f"{path} comes from a newer lvcourse. Upgrade lvcourse.")
            yield Record(connection)
    except sqlite3.OperationalError as error:
        raise ValueError(
            f"{path} cannot be used ({error}). See that the disk has room, and that you may "
            "write there."
        ) from error
    except sqlite3.DatabaseError as error:
        raise ValueError(
            f"{path} is damaged ({error}). Put back a copy of it. Or move it away and grade the "
            "whole class again, which keeps the written marks in grades.csv."
        ) from error


@contextmanager
def turn_to_write(folder: Path) -> Iterator[None]:
    """Let one process at a time write the folder's files. A killed one gives up its turn."""
    try:
        lock = sqlite3.connect(folder / LOCK, timeout=SECONDS_TO_WAIT, isolation_level=None)
    except sqlite3.Error as error:
        raise ValueError(f"{folder} cannot be written ({error}).") from error
    with closing(lock):
        try:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            if error.sqlite_errorname != "SQLITE_BUSY":
                raise ValueError(f"{folder} cannot be written ({error}).") from error
            raise ValueError(f"Another lvcourse is grading into {folder}. Wait for it.") from error
        yield
