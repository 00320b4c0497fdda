"""Sphinx's part of the site: the manual at the top, and a folder of pages for each part."""

import copy
import html
import io
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell
from PIL import Image

from book import BookError, copies, front, lectures, lite, markup, reading
from book.addresses import Addresses
from book.answering.pages import Answering
from book.recordings import Recordings
from book.stored import Page, picture
from lvclassroom.outline.course import Course
from lvclassroom.starting import notebooks

_ONE_PANEL = 750  # pixels
# A page of docs/ that is not named here comes after these.
MANUAL_ORDER = [
    *["answering", "browser", "students", "notation", "glossary", "accessibility"],
    *["own-model", "own-data", "fitting", "data"],
    *["instructors", "teaching", "lectures", "grading", "examinations", "publishing"],
    *["authors", "exercises", "internals", "site", "testing", "performance", "reference"],
]


def build(
    course: Course,
    shown: list[Page],
    recordings: Recordings,
    addresses: Addresses,
    site: Path,
    stage: Path,
) -> None:
    """Lay out Sphinx's sources in `stage`, and build them into `site`. Any warning is an error."""
    shutil.copytree(course.root / "docs", stage, ignore=shutil.ignore_patterns(".*", "__pycache__"))
    contents: dict[str, list[str]] = {}
    answering = Answering(course, site)
    for page in shown:
        contents.setdefault(page.heading, []).append(page.address)
        decks = lectures.links(course, page.unit, page.top)
        notebook = _as_page(page, answering, recordings, addresses, site, decks)
        copies.write(notebook, stage / f"{page.address}.ipynb")
    schedule = notebooks.schedule(course, "", lambda unit: lectures.links(course, unit, ""))
    first = {"schedule": schedule} if course.plan.weeks else {}
    first |= {"slides": lectures.contents(course)} if course.decks else {}
    first |= answering.own_pages()
    names = {page.stem for page in stage.glob("*.md")} - {"index"}
    manual = [name for name in MANUAL_ORDER if name in names] + sorted(names - set(MANUAL_ORDER))
    parts = {Path(page.address).parent.name for page in shown}
    for path in stage.glob("*.md"):
        text = _relinked(path.read_text(encoding="utf-8"), course.root, parts)
        if path.stem == "index":
            text = front.fill(text, course, shown, recordings, site, addresses)
            for heading, pages in ({"": [*first]} | contents | {"Manual": manual}).items():
                caption = [f":caption: {json.dumps(heading, ensure_ascii=False)}"] * bool(heading)
                text += "\n".join(["\n```{toctree}", *caption, ":hidden:", "", *pages, "```\n"])
        path.write_text(text, encoding="utf-8")
    for name, text in first.items():
        (stage / f"{name}.md").write_text(text, encoding="utf-8")
    with (stage / "conf.py").open("a", encoding="utf-8") as settings:
        tools = str(Path(__file__).parents[1])
        settings.write(f"\nimport sys\nsys.path.append({tools!r})\n")  # for book.theme
        settings.write(f"html_title = {course.plan.title!r}\n")
        # The theme puts its logo's text into the page as it is.
        logo = {"text": html.escape(course.plan.title)}
        settings.write(f"html_theme_options['logo'] = {logo!r}\n")
        if licence := html.escape(course.licence):
            footer = {"extra_footer": licence, "footer_content_items": ["extra-footer.html"]}
            settings.write(f"html_theme_options.update({footer!r})\n")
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


def _relinked(text: str, root: Path, parts: set[str]) -> str:
    """Adapt links that leave docs/. One to a file that is not in the book becomes plain text."""

    def relink(link: re.Match[str]) -> str:
        path = Path(link["target"].partition("#")[0])
        if path.parent.name in parts and path.suffix == ".ipynb":
            return f"[{link['label']}]({link['target']})"
        return link["label"] if (root / path).exists() else link[0]

    return re.sub(r"(?<!!)\[(?P<label>[^\[\]]*)\]\(\.\./(?P<target>[^)\s]+)\)", relink, text)


def _as_page(
    page: Page,
    answering: Answering,
    recordings: Recordings,
    addresses: Addresses,
    site: Path,
    decks: str,
) -> NotebookNode:
    """Return a notebook with its buttons and forms, its explorers live and its answers folded."""
    notebook, unit, name = copy.deepcopy(page.notebook), page.unit, f"{page.address}.ipynb"
    links = {"top": page.top, "run": lite.link(Path(name))}
    folds = {fold.heading: fold for fold in unit.folds}
    forms, ending = answering.replacements(page)
    explorers = {explorer.cell for explorer in unit.explorers if unit.is_taught}
    cells = []
    for index, cell in enumerate(reading.cells_of(unit, notebook.cells, forms)):
        cells.append(cell)
        if "alt" in cell.metadata:
            cell.metadata.mystnb = {"image": {"alt": cell.metadata.alt}}
            if (png := picture(cell)) and Image.open(io.BytesIO(png)).width > _ONE_PANEL:
                cell.metadata.mystnb["image"]["classes"] = "lv-wide"
        if index in folds:
            cell.source = markup.block("fold", title=folds[index].title)
        elif cell.cell_type == "markdown":
            cell.source = re.sub(r"<summary>.*</summary>", _with_mathematics, cell.source)
        elif recording := recordings.get((unit.path, index)):
            cells.append(new_markdown_cell(markup.explorer(cell, recording, site, page.top)))
            cell.outputs.pop()
        elif index in explorers:
            cells.append(new_markdown_cell(markup.block("unrecorded", **links)))
        if any(index == fold.hidden[-1] for fold in unit.folds):
            cells.append(new_markdown_cell(markup.raw("</details>")))
    buttons = markup.block("buttons", **links, name=name, colab=addresses.colab, decks=decks)
    cells[0].source = re.sub(
        r"(?m)^# .*$", lambda h: f"{h[0]}\n\n{buttons}", cells[0].source, count=1
    )
    notebook.cells = [*cells, new_markdown_cell(ending)]
    return notebook


def _with_mathematics(line: re.Match[str]) -> str:
    """JupyterLab typesets $x$ within a line of HTML, but MyST passes such a line over."""
    return re.sub(r"\$([^$]+)\$", r'<span class="math">\\(\1\\)</span>', line[0])
