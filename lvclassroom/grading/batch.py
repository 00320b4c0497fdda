"""Grading a download into a folder: all that is new in it is run, and the rest is kept."""

import secrets
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from lvclassroom.files.saved_notebooks import read_saved
from lvclassroom.files.writing import is_same
from lvclassroom.grading.collect import downloads
from lvclassroom.grading.collect.recognising import Evidence
from lvclassroom.grading.ledger import intake, release_1
from lvclassroom.grading.ledger import record as records
from lvclassroom.grading.ledger.class_lists import Lists
from lvclassroom.grading.ledger.intake import Intake
from lvclassroom.grading.ledger.papers import Paper, by_account, papers_in
from lvclassroom.grading.ledger.record import Record, owners_in
from lvclassroom.grading.ledger.results import Result, version_of
from lvclassroom.grading.report import pages, uploads
from lvclassroom.grading.report.folder import Report, publish, take_typed_marks
from lvclassroom.grading.run.processes import Limits
from lvclassroom.grading.text.spreadsheet import figure
from lvclassroom.homework.keys import BACKUP, TABLE, Key, as_key, read_key

_OUR_FILES = [
    *(pages.FEEDBACK, pages.SUMMARY, pages.MARKING, pages.FILES, uploads.FOLDER, TABLE, BACKUP),
    *(records.RECORD, f"{records.RECORD}-journal", records.LOCK, release_1.LAST_RUN),
]


@dataclass(frozen=True)
class Options:
    """The flags of lvcourse grade. The record remembers roster, sheet and column."""

    jobs: int | None = None
    rerun: bool = False
    platform: str | None = None
    zip_encoding: str | None = None
    student: str | None = None
    choose: tuple[str, ...] = ()
    drop: tuple[str, ...] = ()
    roster: Path | None = None
    sheet: Path | None = None
    column: str | None = None


def grade_class(
    path: Path, key_path: Path, out: Path, limits: Limits, options: Options | None = None
) -> Report:
    """Grade a download, and write the results. If interrupted, the class stays as it was."""
    options = options or Options()
    _require_small("key", key_path, downloads.LARGEST_FILE)
    key = read_key(key_path)
    leave_out = [key_path, *(out / name for name in _OUR_FILES)]
    leave_out += [file for file in (options.roster, options.sheet) if file]
    leave_out += [] if is_same(out, path) else [out]
    with downloads.opened(path, leave_out, options.zip_encoding) as download:
        out.mkdir(parents=True, exist_ok=True)
        with (
            records.turn_to_write(out),
            records.opened(out) as record,
            uploads.withdrawn_on_failure(out, record),
        ):
            told = 0 if record.is_new else len(record.history())
            with record.transaction():
                warnings = _open_class(out, key, record)
                lists = _given_lists(out, record, options)
                new = _admit(download, key, record, lists, options)
            version = version_of(key)
            before = published = papers_in(record, key)
            if record.fact("key") and record.fact("points") != key.points:
                published = papers_in(
                    record, as_key(read_saved(record.content(record.fact("key"))))
                )
            faults = _run_what_is_new(new, key, record, version, limits, options)
            with record.transaction():
                uploads.withdraw(out, record)
                warnings += _reweighted(key, record)
                record.use_version(version)
                record.note(key=record.store(key_path.read_bytes()), faults=faults)
                left, names = record.fact("left", {}), {file.file for file in new.found}
                left = {name: left[name] for name in left if name not in names} | download.left
                record.note(lists=lists, left=left, edition=secrets.token_hex(8))
                warnings += _keep(new, before, published, key, record)
            report = publish(out, key, record, [*warnings, *download.warnings])
    return replace(report, left=download.left, history=report.history[told:])


def _require_small(flag: str, path: Path, largest: int) -> None:
    if path.stat().st_size > largest:
        raise ValueError(
            f"{path} is larger than {largest // downloads.MB} MB, the limit for --{flag}. "
            "Is it the file that you meant?"
        )


def _open_class(out: Path, key: Key, record: Record) -> list[str]:
    warnings = []
    if record.is_new:
        record.create()
        record.note(seed=secrets.token_hex(16), assignment=key.name)
        warnings = release_1.take_over(out, key, record)
    record.upgrade()
    if (assignment := record.fact("assignment")) != key.name:
        raise ValueError(
            f"{out} holds the grades of {assignment}, not of {key.name}. "
            "Give another folder with --out."
        )
    return warnings + take_typed_marks(out, key, record).warnings


def _given_lists(out: Path, record: Record, options: Options) -> dict[str, list[str]]:
    lists = record.fact("lists", {})
    for role, path in [("roster", options.roster), ("sheet", options.sheet)]:
        if path and is_same(path.resolve().parent, out / uploads.FOLDER):
            raise ValueError(f"Each run writes {path.parent} afresh. Keep your --{role} elsewhere.")
        if path:
            _require_small(role, path, downloads.LARGEST_LIST)
            lists[role] = [path.name, record.store(path.read_bytes())]
    return lists | ({"column": [options.column]} if options.column else {})


