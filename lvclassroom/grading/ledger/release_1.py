"""Taking over a folder that release 1 graded, or one that has lost its record.

Release 1 kept no notebooks. Its rows stand in for them until the files are graded again.
"""

import hashlib
import json
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Any

from lvclassroom.files.saved_notebooks import read_saved
from lvclassroom.grading.collect.downloads import OF_ZIPS
from lvclassroom.grading.collect.owners import Owner, in_ascii, listed
from lvclassroom.grading.ledger import placement
from lvclassroom.grading.ledger.answers import Answer
from lvclassroom.grading.ledger.papers import CHANGED, Paper, by_account, papers_in
from lvclassroom.grading.ledger.record import Issued, Record, Submission, Work
from lvclassroom.grading.ledger.results import Result
from lvclassroom.grading.ledger.typed_marks import DERIVED, SavedRow, saved_rows
from lvclassroom.grading.text import spreadsheet
from lvclassroom.homework import blanks
from lvclassroom.homework.keys import STAMP, TABLE, Key

LAST_RUN = "last-run.json"
_PREFIX = "release 1/"


def take_over(folder: Path, key: Key, record: Record) -> list[str]:
    """Fill a new record from the folder, and return warnings. Gradebook then takes the marks."""
    last_run, table = _last_run(folder / LAST_RUN), folder / TABLE
    record.note(**{name: last_run[name] for name in ("seed", "assignment") if name in last_run})
    content = table.read_bytes() if table.exists() else b""
    files = last_run.get("files", {})
    rows = saved_rows(spreadsheet.Table(content, files), key, table) if content.strip() else []
    if rows and STAMP in rows[0].cells:
        files = {}  # A later release has been at work, and last-run.json is out of date.
    near = defaultdict(list)
    for file in files:
        near[in_ascii(file)].append(file)
    unlisted, stale = dict(files), []
    for row in rows:
        if file := row.cells["file"]:
            found = [other for other in near[in_ascii(file)] if other in unlisted]
            file = next((other for other in found if row.has("file", other)), file)
            about = unlisted.pop(file, {})
            _inherit(file, row, about, key, record)
            totals = {spreadsheet.number(c["total"]) for c in (about, row.cells) if "total" in c}
            stale += [row.cells["student"]] * (len(totals) > 1)
    for file, about in unlisted.items():
        _inherit(file, SavedRow(0, {"student": Path(about["page"]).stem}, ""), about, key, record)
    record.note(pages=[about["page"] for about in files.values()])
    if rows and not files:
        return [
            "The record of earlier runs is missing. Your marks for written answers are kept, but "
            "not your changes to automatic marks, and nothing shows whether an answer has changed."
        ]
    if stale:
        return [
            f"The total of {listed(stale)} in grades.csv is not that of the last run. If that is "
            "an old copy, empty any automatic mark that notes says you have set, and have not."
        ]
    return []


def _last_run(path: Path) -> dict[str, Any]:
    if not path.exists():
        return {}
    try:
        last_run = json.loads(path.read_bytes())
        if last_run["format"] == 1 and {"seed", "assignment", "files"} <= last_run.keys():
            return last_run
    except (ValueError, KeyError, TypeError):
        pass
    raise ValueError(f"{path} is damaged. Move it away, and try again.")


def _inherit(file: str, row: SavedRow, about: dict[str, Any], key: Key, record: Record) -> None:
    account, cells = _PREFIX + file, row.cells
    typed = {e.name: spreadsheet.number(cells.get(e.name, "")) for e in key.checked}
    automatic = about.get("automatic", {n: mark for n, mark in typed.items() if mark is not None})
    answers = {e.name: f"{account}/{e.name}" for e in key.exercises}
    statuses = [s for s in cells.get("status", "").split("; ") if s not in ("", "ok", CHANGED)]
    result = Result(
        was_run=bool(automatic or about.get("answers")),
        answers={name: Answer(answer) for name, answer in answers.items()},
        identifiers=cells.get("identifier", "").split(),
        flags=dict.fromkeys(statuses, ""),
        inherited=about | {"automatic": automatic},
    )
    owner = Owner(cells["student"], cells.get("id", ""), "unknown", bool(cells.get("late")))
    record.keep_result(account, "", result.as_json())
    record.keep_work(account, Work([Submission(file, owner, account)]))
    shown = {name: spreadsheet.figure(mark) for name, mark in automatic.items()}
    shown |= {title: cells[title] for title in DERIVED if title in cells}
    if CHANGED in cells.get("status", ""):
        answers |= dict.fromkeys(about.get("changed", ()), "an earlier answer")
    record.issue(account, Issued(account, shown | {"student": owner.name, "file": file}, answers))


