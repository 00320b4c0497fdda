"""What a student sees: verdicts, hints and givens, as text and in a notebook."""

import base64
import html
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Literal, NamedTuple
from urllib.parse import quote

import numpy as np

Outcome = Literal["not attempted", "not yet", "right"]
PartOutcome = Outcome | Literal["follows on"]

# The text keeps the theme's own colour over a faint tint, so it reads in light and dark themes.
_LOOK = {
    "right": ("✓", "#009e73"),
    "not yet": ("✗", "#e69f00"),
    "not attempted": ("○", "#888888"),
}
_BLUE = "#56b4e9"


def as_html(text: str) -> str:
    """Escape text, and set what stands between backticks as code."""
    return re.sub(r"`([^`]+)`", r"<code>\1</code>", html.escape(text))


def _box(colour: str, body: str) -> str:
    return (
        f'<div style="border-left:4px solid {colour};background:{colour}22;'
        f'padding:0.5em 0.9em;max-width:48em;line-height:1.5">{body}</div>'
    )


def _section(taught: str) -> tuple[str, str]:
    """Return a section's name in words, and its address if the lessons are near by."""
    unit, _, heading = map(str.strip, taught.partition(":"))
    place = f"lesson {int(unit)}" if unit.isdecimal() else f"the primer on {unit.replace('_', ' ')}"
    file = f"{unit}_*.ipynb" if unit.isdecimal() else f"primers/{unit}.ipynb"
    paths = [path for up in ("..", "../..") for path in sorted(Path(up, "lessons").glob(file))]
    address = f"{quote(paths[0].as_posix())}#{quote(heading.replace(' ', '-'))}" if paths else ""
    return f"“{heading}” in {place}", address


class PartVerdict(NamedTuple):
    """How one of several values stands. If it is right but for an earlier error, it follows on."""

    label: str
    outcome: PartOutcome
    slip: str = ""  # The diagnosis, if the check knows this mistake.


@dataclass(frozen=True, repr=False)
class Verdict:
    """The result of a check.

    Attributes
    ----------
    outcome
        "not attempted", "not yet" or "right".
    message
        What was found.
    passed
        Whether the answer is right.
    taught
        For a wrong answer, the section to read again, such as "03: Reading the phase plane".
    next_step
        The reply's last sentence, which names that section and offers a hint.
    parts
        The label and outcome of each value, where one of several is not right.
    share
        The share of the points that the answer earns, from 0 to 1.
    """

    outcome: Outcome
    message: str
    is_slip: bool = False
    picture: bytes = field(default=b"", compare=False)
    taught: str = ""
    hint_call: str = ""
    parts: tuple[PartVerdict, ...] = ()
    share: float = 0

    @property
    def next_step(self) -> str:
        if not self.taught:
            return self.hint_call and f"For a hint, run `{self.hint_call}`."
        hint = self.hint_call and f", or run `{self.hint_call}`"
        return f"See {_section(self.taught)[0]}{hint}."

    @property
    def passed(self) -> bool:
        return self.outcome == "right"

    def __bool__(self) -> bool:
        return self.passed

    def __repr__(self) -> str:
        return f"{self.outcome.capitalize()}. {self.message}\n{self.next_step}".strip()

    def _repr_html_(self) -> str:
        sign, colour = _LOOK[self.outcome]
        body = f"<strong>{sign} {self.outcome.capitalize()}.</strong> {as_html(self.message)}"
        if self.picture:
            body += (
                '<br><img alt="A plot of your result" style="max-width:100%;margin:0.5em 0" '
                f'src="data:image/png;base64,{base64.b64encode(self.picture).decode()}">'
            )
        last = as_html(self.next_step)
        words, address = _section(self.taught)
        if address:
            last = last.replace(as_html(words), f'<a href="{address}">{as_html(words)}</a>')
        return _box(colour, f"{body}<br>{last}" if last else body)

    def _ipython_display_(self) -> None:
        # nbgrader reads the result of a test cell as partial credit, but ignores what it displays.
        from IPython.display import display

        display({"text/plain": repr(self), "text/html": self._repr_html_()}, raw=True)


@dataclass(frozen=True, repr=False)
class Note:
    """A hint or a greeting."""

    title: str
    text: str

    def __repr__(self) -> str:
        return f"{self.title} {self.text}"

    def _repr_html_(self) -> str:
        return _box(_BLUE, f"<strong>{html.escape(self.title)}</strong> {as_html(self.text)}")


class Givens(SimpleNamespace):
    """One student's numbers for one exercise, as attributes."""

    __slots__ = ("_units",)  # A slot keeps them out of vars(), which holds the numbers alone.

    def __init__(self, units: Mapping[str, str] | None = None, /, **numbers: Any) -> None:
        super().__init__(**numbers)
        self._units = units or {}

    def __repr__(self) -> str:
        # In full, since a student may work from what is shown.
        return "\n".join(
            f"{name} = {value.tolist() if isinstance(value, np.ndarray | np.generic) else value!r}"
            + (f"  # {self._units[name]}" if name in self._units else "")
            for name, value in vars(self).items()
        )

    def _repr_html_(self) -> str:
        lines = "".join(f"<br><code>{html.escape(line)}</code>" for line in repr(self).split("\n"))
        return _box(_BLUE, f"<strong>Your numbers</strong>{lines}")
