"""An exercise's words, as they read away from a notebook."""

import copy
import re
from dataclasses import replace

from lvclassroom.exams.answers import Unfit
from lvclassroom.homework import blanks
from lvclassroom.outline.markers import MARK_SCHEME, SOLUTION
from lvclassroom.outline.questions import IN_JUPYTER, is_check
from lvclassroom.outline.sheets import HEADING, Exercise
from lvcourse.checking import Function, Parts

_NEEDLESS_CODE = re.compile(r"\s*(#.*|\w+|\w+ *= *(\.\.\.|lv\.givens\(.*\)) *(#.*)?)?\s*")


def off_screen(exercise: Exercise) -> Exercise:
    """Return an exercise whose statement is all that a student reads, or raise Unfit."""
    cells = copy.deepcopy(exercise.cells)
    for number, cell in enumerate(cells):  # Jupyter calls the picture of every cell image.png.
        if "attachments" in cell:
            cell.source = cell.source.replace("attachment:", f"attachment:{number}-")
            cell.attachments = {f"{number}-{name}": x for name, x in cell.attachments.items()}
    exercise = replace(exercise, cells=cells)
    seen = blanks.blank_cells(exercise)
    code = [cell.source for cell in seen if cell.cell_type == "code" and not is_check(cell)]
    has_stub = any(blanks.CODE_STUB in text for text in code)
    if isinstance(exercise.check, Function) and exercise.is_pencil:
        code = [text for text in code if blanks.CODE_STUB not in text]
    elif isinstance(exercise.check, Function) or (has_stub and not exercise.variable):
        raise Unfit("is answered in code")
    if not all(_NEEDLESS_CODE.fullmatch(line) for text in code for line in text.splitlines()):
        raise Unfit("has a cell of code that only a notebook can run")
    text = "\n\n".join(cell.source for cell in seen if cell.cell_type == "markdown")
    text = IN_JUPYTER.sub("", HEADING.sub("", text).replace(blanks.TEXT_STUB, ""))
    text = re.sub(r",(\s+each)?\s+in\s+quotes", "", text)
    if not isinstance(exercise.check, Parts):
        text = _with_symbols(exercise, text)
    title = exercise.title.removeprefix("Warm-up: ")
    return replace(exercise, title=title[:1].upper() + title[1:], statement=text.strip())


def _with_symbols(exercise: Exercise, text: str) -> str:
    """In "the parameters `wood.a` and `wood.b`" numbers alone would not say which is which."""
    symbols = {given.name: given.symbol for given in exercise.givens}
    one = rf"`{exercise.givens_variable}\.(\w+)`"

    def named(found: re.Match[str]) -> str:
        name = found[1]
        symbol = symbols.get(name) or re.sub(r"(?<=^.)(\d+)", r"_{\1}", name)
        is_symbol = symbols.get(name) or re.fullmatch(r"[A-Za-z]\d*", name)
        return f"${symbol}$\xa0=\xa0{found[0]}" if is_symbol else found[0]

    run = rf"(?<!= )(?<!=\$ ){one}((,\s+|,?\s+and\s+){one})+"
    return re.sub(run, lambda found: re.sub(one, named, found[0]), text)


def hidden(exercise: Exercise, cell_type: str, *regions: str) -> str:
    """Return what the cells of one type hold in the regions that students do not see."""
    names = "|".join(regions or (SOLUTION, MARK_SCHEME))
    region = rf"(?m)^.*BEGIN (?:{names}).*\n((?s:.*?))^.*END (?:{names})"
    texts = [cell.source for cell in exercise.cells if cell.cell_type == cell_type]
    return "\n\n".join(found.strip("\n") for text in texts for found in re.findall(region, text))
