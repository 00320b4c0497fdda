"""Quizzes, read back by parsers that share no code with the writers, and then answered.

Moodle's boxes and choices are read by moodle-xml-parser. Canvas's conditions are evaluated as
QTI 1.2 defines them.
"""

import base64
import html
import io
import re
import zipfile
from urllib.parse import unquote
from xml.dom import minidom

import pytest
from moodle_xml_parser.cloze_logic import parse_cloze_gap_content
from moodle_xml_parser.parser import parse_file
from PIL import Image

from tests.classroom.classes import lvcourse
from tests.exams.private import AWKWARD
from tests.exams.test_paper import OLD


def set_quiz(form, out, *what, variants=3):
    options = ["--format", form, "--variants", variants, "--name", "quiz", "--out", out]
    done = lvcourse("assign", *what, *options)
    assert done.exit_code == 0, done.output
    return done.output


def within(node, tag):
    return node.getElementsByTagName(tag)


def text(node, *path):
    for tag in path:
        node = within(node, tag)[0]
    return "".join(child.data for child in node.childNodes if child.nodeType == child.TEXT_NODE)


def pond_answers(asked):
    """Work out by hand what the private question asks, from the numbers that a student sees."""
    r, capacity = map(int, re.search(r"the rate (\d+) up to (\d+) fish", asked).groups())
    x = int(re.search(r"your formula at .*?x = (\d+)", asked + "your formula at x = 1")[1])
    return [r * x * (1 - x / capacity), capacity / 2, r * capacity / 4]


@pytest.fixture(scope="module")
def moodle(mine, tmp_path_factory):
    out = tmp_path_factory.mktemp("moodle")
    return set_quiz("moodle", out, mine, OLD), out / "quiz-moodle.xml"


def called(path, name):
    questions = within(minidom.parse(str(path)), "question")
    return [q for q in questions if within(q, "name") and text(q, "name", "text").startswith(name)]


def moodle_verdict(alternatives, number):
    """Moodle takes the first alternative that matches."""
    for answer, score, feedback in alternatives:
        value, _, margin = answer.partition(":")
        if value == "*" or abs(number - float(value)) <= float(margin):
            return score, feedback
    return 0, None


def test_moodle_marks_each_box_and_names_a_slip(moodle):
    ponds = {text(question, "questiontext", "text") for question in called(moodle[1], "pond")}
    assert len(ponds) == 3
    for asked in ponds:
        # parse_file would decode entities before it cuts up a box, and Moodle does so after.
        *numbers, kind = map(parse_cloze_gap_content, re.findall(r"\{\d*:[A-Z_]+:.*?\}", asked))
        assert [gap.sub_grade for gap in [*numbers, kind]] == [2, 1, 3, 2]
        boxes = [[(o.answer, o.score, o.feedback) for o in gap.options] for gap in numbers]
        rights = pond_answers(asked)
        for box, right in zip(boxes, rights, strict=True):
            assert [moodle_verdict(box, right * k)[0] for k in (0.996, 1.004, 1.01)] == [
                100,
                100,
                0,
            ]
        said = moodle_verdict(boxes[1], 2 * rights[1])[1]
        assert html.unescape(html.unescape(said)) == f"Full. {AWKWARD} \\"
        assert moodle_verdict(boxes[2], -1) == (0, "Try again.")
        choice = [(o.answer, o.score, o.feedback) for o in kind.options]
        assert choice == [("A", 0, "It returns."), ("B", 100, None)]
        assert AWKWARD in html.unescape(asked).replace("\u2060", "")
        assert r"\(x &lt; 1\)" in asked
        assert "Secret" not in asked


