"""upload/: the files that the learning platform takes back. Only finished marking is in them."""

import io
import json
import re
import sqlite3
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from lvclassroom.files.writing import write_whole
from lvclassroom.grading.collect.owners import platform_of
from lvclassroom.grading.ledger.class_lists import Lists
from lvclassroom.grading.ledger.papers import Paper
from lvclassroom.grading.ledger.record import Record
from lvclassroom.grading.ledger.rosters import Roster
from lvclassroom.grading.text import spreadsheet
from lvclassroom.grading.text.spreadsheet import Row, figure
from lvclassroom.grading.text.typesetting import for_jupyter
from lvclassroom.homework.keys import Key

FOLDER, GUIDE = "upload", "README.txt"
_WHERE = {
    "canvas": "Grades > Import",
    "moodle": "Upload grading worksheet",
    "blackboard": "Work Offline > Upload",
    "brightspace": "Grades > Import",
}
_FILLED = ("moodle", "blackboard", "brightspace")


@dataclass
class Upload:
    """The files, what to do with each, and who is not in them."""

    files: dict[str, bytes] = field(default_factory=dict)
    advice: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    held: dict[str, str] = field(default_factory=dict)  # The first reason for each account.
    missing: list[str] = field(default_factory=list)
    replaced: list[str] = field(default_factory=list)

    def add(self, name: str, content: bytes, advice: str) -> None:
        self.files[name] = content
        self.advice.append(f"{FOLDER}/{name}: {advice}")

    def hold(self, paper: Paper, reason: str) -> None:
        self.held.setdefault(paper.account, f"{paper.owner.name} {reason}.")

    def compare_maximum(self, table: Roster, column: int, key: Key) -> None:
        if (maximum := table.maximum(column)) not in (None, key.possible):
            self.warnings.append(
                f"{table.name} is marked out of {figure(maximum or 0)}, and {key.name} out of "
                f"{figure(key.possible)}. Marks are not scaled: "
                "change the maximum before you upload."
            )

    def compare(self, table: Roster, column: int, row: Row, paper: Paper) -> None:
        """Note a mark on the platform that would be lost, such as one with a penalty."""
        if (old := spreadsheet.number(row[column])) is not None and figure(old) != figure(
            paper.total
        ):
            self.replaced.append(f"{table.name_in(row) or paper.owner.name} ({row[column]})")


def prepare(
    papers: list[Paper],
    key: Key,
    lists: Lists,
    pages: Mapping[str, bytes],
    notes: Mapping[str, Sequence[str]],
) -> Upload:
    """Return the upload for a class, given each feedback page, and more lists for the guide."""
    upload, papers = Upload(), [paper for paper in papers if paper.counts]
    owners = [paper.owner for paper in papers]
    platform, finished = platform_of(owners), [paper for paper in papers if not paper.held]
    for paper in papers:
        if paper.held:
            upload.hold(paper, paper.held)
    rows: dict[str, list[Row]] = {}
    if lists.roster:
        rows, absent = lists.roster.rows_of(papers)
        upload.missing = [lists.roster.label(row) for row in absent]
        if unknown := list(dict.fromkeys(p.owner.name for p in papers if p.account not in rows)):
            upload.warnings.append(
                f"No one row of {lists.roster.name} is surely that of {', '.join(unknown)}. "
                "It needs each student's name, or their id on the platform."
            )
    table = lists.canvas_export or lists.sheet
    if table and table is not lists.roster:
        rows = table.rows_of(papers)[0]
    column = lists.mark_column(key, owners)
    if platform == "canvas" or lists.canvas_export:
        _canvas(upload, finished, key, lists, rows if lists.canvas_export else {})
    elif lists.sheet and column is not None:
        _fill(upload, finished, key, lists.sheet, column, rows, platform)
    elif platform in _FILLED:
        upload.advice.append(
            f"For a file of marks, download this assignment's sheet from {platform.capitalize()} "
            "and grade again with --sheet FILE."
        )
    else:
        lines = [
            [p.owner.name, p.owner.id, figure(p.total), figure(key.possible)] for p in finished
        ]
        content = spreadsheet.encode([["student", "id", "total", "possible"], *lines])
        upload.add("marks.csv", content, f"the totals of {_students(len(lines))}.")
    if platform == "canvas":
        _canvas_feedback(upload, finished, pages)
    elif platform == "moodle":
        _moodle_feedback(upload, papers, lists, pages)
    if upload.replaced:
        upload.warnings.append(
            "The upload replaces another mark that your sheet has for "
            f"{', '.join(upload.replaced)}."
        )
    guide, held = [*upload.advice, *upload.warnings], list(upload.held.values())
    for title, names in {"Held back:": held, "Handed nothing in:": upload.missing, **notes}.items():
        guide += ["", title, *(f"  {' '.join(name.split())}" for name in names)] if names else []
    upload.files[GUIDE] = "".join(f"{line}\n" for line in guide).encode(errors="replace")
    return upload


