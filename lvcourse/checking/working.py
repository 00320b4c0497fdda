"""The lines of a notebook that led to an answer, and running them again with one line changed.

Lines run again only in a copy of the notebook's variables, and only if all that they call is
known to calculate and do nothing else.
"""

import ast
import builtins
import cmath
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from types import CodeType, ModuleType
from typing import Any

import numpy as np

from lvcourse.checking.cases import fresh

_LIBRARIES = {"numpy", "math", "cmath", "scipy", "lvcourse"}
_CALCULATES = {
    name
    for name in [*dir(np), *dir(np.linalg), *dir(np.ndarray), *dir(math), *dir(cmath)]
    if not re.search("save|load|dump|file|memmap|^set|^_|test|show|info", name)
} | set(
    """len range zip enumerate sorted reversed list tuple float int complex print brentq fsolve
    quad simpson solve_ivp minimize_scalar linregress simulate equilibria cycle extend Logistic
    Harvested PredatorPrey Competition Community CustomModel""".split()  # noqa: SIM905
)


@dataclass(frozen=True)
class Statement:
    """One statement of a cell, with the number of its first line there."""

    lines: list[str]
    first: int
    node: ast.stmt


class Working:
    """The statements on which the variable `name` depends, in order."""

    def __init__(self, name: str, statements: list[Statement], variables: dict[str, Any]) -> None:
        self.name, self.statements = name, statements
        used = {word for statement in statements for word in _names(statement.node, ast.Load)}
        self.variables: dict[str, Any] = {"np": np}
        self.variables |= {word: variables[word] for word in used if word in variables}
        self.variables |= {"__name__": "__main__", "__builtins__": builtins, "_power": _power}
        self._code = [_compiled(statement.lines) for statement in statements]
        self._space: dict[str, Any] = {}
        self._before = [self.variables]

    def replay(self) -> dict[str, Any]:
        """Run the statements as they stand, and return the variables that result."""
        self._space.update(fresh(self.variables))
        for code in self._code:
            exec(code, self._space)
            self._before.append(fresh(self._space))
        return self._before[-1]

    def answer_with(self, index: int, lines: list[str]) -> Any:
        """Return the answer with other lines in the place of one statement. Replay first."""
        changed = _compiled(lines)
        if _sets_an_attribute(lines):  # As `for np.pi in ...` does, far outside our copy.
            return None
        self._space.clear()
        self._space.update(fresh(self._before[index]))
        for code in [changed, *self._code[index + 1 :]]:
            exec(code, self._space)
        return self._space[self.name]


def working_of(answer: Any, cells: Sequence[str], variables: dict[str, Any]) -> Working | None:
    """Trace an answer back through the cells that were run, if it is safe to run them again."""
    names = {name for name, value in variables.items() if value is answer and name[0] != "_"}
    name, needed, kept = "", set(), []
    for statement in (s for cell in reversed(cells[-40:]) for s in reversed(_statements(cell))):
        node = statement.node
        if not name and (found := _written(node) & names):
            name = min(found)
            needed = {name}
        if not _written(node) & needed:
            continue
        if isinstance(node, ast.FunctionDef):
            local = _names(node, ast.Store) | _arguments(node)
            needed = (needed | _names(node, ast.Load) - local) - {node.name}
        else:
            needed -= _names(node, ast.Store) if isinstance(node, ast.Assign) else set()
            if "givens(" in statement.lines[0]:
                continue
            needed |= _names(node, ast.Load)
        kept.append(statement)
    if not kept or not _only_calculates([statement.node for statement in kept], variables):
        return None
    # What the statements themselves work out is in the notebook, but was not there yet.
    stale = {word for statement in kept for word in _written(statement.node)} - needed
    return Working(name, kept[::-1], {k: v for k, v in variables.items() if k not in stale})


def _statements(cell: str) -> list[Statement]:
    try:
        body = ast.parse(cell).body
    except (SyntaxError, ValueError):
        return []
    lines = cell.split("\n")
    return [Statement(lines[n.lineno - 1 : n.end_lineno], n.lineno, n) for n in body]


def _names(node: ast.AST, use: type) -> set[str]:
    return {n.id for n in ast.walk(node) if isinstance(n, ast.Name) and isinstance(n.ctx, use)}


def _arguments(node: ast.AST) -> set[str]:
    return {n.arg for n in ast.walk(node) if isinstance(n, ast.arg)}


def _written(node: ast.stmt) -> set[str]:
    if isinstance(node, ast.FunctionDef):
        return {node.name}
    filled = re.findall(r"(\w+)(?:\.append\(|\.sort\(|\[.*\] [-+*/]?= )", ast.unparse(node))
    return _names(node, ast.Store) | set(filled)


def _only_calculates(statements: list[ast.stmt], variables: dict[str, Any]) -> bool:
    nodes = [node for statement in statements for node in ast.walk(statement)]
    own = {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    own |= {name for s in statements for name in _arguments(s) | _names(s, ast.Store)}
    for node in nodes:
        if isinstance(node, ast.Call):
            called = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
            if called not in _CALCULATES and not (
                isinstance(node.func, ast.Name) and called in own
            ):
                return False
        elif isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store):
            return False
        elif isinstance(node, ast.Name) and node.id not in own:
            value = variables.get(node.id)
            home = getattr(value, "__module__", None) if callable(value) else None
            home = value.__name__ if isinstance(value, ModuleType) else home
            if home and home.partition(".")[0] not in _LIBRARIES:
                return False
        elif isinstance(node, ast.Import | ast.ImportFrom):
            home = getattr(node, "module", None) or node.names[0].name
            if home.partition(".")[0] not in _LIBRARIES:
                return False
    return True


def _sets_an_attribute(lines: list[str]) -> bool:
    nodes = ast.walk(ast.parse("\n".join(lines)))
    return any(isinstance(n, ast.Attribute) and isinstance(n.ctx, ast.Store) for n in nodes)


def _power(base: Any, exponent: Any) -> Any:
    """Whole numbers have no largest, and nothing can interrupt a power that takes an hour."""
    return (float(base) if type(base) is int and np.any(abs(exponent) > 64) else base) ** exponent


class _BoundedPowers(ast.NodeTransformer):
    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        if not isinstance(node.op, ast.Pow):
            return node
        name = ast.copy_location(ast.Name("_power", ast.Load()), node)
        return ast.copy_location(ast.Call(name, [node.left, node.right], []), node)


def _compiled(lines: list[str]) -> CodeType:
    source = "\n".join(lines)
    has_power = re.search(r"\*\*(?! *[23]\b)", source)
    tree = _BoundedPowers().visit(ast.parse(source)) if has_power else source
    return compile(tree, "<changed>", "exec")
