"""What release 2 (commit 303ceb8) wrote. Never rebuild or edit release_2/.

Its class was marked on the page and in the spreadsheet, and then cy handed in again. The record
is as that release left it, except that the folder of submissions is named without its parents.
"""

import shutil
from pathlib import Path

import pytest

import notebook_outputs
from lvclassroom.outline.reading import read_notebook
from lvclassroom.starting import workspace
from lvcourse import material
from tests.classroom.classes import lvcourse

STORED = Path(__file__).with_name("release_2")
COLUMNS = ["euler_step", "resting_point", "starving_lynx", "recovery_time", "last_lynx", "total"]


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(STORED, tmp_path / "stored")


def test_a_course_folder_keeps_its_edits_and_is_brought_up_to_date(stored):
    folder, edited = stored / "course", "exercises/03_predator_prey.ipynb"
    assert lvcourse("start", folder, "--no-launch").exit_code == 0
    assert (folder / edited).read_bytes() == (STORED / "course" / edited).read_bytes()
    for lesson in material.notebooks("lessons"):
        assert (folder / "lessons" / lesson.name).read_bytes() == workspace.student_copy(lesson)
    assert not list(folder.glob("lessons/*_new*"))


def test_a_submission_runs_with_the_checks_that_its_handout_carries():
    notebook = notebook_outputs.executed(read_notebook(STORED / "submissions" / "ada.ipynb"))
    shown = [notebook_outputs.text_of(output) for _, output in notebook_outputs.outputs(notebook)]
    assert sum(text.startswith("Right.") for text in shown) == 5


def test_a_graded_folder_keeps_every_mark_and_comment(stored, grade):
    rows = grade(stored / "submissions", stored / "hw3-key.ipynb", stored / "graded").rows
    assert {name: " ".join(row[c] for c in COLUMNS) for name, row in rows.items()} == {
        "ada": "2 1 2 3 1.5 10.5",
        "bo": "2 0 1 0 0.5 4.5",
        "cy": "2 0 0 0 unmarked 2",
    }
    assert rows["ada"]["comment"] == "Well done."
    assert rows["cy"]["status"] == "answer changed"
    assert "2 for last_lynx" in rows["cy"]["notes"]
    feedback = (stored / "graded" / "feedback" / "ada.html").read_text(encoding="utf-8")
    assert "Say what the model leaves out." in feedback
