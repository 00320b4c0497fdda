"""One question with one set of numbers, as paper, Moodle and Canvas all start from it."""

import contextlib
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from lvclassroom.exams import answers, wording
from lvclassroom.exams.answers import Answer, Unfit, prose, shown
from lvclassroom.exams.arithmetic import as_sums
from lvclassroom.outline.markers import MARK_SCHEME, SOLUTION
from lvclassroom.outline.questions import OPTION
from lvclassroom.outline.sheets import Exercise
from lvclassroom.outline.units import Unit
from lvclassroom.typesetting.document import read_picture
from lvcourse.checking import Choice, Function, Number, Parts, figures
from lvcourse.checking.parts import by_name, parameters
from lvcourse.checking.values import plain
from lvcourse.typed.boxes import givens_of
from lvcourse.typed.sentences import in_prose

_TRIES = 30  # At numbers that no earlier variant has.
_drawn: dict[tuple[Any, ...], bytes] = {}


@dataclass(frozen=True)
class Piece:
    """A lettered part or, with no letter and no text, all that a question asks."""

    letter: str
    text: str
    options: dict[str, str]
    answers: list[Answer]
    solution: str = ""

    @property
    def marks(self) -> float:
        return sum(answer.points for answer in self.answers)


@dataclass(frozen=True)
class Variant:
    """Its words are Markdown, with its own numbers in them."""

    exercise: Exercise  # As wording.off_screen gives it.
    identifier: str  # A student with this identifier has the same numbers.
    folder: Path

    @cached_property
    def givens(self) -> dict[str, Any]:
        check = self.exercise.check
        is_drawn = self.exercise.variable and isinstance(check, Number)
        return givens_of(check, self.exercise.name, self.identifier) if is_drawn else {}

    @cached_property
    def known(self) -> dict[str, Any]:
        check = self.exercise.check
        return check.solved(self.givens) if isinstance(check, Parts) else self.givens

    @cached_property
    def stem(self) -> str:
        """What comes before the parts, and then any givens that the sentences do not hold."""
        exercise = self.exercise
        text = exercise.stem if isinstance(exercise.check, Parts) else exercise.statement
        if isinstance(exercise.check, Choice):
            text = OPTION.sub("", text)
        named = re.findall(
            rf"(?:`|mathtt\{{){exercise.givens_variable}\.(\w+)[`}}]",
            exercise.statement.replace("\\_", "_"),
        )
        rest = [
            f"{f'${g.symbol}$' if g.symbol else f'`{g.name}`'} = {in_prose(self.givens[g.name])} "
            + prose(g.unit)
            for g in exercise.givens
            if g.name not in named and g.name in self.givens
        ]
        given = f"\n\nGiven: {'; '.join(map(str.strip, rest))}." if rest else ""
        return self._filled(text).strip() + given

    @cached_property
    def pieces(self) -> list[Piece]:
        exercise, check = self.exercise, self.exercise.check
        if isinstance(check, Parts):
            return [
                Piece(
                    part.letter,
                    self._filled(part.text),
                    {label: self._filled(text) for label, text in part.options.items()},
                    [answers.of_part(check, name, self.known) for name in part.asks],
                    self._solutions.get(part.letter, ""),
                )
                for part in exercise.lettered
            ]
        if exercise.variable and isinstance(check, Choice):
            return [Piece("", "", exercise.options, [answers.of_choice(check, exercise.points)])]
        if exercise.variable and isinstance(check, Number):
            return [Piece("", "", {}, answers.of_number(check, self.givens, exercise.points))]
        return [Piece("", "", {}, [Answer("by hand", "", exercise.points)])]

    @property
    def marks(self) -> float:
        return sum(piece.marks for piece in self.pieces)

    @property
    def solution(self) -> str:
        """As much of the worked solution as belongs to no lettered part."""
        exercise, check = self.exercise, self.exercise.check
        text = [self._solutions[""]]
        if isinstance(check, Choice) and not text[0]:
            text = [prose(check.why)]
        if isinstance(check, Number | Function) and not isinstance(check, Parts):
            if isinstance(check, Number) and check.steps:
                given = SimpleNamespace(**self.givens)
                steps = [f"{prose(n)}, {shown(plain(f(given)))}" for n, f in check.steps.items()]
                text.append(f"**On the way:** {'; '.join(steps)}.")
            text.append(self._calculation)
        if wording.hidden(exercise, "code", MARK_SCHEME):
            text.append("*The notebook of solutions also has a figure or a calculation.*")
        return "\n\n".join(filter(None, text))

    @property
    def _calculation(self) -> str:
        """The solution's code as sums or, if it needs more than a calculator, as it is."""
        exercise, check = self.exercise, self.exercise.check
        code = wording.hidden(exercise, "code", SOLUTION)
        givens = {f"{exercise.givens_variable}.{name}": plain(x) for name, x in self.givens.items()}
        labels = [answer.label for answer in self.pieces[0].answers]
        if isinstance(check, Number) and check.any_order:
            labels = ["one value"] * len(labels)  # The code may give them in another order.
        if sums := as_sums(code, givens, exercise.variable or "", labels):
            return f"**The calculation.**\n\n{sums}"
        values = [f"# {name} = {value}" for name, value in givens.items()]
        return "\n".join(["````python", *values, code, "````"])

    @cached_property
    def _solutions(self) -> dict[str, str]:
        """The worked solution of each part, by its letter."""
        text = self._filled(wording.hidden(self.exercise, "markdown"))
        first, *rest = re.split(r"(?m)^\*\*\(([a-z])\)\*\* *", text)
        letters = [part.letter for part in self.exercise.lettered]
        if not isinstance(self.exercise.check, Parts) or rest[::2] != letters:
            return {"": text}
        return {"": first.strip(), **dict(zip(letters, map(str.strip, rest[1::2]), strict=True))}

    @cached_property
    def figure(self) -> tuple[str, Callable[..., object], str] | None:
        """The letter of the part that first speaks of the figure, its function and its alt text."""
        check = self.exercise.check
        if not (isinstance(check, Parts) and check.figure):
            return None
        texts = {"": self.stem} | {piece.letter: piece.text for piece in self.pieces}
        telling = r"(?i)\b(figure|panels?|picture|shown)\b"
        letter = next((key for key, text in texts.items() if re.search(telling, text)), "")
        return letter, check.figure, by_name(check.alt, self.known)

    def drawn(self, suffix: str, *layers: Callable[..., object] | None) -> bytes:
        """Return a figure as "svg" or "png". Drawing is slow, and many variants share axes."""
        used = {name for layer in layers if layer for name in parameters(layer) or self.known}
        key = (suffix, *layers, repr([self.known.get(name) for name in sorted(used)]))
        if key not in _drawn:
            save = figures.svg if suffix == "svg" else figures.png
            _drawn[key] = save(figures.drawn(self.known, *layers))
        return _drawn[key]

    @property
    def attachments(self) -> Mapping[str, Mapping[str, str]]:
        cells = self.exercise.cells
        return {name: x for cell in cells for name, x in cell.get("attachments", {}).items()}

    def picture(self, address: str) -> bytes:
        return read_picture(address, self.folder, self.attachments)

    def _filled(self, markdown: str) -> str:
        return self.exercise.filled(markdown, self.identifier)