def _students(count: int) -> str:
    return f"{count or 'no'} student{'s' * (count != 1)}"


def _canvas(
    upload: Upload, finished: list[Paper], key: Key, lists: Lists, rows: dict[str, list[Row]]
) -> None:
    export, title = lists.canvas_export, lists.column or key.name
    if export:
        try:
            column = export.mark_column([key.name], lists.column)
        except ValueError:
            upload.warnings.append(
                f"{export.name} has no assignment called {title}, so Canvas will offer a new one. "
                "To fill another, give its title with --column."
            )
        else:
            title = export.headings[column]
            upload.compare_maximum(export, column, key)
            for paper in finished:
                for row in rows.get(paper.account, ()):
                    upload.compare(export, column, row, paper)
    # An empty mark would erase one that is there, so whoever is held back has no row.
    people = (
        {row.line: (export.name_in(row), n) for n, row in export.canvas_ids.items()}
        if export
        else {}
    )
    lines = []
    for paper in finished:
        owner = paper.owner
        members = [people[row.line] for row in rows.get(paper.account, ())]
        if not export and owner.platform == "canvas" and not owner.is_anonymous:
            members = [(owner.name, owner.id)]
        lines += [[name, number, "", figure(paper.total)] for name, number in members]
        if owner.is_anonymous:
            upload.hold(paper, "is anonymous, and Canvas imports no such mark")
        elif not members:
            upload.hold(paper, "has no sure Canvas id: see --student and --roster")
    heading = [
        ["Student", "ID", "Section", title],
        ["Points Possible", "", "", figure(key.possible)],
    ]
    upload.add(
        "canvas-marks.csv",
        spreadsheet.encode(heading + lines).removeprefix(b"\xef\xbb\xbf"),
        f'the marks of {_students(len(lines))} for "{title}". In Canvas: {_WHERE["canvas"]}.',
    )


def _canvas_feedback(upload: Upload, finished: list[Paper], pages: Mapping[str, bytes]) -> None:
    """Canvas shows feedback under the name of the student's own file, so it is a notebook too."""
    files = {}
    for paper in finished:
        if paper.owner.platform == "canvas" and paper.owner.address:
            page, is_notebook = pages[paper.page], paper.submission.is_notebook
            name = f"{paper.owner.address}feedback.{'ipynb' if is_notebook else 'html'}"
            files[name] = _as_notebook(page) if is_notebook else page
        else:
            upload.hold(paper, f"gets no feedback through Canvas: send {paper.page} yourself")
    advice = f"feedback for {_students(len(files))}. In Canvas: Re-Upload Submissions."
    upload.add("canvas-feedback.zip", _zipped(files), advice)


def _as_notebook(page: bytes) -> bytes:
    attachments: dict[str, dict[str, str]] = {}

    def attach(picture: re.Match[str]) -> str:
        attachments[f"{len(attachments) + 1}.png"] = {"image/png": picture[1]}
        return f'src="attachment:{len(attachments)}.png"'

    body = page.decode().partition("<body>")[2].rpartition("</body>")[0].strip()
    body = re.sub(r'src="data:image/png;base64,([^"]*)"', attach, body)
    cell = {"cell_type": "markdown", "id": "feedback", "metadata": {}, "source": for_jupyter(body)}
    kernel = {"name": "python3", "display_name": "Python 3"}  # Without one, JupyterLab asks.
    notebook = {"cells": [cell | {"attachments": attachments}], "metadata": {"kernelspec": kernel}}
    return json.dumps(notebook | {"nbformat": 4, "nbformat_minor": 5}).encode()


