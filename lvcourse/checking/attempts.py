"""Running an answer on a check's inputs, and recording as plain data what came of it.

This is the only part of checking that touches a student's code. The grader runs it in the
student's process and judges the record in its own.
"""

import inspect
from dataclasses import dataclass
from typing import Any

import numpy as np

from lvcourse.checking.cases import fresh, is_number
from lvcourse.checking.draws import Draws
from lvcourse.checking.errors import explain
from lvcourse.checking.forms import Check, Function, Number
from lvcourse.checking.patience import calm
from lvcourse.checking.values import BLANK, finite, form, plain

_NONE = (
    "Your answer is `None`, which is what `print(...)` gives, and a function with no `return`. "
    "Put the answer itself after the `=`."
)


@dataclass(frozen=True)
class Trial:
    """The result of one use of an answer, or the reason why there was none."""

    result: Any = None
    problem: str = ""


def inputs(check: Function | Number, seed: str, trial: int = 0) -> dict[str, Any]:
    """Draw one set of inputs anew, so that an answer that changes them harms nothing."""
    return check.draw(Draws(seed, trial))


def attempt(check: Check, answer: Any, seed: str) -> list[Trial]:
    """Use the answer as the check asks, until there is a problem or a blank."""
    if answer is None:
        return [Trial(problem=_NONE)]
    with calm():
        if not isinstance(check, Function) or answer is ...:
            try:
                return [Trial(plain(answer))]
            except Exception as error:
                return [Trial(problem=explain(error))]
        trials = []
        for number in range(check.trials):
            trials.append(_try(check, answer, inputs(check, seed, number)))
            if trials[-1].problem or trials[-1].result == BLANK:
                break
        return trials


def results_of(check: Function | Number, variant: Any, seed: str) -> list[Any]:
    """Return the results of the reference or of a slip. An error here is the author's."""
    with calm():
        if isinstance(check, Number):
            return [plain(variant(**inputs(check, seed)))]
        return [plain(call(check, variant, inputs(check, seed, n))) for n in range(check.trials)]


def reference_on(check: Function | Number, arguments: dict[str, Any]) -> Any:
    """Return the right result for inputs that were not drawn, and so may make it raise."""
    if isinstance(check, Number):
        return plain(check.reference(**fresh(arguments)))
    return plain(call(check, check.reference, fresh(arguments)))


def call(check: Function, answer: Any, arguments: dict[str, Any]) -> Any:
    """Use an answer, or the reference, on one set of inputs."""
    untouched = fresh(arguments)
    try:
        return _call(check, answer, arguments)
    except (ZeroDivisionError, OverflowError):
        # A sound formula may pass through infinity on its way to a limit. NumPy's numbers can.
        wide = {name: np.array(x)[()] if is_number(x) else x for name, x in untouched.items()}
        result = _call(check, answer, wide)
        if finite(plain(result)):
            return result
        raise


def _call(check: Function, answer: Any, arguments: dict[str, Any]) -> Any:
    if check.call:
        return check.call(answer, **arguments)
    # By position where possible, so that students may name their parameters as they like.
    if _accepts(answer, *arguments.values()):
        return answer(*arguments.values())
    return answer(**arguments)


def _accepts(function: Any, /, *arguments: Any, **keywords: Any) -> bool:
    try:
        inspect.signature(function).bind(*arguments, **keywords)
    except TypeError:
        return False
    except ValueError:  # Some built-in functions do not tell.
        pass
    return True


def _try(check: Function, answer: Any, arguments: dict[str, Any]) -> Trial:
    try:
        if not callable(answer) and callable(check.reference):
            return Trial(
                problem=f"This exercise needs a function, but it was given {form(plain(answer))}. "
                "Give lv.check the name of your function, with no brackets after it."
            )
        if not (
            check.call or _accepts(answer, *arguments.values()) or _accepts(answer, **arguments)
        ):
            return Trial(
                problem=f"Your function must take the arguments ({', '.join(arguments)}), "
                f"but it takes {inspect.signature(answer)}. Put the def line back as it was."
            )
        return Trial(plain(call(check, answer, arguments)))
    except NotImplementedError:
        return Trial(BLANK)
    except (Exception, SystemExit) as error:
        return Trial(problem=explain(error))
