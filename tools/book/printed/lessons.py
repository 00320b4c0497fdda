"""A lesson or a primer as a chapter."""

import base64
import io
import json
import re
from pathlib import Path

from nbformat import NotebookNode
from PIL import Image

from book.printed import questions
from book.printed.manuscript import Chapter, Manuscript
from book.recordings import Recordings
from book.stored import Page, picture
from lvclassroom.outline.lessons import PREDICT, TURN, outside_jupyter
from lvclassroom.typesetting.markup import code
from lvclassroom.typesetting.quoting import literal, string

_ANSWER = re.compile(
    r"(?is)<details[^>]*>\s*<summary>[^<]*\b(?:answer|solution|hint)[^<]*</summary>(.*?)</details>"
)
_ASKING = re.compile(r"(?m)^\*\*(Try it|Recall)\.?\*\*")
_POINTS_TO_A_PIXEL, _LINE = 0.5, 440


def lesson(chapter: Chapter, cells: list[NotebookNode], recordings: Recordings) -> str:
    """Return the chapter. What a prediction hides follows it in order, but on the next page."""
    unit = chapter.unit
    turns = {turn.span.start: turn for turn in unit.turns}
    predictions = {prediction.cell: prediction for prediction in unit.predictions}
    folds = {fold.heading: fold for fold in unit.folds}
    explorers = {explorer.cell for explorer in unit.explorers}
    passed = {index for turn in unit.turns for index in turn.span[1:]}
    cells = list(cells)
    for index, left in outside_jupyter(cells).items():
        cells[index] = NotebookNode(cells[index], source=left)
        if not left.strip():
            passed.add(index)
    body = chapter.opening()
    for index, cell in enumerate(cells):
        if index in passed:
            continue
        opens_deeper = any(index == section.start for section in unit.deeper)
        if turn := turns.get(index):
            *above, statement = re.split(r"(?m)^(#{1,3} .*)", cell.source)
            written = chapter.prose("".join(above).partition(TURN)[0], cell, is_deeper=opens_deeper)
            own = cells[turn.span.start : turn.span.stop]
            between = "".join(_outputs(chapter, c) for c in own if "alt" in c.metadata)
            written += questions.turn(chapter, turn, statement, between)
            if turn.model_answer:
                written += _prose(chapter, own[-1].source.partition("</details>")[2], own[-1])
        elif prediction := predictions.get(index):
            written = _prose(chapter, cell.source.partition(PREDICT)[0], cell, opens_deeper)
            written += questions.prediction(chapter, prediction)
        elif fold := folds.get(index):
            written = f"#reveal[{literal(fold.title)}]"
        elif cell.cell_type == "markdown":
            written = _prose(chapter, cell.source, cell, opens_deeper)
        elif cell.cell_type == "code":
            written = code(cell.source, "python") + "\n\n"
            recording = recordings.get((unit.path, index))
            written += _outputs(chapter, cell, index in explorers, recording)
        else:
            continue
        is_deeper = any(index in section for section in unit.deeper)
        if is_deeper:
            written = f"#deeper(opens: {str(cell.source.startswith('#')).lower()})[{written}]"
        body += f"{written}\n\n"
        body += "#overleaf\n" * (index in predictions)
    return body


def first_figure(book: Manuscript, page: Page) -> str:
    """Return a picture for the cover: the first of a lesson that no prediction hides."""
    hidden = {index for fold in page.unit.folds for index in fold.hidden}
    for figure in page.unit.figures:
        if figure.cell not in hidden and (png := picture(page.notebook.cells[figure.cell])):
            return _picture(book, png, figure.alt)
    return ""


def _prose(chapter: Chapter, markdown: str, cell: NotebookNode, is_deeper: bool = False) -> str:
    """Return running text. A fold that answers goes to the back, and one that explains stays."""
    written = ""
    *pairs, rest = _ANSWER.split(markdown)
    for before, answer in zip(pairs[::2], pairs[1::2], strict=True):
        *above, asked = _ASKING.split(before)
        above, kind, asked = (above[:-1], above[-1], asked) if above else ([asked], "Question", "")
        written += chapter.prose("".join(above), cell, is_deeper=is_deeper and not written)
        joined = chapter.numbered(chapter.plain(answer, cell), kind)
        written += f"#ask({joined}, [{kind}])[{chapter.asking(asked, cell)}]\n\n"
    return written + chapter.prose(rest, cell, is_deeper=is_deeper and not written)


def _outputs(
    chapter: Chapter, cell: NotebookNode, is_explorer: bool = False, recording: Path | None = None
) -> str:
    written, alt = "", cell.metadata.get("alt", "")
    for output in cell.outputs:
        data = output.get("data", {})
        is_live = is_explorer and output is cell.outputs[-1]
        if is_live and recording and (frames := _frames(chapter.book, recording, alt)):
            written += frames
        elif "image/png" in data:
            shown = _picture(chapter.book, base64.b64decode(data["image/png"]), alt)
            line = literal(data.get("text/plain", ""))
            written += f"#frames(1, still([{shown}], none, [{line}]))\n\n" if is_live else shown
        elif "text/markdown" in data:
            written += chapter.plain(data["text/markdown"])
        elif output.output_type == "error":
            written += f"#printed({string(f'{output.ename}: {output.evalue}')})\n\n"
        elif text := output.get("text", data.get("text/plain", "")).rstrip():
            written += f"#printed({string(text)})\n\n"
    return written


def _frames(book: Manuscript, recording: Path, alt: str) -> str:
    stills, columns = [], 1
    for number, still in enumerate(json.loads((recording / "stills.json").read_bytes())):
        png = (recording / f"still-{number}.png").read_bytes()
        width, height = Image.open(io.BytesIO(png)).size
        columns = 2 if width < 1.5 * height else 1
        # The cell's alt text is about the sliders' first position.
        said = alt if still["is_first"] and alt else f"The same figure. {still['line']}"
        shown = book.document.picture(png, f"{still['settings']}. {said}", "100%")
        stills.append(
            f"still([{shown}], [{literal(still['settings'])}], [{literal(still['line'])}])"
        )
    return f"#frames({columns}, {', '.join(stills)})\n\n" if stills else ""


def _picture(book: Manuscript, png: bytes, alt: str) -> str:
    width = min(Image.open(io.BytesIO(png)).width * _POINTS_TO_A_PIXEL, _LINE)
    return book.document.picture(png, alt, f"{width:.0f}pt") + "\n"
