"""The four calls that a student makes: student, givens, check and hint."""

import sys
import time
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from typing import Any

from lvcourse.checking import notebook
from lvcourse.checking.attempts import attempt, inputs
from lvcourse.checking.catalogue import entry, exercise_answered_by, find
from lvcourse.checking.diagnosis import Examiner
from lvcourse.checking.errors import place_of
from lvcourse.checking.feedback import Givens, Note, Verdict
from lvcourse.checking.figures import PicturedGivens
from lvcourse.checking.forms import Check, Function, Number
from lvcourse.checking.parts import Parts
from lvcourse.checking.patience import Stopped, limited
from lvcourse.checking.source import Source, source_of

IN_BROWSER = sys.platform == "emscripten"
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


@contextmanager
def working_as(identifier: str) -> Iterator[None]:
    """Be one student for a while, as if there had been no other."""
    global _identifier, _used
    before = _identifier, _used
    _identifier, _used = normalised(identifier), set()
    try:
        yield
    finally:
        _identifier, _used = before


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
    numbers = inputs(found, givens_seed(name, _identifier))
    if isinstance(found, Parts):
        return PicturedGivens(found, **numbers)
    return Givens(found.units, **numbers)


def check(name: str, answer: Any = ..., *, source: str | None = None) -> Verdict:
    """Check your answer to an exercise, as often as you like.

    Parameters
    ----------
    name
        The name that stands under the title of the exercise.
    answer
        Your function (its name, without brackets), your number or your choice.
    source
        The code that made the answer, for more exact advice. A notebook supplies it unasked.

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
    code = source_of(name, answer, notebook.cells() if source is None else [source])
    if source is None and notebook.is_left_over(code.variable):
        return Verdict(
            "not yet",
            f"The cell that sets `{code.variable}` stopped with an error, so this is its value "
            "from before. Mend that cell and run it, then check again.",
        )
    try:
        verdict = _verdict(name, found, answer, code)
    except (KeyboardInterrupt, Stopped) as stop:
        return Verdict(
            "not yet",
            f"Your code was still running when it was stopped{place_of(stop)}. Nothing is lost. "
            "If that is in a `while` loop, does every pass change what its condition tests?",
        )
    if verdict.outcome == "not yet" and type(found) is Number:  # Kind numbers often coincide.
        trials = attempt(found, answer, "")
        for other in sorted(_used - {_identifier}):
            if Examiner(found, givens_seed(name, other)).cases(trials)[0].is_right:
                return Verdict(
                    "not yet",
                    f"That is the answer for the numbers of {other}, but you are now working as "
                    f"{_identifier}. Run the cell with your numbers again, and then your answer.",
                )
    if verdict.passed or not found.hints:
        return verdict
    return replace(verdict, hint_call=f'lv.hint("{name}")')


def _verdict(name: str, found: Check, answer: Any, code: Source) -> Verdict:
    seeds = [givens_seed(name, _identifier)]
    if isinstance(found, Function):
        # The same answer meets the same inputs. Those of the second round follow from its code,
        # so that typing in the results for the inputs that were shown only brings new ones.
        seeds = [name, f"{name}\n{code}"]
    end = time.monotonic() + BROWSER_SECONDS
    for seed in seeds:
        # A browser has no working stop button, and a restart there would lose the variables.
        with limited(lambda: time.monotonic() > end) if IN_BROWSER else nullcontext():
            trials = attempt(found, answer, seed)
        verdict = Examiner(found, seed).verdict(trials, answer, code)
        if not verdict.passed:
            break
    return verdict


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
    try:
        hints = entry(name).hints
    except ValueError:
        name = exercise_answered_by(name)
        hints = entry(name).hints
    if not isinstance(level, int) or level < 1:
        raise ValueError(f'Hints are numbered from 1, not {level!r}. Try lv.hint("{name}", 1).')
    if not hints:
        return Note("No hints.", "This exercise has none.")
    level = min(level, len(hints))
    more = f' For more, run `lv.hint("{name}", {level + 1})`.' if level < len(hints) else ""
    return Note(f"Hint {level} of {len(hints)}.", hints[level - 1] + more)
