"""The forms of each page of the site, and the two pages that gather them: progress and homework."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docutils.nodes import make_id

from book import markup
from book.answering import delivery
from book.answering.python import forms
from book.stored import Page
from lvclassroom.outline import sheets
from lvclassroom.outline.course import Course
from lvclassroom.outline.units import Unit
from lvcourse import material
from lvcourse.checking import catalogue

DIAGNOSTIC = "diagnostic"  # The primer whose end says which of the others to read.
_LISTED = ("name", "title", "version", "isChecked", "taught")

Placed = list[tuple[int, forms.Form]]  # Each form, with the index of its question's first cell.


class Answering:
    """Give `replacements` every page, and then ask for `own_pages`."""

    def __init__(self, course: Course, site: Path) -> None:
        self._about = {"course": course.plan.title, "files": delivery.build(site)}
        self._sections = dict(reversed(list(_sections(course))))
        self._units: list[dict[str, Any]] = []

    def replacements(self, page: Page) -> tuple[dict[int, str], str]:
        """Return the MyST that replaces some of a page's cells, and that which ends it."""
        unit = page.unit
        if page.address != unit.address or not (unit.questions or unit.predictions):
            return {}, ""
        paper, placed = paper_of(page)
        replaced = {
            start + offset: "\n\n".join(map(_as_myst, pieces))
            for start, form in placed
            for offset, pieces in form.pieces.items()
        }
        if not unit.is_taught:
            opening = enumerate(page.notebook.cells[: placed[0][0]])
            code = {index: cell.source for index, cell in opening if cell.cell_type == "code"}
            replaced |= dict.fromkeys(code, "")
            shown = markup.block("identifier", code="\n\n".join(code.values()))
            replaced[placed[0][0]] = f"{shown}\n{replaced[placed[0][0]]}"
        questions = paper["questions"]
        listed = [{k: q[k] for k in _LISTED} | {"numbers": bool(q["numbers"])} for q in questions]
        number = f"{int(unit.number)}. " if unit.kind == "lesson" and unit.number else ""
        about = {"title": number + unit.title, "address": f"{page.address}.html"}
        self._units.append(about | {"name": unit.name, "kind": paper["kind"], "questions": listed})
        return replaced, self._facts(page.top, self._taught(questions), paper=paper)

    def own_pages(self) -> dict[str, str]:
        """Return the MyST of the pages at the top of the site, by name."""
        if not self._units:
            return {}
        taught = self._taught([question for unit in self._units for question in unit["questions"]])
        facts = {
            "progress": self._facts("", taught, units=self._units),
            "homework": self._facts("", self._sections),
        }
        return {
            name: f"{Path(__file__).with_name(f'{name}.md').read_text(encoding='utf-8')}\n{ending}"
            for name, ending in facts.items()
        }

    def _taught(self, questions: list[dict[str, Any]]) -> dict[str, Any]:
        named = {question["taught"] for question in questions}
        return {name: section for name, section in self._sections.items() if name in named}

    def _facts(self, top: str, sections: dict[str, Any], **more: Any) -> str:
        return markup.block("facts", page=self._about | {"top": top, "sections": sections} | more)


def paper_of(page: Page) -> tuple[dict[str, Any], Placed]:
    """Return what the scripts need to know of a page's questions, and where their forms go."""
    unit, cells = page.unit, page.notebook.cells
    files = dict.fromkeys(q.checks_file for q in unit.questions if q.checks_file and q.check)
    packed = [
        catalogue.pack(path.read_text(encoding="utf-8-sig"))
        for path in files
        if not path.resolve().is_relative_to(material.folder("solutions"))
    ]
    for checks in packed:
        catalogue.unpack(checks)
    placed = _of_lesson(unit) if unit.is_taught else _of_sheet(page)
    end = 0
    for start, form in placed:
        form.facts["above"] = [cell.source for cell in cells[end:start] if cell.cell_type == "code"]
        end = start + max(form.pieces) + 1
    kind = "sheet" if not unit.is_taught else DIAGNOSTIC if unit.name == DIAGNOSTIC else "lesson"
    paper = {"name": unit.name, "kind": kind, "notebook": f"notebooks/{page.address}.ipynb"}
    return paper | {"packed": packed, "questions": [form.facts for _, form in placed]}, placed


def _of_lesson(unit: Unit) -> Placed:
    placed = [(turn.span.start, forms.of_turn(turn)) for turn in unit.turns]
    for number, prediction in enumerate(unit.predictions, 1):
        above = [s.title for s in unit.sections if s.cell <= prediction.cell]
        section = next((t for t in reversed(above) if not t.startswith("Your turn")), unit.title)
        form = forms.of_prediction(prediction, f"{unit.name}-prediction-{number}", section)
        form.facts["taught"] = form.facts["taught"] or f"{unit.name}: {section}"
        placed.append((prediction.cell, form))
    return sorted(placed, key=lambda pair: pair[0])


def _of_sheet(page: Page) -> Placed:
    sheet = sheets.parse(page.notebook, is_solved=False)
    placed, start = [], len(sheet.opening)
    for blank, solved in zip(sheet.exercises, page.unit.sheet.exercises, strict=True):
        placed.append((start, form := forms.of_exercise(blank)))
        start += len(blank.cells)
        # The course's mark schemes are public anyway. A lecturer's are not.
        if not (blank.variable or page.unit.is_own):
            form.facts["criteria"] = solved.criteria
    return placed


def _sections(course: Course) -> Iterator[tuple[str, dict[str, str]]]:
    """Yield every section that a check may say it is taught in, by each of its names."""
    for unit in (unit for unit in course.units if unit.is_taught):
        is_numbered = unit.kind == "lesson" and unit.number
        words = f"lesson {int(unit.number)}, {unit.title}" if is_numbered else unit.title
        for section in unit.sections:
            address = f"{unit.address}.html#{make_id(section.title)}"
            for name in {unit.number or unit.name, unit.name}:
                place = {"unit": words, "title": section.title, "address": address}
                yield f"{name}: {section.title}", place


def _as_myst(piece: str) -> str:
    return markup.raw(piece) if isinstance(piece, forms.Html) else piece
