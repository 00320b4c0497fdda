"""Marks for parts, from `lvcourse assign` to the pages of `lvcourse grade`."""

import csv
import html
import re

import nbformat
import numpy as np
import pytest

import lvcourse as lv
from lvcourse import typed
from lvcourse.checking import student
from tests.classroom.classes import lvcourse


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """Ada swaps her equilibrium's numbers but goes on soundly. Her trace alone is right."""
    folder = tmp_path_factory.mktemp("parts")
    lvcourse("assign", "aphid_cycle", "trace_and_determinant", "--name", "hw", "--out", folder)
    with student.working_as("ada"):
        roses, matrix = lv.givens("aphid_cycle"), lv.givens("trace_and_determinant").J
    determinant = roses.b * roses.g * (roses.a / roses.b) * 11
    texts = [f"{roses.a}x - {roses.b}xy", f"{roses.a}/{roses.b}", "11", f"{determinant:.4g}"]
    texts += [f"2π/√{determinant:.4g}", "", ""]
    answers = {
        "aphid_cycle": typed.as_code("aphid_cycle", "ada", texts, "aphid_cycle"),
        "trace_and_determinant": f"trace_and_determinant = [{np.trace(matrix)}, 77]",
    }
    notebook = nbformat.read(folder / "hw.ipynb", 4)
    for cell in notebook.cells:
        cell.source = cell.source.replace('"self-study"', '"ada"')
        if blank := re.search(r"(\w+) = \.\.\.", cell.source):
            cell.source = answers[blank[1]]
    (folder / "class").mkdir()
    nbformat.write(notebook, folder / "class" / "ada.ipynb")
    return folder


def graded(folder, key):
    lvcourse("grade", folder / "class", "--key", key, "--out", folder / "out", "--jobs", 1)
    [row] = csv.DictReader((folder / "out" / "grades.csv").read_text("utf-8-sig").splitlines())
    pages = [folder / "out" / name for name in (row["feedback"], "summary.html")]
    texts = [html.unescape(re.sub(r"<.*?>", " ", page.read_text("utf-8"))) for page in pages]
    return row, *(" ".join(text.split()) for text in texts)


def test_parts_earn_their_points_and_the_pages_say_which(folder):
    row, feedback, summary = graded(folder, folder / "hw-key.ipynb")
    assert (row["aphid_cycle"], row["trace_and_determinant"], row["total"]) == ("3", "0.5", "3.5")
    assert "(c) the period: follows from your earlier answer, so it earns its points" in feedback
    assert "the trace: right. the determinant: not yet." in feedback
    assert "(a) the rate x' 1 0 0 (b) the aphids 0 0 1" in summary
    assert "(c) the period 0 1 0" in summary
    assert "1 × (b) the aphids: The aphids' own bracket fixes the ladybirds." in summary


def test_a_key_of_format_1_gives_all_or_nothing(folder):
    old = folder / "old-key.ipynb"
    old.write_bytes((folder / "hw-key.ipynb").read_bytes().replace(b'format": 2', b'format": 1'))
    row, feedback, _ = graded(folder, old)
    assert row["trace_and_determinant"] == "0"
    assert "Partly right" not in feedback


def test_a_missing_package_holds_back_a_student_who_lost_only_some_parts(folder, tmp_path):
    notebook = nbformat.read(folder / "class" / "ada.ipynb", 4)
    notebook.cells.insert(-1, nbformat.v4.new_code_cell("import fancy_algebra"))
    (tmp_path / "class").mkdir()
    nbformat.write(notebook, tmp_path / "class" / "ada.ipynb")
    row, _, _ = graded(tmp_path, folder / "hw-key.ipynb")
    assert (row["status"], row["total"]) == ("missing package", "3.5")
    assert "needs a look at" in (tmp_path / "out" / "upload" / "README.txt").read_text("utf-8")
