"""For Sphinx: puts the scripts and the styles of the forms on the pages that need them."""

from pathlib import Path
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config

from book import theme

_HERE = Path(__file__).parent


def files() -> dict[str, str]:
    return {"answering.js": theme.script(_HERE), "answering.css": theme.styles(_HERE)}


def _stage(app: Sphinx, config: Config) -> None:
    for name, text in files().items():
        Path(app.srcdir, "static", name).write_text(text, encoding="utf-8")


def _add(app: Sphinx, name: str, template: str, context: dict[str, Any], _: Any) -> None:
    if 'id="lv-page"' in context.get("body", ""):
        app.add_css_file("answering.css", priority=900)
        # Before MathJax, which would typeset the names of the givens.
        app.add_js_file("answering.js", loading_method="defer", priority=101)
        context["has_maths_elements"] = True  # A verdict may have a formula.


def setup(app: Sphinx) -> None:
    app.setup_extension("book.theme")
    app.connect("config-inited", _stage)
    app.connect("html-page-context", _add, priority=400)
