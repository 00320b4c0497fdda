"""A notebook as a page for reading: nothing of Jupyter, drawing marked, and a way past proofs."""

import ast
import re

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell

from book import markup
from lvclassroom.outline.lessons import outside_jupyter
from lvclassroom.outline.questions import IN_JUPYTER
from lvclassroom.outline.units import Unit


def cells_of(unit: Unit, cells: list[NotebookNode], forms: dict[int, str]) -> list[NotebookNode]:
    """Return a cell for each of `cells`, which it may change. `forms` replace some of them."""
    for index in drawing(cells) if unit.is_taught else []:
        cells[index].metadata.tags = [*cells[index].metadata.get("tags", []), "drawing"]
    shown = list(cells)
    for index, left in outside_jupyter(cells).items():
        shown[index] = new_markdown_cell(left)
    # A form keeps such paragraphs for an answer in Python, which a prediction never has.
    predictions = {prediction.cell for prediction in unit.predictions}
    for index, form in forms.items():
        shown[index] = new_markdown_cell(IN_JUPYTER.sub("", form) if index in predictions else form)
    deep = {index for section in unit.deeper for index in section} if unit.is_taught else set()
    for section in unit.deeper if deep else []:
        end = min(set(range(section.stop, len(cells) + 1)) - deep)
        heading, _, rest = shown[section.start].source.partition("\n")
        shown[section.start].source = f"{heading}\n\n{markup.block('deeper', end=end)}\n{rest}"
    for end in {index + 1 for index in deep} - deep - {len(cells)}:
        landing = markup.raw(f'<div class="lv-landing" id="core-{end}"></div>')
        shown[end].source = f"{landing}\n{shown[end].source}"
    return shown


def drawing(cells: list[NotebookNode]) -> set[int]:
    """Return the cells that only draw: a figure, or functions whose first argument is an axes.

    A cell does more if it defines any other function, if the code that stays in sight needs one
    of its variables, or if a paragraph beside it quotes it.
    """
    found: set[int] = set()
    needed: set[str] = set()
    for index, cell in reversed(list(enumerate(cells))):
        try:
            tree = ast.parse(cell.source if cell.cell_type == "code" else "")
        except SyntaxError:  # IPython's own commands
            continue
        functions = [node for node in tree.body if isinstance(node, ast.FunctionDef)]
        rest = [node for node in tree.body if node not in functions]
        defined = _names(rest, ast.Store) | {function.name for function in functions}
        draws = "alt" in cell.metadata or (functions and not rest)
        is_used = defined & needed or _is_quoted(cells, index)
        if draws and all(map(_takes_axes, functions)) and not is_used:
            found.add(index)
        elif "turn" not in cell.metadata.get("tags", []):
            arguments = {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)}
            own = _names(tree.body, ast.Store) | arguments
            needed = (needed | _names(tree.body, ast.Load) - own) - defined
    return found


def _names(statements: list[ast.stmt], use: type[ast.expr_context]) -> set[str]:
    nodes = (node for statement in statements for node in ast.walk(statement))
    return {node.id for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, use)}


def _takes_axes(function: ast.FunctionDef) -> bool:
    return any(re.match("ax|fig", first.arg) for first in function.args.args[:1])


def _is_quoted(cells: list[NotebookNode], index: int) -> bool:
    beside = [
        cells[place].source.strip().split("\n\n")[paragraph]
        for place, paragraph in [(index - 1, -1), (index + 1, 0)]
        if 0 <= place < len(cells) and cells[place].cell_type == "markdown"
    ]
    quoted = re.findall(r"`([^`]+)`", IN_JUPYTER.sub("", "\n\n".join(beside)))
    return any(
        re.search(rf"\b{re.escape(q.lstrip('.'))}(?!\w)", cells[index].source) for q in quoted
    )