def test_moodle_has_every_other_kind_of_question(moodle):
    path = moodle[1]
    for question in called(path, "rare"):
        size = int(re.search(r"One in (\d+)", text(question, "questiontext", "text"))[1])
        alternatives = [
            (f"{text(a, 'text')}:{text(a, 'tolerance')}", a.getAttribute("fraction"), a.toxml())
            for a in within(question, "answer")
        ]
        assert moodle_verdict(alternatives, 1.0009 / size)[0] == "100"
        assert moodle_verdict(alternatives, 1.002 / size)[0] == 0
        assert "Twice too much" in moodle_verdict(alternatives, 2 / size)[1]
    assert text(called(path, "fate")[0], "answer", "text") == "decline"
    roots = text(called(path, "roots")[0], "questiontext", "text")
    assert re.search(r"= (\d)\^2.*lowest: \{3:NUMERICAL:=-\1:.*=\1:", roots)
    [essay] = called(path, "last_lynx")
    assert essay.getAttribute("type") == "essay"
    assert "whole numbers" in text(essay, "graderinfo", "text")
    stable, halving = parse_file(str(path))["multichoice"]
    assert (stable.single, [o.score_fraction for o in stable.options]) == (False, [50, -100, 50])
    assert (halving.single, [o.score_fraction for o in halving.options]) == (True, [0, 100, 0])
    assert "only states the model" in halving.options[0].feedback
    assert "$course$/top/quiz/pond (4 marks)" in path.read_text("utf-8")


def test_moodle_carries_each_picture_in_the_field_that_shows_it(moodle):
    question = called(moodle[1], "pond")[0]
    for tag in ["questiontext", "generalfeedback"]:
        [file] = within(within(question, tag)[0], "file")
        assert f'src="@@PLUGINFILE@@/{file.getAttribute("name")}"' in text(question, tag, "text")
        assert Image.open(io.BytesIO(base64.b64decode(text(file)))).format == "PNG"


@pytest.fixture(scope="module")
def canvas(mine, tmp_path_factory):
    out = tmp_path_factory.mktemp("canvas")
    said = set_quiz("canvas", out, mine, OLD)
    return said, *groups_in(out / "quiz-qti.zip")


def groups_in(path):
    with zipfile.ZipFile(path) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    manifest = minidom.parseString(files["imsmanifest.xml"])
    listed = [file.getAttribute("href") for file in within(manifest, "file")]
    assert sorted([*listed, "imsmanifest.xml"]) == sorted(files)
    quiz = minidom.parseString(files[listed[0]])
    assert f"{within(quiz, 'assessment')[0].getAttribute('ident')}/assessment_meta.xml" in files
    idents = [item.getAttribute("ident") for item in within(quiz, "item")]
    assert len(set(idents)) == len(idents)
    return {group.getAttribute("title"): group for group in within(quiz, "section")[1:]}, files


def holds(node, answer):
    inner = [holds(c, answer) for c in node.childNodes if c.nodeType == c.ELEMENT_NODE]
    if node.tagName == "varequal":
        return text(node) in answer if isinstance(answer, list) else float(text(node)) == answer
    if node.tagName in ("vargte", "varlte"):
        return (answer - float(text(node))) * (1 if node.tagName == "vargte" else -1) >= 0
    return {"or": any(inner), "not": not any(inner)}.get(node.tagName, all(inner))


def canvas_verdict(item, answer):
    comments = {f.getAttribute("ident"): text(f, "mattext") for f in within(item, "itemfeedback")}
    said = ""
    for rule in within(item, "respcondition"):
        if holds(within(rule, "conditionvar")[0], answer):
            links = [link.getAttribute("linkrefid") for link in within(rule, "displayfeedback")]
            said += "".join(comments[link] for link in links)
            if rule.getAttribute("continue") == "No":
                return bool(within(rule, "setvar")), said
    return False, said


