"""A student's answer to an exercise: what the marker sees of it, and its fingerprint."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any, Literal

from lvclassroom.files.saved_notebooks import EMBEDDED, Cell, Notebook
from lvclassroom.grading.ledger import placement
from lvclassroom.grading.ledger.record import Submission, digest_of
from lvclassroom.grading.text.typesetting import typeset
from lvclassroom.homework import blanks
from lvclassroom.homework.keys import Key
from lvclassroom.outline import sheets

# Browsers show these. In an <img>, a drawing's scripts do not run.
PICTURES = {f".{kind}": f"image/{kind}" for kind in ("png", "jpeg", "gif", "webp", "bmp", "avif")}
PICTURES |= {".jpg": "image/jpeg", ".svg": "image/svg+xml"}
_LONGEST_TEXT, _LONGEST_PRINTED = 50_000, 5000
_DEFINED = re.compile(r"^(?:def|class) +(\w+)|^([\w, ]+?) *=(?!=)", re.MULTILINE)


@dataclass(frozen=True)
class Part:
    """A piece of an answer. Only the text of "words" is HTML, and typeset has made it safe."""

    form: Literal["words", "typed", "code", "printed", "picture", "file", "absent"]
    text: str
    kind: str = ""
    digest: str = ""

    @property
    def suffix(self) -> str:
        """The ending that tells a browser a picture's kind."""
        return next((suffix for suffix, kind in PICTURES.items() if kind == self.kind), "")


@dataclass(frozen=True)
class Answer:
    """The parts that the student added to an exercise, and what changes when the answer does."""

    fingerprint: str
    parts: list[Part] = field(default_factory=list)


def answers_in(notebook: Notebook, key: Key) -> tuple[dict[str, Answer], list[Part]]:
    """Return each exercise's answer, and the pictures pasted under no written exercise."""
    placed = placement.placed(notebook, key)
    written = {exercise.name for exercise in key.written}
    given = {_bare(cell) for exercise in key.exercises for cell in blanks.blank_cells(exercise)}
    elsewhere = [
        cell
        for cell, name in placed
        if name not in written and _bare(cell) not in given
        if not (name and cell.cell_type == "code")
    ]
    stray = [part for cell in elsewhere for part in _pictures(cell) if part.digest]
    answers = {}
    for exercise in key.exercises:
        cells = [cell for cell, name in placed if name == exercise.name]
        blank = {"", *map(_bare, blanks.blank_cells(exercise))}
        if exercise.variable:  # Its stored output counts for nothing.
            code = [cell for cell in notebook.cells if cell.cell_type == "code"]
            mention = rf"""\b{exercise.variable}\b|["']{exercise.name}["']"""
            cells = cells or [cell for cell in code if re.search(mention, cell.source)]
            seen: Any = [
                placement.typed_identifiers(notebook),
                *map(_text, _with_helpers(cells, code)),
            ]
        else:
            seen = [[*map(_looks, cells)], [part.digest for part in stray]]
        own = [cell for cell in cells if _bare(cell) not in blank]
        if own:  # A cell that was given may draw what the student has worked out.
            own = [cell for cell in cells if cell in own or cell.pictures]
        answers[exercise.name] = Answer(digest_of(_without_blanks(seen)), list(parts_of(own)))
    return answers, stray


def _bare(cell: Any) -> str:
    """A cell's text without spacing, and without the heading, whose points the key may change."""
    return "".join(sheets.HEADING.sub("", cell.source).split())


def _text(cell: Cell) -> str:
    return "\n".join(line.rstrip() for line in cell.source.splitlines() if line.strip())


def _looks(cell: Cell) -> list[str]:
    printed = re.sub(r"\bat 0x[0-9a-fA-F]+", "", cell.printed)  # Addresses differ at each run.
    return [_text(cell), printed, *(digest_of(picture.content) for picture in cell.pictures)]


def _without_blanks(seen: Any) -> Any:
    return list(filter(None, map(_without_blanks, seen))) if isinstance(seen, list) else seen


def _with_helpers(cells: list[Cell], code: list[Cell]) -> list[Cell]:
    """Add the cells elsewhere in the notebook that define a name which these use."""

    def defined(cell: Cell) -> set[str]:
        return set(re.findall(r"\w+", " ".join(map("".join, _DEFINED.findall(cell.source)))))

    found = list(cells)
    own = {name for cell in cells if cell.cell_type == "code" for name in defined(cell)}
    others = [(cell, defined(cell) - own) for cell in code if cell not in cells]
    for cell in found:  # The list grows as it is read.
        used = set(re.findall(r"\w+", cell.source)) if cell.cell_type == "code" else set()
        found += [other for other, names in others if names & used]
        others = [(other, names) for other, names in others if not names & used]
    return found


def parts_of(cells: Iterable[Cell]) -> Iterator[Part]:
    """Yield all that there is to see of some cells."""
    for cell in cells:
        if cell.cell_type == "markdown":
            text = _cut(EMBEDDED.sub("picture", cell.source), _LONGEST_TEXT)
            yield Part("words", str(typeset(blanks.without_markers(text))))
            if "$" in text or "\\" in text:
                yield Part("typed", text)
        elif cell.source.strip():
            yield Part("code", _cut(cell.source, _LONGEST_TEXT))
        if cell.printed:
            yield Part("printed", _cut(cell.printed, _LONGEST_PRINTED))
        yield from _pictures(cell)


def _pictures(cell: Cell) -> Iterator[Part]:
    for picture in cell.pictures:
        if not picture.content:
            yield Part("absent", picture.name[:200])
        elif picture.kind in PICTURES.values():
            yield Part("picture", picture.name, picture.kind, digest_of(picture.content))
        else:
            suffix = re.sub(r"\W", "", picture.kind.rpartition("/")[2])
            name = picture.name if "." in picture.name else f"figure.{suffix}"
            yield Part("file", name, digest=digest_of(picture.content))


def part_for(file: Submission) -> Part:
    """Return a file that was handed in beside the notebook."""
    path = PurePosixPath(file.file)
    if file.problem:
        return Part("absent", f"{path.name}. {file.problem}")
    kind = PICTURES.get(path.suffix.casefold(), "")
    return Part("picture" if kind else "file", path.name, kind, file.digest)


def _cut(text: str, length: int) -> str:
    rest = len(text) - length
    return f"{text[:length]}\n\n[{rest} more characters are not shown]" if rest > 0 else text
