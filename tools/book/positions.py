"""Which values of an explorer's sliders are recorded. Every combination of them is a frame."""

import itertools
import math
import re
from dataclasses import dataclass
from typing import Any

# Frames for an explorer with one slider, with two, and with more. Named values may exceed this.
BUDGETS = (200, 450, 800)
_WORDS = "zero one two three four five six seven eight nine ten eleven twelve"


@dataclass(frozen=True)
class Track:
    """A slider, apart from its widget. A choice from a list is the number of its place there."""

    label: str
    steps: list[float]
    first: float
    digits: str = "d"
    log: bool = False
    options: list[Any] | None = None

    @classmethod
    def of(cls, slider: Any) -> "Track":
        if hasattr(slider, "options"):
            options = list(slider.options)
            return cls(slider.description, list(range(len(options))), slider.index, options=options)
        count = math.floor((slider.max - slider.min) / slider.step + 1e-9)
        steps = [slider.min + k * slider.step for k in range(count + 1)] + [slider.max]
        if log := hasattr(slider, "base"):
            steps = [slider.base**power for power in steps]
        steps = sorted(set(map(_tidy, steps)))
        return cls(slider.description, steps, _tidy(slider.value), slider.readout_format, log)

    def place(self, value: float) -> float:
        """Return how far along the track a value lies, from 0 to 1."""
        low, high, value = map(
            math.log if self.log else float, (self.steps[0], self.steps[-1], value)
        )
        return (value - low) / (high - low)

    def argument(self, value: float) -> Any:
        return value if self.options is None else self.options[int(value)]

    def text(self, value: float) -> str:
        if self.options is not None:
            return str(self.argument(value))
        rounded = format(value, self.digits)
        return rounded if self.log or float(rounded) == value else f"{value:g}"


def choose(tracks: list[Track], try_it: str) -> list[list[float]]:
    """Take each slider's ends, its first value and the values in the text. Then fill the gaps."""
    chosen = [sorted(_needed(track, try_it, tracks)) for track in tracks]
    budget = BUDGETS[min(len(tracks), len(BUDGETS)) - 1]
    while True:
        frames = math.prod(map(len, chosen))
        gaps = [
            (track.place(high) - track.place(low), number, inside)
            for number, (track, values) in enumerate(zip(tracks, chosen, strict=True))
            if frames + frames // len(values) <= budget
            for low, high in itertools.pairwise(values)
            if (inside := [step for step in track.steps if low < step < high])
        ]
        if not gaps:
            return chosen
        _, number, inside = max(gaps)
        chosen[number] = sorted([*chosen[number], _roundest_near_the_middle(inside)])


def _needed(track: Track, try_it: str, tracks: list[Track]) -> set[float]:
    if track.options is not None:
        return set(track.steps)
    questions, _, answers = try_it.partition("<details")
    # Between this slider's steps, a number is mostly a result, or the setting of another slider.
    elsewhere = {step for other in tracks if other.options is None for step in other.steps}
    named = {n for n in numbers_in(questions) if n in track.steps or n not in elsewhere}
    named |= {n for n in numbers_in(answers) if n in track.steps or len(tracks) == 1}
    if re.search(r"\b(hal[fv]|doubl|twice)", questions, re.IGNORECASE):
        named |= {_tidy(track.first / 2), _tidy(track.first * 2)}
    low, high = track.steps[0], track.steps[-1]
    named = {value for value in named if low <= value <= high}
    if isinstance(low, int):
        named = {int(value) for value in named if value == int(value)}
    return {low, high, track.first} | named


def numbers_in(markdown: str) -> set[float]:
    """Return the numbers that a text names, in figures or in words."""
    text = re.sub(
        r"(?m)^ *\d+\. |\]\([^)]*\)|[_^](\{[^}]*\}|\d)|(?i:lessons?\s+\d+)", " ", markdown
    )
    text = re.sub(r"(?<=\d)(,|\{,\})(?=\d{3}\b)", "", text).replace("−", "-")
    found = set()
    for figures, per_cent in re.findall(r"(?<![\w.])(-?\d+(?:\.\d+)?(?:e-?\d+)?)(\\?%)?", text):
        found |= {float(figures), _tidy(float(figures) / 100)} if per_cent else {float(figures)}
    # "One" and "two" mostly count things, and every needless value costs a whole layer of frames.
    words = set(
        re.findall("[a-z]+", re.sub(r"\b(one|two)\b(?! (year|day|hour))", "", text.lower()))
    )
    return found | {float(n) for n, word in enumerate(_WORDS.split()) if word in words}


def _roundest_near_the_middle(steps: list[float]) -> float:
    third, middle = len(steps) // 3, steps[len(steps) // 2]
    return min(
        steps[third : len(steps) - third],
        key=lambda step: (len(f"{step:g}".strip("-0.").replace(".", "")), abs(step - middle)),
    )


def _tidy(value: float) -> float:
    """Undo the rounding error of adding steps up, so that 0.1 + 0.2 is the text's 0.3."""
    return value if isinstance(value, int) else float(f"{round(value, 14):.12g}") + 0.0
