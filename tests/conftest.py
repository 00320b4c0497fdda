import csv
import functools
import os
import re
import subprocess
import sys
from dataclasses import dataclass
from types import SimpleNamespace

import nbformat
import pytest

import jupyterlab_driver
import notebook_outputs
import painting
from lvcourse import material
from lvcourse.checking import catalogue, student

GUIDE = material.root() / "docs" / "exercises.md"


@dataclass(frozen=True)
class Lesson:
    prose: str
    printed: str


@pytest.fixture(scope="session")
def lesson():
    """lesson("03") has that lesson's Markdown as .prose and its stored text output as .printed."""

    @functools.cache
    def read(number):
        name = f"{number}_*" if number.isdecimal() else f"primers/{number}"
        [path] = material.folder("lessons").glob(f"{name}.ipynb")
        notebook = nbformat.read(path, as_version=4)
        markdown = " ".join(cell.source for cell in notebook.cells if cell.cell_type == "markdown")
        printed = "".join(
            notebook_outputs.text_of(output) for _, output in notebook_outputs.outputs(notebook)
        )
        return Lesson(prose=" ".join(markdown.split()), printed=printed)

    return read


@pytest.fixture(scope="session")
def extra(tmp_path_factory):
    """The authors' guide's example, as a private notebook with its checks beside it."""
    notebook, checks = re.findall(r"```python\n(.*?)```", GUIDE.read_text("utf-8"), re.S)[:2]
    folder = tmp_path_factory.mktemp("private")
    (folder / "checks").mkdir()
    (folder / "checks" / "extra.py").write_text(checks, encoding="utf-8")
    (folder / "extra.py").write_text(notebook, encoding="utf-8")
    return folder / "extra.py"


@pytest.fixture(autouse=True)
def fresh_student(monkeypatch):
    monkeypatch.setattr(student, "_identifier", student.SELF_STUDY)
    monkeypatch.setattr(catalogue, "_private", {})


@pytest.fixture(scope="session")
def grade():
    """Run lvcourse grade as an instructor does. Returns .rows by student, and what it printed."""

    def run(submissions, key, out, *options, **settings):
        command = ["grade", submissions, "--key", key, "--out", out, *options]
        done = subprocess.run(
            [sys.executable, "-m", "lvcourse", *command],
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=900,
            **settings,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        with (out / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
            rows = {row["student"]: row for row in csv.DictReader(file)}
        return SimpleNamespace(rows=rows, stdout=done.stdout, stderr=done.stderr, out=out)

    return run


@pytest.fixture(scope="module")
def browser():
    if jupyterlab_driver.find_chromium() is None:
        give_up = pytest.fail if os.environ.get("LVCOURSE_REQUIRE_BROWSER") else pytest.skip
        give_up("needs Chromium or Chrome on PATH, or its path in LVCOURSE_CHROMIUM")
    with jupyterlab_driver.chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def easel(browser):
    return painting.Easel(browser)
