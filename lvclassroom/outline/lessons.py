"""The parts of a lesson or a primer. A number that stands for a cell is its index."""

from __future__ import annotations

import itertools
import re
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from lvclassroom.outline.questions import CHECK_CALL, IN_JUPYTER, Question, is_check
from lvclassroom.outline.reading import AuthorSlip

if TYPE_CHECKING:
    from nbformat import NotebookNode

REVEALS = ("### See what happens", "### See why")
PREDICT, TURN, DEEPER = "**Predict.**", "### Your turn", "**Deeper.**"

_FENCED = re.compile(r"(?ms)^```.*?^```")
_MODEL_ANSWER = "<details><summary>A model answer</summary>"


@dataclass(frozen=True)
class Section:
    """A heading, which may stand in the middle of its cell."""

    title: str
    level: int
    cell: int


@dataclass(frozen=True)
class Fold:
    """The cells that a heading of the REVEALS hides, as far as a cell that begins with another."""

    title: str
    heading: int
    hidden: range


@dataclass(frozen=True)
class Figure:
    """A cell with alt text. Its name is what `name=` gives it, if anything."""

    name: str
    alt: str
    cell: int


@dataclass(frozen=True)
class Explorer(Figure):
    """A cell that calls lv.explore. Unless it has a `name=`, its drawing function names it."""

    try_it: str  # The questions that follow it, and their answers.


@dataclass(frozen=True, kw_only=True)
class Turn(Question):
    """A question in a lesson: from its heading to its check, and the model answer after that."""

    span: range
    blank: NotebookNode  # The cell that the student completes. It ends with the check.
    model_answer: str  # Markdown.

    @property
    def solution(self) -> str:
        """The code in the model answer."""
        return "".join(re.findall(r"(?s)```python\n(.*?)```", self.model_answer))


@dataclass(frozen=True, kw_only=True)
class Prediction(Question):
    """The end of a cell, from the word Predict. The cell's `name=` is that of its check."""

    cell: int
    fold: Fold | None  # None where an explorer gives the answer.


def sections(cells: list[NotebookNode]) -> list[Section]:
    return [
        Section(title.strip(), len(marks), index)
        for index, cell in enumerate(cells)
        if cell.cell_type == "markdown" and cell.source not in REVEALS
        for marks, title in re.findall(r"(?m)^(#{1,3}) +(.+)", _FENCED.sub("", cell.source))
    ]


def deeper(cells: list[NotebookNode]) -> list[range]:
    """Return the sections for mathematicians, each as far as the next heading of its level.

    A turn belongs to the section above it.
    """
    headings = [s for s in sections(cells) if not f"{'#' * s.level} {s.title}".startswith(TURN)]
    found = []
    for index, cell in enumerate(cells):
        if not re.search(rf"(?m)^{re.escape(DEEPER)}", _prose(cell)):
            continue
        if not (marked := re.match(rf"(###?) .*\s+{re.escape(DEEPER)}", cell.source)):
            advice = f"Put {DEEPER} straight under a heading that begins its cell."
            raise AuthorSlip(cell, advice, DEEPER)
        later = [s for s in headings if s.cell >= index][1:]
        end = next((s for s in later if s.level <= len(marked[1])), None)
        if end and not cells[end.cell].source.startswith(f"{'#' * end.level} {end.title}"):
            advice = "This heading ends a deeper section, so it must begin a cell."
            raise AuthorSlip(cells[end.cell], advice, f"# {end.title}")
        found.append(range(index, end.cell if end else len(cells)))
    return found


def outside_jupyter(cells: list[NotebookNode]) -> dict[int, str]:
    """Return what is left of each cell that has instructions for Jupyter alone.

    Those are the paragraphs that begin **In Jupyter,** and the sections whose headings begin so.
    """
    left, level = {}, 0  # The level of the heading whose section is being left out, or 0.
    for index, cell in enumerate(cells):
        kept, start = "", 0
        for found in re.finditer(rf"{_FENCED.pattern}|^(#{{1,6}}) +(In Jupyter)?", _prose(cell)):
            if found[1] and (not level or len(found[1]) <= level):
                kept += "" if level else cell.source[start : found.start()]
                start, level = found.start(), len(found[1]) if found[2] else 0
        kept += "" if level else cell.source[start:]
        if _prose(cell):
            kept = IN_JUPYTER.sub("", kept)
        if kept != cell.source:
            left[index] = kept
    return left


