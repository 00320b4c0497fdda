"""Each notebook with the marks that count for it, and what is remarkable about it in its class."""

from collections import Counter, defaultdict
from contextlib import suppress
from dataclasses import dataclass, field

from lvclassroom.files.saved_notebooks import read_saved
from lvclassroom.grading.collect.owners import Owner, listed
from lvclassroom.grading.ledger.answers import Part, answers_in, part_for
from lvclassroom.grading.ledger.record import (
    Entries,
    Record,
    Submission,
    Work,
    column,
    comment_on,
    digest_of,
)
from lvclassroom.grading.ledger.results import STARVED, Result
from lvclassroom.grading.text.spreadsheet import figure
from lvclassroom.homework.keys import Key

CHANGED, DUPLICATES = "answer changed", "duplicate files"
_ACCEPT = "To accept the check's marks, clear the status or press Enter on the marking page."


@dataclass
class Earlier:
    """What was entered for an answer that has since been replaced."""

    fingerprint: str
    mark: str
    comment: str
    parts: list[Part] = field(default_factory=list)

    def __str__(self) -> str:
        return " and ".join(
            filter(None, [self.mark, self.comment and f'the comment "{self.comment}"'])
        )


@dataclass
class Paper:
    """One row of the class's marks."""

    account: str
    submission: Submission
    result: Result
    beside: list[Submission] = field(default_factory=list)  # The student's other files.
    answers: dict[str, str] = field(default_factory=dict)  # Each exercise's fingerprint.
    automatic: dict[str, float] = field(default_factory=dict)
    entered: dict[str, float] = field(default_factory=dict)
    comments: dict[str, str] = field(default_factory=dict)
    earlier: dict[str, Earlier] = field(default_factory=dict)
    doubtful: list[str] = field(default_factory=list)  # Automatic marks that need a look.
    columns: dict[str, str] = field(default_factory=dict)
    flags: dict[str, str] = field(default_factory=dict)
    counts: bool = True  # Among several notebooks of one student.
    held: str = ""  # Why its total must not go out.
    page: str = ""

    @property
    def owner(self) -> Owner:
        return self.submission.owner

    @property
    def marks(self) -> dict[str, float]:
        return self.automatic | self.entered

    @property
    def total(self) -> float:
        return sum(self.marks.values())

    def parts(self, name: str) -> list[Part]:
        return self.result.answers[name].parts if name in self.result.answers else []

    @property
    def extras(self) -> list[Part]:
        """What may belong to any written answer: other files, and pictures put elsewhere."""
        return [*self.result.stray, *map(part_for, self.beside)]

    def is_blank(self, name: str) -> bool:
        return self.result.was_run and not (
            self.result.inherited or self.parts(name) or self.extras
        )

    def awaits(self, name: str) -> bool:
        return self.counts and (name not in self.marks or name in self.doubtful)


def papers_in(record: Record, key: Key) -> list[Paper]:
    """Return the class as the record has it, in the order of arrival."""
    results, entries = record.results(record.fact("version", "")), record.entries()
    faults = record.fact("faults", {})
    papers = []
    for account, work in record.works().items():
        own = [_paper(account, work, file, results, key) for file in work.notebooks]
        current = {answer for paper in own for answer in paper.answers.items()}
        for paper in own:
            _apply(entries[account], paper, current, key)
            _doubt(paper, faults, key)
            _recall(paper, work, results, record, key)
        if len(own) > 1:
            _flag_duplicates(own)
        papers += own
    _flag_shared_identifiers(papers)
    _flag_shared_members(papers)
    for paper in papers:
        waiting = [e.name for e in key.exercises if e.name not in paper.marks]
        if paper.held:
            continue
        if waiting:
            paper.held = f"is not marked for {listed(waiting)}"
        elif paper.doubtful:
            paper.held = f"needs a look at {listed(paper.doubtful)}"
    return papers


def by_account(papers: list[Paper]) -> defaultdict[str, list[Paper]]:
    found = defaultdict(list)
    for paper in papers:
        found[paper.account].append(paper)
    return found


def _paper(account: str, work: Work, file: Submission, results: dict, key: Key) -> Paper:
    result = Result()
    if file.digest in results and (file.is_notebook or results[file.digest]["inherited"]):
        result = Result.from_json(results[file.digest])
    elif file.problem:
        result.report("unreadable file", file.problem)
    elif file.file:
        result.report("no notebook", "No .ipynb file was handed in.")
    else:
        result.flags["file missing"] = "You added this row."
    beside = [other for other in work.files if other.file and not other.is_notebook]
    paper = Paper(account, file, result, beside * (not result.inherited), flags=dict(result.flags))
    others = sorted(other.digest for other in paper.beside)
    for exercise in key.exercises:
        name = exercise.name
        answer = result.answers[name].fingerprint if name in result.answers else file.digest
        is_whole = not others or (exercise.variable and name in result.answers)
        paper.answers[name] = answer if is_whole else digest_of([answer, others])
        if name in result.verdicts and name not in result.unjudged:
            verdict = result.verdicts[name]
            partial = round(exercise.points * verdict.share, 2) * key.has_part_marks
            paper.automatic[name] = exercise.points if verdict.passed else partial
        elif name in result.inherited.get("automatic", ()):
            paper.automatic[name] = result.inherited["automatic"][name]
    return paper


