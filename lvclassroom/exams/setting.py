"""From a choice of exercises to the files of one paper or quiz."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from lvclassroom.exams import canvas, moodle, online, paper
from lvclassroom.exams.answers import Unfit
from lvclassroom.exams.choosing import Pair, balanced
from lvclassroom.exams.variants import Variant, variants_of
from lvclassroom.outline.course import Course
from lvclassroom.typesetting.document import require_typesetter


@dataclass(frozen=True)
class Examination:
    """The questions that go into one format, each in all of its variants."""

    form: str  # "pdf", "moodle" or "canvas".
    name: str
    minutes: int | None
    chosen: list[Pair] = field(default_factory=list)
    variants: list[list[Variant]] = field(default_factory=list)
    banks: list[online.Bank] = field(default_factory=list)  # Paper has none.
    left_out: list[str] = field(default_factory=list)

    @property
    def marks(self) -> list[float]:
        return [bank.marks for bank in self.banks] or [each[0].marks for each in self.variants]

    @property
    def notes(self) -> list[str]:
        """How each question differs from what a notebook would ask."""
        notes = list(self.left_out)
        if self.form == "pdf" and (names := [e.name for _, e in self.chosen if not e.is_pencil]):
            notes.append(f"these may need more than a calculator: {', '.join(names)}")
        for (_, exercise), bank in zip(self.chosen, self.banks, strict=False):
            for note in bank.notes + (canvas.notes(bank) if self.form == "canvas" else []):
                notes.append(f"{exercise.name}{'' if note.startswith('(') else ':'} {note}")
        return notes

    def files(self, course: Course, size: str) -> dict[str, bytes]:
        if self.form == "pdf":
            require_typesetter()
            minutes = self.minutes or 5 * math.ceil(sum(e.minutes for _, e in self.chosen) / 5)
            return paper.files(course, self.name, self.variants, minutes, size)
        return (moodle if self.form == "moodle" else canvas).files(self.name, self.banks)


def suitable(offered: Sequence[Pair], form: str) -> tuple[list[Pair], dict[str, str]]:
    """Return the exercises that can go into a format, and by name why each other one cannot."""
    reasons = {}
    for unit in dict.fromkeys(unit for unit, _ in offered if unit.is_own):
        unit.require()
    for unit, exercise in offered:
        try:
            variants = variants_of(unit, exercise, ["trial"])
            if form != "pdf":
                online.bank_of(variants)
        except Unfit as reason:
            reasons[exercise.name] = str(reason)
    return [pair for pair in offered if pair[1].name not in reasons], reasons


def fitted(
    offered: Sequence[Pair], form: str, minutes: int, seed: str, named: Collection[str]
) -> list[Pair]:
    """Return a balanced choice. For paper, a sheet offers its pencil questions if it has any."""
    with_pencil = {unit.path for unit, exercise in offered if exercise.is_pencil and form == "pdf"}
    fit = [
        (u, e) for u, e in offered if e.is_pencil or e.name in named or u.path not in with_pencil
    ]
    return balanced(fit, minutes, seed, named)


def set_out(
    chosen: Sequence[Pair], form: str, name: str, seed: str, count: int, minutes: int | None
) -> Examination:
    labels = [paper.letter(n) if form == "pdf" else n + 1 for n in range(count)]
    exam = Examination(form, name, minutes)
    for unit, exercise in chosen:
        try:
            variants = variants_of(unit, exercise, [f"{seed}-{label}" for label in labels])
            exam.banks.extend([] if form == "pdf" else [online.bank_of(variants)])
        except Unfit as reason:  # With some numbers only, or `suitable` would have found it.
            exam.left_out.append(f"{exercise.name} is left out, because it {reason}")
        else:
            exam.chosen.append((unit, exercise))
            exam.variants.append(variants)
    if not exam.chosen:
        raise ValueError(f"No exercise is left: {'; '.join(exam.left_out)}.")
    return exam
