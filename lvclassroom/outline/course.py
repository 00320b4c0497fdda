"""The whole course: its units, a lecturer's own among them, in the order that they are taught."""

import difflib
from collections.abc import Iterator
from functools import cached_property, partial
from pathlib import Path

from lvclassroom.outline.decks import Deck
from lvclassroom.outline.lessons import Prediction
from lvclassroom.outline.plan import FILE, Plan, Week, read_plan
from lvclassroom.outline.questions import Question
from lvclassroom.outline.units import Unit
from lvcourse import material
from lvcourse.data.text_encoding import unicode_of

FURTHER_READING = "Further reading"
_FIRST_OF_PART_II = "11"
_GROUPS = {"primer": "Primers", "sheet": "Exercises", "capstone": "Capstones"}
_PRIMERS = ("diagnostic", "modelling", "logarithms", "slopes", "matrices", "chance", "python")


class Course:
    """The course in a folder. Every view of the material starts from here."""

    def __init__(self, root: Path | None = None, plan: Plan | None = None) -> None:
        self.root = root or material.root()
        self.plan = plan or read_plan(self.root)

    @cached_property
    def licence(self) -> str:
        """What a footer says of the file LICENSE: its first line and its copyright. Or nothing."""
        for path in sorted(self.root.glob("LICEN[CS]E*")):
            content = path.read_bytes() if path.is_file() else b""
            text = content.decode(unicode_of(content) or "cp1252", "replace")
            lines = [words for line in text.splitlines() if (words := line.strip("#=*- \t"))]
            owner = [line for line in lines[1:5] if line.startswith(("Copyright", "©"))]
            return " · ".join(line[:200] for line in [*lines[:1], *owner[:1]])
        return ""

    @cached_property
    def own(self) -> list[Unit]:
        """The lecturer's units. Their checks are in the nearest folder called checks."""
        if not (folder := self.plan.own):
            return []
        anywhere = sorted(folder.rglob("checks"))
        return [
            Unit(path, True, next(filter(Path.is_dir, [path.with_name("checks"), *anywhere]), None))
            for path in _notebooks(folder)
        ]

    @cached_property
    def shipped(self) -> list[Unit]:
        """The units that come with the course."""
        checks = self.root / "solutions" / "checks"
        parts = (_notebooks(self.root / part) for part in ("lessons", "solutions"))
        return [Unit(path, checks=checks) for paths in parts for path in sorted(paths, key=_place)]

    @cached_property
    def units(self) -> list[Unit]:
        """Every unit. One of the lecturer's takes the place of the course's of the same name."""
        own: dict[str, Unit] = {}
        for unit in self.own:
            if (other := own.setdefault(unit.address, unit)) is not unit:
                raise ValueError(f"{unit.path} and {other.path} need different names.")
        return [own.pop(unit.address, unit) for unit in self.shipped] + list(own.values())

    @property
    def lessons(self) -> list[Unit]:
        return [unit for unit in self.units if unit.kind == "lesson"]

    @cached_property
    def decks(self) -> list[Deck]:
        """Every deck, in teaching order. One of the lecturer's replaces ours of the same name."""
        taught = [unit for units in self.contents.values() for unit in units if unit.is_taught]
        own = sorted(self.plan.own.glob("lectures/*.md")) if self.plan.own else []
        paths = {path.stem: path for path in [*self.root.glob("lectures/*.md"), *own]}
        decks = []
        for name, path in sorted(paths.items()):
            if not name.startswith(".") and name.casefold() not in ("readme", "index"):
                alike = [unit for unit in taught if f"{name}_".startswith(f"{unit.name}_")]
                unit = max(alike, key=lambda unit: len(unit.name), default=None)
                decks.append(Deck(path, unit, partial(self._sources, is_own=path in own)))
        return sorted(decks, key=lambda deck: [*taught, None].index(deck.unit))

    def _sources(self, word: str, is_own: bool) -> list[Unit]:
        """Return where a deck finds things. A lesson that was replaced still supplies them."""
        ours = [unit for unit in self.shipped if word in (unit.name, unit.number or None)]
        # The course's own decks mean the course's own numbers.
        meant = self.named(ours[0].name if ours and not is_own else word)
        replaced = [unit for unit in self.shipped if unit.name in {each.name for each in meant}]
        return list(dict.fromkeys([*meant, *replaced]))

    def sheet_of(self, lesson: Unit) -> Unit | None:
        """Return the sheet that has a lesson's name."""
        return next((u for u in self.units if u.kind == "sheet" and u.name == lesson.name), None)

    def named(self, word: str) -> list[Unit]:
        """Return the unit meant by 3, 03 or 03_predator_prey, and its sheet if it has one."""
        name = Path(word).stem.casefold()
        found = [u for u in self.units if u.name.casefold() == name] or [
            u for u in self.units if u.number and u.number.zfill(2) == name.zfill(2)
        ]
        # An update may bring a number that the lecturer has already used.
        meant = {unit.name for unit in found if unit.is_own} or {unit.name for unit in found}
        if len(meant) > 1:
            raise ValueError(f"{word} may mean {' or '.join(sorted(meant))}. Give the whole name.")
        return [unit for unit in found if unit.name in meant]

    def taught_in(self, week: Week) -> list[Unit]:
        """Return the units of a week, each lesson followed by its sheet."""
        units = []
        for word in week.units:
            try:
                if not (found := self.named(word)):
                    names = [unit.name for unit in self.units]
                    nearest = difflib.get_close_matches(word, names, 1, 0.5) or names
                    raise ValueError(
                        f"There is no unit '{word}'. Write a name such as {nearest[0]}."
                    )
            except ValueError as error:
                place = f"{self.root / FILE} cannot be used. In week {week.number}:"
                raise ValueError(f"{place} {error}") from error
            units += sorted(found, key=lambda unit: not unit.is_taught)
        return list(dict.fromkeys(units))

    @cached_property
    def contents(self) -> dict[str, list[Unit]]:
        """Every unit once, under its heading: the lecturer's weeks, or else the course's parts."""
        headings: dict[Unit, str] = {}
        for week in self.plan.weeks:
            for unit in self.taught_in(week):
                headings.setdefault(unit, week.heading)
        kinds = ["lesson", *_GROUPS]
        for unit in sorted(self.units, key=lambda unit: kinds.index(unit.kind)):
            headings.setdefault(unit, FURTHER_READING if self.plan.weeks else self._part(unit))
        return {h: [u for u in headings if headings[u] == h] for h in headings.values()}

    def _part(self, unit: Unit) -> str:
        if unit.kind in _GROUPS:
            return _GROUPS[unit.kind]
        if unit.is_own and unit.name not in {shipped.name for shipped in self.shipped}:
            return "More lessons"
        return "Part I" if unit.number < _FIRST_OF_PART_II else "Part II"

    def warnings(self) -> Iterator[str]:
        """Say which units the weeks put before one that they need. A primer is always at hand."""
        order = [unit for week in self.plan.weeks for unit in self.taught_in(week)]
        names = [unit.name for unit in order]
        for unit in dict.fromkeys(order):
            for need in (lesson.name for lesson in self.lessons if lesson.name in unit.needs):
                if need not in names:
                    yield f"{unit.name} needs {need}, which is in no week of {FILE}."
                elif names.index(need) > names.index(unit.name):
                    yield f"{unit.name} needs {need}, which {FILE} puts after it."

    def require_sound(self, units: list[Unit] | None = None) -> None:
        """Refuse an author's slip in any of these units, or in all, with its file and line."""
        owners: dict[str, Unit] = {}
        for unit in self.units:
            for question in unit.questions:
                owners.setdefault(question.name, unit)
        for unit in self.units if units is None else units:

            def test(question: Question, unit: Unit = unit) -> None:
                if (owner := owners.get(question.name, unit)) is not unit:
                    raise question.slip(f"The name {question.name} is taken by {owner.path.name}.")
                if isinstance(question, Prediction) and not question.check:
                    raise question.slip(f"There is no check called {question.name}.")
                question.require_its_check()
                self.teaching(question)

            unit.require(test)

    def teaching(self, question: Question) -> tuple[Unit, str] | None:
        """Return the unit that teaches a question, and the heading of the section."""
        if not question.taught:
            return None
        name, title = question.taught
        # The course's own questions mean the course's own numbers.
        is_shipped = question.checks and question.checks.is_relative_to(self.root / "solutions")
        for unit in self.shipped if is_shipped else self.units:
            is_meant = unit.is_taught and name in (unit.number, unit.name)
            if is_meant and title in [section.title for section in unit.sections]:
                return unit, title
        raise question.slip(
            f"The check of {question.name} says that it is taught in '{name}: {title}', "
            "but there is no such heading there."
        )


def _place(path: Path) -> int:
    """Primers have no numbers, so they follow the lessons in the order in which they are read."""
    return _PRIMERS.index(path.stem) if path.stem in _PRIMERS else -1


def _notebooks(folder: Path) -> list[Path]:
    """Return the notebooks under a folder. Of a pair, the .py file is the source."""

    def is_unit(path: Path) -> bool:
        parts = path.relative_to(folder).parts
        if any(part.startswith(".") or part == "checks" for part in parts):
            return False
        return path.suffix == ".ipynb" or b"# %%" in path.read_bytes()

    paths = filter(is_unit, [*folder.rglob("*.ipynb"), *folder.rglob("*.py")])
    return sorted({path.with_suffix(""): path for path in paths}.values())
