"""The verdict on a question with parts, in which credit follows through an earlier error."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from lvcourse.checking import notation
from lvcourse.checking.cases import Case
from lvcourse.checking.equivalence import are_equivalent
from lvcourse.checking.feedback import PartOutcome, PartVerdict, Verdict
from lvcourse.checking.forms import Number
from lvcourse.checking.notation import Unclear
from lvcourse.checking.parts import Formula, Part, Parts
from lvcourse.checking.patience import calm
from lvcourse.checking.values import (
    BLANK,
    finite,
    form,
    leaves,
    listed,
    lowered,
    numeric,
    read_like,
)

MOST_PARTS = 16

_STATES = {
    "right": ("is right", "are right"),
    "follows on": (
        "follows from your earlier answer and so counts",
        "follow from your earlier answers and so count",
    ),
    "not attempted": ("is still to do", "are still to do"),
    "not yet": ("is not yet right", "are not yet right"),
}


def verdict_on_parts(check: Parts, givens: Mapping[str, Any], answer: Any) -> Verdict:
    """Judge an answer that is plain data."""
    parts, labels = check.checked, [part.label for part in check.checked.values()]
    if isinstance(answer, dict) and answer.keys() <= parts.keys():
        answer = [answer.get(name) for name in parts]
    if answer == BLANK or (len(parts) == 1 and not (isinstance(answer, list) and len(answer) == 1)):
        answer = [answer] * len(parts)
    if not isinstance(answer, list) or len(answer) != len(parts):
        return Verdict(
            "not yet",
            f"The question needs a list of {len(parts)} items: {listed(labels)}. "
            "Put `...` for any that you leave out.",
        )
    with calm():
        found, advice = _marked(check, givens, answer)
    if {part.outcome for part in found} == {"not attempted"}:
        return Verdict("not attempted", "Put your answers in place of `...` and run their cell.")
    if {part.outcome for part in found} == {"right"}:
        return Verdict("right", "Every part is right for your numbers.")
    pairs = zip(parts.values(), found, strict=True)
    earned = sum(part.points for part, its in pairs if its.outcome in ("right", "follows on"))
    states = _states({part.label: part.outcome for part in found})
    message = f"{earned:g} of {check.points:g} point{'s' * (check.points != 1)}: {states}."
    if advice:  # With the sentence that says where it is taught, there are three at most.
        has_two = re.search(r"[.?] +[A-Z`]", advice)
        message = f"{message[:-1]}; for {advice}" if has_two else f"{message} For {advice}"
    return Verdict("not yet", message, parts=found, share=earned / check.points)


def with_parts(verdict: Verdict, cases: Sequence[Case]) -> Verdict:
    """Add how each value of a wrong result stands. A Number's named values share its points."""
    check, result = cases[0].check, cases[0].result
    blank = [item == BLANK for item in result] if isinstance(result, list) else []
    if any(blank):
        filled = read_like(
            [np.nan if item == BLANK else item for item in result], cases[0].expected
        )
        cases = [replace(cases[0], result=filled)]
    wrong: list[Any] = [case.wrong_items() for case in cases]
    if check.judge or check.any_order or any(np.shape(w) != np.shape(wrong[0]) for w in wrong):
        return verdict
    if wrong[0] is None or not 1 < wrong[0].size <= MOST_PARTS:
        return verdict
    parts: list[PartOutcome] = ["not yet" if w else "right" for w in np.any(wrong, axis=0).flat]
    if len(blank) == len(parts):
        parts = ["not attempted" if gap else part for gap, part in zip(blank, parts, strict=True)]
    names = cases[0].part_names()
    is_named = len(names) == len(parts)
    share = parts.count("right") / len(parts) if is_named and isinstance(check, Number) else 0
    found = map(PartVerdict, names if is_named else [""] * len(parts), parts)
    return replace(verdict, parts=tuple(found), share=share)


def _marked(
    check: Parts, givens: Mapping[str, Any], answer: list[Any]
) -> tuple[tuple[PartVerdict, ...], str]:
    """Return how each part stands, and advice on the first wrong one."""
    exact = check.solved(givens)
    # Later parts are worked out again from the student's own values: the right ones, and all.
    rounded, followed = dict(exact), dict(exact)
    found, advice = [], []
    for (name, part), item in zip(check.checked.items(), answer, strict=True):
        followed[name] = _value(part, followed, exact[name])
        if item in (None, "", BLANK, []):
            found.append(PartVerdict(part.label, "not attempted"))
            continue
        try:
            given = read(check, part, exact[name], givens, item)
        except Unclear as question:
            found.append(PartVerdict(part.label, "not yet", str(question)))
            advice.append((part, str(question)))
            continue
        if any(agrees(check, part, given, v) for v in (exact[name], _value(part, rounded))):
            found.append(PartVerdict(part.label, "right"))
            rounded[name] = given
        elif agrees(check, part, given, followed[name]):
            found.append(PartVerdict(part.label, "follows on"))
        else:
            slip = _slip(check, part, given, exact[name], [exact, followed])
            found.append(PartVerdict(part.label, "not yet", slip))
            advice.append((part, slip or part.advice))
        followed[name] = given
    said = [f"{part.label}, {lowered(words)}" for part, words in advice if words]
    return tuple(found), said[0] if said else ""


