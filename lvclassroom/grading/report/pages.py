"""The pages of a graded assignment: feedback, written answers to mark, and the class summary."""

import base64
import functools
import re
import statistics
from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

import jinja2
from markupsafe import Markup

from lvclassroom.grading.ledger.papers import Paper
from lvclassroom.grading.text.spreadsheet import figure
from lvclassroom.grading.text.typesetting import typeset, typeset_comment
from lvclassroom.homework import blanks
from lvclassroom.homework.keys import Key
from lvclassroom.outline import sheets
from lvcourse.checking.feedback import Verdict, as_html

FEEDBACK, SUMMARY, MARKING = "feedback", "summary.html", "marking.html"
FILES = "marking-files"
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)", re.IGNORECASE)


@dataclass(frozen=True)
class Tally:
    """How the class did on one exercise."""

    exercise: sheets.Exercise
    outcomes: Counter[str]
    slips: Counter[str]  # The check's diagnoses, on answers that lost points.
    others: list[Paper]  # Wrong, but in no way that the check knows.
    marks: list[float]
    comments: list[tuple[str, list[float | None]]]  # With the marks beside them, commonest first.
    parts: dict[str, Counter[str]]  # The outcomes of each part, by its label.


def name_pages(papers: list[Paper]) -> None:
    """Give each paper a file name that is safe and distinct on every file system."""
    for paper in papers:
        paper.page = paper.result.inherited.get("page", "")
    taken = {paper.page.casefold() for paper in papers}
    for paper in papers:
        if re.fullmatch(rf"{FEEDBACK}/[\w-]+\.html", paper.page):
            continue
        words = re.sub(r"[\W_]+", "_", f"{paper.owner.name[:40]} {paper.owner.id[:15]}")
        stem = name = words.strip("_") or "student"
        copies = 1
        while f"{FEEDBACK}/{name}.html".casefold() in taken or _DEVICE.fullmatch(name):
            copies += 1
            name = f"{stem}-{copies}"
        paper.page = f"{FEEDBACK}/{name}.html"
        taken.add(paper.page.casefold())


def one_each(papers: list[Paper]) -> list[Paper]:
    """Return a paper for each student. Of several that may count, it is the last."""
    return list({paper.account: paper for paper in papers if paper.counts}.values())


def tallies(papers: list[Paper], key: Key) -> list[Tally]:
    """Count outcomes and mistakes for each exercise."""
    counted, papers = [], one_each(papers)
    for exercise in key.exercises:
        name = exercise.name
        judged = [(p, p.result.verdicts[name]) for p in papers if name in p.result.verdicts]
        lost = [(p, v) for p, v in judged if p.marks.get(name, 0) < exercise.points]
        slips = Counter(verdict.message for _, verdict in lost if verdict.is_slip)
        slips.update(f"{p.label}: {p.slip}" for _, v in lost for p in v.parts if p.slip)
        others = [p for p, v in lost if v.outcome == "not yet" and not _is_known(v)]
        parts: dict[str, Counter[str]] = defaultdict(Counter)
        for part in (part for _, verdict in judged for part in verdict.parts if part.label):
            parts[part.label][part.outcome] += 1
        beside = defaultdict(list)
        for paper in (paper for paper in papers if name in paper.comments):
            beside[paper.comments[name]].append(paper.marks.get(name))
        comments = sorted(beside.items(), key=lambda item: -len(item[1]))
        marks = [paper.marks[name] for paper in papers if name in paper.marks]
        outcomes = Counter[str](verdict.outcome for _, verdict in judged)
        for counts in parts.values():
            counts["right"] += outcomes["right"]
        counted.append(Tally(exercise, outcomes, slips, others, marks, comments, parts))
    return counted


def _is_known(verdict: Verdict) -> bool:
    """Say whether the check knows each mistake in a wrong answer."""
    wrong = [part for part in verdict.parts if part.outcome == "not yet"]
    return verdict.is_slip or bool(verdict.parts and all(part.slip for part in wrong))


def commonest(counted: list[Tally]) -> list[tuple[int, sheets.Exercise, str]]:
    """Return the five mistakes that most students made, each with its count and exercise."""
    slips = [(n, tally.exercise, text) for tally in counted for text, n in tally.slips.items()]
    return sorted(slips, key=lambda slip: -slip[0])[:5]


def rendered(template: str, key: Key, **values: Any) -> bytes:
    return _templates().get_template(template).render(values, key=key).encode(errors="replace")


@functools.cache
def _templates() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.PackageLoader(__package__),
        autoescape=True,
        auto_reload=False,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters |= {
        "g": figure,
        "mean": lambda marks: round(statistics.fmean(marks), 2),
        "median": statistics.median,
        "comment": functools.lru_cache(256)(typeset_comment),
        "base64": lambda content: Markup(base64.b64encode(content).decode()),
        "message": lambda text: Markup(as_html(text)),
        "markdown": functools.lru_cache(256)(lambda text: typeset(blanks.without_markers(text))),
        "question": _question,
        "guidance": _guidance,
        "model_code": _model_code,
    }
    return templates


def _question(exercise: sheets.Exercise) -> str:
    cells = [cell.source for cell in blanks.blank_cells(exercise) if cell.cell_type == "markdown"]
    text = "\n\n".join(source for source in cells if source not in exercise.rubric)
    return sheets.HEADING.sub("", text)


def _guidance(exercise: sheets.Exercise) -> list[tuple[str, str]]:
    titles = {sheets.MARK_SCHEME: "Mark scheme", sheets.SOLUTION: "Model answer"}
    return [(title, _worked(exercise, "markdown", region)) for region, title in titles.items()]


def _model_code(exercise: sheets.Exercise) -> str:
    code = _worked(exercise, "code", sheets.SOLUTION, sheets.MARK_SCHEME)
    return blanks.without_markers(code).strip()


def _worked(exercise: sheets.Exercise, cell_type: str, *regions: str) -> str:
    return "\n\n".join(
        cell.source
        for cell in exercise.cells
        if cell.cell_type == cell_type and any(sheets.has(cell, region) for region in regions)
    )
