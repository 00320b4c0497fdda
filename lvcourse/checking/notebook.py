"""What checking asks of a running notebook. Outside one, it does without."""

import re
import sys
import traceback
from typing import Any

from lvcourse.checking.errors import in_plain_words, is_library, place_of
from lvcourse.checking.feedback import Note
from lvcourse.checking.source import parsed, written

_unfinished: dict[
    int, set[str]
] = {}  # For each cell that was run, the names that it failed to set.


def cells() -> list[str]:
    """Return the code of the cells that have been run, in order."""
    shell = _shell()
    return list(shell.user_ns.get("In", ())) if shell else []


def is_left_over(variable: str) -> bool:
    """Say whether the last cell that was to set a variable failed before it did so."""
    run = cells()
    for number in reversed(range(len(run))):
        if number < len(run) - 1 and variable in _unfinished.get(number, ()):
            return True
        if any(variable in written(statement) for statement in parsed(run[number])):
            break
    return False


def explain_errors() -> None:
    """Put plain words under a cell's error, since a number that fails never reaches its check."""
    shell = _shell()
    if shell and _after_cell not in shell.events.callbacks["post_run_cell"]:
        _unfinished.clear()
        shell.events.register("post_run_cell", _after_cell)


def _after_cell(result: Any) -> None:
    error, run = result and (result.error_before_exec or result.error_in_exec), cells()
    if result and result.info.store_history and run:
        _unfinished[len(run) - 1] = _not_set(run[-1], error) if error else set()
    if error and (words := in_plain_words(error)):
        from IPython.display import display

        display(Note(f"Python stopped{place_of(error)}.", words))


def _not_set(cell: str, error: BaseException) -> set[str]:
    statements = parsed(cell)
    if not statements:
        return set(re.findall(r"(?m)^(?:def +)?(\w+)(?= *=|\(.*:)", cell))
    frames = traceback.walk_tb(error.__traceback__)
    line = next((line for frame, line in frames if not is_library(frame.f_globals)), 0)
    return {name for s in statements if (s.end_lineno or 0) >= line for name in written(s)}


def _shell() -> Any:
    return (ipython := sys.modules.get("IPython")) and ipython.get_ipython()
