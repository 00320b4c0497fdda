"""Searching for the small change to the right answer that would give the student's.

Only values are used, so this serves the grader too. A cause is named only if a match by chance is
unlikely, which depends on how many digits match and on how many causes were tried before it.
Its first sentence says what the values show, and the second asks how that came about.
"""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from lvcourse.checking.attempts import reference_on
from lvcourse.checking.cases import Case, is_number
from lvcourse.checking.forms import Function, Number
from lvcourse.checking.patience import Budget
from lvcourse.checking.values import last_place, listed, numeric

CHANCE = 0.006
Evidence = list[tuple[Case, Any]]  # Each case, with the items of its result that count.

_FACTORS = {
    100: "a factor of 100. Does the question want a fraction or a percentage?",
    12: "a factor of 12. Have you mixed dozens with single ones, or years with months?",
    365: "a factor of 365. Have you mixed days with years?",
    1000: "a factor of 1,000. Have you mixed thousands with single ones?",
    np.log(10): "the factor between `np.log10` and `np.log`. Which logarithm do you need?",
    np.log(2): "the factor ln 2. Is this about a change by a factor of 2, or of e?",
    2 * np.pi: "the factor 2 pi, the angle of one cycle. Have you mixed cycles with radians?",
    180 / np.pi: "the factor between degrees and radians. Are all your angles in radians?",
    **dict.fromkeys([2, 4], "a simple factor. Is a 2 lost, or used twice?"),
    np.pi: "a factor of pi. Have you taken one whole cycle as an angle of 2 pi?",
    **dict.fromkeys([10, 1e4, 1e6], "a power of ten. Is a decimal point misplaced?"),
    **dict.fromkeys([7, 24, 60], "the factor between two units of time. Which is asked for?"),
}
_CHANGES: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "has the right size but the wrong sign. Is a minus lost, or a difference or a ratio the wrong "
    "way round?": np.negative,
    "is upside down: it is one over what is asked for. Which unit should it have?": lambda x: 1 / x,
    "is one minus what is asked for. Which share does the question want?": lambda x: 1 - x,
    "is the logarithm of what is asked for. Have you still to undo it?": np.log,
    "is e to the power of what is asked for. Is a logarithm missing?": np.exp,
    "is the square of what is asked for. Is a square root missing?": np.square,
    "is the square root of what is asked for. Is a square missing?": np.sqrt,
    "is too large by a constant. Is a 1 still to be taken away?": lambda x: x + 1,
    "is too small by a constant. Has a 1 been lost?": lambda x: x - 1,
    "has lost its imaginary part. Where do you keep only the real one?": lambda x: np.real(x),
    "has the right size but has lost a minus sign. Do you take `abs` of it?": np.abs,
}
_ARRANGEMENTS: dict[str, Callable[[np.ndarray], np.ndarray]] = {
    "has the right values in the wrong order. Which should come first?": lambda x: x[..., ::-1],
    "has its rows and columns swapped. Is your first index the row?": np.transpose,
}
_MISUSES: dict[str, Callable[[Any], Any]] = {
    "were 1. Have you left it out somewhere?": lambda x: x**0,
    "were 0. Is its term left out, or cancelled by another?": lambda x: 0 * x,
    "were infinite. Have you left out a term, or used a simpler model?": lambda x: np.inf,
    "had the opposite sign. Is each sign and power that goes with it right?": lambda x: -x,
    "were upside down. Do you multiply by it where you should divide, or the reverse?": (
        lambda x: 1 / x
    ),
    "stood for the rest, one minus itself. Which share is it?": lambda x: 1 - x,
    "were doubled. Is a 2 that goes with it lost or misplaced?": lambda x: 2 * x,
    "were halved. Is a 2 that goes with it lost or misplaced?": lambda x: x / 2,
    "were squared. Which power of it do you need?": np.square,
    "stood under a square root. Have you left out a square?": np.sqrt,
}
_MISCOUNTS: dict[str, Callable[[int], int]] = {
    "were 1. Is it left out or, in a loop, does each pass start afresh?": lambda n: 1,
    "were one less. Do you count one too few, as `range(1, n)` does?": lambda n: n - 1,
    "were one more. Do you count one too many, as `range(n + 1)` does?": lambda n: n + 1,
}


