"""The site's paragraphs, each with an anchor, for search.js and for the glossary's links."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

_BLOCKS = (nodes.row, nodes.paragraph, nodes.title, nodes.literal_block, addnodes.desc_signature)


class Passage(NamedTuple):
    """Formulae stand between \\( and \\). `names` are the terms that it defines, if any."""

    anchor: str
    kind: str  # term, heading, prose or code
    heading: str
    names: list[str]
    text: str


def _blocks(node: nodes.Element) -> Iterator[nodes.Element]:
    for child in node.children:
        if isinstance(child, _BLOCKS):
            yield child
        elif isinstance(child, nodes.Element) and not (
            isinstance(child, nodes.thead) or "cell_output" in child["classes"]
        ):
            yield from _blocks(child)


def _text(node: nodes.Node) -> str:
    if isinstance(node, nodes.math | nodes.math_block):
        return rf"\({node.astext()}\)"
    if isinstance(node, nodes.raw):
        return ""
    if isinstance(node, nodes.Text):
        return node.astext()
    return (" · " if isinstance(node, nodes.row) else "").join(map(_text, node.children))


def _collect(app: Sphinx, page: nodes.document) -> None:
    found, heading = [], ""
    for number, block in enumerate(_blocks(page)):
        anchor, kind, text = f"p{number}", "prose", _text(block)
        names = [_text(bold) for bold in block.findall(nodes.strong)]
        if isinstance(block, nodes.title) and isinstance(block.parent, nodes.section):
            block, kind, heading, names = block.parent, "heading", text, [text]
        elif isinstance(block, nodes.literal_block):
            kind = "code"
        elif isinstance(block, addnodes.desc_signature):
            heading, names = block["fullname"], [block["fullname"]]
        elif isinstance(block, nodes.row) and app.env.docname == "glossary":
            term, text = map(_text, block.children[:2])
            anchor, kind, names = nodes.make_id(f"term {term}"), "term", term.split(", ")
        block["ids"] = block["ids"] or [anchor]
        found.append(Passage(block["ids"][0], kind, heading, names, text))
    _pages(app)[app.env.docname] = found


def _pages(app: Sphinx) -> dict[str, list[Passage]]:
    return vars(app.env).setdefault("passages", {})


def of(app: Sphinx, page: str) -> list[Passage]:
    return _pages(app).get(page, [])


def definition(term: str, passages: list[Passage]) -> Passage | None:
    """Return where a lesson sets a term in bold, or else where it first has all of its words."""
    words = [word[:6] for word in re.findall(r"\w{2,}", term.partition(" (")[0].lower())]

    def has_it(text: str) -> bool:
        return all(word in text.lower() for word in words)

    prose = [passage for passage in passages if passage.kind == "prose"]
    bold = [(len(name), k) for k, one in enumerate(prose) for name in one.names if has_it(name)]
    return prose[min(bold)[1]] if bold else next((one for one in prose if has_it(one.text)), None)


def _link_the_glossary(app: Sphinx, page: nodes.document, name: str) -> None:
    for row in page.findall(nodes.row) if name == "glossary" else []:
        for link in row.children[-1].findall(nodes.reference):
            lesson = of(app, link["refuri"].removesuffix(".html"))
            if found := definition(row.children[0].astext().split(", ")[0], lesson):
                link["refuri"] += f"#{found.anchor}"


def _typeset_results(
    app: Sphinx, name: str, template: str, context: dict[str, Any], _: Any
) -> None:
    if name == "search":
        app.add_js_file(app.config.mathjax_path, loading_method="defer")


def _write(app: Sphinx, error: Exception | None) -> None:
    """Take the place of Sphinx's index, which knows only the pages that a word is on."""
    if not error:
        pages = json.dumps(dict(sorted(_pages(app).items())), separators=(",", ":"))
        Path(app.outdir, "searchindex.js").write_text(f"var lvPassages = {pages};\n", "utf-8")


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _collect)
    app.connect("doctree-resolved", _link_the_glossary)
    app.connect("html-page-context", _typeset_results)
    app.connect("build-finished", _write)
