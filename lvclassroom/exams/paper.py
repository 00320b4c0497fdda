"""An examination and its key as PDF. templates/examination.typ lays them out."""

import math
import os
import re
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import replace
from functools import partial
from itertools import count
from multiprocessing import get_context
from pathlib import Path

from lvclassroom.exams.answers import Answer, shown
from lvclassroom.exams.variants import Piece, Variant, blaming
from lvclassroom.outline.course import Course
from lvclassroom.typesetting.document import Document
from lvclassroom.typesetting.quoting import string
from lvcourse.checking import Number
from lvcourse.checking.values import listed

_TEMPLATE = Path(__file__).with_name("templates") / "examination.typ"
_WORTH_A_PROCESS = 30  # Setting so many questions takes longer than starting one.


def letter(number: int) -> str:
    """Return a variant's name.

    >>> letter(0), letter(25), letter(26)
    ('A', 'Z', 'AA')
    """
    return (letter(number // 26 - 1) if number > 25 else "") + chr(ord("A") + number % 26)


def files(
    course: Course, name: str, questions: Sequence[Sequence[Variant]], minutes: int, size: str
) -> dict[str, bytes]:
    """Return each variant and its key, with their sources, by the name of the file."""
    papers = list(zip(*questions, strict=True))
    version = partial(_version, Course(course.root, course.plan), name, minutes, size)
    workers = min(os.cpu_count() or 1, len(papers) * len(questions) // _WORTH_A_PROCESS, 8)
    if workers < 2:
        made = list(map(version, count(), papers))
    else:
        # A check cannot be sent to another process. These copies load it again there.
        copies = [[replace(v, exercise=replace(v.exercise)) for v in paper] for paper in papers]
        with ProcessPoolExecutor(workers, get_context("spawn")) as pool:
            made = list(pool.map(version, count(), copies))
    return {file: content for each in made for file, content in each.items()}


def _version(
    course: Course, name: str, minutes: int, size: str, number: int, paper: Sequence[Variant]
) -> dict[str, bytes]:
    made, title = {}, name[:1].upper() + name[1:]
    for is_key in (False, True):
        heading = f"{title}, version {letter(number)}{': key' * is_key}"
        document = Document(course, heading, size, [_TEMPLATE], f"{name}-files")
        cover = "key-cover" if is_key else "show: examination\n#cover"
        body = (
            f"#{cover}(\n"
            f"  course: {string(course.plan.title)},\n"
            f"  lecturer: {string(course.plan.lecturer)},\n"
            f"  name: {string(title)},\n"
            f"  version: {string(letter(number))},\n"
            f"  minutes: {minutes},\n"
            f"  marks: ({''.join(f'{variant.marks:g}, ' for variant in paper)}),\n)\n\n"
        )
        for variant in paper:
            with blaming(variant.exercise):
                body += _Question(document, variant, is_key).markup(variant is paper[0])
        body += "#spare\n" * (not is_key) + "#the-end\n"
        stem = f"{name}-{letter(number)}{'-key' * is_key}"
        made[f"{stem}.pdf"] = document.pdf(body)
        made |= {f"{stem}.typ": document.source(body).encode(), **document.files}
    return made


class _Question:
    def __init__(self, document: Document, variant: Variant, is_key: bool) -> None:
        self._document, self._variant, self._is_key = document, variant, is_key

    def markup(self, is_first: bool) -> str:
        variant = self._variant
        title = self._document.heading(self._text(variant.exercise.title)).strip()
        blocks = [f"#stem[{self._text(variant.stem)}{self._figure('')}]"]
        blocks += map(self._piece, variant.pieces)
        if self._is_key and variant.solution:
            blocks.append(f"#worked[{self._worked(variant.solution)}]")
        if self._is_key:
            named = variant.exercise.name, variant.identifier if variant.givens else ""
            blocks.append("#origin({}, {})".format(*map(string, named)))
        body = "\n\n".join(blocks)
        flag = ", in-key: true" if self._is_key else ", first: true" * is_first
        return f"#question([{title}], marks: {variant.marks:g}{flag})[\n{body}\n]\n\n"

    def _text(self, markdown: str) -> str:
        where = self._variant
        return self._document.markup(
            markdown, beside=where.folder, attachments=where.attachments, lower=1
        ).strip()

    def _worked(self, markdown: str) -> str:
        """Set off each mark for method, such as [1]."""
        return re.sub(r"\s\\\[(\d+(?:\.\d+)?)\\\]", r"~#earns(\1);", self._text(markdown))

    def _figure(self, letter: str) -> str:
        if not (found := self._variant.figure) or found[0] != letter:
            return ""
        return "\n\n" + self._drawing(found[2], found[1])

    def _drawing(self, alt: str, *layers: object) -> str:
        svg = self._variant.drawn("svg", *filter(callable, layers))
        points = float(re.findall(rb'width="([\d.]+)pt"', svg)[0])
        width = min(points * (0.7 if self._is_key else 0.9), 410)
        return self._document.picture(svg, alt, f"{width:.0f}pt")

    def _piece(self, piece: Piece) -> str:
        asked = [self._text(piece.text) + (self._figure(piece.letter) if piece.letter else "")]
        choices = [answer for answer in piece.answers if answer.options]
        room = [] if self._is_key else self._room(piece)
        if len(choices) == 1 and not piece.answers[0].options:  # The working leads to the choice.
            asked, room = [*asked, *room], []
        if choices and (piece.options or not self._is_key):
            options = piece.options or dict.fromkeys(choices[0].options, "")
            rows = []
            for label, text in options.items():
                is_ticked = self._is_key and label in choices[0].chosen
                # Several choices from one list are written on lines, and have no boxes.
                tick = str(is_ticked).lower() if len(choices) == 1 else "none"
                rows.append(f"  ({string(label)}, [{self._text(text)}], {tick}),\n")
            short = sum(len(text) + 8 for text in options.values()) < 75
            asked.append(f"#options(across: {str(short).lower()},\n{''.join(rows)})")
        opening = f"#part({string(piece.letter)}, marks: {piece.marks:g})["
        if not self._is_key:
            return opening + "\n\n".join(filter(None, [*asked, *room])) + "]"
        scheme = [f"#worked[{self._worked(piece.solution)}]"] if piece.solution else []
        scheme += [self._marking(answer, piece) for answer in piece.answers]
        return "{}{}][\n{}]".format(
            opening, "\n\n".join(filter(None, asked)), "\n\n".join(filter(None, scheme))
        )

    def _room(self, piece: Piece) -> list[str]:
        """Return axes for each sketch, lines to work on, and a line for each final answer."""
        room, lines = [], 0.0
        for answer in piece.answers:
            if answer.part and answer.part.axes:
                room.append(self._drawing(f"Axes for {answer.part.label}.", answer.part.axes))
            elif answer.part and answer.part.by_hand and callable(answer.part.right):
                room.append("#frame")
            elif answer.kind == "by hand":
                lines += 1 + 2.5 * answer.points
            elif not answer.options:
                lines += 2 * answer.points + (not answer.part) * (2 / len(piece.answers))
        if lines:
            room.append(f"#lines({min(round(lines), 22)})")
        has_boxes = sum(bool(answer.options) for answer in piece.answers) == 1
        finals = [a for a in piece.answers if a.kind != "by hand" and not (a.options and has_boxes)]
        if finals:
            is_wide = any(a.kind == "formula" or len(a.label) > 22 for a in finals)
            labels = ", ".join(f"[{self._text(_begun(a.label or 'Answer'))}]" for a in finals)
            room.append(f"#finals(columns: {1 if is_wide else min(len(finals), 2)}, {labels})")
        return room

    def _marking(self, answer: Answer, piece: Piece) -> str:
        if answer.kind == "by hand":
            part = answer.part
            if part and callable(part.right):
                return self._drawing(f"A model answer to {part.label}.", part.axes, part.right)
            return ""
        said = f"{_begun(answer.label or 'Answer')}: **{shown(answer.right)}**"
        check = self._variant.exercise.check
        if isinstance(check, Number) and check.judge:
            said += ". Other answers may be right too"
        elif answer.kind == "number" and isinstance(answer.right, float):
            said += _accepted(answer.right, answer.margin)
        if answer.follows:
            own = f"({piece.letter})"
            earlier = ["answer above" if letter == own else letter for letter in answer.follows]
            said += f", or what follows from their {listed(earlier)}"
        slips = "".join(
            f"  [{self._text(shown(value))}], [{self._text(words)}],\n"
            for value, words in answer.slips
        )
        return f"#marking([{self._text(said + '.')}], marks: {answer.points:.3g},\n{slips})"


def _accepted(right: float, margin: float) -> str:
    """Say which values count, unless the right one is so plain that nobody rounds it.

    >>> _accepted(-9.93459, 0.0497), _accepted(0.4, 0.002)
    (' (accept −9.984 to −9.885)', '')
    """
    if not margin or float(f"{right:.3g}") == round(right, 12):
        return ""
    decimals = max(0, 1 - math.floor(math.log10(margin)))
    ends = f" (accept {right - margin:.{decimals}f} to {right + margin:.{decimals}f})"
    return ends.replace("-", "−")


def _begun(words: str) -> str:
    """Give a label a capital, unless it begins with a symbol."""
    return words[0].upper() + words[1:] if re.match(r"[a-z]{3}", words) else words
