"""One PDF: gather its markup piece by piece, and then typeset it.

    document = Document(course, "Lecture 3")
    body = document.markup("# Hares and lynx") + document.picture(png, "Both swing.")
    path.write_bytes(document.pdf(body))

Markup is Typst's. Put any other text into it through `quoting.literal`, and code through
`markup.code`. templates/style.typ has the look that all documents share.
"""

import base64
import functools
import hashlib
import io
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Mapping, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from PIL import Image

from lvclassroom.outline.course import Course
from lvclassroom.typesetting.markup import Writer
from lvclassroom.typesetting.quoting import string

SIZES = {"a4": "a4", "letter": "us-letter"}
_STYLE = Path(__file__).with_name("templates") / "style.typ"
NO_TYPESETTER = (
    "A PDF needs the typesetter Typst, which is not installed. Run: pip install typst\n"
    "If that fails, as it does on Windows on ARM, install the program Typst, 0.14 or later "
    "(on Windows: winget install --id Typst.Typst), open a new terminal, and try again."
)


class Document:
    """A PDF/UA document in the making. A ValueError says what cannot be typeset.

    Its source imports the style and the templates, which with the pictures make up `files`.
    """

    def __init__(
        self,
        course: Course,
        title: str,
        size: str = "a4",
        templates: Sequence[Path] = (),
        folder: str = "files",
    ) -> None:
        self._folder, self._level = folder, 0
        self.files = {f"{folder}/{path.name}": path.read_bytes() for path in (_STYLE, *templates)}
        settings = {"title": title, "course": course.plan.title, "author": course.plan.lecturer}
        settings |= {"licence": course.licence, "paper": SIZES[size]}
        self._opening = "".join(f"#import {string(name)}: *\n" for name in self.files)
        self._opening += "#show: style.with(\n"
        self._opening += "".join(f"  {key}: {string(text)},\n" for key, text in settings.items())
        self._opening += ")\n\n"

    def markup(
        self,
        markdown: str,
        *,
        beside: Path | None = None,
        attachments: Mapping[str, Mapping[str, str]] | None = None,
        anchors: Callable[[str], str | None] = lambda address: None,
        lower: int = 0,
    ) -> str:
        """Return the markup of Markdown, whose headings go down by `lower` levels.

        Pictures are files in the folder `beside`, or a cell's attachments. A link to the web is
        kept. Another leads to the heading that `anchors` names for its address, or becomes text.
        """

        def link(address: str) -> str | None:
            if re.match(r"https?://|mailto:", address):
                return string(address)
            return (anchor := anchors(address)) and f"label({string(anchor)})"

        def picture(address: str, alt: str) -> str:
            return self.picture(read_picture(address, beside, attachments), alt)

        writer = Writer(lambda title, level: self.heading(title, level + lower), link, picture)
        return writer.write(markdown) + "\n\n"

    def heading(self, markup: str, level: int = 1, anchor: str = "") -> str:
        """Return a heading. It is raised if it would skip a level, which PDF/UA forbids."""
        self._level = min(level, self._level + 1)
        label = f"#label({string(anchor)})" if anchor else ""
        return f"#heading(level: {self._level})[{markup}];{label}\n"

    def picture(self, content: bytes, alt: str, width: str = "auto") -> str:
        """Return the markup of a PNG, JPEG, GIF or SVG. The width is such as 60% or 8cm."""
        name = f"{self._folder}/{picture_name(content)}"
        self.files[name] = content
        described = string(alt.strip() or "A picture")
        return f"#picture(image({string(name)}, alt: {described}, width: {width}));\n"

    def source(self, body: str) -> str:
        """Return what a person may edit. It belongs in the folder that holds `files`."""
        return self._opening + body

    def pdf(self, body: str) -> bytes:
        """Return the PDF, which is the same every time."""
        require_typesetter()
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, self._folder).mkdir()
            for name, content in {**self.files, "main.typ": self.source(body).encode()}.items():
                Path(folder, name).write_bytes(content)
            return (_by_library if find_spec("typst") else _by_program)(Path(folder, "main.typ"))


def has_typesetter() -> bool:
    return bool(find_spec("typst") or shutil.which("typst"))


def require_typesetter() -> None:
    if not has_typesetter():
        raise ValueError(NO_TYPESETTER)


def read_picture(
    address: str, beside: Path | None, attachments: Mapping[str, Mapping[str, str]] | None
) -> bytes:
    """Return the picture at an address in a cell's Markdown."""
    name = unquote(address)
    if bundle := (attachments or {}).get(name.removeprefix("attachment:")):
        kind, content = next(iter(bundle.items()))
        return content.encode() if "svg" in kind and "<" in content else base64.b64decode(content)
    if name.startswith("data:image/"):
        return base64.b64decode(name.partition(",")[2])
    if beside and "//" not in name and (beside / name).is_file():
        return (beside / name).read_bytes()
    raise ValueError(f"The picture {name[:80]} is not there. Save it beside the notebook.")


def picture_name(content: bytes) -> str:
    """Return a file's name that says nothing of the picture, and has the right suffix."""
    try:
        suffix = "svg" if b"<svg" in content[:1000] else Image.open(io.BytesIO(content)).format
    except OSError as error:
        raise ValueError("A picture cannot be read. Save it as PNG, JPEG or SVG.") from error
    return f"{hashlib.sha256(content).hexdigest()[:12]}.{str(suffix).lower()}"


@functools.cache
def _fonts() -> Any:
    """Typst brings the fonts that we name. The system's supply only letters that those lack."""
    import typst

    return typst.Fonts()


def _by_library(source: Path) -> bytes:
    import typst

    try:
        compiler = typst.Compiler(source, root=source.parent, font_paths=_fonts())
        pdf = compiler.compile(format="pdf", pdf_standards=["ua-1"])
    except typst.TypstError as error:
        raise ValueError(f"Typst cannot set this. {error.diagnostic[:1500]}") from error
    assert isinstance(pdf, bytes)
    return pdf


def _by_program(source: Path) -> bytes:
    command = [shutil.which("typst") or "typst", "compile", "--pdf-standard=ua-1", str(source)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    if done.returncode:
        raise ValueError(f"Typst cannot set this. {done.stderr[:1500]}")
    return source.with_suffix(".pdf").read_bytes()
