"""The whole course as one PDF. book.typ has its look."""

import hashlib
from collections.abc import Callable
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

from book.printed import glossary, lessons, questions
from book.printed.manuscript import Chapter, Manuscript
from book.recordings import Recordings
from book.stored import Page
from lvclassroom.outline.course import Course
from lvclassroom.typesetting.document import NO_TYPESETTER, Document, has_typesetter
from lvclassroom.typesetting.quoting import string

NAME = "course.pdf"


def build(
    course: Course,
    shown: list[Page],
    recordings: Recordings,
    site: Path,
    cache: Path,
    say: Callable[[str], None],
) -> None:
    """Write the PDF into the site, or say why there is none."""
    if not has_typesetter():
        say(f"The site has no {NAME} and no handouts. {NO_TYPESETTER}")
        return
    document = Document(course, course.plan.title, templates=[Path(__file__).with_name("book.typ")])
    body = _body(Manuscript(course, document), shown, recordings)
    typesetter = version("typst") if find_spec("typst") else ""
    digest = hashlib.sha256((typesetter + document.source(body)).encode())
    digest.update(b"".join(document.files.values()))
    kept = cache / "printed" / f"{digest.hexdigest()[:16]}.pdf"
    if kept.exists():
        pdf = kept.read_bytes()
    else:
        say(f"Typesetting {NAME}")
        try:
            pdf = document.pdf(body)
        except ValueError as error:
            raise ValueError(f"{NAME} cannot be made; --no-pdf leaves it out. {error}") from error
        kept.parent.mkdir(parents=True, exist_ok=True)
        for old in kept.parent.glob("*.pdf"):
            old.unlink()
        kept.with_suffix(".part").write_bytes(pdf)
        kept.with_suffix(".part").replace(kept)
    (site / NAME).write_bytes(pdf)


def _body(book: Manuscript, shown: list[Page], recordings: Recordings) -> str:
    course, plan = book.course, book.course.plan
    pages = _in_order(course, [page for page in shown if page.address == page.unit.address])
    solved = {page.unit for page in shown if page.address != page.unit.address}
    emblem = ""
    if first := next((page for _, page in pages if page.unit.kind == "lesson"), None):
        emblem = lessons.first_figure(book, first)
    body = f"#show: book\n#cover({string(plan.title)}, {string(plan.lecturer)})[{emblem}]\n"
    body += book.part("How to read this book") + "#preface\n"
    body += "#contents\n"
    chapters, part = [], None
    for heading, page in pages:
        unit = page.unit
        body += book.part(heading, opens=True) if heading != part else "#pagebreak(weak: true)\n"
        chapters.append(chapter := Chapter(book, unit))
        part = heading
        try:
            if unit.is_taught:
                body += lessons.lesson(chapter, page.notebook.cells, recordings)
            else:
                body += questions.sheet(chapter, unit in solved)
        except ValueError as error:
            raise ValueError(f"{unit.path} cannot go into {NAME}. {error}") from error
    for title, is_taught in (("Answers", True), ("Solutions", False)):
        if answered := [c for c in chapters if c.answers and c.unit.is_taught == is_taught]:
            body += book.part(title) + "#answers[\n"
            for chapter in answered:
                body += book.document.heading(chapter.inline(chapter.title), 2)
                body += "".join(chapter.answers)
            body += "]\n"
    return body + glossary.pages(book)


def _in_order(course: Course, pages: list[Page]) -> list[tuple[str, Page]]:
    """Return each page with its heading. A sheet follows its lesson, as it does in a week."""
    by_unit = {page.unit: page for page in pages}
    placed: dict[str, tuple[str, Page]] = {}
    for page in pages:
        sheet = course.sheet_of(page.unit) if page.unit.is_taught else None
        for each in filter(None, [page, sheet and by_unit.get(sheet)]):
            placed.setdefault(each.address, (page.heading, each))
    return list(placed.values())
