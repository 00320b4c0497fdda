"""Adding a download to a class: whose each file is, and which of a student's files count."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field, replace

from lvclassroom.grading.collect import platforms
from lvclassroom.grading.collect.downloads import Download, File, is_checkpoint
from lvclassroom.grading.collect.owners import Owner, in_ascii, platform_of, squashed
from lvclassroom.grading.collect.recognising import Evidence, names_nobody, owners_of
from lvclassroom.grading.ledger.record import Record, Submission, Work, digest_of, owners_in
from lvclassroom.grading.ledger.rosters import Roster

OF_NOBODY = "Not one student's notebook, and of no known student"
_SET_ASIDE = "Older, or not chosen. To make such a file count, name it with --choose"


@dataclass
class Intake:
    """The class as it will be once the download has been graded."""

    works: dict[str, Work]
    found: list[Submission]
    renamed: dict[str, str] = field(default_factory=dict)  # Each old account, with its new one.


def submissions_in(
    download: Download, evidence: Evidence, record: Record, student: Owner | None = None
) -> list[Submission]:
    """Store each file that has an owner. Every other gets its reason in download.left."""
    names = [file.name for file in download.files]
    owners = dict.fromkeys(names, student) if student else owners_of(download, evidence)
    found = []
    for file in download.files:
        if file.name in owners:
            found += [_stored(part, owners[file.name], record) for part in download.inside(file)]
        elif is_checkpoint(file.name):
            download.left[file.name] = "A checkpoint"
        elif owners and (platforms.is_metadata(file.name) or file.name == "index.html"):
            download.left[file.name] = "The platform's own list"
        else:
            download.left[file.name] = OF_NOBODY
    return found


def _stored(file: File, owner: Owner, record: Record) -> Submission:
    try:
        return Submission(file.name, owner, record.store(file.content()))
    except ValueError as error:
        return Submission(file.name, owner, digest_of([file.name, str(error)]), str(error))


def student_meant(text: str, works: dict[str, Work]) -> Owner | None:
    """Return the one student of the class who has this name or id, if there is any."""
    owners = {work.files[0].owner.key: work.files[0].owner for work in works.values() if work.files}
    found = [owner for owner in owners.values() if text.casefold() in owner.id.casefold().split()]
    found = found or [owner for owner in owners.values() if squashed(owner.name) == squashed(text)]
    if len(found) > 1:
        raise ValueError(f"Several students are called {text}. Give the id from grades.csv.")
    return found[0] if found else None


def student_named(
    text: str, works: dict[str, Work], export: Roster | None, warnings: list[str]
) -> Owner:
    """Return the one whom --student names. A slip would add a stranger, so a newcomer is told."""
    if not squashed(text):
        raise ValueError("--student needs the student's name or id.")
    if owner := student_meant(text, works):
        if owner.platform == "unknown" and owner.id:
            raise ValueError(
                "Grade the class's whole download into this folder once, then this file."
            )
        return Owner(owner.name) if owner.platform == "unknown" else owner
    owners = owners_in(works)
    if export and text in export.canvas_ids:
        return Owner(export.name_in(export.canvas_ids[text]) or text, text, "canvas")
    is_id = not export and text.isdigit() and platform_of(owners) == "canvas"
    if owners:
        warnings.append(
            f"Nobody in grades.csv had the name or id {text}, so that is a new student"
            + (", whose mark goes to the user with this id on Canvas" if is_id else "")
            + f'. If not, grade the file again with the right --student and --drop "{text}".'
        )
    return Owner(text, text, "canvas") if is_id else Owner(text)


def require_a_name(found: list[Submission], works: dict[str, Work], assignment: str) -> None:
    """A second hw1.ipynb from the post would otherwise pass for a resubmission of the first."""
    notebooks = [file for file in found if file.is_notebook]
    if len(notebooks) == 1 and any(work.files for work in works.values()):
        [file] = notebooks
        is_known = any(_version(file) in work.known for work in works.values())
        is_inherited = any(
            f.file == file.file for w in works.values() for f in w.files if not w.known
        )
        if names_nobody(file.owner.name, assignment) and not (is_known or is_inherited):
            raise ValueError(
                f"The name {file.file} does not say whose it is. Give the student's name or id "
                "with --student. Nothing was graded."
            )


def take_in(
    download: Download,
    found: list[Submission],
    works: dict[str, Work],
    chosen: Collection[str],
    is_correction: bool,
) -> Intake:
    """Add newcomers and newer work. Nobody leaves, and an old download brings nothing back.

    In a correction, the instructor's flags may give files of earlier runs to other owners.
    """
    for name in set(chosen) - {file.file for file in found}:
        raise ValueError(f"{download.path} has no file {name}. Give it as grades.csv has it.")
    intake, by_account = Intake(dict(works), found), defaultdict(list)
    for file in found:
        by_account[file.owner.key].append(file)
    source = str(download.path.resolve())
    absent = defaultdict(set)
    for account, work in works.items():
        for file in work.notebooks if work.known and account not in by_account else ():
            for trace in _traces(file, work.source, is_correction):
                absent[trace].add(account)
    replaced = []
    for account, files in by_account.items():
        traces = [trace for file in files for trace in _traces(file, source, is_correction)]
        for old in {old for t in traces if len(absent[t]) == 1 for old in absent[t]}:
            if old in intake.works:
                intake.works.setdefault(account, intake.works.pop(old))
                intake.renamed[old] = account
        was = intake.works.get(account, Work([]))
        work = intake.works[account] = _updated(was, files, download, chosen)
        if was.files and _digests(was.files) != _digests(work.files):
            replaced.append(files[0].owner.name)
        download.left |= {f.file: _reason(f.file) for f in files if f not in work.files}
    if replaced:
        download.warnings.append(f"These files replace the earlier work of {', '.join(replaced)}.")
    return intake


def _updated(
    work: Work, files: list[Submission], download: Download, chosen: Collection[str]
) -> Work:
    choice = [file for file in files if file.file in chosen]
    offered, known = _latest(files, choice), sorted({*work.known, *map(_version, files)})
    # A choice has no source, so that the same download does not undo it.
    source = "" if choice else str(download.path.resolve())
    if not (choice or download.is_one_notebook or _is_news(offered, work, source)):
        return replace(work, known=known)
    if download.is_one_notebook and _digests(offered) <= _digests(work.notebooks):
        offered += [file for file in work.files if not file.is_notebook]  # They still belong to it.
    return Work(offered, source, known, max(work.order, *(file.owner.order for file in offered)))


def _reason(name: str) -> str:
    if platforms.is_receipt(name):
        return "Blackboard's receipt"
    return "A checkpoint" if is_checkpoint(name) else _SET_ASIDE


def _latest(files: list[Submission], choice: list[Submission]) -> list[Submission]:
    """Return the last attempt that has a notebook, and any file that came with it or after it."""
    proper = [file for file in files if not is_checkpoint(file.file)]
    proper = proper if any(file.is_notebook for file in proper) else files
    proper = [file for file in proper if not platforms.is_receipt(file.file)] or proper
    notebooks = choice or [file for file in proper if file.is_notebook]
    others = [file for file in proper if not file.is_notebook]
    # Canvas numbers the files of one submission one by one.
    if notebooks and all(f.owner.order and f.owner.platform != "canvas" for f in proper):
        last = max(file.owner.order for file in notebooks)
        notebooks = [file for file in notebooks if file.owner.order == last]
        others = [file for file in others if file.owner.order >= last]
    return sorted(notebooks, key=lambda f: f.owner.order) + [f for f in others if f not in choice]


def _is_news(offered: list[Submission], work: Work, source: str) -> bool:
    if not work.known or (work.files and all(file.problem for file in work.files)):
        return True
    if "" < max(file.owner.order for file in offered) < work.order:
        return False
    is_unseen = any(_version(file) not in work.known for file in offered)
    return is_unseen or source == work.source or _digests(offered) == _digests(work.files)


def _version(file: Submission) -> str:
    return f"{file.owner.order}/{file.digest}"


def _traces(file: Submission, source: str, is_correction: bool) -> list[tuple[str, ...]]:
    """Return what shows a file to be one that was graded under another name. A copy is not."""
    owner = file.owner
    # When anonymous marking ends, Canvas keeps the file's number and Moodle the participant's.
    number = (owner.platform == "canvas" and owner.order) or owner.id
    traces = [(owner.platform, number, file.digest)] if number else []
    return traces + [("in", source, in_ascii(file.file), file.digest)] * bool(
        is_correction and source
    )


def _digests(files: list[Submission]) -> set[str]:
    return {file.digest for file in files}