def read(check: Parts, part: Part, right: Any, givens: Mapping[str, Any], item: Any) -> Any:
    """Return an item of an answer in the form of the right value, or raise Unclear."""
    if part.options:
        return chosen(item, list(part.options), several=not isinstance(right, str))
    if part.formula:
        if not isinstance(item, str | int | float) or re.fullmatch(r"<\w[\w ]*>", str(item)):
            raise Unclear('Write the formula as text in quotes, such as `"2x(1 - x)"`.')
        is_condition = notation.is_condition(right.tree)
        tree = notation.read(str(item), check.symbols_of(part), condition=is_condition)
        try:
            return part.filled(tree, givens)
        except (ArithmeticError, TypeError):
            raise Unclear("That has no value. Does it divide by zero?") from None
    if isinstance(item, str) and not item.startswith("<"):
        return notation.number_in(item, check.units.values())[1]
    number = numeric(item)
    if number is None or number.size != 1 or not finite(item):
        raise Unclear(f"One finite number is needed, and you have {form(item)}.")
    return number.item()


def chosen(item: Any, options: list[str], *, several: bool) -> str | list[str]:
    """Return the label or labels that an item names, or raise Unclear."""
    text = re.sub(r"\b(and|options?)\b", "", " ".join(map(str, leaves(item))).casefold())
    signs = set(re.findall(r"[^\W_]", text))
    labels = [label for label in options if label.casefold() in signs]
    if len(labels) != len(signs) or not labels or (len(labels) > 1 and not several):
        raise Unclear(f"Which {'' if several else 'one '}of {listed(options)} do you choose?")
    return labels if several else labels[0]


def agrees(check: Parts, part: Part, given: Any, expected: Any) -> bool:
    """Say whether two values of a part count as the same."""
    rtol = check.rtol if part.rtol is None else part.rtol
    atol = check.atol if part.atol is None else part.atol
    if expected is None:
        return False
    if part.options:
        return set(given) == set(expected)
    if isinstance(expected, Formula):
        return are_equivalent(given, expected, part.formula, rtol)
    return bool(np.isfinite(float(abs(expected)))) and (
        abs(given - expected) <= atol + rtol * abs(expected)
    )


def _value(part: Part, known: Mapping[str, Any], otherwise: Any = None, slip: Any = None) -> Any:
    try:
        found = part.value(known, slip)
    except Exception:  # A student's earlier value may be one that the author never foresaw.
        return otherwise
    return otherwise if found is None else found


def _slip(check: Parts, part: Part, given: Any, right: Any, ways: list[dict]) -> str:
    for known in ways:
        for slip in part.slips:
            if agrees(check, part, given, _value(part, known, slip=slip)):
                return slip.diagnosis
    if isinstance(part.options, Mapping) and (mistaken := sorted(set(given) - set(right))):
        return part.options[mistaken[0]]
    if part.options and set(given) < set(right):
        return "What you chose is right, but something is missing."
    if not part.options and not part.formula:
        if agrees(check, part, -given, right):
            return "Your value has the right size but the wrong sign."
        is_rounded = given != round(given.real) or abs(given - right) <= 0.5
        if abs(given - right) < 0.05 * abs(right) and is_rounded:
            return "Your value is close, so keep at least three significant figures throughout."
    return ""


def _states(outcomes: Mapping[str, PartOutcome]) -> str:
    """Say how the parts stand. A letter speaks for all of its parts where they stand alike."""
    clauses = []
    for state, verbs in _STATES.items():
        others = {label.split()[0] for label in outcomes if outcomes[label] != state}
        own = [label for label in outcomes if outcomes[label] == state]
        names = [*dict.fromkeys(n if n.split()[0] in others else n.split()[0] for n in own)]
        if names:
            clauses.append(f"{listed(names)} {verbs[len(names) > 1]}")
    return ", and ".join([", ".join(clauses[:-1]), clauses[-1]]) if clauses[1:] else clauses[0]
