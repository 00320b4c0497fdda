"""The jobs that a page gives to its worker. What goes in and what comes out is JSON."""

import json
import re
from collections.abc import Callable
from typing import Any

from book.answering.python import givens, running, showing
from book.answering.python.libraries import NotLoaded
from lvcourse import typed
from lvcourse.checking import catalogue, student
from lvcourse.checking.errors import explain


def do(request: str, send: Callable[[str], None]) -> str:
    """Do a job, and return its `result`, or the library that it `needs`, or why it is `refused`."""
    job, packed, arguments = json.loads(request)
    screen = showing.Screen(lambda piece: send(json.dumps(piece)))
    try:
        for checks in packed:
            catalogue.unpack(checks)
        with running.shown_on(screen):
            reply = {"result": getattr(_Jobs(screen), job)(**arguments)}
    except NotLoaded as library:
        reply = {"needs": str(library)}
    except ValueError as error:
        reply = {"refused": str(error)}
    return json.dumps(reply)


class _Jobs:
    understand = staticmethod(typed.understand)
    judge = staticmethod(typed.judge)
    numbers = staticmethod(givens.numbers)

    def __init__(self, screen: showing.Screen) -> None:
        self._screen = screen

    def prepare(self, name: str | None) -> None:
        if name:
            catalogue.find(name)

    def sketch(self, name: str, identifier: str, index: int) -> str:
        return showing.encoded(typed.figure(name, identifier, index))

    def run(
        self, identifier: str, above: list[Any], boxes: list[str], name: str, variable: str | None
    ) -> dict[str, Any] | None:
        """Run a question's code. If the variable that holds the answer is named, check it.

        A cell above it is code, or else an answer that was typed in fields.
        """
        cells = [
            cell if isinstance(cell, str) else typed.as_code(identifier=identifier, **cell)
            for cell in above
            if isinstance(cell, str) or any(cell["variable"] in box for box in boxes)
        ]
        try:
            with student.working_as(identifier):
                variables, code = running.run(cells, boxes, self._screen)
        except (Exception, SystemExit) as error:
            return {"outcome": "error" if variable else "", "message": explain(error)}
        if not variable:
            return None
        if variable not in variables:
            return {"outcome": "unclear", "message": f"Your code must define `{variable}`."}
        code += f"\nlv.check({name!r}, {variable})"
        with student.working_as(identifier):
            verdict = student.check(name, variables[variable], source=code)
        picture = showing.encoded(verdict.picture)
        message = re.sub(r",? and run (its|their) cell", "", verdict.message)  # A page has none.
        return {"outcome": verdict.outcome, "message": message, "png": picture}

    def slide(self, explorer: int, places: dict[str, int]) -> dict[str, str]:
        if explorer >= len(showing.explorers):
            raise ValueError("Press Run to use these sliders again.")
        for name, slider in showing.explorers[explorer].sliders.items():
            slider.value = showing.stops(slider)[places[name]]
        return showing.frame(showing.explorers[explorer])

    def open(self, text: str) -> dict[str, Any]:
        from book.answering.python import handouts

        return handouts.as_page(text)

    def hand_in(self, text: str, identifier: str, answers: dict[str, Any]) -> str:
        from book.answering.python import handouts

        return handouts.answered(text, identifier, answers)
