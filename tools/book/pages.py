"""Sphinx's part of the site: the manual at the top, and a folder of pages for each part."""

import io
import re
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell
from PIL import Image

from book import BookError, copies, front, lite, markup
from book.addresses import Addresses
from book.lessons import Lesson, picture
from book.recordings import Recordings
from lvclassroom.starting import workspace
from lvcourse.explorer import scripts

_ONE_PANEL = 750  # pixels
# A page of docs/ that is not named here comes after these.
MANUAL_ORDER = [
    *["browser", "students", "notation", "glossary"],
    *["own-model", "own-data", "fitting", "data"],
    *["instructors", "teaching", "grading", "publishing"],
    *["authors", "exercises", "site", "testing", "performance", "reference"],
]


def build(
    docs: Path,
    notebooks: list[Lesson],
    recordings: Recordings,
    addresses: Addresses,
    site: Path,
    stage: Path,
) -> None:
    """Lay out Sphinx's sources in `stage`, and build them into `site`. Any warning is an error."""
    shutil.copytree(docs, stage, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    _stage_scripts(stage)
    contents: dict[str, list[str]] = {}
    for lesson in notebooks:
        part = lesson.path.parent.name
        contents.setdefault(lesson.section, []).append(f"{part}/{lesson.path.stem}")
        copies.write(_as_page(lesson, recordings, addresses, site), stage / part / lesson.path.name)
        (site / "notebooks" / part).mkdir(parents=True, exist_ok=True)
        (site / "notebooks" / part / lesson.path.name).write_bytes(
            workspace.student_copy(lesson.path)
        )
    names = {page.stem for page in stage.glob("*.md")} - {"index"}
    manual = [name for name in MANUAL_ORDER if name in names] + sorted(names - set(MANUAL_ORDER))
    parts = {lesson.path.parent.name for lesson in notebooks}
    for page in stage.glob("*.md"):
        text = _relinked(page.read_text(encoding="utf-8"), docs.parent, parts)
        if page.stem == "index":
            text = front.fill(text, notebooks, recordings, site, addresses)
            for section, pages in (contents | {"Manual": manual}).items():
                lines = ["```{toctree}", f":caption: {section}", ":hidden:", "", *pages]
                text += "\n" + "\n".join(lines) + "\n```\n"
        page.write_text(text, encoding="utf-8")
    doctrees = stage.with_name("doctrees")
    sphinx = [
        sys.executable,
        "-m",
        "sphinx",
        "-q",
        "-W",
        "--keep-going",
        "-d",
        doctrees,
        stage,
        site,
    ]
    report = subprocess.run(sphinx, capture_output=True, encoding="utf-8", errors="replace")
    if report.returncode:
        raise BookError(f"The book was not built.\n{report.stdout}{report.stderr}")


def _stage_scripts(stage: Path) -> None:
    player = Path(__file__).with_name("player.js").read_text(encoding="utf-8")
    player = f'(() => {{\n"use strict";\n{player}}})();\n'
    for name, text in {
        "static/explorers.js": scripts.page_script() + player,
        "static/explorers.css": scripts.source("view.css"),
        # The theme's own is 1.5 MB, and its style sheet has the same icons as a font.
        "static/scripts/fontawesome.js": "",
        # Every page would wait for the index of words, which only the page of results needs.
        "templates/layout.html": '{% extends "!layout.html" %}{% block extrahead %}{% endblock %}',
    }.items():
        (stage / name).parent.mkdir(parents=True, exist_ok=True)
        (stage / name).write_text(text, encoding="utf-8")


def _relinked(text: str, root: Path, parts: set[str]) -> str:
    """Adapt links that leave docs/. One to a file that is not in the book becomes plain text."""

    def relink(link: re.Match[str]) -> str:
        path = Path(link["target"].partition("#")[0])
        if path.parent.name in parts and path.suffix == ".ipynb":
            return f"[{link['label']}]({link['target']})"
        return link["label"] if (root / path).exists() else link[0]

    return re.sub(r"(?<!!)\[(?P<label>[^\[\]]*)\]\(\.\./(?P<target>[^)\s]+)\)", relink, text)


def _as_page(
    lesson: Lesson, recordings: Recordings, addresses: Addresses, site: Path
) -> NotebookNode:
    """Return a notebook with its buttons, its explorers live and its predictions folded."""
    notebook, run = nbformat.read(lesson.path, as_version=4), lite.link(lesson.path)
    cells, folded = [], False
    for index, cell in enumerate(notebook.cells):
        tags = cell.metadata.get("tags", [])
        if folded and "answer" not in tags:
            cells.append(new_markdown_cell(markup.raw("</details>")))
        folded = "reveal" in tags or (folded and "answer" in tags)
        cells.append(cell)
        if "alt" in cell.metadata:
            cell.metadata.mystnb = {"image": {"alt": cell.metadata.alt}}
            if (png := picture(cell)) and Image.open(io.BytesIO(png)).width > _ONE_PANEL:
                cell.metadata.mystnb["image"]["classes"] = "lv-wide"
        if "reveal" in tags:
            cell.source = markup.block("fold", title=cell.source.strip("# \n"))
        elif cell.cell_type == "markdown":
            cell.source = re.sub(r"<summary>.*</summary>", _with_mathematics, cell.source)
        elif "turn" in tags:
            cell.outputs = []
            cells.append(new_markdown_cell(markup.block("turn", run=run)))
        elif recording := recordings.get((lesson.path, index)):
            cells.append(new_markdown_cell(markup.explorer(cell, recording, site, top="../")))
            cell.outputs.pop()
        elif "lv.explore(" in cell.source:
            cells.append(new_markdown_cell(markup.block("unrecorded", run=run)))
    if folded:
        cells.append(new_markdown_cell(markup.raw("</details>")))
    name = f"{lesson.path.parent.name}/{lesson.path.name}"
    buttons = markup.block("buttons", run=run, name=name, colab=addresses.colab)
    cells[0].source = re.sub(
        r"(?m)^# .*$", lambda h: f"{h[0]}\n\n{buttons}", cells[0].source, count=1
    )
    notebook.cells = cells
    return notebook


def _with_mathematics(html: re.Match[str]) -> str:
    """JupyterLab typesets $x$ within a line of HTML, but MyST passes such a line over."""
    return re.sub(r"\$([^$]+)\$", r'<span class="math">\\(\1\\)</span>', html[0])
