"""Picking a balanced paper that fits a time."""

from collections.abc import Collection, Sequence

from lvclassroom.outline.sheets import DIFFICULTIES, Exercise
from lvclassroom.outline.units import Unit
from lvcourse.checking.draws import Draws

Pair = tuple[Unit, Exercise]

_SHARES = dict(zip(DIFFICULTIES, (0.3, 0.5, 0.2), strict=True))  # Of the time.
_TRIES = 1500


def balanced(
    offered: Sequence[Pair], minutes: int, seed: str, kept: Collection[str] = ()
) -> list[Pair]:
    """Return the best of many random papers: short questions first, and then by lesson.

    The best fills the time, and shares it evenly among the lessons and 3:5:2 among easy, medium
    and hard. It avoids a question whose share of the marks is under half its share of the time.
    The exercises named in `kept` are in every paper.
    """
    fixed = [pair for pair in offered if pair[1].name in kept]
    free = [pair for pair in offered if pair[1].name not in kept]
    least = _minutes(fixed) or min(exercise.minutes for _, exercise in offered)
    if least > minutes:
        what = "The exercises that you named take" if fixed else "The shortest exercise takes"
        raise ValueError(f"{what} {least} minutes, which is more than --minutes {minutes}.")
    paths = list(dict.fromkeys(unit.path for unit, _ in offered))
    draws = Draws(seed)

    def at_random() -> list[Pair]:
        paper, left = list(fixed), minutes - _minutes(fixed)
        # Each lesson's first comes before any lesson's second, so that none is passed over.
        turns = {path: int(any(u.path == path for u, _ in fixed)) for path in paths}
        order = []
        for pair in sorted(free, key=lambda _: draws.integer(0, 10**9)):
            order.append((min(turns[pair[0].path], 1), pair))
            turns[pair[0].path] += 1
        for _, pair in sorted(order, key=lambda item: item[0]):
            if pair[1].minutes <= left:
                paper, left = [*paper, pair], left - pair[1].minutes
        return paper

    def faults(paper: list[Pair]) -> float:
        lessons = [sum(e.minutes for u, e in paper if u.path == path) / minutes for path in paths]
        levels = {level: 0.0 for level in _SHARES}
        for _, exercise in paper:
            levels[exercise.difficulty] += exercise.minutes / minutes
        marks, taken = sum(e.points for _, e in paper) or 1, _minutes(paper) or 1
        return (
            4 * (1 - sum(lessons))
            + 4 * lessons.count(0) / len(paths)
            + sum(abs(share - 1 / len(paths)) for share in lessons)
            + sum(abs(levels[level] - _SHARES[level]) for level in _SHARES)
            + 4 * sum(max(0, e.minutes / taken - 2 * e.points / marks) for _, e in paper)
        )

    best = min((at_random() for _ in range(_TRIES)), key=faults)
    best.sort(key=lambda pair: DIFFICULTIES.index(pair[1].difficulty))
    return sorted(best, key=lambda pair: (pair[1].points > 2, paths.index(pair[0].path)))


def _minutes(paper: Sequence[Pair]) -> int:
    return sum(exercise.minutes for _, exercise in paper)
