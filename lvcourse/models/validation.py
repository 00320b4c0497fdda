"""Turn what a user typed into numbers, or say what is wrong with it."""

import datetime
import difflib
import functools
import inspect
import reprlib
from collections.abc import Callable, Iterable
from typing import Any, Literal, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Sign = Literal["any", "non-negative", "positive"]
Call = TypeVar("Call", bound=Callable[..., Any])


def is_dated(given: Any) -> bool:
    """Whether these are dates or durations, which NumPy would turn into ticks of some length."""
    values = np.asarray(given)
    if values.dtype.kind != "O":
        return values.dtype.kind in "mM"
    kinds = datetime.date, datetime.timedelta, np.datetime64, np.timedelta64
    return any(isinstance(x, kinds) or hasattr(x, "to_timestamp") for x in values.flat)


def typed_date(name: str, text: str) -> datetime.datetime:
    """Only the year may come first, since 03/04/2024 is two dates."""
    try:
        return datetime.datetime.fromisoformat(text)
    except ValueError:
        raise ValueError(
            f"{name} holds {text!r}. Give times as numbers, or else dates with the year first, "
            'as in "2024-03-25".'
        ) from None


def numbers(name: str, given: Any, sign: Sign = "any", *, infinite: bool = False) -> Array:
    """Return a read-only float copy of `given`. If it may have labels, see `labels`."""
    dated = False
    try:
        values = np.asarray(given)
        if given is None or values.dtype.kind in "USc" or (dated := is_dated(values)):
            raise TypeError
        values = np.array(given, dtype=float)
    except (TypeError, ValueError):
        if dated:
            raise ValueError(
                f"{name} holds dates or durations, but needs plain numbers in the model's unit of "
                "time. For days, write (dates - first_date) / pd.Timedelta(days=1)."
            ) from None
        raise ValueError(
            f"{name} must be a number, or lists of numbers of equal length, "
            f"but it is {reprlib.repr(given)}."
        ) from None
    if np.count_nonzero(np.isfinite(values)) < values.size:
        if np.isnan(values).any():
            raise ValueError(f"{name} holds NaN (not a number). Check how it was calculated.")
        if not infinite:
            raise ValueError(f"{name} must be finite, but it holds infinity.")
    if sign != "any" and values.size:
        lowest = values.min()
        if lowest < 0 or (lowest == 0 and sign == "positive"):
            need = "greater than 0" if sign == "positive" else "0 or more"
            raise ValueError(f"{name} must be {need}, but {lowest:g} was given.")
    values.flags.writeable = False
    return values


def number(name: str, given: Any, sign: Sign = "any", *, infinite: bool = False) -> float:
    if type(given) in (int, float) and 0 <= given < 1e300 and (given or sign != "positive"):
        return float(given)  # The usual case needs no array, which takes thirty times as long.
    value = numbers(name, given, sign, infinite=infinite)
    if value.ndim:
        raise ValueError(
            f"{name} must be one number, but it is {reprlib.repr(given)}. Leave out the brackets."
        )
    return float(value)


def whole_number(name: str, given: Any, sign: Sign = "positive") -> int:
    value = number(name, given, sign)
    if not value.is_integer():
        raise ValueError(f"{name} must be a whole number, but it is {value:g}.")
    return int(value)


def per_species(name: str, values: Array, names: tuple[str, ...]) -> Array:
    """Return one value for each species; a single number stands for all of them."""
    if values.ndim and values.shape != (len(names),):
        raise ValueError(wrong_length(name, values.size, names))
    return np.broadcast_to(values, len(names))


def wrong_length(name: str, count: int, names: tuple[str, ...]) -> str:
    listed = ", ".join(names if len(names) <= 6 else [*names[:3], "..."])
    return (
        f"{name} has {count} value{'s' * (count != 1)}, but this model has {len(names)} species "
        f"({listed}). Give one number for each, in that order."
    )


def choices(given: object, known: Iterable[str]) -> str:
    """Finish an error message with the nearest match and the names that would have worked."""
    known = list(known)
    nearest = difflib.get_close_matches(str(given), known, n=1)
    guess = f"Did you mean {nearest[0]!r}? " if nearest else ""
    return f"{guess}The choices are: {', '.join(known) or 'none'}."


def explained_call(usage: str, **instead: str) -> Callable[[Call], Call]:
    """Answer arguments that do not fit with the line to write, or with what to use `instead`."""

    def decorate(function: Call) -> Call:
        signature = inspect.signature(function)

        @functools.wraps(function)
        def checked(*unnamed: Any, **named: Any) -> Any:
            try:
                signature.bind(*unnamed, **named)
            except TypeError as problem:
                foreign = [
                    f"There is no {key}= here. {instead[key]}" for key in named & instead.keys()
                ]
                cause = " ".join(sorted(foreign)) or f"These arguments do not fit ({problem})."
                raise TypeError(f"{cause} Write: {usage}") from None
            return function(*unnamed, **named)

        return cast(Call, checked)

    return decorate