def variants_of(unit: Unit, exercise: Exercise, identifiers: Sequence[str]) -> list[Variant]:
    """Return a variant for each identifier. They repeat only where the numbers run out."""
    with blaming(exercise):
        exercise = wording.off_screen(exercise)
        found: list[Variant] = []
        seen = set()
        for identifier in identifiers:
            for attempt in range(_TRIES):
                suffix = f"-{attempt}" * bool(attempt)
                variant = Variant(exercise, identifier + suffix, unit.path.parent)
                if not variant.givens or repr(variant.givens) not in seen:
                    break
            seen.add(repr(variant.givens))
            found.append(variant)
        if not all(variant.pieces for variant in found):
            raise Unfit("has no parts")
        return found


def without_repeats(variants: Sequence[Variant]) -> list[Variant]:
    return list({repr(variant.givens): variant for variant in reversed(variants)}.values())[::-1]


@contextlib.contextmanager
def blaming(exercise: Exercise) -> Iterator[None]:
    """Give an error the name of its question. An author's code may fail in any way."""
    try:
        yield
    except Unfit:
        raise
    except Exception as error:
        said = str(error) if isinstance(error, ValueError) else repr(error)
        raise ValueError(
            f"{exercise.name} cannot be set, and nothing is written. {said}"
        ) from error