@dataclass
class _Guess:
    """A mistake, and the way to make it. In the words, {} stands for the given."""

    words: str
    make: Callable[[Case], Any]
    given: str = ""
    suits_a_part: bool = True
    _made: dict[int, Any] = field(default_factory=dict)

    def on(self, case: Case, budget: Budget) -> np.ndarray | None:
        if id(case) not in self._made:
            # The first nan or inf must end it, since LAPACK would print or hang.
            with np.errstate(all="raise", under="ignore"):
                self._made[id(case)] = case.aligned(budget.run(self.make, case))
        return self._made[id(case)]


def cause(cases: Sequence[Case]) -> str:
    """Name the one small change that explains the wrong numbers, or else those of one part."""
    found: Evidence = [(case, case.wrong_items()) for case in cases]
    if any(mask is None for _, mask in found) or not any(mask.any() for _, mask in found):
        return ""
    wrong = [(case, mask) for case, mask in found if mask.any()]
    right = [(case, ~mask) for case, mask in found if not mask.any()]
    first, mask = wrong[0]
    guesses, names, budget = list(_guesses(first)), first.part_names(), Budget(100_000)
    subject = "Your answer" if isinstance(first.check, Number) else "Your result"
    searches = [(subject, wrong, guesses)]
    if len(names) == mask.size > 1 and all(other.shape == mask.shape for _, other in wrong):
        ever_wrong = np.flatnonzero(np.any([other for _, other in wrong], axis=0))
        searches = searches if len(ever_wrong) > 1 else []
        for index in ever_wrong:
            only = np.arange(mask.size).reshape(mask.shape) == index
            part = [(case, only) for case, other in wrong if other[only].all()]
            suited = [guess for guess in guesses if guess.suits_a_part]
            searches.append((f"Your value for {names[index]}", part, suited))
    elif not mask.all():
        searches = [("Each wrong value", wrong, [g for g in guesses if g.suits_a_part])]
        searches.insert(0, (subject, [(case, other | True) for case, other in wrong], guesses))
    for subject, evidence, tried in searches:
        if words := _search(tried, evidence, right, budget, CHANCE / len(searches)):
            return f"{subject} {words}"
    return ""


def _search(
    guesses: list[_Guess], wrong: Evidence, right: Evidence, budget: Budget, allowed: float
) -> str:
    def fits(guess: _Guess) -> bool:
        for case, items in wrong + right:
            theirs, guessed = _values(case)[items], guess.on(case, budget)
            if guessed is None or not (abs(theirs - guessed[items]) <= slack(case, theirs)).all():
                return False
        return True

    first, mask = wrong[0]
    chance, rivals = np.prod([_chance(case, items) for case, items in wrong]), set()
    largest = np.argmax(abs(_values(first)[mask]))
    for guess in guesses:
        if (guessed := guess.on(first, budget)) is None:
            continue
        ratio = guessed[mask][largest] / _values(first)[mask][largest]
        if abs(ratio - 1) < 0.7:
            rivals.add(np.round(ratio, 9))
            if chance * len(rivals) > allowed:
                break
            if fits(guess):
                # Values cannot tell apart two givens that enter alike, so both are named.
                alike = [f"`{g.given}`" for g in guesses if g.words == guess.words and fits(g)]
                return guess.words.replace("{}", listed([*dict.fromkeys(alike)], "or"))
    return ""


def _values(case: Case) -> Any:
    return case.aligned(case.result)


def slack(case: Case, values: np.ndarray) -> np.ndarray:
    """Return how far a value may lie from a guess: by rounding, or by a sound method's error."""
    if isinstance(case.check, Number):
        rounding = np.reshape([0.51 * last_place(value) for value in values.flat], values.shape)
        return np.maximum(rounding, max(case.check.rtol / 200, 1e-9) * abs(values))
    # Within a loose tolerance, too many guesses would fit by accident.
    return min(case.check.rtol, 1e-3) * abs(values) + case.check.atol


