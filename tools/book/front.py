"""The front page: docs/index.md, with each comment such as <!-- map --> filled in."""

import io
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image

from book import lite, markup
from book.addresses import Addresses
from book.recordings import Recordings
from book.stored import Page
from lvclassroom.outline.course import FURTHER_READING, Course
from lvclassroom.outline.units import Unit

_THEMES = {
    "Part I": "One model grows. Each lesson starts from something that the last could not explain.",
    "Part II": "Each lesson gives up one assumption of Part I.",
    "Capstones": "Each project joins lessons of both parts.",
    "Primers": "Mathematics, modelling and Python, for when you need them.",
    FURTHER_READING: "These are in no week, and are here for the curious.",
}


@dataclass
class Stop:
    """A lesson on the route. `upstream` has the places of all that it builds on."""

    unit: Unit
    place: int
    after: list["Stop"]
    upstream: set[int]


def fill(
    text: str,
    course: Course,
    pages: list[Page],
    recordings: Recordings,
    site: Path,
    addresses: Addresses,
) -> str:
    pages = [page for page in pages if page.address == page.unit.address]
    lessons = [page for page in pages if page.unit.kind == "lesson"]
    if not lessons:
        return text
    links = {"first": f"{lessons[0].address}.html"}
    links["run"] = lite.link(Path(f"{lessons[0].address}.ipynb"))
    pieces = {
        "ways": markup.block("ways", **links, repository=addresses.repository),
        "start": markup.block(
            "start",
            **links,
            plan=course.plan,
            has_pdf=(site / "course.pdf").exists(),
            lessons=len(lessons),
            decks=len(course.decks),
            explorers=sum(len(page.unit.explorers) for page in pages if page.unit.is_taught),
            exercises=sum(len(page.unit.questions) for page in pages if not page.unit.is_taught),
        ),
        "map": _map(course, pages, site),
    }
    # The page's own words are about the first explorer of the course as it comes.
    opening = next(page for page in lessons if page.unit is course.lessons[0])
    for explorer in opening.unit.explorers[:1]:
        if recording := recordings.get((opening.unit.path, explorer.cell)):
            cell = opening.notebook.cells[explorer.cell]
            pieces["puzzle"] = markup.explorer(cell, recording, site, top="")
    return re.sub(r"<!-- (\w+) -->", lambda comment: pieces.get(comment[1], ""), text)


def route(lessons: list[Unit]) -> list[Stop]:
    """Join each lesson to those that it needs. A need that another implies gets no road."""
    stops: list[Stop] = []
    for place, unit in enumerate(lessons):
        needs = {stop.place for stop in stops if stop.unit.name in unit.needs}
        implied = {earlier for need in needs for earlier in stops[need].upstream}
        stops.append(
            Stop(unit, place, [stops[n] for n in sorted(needs - implied)], needs | implied)
        )
    return stops


def _map(course: Course, pages: list[Page], site: Path) -> str:
    stops = route([page.unit for page in pages if page.unit.kind == "lesson"])
    paired = {course.sheet_of(stop.unit) for stop in stops}
    sections: dict[str, list[dict[str, Any]]] = {}
    for page in (page for page in pages if page.unit not in paired):
        card = {
            "unit": page.unit,
            "stop": next((stop for stop in stops if stop.unit is page.unit), None),
            "sheet": course.sheet_of(page.unit) if page.unit.is_taught else None,
            "question": _question_in_a_table(page.unit, course.lessons[0]) or page.unit.puzzle,
            "emblem": "",
        }
        if page.unit.is_taught and (picture := page.emblem):
            card["emblem"] = emblem = f"frames/{page.unit.name}.webp"
            (site / "frames").mkdir(exist_ok=True)
            inside_of_last_panel(Image.open(io.BytesIO(picture))).save(site / emblem)
        sections.setdefault(page.heading, []).append(card)
    longest = max((stop.place - start.place for stop in stops for start in stop.after), default=1)
    headings = {page.unit: page.heading for page in pages}
    return markup.block(
        "map", stops=stops, longest=longest, sections=sections, headings=headings, themes=_THEMES
    )


def inside_of_last_panel(picture: Image.Image) -> Image.Image:
    """Cut out what the axes enclose, since their labels could not be read on a card."""
    picture = picture.convert("RGB")
    ink = np.asarray(picture).max(axis=2) < 110
    for floor in reversed(range(len(ink))):
        for left, right in _long_runs(ink[floor])[-1:]:
            if walls := [run for column in ink.T[left : left + 8] for run in _long_runs(column)]:
                return picture.crop((left + 8, min(walls)[0], right - 2, floor - 2))
    return picture


def _long_runs(ink: np.ndarray) -> list[list[int]]:
    runs = np.flatnonzero(np.diff(ink, prepend=False, append=False)).reshape(-1, 2).tolist()
    return [run for run in runs if run[1] - run[0] > 120]


def _question_in_a_table(unit: Unit, first: Unit) -> str:
    """The first lesson's table of the road ahead has a question that was written to stand alone."""
    text = "\n".join(cell.source for cell in first.cells)
    found = re.search(rf"\({re.escape(unit.name)}\.ipynb\) *\| *([^|\n]*\?)", text)
    return found[1] if found else ""
