"""From the record of an attempt to a verdict: what is wrong, and the one best next step."""

import io
import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from lvcourse.checking import habits, self_tests
from lvcourse.checking.attempts import Trial, inputs, results_of
from lvcourse.checking.cases import Case, fresh
from lvcourse.checking.causes import cause, slack
from lvcourse.checking.choices import verdict_on_choice
from lvcourse.checking.credit import verdict_on_parts, with_parts
from lvcourse.checking.feedback import Verdict
from lvcourse.checking.forms import Check, Choice, Function, Number
from lvcourse.checking.formulas import missing_brackets
from lvcourse.checking.parts import Parts
from lvcourse.checking.patience import calm
from lvcourse.checking.source import Source
from lvcourse.checking.values import BLANK, brief, form, handy, leaves, lowered, plain, read_like

MOST_WORDS = 48  # The sentence that says where it is taught adds about a dozen.
BY_HAND = "Work it out again on paper, and compare each step with your answer."
_NO_SOURCE = Source()


class Examiner:
    """Judges attempts at one check on one set of inputs, working out the reference only once."""

    def __init__(self, check: Check, seed: str) -> None:
        self._check = check
        self._seed = seed
        self._results: dict[int, list[Any]] = {}
        self._inputs: dict[int, dict[str, Any]] = {}

    def verdict(
        self, trials: Sequence[Trial], answer: Any = None, source: Source = _NO_SOURCE
    ) -> Verdict:
        """Return the verdict on what `attempt` recorded with the same seed.

        The record alone decides the outcome. The answer and its source make the advice exact.
        """
        verdict = self._verdict(trials, answer, source)
        if verdict.passed:
            return replace(verdict, share=1)
        if not isinstance(self._check, Parts | Choice) and not trials[-1].problem:
            verdict = with_parts(verdict, self.cases(trials))
        is_wrong = verdict.outcome == "not yet"
        return replace(verdict, taught=self._check.taught) if is_wrong else verdict

    def cases(self, trials: Sequence[Trial]) -> list[Case]:
        """Set each recorded result beside its inputs and the reference's result."""
        check, cases = self._check, []
        assert not isinstance(check, Choice)
        for number, trial in enumerate(trials):
            if number not in self._inputs:
                self._inputs[number] = inputs(check, self._seed, number)
            expected = self._results_of(check, check.reference)[number]
            result = read_like(trial.result, expected, check.parts)
            cases.append(Case(check, self._inputs[number], result, expected))
        return cases

    def _verdict(self, trials: Sequence[Trial], answer: Any, source: Source) -> Verdict:
        check, last = self._check, trials[-1]
        if isinstance(check, Parts):
            if last.problem:
                return Verdict("not yet", last.problem)
            return verdict_on_parts(check, inputs(check, self._seed), last.result)
        if any(item == BLANK for item in leaves(last.result)):
            return Verdict("not attempted", _on_blank(check, source))
        if isinstance(check, Choice):
            if last.problem:
                return Verdict("not yet", last.problem)
            return verdict_on_choice(check, last.result)
        cases = self.cases(trials)
        if last.problem:
            # The inputs matter only if others have gone through.
            tried = f"With `{cases[-1].tried()}`, {lowered(last.problem)}"
            is_telling = len(cases) > 1 and len(tried.split()) <= MOST_WORDS
            return Verdict("not yet", tried if is_telling else last.problem)
        failing = sorted((case for case in cases if not case.is_right), key=_size)
        if not failing:
            if isinstance(check, Function):
                return Verdict("right", "Your function passed on every set of inputs.")
            return Verdict("right", "That is the answer for your numbers.")
        try:
            with calm():
                message, is_slip = self._cause(cases, failing, source)
                message = message or _self_test(failing, answer)
        except Exception:  # A wild answer may break a search, and still has its verdict.
            message, is_slip = _told(BY_HAND, _seen(failing[0])), False
        return Verdict("not yet", message, is_slip, _picture(failing[0]))

    def _cause(self, cases: list[Case], failing: list[Case], source: Source) -> tuple[str, bool]:
        """Return the surest cause, and whether all who erred alike read the same words."""
        slip, is_exact = self._slip(cases)
        if is_exact:
            return slip, True
        unusable = [case for case in failing if not case.is_comparable]
        if found := next(habits.faults(source), "") or missing_brackets(cases, source):
            return found, False
        if unusable:
            tried = f"The check tried `{unusable[0].tried()}`." * (len(unusable) < len(cases))
            return _told(self_tests.unusable(unusable[0]), tried), False
        if found := self_tests.cut_short(failing):
            return found, False
        if found := cause(cases):
            return found, isinstance(cases[0].check, Number)
        if slip:
            near = "Your answer is close to that of a common slip, which may not be yours"
            return f"{near}: {lowered(slip)}", False
        doubts = [] if self_tests.a_given(failing[0]) else habits.doubts(failing, source)
        return next(iter(doubts), ""), False

    def _slip(self, cases: list[Case]) -> tuple[str, bool]:
        """Return the diagnosis of a slip with these results, and whether every digit agrees."""
        check, near = cases[0].check, ""
        for slip in check.slips:
            results = self._results_of(check, slip.variant)
            if all(case.agrees(result) for case, result in zip(cases, results, strict=False)):
                # One number can come near to a slip by chance.
                if isinstance(check, Function) or _is_exactly(cases[0], results[0]):
                    return slip.diagnosis, True
                near = near or slip.diagnosis
        return near, False

    def _results_of(self, check: Function | Number, variant: Any) -> list[Any]:
        if id(variant) not in self._results:
            self._results[id(variant)] = results_of(check, variant, self._seed)
        return self._results[id(variant)]


