"""The statements that led to an answer, found in the text of a notebook's cells or of a page."""

import ast
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Source:
    """The variable that holds an answer, and the statements on which it depends, in order."""

    variable: str = ""
    statements: Sequence[ast.stmt] = ()

    @property
    def function(self) -> ast.FunctionDef | None:
        last = self.statements[-1] if self.statements else None
        return last if isinstance(last, ast.FunctionDef) else None

    def nodes(self) -> Iterator[ast.AST]:
        for statement in self.statements:
            yield from ast.walk(statement)

    def __str__(self) -> str:
        return "\n".join(map(ast.unparse, self.statements))


def source_of(exercise: str, answer: Any, cells: Sequence[str]) -> Source:
    """Trace an answer back through the cells that were run, the latest last."""
    statements = [statement for cell in cells for statement in parsed(cell)]
    variable = str(getattr(answer, "__name__", ""))
    if not variable.isidentifier():
        variable = _variable(exercise, statements)
    needed, kept = {variable}, []
    for statement in reversed(statements):
        if written(statement) & needed:
            kept.append(statement)
            if isinstance(statement, ast.FunctionDef):
                own = {node.arg for node in ast.walk(statement) if isinstance(node, ast.arg)}
                own |= {statement.name} | names(statement, ast.Store)
                needed = (needed - {statement.name}) | (names(statement, ast.Load) - own)
                continue
            if isinstance(statement, ast.Assign):
                needed -= names(statement, ast.Store)
            needed |= names(statement, ast.Load)
    return Source(variable, kept[::-1])


def _variable(exercise: str, statements: list[ast.stmt]) -> str:
    """Return the name that was given to `check`, or else the likeliest one."""
    for node in (node for statement in reversed(statements) for node in ast.walk(statement)):
        match node:
            case ast.Call(ast.Attribute(attr="check"), [ast.Constant(name), given, *_]):
                if name == exercise:
                    return given.id if isinstance(given, ast.Name) else ""
    assigned = [
        name for s in statements if isinstance(s, ast.Assign) for name in sorted(written(s))
    ]
    return exercise if exercise in assigned else "".join(assigned[-1:])


def parsed(cell: str) -> list[ast.stmt]:
    try:
        return ast.parse(cell).body
    except (SyntaxError, ValueError, RecursionError):
        return []


def names(node: ast.AST, use: type[ast.expr_context]) -> set[str]:
    return {n.id for n in ast.walk(node) if isinstance(n, ast.Name) and isinstance(n.ctx, use)}


def written(statement: ast.stmt) -> set[str]:
    """Return the names that a statement gives a value, or whose value it changes."""
    if isinstance(statement, ast.FunctionDef):
        return {statement.name}
    found = names(statement, ast.Store)
    for node in ast.walk(statement):
        match node:
            case ast.Subscript(value, ctx=ast.Store()) | ast.Attribute(value, "append" | "extend"):
                found |= names(value, ast.Load)
    return found


def quoted(node: ast.AST) -> str:
    """Return a short piece of code in backticks, and for a long one its line."""
    text = ast.unparse(node)
    return f"`{text}`" if len(text.split()) <= 11 else f"line {getattr(node, 'lineno', 1)}"
