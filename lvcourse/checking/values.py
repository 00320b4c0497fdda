"""Answers as plain data, so that lists, tuples, arrays and tables all compare alike."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from numbers import Number
from typing import Any

import numpy as np

MOST_VALUES = 1_000_000
BLANK = "<...>"


def plain(value: Any) -> Any:
    """Return value as None, text, a number, or lists and dictionaries of those.

    >>> plain((np.float32(0.5), np.arange(2)))
    [0.5, [0, 1]]
    """
    if value is ...:
        return BLANK
    if value is None:
        return None
    if isinstance(value, str):
        return str(value)
    if isinstance(value, bool | np.bool_):
        return bool(value)
    if isinstance(value, int | np.integer):
        whole = int(value)
        if abs(whole) < 2**63:  # NumPy takes nothing larger as a number.
            return whole
        return float(whole) if abs(whole) < 1e300 else float("inf")
    if isinstance(value, complex | np.complexfloating):
        return complex(value)
    if isinstance(value, Number):
        return float(value)  # type: ignore[arg-type]
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if hasattr(value, "__array__") and not isinstance(value, type):
        array = np.asarray(value)
        if array.size > MOST_VALUES:
            return f"<array of {array.size} values>"
        return array.tolist() if array.dtype.char in "?bhilqfdFD" else plain(array.tolist())
    if isinstance(value, Iterable):
        return [plain(item) for item in islice(value, MOST_VALUES)]
    if hasattr(value, "__complex__") or hasattr(value, "__float__"):  # Such as SymPy's numbers.
        try:
            number = complex(value)
        except TypeError:
            return "<formula with a symbol left in it>"
        return number if number.imag else number.real
    return f"<{type(value).__name__}>"


def read_like(value: Any, expected: Any, parts: Any = ()) -> Any:
    """Return plain data in the form of the expected numbers, if it only writes them another way.

    >>> read_like({"K": "1.5e3", "r": 2}, [1, 1], parts=["`r`", "`K`"])
    [2, 1500.0]
    """
    if numeric(expected) is None or numeric(value) is not None:
        return value
    if isinstance(value, dict) and not callable(parts):
        keys = [part.strip("`") for part in parts]
        value = [value[key] for key in keys] if sorted(keys) == sorted(value) else value
    if isinstance(value, list):
        items = [read_like(item, 0) for item in value]
        return [item[0] if isinstance(item, list) and len(item) == 1 else item for item in items]
    try:
        return float(value) if isinstance(value, str) else value
    except ValueError:
        return value


def last_place(value: complex) -> float:
    """Return the worth of the last digit of a number that was typed or rounded, and otherwise 0.

    >>> last_place(0.027), last_place(300), last_place(1 / 3)
    (0.001, 1.0, 0.0)
    """
    if value.imag or not np.isfinite(value) or float(f"{value.real:.7g}") != value.real:
        return 0.0
    decimals = np.format_float_positional(value.real).partition(".")[2]
    return 10.0 ** -len(decimals)


def listed(words: Sequence[str], link: str = "and") -> str:
    """Join words as a sentence does."""
    return f"{', '.join(words[:-1])} {link} {words[-1]}" if len(words) > 1 else "".join(words)


def lowered(text: str) -> str:
    """Return a sentence as the second half of one. Names and symbols keep their capitals."""
    is_word = re.match(
        r"(?!Python|NumPy|Euler|Ricker|Allee|Hopf|Volterra)(A [a-z]{2}|[A-Z][a-z])", text
    )
    return text[0].lower() + text[1:] if is_word else text


def leaves(value: Any) -> Iterator[Any]:
    """Yield every single item of plain data."""
    if isinstance(value, list | dict):
        for item in value.values() if isinstance(value, dict) else value:
            yield from leaves(item)
    else:
        yield value


def numeric(value: Any) -> np.ndarray | None:
    """Return plain data as an array, or None unless it is a regular block of numbers."""
    try:
        array = np.asarray(value)
    except ValueError:
        return None
    if array.dtype.kind not in "biufc":
        return None
    return array if array.dtype.kind == "c" else array.astype(float)


def handy(value: Any, like: Any = None) -> Any:
    """Return plain data as a judge or a picture wants it: numbers as floats and arrays."""
    array, model = numeric(value), numeric(like)
    if array is None:
        return [handy(item) for item in value] if isinstance(value, list) else value
    if model is not None and array.squeeze().shape == model.squeeze().shape:
        array = array.reshape(model.shape)
    return array if array.ndim else array.item()


def finite(value: Any) -> bool:
    """Say whether plain data holds no nan and no infinity."""
    array = numeric(value)
    if array is not None:
        return bool(np.isfinite(array).all())
    return all(np.isfinite(item) for item in leaves(value) if isinstance(item, float | complex))


def spelling(text: str) -> str:
    """Return text without the differences that should not cost a mark."""
    return " ".join(text.casefold().replace("center", "centre").split()).strip("().")


def close(given: Any, expected: Any, rtol: float, atol: float, any_order: bool = False) -> bool:
    """Say whether two pieces of plain data agree. Axes of length one do not count.

    >>> close([[3, 0], [0, 2]], [[0, 2], [3, 0]], 1e-6, 0, any_order=True)
    True
    """
    if any_order and isinstance(given, list) and isinstance(expected, list):
        return close(given, expected, rtol, atol) or _pair_off(given, expected, rtol, atol)
    ours, theirs = numeric(expected), numeric(given)
    if ours is not None and theirs is not None:
        ours, theirs = ours.squeeze(), theirs.squeeze()
        with np.errstate(all="ignore"):
            return ours.shape == theirs.shape and bool(
                np.allclose(theirs, ours, rtol=rtol, atol=atol, equal_nan=True)
            )
    if isinstance(given, str) and isinstance(expected, str):
        return spelling(given) == spelling(expected)
    if isinstance(given, list) and isinstance(expected, list):
        return len(given) == len(expected) and all(
            close(a, b, rtol, atol) for a, b in zip(given, expected, strict=True)
        )
    if isinstance(given, dict) and isinstance(expected, dict):
        return given.keys() == expected.keys() and all(
            close(given[key], expected[key], rtol, atol) for key in given
        )
    return given is None and expected is None


def _pair_off(given: list, expected: list, rtol: float, atol: float) -> bool:
    if len(given) != len(expected):
        return False
    partners: dict[int, int] = {}

    # Two values may lie within the tolerance, so an item may have to give up its first partner.
    def place(item: int, asked: set[int]) -> bool:
        for other in range(len(expected)):
            if other not in asked and close(given[item], expected[other], rtol, atol):
                asked.add(other)
                if other not in partners or place(partners[other], asked):
                    partners[other] = item
                    return True
        return False

    return all(place(item, set()) for item in range(len(given)))


def form(value: Any) -> str:
    """Describe plain data without giving away its values. Equal forms can be compared.

    >>> form([[1, 2, 3], [4, 5, 6]])
    'an array of shape (2, 3)'
    """
    array = numeric(value)
    if array is not None:
        shape = array.squeeze().shape
        if len(shape) > 1:
            return f"an array of shape {shape}"
        return f"{shape[0]} numbers" if shape else "one number"
    if isinstance(value, list):
        if len(value) > 6:
            return f"a list of {len(value)} items"
        return f"a list of ({', '.join(form(item) for item in value)})"
    if isinstance(value, dict):
        return f"a dictionary with the keys {', '.join(sorted(value)[:12])}"
    if value is None:
        return "None"
    if value.startswith("<") and value.endswith(">"):
        return f"an object of the kind {value[1:-1][:60]}"
    return "text"


def brief(value: Any, most: int = 6, digits: int = 6) -> str:
    """Write a value on one short line.

    >>> brief(np.arange(10) / 3, most=2)
    '[0, 0.333333, ...]'
    """
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, list | tuple):
        items = [brief(item, most, digits) for item in value[:most]] + ["..."] * (len(value) > most)
        return f"[{', '.join(items)}]"
    if isinstance(value, float | complex):
        return f"{value + 0:.{digits}g}"
    if type(value).__name__ == "function":
        return f"<{value.__doc__.splitlines()[0]}>" if value.__doc__ else "a function"
    text = " ".join(repr(value).split())
    return text if len(text) <= 160 else text[:157] + "..."