def _apply(entries: Entries, paper: Paper, current: set[tuple[str, str]], key: Key) -> None:
    """Count what was entered for these very answers. What was entered for others is only shown."""
    for exercise in key.exercises:
        name, answer = exercise.name, paper.answers[exercise.name]
        if comment := entries.get((comment_on(name), answer)):
            paper.comments[name] = comment
        if mark := entries.get((name, answer)):
            if float(mark) <= exercise.points:
                paper.entered[name] = float(mark)
            else:
                paper.automatic.pop(name, None)
                paper.flags["mark too high"] = (
                    f"You gave {mark} for {name}, which now has {figure(exercise.points)} points."
                )
            continue
        fields = name, comment_on(name)
        for (entered_for, other), value in entries.items():
            if entered_for in fields and value and (name, other) not in current:
                mark, comment = (entries.get((each, other), "") for each in fields)
                paper.earlier[name] = Earlier(other, mark, comment)
    if paper.earlier:
        given = ", ".join(f"{earlier} for {name}" for name, earlier in paper.earlier.items())
        paper.flags[CHANGED] = f"You gave an earlier answer {given}. That no longer counts."
    paper.columns = {
        name.removeprefix(column("")): text
        for (name, _), text in entries.items()
        if name.startswith(column("")) and text
    }


def _recall(paper: Paper, work: Work, results: dict, record: Record, key: Key) -> None:
    """Find the earlier answers among the notebooks that the student has handed in before."""
    digests = {version.rpartition("/")[2] for version in work.known} if paper.earlier else ()
    others = sorted(other.digest for other in paper.beside)
    for digest in digests:
        with suppress(ValueError):  # It is no notebook.
            if digest in results:
                answers = Result.from_json(results[digest]).answers
            else:
                answers = answers_in(read_saved(record.content(digest)), key)[0]
            for name in paper.earlier.keys() & answers.keys():
                own = answers[name].fingerprint
                if paper.earlier[name].fingerprint in (own, digest_of([own, others])):
                    paper.earlier[name].parts = answers[name].parts


def _doubt(paper: Paper, faults: dict[str, str], key: Key) -> None:
    """Find the automatic marks that must not go out until a person has seen them."""
    unseen = [name for name in paper.automatic if name not in paper.entered]
    lost = [name for name in unseen if paper.automatic[name] < key.points[name]]
    if unfair := [name for name in lost if name in faults]:
        paper.flags["key fails"] = f"The key's own answer to {listed(unfair)} fails too."
    doubts = {CHANGED: [name for name in unseen if name in paper.earlier], "key fails": unfair}
    doubts |= dict.fromkeys(["missing package", "wrong assignment", STARVED], lost)
    if reasons := [status for status, names in doubts.items() if names and status in paper.flags]:
        paper.doubtful = [name for name in unseen if any(name in doubts[r] for r in reasons)]
        paper.flags[reasons[-1]] += f" {_ACCEPT}"


def _flag_duplicates(own: list[Paper]) -> None:
    """A scratch notebook or an exact copy is no rival. Otherwise only the instructor can choose."""
    rivals = [p for p in own if p.result.was_run or "wrong assignment" not in p.flags] or own[:1]
    is_open = len({rival.submission.digest for rival in rivals}) > 1
    rivals = rivals if is_open else rivals[-1:]
    files = listed([rival.submission.file for rival in rivals])
    for paper in own:
        paper.counts = any(paper is rival for rival in rivals)
        paper.flags[DUPLICATES] = f"The one that counts is {files}."
        if is_open:
            paper.flags[DUPLICATES] = f"Name the one that counts with --choose: {files}."
            paper.held = "has several notebooks: name one with --choose"


def _flag_shared_members(papers: list[Paper]) -> None:
    """On Gradescope, somebody may hand in alone and later with a group."""
    groups = [paper for paper in papers if paper.owner.platform == "gradescope"]
    teams = Counter(member for ids in {p.owner.id for p in groups} for member in ids.split())
    for paper in groups:
        for member in filter(lambda member: teams[member] > 1, paper.owner.id.split()):
            paper.flags[DUPLICATES] = f"{member} has two submissions. Take one out with --drop."
            paper.held = "shares a member with another submission"


def _flag_shared_identifiers(papers: list[Paper]) -> None:
    by_identifier = defaultdict(list)
    for paper in papers:
        for identifier in paper.result.identifiers * (not paper.result.inherited):
            by_identifier[identifier].append(paper)
    for identifier, group in by_identifier.items():
        students = {paper.account: paper.owner.name for paper in group}
        if len(students) > 1:
            names = listed(list(students.values()))
            for paper in group:
                paper.flags["shared identifier"] = f"{names} all work as {identifier}."
