"""Running a student's boxes of code as a notebook runs its cells."""

import ast
import io
import linecache
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any

from book.answering.python import earlier
from book.answering.python.showing import Screen
from lvcourse.checking import source


@contextmanager
def shown_on(screen: Screen) -> Iterator[None]:
    keyboard, sys.stdin = sys.stdin, io.StringIO()  # Nobody can answer input().
    if pyplot := sys.modules.get("matplotlib.pyplot"):
        vars(pyplot)["show"] = lambda *_, **__: screen.figures()
    try:
        with redirect_stdout(screen), redirect_stderr(screen):  # type: ignore[type-var]
            yield
    finally:
        sys.stdin, screen.box = keyboard, -1
        screen.figures()


def run(above: list[str], boxes: list[str], screen: Screen) -> tuple[dict[str, Any], str]:
    """Return the variables, and all the code that ran. An error in a box is raised."""
    variables: dict[str, Any] = {"__name__": "__main__", "display": screen.display}
    before = earlier.needed(above, boxes)
    for number, statement in enumerate(source.parsed(before)):
        with suppress(Exception):  # An earlier answer may be unfinished, as in a notebook.
            _run_cell(ast.unparse(statement), f"<above {number}>", variables)
    screen.figures()
    for screen.box, code in enumerate(boxes):
        try:
            screen.display(_run_cell(earlier.plain(code), f"<box {screen.box}>", variables))
        finally:
            screen.figures()
    return variables, "\n".join([before, *map(earlier.plain, boxes)])


def _run_cell(code: str, file: str, variables: dict[str, Any]) -> Any:
    """Return the value of the last line, unless a semicolon hides it."""
    linecache.cache[file] = (len(code), None, code.splitlines(keepends=True), file)
    tree = ast.parse(code, file)
    shows = tree.body and isinstance(tree.body[-1], ast.Expr) and not code.rstrip().endswith(";")
    last = tree.body.pop() if shows else None
    exec(compile(tree, file, "exec"), variables)
    if isinstance(last, ast.Expr):
        return eval(compile(ast.Expression(last.value), file, "eval"), variables)
    return None
