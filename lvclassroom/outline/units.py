"""A unit of the course: one notebook, read once and only when something asks for it."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeVar

from lvclassroom.outline import lessons, markers, reading, sheets
from lvclassroom.outline.lessons import Explorer, Figure, Fold, Prediction, Section, Turn
from lvclassroom.outline.questions import Question, has
from lvclassroom.outline.sheets import Sheet

if TYPE_CHECKING:
    from nbformat import NotebookNode

Kind = Literal["lesson", "primer", "sheet", "capstone"]
T = TypeVar("T")

_FOLDERS = {"lesson": "lessons", "primer": "lessons/primers"}


@dataclass(frozen=True)
class Unit:
    """A lesson, a primer, a sheet or a capstone. Sheets and capstones hold their solutions."""

    path: Path
    is_own: bool = False  # A lecturer's own, whose checks students do not have installed.
    checks: Path | None = None  # The folder of its checks, if not the one beside it.

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def number(self) -> str:
        """The digits that its name begins with, if any."""
        return "".join(re.findall(r"^(\d+)_", self.name))

    @cached_property
    def notebook(self) -> NotebookNode:
        """The notebook as its file has it. Copy it before you change it."""
        from nbformat import ValidationError

        try:
            return reading.read_notebook(self.path)
        except UnicodeDecodeError as error:
            raise ValueError(
                f"{self.path} cannot be read. Save it with the encoding UTF-8."
            ) from error
        except OSError as error:
            raise ValueError(f"{self.path} cannot be read. {error.strerror}.") from error
        except (ValueError, ValidationError) as error:
            raise ValueError(f"{self.path} cannot be used. {error}") from error

    @property
    def cells(self) -> list[NotebookNode]:
        return self.notebook.cells

    @cached_property
    def sections(self) -> list[Section]:
        return lessons.sections(self.cells)

    @property
    def title(self) -> str:
        """Its first heading, without a lesson's number."""
        first = next((section.title for section in self.sections if section.level == 1), self.name)
        return re.sub(r"^\d+\. ", "", first)

    @cached_property
    def kind(self) -> Kind:
        """What its title says that it is. Whatever holds a solution has exercises."""
        is_solved = any(has(cell, region) for cell in self.cells for region in markers.REGIONS)
        if self.title.startswith("Capstone"):
            return "capstone"
        if is_solved or self.title.startswith("Exercises") or self.path.parent.name == "solutions":
            return "sheet"
        return "primer" if self.title.startswith("Primer") else "lesson"

    @property
    def is_taught(self) -> bool:
        """Whether it is a lesson or a primer."""
        return self.kind in _FOLDERS

    @property
    def address(self) -> str:
        """Where students find it, in their folder or on the site, without the suffix."""
        return f"{_FOLDERS.get(self.kind, 'exercises')}/{self.name}"

    @property
    def puzzle(self) -> str:
        """The last question of its opening paragraph."""
        opening = " ".join("".join(self._opening.split("\n\n")[1:2]).split())
        return "".join(re.findall(r"[A-Z][^.?]*\?", opening)[-1:])

    @property
    def needs(self) -> set[str]:
        """The names of the units that "You need" links to, or that a sheet's opening does.

        What only "the last section" or a "deeper section" needs is left out.
        """
        words = self._opening
        if self.is_taught:
            words = "".join(re.findall(r"(?s)\*\*You need.*?(?:\n\n|\Z)", words)[:1])
            words = re.split(r"\*\*Time|(?:last|deeper)\s+section", words)[0]
        return set(re.findall(r"\]\((?:[\w.]+/)*([^/()]+)\.ipynb", words))

    @cached_property
    def sheet(self) -> Sheet:
        """Its exercises. It is refused if any marker is faulty."""
        self._read(lambda cells: markers.require_sound(cells, reading.script_of(self.path)))
        return self._read(lambda _: sheets.parse(self.notebook, self._checks))

    @cached_property
    def folds(self) -> list[Fold]:
        return self._read(lessons.folds)

    @cached_property
    def deeper(self) -> list[range]:
        """The cells of each section for mathematicians."""
        return self._read(lessons.deeper)

    @cached_property
    def figures(self) -> list[Figure]:
        return lessons.figures(self.cells)

    @property
    def explorers(self) -> list[Explorer]:
        return [figure for figure in self.figures if isinstance(figure, Explorer)]

    @cached_property
    def turns(self) -> list[Turn]:
        return self._read(lambda c: lessons.turns(c, self._checks)) if self.is_taught else []

    @cached_property
    def predictions(self) -> list[Prediction]:
        return self._read(lambda c: lessons.predictions(c, self._checks)) if self.is_taught else []

    @property
    def questions(self) -> list[Question]:
        """Its questions that have a name, in the order in which they are asked."""
        if not self.is_taught:
            return list(self.sheet.exercises)
        asked = [(turn.span.start, turn) for turn in self.turns]
        named = [(p.cell, p) for p in self.predictions if p.name]
        return [question for _, question in sorted([*asked, *named], key=lambda pair: pair[0])]

    def require(self, test: Callable[[Question], object] = Question.require_its_check) -> None:
        """Put every question to a test, and give its complaint the file and the line."""
        questions = self.questions
        self._read(lambda _: [test(question) for question in questions])

    @property
    def _checks(self) -> Path:
        return (self.checks or self.path.with_name("checks")) / f"{self.name}.py"

    @property
    def _opening(self) -> str:
        prose = "\n\n".join(cell.source for cell in self.cells if cell.cell_type == "markdown")
        return prose.partition("\n## ")[0]

    def _read(self, parse: Callable[[list[NotebookNode]], T]) -> T:
        cells = self.cells
        with reading.located(self.path, cells):
            return parse(cells)
