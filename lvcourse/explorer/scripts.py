"""The files in browser/, joined: neither anywidget nor a page on disk can follow an import."""

import re
from importlib import resources


def source(*names: str) -> str:
    """Return the files as one text, without their imports and named exports."""
    folder = resources.files(__package__) / "browser"
    text = "\n".join((folder / name).read_text(encoding="utf-8") for name in names)
    return re.sub(r"^import [^;]*;$|^export (?!default)", "", text, flags=re.MULTILINE)


VIEW = ("frame.js", "colours.js", "painter.js", "overlay.js", "typing.js", "view.js")


def page_script() -> str:
    """Return a classic script that defines ``lvExplorer``. Its view needs view.css too."""
    body = f'"use strict";\n{source(*VIEW)}\nreturn {{ createView, numberIn }};'
    return f"var lvExplorer = (() => {{\n{body}\n}})();\n"
