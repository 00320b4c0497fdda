"""The glossary, whose entries name the page that defines them, and the table of notation."""

import re

from book.printed.manuscript import Manuscript
from book.theme.passages import Passage, definition
from lvclassroom.typesetting.quoting import string

_ENTRY = re.compile(r"(?m)^\| *(.+?) *\| *(.+?) *\| *(\[.*\]\(.*\).*?) *\|$")


def pages(book: Manuscript) -> str:
    body = ""
    for name, path in book.appendices.items():
        title, _, text = path.read_text(encoding="utf-8-sig").partition("\n")
        body += book.part(title.lstrip("# "), f"docs/{name}")
        if name == "glossary":
            entries = "".join(_entry(book, *row) for row in _ENTRY.findall(text))
            body += f"#glossary[\n{entries}]\n"
        else:
            body += f"#small[{_markup(book, text)}]\n"
    return body


def _entry(book: Manuscript, term: str, meaning: str, links: str) -> str:
    places = []
    for address in re.findall(r"\]\(([^)]+)\)", links):
        if unit := book.anchor(address, "docs"):
            bold = book.bold.get(unit, {}).items()
            passages = [Passage(label, "prose", "", [words], words) for label, words in bold]
            found = definition(term.split(", ")[0], passages)
            places.append(string(found.anchor if found else unit))
    return f"#entry([{_markup(book, term)}], [{_markup(book, meaning)}], {', '.join(places)})\n"


def _markup(book: Manuscript, markdown: str) -> str:
    return book.document.markup(markdown, anchors=lambda link: book.anchor(link, "docs")).strip()
