"""A quiz as QTI 1.2, in the shape that Canvas exports it (lib/cc/qti/qti_items.rb).

Canvas reads it in gems/plugins/qti_exporter. A question there holds one number, so each answer
becomes a group of its own, from which a student draws one variant. Every number that is listed
counts as right, so slips go into the comment on a wrong answer.
"""

import hashlib
import html
import io
import math
import zipfile
from collections.abc import Sequence
from dataclasses import replace
from urllib.parse import quote
from xml.etree.ElementTree import Element

from lvclassroom.exams.answers import Answer, shown
from lvclassroom.exams.online import Bank, Page, add, as_xml
from lvclassroom.exams.variants import Piece, Variant, blaming

_TYPES = {"number": "numerical", "word": "short_answer", "by hand": "essay"}
_TYPES |= {"choice": "multiple_choice", "choices": "multiple_answers"}
_STEP = 1e-4  # Canvas keeps four decimals.
_LONGEST = 16 * 1024  # It replaces a longer question's text with an apology.


def files(name: str, banks: Sequence[Bank]) -> dict[str, bytes]:
    ident = _ident(name)
    root = Element("questestinterop", xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
    section = add(add(root, "assessment", ident=ident, title=name), "section", ident="root_section")
    pictures: dict[str, bytes] = {}
    for bank in banks:
        exercise, pieces = bank.items[0][0].exercise, bank.items[0][1]
        for p, a in ((p, a) for p, piece in enumerate(pieces) for a in range(len(piece.answers))):
            piece = pieces[p]
            title = exercise.name + f" ({piece.letter})" * bool(piece.letter)
            title += f" {a + 1}" * (len(piece.answers) > 1)
            group = add(section, "section", ident=_ident(name, title), title=title)
            selection = add(add(group, "selection_ordering"), "selection")
            add(selection, "selection_number", 1)
            add(selection, "selection_extension/points_per_item", f"{piece.answers[a].points:g}")
            for number, (variant, own) in enumerate(bank.items, 1):
                item = add(group, "item", ident=_ident(name, title, number), title=title)
                with blaming(exercise):
                    pictures |= _fill(item, variant, own[: p + 1], own[p].answers[a], len(own))

    meta = Element("quiz", identifier=ident, xmlns="http://canvas.instructure.com/xsd/cccv1p0")
    add(meta, "title", name)
    add(meta, "quiz_type", "assignment")
    add(meta, "shuffle_answers", "false")  # The solutions speak of their letters.
    add(meta, "points_possible", f"{sum(bank.marks for bank in banks):g}")
    content = {
        f"{ident}/{ident}.xml": as_xml(root),
        f"{ident}/assessment_meta.xml": as_xml(meta),
        **{f"images/{file}": picture for file, picture in pictures.items()},
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, data in {"imsmanifest.xml": _manifest(ident, [*content]), **content}.items():
            archive.writestr(zipfile.ZipInfo(path), data, zipfile.ZIP_DEFLATED)
    return {f"{name}-qti.zip": packed.getvalue()}


def notes(bank: Bank) -> list[str]:
    count = sum(len(piece.answers) for piece in bank.items[0][1])
    split = (
        f"it becomes {count} questions, each with its own numbers, as Canvas has one box in each"
    )
    return [split] if count > 1 else []


def _ident(*words: object) -> str:
    return "lv" + hashlib.sha256(repr(words).encode()).hexdigest()[:30]


def _manifest(ident: str, paths: list[str]) -> bytes:
    space = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
    manifest = Element("manifest", identifier=f"{ident}_manifest", xmlns=space)
    metadata = add(manifest, "metadata/schema", "IMS Content")
    add(metadata, "schemaversion", "1.1.3")
    add(manifest, "organizations")
    resources = add(manifest, "resources")
    quiz = add(resources, "resource", identifier=ident, type="imsqti_xmlv1p2")
    add(quiz, "file", href=paths[0])
    add(quiz, "dependency", identifierref=_ident(paths[1]))
    for path in paths[1:]:
        kind = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
        kind = kind if path.endswith(".xml") else "webcontent"
        resource = add(resources, "resource", identifier=_ident(path), type=kind, href=path)
        add(resource, "file", href=path)
    return as_xml(manifest)


def _formula(tex: str, is_display: bool) -> str:
    """Write a formula as Canvas's own editor does, with its address encoded twice."""
    tex = r"\displaystyle " * is_display + " ".join(tex.split())
    address, said = quote(quote(tex, safe=""), safe=""), html.escape(tex)
    image = (
        f'<img class="equation_image" src="/equation_images/{address}" '
        f'alt="LaTeX: {said}" data-equation-content="{said}">'
    )
    return (
        f'<span style="display: block; text-align: center">{image}</span>' if is_display else image
    )


def _fill(
    item: Element, variant: Variant, pieces: list[Piece], answer: Answer, count: int
) -> dict[str, bytes]:
    """Ask for one answer to the last of the pieces. The others give it its meaning."""
    page, piece = Page(variant, "images", _formula), pieces[-1]
    fields = add(add(item, "itemmetadata"), "qtimetadata")
    facts = {"question_type": f"{_TYPES[answer.kind]}_question", "points_possible": answer.points}
    for label, entry in facts.items():
        add(add(fields, "qtimetadatafield/fieldlabel", label), "fieldentry", entry)

    wanted, scale = answer.label, 1
    if answer.kind == "number" and answer.right and answer.margin < _STEP and abs(answer.right) < 1:
        scale = 10 ** math.ceil(-math.log10(abs(answer.right)))
        wanted = f"{wanted or 'your answer'}, multiplied by {scale}"
    text = page.asked(None) + "".join(map(page.asked, pieces[:-1]))
    text += page.asked(piece, with_options=not answer.options)
    if count > 1 or len(piece.answers) > 1:
        where = f" to ({piece.letter})" * bool(piece.letter)
        text = page.html("*Read the numbers afresh: they change from question to question.*") + text
        text += page.html(f"**Here give only this answer{where}:** {wanted}.")
    elif scale > 1:
        text += page.html(f"**Give** {wanted}.")
    if len(text) > _LONGEST:
        raise ValueError("Its text is longer than Canvas allows. Shorten it, or leave it out.")
    presentation = add(item, "presentation")
    _material(presentation, f"<div>{text}</div>")

    processing = add(item, "resprocessing")
    limits = {"maxvalue": "100", "minvalue": "0", "varname": "SCORE", "vartype": "Decimal"}
    add(add(processing, "outcomes"), "decvar", **limits)

    def comment(ident: str, words: str, chosen: str | None = None) -> None:
        if words:
            rule = add(processing, "respcondition", None, **{"continue": "Yes"})
            test = add(rule, "conditionvar")
            add(test, "varequal", chosen, respident="response1") if chosen else add(test, "other")
            add(rule, "displayfeedback", feedbacktype="Response", linkrefid=ident)
            _material(add(add(item, "itemfeedback", ident=ident), "flow_mat"), words)

    comment("general_fb", page.worked([replace(piece, answers=[answer])]))
    said = {value: words for value, words in answer.slips if isinstance(value, str)}
    if answer.options:
        many = "Single" if answer.kind == "choice" else "Multiple"
        response = add(presentation, "response_lid", ident="response1", rcardinality=many)
        choices = add(response, "render_choice")
        for number, label in enumerate(answer.options, 1):
            words = page.html(f"**{label}.** {piece.options.get(label, '')}")
            _material(add(choices, "response_label", ident=str(number)), words)
            if label not in answer.chosen:
                comment(f"{number}_fb", page.html(said.get(label, answer.advice)), str(number))
    else:
        response = add(presentation, "response_str", ident="response1", rcardinality="Single")
        blank = add(response, "render_fib")
        add(blank, "response_label", ident="answer1")
        if answer.kind == "number":
            blank.set("fibtype", "Decimal")
    _score(add(processing, "respcondition", None, **{"continue": "No"}), answer, scale)
    if not answer.options:
        slips = [f"If you found {shown(value)}: {words}" for value, words in answer.slips]
        comment("general_incorrect_fb", page.html("\n\n".join([*slips, answer.advice])))
    return page.pictures


def _score(rule: Element, answer: Answer, scale: int) -> None:
    test = add(rule, "conditionvar")
    if answer.kind == "by hand":
        add(test, "other")
        return
    if answer.kind == "number":
        right = answer.right * scale
        exact = round(right, 4)
        margin = max(round(answer.margin * scale + abs(right - exact), 4), _STEP * bool(right))
        either = add(test, "or")
        add(either, "varequal", f"{exact:.4f}", respident="response1")
        both = add(either, "and")
        add(both, "vargte", f"{exact - margin:.4f}", respident="response1")
        add(both, "varlte", f"{exact + margin:.4f}", respident="response1")
    elif answer.kind == "word":
        add(test, "varequal", answer.right, respident="response1")
    else:
        every = add(test, "and") if answer.kind == "choices" else test
        for number, label in enumerate(answer.options, 1):
            if label in answer.chosen:
                add(every, "varequal", number, respident="response1")
            elif answer.kind == "choices":
                add(add(every, "not"), "varequal", number, respident="response1")
    add(rule, "setvar", 100, action="Set", varname="SCORE")


def _material(parent: Element, text: str) -> None:
    add(add(parent, "material"), "mattext", text, texttype="text/html")
