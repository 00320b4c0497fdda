"""The four calls that a student makes: student, givens, check and hint."""

import secrets
import unicodedata
from contextlib import nullcontext
from dataclasses import replace
from typing import Any

from lvcourse.checking import notebook, patience
from lvcourse.checking.attempts import Trial, attempt, inputs
from lvcourse.checking.catalogue import entry, find
from lvcourse.checking.diagnosis import Examiner, Live
from lvcourse.checking.errors import place_of
from lvcourse.checking.feedback import Givens, Note, Verdict
from lvcourse.checking.forms import Number
from lvcourse.checking.patience import IN_BROWSER, OutOfTime, limited

SELF_STUDY = "self-study"
BROWSER_SECONDS = 30
_identifier = SELF_STUDY
_used: set[str] = set()


def normalised(identifier: str | int) -> str:
    """Return an identifier without the differences of case, spacing and Unicode form."""
    text = unicodedata.normalize("NFKC", str(identifier)).casefold()
    return "".join(text.split()) or SELF_STUDY


def current_identifier() -> str:
    """Return the identifier that was given last."""
    return _identifier


def givens_seed(name: str, identifier: str) -> str:
    """Return the seed of one student's numbers. Changing it would change everyone's answers."""
    return f"{name}/{identifier}"


def student(identifier: str | int = SELF_STUDY) -> Note:
    """Say who you are, so that the exercises give you numbers of your own.

    Parameters
    ----------
    identifier
        What your instructor asks for, such as your student number. Capitals and spaces
        do not matter.

    Examples
    --------
    >>> student("Ada Lovelace")
    Working as adalovelace. Your numbers follow from this identifier, so keep it the same.
    >>> student()
    Working as self-study. In a class, put your own identifier between the quotes.
    """
    global _identifier
    if not isinstance(identifier, str | int):
        raise TypeError(
            f'The identifier must be text in quotes, not {identifier!r}. Try lv.student("ada42").'
        )
    _identifier = normalised(identifier)
    _used.add(_identifier)
    notebook.explain_errors()
    if _identifier == SELF_STUDY:
        advice = "In a class, put your own identifier between the quotes."
    else:
        advice = "Your numbers follow from this identifier, so keep it the same."
    return Note(f"Working as {_identifier}.", advice)


def givens(name: str) -> Givens:
    """Return your own numbers for an exercise, as attributes.

    They depend only on the exercise and on the identifier that you gave to `student`.

    Parameters
    ----------
    name
        The name that stands under the title of the exercise.
    """
    found = find(name)
    if not isinstance(found, Number):
        raise ValueError(f'"{name}" has no numbers of your own: its text gives all that you need.')
    _used.add(_identifier)
    return Givens(found.units, **inputs(found, givens_seed(name, _identifier)))


def check(name: str, answer: Any = ...) -> Verdict:
    """Check your answer to an exercise, as often as you like.

    Parameters
    ----------
    name
        The name that stands under the title of the exercise.
    answer
        Your function (its name, without brackets), your number or your choice.

    Returns
    -------
    Verdict
        It shows itself at the end of a cell. ``passed`` says whether the answer is right,
        ``outcome`` is "not attempted", "not yet" or "right", and ``message`` says why.

    Examples
    --------
    >>> check("euler_step", ...).outcome
    'not attempted'
    """
    found = find(name)
    seed = givens_seed(name, _identifier) if isinstance(found, Number) else secrets.token_hex(8)
    examiner, began = Examiner(found, seed), patience.clock()

    def slow_and_wrong(trials: list[Trial]) -> bool:
        slow = patience.clock() - began > patience.SEARCH_SECONDS
        return slow and not all(case.is_right for case in examiner.cases(trials))

    try:
        # A browser has no working stop button, and a restart there would lose the variables.
        with limited(BROWSER_SECONDS) if IN_BROWSER else nullcontext():
            trials = attempt(found, answer, seed, slow_and_wrong)
    except (KeyboardInterrupt, OutOfTime) as stop:
        return Verdict(
            "not yet",
            f"Your code was still running when it was stopped{place_of(stop)}. Nothing is lost. "
            "If that is in a `while` loop, does every pass change what its condition tests?",
        )
    verdict = examiner.verdict(trials, Live(answer, *notebook.history()))
    if verdict.outcome == "not yet" and isinstance(found, Number):
        for other in sorted(_used - {_identifier}):
            if Examiner(found, givens_seed(name, other)).cases(trials)[0].is_right:
                return Verdict(
                    "not yet",
                    f"That is the answer for the numbers of {other}, but you are now working as "
                    f"{_identifier}. Run the cell with your numbers again, and then your answer.",
                )
    if verdict.passed:
        return verdict
    taught = found.taught if verdict.outcome == "not yet" else ""
    return replace(verdict, taught=taught, hint_call=f'lv.hint("{name}")' if found.hints else "")


def hint(name: str, level: int = 1) -> Note:
    """Show a hint for an exercise. Each level gives more away.

    Parameters
    ----------
    name
        The name that stands under the title of the exercise.
    level
        1 for a nudge, then 2, and so on.

    Examples
    --------
    >>> str(hint("euler_step")).startswith("Hint 1 of")
    True
    """
    hints = entry(name).hints
    if not isinstance(level, int) or level < 1:
        raise ValueError(f'Hints are numbered from 1, not {level!r}. Try lv.hint("{name}", 1).')
    if not hints:
        return Note("No hints.", "This exercise has none.")
    level = min(level, len(hints))
    more = f' For more, run `lv.hint("{name}", {level + 1})`.' if level < len(hints) else ""
    return Note(f"Hint {level} of {len(hints)}.", hints[level - 1] + more)