def test_canvas_draws_one_variant_of_each_part_and_marks_it(canvas):
    _, groups, files = canvas
    titles = ["pond (a)", "pond (b) 1", "pond (b) 2", "pond (d)"]
    assert [title for title in groups if "pond" in title] == titles
    assert [text(groups[title], "points_per_item") for title in titles] == ["1", "0.5", "1.5", "1"]
    for index, title in enumerate(titles[:3]):
        assert (text(groups[title], "selection_number"), len(within(groups[title], "item"))) == (
            "1",
            3,
        )
        for item in within(groups[title], "item"):
            right = pond_answers(text(item, "mattext"))[index]
            marked = [canvas_verdict(item, right * k)[0] for k in (0.996, 1.004, 1.01)]
            assert marked == [True, True, False]
            assert AWKWARD in html.unescape(text(item, "mattext"))
            assert (f"If you found {2 * right:g}: Full." in canvas_verdict(item, -1)[1]) == (
                index == 1
            )
    item = within(groups["pond (d)"], "item")[0]
    assert canvas_verdict(item, ["2"])[0]
    assert "It returns." in canvas_verdict(item, ["1"])[1]
    assert re.search(r'<img src="(.*?)" alt="A level line."', text(item, "mattext"))[1] in files
    address = re.search(r'/equation_images/(.*?)"', text(within(item, "mattext")[2]))[1]
    assert unquote(unquote(address)) == "x < 1"


def test_canvas_scales_what_its_four_decimals_would_lose(canvas):
    for item in within(canvas[1]["rare"], "item"):
        found = re.search(r"(?s)One in (\d+).*multiplied by (\d+)", text(item, "mattext"))
        right = int(found[2]) / int(found[1])
        assert [canvas_verdict(item, right * k)[0] for k in (1.0009, 1.002)] == [True, False]


def test_canvas_has_every_other_kind_of_question(canvas):
    [stable], [essay] = (within(canvas[1][name], "item") for name in ["stable", "last_lynx"])
    marked = [canvas_verdict(stable, list(ticks))[0] for ticks in ["13", "1", "123"]]
    assert marked == [True, False, False]
    assert text(essay, "fieldentry") == "essay_question"
    assert canvas_verdict(within(canvas[1]["fate"], "item")[0], ["decline"])[0]


def test_all_that_a_quiz_cannot_ask_is_named_with_the_reason(moodle, canvas):
    for said in (moodle[0], canvas[0]):
        assert "Left out any_safe, which has many right answers" in said
        assert "Left out starving_lynx, which is answered in code" in said
        assert "pond (a) the rate: a quiz cannot compare formulae" in said
        assert re.search(r"pond \(c\) the hump: .*1 mark.*only a person", said)
        assert re.search(r"pond \(e\) the safe range: .*cannot compare", said)
        assert "pond (b): no credit follows through" in said
    assert "pond: it becomes 4 questions" in canvas[0]


def test_a_quiz_is_the_same_again_and_is_not_overwritten(mine, tmp_path):
    for folder in "ab":
        set_quiz("canvas", tmp_path / folder, "rare", "--private", mine)
    assert len({path.read_bytes() for path in tmp_path.glob("*/quiz-qti.zip")}) == 1
    again = lvcourse("assign", 3, "--format", "canvas", "--name", "quiz", "--out", tmp_path / "a")
    assert "add --force" in again.output


def test_every_pencil_question_goes_into_both(tmp_path):
    names = re.findall(
        r"(?m)^  (\w+) +(?:easy|medium|hard) ", lvcourse("assign", "--pencil").output
    )
    for form in ["moodle", "canvas"]:
        assert "Left out" not in set_quiz(form, tmp_path, *names, variants=1)
    assert {title.split()[0] for title in groups_in(tmp_path / "quiz-qti.zip")[0]} == set(names)
    for question in parse_file(str(tmp_path / "quiz-moodle.xml"))["cloze"]:
        assert r"\mathtt" not in question.text_pre_parse
        boxes = [gap for gap in question.gaps if gap.sub_type != "UNKNOWN"]
        assert all(any(option.score == 100 for option in gap.options) for gap in boxes)
