"""The parts of answering in the page that need no browser."""

import json

import nbformat
import pytest

from book.answering.python import earlier, handouts
from lvclassroom.homework import assignments
from tests.outline.shipped import COURSE


@pytest.mark.parametrize(
    ("above", "own", "needed"),
    [
        (["import scipy.special\nimport os", "%time 1"], "scipy.special", "import scipy.special"),
        (["x = 1", "x = 2", "x += 3", "y = 4"], "x", "x = 2\nx += 3"),
        (["x = 1\nn = 2"], "def f(x):\n    return n * x", "n = 2"),
        (["x = 1"], "x = 5\nprint(x)", ""),
        (["m = [0]", "m[0] = 1", "m.append(2)"], "m", "m = [0]\nm[0] = 1\nm.append(2)"),
        (["def f():\n    return k", "k = 3"], "f()", "def f():\n    return k\nk = 3"),
        (["from math import *"], "pi", "from math import *"),
        (["def broken(:", "a = 1"], "a", "a = 1"),
    ],
)
def test_an_answer_gets_the_earlier_code_that_it_uses_and_no_more(above, own, needed):
    assert earlier.needed(above, [own]) == needed


@pytest.fixture(scope="module")
def handout():
    sheets = assignments.read_sheets(COURSE)
    chosen = assignments.select(COURSE, sheets, ["resting_point", "one_shape_parameter"])
    return nbformat.writes(assignments.build("hw", chosen)[0])


def test_a_handout_is_read_however_it_was_saved(handout):
    clean = handouts.as_page(handout)
    assert [q["name"] for q in clean["questions"]] == ["resting_point", "one_shape_parameter"]
    assert "Restart Kernel" not in clean["html"] and "YOUR" not in clean["html"]
    for text in ("\ufeff" + handout.replace("\n", "\r\n"), json.dumps(json.loads(handout))):
        assert handouts.as_page(text) == clean


def test_a_handout_fetches_nothing_and_runs_no_script(handout):
    hostile = "![x](http://example.org/a.png) <script>1</script> $</span><img src=x>$ Hares and"
    html = handouts.as_page(handout.replace("Hares and", hostile))["html"]
    assert "<img" not in html and "<script" not in html and "&lt;script" in html


def test_what_a_student_types_cannot_leave_its_place(handout):
    answers = {"resting_point": {"texts": ["1\nimport os", "2"]}}
    text = handouts.answered(handout, 'a"); import os #\\', answers)
    code = [cell.source for cell in nbformat.reads(text, 4).cells if cell.cell_type == "code"]
    assert "os" not in {name for cell in code for name in compile(cell, "", "exec").co_names}


def test_a_notebook_that_is_answered_already_is_refused(handout):
    text = handouts.answered(handout, "ada", {"resting_point": {"texts": ["1", "2"]}})
    with pytest.raises(ValueError, match="answers in it already"):
        handouts.as_page(text)
