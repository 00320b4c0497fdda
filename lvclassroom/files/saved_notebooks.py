"""Reading a notebook however it was saved, keeping only what is sound in it."""

import base64
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import unquote

# Colab pastes a picture into the text itself.
EMBEDDED = re.compile(r"data:([\w.+-]+/[\w.+-]+);base64,((?:[\w+/=]|\n(?=[\w+/=]{20}))+)")
_LINKED = re.compile(r"""!\[[^\]\n]*\]\(<?([^)>\n]+)|<img[^<>]*\bsrc\s*=\s*["']?([^"'>]+)""", re.I)
_DRAWN = re.compile(r"<(svg|img|video|canvas|iframe|script)\b")


@dataclass(frozen=True)
class Picture:
    """A picture in a cell. It has no content if the notebook only refers to it."""

    name: str
    kind: str = ""
    content: bytes = b""


@dataclass
class Cell:
    """A cell, with what it showed when the notebook was saved."""

    cell_type: str
    id: str
    source: str
    pictures: list[Picture] = field(default_factory=list)
    printed: str = ""


@dataclass
class Notebook:
    """The parts of a notebook that grading reads."""

    cells: list[Cell]
    metadata: dict[str, Any] = field(default_factory=dict)


def read_saved(content: bytes) -> Notebook:
    """Return a notebook whose cells all have a type, an id and a source, or raise ValueError.

    nbformat's own reader refuses a whole file for one missing field, which would cost a student
    every mark.
    """
    if not content.strip():
        raise ValueError("The file is empty.")
    try:
        text = content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:  # Only letters outside ASCII are in doubt.
        text = as_western(content)
    try:
        document = json.loads(text.strip("\ufeff\x00\x1a \r\n\t"), strict=False)
    except (ValueError, RecursionError):
        raise ValueError("The file is cut short, is damaged or is not a notebook.") from None
    if not isinstance(document, dict) or not isinstance(document.get("cells"), list):
        raise ValueError("The file is not a notebook: it has no list of cells.")
    return Notebook(
        metadata=_mapping(document.get("metadata")),
        cells=[_cell(cell) for cell in document["cells"] if isinstance(cell, dict)],
    )


def as_western(content: bytes) -> str:
    """Decode UTF-8 in which an editor has put some letters, or all, in Windows' Western page."""
    return re.sub(
        "[\udc80-\udcff]",
        lambda byte: byte[0].encode(errors="surrogateescape").decode("cp1252", errors="replace"),
        content.decode(errors="surrogateescape"),
    )


def _cell(cell: dict[str, Any]) -> Cell:
    identity = cell.get("id") or _mapping(cell.get("metadata")).get("id", "")  # Colab's place.
    read = Cell(str(cell.get("cell_type", "code")), str(identity), _text(cell.get("source")))
    attached = _mapping(cell.get("attachments"))
    for name, bundle in attached.items():
        read.pictures += [_picture(_text(name), *item) for item in _mapping(bundle).items()]
    if read.cell_type != "code":
        read.pictures += _embedded(read.source)
        for target in map("".join, _LINKED.findall(read.source)):
            name = target.removeprefix("attachment:").split(' "')[0]
            if not target.startswith("data:") and not {name, unquote(name)} & attached.keys():
                read.pictures.append(Picture(name))
    outputs = cell.get("outputs")
    for output in map(_mapping, outputs if isinstance(outputs, list) else []):
        bundle = _mapping(output.get("data"))
        pictures = list(_shown(bundle))
        read.pictures += pictures
        read.printed += _text(output.get("text"))
        if "ename" in output:
            read.printed += f"{_text(output['ename'])}: {_text(output.get('evalue'))}\n"
        elif bundle and not any(picture.content for picture in pictures):
            kind = next((k for k in ("text/markdown", "text/latex") if k in bundle), "text/plain")
            read.printed += _text(bundle.get(kind)) + "\n"
    read.printed = read.printed.strip()
    return read


def _shown(bundle: dict[str, Any]) -> Iterator[Picture]:
    """Yield what one output draws. Its several forms all show the same."""
    kinds = [kind for kind in bundle if kind.startswith("image/") or kind == "application/pdf"]
    page = _text(bundle.get("text/html"))
    if kinds:
        kind = min(kinds, key=lambda kind: (kind != "image/png", kind == "application/pdf"))
        yield _picture("A saved figure", kind, bundle[kind])
    elif embedded := _embedded(page):
        yield from embedded
    elif (_DRAWN.search(page) and "<table" not in page) or any(
        re.match(r"application/vnd\.(?!google)", kind) for kind in bundle
    ):
        yield Picture("An output that only a running notebook can draw")


def _embedded(text: str) -> list[Picture]:
    return [_picture("A pasted picture", *match) for match in EMBEDDED.findall(text)]


def _picture(name: str, kind: str, value: Any) -> Picture:
    text = _text(value).strip()
    try:
        content = text.encode() if text.startswith("<") else base64.b64decode(text + "==")
    except ValueError:
        content = b""
    return Picture(name, _text(kind), content)


def _mapping(value: Any) -> dict[str, Any]:
    return value if isinstance(value, dict) else {}


def _text(value: Any) -> str:
    if isinstance(value, list):
        value = "".join(line for line in value if isinstance(line, str))
    if not isinstance(value, str):
        return ""
    return value.encode(errors="replace").decode().replace("\r\n", "\n").lstrip("\ufeff")
