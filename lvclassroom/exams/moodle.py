"""A bank as Moodle XML, with a category for each question.

Moodle reads it in question/format/xml/format.php, and the boxes of a question with several
answers, which it calls cloze, in question/type/multianswer/questiontype.php.
"""

import base64
import html
import math
import re
from collections.abc import Sequence
from fractions import Fraction
from xml.etree.ElementTree import Element

from lvclassroom.exams.answers import Answer
from lvclassroom.exams.online import UNMARKED, Bank, Page, add, as_xml, marks
from lvclassroom.exams.variants import Piece, Variant, blaming

_TYPES = {"number": "numerical", "word": "shortanswer", "by hand": "essay"}
_BOXES = {"number": "NUMERICAL", "word": "SHORTANSWER", "choice": "MULTICHOICE"}


def files(name: str, banks: Sequence[Bank]) -> dict[str, bytes]:
    quiz = Element("quiz")
    for bank in banks:
        exercise = bank.items[0][0].exercise
        path = f"$course$/top/{name}/{exercise.name} ({marks(bank.marks)})"
        add(add(quiz, "question", type="category"), "category/text", path)
        for number, (variant, pieces) in enumerate(bank.items, 1):
            with blaming(exercise):
                quiz.append(_question(f"{exercise.name} {number:02}", variant, pieces))
    return {f"{name}-moodle.xml": as_xml(quiz)}


def _formula(tex: str, is_display: bool) -> str:
    return (r"\[{}\]" if is_display else r"\({}\)").format(
        html.escape(" ".join(tex.split()), False)
    )


def _question(name: str, variant: Variant, pieces: list[Piece]) -> Element:
    page = Page(variant, "@@PLUGINFILE@@", _formula)
    first, piece = next(iter(pieces[0].answers), None), pieces[0]
    answer = first if not piece.letter and len(piece.answers) == 1 else None
    question = Element(
        "question", type=_TYPES.get(answer.kind, "multichoice") if answer else "cloze"
    )

    def field(parent: Element, tag: str, text: str, **attributes: str) -> Element:
        element = add(parent, f"{tag}/text", text, format="html", **attributes)
        for file in (file for file in page.pictures if file in text):
            content = base64.b64encode(page.pictures[file]).decode()
            add(element, "file", content, name=file, path="/", encoding="base64")
        return element

    add(question, "name/text", name)
    field(question, "questiontext", page.asked(None) if answer else _cloze(page, pieces))
    field(question, "generalfeedback", page.worked(pieces))
    add(question, "defaultgrade", f"{sum(piece.marks for piece in pieces):g}")
    if answer is None:
        return question
    if answer.kind == "by hand":
        field(question, "graderinfo", page.worked(pieces))
        return question
    if answer.options:
        add(question, "single", str(answer.kind == "choice").lower())
        add(question, "shuffleanswers", "false")  # The solution speaks of their letters.
        add(question, "answernumbering", "none")
    for text, share, feedback in _alternatives(answer):
        if answer.options:
            words = page.line(f"**{text}.** {piece.options.get(text, '')}")
            element = field(question, "answer", words, fraction=f"{share:.7g}")
        else:
            value, _, margin = text.partition(":") if answer.kind == "number" else (text, "", "")
            element = add(question, "answer/text", value, fraction=f"{share:g}")
            if answer.kind == "number":
                add(element, "tolerance", margin or 0)
        field(element, "feedback", page.html(feedback))
    return question


def _alternatives(answer: Answer) -> list[tuple[str, float, str]]:
    """Return each answer that Moodle is to know, with its percentage and its feedback."""
    if answer.options:
        # One wrong tick among several loses all, so that ticking everything earns nothing.
        wrong = -100 if answer.kind == "choices" else 0
        said = {value: words for value, words in answer.slips if isinstance(value, str)}
        return [
            (label, 100 / len(answer.chosen), "")
            if label in answer.chosen
            else (label, wrong, said.get(label, answer.advice))
            for label in answer.options
        ]

    def written(value: object, margin: float) -> str:
        is_word = answer.kind == "word"
        return str(value).replace("*", r"\*") if is_word else f"{value:.12g}:{margin:.6g}"

    alternatives = [(written(answer.right, answer.margin), 100.0, "")]
    for value, words in answer.slips:
        is_relative = answer.kind == "number" and answer.right and value
        margin = answer.margin * abs(value / answer.right) if is_relative else answer.margin
        alternatives.append((written(value, margin), 0, words))
    return alternatives + [("*", 0, answer.advice)] * bool(answer.advice)


def _cloze(page: Page, pieces: list[Piece]) -> str:
    def text(asked: str) -> str:
        """Keep Moodle from seeing a box in the words, by a sign that has no width."""
        return re.sub(r"\{(?=\d*:[A-Z_]+:|#\d+\})", "{\u2060", asked)

    shares = [Fraction(a.points).limit_denominator(48) for p in pieces for a in p.answers]
    whole = math.lcm(*(share.denominator for share in shares))  # A box's weight is a whole number.
    written = text(page.asked(None))
    for piece in pieces:
        written += text(page.asked(piece))
        if not piece.answers:
            written += page.html(UNMARKED)
        for answer in piece.answers:
            box = _box(page, answer, round(answer.points * whole))
            written += f"<p>{text(page.line(answer.label))}: {box} [{marks(answer.points)}]</p>"
    return written


def _box(page: Page, answer: Answer, weight: int) -> str:
    def escaped(text: str, signs: str) -> str:
        """Moodle cuts a box at these signs, and then decodes entities once."""
        text = " ".join(text.replace(r"\}", r"\rbrace ").split()).replace("&", "&amp;")
        return re.sub(signs, lambda sign: f"&#{ord(sign[0])};", text)

    alternatives = []
    for text, share, feedback in _alternatives(answer):
        sign = "=" if share > 0 else f"%{share:g}%"
        said = "#" + escaped(page.line(feedback), r"[{}~\\<>]") if feedback else ""
        alternatives.append(sign + escaped(text, r"[{}~#\\<>]") + said)
    return f"{{{weight}:{_BOXES.get(answer.kind, 'MULTIRESPONSE_H')}:{'~'.join(alternatives)}}}"
