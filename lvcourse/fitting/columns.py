"""Decide which column belongs to which species, and refuse where the names say otherwise."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from lvcourse.models.labels import labels_of
from lvcourse.models.validation import choices

_TIME_WORD = re.compile(r"t|date|age|(time|year|yr|month|week|day|hour|hr|minute|min|generation)s?")
_TIME_HEADING = re.compile(r"(t|date|(time|year|month|week|day|hour|minute)s?)\s*([(\[].*)?", re.I)
# The names that models give themselves, which say nothing about anyone's columns.
_UNNAMED = re.compile(r"prey|predator|species \d+")


def words(name: object) -> list[str]:
    return re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", str(name)).casefold())


def names_time(heading: object, *, surely: bool = False) -> bool:
    """Whether a heading such as "time_h" speaks of time. "cells per day" does not."""
    if surely:
        return bool(_TIME_HEADING.fullmatch(str(heading)))
    listed = words(heading)
    listed = listed[: listed.index("per")] if "per" in listed else listed
    return any(_TIME_WORD.fullmatch(word) or word.startswith("time") for word in listed)


def chosen_columns(present: list[str], given: Any, species: Sequence[str] | None) -> list[Any]:
    """Return a column for each species, or None for a species that was not counted."""
    if given is None:
        given = _default_columns(present, species)
    elif labels := labels_of(given):
        given = dict(getattr(given, "_asdict", lambda: given)())
        for name in labels:
            if name not in (species or ()):
                advice = choices(name, species) if species else "Give a list of columns."
                raise ValueError(f"This model has no species {name!r}. {advice}")
        given = [given.get(name) for name in species or ()]
    listed = [given] if np.ndim(given) == 0 else given
    chosen = [None if name is None else str(name) for name in listed]
    named = [name for name in chosen if name is not None]
    for name in named:
        if name not in present:
            raise ValueError(f"The table has no column {name!r}. {choices(name, present)}")
        if named.count(name) > 1 or present.count(name) > 1:
            raise ValueError(f"The column {name!r} appears twice. Each species needs its own.")
    if not named or (species is None and None in chosen):
        raise ValueError("There is no column of counts for a species of this model.")
    if species is not None and len(chosen) > len(species):
        raise ValueError(
            f"There are {len(chosen)} columns ({', '.join(named)}), but this model has "
            f"{len(species)} species ({', '.join(species)}). Choose, in that order, as in "
            f"columns={named[: len(species)]}."
            + " If they are replicates, fit counts.stack().droplevel(1)."
            * (len(species) == 1)
        )
    return chosen + [None] * (len(species or chosen) - len(chosen))


def columns_beside(
    observed: list[str], present: list[str], given: Any, species: Sequence[str] | None
) -> list[Any]:
    """Beside columns that are `observed` through functions, species go by name and not by order."""
    if species is None:
        raise ValueError("With observe=, give a model with its names and rough parameters.")
    others = [name for name in present if name not in observed]
    if given is None:
        return _by_name(others, species)
    return chosen_columns(others, given, species)


def _by_name(present: list[str], species: Sequence[str] | None) -> list[Any]:
    return [
        name if name in present else next((c for c in present if _same(c, name, species)), None)
        for name in species or ()
    ]


def _default_columns(present: list[str], species: Sequence[str] | None) -> list[Any]:
    """Go by name if the columns are named after the species, and otherwise by order."""
    matches = _by_name(present, species)
    found = sum(match is not None for match in matches)
    if found and found in (len(matches), len(present)):
        return matches
    if species and len(present) <= len(species) > 1:
        _question_order(present, list(species))
    return list(present)


def _same(column: str, name: str, species: Any) -> bool:
    return column.casefold() == name.casefold() and column not in species


def _question_order(present: list[str], species: list[str]) -> None:
    likely = {column: [name for name in species if _alike(column, name)] for column in present}
    # Initials are weak evidence, unless every column has one that fits.
    if not all(likely.values()):
        likely = {
            c: [n for n in names if len(n) > 1 or n.casefold() in words(c)]
            for c, names in likely.items()
        }
    pairs = list(zip(present, species, strict=False))
    against = any(likely[column] and name not in likely[column] for column, name in pairs)
    unsupported = len(present) < len(species) and not all(likely.values())
    if against or (unsupported and not all(map(_UNNAMED.fullmatch, species))):
        example = {(likely[column] or [name])[0]: column for column, name in pairs}
        column, name = next(pair for pair in pairs if pair[1] not in likely[pair[0]])
        raise ValueError(
            f"By its place alone, the column {column!r} would be taken for {name!r}. Say which of "
            f"the species ({', '.join(species)}) each column counts, as in columns={example}. "
            "For a sum of species, or new cases in each interval, use observe=."
        )


def _alike(column: str, name: str) -> bool:
    """Whether "Hares" or "n_hare" may be "hare", or "infected" may be "I"."""
    own = words(name)
    if own in (["x"], ["y"], ["z"]) or re.findall(r"\d+", name):
        return words(column) == own and re.findall(r"\d+", column) == re.findall(r"\d+", name)
    return bool(own) and all(
        any(
            word.startswith(part) or (len(word) > 2 and part.startswith(word))
            for word in words(column)
        )
        for part in own
    )
