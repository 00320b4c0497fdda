"""How long 30 versions of a ten-question paper take, with their keys."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from benchmarks.timing import duration, report
from lvclassroom.outline.course import Course


def main():
    # The first pencil question with parts from each of ten lessons, whatever figures it has.
    sheets = [unit.sheet.exercises for unit in Course().shipped if unit.kind == "sheet"]
    firsts = [next((e.name for e in s if e.is_pencil and e.lettered), None) for s in sheets]
    names = list(filter(None, firsts))[:10]
    assert len(names) == 10
    with tempfile.TemporaryDirectory() as out:
        options = ["--format", "pdf", "--variants", "30", "--name", "final", "--out", out]
        command = [sys.executable, "-m", "lvcourse", "assign", *names, *options]
        began = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        seconds = time.perf_counter() - began
        assert len(list(Path(out).glob("*.pdf"))) == 60
        figures = len(list(Path(out).glob("*/*.svg")))
    work = f"30 versions of ten questions, with keys and {figures} figures"
    report(work, duration(seconds), "under 60 s", seconds < 60)
