"""Which columns hold the time, the species and the counts."""

import re
from typing import Any, NamedTuple

from lvcourse.data.reading.cells import Column, Refusal, Stored, listing, tidy
from lvcourse.data.reading.headings import role
from lvcourse.data.reading.time_columns import calendar_date, find_times
from lvcourse.data.reading.values import is_value, readings


class Roles(NamedTuple):
    times: list[Column]  # several if each species has its own
    groups: list[Column]  # in long form, these name the columns of the result
    counts: list[Column]
    labels: list[Column]  # these tell replicates apart
    unassigned: list[Column]  # the user gave these no role, so a treatment may be among them
    groups_named: bool  # by the user, and not found by us
    pooled: bool  # the user said that rows of the same time are replicates


def assign_roles(
    table: list[Column], time: Any, columns: Any, species: Any, notes: list[str]
) -> Roles:
    """``time``, ``columns`` and ``species`` are lists of names and numbers, False or None."""
    chosen, groups = _pick(table, columns, "columns"), _pick(table, species, "species")
    times = used = _pick(table, time, "time")
    line = table[0].cells[0].line
    if time is False:
        steps = [Stored(str(i), cell.line) for i, cell in enumerate(table[0].cells)]
        times = [Column(0, "step", "", list(steps))]
    elif time is None:
        if len(table) == 1 and role(table[0].name) != "time":
            raise _one_column(table[0])
        times, used = find_times([c for c in table if c not in chosen + groups], notes)
    elif date := calendar_date(times):
        times = [date]
    if twice := [column for column in times + groups if column in chosen]:
        raise Refusal(f"columns= is for counts only, so leave {twice[0]} out of it.")
    free = [c for c in table if c not in used + chosen + groups and not _is_row_number(c, table)]
    if species is None:
        groups = [column for column in free if _lists_species(column, times[0])][:1]
    counts = chosen or [c for c in free if c not in groups and _holds_counts(c, time is False)]
    # Reading "5 ± 1" or "12 hares" as counts leads to the message that names the fault.
    counts = counts or [c for c in free if c not in groups and _nearly_counts(c)][:1]
    if not counts:
        raise Refusal(
            f"there are no counts beside the time. The columns are {listing(table)}. Name the "
            "counts with columns=, or pass time=False if the file has no times.",
            line,
        )
    others = [column for column in free if column not in groups + counts]
    if species is None:
        groups = groups or _find_groups(others, times[0], counts)
        others = [column for column in others if column not in groups]
        if groups and len(counts) > 1 and not chosen:
            raise Refusal(
                f"{groups[0]} names the species, but the counts could be in {listing(counts)}. "
                f"Choose, as in columns=[{counts[0].argument(table)}].",
                line,
            )
    if not chosen:
        _report_counts(counts, others, table, notes)
    labels = [column for column in others if role(column.name) == "label" and column.repeats]
    if labels and species is None and not groups and times[0].repeats:
        notes.append(
            f"Rows of the same time were kept as replicates; species={labels[0].argument(table)} "
            "gives each its own column, and species=False confirms it."
        )
    unassigned = [c for c in free if c not in groups and species is not False and len(times) == 1]
    labels = labels if groups else []
    return Roles(times, groups, counts, labels, unassigned, bool(species), species is False)


def _pick(table: list[Column], wanted: Any, argument: str) -> list[Column]:
    picked = []
    for choice in wanted or []:
        found = [column for column in table if column.number == choice]
        if isinstance(choice, str):
            name = tidy(choice)
            found = [c for c in table if name == (c.name or f"column {c.number}")]
            found = found or [c for c in table if name.lower() == c.name.lower()]
            found = found or [c for c in table if c.name.lower().startswith(f"{name.lower()} (")]
        if len(found) != 1 or found[0] in picked:
            causes = {0: "matches no column", 1: "is given twice"}
            raise Refusal(
                f"{choice!r} in {argument}= {causes.get(len(found), 'matches several columns')}. "
                f"Give names, or numbers counted from 1: {listing(table)}."
            )
        picked += found
    return picked


def _one_column(column: Column) -> Refusal:
    cause = f"there is only one column, {column}. Add a column of times"
    if re.search(r"\w[,;] ?\w", column.name):
        cause = f'each whole line is in one cell, as in {column}. Use Excel\'s "Text to Columns"'
    cure = "or pass time=False to number the rows 0, 1, 2 and so on."
    return Refusal(f"{cause}, {cure}", column.cells[0].line)


def _is_row_number(column: Column, table: list[Column]) -> bool:
    """True for the nameless first column that R and pandas write."""
    if column is not table[0] or column.name not in ("", "...1", "Unnamed: 0") or column.repeats:
        return False
    return any(other.name for other in table) and all(map(str.isdecimal, column.cells))


def _holds_counts(column: Column, untimed: bool) -> bool:
    kind = role(column.name)
    if kind in ("label", "group") or (kind == "time" and not untimed):
        return False
    if kind == "remarks":
        return bool(column.texts) and all(map(readings, column.texts))
    if not column.texts:
        return bool(column.name)
    # One number is enough: the words beside it are then faults to report, not a reason to skip.
    return any(readings(text) or text.startswith("=") for text in column.texts)


def _nearly_counts(column: Column) -> bool:
    return not role(column.name) and any(text[0].isdecimal() for text in column.texts)


def _lists_species(column: Column, time: Column) -> bool:
    # Numbers under "Species" are codes if times repeat; otherwise they count something.
    named = role(column.name) == "species" and bool(column.texts)
    return named and (time.repeats or not all(map(readings, column.texts)))


def _find_groups(others: list[Column], time: Column, counts: list[Column]) -> list[Column]:
    """A column of words that differ between rows of the same time splits the counts."""

    def splits(column: Column) -> bool:
        if role(column.name) == "group":
            return len(set(column.texts)) > 1
        if role(column.name) in ("remarks", "label") or any(map(is_value, column.texts)):
            return False
        pairs = set(zip(time.cells, column.cells, strict=True))
        return len(column.texts) > len(time.cells) / 2 and len(pairs) > len(set(time.cells))

    groups = list(filter(splits, others))
    if len(groups) > 1 or (groups and len(counts) > 1):
        names = ", ".join(column.argument(others) for column in groups)
        raise Refusal(
            f"the rows differ in {listing(groups)}. Pass species=[{names}] "
            "to give each group its own columns, or species=False to treat the rows as replicates.",
            time.cells[0].line,
        )
    return groups


def _report_counts(
    counts: list[Column], others: list[Column], table: list[Column], notes: list[str]
) -> None:
    """Say what is doubtful about columns of counts that the user did not choose."""
    names = [column.name for column in counts]
    if same := [column for column in counts if column.name and names.count(column.name) > 1]:
        raise Refusal(
            f"columns share a name: {listing(same)}. Rename them, or choose by number: "
            f"columns={[column.number for column in counts]} keeps them all."
        )
    if others:
        cure = "Pass columns=[...] to choose the counts yourself."
        notes.append(f"Left out, as not counts: {listing(others)}. {cure}")
    for column in counts:
        if not column.texts:
            notes.append(f"There are no values in {column}.")
        elif not column.name and any(other.name for other in table):
            notes.append(f"The header has no name for {column}: check that the names line up.")
