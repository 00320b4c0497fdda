"""Answers as students type them, each run in a notebook's shell. See tools/try_answers.py."""

import subprocess
import sys
from pathlib import Path

import pytest

from lvcourse import material

FILES = sorted(Path(__file__).with_name("answers").glob("*.txt"))


def tried(*arguments):
    command = [sys.executable, material.root() / "tools" / "try_answers.py", *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_right_answers_pass_and_wrong_ones_get_a_lead(path, tmp_path):
    done = tried(path, "--out", tmp_path / "report.md")
    assert done.returncode == 0, done.stdout + done.stderr
    # Where SciPy's solver is in Fortran, it prints lines of its own, which begin with a space.
    lines = [line for line in done.stdout.splitlines() if not line.startswith(" ")]
    assert len(lines) == 1, "a search has printed something"


def test_the_tool_reports_each_kind_of_fault(tmp_path):
    path = tmp_path / "answers.txt"
    path.write_text(
        '### six_decimals | ada | right | mislabelled\nsix_decimals = "a"\n'
        '### six_decimals | ada | wrong | mislabelled\nsix_decimals = "c"\n'
        '### six_decimals | ada | wrong | words\nsix_decimals = "a"\n# says: penguin\n'
        '### six_decimals | ada | wrong | words\nsix_decimals = "a"\n# never: holds\n'
        "### six_decimals | ada | wrong | a rare error\nraise BufferError\n",
        encoding="utf-8",
    )
    done = tried(path)
    assert done.returncode == 1
    for words in ("but rejected", "but accepted", "not say 'penguin'", "says 'holds'", "no lead"):
        assert words in done.stdout
