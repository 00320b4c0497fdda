"""A deck: the slides of one lecture, in a file of Markdown. docs/lectures.md gives the format."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TypeVar

from lvclassroom.outline.lessons import Figure
from lvclassroom.outline.questions import IN_JUPYTER, OPTION, Question
from lvclassroom.outline.units import Unit
from lvcourse.checking import Choice

T = TypeVar("T")
Named = TypeVar("Named", Figure, Question)

PARTS = ("left", "right", "top", "bottom")
_KEYS = ("figure", "explorer", "vote", "board", "axes", "handout")
_PAUSE = re.compile(r"(?m)^\. \. \.$")
_TIMING = re.compile(r"\**(\d+(?:\.\d+)?) *min(?:ute)?s?\b[.:*]*\s*")
_OWN_OPTION = re.compile(r"(.+?) (Right|Wrong): (.+)")


@dataclass(frozen=True)
class Exhibit:
    """A unit's figure or explorer on a slide: all of it, or one of the PARTS."""

    unit: Unit
    figure: Figure
    is_live: bool
    part: str
    line: int
    start: tuple[tuple[str, str], ...]  # Sliders' names, and the values at which they open.


@dataclass(frozen=True)
class Vote:
    """Options and their reasons, by letter. The question is its slide's text."""

    options: dict[str, str]
    right: list[str]
    reasons: dict[str, str]


@dataclass
class Slide:
    """One slide. Its heading, steps and notes are Markdown."""

    line: int
    heading: str
    steps: list[str] = field(default_factory=list)  # What stands between its pauses.
    notes: str = ""
    minutes: float = 0
    exhibit: Exhibit | None = None
    vote: Vote | None = None
    board: float = 0  # Centimetres of room in the handout, for an example on the board.
    axes: tuple[str, ...] = ()  # The labels of blank axes in the handout.
    is_in_handout: bool = True

    @property
    def text(self) -> str:
        return "\n\n".join(self.steps)


@dataclass(frozen=True)
class Deck:
    """A lecture. Its first slide is its title."""

    path: Path
    unit: Unit | None  # The lesson or primer that it is named after.
    sources: Callable[[str], list[Unit]] = field(compare=False)  # The units that 03 stands for.

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def title(self) -> str:
        return next((line for _, kind, line in _lines(self._text) if kind == "#"), self.name)

    @property
    def minutes(self) -> float:
        return sum(slide.minutes for slide in self.slides)

    @cached_property
    def _text(self) -> str:
        try:
            return self.path.read_text(encoding="utf-8-sig").replace("\N{NO-BREAK SPACE}", " ")
        except UnicodeDecodeError as error:
            advice = "Save it with the encoding UTF-8."
            raise ValueError(f"{self.path} cannot be read. {advice}") from error

    @cached_property
    def slides(self) -> list[Slide]:
        found: list[tuple[Slide, list[str], list[str]]] = []
        for number, kind, line in _lines(self._text):
            with self.at(number):
                if kind == "#" and found:
                    raise ValueError("A deck has one title. Begin each slide with ## Its heading.")
                if kind == "#" or (kind == "##" and found):
                    found.append((Slide(number, line), [], []))
                elif not found:
                    if line:
                        raise ValueError("Begin the deck with its title, as in: # Why cycles?")
                elif kind in ("text", "notes"):
                    _, words, notes = found[-1]
                    (words if kind == "text" else notes).append(line)
                else:
                    self._set(found[-1][0], kind, line, number)
        if not found:
            raise ValueError(f"{self.path} is empty. Begin it with a title, as in: # Why cycles?")
        for slide, words, notes in found:
            with self.at(slide.line):
                _complete(slide, "\n".join(words).strip(), "\n".join(notes).strip())
        return [slide for slide, _, _ in found]

    @contextmanager
    def at(self, line: int) -> Iterator[None]:
        """Give the file and a line to any complaint."""
        try:
            yield
        except ValueError as error:
            raise ValueError(f"{self.path} cannot be used. Line {line}: {error}") from error

    def _set(self, slide: Slide, key: str, value: str, line: int) -> None:
        if key in ("figure", "explorer"):
            name, _, part = (word.strip() for word in value.partition(","))
            if slide.exhibit:
                raise ValueError("A slide has room for one figure or explorer. Begin another.")
            is_live = key == "explorer"
            part, start = ("", _start(part)) if is_live else (part, ())
            if part and part not in PARTS:
                raise ValueError(f"Only a figure has parts, and they are: {', '.join(PARTS)}.")
            unit, figure = self._find(
                key, name, lambda u: [*(u.explorers if is_live else u.figures)]
            )
            slide.exhibit = Exhibit(unit, figure, is_live, part, line, start)
        elif key == "vote":
            if slide.vote:
                raise ValueError("A slide has room for one vote. Begin another.")
            _, question = self._find("question with options", value, _choices)
            slide.vote = _vote_on(question)
            slide.steps = [OPTION.sub("", IN_JUPYTER.sub("", question.statement)).strip()]
        elif key == "board":
            if not (room := re.fullmatch(r"([1-9]|1\d|20) *cm", value)):
                raise ValueError("Give the handout's room, from 1 to 20 cm, as in: board: 5 cm")
            slide.board = float(room[1])
        elif key == "axes":
            slide.axes = tuple(label.strip() for label in value.split(" | "))
            if len(slide.axes) != 2:
                raise ValueError("Give two labels, as in: axes: time (years) | hares")
        elif key == "handout":
            if value.casefold() != "no":
                raise ValueError("To leave a slide out of the handout, write: handout: no")
            slide.is_in_handout = False
        else:
            raise ValueError(f"There is no setting called {value}. There are: {', '.join(_KEYS)}.")

    def _find(
        self, kind: str, address: str, within: Callable[[Unit], list[Named]]
    ) -> tuple[Unit, Named]:
        """Return what a name means, in the deck's own lesson or in another, as in 02/name."""
        word, _, name = address.rpartition("/")
        if not (units := self.sources(word or (self.unit.name if self.unit else ""))):
            problem = f"There is no lesson {word}." if word else "No lesson has this deck's name."
            raise ValueError(f"{problem} Name the lesson by its number, as in 03/{name}.")
        known: list[str] = []
        for unit in units:
            meant = [item for item in within(unit) if item.name and item.name == name]
            if len(meant) > 1:
                raise ValueError(f'{unit.name} has two called {name}. Give each cell a name="...".')
            if meant:
                return unit, meant[0]
            known += [item.name for item in within(unit) if item.name]
        advice = f"It has: {', '.join(dict.fromkeys(known)) or 'none with a name'}."
        raise ValueError(f"{units[0].name} has no {kind} called '{name}'. {advice}")


