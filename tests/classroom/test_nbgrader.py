"""The course in a department's nbgrader: real commands, with nbgrader's default settings."""

import csv
import os
import shutil
import subprocess
import sys
import sysconfig

import nbformat
import pytest

from lvclassroom.homework import blanks
from lvclassroom.outline import sheets
from lvcourse import material

LESSON = "01"
# nbgrader calls alembic and python by name.
PATH = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]


def nbgrader(course, *arguments):
    done = subprocess.run(
        [sys.executable, "-m", "nbgrader", *arguments],
        cwd=course,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=900,
        env=os.environ | {"JUPYTER_CONFIG_DIR": str(course), "PYTHONUTF8": "1", "PATH": PATH},
    )
    assert done.returncode == 0, done.stderr


def solved(release, source):
    """Return the released notebook with the source's answers typed into it."""
    answers = {
        cell.metadata.nbgrader.grade_id: cell.source
        for cell in source.cells
        if sheets.has(cell, sheets.SOLUTION)
    }
    for cell in release.cells:
        cell.source = answers.get(cell.metadata.get("nbgrader", {}).get("grade_id"), cell.source)
    return release


def read(path):
    return nbformat.read(path, as_version=4)


@pytest.fixture(scope="module")
def course(homework, tmp_path_factory):
    """A course with two assignments: a key with private exercises, and every lesson's solutions."""
    course = tmp_path_factory.mktemp("nbgrader")
    for assignment in ("hw1", "all"):
        (course / "source" / assignment).mkdir(parents=True)
    shutil.copy(homework.key_path, course / "source" / "hw1" / "private.ipynb")
    [lesson] = material.folder("solutions").glob(f"{LESSON}_*.ipynb")
    shutil.copy(lesson, course / "source" / "hw1")
    for path in material.notebooks("solutions"):
        shutil.copy(path, course / "source" / "all")
    nbgrader(course, "generate_assignment", "*")
    return course


def test_the_release_of_every_lesson_holds_no_solution(course):
    sources = list(course.glob("source/*/*.ipynb"))
    assert len(sources) > 2
    for path in sources:
        released = read(course / "release" / path.relative_to(course / "source"))
        blank = "\n".join(cell.source for cell in blanks.without_solutions(read(path)).cells)
        lines = {line.strip() for cell in released.cells for line in cell.source.splitlines()}
        stubs = {blanks.CODE_STUB, "raise NotImplementedError()", ""}
        assert lines - stubs <= {line.strip() for line in blank.splitlines()}, path.name


def test_the_solution_gets_full_automatic_marks_and_the_blank_none(course):
    for student in ("blank", "solved"):
        shutil.copytree(course / "release" / "hw1", course / "submitted" / student / "hw1")
    exercises = []
    for path in (course / "submitted" / "solved" / "hw1").glob("*.ipynb"):
        source = read(course / "source" / "hw1" / path.name)
        nbformat.write(solved(read(path), source), path)
        exercises += sheets.parse(source).exercises
    nbgrader(course, "autograde", "hw1")
    nbgrader(course, "export")
    with (course / "grades.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["assignment"] == "hw1"]
    automatic = sum(exercise.points for exercise in exercises if exercise.variable)
    assert automatic > 6
    assert {row["student_id"]: float(row["score"]) for row in rows} == {
        "solved": automatic,
        "blank": 0,
    }
    assert {float(row["max_score"]) for row in rows} == {sum(e.points for e in exercises)}