def _fill(
    upload: Upload,
    finished: list[Paper],
    key: Key,
    sheet: Roster,
    column: int,
    rows: dict[str, list[Row]],
    platform: str,
) -> None:
    has_commas = any(re.fullmatch(r"\d+,\d+", row[column]) for row in sheet.people)
    sign = "," if has_commas and not sheet.is_moodle else "."
    values = {}
    for paper in finished:
        for row in rows.get(paper.account, ()):
            values[row.line, column] = figure(paper.total).replace(".", sign)
            upload.compare(sheet, column, row, paper)
        if paper.account not in rows:
            upload.hold(
                paper, f"has no sure row in {sheet.name}: enter {figure(paper.total)} yourself"
            )
    upload.compare_maximum(sheet, column, key)
    if sheet.is_moodle and (zeros := [paper.owner.name for paper in finished if not paper.total]):
        upload.warnings.append(
            f"A recent Moodle ignores an uploaded 0. Enter it there for {', '.join(zeros)}."
        )
    where = f" In {platform.capitalize()}: {_WHERE[platform]}." if platform in _WHERE else ""
    upload.add(
        f"{platform}-marks{Path(sheet.name).suffix}".removeprefix("plain-"),
        sheet.table.filled(values),
        f'the marks of {_students(len(values))} under "{sheet.headings[column]}".{where}',
    )


def _moodle_feedback(
    upload: Upload, papers: list[Paper], lists: Lists, pages: Mapping[str, bytes]
) -> None:
    """In group work, some versions of Moodle want each member's number, and others the group's."""
    worksheet = next((t for t in (lists.sheet, lists.roster) if t and t.is_moodle), None)
    own = [paper for paper in papers if paper.owner.platform == "moodle"]
    if worksheet:
        rows = worksheet.rows_of(papers)[0]
        by_line = {row.line: number for number, row in worksheet.participants.items()}
        numbers = {account: [by_line[row.line] for row in rows[account]] for account in rows}
    elif len({paper.owner.id for paper in own} - {""}) < len({paper.account for paper in own}):
        upload.advice.append("This is group work, so the feedback zip needs --sheet too.")
        return
    else:
        numbers = {paper.account: [paper.owner.id] for paper in own}
        upload.warnings.append(
            "If this is group work, do not upload the feedback zip without --sheet: "
            "Moodle may take each group's number for some student's."
        )

    def files(numbers: Mapping[str, list[str]]) -> dict[str, bytes]:
        return {
            f"{name}_{number}_assignsubmission_file/feedback.html": pages[paper.page]
            for paper in papers
            for name in [re.sub(r"[\W_]+", " ", paper.owner.name).strip() or "Participant"]
            for number in (() if paper.held else numbers.get(paper.account, ()))
        }

    each, where = files(numbers), "In Moodle: Upload multiple feedback files in a zip."
    upload.add(
        "moodle-feedback.zip", _zipped(each), f"feedback for {_students(len(each))}. {where}"
    )
    given = {paper.account: [paper.owner.id] for paper in own if paper.owner.id}
    if groups := {a: number for a, number in given.items() if numbers.get(a, number) != number}:
        upload.add("moodle-group-feedback.zip", _zipped(files(groups)), "the same, by group.")
        upload.warnings.append(
            "Upload only one feedback zip. Try moodle-group-feedback.zip first, and confirm only "
            "if Moodle lists the right students for each file. Otherwise try the other."
        )


def _zipped(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, file in files.items():
            archive.writestr(zipfile.ZipInfo(name), file, zipfile.ZIP_DEFLATED, 1)
    return content.getvalue()


def withdraw(folder: Path, record: Record) -> None:
    """Remove the upload before the record changes, so that a stale one is never there to send."""
    for name in record.fact("uploads", ()):
        with suppress(OSError):  # If it is open in a spreadsheet, write says so.
            (folder / FOLDER / Path(name).name).unlink()


@contextmanager
def withdrawn_on_failure(folder: Path, record: Record) -> Iterator[None]:
    """If the disk fails, the upload lacks what could not be stored, and must not stay."""
    try:
        yield
    except (sqlite3.Error, OSError):
        with suppress(sqlite3.Error):
            withdraw(folder, record)
        raise


def write(folder: Path, record: Record, upload: Upload) -> None:
    withdraw(folder, record)
    for name, content in upload.files.items():
        try:
            write_whole(folder / FOLDER / name, content)
        except PermissionError:
            upload.warnings.append(
                f"{FOLDER}/{name} is open elsewhere, and OUT OF DATE. Close it, and run this again."
            )