def _admit(
    download: downloads.Download, key: Key, record: Record, given: dict, options: Options
) -> Intake:
    """Settle all that could stop the run, before any notebook is run."""
    works, lists = record.works(), Lists.of(record, given, ())
    files = {file.file: file.owner for work in works.values() for file in work.files}
    ids = lists.canvas_export.canvas_ids if lists.canvas_export else {}
    student = None
    if options.student:
        student = intake.student_named(
            options.student, works, lists.canvas_export, download.warnings
        )
    evidence = Evidence(key.name, options.platform, files, ids)
    found = intake.submissions_in(download, evidence, record, student)
    if not found:
        raise ValueError(f"There is no notebook (.ipynb) in {download.path}.")
    if student and sum(file.is_notebook for file in found) > 1:
        raise ValueError(f"--student is for one notebook, and {download.path} holds several.")
    if not student:
        intake.require_a_name(found, works, key.name)
    chosen = options.choose or [file.file for file in found if student and file.is_notebook]
    is_correction = any([options.platform, options.zip_encoding, student])
    new = intake.take_in(download, found, works, chosen, is_correction)
    for name in options.drop:
        if not (owner := intake.student_meant(name, new.works)):
            raise ValueError(f"The class has nobody called {name}. Give a name from grades.csv.")
        for work in new.works.values():
            if work.files and work.files[0].owner.key == owner.key:
                work.files, work.source = [], ""
    lists.mark_column(key, owners_in(new.works))
    return new


def _run_what_is_new(
    new: Intake, key: Key, record: Record, version: str, limits: Limits, options: Options
) -> dict[str, str]:
    """Run each notebook that has no result yet. Return the faults of the key's own solutions."""
    stored, under = record.results(version), [limits.seconds, limits.megabytes]
    files = [file for work in new.works.values() if work.known for file in work.files]
    digests = [
        digest
        for digest in dict.fromkeys(f.digest for f in files if f.is_notebook and not f.problem)
        if options.rerun
        or digest not in stored
        or not Result.from_json(stored[digest]).holds_under(under)
    ]
    solutions = records.digest_of([version, [c.source for e in key.checked for c in e.cells]])
    is_proved = record.fact("proved") == solutions and not options.rerun
    if digests and record.fact("proved under") != under:  # The key shows whether these are fair.
        is_proved = False
    if is_proved and not digests:
        return {}
    from lvclassroom.grading.run import whole_class  # It takes a second to load.

    faults = {} if is_proved else whole_class.faults_of(key, record.fact("seed"), limits)
    record.note(proved=None if faults else solutions, **{"proved under": under})
    if digests:
        whole_class.examine_all(digests, key, record, version, limits, options.jobs)
    return faults


def _reweighted(key: Key, record: Record) -> list[str]:
    before = record.fact("points", {})
    marked = {name for entries in record.entries().values() for name, _ in entries}
    record.note(points=key.points)
    return [
        f"{e.name} now has {figure(e.points)} points, not {figure(before[e.name])}. "
        "The marks that you gave for it are not scaled."
        for e in key.exercises
        if e.name in marked and before.get(e.name, e.points) != e.points
    ]


def _keep(
    new: Intake, before: list[Paper], published: list[Paper], key: Key, record: Record
) -> list[str]:
    """Put the new class in the record, and return warnings of what has changed unasked.

    The class as it was comes twice: with this key's points, and with those last published.
    """
    heirs, stored = release_1.heirs(new.works, new.found), record.works()
    for account, work in new.works.items():
        if work != stored.get(account):
            record.keep_work(account, work)
    for old, account in new.renamed.items():
        record.transfer(old, account, {})
    warnings = release_1.hand_down(before, heirs, key, record)
    after = papers_in(record, key)
    record.add_to_history(_new_totals(published, new.renamed | heirs, after))
    return warnings + _changes(before, heirs, after)


def _new_totals(before: list[Paper], heirs: dict[str, str], after: list[Paper]) -> Iterator[str]:
    """Tell of everybody whose work or total is not as it was, with both totals."""

    def standing(papers: list[Paper]) -> str:
        totals = [figure(p.total) + " so far" * bool(p.held) for p in papers if p.counts]
        return " or ".join(totals) or "none"

    def files(papers: list[Paper]) -> set[str]:
        return {file.digest for paper in papers for file in (paper.submission, *paper.beside)}

    now = by_account(after)
    for account, old in by_account(before).items():
        new = now[heirs.get(account, account)]
        is_replaced = files(old) != files(new) and not old[0].result.inherited
        if is_replaced or standing(old) != standing(new):
            event = "has new work" if is_replaced else "was graded again"
            yield (
                f"{old[0].owner.name} {event if new else 'has left the class'}. "
                f"The total was {standing(old)}, and is now {standing(new)}."
            )


def _changes(before: list[Paper], heirs: dict[str, str], after: list[Paper]) -> list[str]:
    """Tell of each verdict on the same file that is not as it was, and of each new identifier."""
    warnings, renumbered, now = [], [], by_account(after)
    for was in before:
        papers = now[heirs.get(was.account, was.account)]
        if len(papers) != 1:
            continue
        [paper] = papers
        identifiers = was.result.identifiers, paper.result.identifiers
        if all(identifiers) and identifiers[0] != identifiers[1]:
            renumbered.append(paper.owner.name)
        if was.submission.digest != paper.submission.digest and was.account not in heirs:
            continue
        for name, mark in paper.automatic.items():
            news = f"The check now gives {paper.owner.name} {figure(mark)} for {name}"
            if paper.marks[name] != mark != was.automatic.get(name):
                warnings.append(f"{news}, but your {figure(paper.marks[name])} still counts.")
            elif name not in paper.entered and was.automatic.get(name, mark) != mark:
                warnings.append(f"{news}, where it gave {figure(was.automatic[name])}.")
    if renumbered:
        warnings.append(
            f"The new work of {', '.join(renumbered)} has another identifier than the old."
        )
    return warnings
