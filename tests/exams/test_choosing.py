"""What --minutes picks."""

from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lvclassroom.exams.choosing import balanced
from tests.classroom.classes import lvcourse

LENGTHS = {"easy": 5, "medium": 10, "hard": 10}
OFFERED = [
    (
        SimpleNamespace(path=Path(lesson)),
        SimpleNamespace(name=f"{lesson}_{level}_{n}", difficulty=level, minutes=minutes, points=3),
    )
    for lesson in "abcd"
    for level, minutes in LENGTHS.items()
    for n in range(3)
]


@settings(max_examples=5, deadline=None, derandomize=True)
@given(st.text(max_size=5))
def test_a_paper_fills_its_time_from_every_lesson_and_level(seed):
    paper = balanced(OFFERED, 50, seed, kept=["c_hard_1"])
    assert "c_hard_1" in [exercise.name for _, exercise in paper]
    assert sum(exercise.minutes for _, exercise in paper) == 50
    assert {exercise.difficulty for _, exercise in paper} == set(LENGTHS)
    lessons = [unit.path.name for unit, _ in paper]
    assert lessons == sorted(lessons)
    assert set(lessons) == set("abcd")


def test_a_long_question_for_one_mark_gives_way_to_one_that_is_worth_its_time():
    unit = OFFERED[0][0]
    poor = [
        (unit, SimpleNamespace(name="poor", difficulty="medium", minutes=10, points=1))
        for _ in range(3)
    ]
    for seed in "xyz":
        assert "poor" not in [e.name for _, e in balanced([*OFFERED[:6], *poor], 35, seed)]


def test_a_name_always_gives_the_same_paper_and_another_name_another():
    assert balanced(OFFERED, 50, "x") == balanced(OFFERED, 50, "x") != balanced(OFFERED, 50, "y")


@pytest.mark.parametrize(
    "words, said",
    [
        ("3 --minutes 1 --list", "The shortest exercise takes"),
        ("aphid_cycle --minutes 5 --list", "that you named take"),
        ("aphid_cycle --minutes 90 --list", "fill only"),
        ("1-3 --minutes 5 --list", "Warning: there is nothing from 0"),
        ("euler_step --format moodle --name q", "Left out euler_step, which is answered in code"),
        ("0 --list", "There are no exercises in 0."),
        ("0-1 --list", "euler_step"),
        ("aphid_cycle --format pdf --list", "medium           8"),  # With the sketch's 2 marks.
        ("3 --variants 2 --name q", "need --format pdf"),
        ("3 --format canvas --paper letter --name q", "needs --format pdf"),
        ("3 --format pdf --variants 0 --name q", "1<=x<=200"),
    ],
)
def test_what_cannot_be_done_is_explained(words, said, tmp_path):
    assert said in lvcourse("assign", *words.split(), "--out", tmp_path).output
    assert not list(tmp_path.iterdir())
