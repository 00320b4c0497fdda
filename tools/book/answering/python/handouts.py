"""A notebook with blanks, as a page of forms, and then as a notebook with a student's answers."""

import base64
import hashlib
import html
import json
import re
from typing import Any

from book.answering.python import forms
from lvclassroom.files.saved_notebooks import Cell, Notebook, read_saved
from lvclassroom.homework.blanks import CODE_STUB, TEXT_STUB
from lvclassroom.outline import sheets
from lvclassroom.outline.markers import SOLUTION
from lvclassroom.outline.questions import has
from lvcourse import typed
from lvcourse.checking import catalogue

_STUDENT = re.compile(r"(?m)^lv\.student\(.*")


def read(text: str) -> tuple[Notebook, sheets.Sheet]:
    """Read a handout or a sheet, and make its private checks known."""
    notebook = read_saved(text.encode(errors="replace"))
    if any(has(cell, SOLUTION) for cell in notebook.cells):  # type: ignore[arg-type]
        raise ValueError("This file holds the solutions. Open the handout, and not its key.")
    sheet = sheets.parse(notebook, is_solved=False) if _has_exercises(notebook) else None
    if not sheet:
        raise ValueError("This notebook is not a homework: it has no exercises.")
    for exercise in sheet.exercises:
        if not any(stub in c.source for c in exercise.cells for stub in (CODE_STUB, TEXT_STUB)):
            raise ValueError(
                f"This notebook has answers in it already, as in “{exercise.title}”. "
                "Open the handout as your lecturer gave it."
            )
    for packed in _packed(sheet):
        catalogue.unpack(packed)
    return notebook, sheet


def _has_exercises(notebook: Notebook) -> bool:
    return any(sheets.HEADING.match(cell.source) for cell in notebook.cells)


def _opening_code(sheet: sheets.Sheet) -> list[str]:
    return [cell.source for cell in sheet.opening if cell.cell_type == "code"]


def _packed(sheet: sheets.Sheet) -> list[str]:
    return re.findall(r"""unpack\(\s*["']([^"']+)["']""", "\n".join(_opening_code(sheet)))


def as_page(text: str) -> dict[str, Any]:
    """Return a handout's name, its forms as HTML, and their facts."""
    notebook, sheet = read(text)
    made = [forms.of_exercise(exercise) for exercise in sheet.exercises]
    made[0].facts["above"] = _opening_code(sheet)
    about = notebook.metadata.get("lvcourse")
    name = about.get("assignment") if isinstance(about, dict) else None
    # The numbered instructions are about Jupyter.
    opening = re.sub(r"(?m)^(# |\d\. ).*", "", sheet.opening[0].source) if sheet.title else ""
    pieces = [opening, *(piece for form in made for piece in form.pieces[0])]
    return {
        "name": str(name or sheet.title or "homework"),
        "html": _as_html(pieces, notebook),
        "questions": [form.facts for form in made],
        "packed": _packed(sheet),
    }


def _as_html(pieces: list[str], notebook: Notebook) -> str:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    attached = {f"attachment:{p.name}": p for cell in notebook.cells for p in cell.pictures}

    def formula(tex: str, options: dict[str, Any]) -> str:
        return html.escape(rf"\[{tex}\]" if options["display_mode"] else rf"\({tex}\)")

    def picture(_: Any, tokens: Any, index: int, *rest: Any) -> str:
        """Show only what the file holds, so that nothing is fetched from elsewhere."""
        alt = html.escape(tokens[index].content)
        found = attached.get(markdown.normalizeLinkText(tokens[index].attrs["src"]))
        if not found:
            return f"[{alt}]"
        data = f"data:{html.escape(found.kind)};base64,{base64.b64encode(found.content).decode()}"
        return f'<img alt="{alt}" src="{data}">'

    markdown = MarkdownIt("js-default")
    markdown.use(dollarmath_plugin, double_inline=True, allow_labels=False, renderer=formula)
    markdown.add_render_rule("image", picture)
    return "".join(p if isinstance(p, forms.Html) else markdown.render(p) for p in pieces)


def answered(text: str, identifier: str, answers: dict[str, dict[str, Any]]) -> str:
    """Return the notebook with a student's identifier and answers in it.

    An answer has the `texts` that were typed in its fields, if those are what counts. It has the
    text of each of its `boxes`, or None for one that is untouched, and the `output` of their code.
    """
    notebook, sheet = read(text)
    cells = [_saved(cell) for cell in sheet.opening]
    call = f"lv.student({json.dumps(identifier, ensure_ascii=False)})"
    if named := [c for c in cells if c["cell_type"] == "code" and _STUDENT.search(c["source"])]:
        named[0]["source"] = _STUDENT.sub(lambda _: call, named[0]["source"])
    else:
        cells.append(_saved(Cell("code", "", f"import lvcourse as lv\n\n{call}")))
    for exercise in sheet.exercises:
        cells += _filled(exercise, identifier, answers.get(exercise.name, {}))
    for number, cell in enumerate(cells):
        cell["id"] = cell["id"] or hashlib.sha256(f"page/{number}".encode()).hexdigest()[:12]
    whole = {"cells": cells, "metadata": notebook.metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(whole, indent=1, ensure_ascii=False) + "\n"


def _filled(exercise: Any, identifier: str, answer: dict[str, Any]) -> list[dict[str, Any]]:
    cells = [_saved(cell) for cell in exercise.cells]
    boxes = [new for old, new in zip(exercise.cells, cells, strict=True) if forms.is_box(old)]
    texts = answer.get("boxes", [])
    if any(texts[len(boxes) :]) and all(box["cell_type"] != "code" for box in boxes):
        boxes.append(_saved(Cell("code", "", "")))
        cells.append(boxes[-1])
    for number, (box, text) in enumerate(zip(boxes, texts, strict=False)):
        if text is None:
            continue
        if box["cell_type"] == "code":
            box["source"] = text
            box["outputs"] = [_output(p) for p in answer.get("output", []) if p["box"] == number]
        elif text.strip():
            box["source"] = box["source"].replace(TEXT_STUB, text, 1)
    if answer.get("texts"):
        box = [box for box in boxes if box["cell_type"] == "code"][-1]
        box["source"] = typed.as_code(exercise.name, identifier, answer["texts"], exercise.variable)
    return cells


def _saved(cell: Any) -> dict[str, Any]:
    saved = {"cell_type": cell.cell_type, "id": cell.id, "metadata": {}, "source": cell.source}
    if cell.cell_type == "code":
        return saved | {"execution_count": None, "outputs": []}
    attached = {
        picture.name: {picture.kind: base64.b64encode(picture.content).decode()}
        for picture in cell.pictures
        if picture.content
    }
    return saved | ({"attachments": attached} if attached else {})


def _output(piece: dict[str, Any]) -> dict[str, Any]:
    if "png" in piece:
        return {"output_type": "display_data", "metadata": {}, "data": {"image/png": piece["png"]}}
    return {"output_type": "stream", "name": "stdout", "text": piece["text"]}
