"""What the parts of the book share: its labels, the links to them, and the answers held back."""

import posixpath
import re
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote

from nbformat import NotebookNode

from lvclassroom.outline.course import Course
from lvclassroom.outline.questions import IN_JUPYTER, OPTION
from lvclassroom.outline.units import Unit
from lvclassroom.typesetting.document import Document
from lvclassroom.typesetting.quoting import literal, string

_FENCE_OR_HEADING = re.compile(r"(?ms)^```.*?^```|^(#{1,3}) +([^\n]+)")
APPENDICES = ("glossary", "notation")


@dataclass
class Manuscript:
    course: Course
    document: Document
    bold: dict[str, dict[str, str]] = field(default_factory=dict)  # By unit: words, by their label.

    def part(self, title: str, anchor: str = "", *, opens: bool = False) -> str:
        """Return a heading of the first level. One that `opens` stands over its first chapter."""
        heading = self.document.heading(literal(title), 1, anchor)
        return f"#pagebreak(weak: true)\n#{'opening' if opens else 'matter'}[{heading}]\n"

    def anchor(self, address: str, folder: str) -> str | None:
        """Return the label of what a link leads to from a folder, if the book has it."""
        path = posixpath.join(folder, unquote(address.partition("#")[0]))
        name = posixpath.splitext(posixpath.normpath(path))[0]
        known = [unit.address for unit in self.course.units]
        return name if name in known or name in map("docs/{}".format, self.appendices) else None

    @property
    def appendices(self) -> dict[str, Path]:
        paths = {name: self.course.root / "docs" / f"{name}.md" for name in APPENDICES}
        return {name: path for name, path in paths.items() if path.exists()}


@dataclass
class Chapter:
    """A unit on its way into the book."""

    book: Manuscript
    unit: Unit
    answers: list[str] = field(default_factory=list)
    _asked: int = 0
    _labels: set[str] = field(default_factory=set)

    @property
    def title(self) -> str:
        is_numbered = self.unit.kind == "lesson" and self.unit.number
        return f"{int(self.unit.number)}. {self.unit.title}" if is_numbered else self.unit.title

    def opening(self) -> str:
        heading = self.book.document.heading(self.inline(self.title), 2, self.unit.address)
        return f"#chapter[{heading}]\n"

    def inline(self, markdown: str) -> str:
        """Return the markup of a title, in which "1." begins no list."""
        return self.plain(re.sub(r"^(\d+)\.", r"\1\\.", markdown)).strip()

    def plain(self, markdown: str, cell: NotebookNode | None = None) -> str:
        folder = posixpath.dirname(self.unit.address)
        cells = [cell] if cell else self.unit.cells
        return self.book.document.markup(
            IN_JUPYTER.sub("", markdown),
            beside=self.unit.path.parent,
            attachments={k: x for each in cells for k, x in each.get("attachments", {}).items()},
            anchors=lambda address: self.book.anchor(address, folder),
            lower=1,
        )

    def prose(self, markdown: str, cell: NotebookNode, *, is_deeper: bool = False) -> str:
        """Return the markup of running text, with a label at each heading and each term in bold."""
        written, start = "", 0
        for found in (f for f in _FENCE_OR_HEADING.finditer(markdown) if f[1]):
            written += self._with_terms(self.plain(markdown[start : found.start()], cell))
            start = found.end()
            if found[1] != "#" or found[2].strip() != self._first_heading:
                title = self.inline(found[2]) + "#deeper-tag;" * (is_deeper and not found.start())
                level = max(len(found[1]), 2) + 1
                written += self.book.document.heading(title, level, self.label(found[2].strip()))
        return written + self._with_terms(self.plain(markdown[start:], cell))

    def asking(self, markdown: str, cell: NotebookNode | None = None) -> str:
        """Return the markup of a question's words, where options need no bullets."""
        written = ""
        for run, words in enumerate(
            re.split(r"(?m)((?:^- \*\*\w\.\*\* .*\n?(?: +\S.*\n?)*)+)", markdown)
        ):
            found = {m["label"]: m["text"] for m in OPTION.finditer(words)}
            written += self.options(found) if run % 2 else self.plain(words, cell)
        return written

    def options(self, options: dict[str, str]) -> str:
        texts = {label: " ".join(text.split()) for label, text in options.items()}
        rows = "".join(f"({string(k)}, [{self.inline(text)}]), " for k, text in texts.items())
        is_short = sum(len(text) + 8 for text in texts.values()) < 85
        return f"#options({str(is_short).lower()}, {rows})\n\n" if texts else ""

    def label(self, title: str) -> str:
        """Return the label of a section, unless an earlier one has its title."""
        is_new = title not in self._labels
        self._labels.add(title)
        return f"{self.unit.address}#{title}" * is_new

    def numbered(self, answer: str, title: str) -> str:
        """Number a question and hold its answer back. Return the arguments that join the two."""
        self._asked += 1
        primers = [unit for unit in self.book.course.units if unit.kind == "primer"]
        prefix = f"{int(self.unit.number)}." if self.unit.number else ""
        prefix = f"P{primers.index(self.unit)}." if self.unit in primers else prefix
        number = f"{'E' * (not self.unit.is_taught)}{prefix}{self._asked}"
        both = f"{string(f'{self.unit.address}/{self._asked}')}, {string(number)}"
        if answer.strip():
            self.answers.append(f"#answer({both}, [{title}])[{answer}]\n\n")
        return both

    @property
    def _first_heading(self) -> str:
        return next((section.title for section in self.unit.sections if section.level == 1), "")

    def _with_terms(self, markup: str) -> str:
        terms = self.book.bold.setdefault(self.unit.address, {})

        def marked(found: re.Match[str]) -> str:
            terms[label := f"{self.unit.address}*{len(terms)}"] = found[1]
            return f"{found[0]}#mark({string(label)});"

        return re.sub(r"#strong\[([^][#\\]+)\];", marked, markup)
