"""Puts the code of every cell in a fold, which is shut at first if the cell only draws."""

from docutils import nodes
from sphinx.application import Sphinx


def _fold(app: Sphinx, page: nodes.document) -> None:
    for code in [box for box in page.findall(nodes.container) if "cell_input" in box["classes"]]:
        opening = '<details class="lv-code" open><summary>Code</summary>'
        if "tag_drawing" in code.parent["classes"]:
            opening = '<details class="lv-code lv-drawing"><summary>Code that draws</summary>'
        place = code.parent.index(code)
        code.parent.insert(place + 1, nodes.raw("", "</details>", format="html"))
        code.parent.insert(place, nodes.raw("", opening, format="html"))


def setup(app: Sphinx) -> None:
    app.connect("doctree-read", _fold)
