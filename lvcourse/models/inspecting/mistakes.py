"""What beginners get wrong in a rates function, and the words that tell them so."""

import inspect
import re
import reprlib
import traceback
from typing import Any

import numpy as np

from lvcourse.models.inspecting.tracing import mentions
from lvcourse.models.validation import Array

_TIME = re.compile(r"_*(t|ts|tt|t_?\d|times?|tijd|zeit|temps|days?|years?|hours?|now)?_*")
_ADVICE = {
    "is not defined": "Check the spelling, define it first, or add it to the function's "
    "arguments and to parameters={...}.",
    "unpack|out of bounds|out of range|too many indices|broadcast|matmul|not aligned": (
        "names lists {count} species, but your function expects another number."
    ),
    r"\^|bitwise_xor": "In Python a power is written **, not ^.",
    "not callable": "Write a product with *, as in r * (1 - x).",
    "truth value|dimensional arrays|length-1 arrays": "x holds all the species. Take them out "
    "first, as in prey, predator = x.",
    "interpreted as an integer|indices must be|only integers": "This needs a whole number. Use "
    "int(...), give its slider a step of 1, as in (1, 5, 1), and in a fit use hold=.",
    "domain error|expected a (positive|nonneg)|by zero": "Look for a division by zero, or the "
    "root or logarithm of 0 or less.",
    "range error|too large|out of range": "A number grew too large. Does anything limit growth?",
}
LOOKS_BACK = (
    "For the state of some time ago, write rates(t, x, past, ...) and give the model delay=. "
    "Then past holds the numbers that x held so long ago: use it just as you use x."
)
CHOPPED = (
    "Your rates are stored in an array of whole numbers, which cuts off their decimals. "
    "Make it with np.zeros(len(x)), not np.array([0, 0]), or return a plain list."
)
OVERWRITES = (
    "Your rates function changes {name!r} in x, but that does not change the population: only the "
    "rates that it returns do. For a sudden change use pulses=[lv.Pulse(time=..., change=...)], "
    "and read its time off a run without it."
)


class RatesError(ValueError):
    """A student's function failed, or did not return one number for each species."""


def check_signature(
    function: Any, names: tuple[str, ...], parameters: dict[str, Any], delayed: bool
) -> list[str]:
    """Refuse arguments that do not fit. Return a doubt if the first may not be meant for time."""
    own, signature = ["t", "x", "past"][: 2 + delayed], inspect.signature(function)
    first, second, third, *_ = [*signature.parameters, "t", "x", ""]
    try:
        signature.bind(*own, **parameters)
    except TypeError as problem:
        lacks_delay = third == "past" and not delayed
        raise TypeError(
            f"Your function is called as rates({', '.join([*own, *parameters])}), which "
            f"does not fit it ({problem}). It must take {' and '.join(own)} first, and then "
            "the names in parameters={...}." + " For a past, give delay=." * lacks_delay
        ) from None
    named_otherwise = not _TIME.fullmatch(first.lower()) or first in names
    if named_otherwise and _TIME.fullmatch(second.lower()) and second not in names:
        raise TypeError(swap_advice(function))
    stateless = mentions(function, 0) and not mentions(function, 1)
    if first in names or (named_otherwise and stateless):
        return [f"{first} is taken for the time. {swap_advice(function)}"]
    return []


def swap_advice(function: Any) -> str:
    first, second, *_ = [*inspect.signature(function).parameters, "t", "x"]
    return (
        "Your function must take the time first and the populations second, unlike one for "
        f"odeint. Swap its first two arguments: def rates({second}, {first}, ...)."
    )


def explained(
    problem: Exception, function: Any, names: tuple[str, ...], t: float, state: Array
) -> str:
    """Say where the function stopped, and what usually causes that."""
    file = getattr(getattr(function, "__code__", None), "co_filename", None)
    lines = [f.line for f in traceback.extract_tb(problem.__traceback__) if f.filename == file]
    line = lines[-1] if lines else None
    advice = next((v for key, v in _ADVICE.items() if re.search(key, str(problem))), "")
    time, state_name, *_ = [*inspect.signature(function).parameters, "t", "x"]
    states = "|".join(map(re.escape, [state_name, "past", *names]))
    if re.search(rf"\b({states})[(\[] *{time} *-", line or ""):
        advice = LOOKS_BACK
    elif isinstance(problem, LookupError) and re.search(rf"\[[^]]*\b{time}\b", line or ""):
        advice = "Does your table cover this time? With times=[...] a run can begin at any time."
    place = f" in the line `{line}`" if line else ""
    return (
        f"Your rates function stopped{place} at t = {t:.3g}, x = "
        f"{reprlib.repr([float(f'{x:.3g}') for x in state])}, with {type(problem).__name__}: "
        f"{str(problem).rstrip('.')}. {advice.replace('{count}', str(len(names)))}"
    ).strip()


def not_numbers(result: Any) -> str:
    advice = "Take the species out first, as in prey, predator = x, and return a list."
    if any(isinstance(x, complex) for x in (result if np.iterable(result) else [result])):
        advice = "Look for a root, or a power such as ** 0.5, of a negative number."
    return f"Your rates function must return numbers, but it gave {reprlib.repr(result)}. {advice}"
