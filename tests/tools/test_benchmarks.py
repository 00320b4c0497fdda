"""The benchmarks run seldom, so what they take from the course is checked here."""

import nbformat

from benchmarks import grading
from lvclassroom.outline import sheets
from tests.classroom.classes import lvcourse


def test_the_invented_class_can_answer_the_lesson_that_it_is_set(tmp_path):
    assert lvcourse("assign", 3, "--name", "hw", "--out", tmp_path).exit_code == 0
    path = tmp_path / "hw-key.ipynb"
    key = nbformat.read(path, as_version=4)
    most = sum(exercise.points for exercise in sheets.parse(key).exercises if exercise.variable)
    marks = [grading.submission(path, key, f"s{number}")[1] for number in range(20)]
    assert 0 < min(marks) < max(marks) <= most