def heirs(works: dict[str, Work], found: list[Submission]) -> dict[str, str]:
    """Return the account that takes over each inherited row: by its file, or else its student."""
    old = {
        account: w.files[0]
        for account, w in works.items()
        if account.startswith(_PREFIX) and w.files
    }
    by_file = {file.file: file.owner.key for file in found}
    for file in found if old else ():
        for page in OF_ZIPS:  # Release 1 read every local code page as cp437.
            with suppress(UnicodeError):
                by_file.setdefault(file.file.encode(page).decode("cp437"), file.owner.key)
    by_student = {(file.owner.name.casefold(), file.owner.id): file.owner.key for file in found}
    return {
        account: heir
        for account, file in old.items()
        if (
            heir := by_file.get(file.file)
            or by_student.get((file.owner.name.casefold(), file.owner.id))
        )
    }


def hand_down(before: list[Paper], heirs: dict[str, str], key: Key, record: Record) -> list[str]:
    """Move the marks of each inherited row to its heir, and return warnings."""
    now = by_account(papers_in(record, key) if heirs else [])
    warnings = []
    moved: dict[tuple[str, str, str], float] = {}
    for was in before:
        if heir := heirs.get(was.account):
            same = _same_answers(was, now[heir], key, record)
            record.transfer(was.account, heir, same)
            for name, mark in was.entered.items():
                place = heir, name, same.get(was.answers[name], was.answers[name])
                if moved.get(place, mark) != mark:
                    warnings.append(
                        f"Two files of {was.owner.name} have the same answer to {name}. You gave "
                        f"it {spreadsheet.figure(moved[place])} and {spreadsheet.figure(mark)}, "
                        "and the second counts."
                    )
                moved[place] = mark
    return warnings


def _same_answers(old: Paper, heirs: list[Paper], key: Key, record: Record) -> dict[str, str]:
    """Return the new fingerprint of each answer that, for all that release 1 noted, is the same."""
    same = {}
    for new in sorted(heirs, key=lambda new: new.submission.file == old.submission.file):
        then = old.result.inherited.get("answers")
        now = _fingerprints(new, key, record) if then else {}
        is_same_file = new.submission.file == old.submission.file
        is_untouched = is_same_file and all(
            now.get(n, was) == was for n, was in (then or {}).items()
        )
        # It noted nothing of the code, so an overruled mark needs the file to look unchanged.
        is_untouched &= then is None or new.result.was_run == old.result.was_run
        for name, answer in new.answers.items():
            if then and name in then and name in now:
                is_same = now[name] == then[name]
            else:
                is_same = is_untouched and bool(old.automatic.get(name)) == bool(
                    new.automatic.get(name)
                )
            if is_same:
                same[old.answers[name]] = answer
    return same


def _fingerprints(paper: Paper, key: Key, record: Record) -> dict[str, str]:
    """Return the fingerprints of the written answers, as release 1 took them."""
    if not paper.result.was_run:
        return {}
    notebook = read_saved(record.content(paper.submission.digest))
    placed = placement.placed(notebook, key)
    fingerprints = {}
    for exercise in key.written:
        given = {"", *("".join(cell.source.split()) for cell in blanks.blank_cells(exercise))}
        own = [
            c.source
            for c, name in placed
            if name == exercise.name and "".join(c.source.split()) not in given
        ]
        fingerprints[exercise.name] = hashlib.sha256("\n".join(own).encode()).hexdigest()[:16]
    return fingerprints
