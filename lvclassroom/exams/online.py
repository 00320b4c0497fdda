"""What quizzes on both platforms share: answers that a platform can mark, and words as HTML."""

import html
import io
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import numpy as np
from PIL import Image

from lvclassroom.exams.answers import Answer, Unfit, shown
from lvclassroom.exams.variants import Piece, Variant, blaming, without_repeats
from lvclassroom.typesetting.document import picture_name
from lvclassroom.typesetting.markdown import reader
from lvcourse.checking import Function, Number, notation
from lvcourse.checking.draws import Draws
from lvcourse.checking.patience import calm
from lvcourse.checking.values import listed

UNMARKED = "*Do this on your own paper. It is not marked here.*"
_KIND_NUMBERS = [2, 3, 4, 5, 7, 0.5, 1.5, 0.2, 0.4, 0.8, 10, 20, 50, 100, 200, 500, 1000]


@dataclass(frozen=True)
class Bank:
    """The variants of one question, with only such answers as a platform can mark."""

    items: list[tuple[Variant, list[Piece]]]
    notes: list[str]  # What the lecturer must know of how it differs from the question.

    @property
    def marks(self) -> float:
        return sum(piece.marks for piece in self.items[0][1])


def bank_of(variants: Sequence[Variant]) -> Bank:
    """Return a question as a quiz can ask it, or raise Unfit."""
    exercise = variants[0].exercise
    if isinstance(exercise.check, Number) and exercise.check.judge:
        raise Unfit("has many right answers, which only its own check can judge")
    if exercise.variable and isinstance(exercise.check, Function):
        raise Unfit("is answered with a function, which a quiz cannot mark")
    notes: list[str] = []
    items = []
    with blaming(exercise):
        for variant in without_repeats(variants):
            pieces = [
                replace(p, answers=[x for a in p.answers for x in _markable(a, p, notes.append)])
                for p in variant.pieces
            ]
            items.append((variant, pieces))
    forms = {repr([[(a.kind, a.points) for a in p.answers] for p in pieces]) for _, pieces in items}
    if len(forms) > 1:
        raise Unfit("needs other boxes for some numbers than for others")
    if not any(piece.answers for piece in items[0][1]):
        raise Unfit("has no part that a quiz can mark")
    if later := [f"({p.letter})" for p in items[0][1] if any(a.follows for a in p.answers)]:
        notes.append(f"{listed(later)}: no credit follows through from an earlier error")
    if variants[0].givens and len(items) < len(variants):
        notes.append(f"only {len(items)} different sets of numbers were found")
    return Bank(items, list(dict.fromkeys(notes)))


def _markable(answer: Answer, piece: Piece, note: Callable[[str], None]) -> Iterator[Answer]:
    where = f"({piece.letter}) {html.unescape(answer.label).replace('$', '')}"
    unmarked = f"{where}: left out, with its {marks(answer.points)}, because"
    if answer.kind == "by hand" and piece.letter:
        note(f"{unmarked} only a person can mark it")
    elif answer.kind == "formula":
        if notation.is_condition(answer.right.tree) or not (valued := _at_a_point(answer)):
            note(f"{unmarked} a quiz cannot compare such formulae")
        else:
            note(f"{where}: a quiz cannot compare formulae, so it asks for the value at a point")
            yield valued
    elif isinstance(answer.right, complex) and answer.right.imag:
        for side in ("real", "imag"):
            label = f"{answer.label}, {side.replace('imag', 'imaginary')} part".lstrip(", ")
            right = getattr(answer.right, side)
            yield replace(answer, label=label, points=answer.points / 2, right=right, slips=[])
    elif answer.kind == "number":
        if not np.isfinite(answer.right):
            raise Unfit("has an answer that is no finite number")
        slips = [pair for pair in answer.slips if isinstance(pair[0], int | float)]
        yield replace(answer, right=answer.right.real, slips=slips)
    else:
        yield answer


def _at_a_point(answer: Answer) -> Answer | None:
    """Ask for a formula's value where it is kind to work out, and unlike that of every slip."""
    assert answer.part
    variables, draws = answer.part.formula, Draws(answer.label)
    # Where a capacity is large, a slip in the crowding shows only at large numbers.
    for usual in [(2, 7)] * 20 + [(10, 1000)] * 60 + [(0.1, 1000)] * 120:
        ranges = variables if isinstance(variables, dict) else dict.fromkeys(variables, usual)
        point: dict[str, float] = {}
        for name, (low, high) in ranges.items():
            kind = [x for x in _KIND_NUMBERS if low <= x <= high and x not in point.values()]
            point[name] = draws.choice(kind) if kind else draws.uniform(low, high, digits=2)
        right, *wrong = (_value(f, point) for f in [answer.right, *(f for f, _ in answer.slips)])
        margin = 5e-3 * abs(right)
        if 1e-6 < abs(right) < 1e9 and not any(abs(x - right) < 4 * margin for x in wrong):
            at = [f"${answer.right.symbols[name]} = {x:g}$" for name, x in point.items()]
            slips = [(x, pair[1]) for x, pair in zip(wrong, answer.slips, strict=True)]
            return replace(
                answer,
                kind="number",
                label=f"{answer.label}: the value of your formula at {listed(at)}",
                right=right,
                margin=margin,
                slips=[slip for slip in slips if np.isfinite(slip[0])],
            )
    return None


