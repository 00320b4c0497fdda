"""What the site adds to Sphinx's theme, as an extension of Sphinx.

Every file in scripts/ and styles/ is on every page. The scripts are joined, since a page on disk
can follow no import, so no two may declare the same name. main.js starts them.
"""

import re
from pathlib import Path

from sphinx.application import Sphinx
from sphinx.config import Config

from book.theme import code, passages, terms
from lvcourse.explorer import scripts

_HERE = Path(__file__).parent


def files() -> dict[str, str]:
    """Return the texts that belong in the site's _static folder."""
    return {
        "site.js": scripts.page_script() + script(_HERE),
        "site.css": scripts.source("view.css") + styles(_HERE),
        # The theme's own is 1.5 MB, and its style sheet has the same icons as a font.
        "scripts/fontawesome.js": "",
    }


def script(folder: Path) -> str:
    """Return the files of a folder's scripts/ as one script, with main.js last."""
    own = sorted(folder.glob("scripts/*.js"), key=lambda path: (path.stem == "main", path))
    code = re.sub(r"(?m)^import [^;]*;$|^export ", "", _joined(own))
    return f'(() => {{\n"use strict";\n{code}}})();\n'


def styles(folder: Path) -> str:
    return _joined(sorted(folder.glob("styles/*.css")))


def _joined(paths: list[Path]) -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


def _stage(app: Sphinx, config: Config) -> None:
    static = Path(app.srcdir, "static")
    for name, text in files().items():
        (static / name).parent.mkdir(parents=True, exist_ok=True)
        (static / name).write_text(text, encoding="utf-8")
    config.html_static_path.append(str(static))
    config.templates_path.append(str(_HERE / "templates"))


def setup(app: Sphinx) -> None:
    app.connect("config-inited", _stage)
    app.add_css_file("site.css")
    # Before MathJax, whose settings it adds to.
    app.add_js_file("site.js", loading_method="defer", priority=100)
    for part in (code, passages, terms):
        part.setup(app)