def _is_exactly(case: Case, other: Any) -> bool:
    theirs, ours = case.aligned(case.result), case.aligned(other)
    if theirs is None or ours is None:
        return True
    return not (abs(theirs - ours) > 2 * slack(case, theirs)).any()


def _on_blank(check: Check, source: Source) -> str:
    if not isinstance(check, Function):
        return "Put your answer in place of `...` and run its cell."
    if source.function and len(source.function.body) > 1 and "raise " in str(source):
        return (
            "Your function still reaches `raise NotImplementedError`, which stops it. "
            "Delete that line, and give your result with `return`."
        )
    return "Put your answer in place of `raise NotImplementedError` and run its cell."


def _self_test(failing: list[Case], answer: Any) -> str:
    """With no cause found, give the student a way to see the fault."""
    case, is_number = failing[0], isinstance(failing[0].check, Number)
    advice = case.objection() or ""
    if not advice and all(other.is_near(0.01) for other in failing):
        allowed = (
            f"within {100 * case.check.rtol:.2g}%" if case.check.rtol >= 1e-4 else "close enough"
        )
        advice = (
            f"Your result is close, but not {allowed}: is a number rounded or a step too coarse, "
            "or is the formula only nearly right?"
        )
    elif not advice:
        case, advice = self_tests.broken_property(failing, answer) or (case, "")
    seen, parts = _seen(case), self_tests.parts(case)
    if is_number:
        return _told(advice or BY_HAND, self_tests.a_given(case), parts, seen * (not advice))
    both = parts and f"With `{case.tried()}`, {lowered(parts)}"
    return _told(
        advice or BY_HAND, both, seen, parts, f"Your function returned {brief(case.result, 3)}."
    )


def _told(advice: str, *facts: str) -> str:
    """Put the first fact that there is room for before the advice, in two sentences at most."""
    for fact in facts:
        if fact and len(f"{fact} {advice}".split()) <= MOST_WORDS:
            has_two = re.search(r"[.?] +[A-Z`]", advice)
            return f"{fact[:-1]}; {lowered(advice)}" if has_two else f"{fact} {advice}"
    return advice


def _seen(case: Case) -> str:
    if isinstance(case.check, Number):
        return f"Your answer is {brief(case.result)}."
    given = f"With `{case.tried()}`, your" if case.inputs else "Your"
    return f"{given} function wrongly returns {brief(case.result)}."


def _size(case: Case) -> int:
    return sum(1 for _ in leaves(plain(case.inputs)))


def _picture(case: Case) -> bytes:
    if not case.check.picture or form(case.result) != form(case.expected):
        return b""
    png = io.BytesIO()
    try:
        from matplotlib.figure import Figure

        figure = Figure(figsize=(5.5, 3.2), layout="constrained")
        with calm():
            pair = handy(case.result, case.expected), handy(case.expected)
            case.check.picture(figure.add_subplot(), *pair, **fresh(case.inputs))
            figure.savefig(png, format="png", dpi=90)
    except Exception:  # The message stands alone without Matplotlib, or if drawing fails.
        return b""
    return png.getvalue()
