"""Which series each row of a long table belongs to, and whether unlike rows would be pooled."""

import re
import unicodedata
from collections import Counter, defaultdict
from itertools import compress, pairwise
from typing import Any

from lvcourse.data.reading.cells import Cell, Column, Refusal, check_size, listing, quote
from lvcourse.data.reading.headings import names_replicate, names_treatment, role
from lvcourse.data.reading.roles import Roles
from lvcourse.data.reading.time_columns import calendar_date
from lvcourse.data.reading.values import is_missing, is_value, readings


def group_names(roles: Roles, timed: list[bool], notes: list[str]) -> list[str]:
    """For each row that has a time, a name such as "Lemna" or "K12, conc=0.5"."""
    parts = []
    for column in roles.groups:
        check_size(0, len(set(compress(column.cells, timed))))
        names = _spellings(column, timed, roles.groups_named)
        note_lookalikes(list(names.values()), str(column), notes)
        if len(roles.groups) > 1 and column.name and all(map(is_value, names)):
            names = {text: f"{column.name}={name}" for text, name in names.items()}
        parts.append([names[cell] for cell in compress(column.cells, timed)])
    return list(map(", ".join, zip(*parts, strict=True)))


def _spellings(column: Column, timed: list[bool], named: bool) -> dict[str, str]:
    """Each text's name. Texts that differ only in how Unicode writes them share the first."""
    names: dict[str, str] = {}
    by_letters: dict[str, str] = {}
    by_lower_case: dict[str, str] = {}
    for cell in dict.fromkeys(compress(column.cells, timed)):
        if is_missing(cell):
            raise Refusal(f"{column} names no species. Fill it in on every row.", cell.line)
        letters = unicodedata.normalize("NFKC", cell)
        name = names[cell] = by_letters.setdefault(letters, unicodedata.normalize("NFC", str(cell)))
        # Case is mostly a slip, but it is all that tells the genotypes Aa and aa apart.
        if (known := by_lower_case.setdefault(letters.lower(), name)) != name and not named:
            raise Refusal(
                f"{column} has both {quote(known)} and {quote(name)}. Spell each species one "
                f"way, or pass species={column.number} if they really are two.",
                cell.line,
            )
    return names


def note_lookalikes(names: list[str], place: str, notes: list[str]) -> None:
    """Point out names that differ only in case, accents, spaces or punctuation."""
    alike = defaultdict(list)
    for name in dict.fromkeys(names):
        plain = unicodedata.normalize("NFKD", name).casefold()
        # Signs, and marks inside numbers, mean something: "lac+" and "lac-", 1.5 and 15.
        plain = re.sub(r"[\u0300-\u036f\s_'\"*?!;:]|[.,](?!\d)|(?<=\w)-(?=[^\W\d])", "", plain)
        alike[min(readings(name).values(), default=plain)].append(name)
    for same in alike.values():
        # Single letters, such as N and n, are symbols and not spellings.
        if len(same) > 1 and max(map(len, same)) > 1:
            notes.append(
                f"{' and '.join(map(quote, same))} in {place} look alike but were kept apart. "
                "If they are one and the same, spell them one way."
            )


def check_pooling(
    roles: Roles, timed: list[bool], groups: list[str], times: list[Any], notes: list[str]
) -> None:
    """Speak up if rows that would pass for replicates belong to different treatments."""
    series = defaultdict(list)
    for row, group in enumerate(groups or [""] * len(times)):
        series[group].append(row)
    pooled = [rows for rows in series.values() if not _one_culture([times[i] for i in rows])]
    found, certain = [], False
    for column in roles.unassigned if pooled else []:
        if names_replicate(column.name):
            continue
        levels = list(compress(column.cells, timed))
        mixed = list(filter(_side_by_side, ([(times[i], levels[i]) for i in s] for s in pooled)))
        designed, named = any(map(_is_designed, mixed)), names_treatment(column.name)
        if designed or (mixed and (named or not any(map(is_value, column.texts)))):
            found.append(column)
            certain |= designed and named
    if not found:
        return
    table = roles.groups + roles.unassigned
    cure = f"species=[{', '.join(column.argument(table) for column in roles.groups + found)}]"
    if certain:
        raise Refusal(
            f"the rows differ in {listing(found)}, so they are not replicates. Pass {cure} to "
            "give each treatment its own column, or species=False to pool all rows.",
            found[0].cells[0].line,
        )
    notes.append(
        f"Rows that differ in {listing(found)} were kept as replicates. "
        f"If they are different treatments, pass {cure}."
    )


def check_order(
    roles: Roles, time: Column, timed: list[bool], groups: list[str], times: list[Any]
) -> list[str]:
    """Speak up where time goes back, unless another column shows that a new series begins."""
    others = [c for c in roles.unassigned if c not in roles.counts]
    cells = zip(time.cells, *(c.cells for c in others), strict=True)
    rows = zip(groups or [""] * len(times), times, compress(cells, timed), strict=True)
    for before, now in pairwise(sorted(rows, key=lambda row: row[0])):
        if before[0] != now[0] or now[1] >= before[1]:
            continue
        changed = list(compress(others, map(str.__ne__, before[2][1:], now[2][1:])))
        back, cell = f"goes back in time from {quote(before[2][0])}", now[2][0]
        for column in changed:
            if calendar_date([column, time]):
                both = f"time={[column.name, time.name]}, or species={column.name!r} to part them"
                raise time.fault(cell, f"{back}. To go on into the next year, pass {both}.")
        replicate = time.repeats and (changed or roles.pooled)
        if not replicate or any(role(column.name) == "time" for column in changed):
            return [f"On line {cell.line}, {quote(cell)} {back}. The rows were sorted by time."]
    return []


def _one_culture(times: list[Any]) -> bool:
    """True if the rows follow one another in time, forwards or backwards."""
    return sorted(set(times)) in (times, times[::-1])


def _side_by_side(rows: list[tuple[Any, Cell]]) -> bool:
    """True if a few levels run at once in these (time, level) pairs, and not one after another."""
    levels = {level for _, level in rows}
    if not 1 < len(levels) <= len(rows) / 2:
        return False
    changes = [a[0] == b[0] for a, b in pairwise(sorted(rows)) if a[1] != b[1]]
    return any(changes) or len(changes) >= len(levels)


def _is_designed(rows: list[tuple[Any, Cell]]) -> bool:
    """True if the levels in these (time, level) pairs were set beforehand, and not measured."""
    # One series after another: the level changes only where the time starts again.
    rising = [before[1] == now[1] for before, now in pairwise(rows) if now[0] >= before[0]]
    if len(rising) >= len(rows) / 2 and all(rising):
        return True
    # In any other order, each level has the same number of rows at most of the times.
    sizes = Counter((level, size) for (_, level), size in Counter(rows).items())
    steady = {level: times for (level, _), times in reversed(sizes.most_common())}
    times = len({time for time, _ in rows})
    return times > 1 and sum(steady.values()) >= 0.7 * len(steady) * times
