"""The pieces of HTML that the book adds to its pages."""

import io
import json
import shutil
from pathlib import Path
from typing import Any

import jinja2
from nbformat import NotebookNode
from PIL import Image

from book.stored import picture
from lvclassroom.typesetting.document import has_typesetter

_TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals["has_typesetter"] = has_typesetter
_FOR_PRINT = shutil.ignore_patterns("still*")


def filled(template: str, **values: Any) -> str:
    return _TEMPLATES.get_template(f"{template}.html").render(values)


def block(template: str, **values: Any) -> str:
    """Return a filled template, as MyST."""
    return raw(filled(template, **values))


def raw(html: str) -> str:
    return f"~~~~~~~~{{raw}} html\n{html.strip()}\n~~~~~~~~\n"


def explorer(cell: NotebookNode, recording: Path, site: Path, top: str) -> str:
    alt = cell.metadata.get("alt", "")
    return raw(player(picture(cell) or b"", alt, recording, site, top))


def player(still: bytes, alt: str, recording: Path, site: Path, top: str, **slide: Any) -> str:
    """Put a recording in the site, and return its player for a page that reaches it by `top`.

    A slide adds its `line` and its `start`, for player.js.
    """
    folder = f"frames/{recording.name}/"
    shutil.copytree(recording, site / folder, dirs_exist_ok=True, ignore=_FOR_PRINT)
    (site / folder / "still.png").write_bytes(still)
    description = json.loads((recording / "explorer.json").read_bytes())
    return filled(
        "explorer",
        recording=description | {"folder": top + folder} | slide,
        alt=alt or "The explorer at its first position.",
        size=Image.open(io.BytesIO(still)).size,
    )
