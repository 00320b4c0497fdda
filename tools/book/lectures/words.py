"""A deck as plain words: its votes for a polling tool, and how far it is from a good lecture."""

import itertools
import re
from collections.abc import Iterator

from lvclassroom.outline.decks import Deck, Slide
from lvclassroom.typesetting.markdown import FORMULA, reader

MOST_WORDS, MOST_WORDS_IN_A_VOTE = 35, 55
_MARKDOWN = reader()


def plain(markdown: str) -> str:
    """Return Markdown as one line. A formula stays LaTeX, in dollars, only if it needs to.

    >>> plain(r"Is it **not** $x\\,(a - by)$, or $\\sqrt{ad}$?")
    'Is it not x (a - by), or $\\\\sqrt{ad}$?'
    """
    pieces = []
    for token in (c for block in _MARKDOWN.parse(markdown) for c in block.children or [block]):
        if token.type == "formula":
            simple = re.sub(r"\\[,; ]|\\q?quad", " ", token.content).replace("^*", "*")
            pieces.append(f"${token.content.strip()}$" if re.search(r"[\\{]", simple) else simple)
        else:
            pieces.append(token.content or " " * (token.block or token.type.endswith("break")))
    return " ".join("".join(pieces).split())


def poll(deck: Deck) -> str:
    """Return each vote as a question, a line for each option and the answer."""
    lines = []
    for slide in deck.slides:
        if vote := slide.vote:
            heading = re.sub(r"(?<![.?!:])$", ".", plain(slide.heading))
            lines.append(f"{heading} {plain(slide.text)}".strip())
            lines += [f"{letter}. {plain(option)}" for letter, option in vote.options.items()]
            lines += [f"Answer: {', '.join(vote.right)}", ""]
    return "\n".join(lines)


def count(slide: Slide) -> int:
    """Count the words that a slide shows. A formula is one."""
    shown = [slide.heading, slide.text, *(slide.vote.options.values() if slide.vote else [])]
    text = plain(FORMULA.sub("formula", "\n\n".join(shown)))
    return sum(any(map(str.isalnum, word)) for word in text.split())


def advice(deck: Deck) -> Iterator[str]:
    """Say where a deck departs from the form that the course's own lectures keep."""
    if not 3 <= (votes := sum(bool(slide.vote) for slide in deck.slides)) <= 5:
        yield f"It has {votes} votes. Three to five suit a lecture."
    if not 46 <= deck.minutes <= 50:
        yield f"Its timings add up to {deck.minutes:g} minutes. Plan for 46 to 50."
    if not any(slide.board for slide in deck.slides):
        yield "It has no example to work on the board."
    for slide, after in itertools.pairwise([*deck.slides, None]):
        place = f"Line {slide.line}:"
        if (words := count(slide)) > (most := MOST_WORDS_IN_A_VOTE if slide.vote else MOST_WORDS):
            yield f"{place} The slide has {words} words. Keep to {most}, and say the rest."
        if not (slide.minutes and slide.notes):
            yield f"{place} The slide needs notes that begin with its timing, as in: > 2 min. Ask"
        if slide.vote and not (after and not after.vote and (after.exhibit or "$" in after.text)):
            yield f"{place} Follow the vote with the figure, explorer or formula that settles it."
