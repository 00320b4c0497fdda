"""A deck's handout: its equations, its votes without their answers, and room to work."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from PIL import Image

from book.lectures import words
from book.lectures.pictures import Pictures
from lvclassroom.outline.course import Course
from lvclassroom.outline.decks import Deck, Slide
from lvclassroom.typesetting.document import Document
from lvclassroom.typesetting.markdown import FORMULA
from lvclassroom.typesetting.quoting import literal

_STEP = re.compile(r"(?m)^\d+[.)] ")
_PICTURE_HEIGHT, _LINE_WIDTH = 48, 170  # millimetres


def pdf(course: Course, deck: Deck, pictures: Pictures) -> bytes:
    title = words.plain(deck.title)
    document = Document(course, title, templates=[Path(__file__).with_name("handout.typ")])
    entries = _Entries(document, pictures, deck.path.parent)
    about = [course.plan.title, deck.unit.title if deck.unit else "", course.plan.lecturer]
    body = "#show: handout\n" + document.heading(literal(title))
    body += f"#byline[{literal(' · '.join(filter(None, about)))}]\n"
    votes = 0
    for before, slide in zip(deck.slides, deck.slides[1:], strict=False):
        votes += bool(slide.vote)
        if not slide.is_in_handout:
            continue
        with deck.at(slide.line):
            if slide.vote:
                body += entries.vote(slide, slide.vote.options, votes)
            elif slide.board or slide.axes:
                body += entries.task(slide)
            elif not before.vote:  # What settles a vote would give its answer away.
                body += entries.equations(slide)
    try:
        return document.pdf(body)
    except ValueError as error:
        raise ValueError(f"The handout of {deck.path} cannot be made. {error}") from error


@dataclass(frozen=True)
class _Entries:
    """Writes the calls of handout.typ."""

    document: Document
    pictures: Pictures
    folder: Path

    def vote(self, slide: Slide, options: dict[str, str], number: int) -> str:
        lettered = self._array(f"**{letter}.** {text}" for letter, text in options.items())
        return f"#vote({self._asking(slide, slide.text)}, {number}, {lettered})\n"

    def task(self, slide: Slide) -> str:
        # The steps are the working.
        question = _STEP.split("".join(slide.steps[:1]))[0]
        return f"#task({self._asking(slide, question)}, {slide.board}cm)\n"

    def equations(self, slide: Slide) -> str:
        cells, start = [], 0
        for display in (found for found in FORMULA.finditer(slide.text) if not found["inline"]):
            reason = "".join(_STEP.split(slide.text[start : display.start()])[1:][-1:])
            cells += [reason.split("\n\n")[0], display[0]]
            start = display.end()
        return f"#equations({self._of(slide.heading)}, {self._array(cells)})\n" if cells else ""

    def _asking(self, slide: Slide, question: str) -> str:
        figure = ""
        # An explorer's picture is of its first position, and would not match a start.
        if slide.exhibit and not (slide.axes or slide.exhibit.start):
            with Image.open(path := self.pictures.file(slide.exhibit)) as image:
                width = min(_LINE_WIDTH, _PICTURE_HEIGHT * image.width // image.height)
            # A figure's alt text states its finding, which may be the answer.
            alt = f"The figure on the slide: {words.plain(slide.heading)}"
            figure = self.document.picture(path.read_bytes(), alt, f"{width}mm")
        heading, axes = self._of(slide.heading), self._array(slide.axes)
        return f"{heading}, [{figure}] + {self._of(question)}, {axes}"

    def _of(self, markdown: str) -> str:
        return f"[{self.document.markup(markdown, beside=self.folder).strip()}]"

    def _array(self, texts: Iterable[str]) -> str:
        return f"({''.join(f'{self._of(text)}, ' for text in texts)})"