def folds(cells: list[NotebookNode]) -> list[Fold]:
    headings = [n for n, cell in enumerate(cells) if re.match(r"#{1,3} ", _prose(cell))]
    found = [
        Fold(cells[start].source.lstrip("# "), start, range(start + 1, end))
        for start, end in itertools.pairwise([*headings, len(cells)])
        if cells[start].source in REVEALS
    ]
    for fold in found:
        if not fold.hidden:
            raise AuthorSlip(cells[fold.heading], "This fold is empty. Put its answer below it.")
        for cell in (cells[index] for index in fold.hidden):
            # JupyterLab would end the fold at a heading, and the site would not.
            pattern = r"(?m)^#+ |\*\*Predict" if _prose(cell) else r"lv\.(check|explore)\("
            if misplaced := re.search(pattern, _FENCED.sub("", cell.source)):
                advice = (
                    f"'{misplaced[0].strip()}' stands in the fold of a prediction, which may hide "
                    "only its answer. End the fold first, with a cell that begins with a heading."
                )
                raise AuthorSlip(cell, advice, misplaced[0])
    return found


def figures(cells: list[NotebookNode]) -> list[Figure]:
    """Return the figures, explorers among them."""
    calls = {
        index: call[1]
        for index, cell in enumerate(cells)
        if cell.cell_type == "code" and (call := re.search(r"lv\.explore\(\s*(\w*)", cell.source))
    }
    found: list[Figure] = []
    for index, cell in enumerate(cells):
        name, alt = cell.metadata.get("name", ""), cell.metadata.get("alt", "")
        if index in calls:
            end = min((later for later in calls if later > index), default=None)
            after = "\n".join(cell.source for cell in cells[index + 1 : end])
            try_it = re.search(r"(?ms)\*\*Try it.*?(</details>|^#{1,3} |\Z)", after)
            found.append(Explorer(name or calls[index], alt, index, try_it[0] if try_it else ""))
        elif alt:
            found.append(Figure(name, alt, index))
    return found


def turns(cells: list[NotebookNode], checks: Path | None) -> list[Turn]:
    found: list[Turn] = []
    deep = deeper(cells)
    for index, cell in enumerate(cells):
        if not is_check(cell):
            continue
        if not (call := CHECK_CALL.search(cell.source)):
            raise AuthorSlip(cell, 'Write the check as lv.check("name", variable).', "lv.check")
        asking = max((n for n in range(index) if _prose(cells[n])), default=index)
        heading = re.match(rf"{TURN}:? *(.*)", cells[asking].source)
        after = "".join(_prose(cell) for cell in cells[index + 1 : index + 2])
        answer = re.match(rf"(?s){_MODEL_ANSWER}(.*?)</details>", after)
        if heading and not answer:
            raise AuthorSlip(cell, f"The cell after a turn begins with {_MODEL_ANSWER}", call[0])
        span = range(asking, index + 1 + bool(answer))
        turn = Turn(
            name=call[1],
            title=heading[1] if heading else "",
            cells=cells[span.start : span.stop],
            statement=cells[asking].source[heading.end() if heading else 0 :].strip(),
            variable=call[2],
            checks=checks,
            is_deeper=any(asking in section for section in deep),
            span=span,
            blank=cell,
            model_answer=answer[1].strip() if answer else "",
        )
        found.append(turn)
    for index, cell in enumerate(cells):
        if _prose(cell).startswith(TURN) and index not in [turn.span.start for turn in found]:
            raise AuthorSlip(cell, "This turn needs a cell of code below it that calls lv.check.")
    return found


def predictions(cells: list[NotebookNode], checks: Path | None) -> list[Prediction]:
    asked = [index for index, cell in enumerate(cells) if PREDICT in _prose(cell)]
    hiding, deep = folds(cells), deeper(cells)
    return [
        Prediction(
            name=cells[index].metadata.get("name", ""),
            title=PREDICT.strip("*."),
            cells=[cells[index]],
            statement=cells[index].source.partition(PREDICT)[2].strip(),
            checks=checks if "name" in cells[index].metadata else None,
            is_deeper=any(index in section for section in deep),
            cell=index,
            fold=next((fold for fold in hiding if index < fold.heading < following), None),
        )
        for index, following in itertools.pairwise([*asked, len(cells)])
    ]


def _prose(cell: NotebookNode) -> str:
    return cell.source if cell.cell_type == "markdown" else ""
