"""Writing a graded folder's files from its record."""

import base64
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from markupsafe import Markup

from lvclassroom.files.writing import write_whole
from lvclassroom.grading.collect.owners import listed
from lvclassroom.grading.ledger.answers import Part
from lvclassroom.grading.ledger.class_lists import Lists
from lvclassroom.grading.ledger.gradebook import Gradebook
from lvclassroom.grading.ledger.intake import OF_NOBODY
from lvclassroom.grading.ledger.papers import Paper, papers_in
from lvclassroom.grading.ledger.record import Record
from lvclassroom.grading.report import pages, uploads
from lvclassroom.grading.report.uploads import Upload
from lvclassroom.grading.text.spreadsheet import figure
from lvclassroom.homework.keys import Key

_LARGEST_INLINE = 100_000
_PAGE = re.compile(r"ht|xml|svg")  # A browser would run the scripts in a file with such an ending.


@dataclass(frozen=True)
class Report:
    """The state of a class, as its files now show it."""

    key: Key
    papers: list[Paper]
    warnings: list[str]
    upload: Upload
    left: dict[str, str]  # The files that were not graded, with the reason.
    history: list[list[str]]


def take_typed_marks(folder: Path, key: Key, record: Record) -> Gradebook:
    """Enter what was typed into grades.csv. Call it within a transaction."""
    book, before = Gradebook(folder, key, record), record.revision()
    try:
        book.take_in()
    except ValueError:
        uploads.withdraw(folder, record)  # It lacks the other marks typed beside the bad one.
        raise
    if record.revision() != before:
        uploads.withdraw(folder, record)
    return book


def publish(folder: Path, key: Key, record: Record, warnings: list[str]) -> Report:
    """Bring every file up to date. The caller must have the folder's turn to write."""
    if not (ignored := folder / ".gitignore").exists():  # A fork of the course may be public.
        write_whole(ignored, b"# Students' work and marks stay out of git.\n*\n")
    is_written = False
    while not is_written:
        with record.transaction():
            book = take_typed_marks(folder, key, record)
            papers = papers_in(record, key)
            pages.name_pages(papers)
            papers.sort(key=lambda paper: (paper.owner.name.casefold(), paper.submission.file))
            table, revision = book.issue(papers), record.revision()
        is_written = book.write(table)
        warnings = [*warnings, *book.warnings]

    feedback = {paper.page: _feedback(folder, paper, key) for paper in papers}
    lists = Lists.of(record, record.fact("lists", {}), [paper.owner.name for paper in papers])
    left, history = record.fact("left", {}), record.history()
    notes = {
        "Not graded, and of no known student:": [f for f in left if left[f] == OF_NOBODY],
        "Changes, newest first:": ["  ".join(change) for change in reversed(history)],
    }
    upload = uploads.prepare(papers, key, lists, feedback, notes)
    old_pages = set(record.fact("pages", ())) - feedback.keys()
    record.note(uploads=sorted({*record.fact("uploads", ()), *upload.files}))
    (folder / pages.FEEDBACK).mkdir(exist_ok=True)
    for name in old_pages:
        (folder / pages.FEEDBACK / Path(name).name).unlink(missing_ok=True)
    for name, page in feedback.items():
        _update(folder / name, page)
    with record.transaction():
        record.note(pages=list(feedback))
        if record.revision() == revision:  # Otherwise the marking page has a newer one to write.
            uploads.write(folder, record, upload)
            record.note(published=revision)

    faults = record.fact("faults", {}).items()
    warnings += [f"The key itself fails, so distrust this mark. {n}: {text}" for n, text in faults]
    warnings = list(dict.fromkeys([*warnings, *_not_handed_out(papers, key), *upload.warnings]))
    report = Report(key, papers, warnings, upload, left, history)
    counted = pages.tallies(papers, key)
    values = {"report": report, "tallies": counted, "commonest": pages.commonest(counted)}
    values["students"] = pages.one_each(papers)
    _update(folder / pages.SUMMARY, pages.rendered("summary.html", key, **values))
    if key.written:
        _write_answers(folder, papers, key, record)
    return report


def is_published(folder: Path, record: Record) -> bool:
    """Say whether the upload is there, and has every entry."""
    is_there = (folder / uploads.FOLDER / uploads.GUIDE).exists()
    return is_there and record.fact("published") == record.revision()


def _not_handed_out(papers: list[Paper], key: Key) -> list[str]:
    """A key that was made again may have gained an exercise, which would cost everybody."""
    results = [paper.result for paper in papers if paper.result.was_run]
    names = [
        name for name in key.points if 2 * sum(name in r.absent for r in results) > len(results)
    ]
    advice = "Is this the key of the handout that the class got?"
    return [f"Most notebooks have no trace of {listed(names)}. {advice}"] if names else []


def _write_answers(folder: Path, papers: list[Paper], key: Key, record: Record) -> None:
    """Write marking.html. A class's photographs would not fit in a page, so they lie beside."""
    beside = set()

    def address(part: Part) -> Markup:
        if record.size(part.digest) <= _LARGEST_INLINE:
            content = base64.b64encode(record.content(part.digest)).decode()
            return Markup(f"data:{part.kind or 'application/octet-stream'};base64,{content}")
        ending = Path(part.text).suffix.casefold()
        ending += ".txt" * bool(_PAGE.search(ending))
        name = part.digest + (part.suffix or re.sub(r"[^.a-z0-9]", "", ending)[-20:].rstrip("."))
        beside.add(path := folder / pages.FILES / name)
        if not path.exists():
            write_whole(path, record.content(part.digest))
        return Markup(f"{pages.FILES}/{name}")

    _update(
        folder / pages.MARKING, pages.rendered("marking.html", key, papers=papers, address=address)
    )
    for path in set((folder / pages.FILES).glob("[0-9a-f]" * 32 + "*")) - beside:
        with suppress(OSError):  # It may be open in a viewer.
            path.unlink()


def _feedback(folder: Path, paper: Paper, key: Key) -> bytes:
    """Release 1's page has diagnoses that its record lacks, so it stays while it is right."""
    path = folder / paper.page
    if paper.result.inherited.get("total") == figure(paper.total) and path.exists():
        page = path.read_bytes()
        is_complete = len(paper.marks) == len(key.exercises)
        has_total = f">{figure(paper.total)} of {figure(key.possible)} points".encode() in page
        is_told = str(Markup.escape(paper.columns.get("comment", ""))).encode() in page
        if has_total and is_told and is_complete != (b"still to be" in page) and not paper.comments:
            return page
    return pages.rendered("feedback.html", key, paper=paper)


def _update(path: Path, content: bytes) -> None:
    if not path.exists() or path.stat().st_size != len(content) or path.read_bytes() != content:
        try:
            path.write_bytes(
                content
            )  # A class's pages are too many to wait for the disk each time.
        except OSError:
            path.unlink(missing_ok=True)
            raise
