"""Variants of a question with parts, for tests that solve it another way."""

from types import SimpleNamespace

from lvcourse.checking import catalogue
from lvcourse.checking.attempts import inputs


def solved(name, count=12):
    """Return the givens and the right value of each part, for some students."""
    check = catalogue.find(name)
    drawn = (inputs(check, f"{name}/{number}") for number in range(count))
    return [SimpleNamespace(**check.solved(givens)) for givens in drawn]
