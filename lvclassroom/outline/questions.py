"""What every question has, whether it is an exercise, a turn or a prediction."""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from lvclassroom.outline import markers
from lvclassroom.outline.reading import AuthorSlip
from lvcourse.checking import Choice, Number, Part, Parts, Written, catalogue
from lvcourse.checking.draws import Draws
from lvcourse.checking.forms import Check
from lvcourse.typed import sentences

if TYPE_CHECKING:
    from nbformat import NotebookNode

CHECK_CALL = re.compile(r"""lv\.check\(\s*["'](\w+)["'],\s*([A-Za-z_]\w*),?\s*\)""")
OPTION = re.compile(r"(?m)^- \*\*(?P<label>\w)\.\*\* +(?P<text>.*(?:\n +\S.*)*)\n?")
IN_JUPYTER = re.compile(r"(?ms)^\*\*In Jupyter,\*\*.*?(\n\n|\Z)")
_PART = re.compile(r"(?m)^\*\*\(([a-z])\)\*\* *")
_MARKS = re.compile(r"(?m)\s\[(\d+(?:\.\d+)?)\] *$")
_GIVENS_CALL = re.compile(r"(?m)^(\w+) *= *lv\.givens\(")


@dataclass(frozen=True)
class Given:
    """One of a student's own numbers. Its symbol is LaTeX, and may be empty like its unit."""

    name: str
    symbol: str
    unit: str


@dataclass(frozen=True)
class Lettered:
    """A part of a statement. Its Markdown has no letter, marks or options."""

    letter: str
    text: str
    marks: float
    options: dict[str, str]
    asks: dict[str, Part]


@dataclass(frozen=True, kw_only=True)
class Question:
    """A question: its cells with the solution in them, and what they declare."""

    name: str
    title: str
    cells: list[NotebookNode]
    statement: str  # Markdown, with its options but without its heading.
    variable: str | None = None  # What the check is given. None if no cell checks the answer.
    points: float = 0
    is_deeper: bool = False  # It needs a section for mathematicians.
    checks: Path | None = None  # Its check is in this file, or in one beside it. A key has none.

    @property
    def options(self) -> dict[str, str]:
        """The Markdown of each option, by its label."""
        return _options(self.stem if isinstance(self.check, Parts) else self.statement)

    @property
    def givens_variable(self) -> str | None:
        """What the statement calls the givens, such as the `wood` of `wood.a`."""
        calls = (_GIVENS_CALL.search(c.source) for c in self.cells if c.cell_type == "code")
        return next((call[1] for call in calls if call), None)

    @cached_property
    def checks_file(self) -> Path | None:
        if not self.checks:
            return None
        own = [self.checks] * self.checks.is_file()
        defines = re.compile(rf"(?m)^{self.name} *=")
        files = [*own, *sorted(self.checks.parent.glob("*.py"))]
        return next(iter([path for path in files if defines.search(_text(path))] + own), None)

    @cached_property
    def check(self) -> Check | Written | None:
        if not self.checks_file:
            return None
        try:
            checks = catalogue.checks_in(_text(self.checks_file), str(self.checks_file))
        except Exception as error:  # It is an author's code, and may fail in any way.
            raise ValueError(
                f"The checks in {self.checks_file} cannot be loaded: {error!r}"
            ) from error
        return checks.get(self.name)

    @property
    def givens(self) -> list[Given]:
        if not isinstance(check := self.check, Number):
            return []
        return [
            Given(name, check.symbols.get(name, ""), check.units.get(name, ""))
            for name in check.draw(Draws(self.name))
            if name not in getattr(check, "hidden", ())
        ]

    @property
    def parts(self) -> list[str]:
        """The names of the values in the answer, unless they depend on the givens."""
        parts = getattr(self.check, "parts", ())
        return [] if callable(parts) else list(parts)

    @property
    def stem(self) -> str:
        """The statement as far as its first lettered part."""
        return _PART.split(self.statement)[0].strip()

    @property
    def lettered(self) -> list[Lettered]:
        """The statement's lettered parts, without the paragraphs that hold only in Jupyter."""
        pieces = _PART.split(IN_JUPYTER.sub("", self.statement))[1:]
        asks = self.check.asks if isinstance(self.check, Parts) else {}
        return [
            Lettered(
                letter=letter,
                text=_MARKS.sub("", OPTION.sub("", text)).strip(),
                marks=sum(map(float, _MARKS.findall(text))),
                options=_options(text),
                asks={name: part for name, part in asks.items() if part.letter == f"({letter})"},
            )
            for letter, text in zip(pieces[::2], pieces[1::2], strict=True)
        ]

    def filled(self, markdown: str, identifier: str) -> str:
        """Return Markdown with a student's numbers in the place of such as `wood.a`."""
        if not self.givens_variable:
            return markdown
        known = sentences.values(self.check, self.name, identifier, worked=True)
        return sentences.fill(markdown, self.givens_variable, known)

    @property
    def taught(self) -> tuple[str, str] | None:
        """The name of the unit that teaches it, and the heading of the section."""
        unit, _, section = (self.check and self.check.taught or "").partition(":")
        return (unit.strip(), section.strip()) if unit else None

    def require_its_check(self) -> None:
        """Refuse a question whose cells and check do not agree."""
        if self.variable and not self.check:
            raise self.slip(f"{self.checks} has no check called {self.name}.")
        if isinstance(check := self.check, Choice) and self.options:
            right = [check.right] if isinstance(check.right, str) else check.right
            if (labels := sorted([*right, *check.wrong])) != sorted(self.options):
                raise self.slip(
                    f"{self.name} offers {', '.join(self.options)}, "
                    f"but its check knows {', '.join(labels)}."
                )
        if isinstance(check, Parts):
            self._require_its_parts(check)

    def _require_its_parts(self, check: Parts) -> None:
        stated = [f"({part.letter})" for part in self.lettered]
        if stated != (letters := [*dict.fromkeys(part.letter for part in check.asks.values())]):
            raise self.slip(
                f"The check of {self.name} has the parts {' '.join(letters)}. Its statement needs "
                "a paragraph for each, in order, such as: **(a)** Find the trace. [2]"
            )
        for part in self.lettered:
            where = f"Part ({part.letter}) of {self.name}"
            if part.marks != (points := sum(ask.points for ask in part.asks.values())):
                raise self.slip(f"{where} must end with its check's points, [{points:g}].")
            for labels in [[*ask.options] for ask in part.asks.values() if ask.options] or [[]]:
                if labels != [*part.options]:
                    raise self.slip(
                        f"{where} offers {[*part.options]}, but its check has {labels}."
                    )

    def slip(self, message: str) -> AuthorSlip:
        return AuthorSlip(self.cells[0], message, self.title)


def has(cell: NotebookNode, region: str) -> bool:
    """Say whether a cell holds a region of nbgrader's markup, such as SOLUTION."""
    return f"BEGIN {region}" in cell.source


def is_check(cell: NotebookNode) -> bool:
    is_hidden = has(cell, markers.MARK_SCHEME)
    return cell.cell_type == "code" and "lv.check(" in cell.source and not is_hidden


def _options(markdown: str) -> dict[str, str]:
    return {m["label"]: " ".join(m["text"].split()) for m in OPTION.finditer(markdown)}


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8-sig", errors="replace")
