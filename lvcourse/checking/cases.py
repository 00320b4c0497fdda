"""One use of an answer: what went in, what came out, and what should have."""

from dataclasses import dataclass
from types import SimpleNamespace
from typing import Any

import numpy as np

from lvcourse.checking.forms import Function, Number
from lvcourse.checking.values import brief, close, finite, form, handy, numeric


@dataclass(frozen=True)
class Case:
    """The inputs of one trial, with the student's result and the reference's as plain data."""

    check: Function | Number
    inputs: dict[str, Any]
    result: Any
    expected: Any

    @property
    def givens(self) -> SimpleNamespace:
        return SimpleNamespace(**self.inputs)

    @property
    def is_comparable(self) -> bool:
        """Whether the result has the form that the exercise needs, and no needless nan."""
        shaped = form(self.result) == form(self.expected)
        any_shape = bool(self.check.judge and self.check.any_shape)
        return (shaped or any_shape) and (finite(self.result) or not finite(self.expected))

    def objection(self) -> str | None:
        """Return None for a right result, and otherwise the judge's words if there are any."""
        check = self.check
        if not check.judge:
            return None if self.agrees(self.expected) else ""
        if not self.is_comparable or (self.result is None and self.expected is not None):
            return ""
        try:
            with np.errstate(all="ignore"):
                return check.judge(handy(self.result, self.expected), **fresh(self.inputs)) or None
        except Exception:  # A wild answer may break any judge, and has then not passed.
            return "The check could not use that."

    @property
    def is_right(self) -> bool:
        return self.objection() is None

    def agrees(self, other: Any) -> bool:
        """Say whether the result is this one, to the check's tolerance."""
        return close(self.result, other, self.check.rtol, self.check.atol, self.check.any_order)

    def is_near(self, share: float) -> bool:
        """Say whether the result is right to within this share, or a few absolute tolerances."""
        return close(self.result, self.expected, share, 20 * self.check.atol, self.check.any_order)

    def aligned(self, value: Any) -> np.ndarray | None:
        """Return a result as an array that can be compared with the reference's, item by item."""
        array, model = numeric(value), numeric(self.expected)
        if array is None or model is None or array.squeeze().shape != model.squeeze().shape:
            return None
        array = np.atleast_1d(array.squeeze())
        return np.sort(array) if self.check.any_order and array.ndim == 1 else array

    def wrong_items(self) -> np.ndarray | None:
        """Return which numbers of the result are wrong, if it is a block of the right shape."""
        theirs, ours = self.aligned(self.result), self.aligned(self.expected)
        if theirs is None or ours is None:
            return None
        return ~np.isclose(theirs, ours, rtol=self.check.rtol, atol=self.check.atol)

    def wrong_values(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the wrong numbers of the result, and the right ones in their places."""
        theirs, ours = self.aligned(self.result), self.aligned(self.expected)
        if theirs is None or ours is None:
            return np.empty(0), np.empty(0)
        return theirs[self.wrong_items()], ours[self.wrong_items()]

    def part_names(self) -> list[str]:
        parts = self.check.parts
        return list(parts(self.givens) if callable(parts) else parts)

    def tried(self) -> str:
        return ", ".join(f"{name}={brief(value)}" for name, value in self.inputs.items())


def fresh(value: Any) -> Any:
    """Copy the arrays and containers of a value, so that code that changes them harms nothing."""
    if isinstance(value, np.ndarray):
        return value.copy()
    if type(value) is dict:
        return {key: fresh(item) for key, item in value.items()}
    if type(value) in (list, tuple, set):
        return type(value)(fresh(item) for item in value)
    return value


def is_number(value: Any) -> bool:
    return isinstance(value, int | float | np.number) and not isinstance(value, bool)
