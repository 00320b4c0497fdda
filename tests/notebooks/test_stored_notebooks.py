"""What must hold for every notebook as it is committed. nbval runs them and compares results."""

import re

import nbformat
import pytest

import build_notebooks
import notebook_outputs
from lvclassroom.starting import notebooks
from lvcourse import material
from tests.outline.shipped import COURSE

REBUILD = "Run: python tools/build_notebooks.py"


def each(units):
    return pytest.mark.parametrize("unit", units, ids=lambda u: f"{u.path.parent.name}/{u.name}")


def read(path):
    return nbformat.read(path, as_version=4)


def written(notebook):
    return [
        (cell.cell_type, cell.source, cell.metadata.get("alt"), cell.metadata.get("tags"))
        for cell in notebook.cells
    ]


def test_every_file_is_half_of_a_pair():
    stems = [unit.path.with_suffix("") for unit in COURSE.shipped]
    stems += [COURSE.root / unit.address for unit in COURSE.shipped]
    found = {path for stem in stems for path in stem.parent.glob("[!.]*.*")}
    assert found == {stem.with_suffix(suffix) for stem in stems for suffix in (".py", ".ipynb")}


@each(COURSE.shipped)
def test_the_pair_agrees(unit):
    stored = read(unit.path.with_suffix(".ipynb"))
    nbformat.validate(stored)
    assert written(stored) == written(notebooks.whole(unit)), REBUILD


@each([unit for unit in COURSE.shipped if not unit.is_taught])
def test_exercises_are_what_the_solutions_generate(unit):
    for target, text in build_notebooks.solution_files(unit).items():
        assert target.read_text(encoding="utf-8") == text, REBUILD


@each([unit for unit in COURSE.shipped if unit.is_taught])
def test_a_lesson_is_stored_run_and_clean(unit):
    notebook = read(unit.path.with_suffix(".ipynb"))
    counts = [cell.execution_count for cell in notebook.cells if cell.cell_type == "code"]
    assert counts == list(range(1, len(counts) + 1)), REBUILD
    assert notebook.metadata == build_notebooks.METADATA, REBUILD
    assert notebook_outputs.figures(notebook) or unit.name == "diagnostic"
    assert notebook_outputs.problems(notebook) == []


@each(COURSE.shipped)
def test_links_work_in_a_student_s_folder(unit):
    delivered = [material.root() / f"{other.address}.ipynb" for other in COURSE.shipped]
    path = material.root() / f"{unit.address}.ipynb"
    prose = "\n".join(cell.source for cell in read(path).cells if cell.cell_type == "markdown")
    prose = re.sub(r"`[^`]*`|\$\$.*?\$\$|(?<!\\)\$[^$]*\$", "", prose, flags=re.DOTALL)
    for target in re.findall(r"\]\((?!https?:)([^)#\s]+)", prose):
        assert (path.parent / target).resolve() in delivered
