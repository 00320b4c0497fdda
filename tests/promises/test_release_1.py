"""What release 1 (commit 44c97a1) wrote. Never rebuild or edit release_1/."""

import shutil
from pathlib import Path

import pytest

import notebook_outputs
from lvclassroom.outline.reading import read_notebook
from lvclassroom.starting import workspace
from lvcourse import material
from tests.classroom.classes import lvcourse

STORED = Path(__file__).with_name("release_1")
COLUMNS = ["euler_step", "starving_lynx", "recovery_time", "halving_slip", "last_lynx", "total"]
AUTOMATIC = {"ada": "2 2 3 1 unmarked 8", "bo": "2 0 0 1 unmarked 3"}


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(STORED, tmp_path / "stored")


def marks(graded):
    return {name: " ".join(row[c] for c in COLUMNS) for name, row in graded.rows.items()}


def test_a_course_folder_keeps_its_edits_and_is_brought_up_to_date(stored):
    folder, edited = stored / "course", "exercises/01_logistic_growth.ipynb"
    assert lvcourse("start", folder, "--no-launch").exit_code == 0
    assert (folder / edited).read_bytes() == (STORED / "course" / edited).read_bytes()
    for lesson in material.notebooks("lessons"):
        assert (folder / "lessons" / lesson.name).read_bytes() == workspace.student_copy(lesson)
    assert not list(folder.glob("lessons/*_new*"))


def test_a_course_folder_gains_part_two_and_the_capstones_beside_its_own_notebooks(stored):
    folder = stored / "course"
    own = [folder / "lessons/00_getting_started.ipynb", folder / "lessons/13_chance.ipynb"]
    edited = own[0].read_bytes().replace(b"Getting started", b"My notes")
    for path in own:
        path.write_bytes(edited)
    assert lvcourse("start", folder, "--no-launch").exit_code == 0
    assert [path.read_bytes() for path in own] == [edited, edited]
    delivered = {path.read_bytes() for path in folder.glob("*/1[1-8]_*.ipynb")}
    for part, last in [("lessons", 15), ("exercises", 18)]:
        new = [path for path in material.notebooks(part) if 10 < int(path.name[:2]) <= last]
        assert {int(path.name[:2]) for path in new} == set(range(11, last + 1))
        assert {workspace.student_copy(path) for path in new} <= delivered


def test_a_submission_runs_with_the_checks_that_its_handout_carries():
    notebook = notebook_outputs.executed(read_notebook(STORED / "submissions" / "ada.ipynb"))
    shown = [notebook_outputs.text_of(output) for _, output in notebook_outputs.outputs(notebook)]
    assert sum(text.startswith("Right.") for text in shown) == 4


def test_a_half_marked_folder_keeps_every_mark(stored, grade):
    graded = grade(stored / "submissions", stored / "hw2-key.ipynb", stored / "graded")
    assert marks(graded) == {"ada": "2 2 3 1 1.5 9.5", "bo": "2 1 0 1 0.5 4.5"}
    assert graded.rows["ada"]["comment"] == "Say what the model leaves out."
    assert {row["status"] for row in graded.rows.values()} == {"ok"}


def test_an_instructor_s_own_exercises_are_assigned_again_and_give_the_same_marks(stored, grade):
    own = stored / "private" / "extra.py"
    assert (
        lvcourse("assign", "euler_step", own, "--name", "hw2", "--out", stored / "again").exit_code
        == 0
    )
    graded = grade(stored / "submissions", stored / "again" / "hw2-key.ipynb", stored / "fresh")
    assert marks(graded) == AUTOMATIC