def _chance(case: Case, mask: np.ndarray) -> float:
    """Return the chance that a guess of about the right size fits these values by accident."""
    values = np.unique(_values(case)[mask])
    # Many mistakes end in a 0, a 1 or a given, so these tell nothing.
    plain = [0, 1, *(value for value in case.inputs.values() if is_number(value))]
    values = values[~np.isin(abs(values), plain) & np.isfinite(values)]
    chances = np.minimum(1, 2 * slack(case, values) / abs(values))
    if isinstance(case.check, Function):  # A count has few values to choose from.
        chances[values == np.round(values)] = 0.5
    return float(np.prod(chances))


def _guesses(case: Case) -> Iterator[_Guess]:
    """Yield each mistake, the likeliest first."""

    def output(words: str, change: Callable[..., Any], *names: str) -> _Guess:
        return _Guess(
            words,
            lambda c: change(c.aligned(c.expected), *map(c.inputs.get, names)),
            "".join(names),
        )

    def inputs(words: str, change: Callable[[Any], dict[str, Any]], name: str = "") -> _Guess:
        words = f"is what would come out {words}"
        return _Guess(words, lambda c: reference_on(c.check, c.inputs | change(c.inputs)), name)

    def misused(words: str, change: Callable[[Any], Any], name: str) -> _Guess:
        return inputs(
            words,
            lambda g: {name: change(g[name] if is_number(g[name]) else np.array(g[name]))},
            name,
        )

    def replaced(words: str, **others: str) -> _Guess:
        return inputs(words, lambda g: {name: g[other] for name, other in others.items()})

    check = case.check
    numbers = [name for name, value in case.inputs.items() if is_number(value)]
    arrays = [n for n, v in case.inputs.items() if n not in numbers and numeric(v) is not None]
    counts = [n for n in numbers if type(case.inputs[n]) is int and isinstance(check, Function)]
    for name, step in check.steps.items():
        words = f"is {name}, which is a step on the way. What does the question ask for?"
        yield _Guess(words, lambda c, step=step: np.full(np.shape(c.expected), step(c.givens)))  # type: ignore[misc]
    for words, change in _ARRANGEMENTS.items():
        yield _Guess(words, output(words, change).make, suits_a_part=False)
    yield from itertools.starmap(output, _CHANGES.items())
    for (factor, words), power in itertools.product(_FACTORS.items(), (1, -1)):
        yield output(f"is out by {words}", lambda x, by=float(factor) ** power: x * by)
    for (words, miscount), name in itertools.product(_MISCOUNTS.items(), counts):
        yield misused(f"if {{}} {words}", miscount, name)
    for name, value in check.lesson.items():
        words = f"with the lesson's value, {value:g}, for {{}}. Have you used your own?"
        yield misused(words, lambda _, value=value: value, name)  # type: ignore[misc]
    for (words, misuse), name in itertools.product(_MISUSES.items(), numbers + arrays):
        yield misused(f"if {{}} {words}", misuse, name)
    for name in arrays:
        yield misused(
            "with the rows and columns of {} swapped. Which index is the row?", np.transpose, name
        )
        yield misused("with {} in reverse order. Which end comes first?", np.flip, name)
        words = "is a position in {}, such as `argmax` returns. Which value stands there?"
        yield output(words, lambda x, array: abs(np.subtract.outer(x, array)).argmin(-1), name)
    for one, other in (*itertools.combinations(numbers, 2), *itertools.combinations(arrays, 2)):
        words = f"with `{one}` and `{other}` in each other's places. Have you swapped them?"
        yield replaced(words, **{one: other, other: one})
    for one, other in itertools.permutations(numbers, 2):
        words = f"with `{other}` in the place of `{one}`. Have you typed one for the other?"
        yield replaced(words, **{one: other})
    for name in numbers:
        for scale in (np.multiply, np.divide):
            yield output("is out by the factor {}. Where does it belong?", scale, name)
        for shift in (np.add, np.subtract):
            yield output(
                "is out by the amount {}. Where should it be added or taken away?", shift, name
            )
        yield misused("with 2.718 in the place of {}. Is `np.e` meant?", lambda _: np.e, name)
        for factor, power in itertools.product((12.0, 100.0, 1000.0, 365.0), (1, -1)):
            words = "with {} in another unit. Do you keep to one unit throughout?"
            yield misused(words, lambda x, by=factor**power: x * by, name)  # type: ignore[misc]
