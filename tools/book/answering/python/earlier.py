"""The part of a notebook's earlier code that an answer uses.

An answer sees all that it would see in a notebook, but a page that ran it all would wait for SciPy
and Matplotlib, and for every simulation in the lesson.
"""

import ast
import re
import symtable

from lvcourse.checking import source


def plain(code: str) -> str:
    """Return code without IPython's % lines, keeping the number of every line."""
    return re.sub(r"(?m)^%.*", "", code)


def needed(earlier: list[str], own: list[str]) -> str:
    r"""Return the statements of the earlier cells on which the student's own depend.

    >>> needed(["import numpy as np\nimport scipy", "r = np.log(2)\nprint(r)"], ["t = 1 / r"])
    'import numpy as np\nr = np.log(2)'
    """
    before, after = (
        [statement for cell in cells for statement in source.parsed(plain(cell))]
        for cells in (earlier, own)
    )
    late: set[str] = set()  # What a function reads may be defined below it.
    while True:
        wanted, kept = set(late), []
        for statement in reversed(before + after):
            if statement in after or _sets(statement) & wanted:
                kept.append(statement)
                wanted = (wanted - _replaces(statement)) | _reads(statement)
        kept = [statement for statement in reversed(kept) if statement not in after]
        called = {name for s in kept if isinstance(s, ast.FunctionDef) for name in _reads(s)}
        if called <= late:
            return "\n".join(map(ast.unparse, kept))
        late |= called


def _replaces(statement: ast.stmt) -> set[str]:
    """Return the names whose earlier values are surely gone after a statement."""
    match statement:
        case ast.Import(aliases) | ast.ImportFrom(names=aliases):
            return {alias.asname or alias.name for alias in aliases}
        case ast.FunctionDef(name) | ast.ClassDef(name):
            return {name}
        case ast.Assign(targets):
            return {name for target in targets for name in source.names(target, ast.Store)}
    return set()


def _sets(statement: ast.stmt) -> set[str]:
    return source.written(statement) | {name.partition(".")[0] for name in _replaces(statement)}


def _reads(statement: ast.stmt) -> set[str]:
    """Return the global names that a statement reads. A function's own names are not among them."""
    try:
        tables = [symtable.symtable(ast.unparse(statement), "", "exec")]
    except SyntaxError:  # Running it will say so.
        return set()
    found = {"*"} | (_sets(statement) if isinstance(statement, ast.AugAssign) else set())
    for table in tables:
        tables += table.get_children()
        found |= {s.get_name() for s in table.get_symbols() if s.is_referenced() and s.is_global()}
    return found
