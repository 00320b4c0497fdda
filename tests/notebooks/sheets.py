"""What the tests of the lessons need from the sheets."""

from types import SimpleNamespace

from lvcourse import material
from lvcourse.checking.attempts import inputs
from tests.outline.shipped import COURSE


def solved(name, draws=10):
    """Some variants of a question with parts, each with its givens and right values."""
    [check] = [q.check for unit in COURSE.units for q in unit.questions if q.name == name]
    return [SimpleNamespace(**check.solved(inputs(check, str(n)))) for n in range(draws)]


def sheet_says(number, *phrases):
    [path] = material.folder("solutions").glob(f"{number}_*.py")
    text = " ".join(path.read_text("utf-8").replace("\n#", " ").split())
    assert [phrase for phrase in phrases if phrase not in text] == []
