"""What the results alone show: their form, their rounding, and the properties that they break."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from lvcourse.checking.attempts import call, reference_on
from lvcourse.checking.cases import Case, fresh, is_number
from lvcourse.checking.forms import Function, Number
from lvcourse.checking.habits import WHOLE_ARRAY
from lvcourse.checking.patience import Budget
from lvcourse.checking.values import brief, close, form, handy, last_place, listed, numeric, plain


def unusable(case: Case) -> str:
    """Say what is wrong with a result that cannot even be compared with the right one."""
    result, needed, names = case.result, form(case.expected), case.part_names()
    if result is None:
        return (
            "Your function returned nothing. Does every path through it end in a `return`, "
            "which `print` does not replace?"
        )
    if form(result) == needed or (case.check.any_shape and numeric(result) is not None):
        return (
            "Your result has nan or inf in it. Is there a division by zero, an overflow, or the "
            "logarithm or root of a negative number?"
        )
    if isinstance(case.expected, bool):
        needed = "`True` or `False`"
        if isinstance(result, str) and not result.startswith("<"):
            return f"In quotes, {brief(result)} is text. Return {needed}, with no quotes."
    words = f"Your result is {form(result)}, but the question needs {needed}"
    words += f": {listed(names)}." if 0 < len(names) <= 4 else "."
    if result == "<function>":
        return f"{words} Call the function, with round brackets, to get its value."
    theirs, ours = numeric(result), numeric(case.expected)
    if theirs is not None and ours is not None and theirs.ndim > ours.ndim == 1:
        return f"{words} Have you used `*`, which works entry by entry, for the matrix product `@`?"
    if theirs is not None and ours is not None and ours.size == 1 < theirs.size:
        return f"{words} Is a sum, or a choice among them, missing?"
    return words


def cut_short(failing: Sequence[Case]) -> str:
    """Recognise wrong numbers that are the right ones without their last digits."""
    pairs = [case.wrong_values() for case in failing]
    theirs, ours = (np.concatenate(side) for side in zip(*pairs, strict=True))
    if not all(pair[0].size for pair in pairs) or np.iscomplexobj([theirs, ours]):
        return ""
    has_entries = isinstance(failing[0].check, Function) and np.size(failing[0].expected) > 1
    if has_entries and (theirs == np.trunc(ours)).all() and np.any(failing[0].result):
        if not theirs.any():  # Zeros have other causes too.
            return (
                "Your result has 0 where small numbers belong. Do you store them in an array of "
                "whole numbers, which drops decimals, or use `*` for the matrix product `@`?"
            )
        return f"Your result has lost its decimals, and {WHOLE_ARRAY}"
    places = np.array([last_place(value) for value in theirs])
    places[theirs == 0] = min(places[theirs != 0], default=0)
    reach = np.where(places == 1, 1, 0.51 * places)  # Whole numbers are also cut up or down.
    check, is_coarse = failing[0].check, places > 0.2 * abs(ours)
    # A guess such as 1 lies near many answers, and a constant is not made by rounding.
    if isinstance(check, Number):
        is_guess = is_coarse.all() and theirs.size == np.size(failing[0].result)
    else:
        is_guess = is_coarse.any() and not np.ptp(theirs)
    is_given = np.size(failing[0].result) == 1 and a_given(failing[0])
    if is_guess or is_given or (abs(theirs - ours) >= reach).any():
        return ""
    enough = "Keep them all"
    if isinstance(check, Number) and 1e-6 <= check.rtol < 0.5:
        enough = f"Give {np.ceil(np.log10(4.999 / check.rtol)):.0f} significant figures"
    return (
        "Your result is right as far as it goes, but it has too few digits. "
        f"{enough}, with no rounding on the way."
    )


def a_given(case: Case) -> str:
    """Recognise a given that has come back unchanged."""
    same = [n for n, value in case.inputs.items() if is_number(value) and value == case.result]
    if not same or not isinstance(case.check, Number):
        return ""
    return f"Your answer is just `{same[0]}`, one of the numbers that you were given."


def parts(case: Case) -> str:
    """Say which parts of a result are right, by the question's names for them."""
    wrong, names = case.wrong_items(), case.part_names()
    if wrong is None or wrong.all() or not wrong.any():
        return ""
    if len(names) == wrong.size:
        good, bad = (listed(np.array(names)[mask.ravel()].tolist()) for mask in (~wrong, wrong))
        return f"You have {good} right, but not {bad}."
    if case.check.any_order:
        return ""
    if wrong.ndim == 1 and wrong[np.argmax(wrong) :].all():
        return f"Your result starts right, and is wrong from index {np.argmax(wrong)} on."
    places = [f"`{place.tolist()}`" for place in np.argwhere(wrong)]
    more = [f"{len(places) - 3} more"] * (len(places) > 3)
    return f"Your entries are right except for {listed(places[:3] + more)}."


def broken_property(
    cases: Sequence[Case], function: Callable[..., Any] | None
) -> tuple[Case, str] | None:
    """Return the first of the exercise's properties that a result breaks, with that case."""
    budget, check = Budget(2_000_000), cases[0].check

    def at(inputs: dict[str, Any]) -> Case:
        assert isinstance(check, Function)
        result = plain(call(check, function, fresh(inputs)))
        return Case(check, inputs, result, reference_on(check, inputs))

    for stated in check.properties:
        tried = cases
        if stated.at:
            tried = [budget.run(at, cases[0].inputs | dict(stated.at))] if function else []
        for case in tried:
            if not case or not case.is_comparable or case.is_right:
                continue
            found = budget.run(stated.test, handy(case.result, case.expected), case.givens)
            if isinstance(found, tuple):
                if not close(found[0], found[1], np.clip(2 * check.rtol, 1e-4, 2e-3), 1e-9):
                    return case, stated.advice.format(*(brief(x, digits=5) for x in found))
            elif found is not None and not np.all(found):
                return case, stated.advice
    return None
