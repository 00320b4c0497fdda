"""A deck's handout: its equations, its votes without their answers, and room to work."""

import re
from pathlib import Path

from book.lectures import words
from lvclassroom.outline.course import Course
from lvclassroom.outline.decks import Deck, Slide
from lvclassroom.typesetting.document import Document
from lvclassroom.typesetting.markdown import FORMULA
from lvclassroom.typesetting.quoting import literal


def pdf(course: Course, deck: Deck) -> bytes:
    template = Path(__file__).with_name("handout.typ")
    document = Document(course, words.plain(deck.title), templates=[template])
    about = [course.plan.title, course.plan.lecturer, deck.unit.title if deck.unit else ""]
    body = "#show: handout\n" + document.heading(literal(words.plain(deck.title)))
    body += f"#byline[{literal(' · '.join(filter(None, about)))}]\n"
    votes = 0
    for before, slide in zip([None, *deck.slides], deck.slides, strict=False):
        votes += bool(slide.vote)
        if slide.is_in_handout:
            with deck.at(slide.line):
                body += _entry(document, deck, slide, votes, bool(before and before.vote))
    try:
        return document.pdf(body)
    except ValueError as error:
        raise ValueError(f"The handout of {deck.path} cannot be made. {error}") from error


def _entry(document: Document, deck: Deck, slide: Slide, number: int, settles: bool) -> str:
    def content(markdown: str) -> str:
        return f"[{document.markup(markdown, beside=deck.path.parent).strip()}]"

    def array(items: list[str]) -> str:
        return f"({''.join(f'{item}, ' for item in items)})"

    heading, axes = content(slide.heading), array([content(label) for label in slide.axes])
    if slide.vote:
        options = [content(f"**{letter}.** {text}") for letter, text in slide.vote.options.items()]
        return f"#vote({number}, {heading}, {content(slide.text)}, {array(options)}, {axes})\n"
    if slide.board or slide.axes:
        # What comes in later steps is the working.
        task = re.split(r"(?m)^\d+[.)] ", "".join(slide.steps[:1]))[0]
        return f"#task({heading}, {content(task)}, {slide.board}cm, {axes})\n"
    displays = [content(found[0]) for found in FORMULA.finditer(slide.text) if not found["inline"]]
    return f"#equations({heading}, {array(displays)})\n" if displays and not settles else ""
