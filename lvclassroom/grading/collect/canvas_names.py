"""Canvas's file names, which are only words and numbers, so that others pass for them."""

import re
import statistics
from collections.abc import Collection, Sequence
from pathlib import PurePosixPath

from lvclassroom.grading.collect.owners import Owner

_ANONYMOUS = re.compile(
    r"(?P<late>LATE_)?(?P<id>anon_[A-Za-z0-9]{5})_(?:(?P<file>\d+)_|\w+\.html$)"
)
_NAMED = re.compile(
    r"(?P<name>.*?)_(?P<late>(?i:LATE)_)?(?P<id>[1-9]\d*)_"
    r"(?:(?P<file>[1-9]\d*)_|(?:link|text)\.html$)"
)
_IDS = re.compile(r"(?=_(?P<id>[1-9]\d*)_(?P<file>[1-9]\d*)_)")


def readings(file: str) -> list[Owner]:
    """Return each way to read a name. There are several if more numbers stand beside the two ids.

    >>> [(owner.name, owner.id) for owner in readings("team_1_103_9003_hw1.ipynb")]
    [('team', '1'), ('team_1', '103')]
    """
    name = PurePosixPath(file).name

    def owner(student: str, user: str, late: str | None, number: str | None, end: int) -> Owner:
        order, address = (number.zfill(20), name[:end]) if number else ("", "")
        return Owner(student or user, user, "canvas", bool(late), order, address)

    if match := _ANONYMOUS.match(name):
        return [owner("", match["id"], match["late"], match["file"], match.end())]
    if not (match := _NAMED.match(name)):
        return []
    first = owner(match["name"], match["id"], match["late"], match["file"], match.end())
    others = [
        owner(name[: ids.start()], ids["id"], None, ids["file"], ids.end("file") + 1)
        for ids in _IDS.finditer(name, match.end("id"))
        if re.fullmatch(r"[\d_]*", name[match.end("id") : ids.start()])
    ]
    if not first.late and (late := re.search(r"_LATE_([1-9]\d*)_([1-9]\d*)_", name)):
        others.append(owner(name[: late.start()], late[1], "LATE", late[2], late.end()))
    if text := re.fullmatch(r"(.+?)_(LATE_)?([1-9]\d*)_(?:link|text)\.html", name):
        return [owner(text[1], text[3], text[2], None, 0)]
    return [first] if first.late else [first, *others]


def is_shaped(file: str) -> bool:
    """Canvas writes names in lower case, without spaces."""
    found = readings(file)
    return bool(found) and (found[0].is_anonymous or not re.search(r"[A-Z\s]", found[0].name))


def is_telling(file: str) -> bool:
    """Say whether a name has something that students do not write themselves."""
    return any(owner.late or owner.is_anonymous or not owner.order for owner in readings(file))


def looks_dated(file: str) -> bool:
    """Say whether the numbers are small or a year, as in ada_2030_10_31 or ada_12_3_hw."""
    first = readings(file)[0]
    return bool(re.fullmatch(r"(20\d\d|\d\d?)_0*(20\d\d|\d\d?)", f"{first.id}_{first.order}"))


def are_consistent(files: Collection[str]) -> bool:
    """On Canvas a user has one name, and a file one owner."""
    sure = [found[0] for found in map(readings, files) if len(found) == 1]
    users, numbered = {(o.id, o.name) for o in sure}, {(o.order, o.id) for o in sure if o.order}
    return len(dict(users)) == len(users) and len(dict(numbered)) == len(numbered)


def owners(
    files: Collection[str], known: Sequence[Owner], ids: Collection[str]
) -> dict[str, Owner]:
    """Return each file's owner. The class so far and the roster's ids settle what they can."""
    possible = {file: readings(file) for file in files}
    sure = [*known, *(found[0] for found in possible.values() if len(found) == 1)]
    users = {(owner.name, owner.id) for owner in sure}
    numbers = [int(owner.order) for owner in sure if owner.platform == "canvas" and owner.order]
    usual = statistics.median_low(numbers) if numbers else 0
    tests = [
        lambda owner: owner.id in ids,
        lambda owner: (owner.name, owner.id) in users,
        # Files are numbered as they arrive, so those of one homework lie close together.
        lambda owner: usual / 2 <= int(owner.order) <= usual * 2,
    ]
    firsts = {(found[0].name, found[0].id) for found in possible.values()}
    if len(firsts) > 2 and len(dict(firsts)) == 1:  # All are called team_1, team_2 and so on.
        tests.append(lambda owner: (owner.name, owner.id) not in firsts)
    settled = {}
    for file, found in possible.items():
        for test in tests if len(found) > 1 else ():
            found = [owner for owner in found if test(owner)] or found
        if len(found) > 1:
            users_meant = " or ".join(f"{owner.name} (user {owner.id})" for owner in found)
            raise ValueError(
                f"{file} could be the work of {users_meant}. Export the gradebook from Canvas, "
                "and give it with --roster. Nothing was graded."
            )
        settled[file] = found[0]
    return settled