def _lines(text: str) -> Iterator[tuple[int, str, str]]:
    """Yield each line's number, its kind (#, ##, notes, text, a key or unknown) and content."""
    text = re.sub(r"(?s)<!--.*?-->", lambda comment: "\n" * comment[0].count("\n"), text)
    kind, is_code = "text", False
    for number, line in enumerate(map(str.rstrip, text.split("\n")), 1):
        setting = re.fullmatch(r" {0,3}([A-Za-z]+) *:\s*(.*)", line)
        key = setting[1].casefold() if setting else ""
        is_fence = line.lstrip().startswith("```")
        if is_code or is_fence:
            kind, is_code = "text", is_code != is_fence
        elif heading := re.fullmatch(r" {0,3}(##?)\s+(.+)", line):
            kind, line = heading[1], heading[2]
        elif setting and key in _KEYS and (kind != "notes" or setting[1] == key):
            kind, line = key, setting[2]
        elif line.lstrip().startswith(">") or (kind == "notes" and line):
            kind, line = "notes", re.sub(r"^\s*> ?", "", line)
        elif setting and setting[1] == key and re.fullmatch(r"[\w/]+", setting[2]):
            kind, line = "unknown", key
        else:
            if kind == "notes":
                yield number, kind, ""
            kind, line = "text", "" if line == "---" else line
        yield number, kind, line


def _start(text: str) -> tuple[tuple[str, str], ...]:
    start: dict[str, str] = {}
    for setting in filter(None, re.split(r",(?=\s*\w+\s*=)", text)):
        name, _, value = (word.strip() for word in setting.partition("="))
        if not (name and value) or name in start:
            raise ValueError("Give each slider one value, as in: explorer: NAME, growth = 1.4")
        start[name] = value
    return tuple(start.items())


def _choices(unit: Unit) -> list[Question]:
    return [q for q in unit.questions if q.options and isinstance(q.check, Choice)]


def _vote_on(question: Question) -> Vote:
    question.require_its_check()
    check = question.check
    assert isinstance(check, Choice)
    right = [check.right] if isinstance(check.right, str) else [*check.right]
    return Vote(question.options, right, {**check.wrong, **dict.fromkeys(right, check.why)})


def _written_vote(options: Mapping[str, str]) -> Vote:
    vote = Vote({}, [], {})
    for letter, words in options.items():
        if not (parts := _OWN_OPTION.fullmatch(words)):
            raise ValueError(f"Option {letter} needs its reason, after 'Right:' or 'Wrong:'.")
        vote.options[letter], vote.reasons[letter] = parts[1], parts[3]
        vote.right.extend([letter] * (parts[2] == "Right"))
    if not vote.right or len(vote.right) == len(options):
        raise ValueError("A vote needs an option with 'Right:' and an option with 'Wrong:'.")
    return vote


def _complete(slide: Slide, text: str, notes: str) -> None:
    if written := [(m["label"], " ".join(m["text"].split())) for m in OPTION.finditer(text)]:
        if slide.vote:
            raise ValueError("This vote takes its options from the lesson. Remove those here.")
        if len(dict(written)) < len(written):
            raise ValueError("Two options of this vote have the same letter.")
        slide.vote, text = _written_vote(dict(written)), OPTION.sub("", text).strip()
    if text:
        slide.steps = [step.strip() for step in _PAUSE.split(text)]
    timing = _TIMING.match(notes)
    slide.minutes, slide.notes = (float(timing[1]), notes[timing.end() :]) if timing else (0, notes)