def _value(formula: Any, point: dict[str, float]) -> float:
    try:
        with calm():
            value = complex(formula(**{name: float(x) for name, x in point.items()}))
    except ArithmeticError:
        return np.nan
    return np.nan if value.imag else value.real


def marks(number: float) -> str:
    return f"{number:.3g} mark{'s' * (number != 1)}"


class Page:
    """Turns one variant's Markdown into HTML, and keeps the pictures that it shows."""

    def __init__(self, variant: Variant, folder: str, formula: Callable[[str, bool], str]) -> None:
        self.pictures: dict[str, bytes] = {}
        self._variant, self._folder = variant, folder
        self._parser = reader(html=True)
        rules: dict[str, Callable[[Any], str]] = {
            "formula": lambda token: formula(token.content.strip(), token.meta["is_display"]),
            "image": lambda token: self.image(variant.picture(token.attrs["src"]), token.content),
            "html_inline": lambda token: _harmless(token.content),
            "html_block": lambda token: _harmless(token.content),
        }
        for name, rule in rules.items():
            self._parser.add_render_rule(name, lambda _, all, n, *__, rule=rule: rule(all[n]))

    def html(self, markdown: str) -> str:
        # A link into the course's folders would lead nowhere.
        unlinked = re.sub(r"(?<!!)\[([^\[\]]+)\]\([\w./-]+\.(?:ipynb|md)[^)]*\)", r"\1", markdown)
        return self._parser.render(unlinked).strip()

    def line(self, markdown: str) -> str:
        return self._parser.renderInline(markdown)

    def image(self, content: bytes, alt: str, width: str = "auto") -> str:
        name = picture_name(content)
        self.pictures[name] = content
        style = f"max-width: 100%; width: {width}"
        return f'<img src="{self._folder}/{name}" alt="{html.escape(alt)}" style="{style}">'

    def drawing(self, alt: str, *layers: Callable[..., object] | None) -> str:
        small = io.BytesIO()  # A bank holds many, and sites limit the size of an upload.
        picture = Image.open(io.BytesIO(self._variant.drawn("png", *layers)))
        picture.convert("RGB").quantize(32, Image.Quantize.FASTOCTREE).save(small, "png")
        return f"<p>{self.image(small.getvalue(), alt, f'{picture.width * 2 // 3}px')}</p>"

    def asked(self, piece: Piece | None, *, with_options: bool = True) -> str:
        """Return what a piece asks or, for None, the stem."""
        letter, text = (piece.letter, piece.text) if piece else ("", self._variant.stem)
        asked = self.html(f"**({letter})** {text}" if letter else text)
        if (figure := self._variant.figure) and figure[0] == letter and (letter or not piece):
            asked += self.drawing(figure[2], figure[1])
        if piece and with_options:
            asked += "".join(self.html(f"**{k}.** {words}") for k, words in piece.options.items())
        return asked

    def worked(self, pieces: Sequence[Piece]) -> str:
        """Return the worked solution of these pieces, with their right answers and sketches."""
        worked = ""
        for piece in pieces:
            if piece.solution:
                text = re.sub(r"\s\[\d+(\.\d+)?\](?!\()", "", piece.solution)
                worked += self.html(f"**({piece.letter})** {text}")
            whole = next(p for p in self._variant.pieces if p.letter == piece.letter)
            for part in (answer.part for answer in whole.answers):
                if part and part.by_hand and callable(part.right):
                    worked += self.drawing(f"A model of {part.label}.", part.axes, part.right)
            for answer in piece.answers:
                if answer.kind == "number" and not (answer.part and not answer.part.formula):
                    worked += self.html(f"{answer.label or 'Answer'}: {shown(answer.right)}")
        return worked + self.html(self._variant.solution)


def _harmless(tags: str) -> str:
    """Keep plain tags and drop comments. All other HTML stays text, as it does on paper."""
    text = html.escape(re.sub(r"(?s)<!--.*?-->", "", tags), quote=False)
    plain = "b|i|u|em|strong|kbd|sub|sup|br ?/?|details|summary"
    return re.sub(rf"&lt;(/?(?:{plain}))&gt;", r"<\1>", text)


def add(parent: Element, path: str, text: object = None, /, **attributes: str) -> Element:
    """Add elements within each other, such as "name/text". The first has the attributes."""
    first, *inner = path.split("/")
    outer = last = SubElement(parent, first, attributes)
    for tag in inner:
        last = SubElement(last, tag)
    last.text = None if text is None else str(text)
    return outer


def as_xml(root: Element) -> bytes:
    ElementTree.indent(root)
    text = ElementTree.tostring(root, encoding="unicode")
    text = re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", text)  # XML has no such signs.
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n'.encode()
