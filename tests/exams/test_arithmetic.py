"""The sums in a key, done again as a marker would do them."""

import math
import re

import pytest

from lvclassroom.exams.arithmetic import as_sums
from lvclassroom.exams.variants import variants_of
from lvclassroom.outline.course import Course
from lvcourse.checking import Number, Parts

KEYS = {
    r"\\times": "*",
    r"\\ln": "log",
    r"\\arctan": "atan",
    r"\^": "**",
    r"\{": "(",
    r"\}": ")",
    r"\\": "",
}


def calculator(latex):
    for sign, key in KEYS.items():
        latex = re.sub(sign, key, latex)
    return eval(latex, dict(vars(math)))


def test_the_sums_in_the_course_s_keys_give_its_answers():
    worked = 0
    for unit in (unit for unit in Course().shipped if not unit.is_taught):
        for exercise in (exercise for exercise in unit.sheet.exercises if exercise.is_pencil):
            if not isinstance(exercise.check, Number) or isinstance(exercise.check, Parts):
                continue
            for variant in variants_of(unit, exercise, ["a", "b", "c"]):
                if "**The calculation.**" not in variant.solution:
                    continue
                worked += 1
                sums = re.findall(r"(?m)^- .*: \$(.*)\$$", variant.solution)
                for sides in (line.split(" = ") for line in sums):
                    assert calculator(sides[0]) == pytest.approx(calculator(sides[-1]), rel=1e-3)
                rights = [answer.right for answer in variant.pieces[0].answers]
                last = [calculator(line.split(" = ")[-1]) for line in sums[-len(rights) :]]
                assert last == pytest.approx(rights, rel=1e-3), exercise.name
    assert worked > 100


@pytest.mark.parametrize(
    "code, shown",
    [
        ("g.a ** 2", "(-3)^{2} = 9"),
        ("1 - (2 - g.a)", "1 - (2 - (-3)) = -4"),
        ("12 / (2 * 3) / 2", r"(12 / (2 \times 3)) / 2 = 1"),
        ("g.a", "-3"),
    ],
)
def test_brackets_keep_the_meaning(code, shown):
    assert as_sums(f"x = {code}", {"g.a": -3}, "x", [""]) == f"- the answer: ${shown}$"


@pytest.mark.parametrize(
    "code", ["x = brentq(f, 0, 1)", "x = 7 // 2", "x = 'b'", "%time x = 1", ""]
)
def test_what_is_more_than_arithmetic_is_left_as_code(code):
    assert as_sums(code, {}, "x", [""]) is None
