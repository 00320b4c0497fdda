"""The site's folder lectures/, which needs nothing outside itself: decks, handouts and votes."""

import re
import shutil
from collections.abc import Callable
from importlib.util import find_spec
from pathlib import Path

from nbformat import NotebookNode

from book import BookError, markup
from book.lectures import handouts, slides, words
from book.lectures.pictures import Pictures
from book.recordings import Recordings
from lvclassroom.outline.course import Course
from lvclassroom.outline.decks import Deck
from lvclassroom.outline.units import Unit
from lvclassroom.typesetting.document import has_typesetter
from lvcourse.explorer import scripts

_HERE = Path(__file__).parent
_FONTS = "dist/theme/fonts/source-sans-pro"
# From each package's folder to the files that a deck needs, by their names in assets/.
_LIBRARIES = {
    "sphinx_revealjs/_static/revealjs": {
        "reveal.js": "dist/reveal.js",
        "reveal.css": "dist/reveal.css",
        "notes.js": "plugin/notes/notes.js",
        "reveal-licence.txt": "LICENSE",
        "font-licence.txt": f"{_FONTS}/LICENSE",
        **{
            f"{face}.woff": f"{_FONTS}/source-sans-pro-{face}.woff"
            for face in ("regular", "italic", "semibold")
        },
    },
    "sphinx-mathjax-offline/static/mathjax": {"mathjax.js": "tex-svg-full.js"},
}


def build(
    course: Course,
    decks: list[Deck],
    stored: Callable[[Unit], NotebookNode],
    recordings: Recordings,
    site: Path,
) -> None:
    """Write these decks, and the index of all that the folder then holds."""
    if not decks:
        return
    folder = site / "lectures"
    _write_assets(folder / "assets")
    pictures = Pictures(folder, stored, recordings)
    for deck in decks:
        texts = {".html": slides.page(course, deck, pictures), "-votes.txt": words.poll(deck)}
        if has_typesetter():
            (folder / f"{deck.name}.pdf").write_bytes(handouts.pdf(course, deck, pictures))
        for ending, text in texts.items():
            (folder / f"{deck.name}{ending}").write_text(text, encoding="utf-8")
    built = [deck for deck in course.decks if (folder / f"{deck.name}.html").exists()]
    index = markup.filled("lectures", course=course, table=_table(course, built, ""))
    (folder / "index.html").write_text(index, encoding="utf-8")


def contents(course: Course) -> str:
    """Return the book's page that lists the decks, as MyST."""
    text = "# Slides and handouts\n\nEach deck is one lecture."
    if (course.root / "docs" / "lectures.md").exists():
        text += " [Lectures](lectures.md) says how to give one, or to change it."
    return f"{text}\n\n{markup.raw(_table(course, course.decks, 'lectures/'))}"


def links(course: Course, unit: Unit, top: str) -> str:
    """Return a line of HTML that links a unit's decks and handouts. It may be empty."""
    decks = [deck for deck in course.decks if deck.unit is unit]
    return " ".join(markup.filled("deck_links", decks=decks, top=top).split())


def _table(course: Course, decks: list[Deck], folder: str) -> str:
    headings = {unit: heading for heading, units in course.contents.items() for unit in units}
    groups: dict[str, list[Deck]] = {}
    for deck in decks:
        groups.setdefault(headings[deck.unit] if deck.unit else "More lectures", []).append(deck)
    return markup.filled("decks", groups=groups, folder=folder, plain=words.plain)


def _write_assets(assets: Path) -> None:
    assets.mkdir(parents=True, exist_ok=True)
    for place, files in _LIBRARIES.items():
        package, _, inside = place.partition("/")
        if not (spec := find_spec(package)) or not spec.origin:
            raise BookError(f"Slides need the package {package}. Run: pip install {package}")
        for name, source in files.items():
            shutil.copyfile(Path(spec.origin).parent / inside / source, assets / name)
    theme = _HERE.with_name("theme")
    own = [theme / "scripts" / f"{name}.js" for name in ("elements", "slider", "player")]
    code = re.sub(r"(?m)^import [^;]*;$|^export ", "", _joined(*own, _HERE / "deck.js"))
    script = f'{scripts.page_script()}(() => {{\n"use strict";\n{code}}})();\n'
    (assets / "deck.js").write_text(script, encoding="utf-8")
    style = scripts.source("view.css") + _joined(theme / "styles/explorers.css", _HERE / "deck.css")
    (assets / "deck.css").write_text(style, encoding="utf-8")


def _joined(*paths: Path) -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)
