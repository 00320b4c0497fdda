"""What a student's code prints and draws, sent to the page as it appears."""

import base64
import io
import sys
from collections.abc import Callable
from typing import Any

MOST_CHARACTERS, MOST_PIECES, MOST_FIGURES = 20_000, 1000, 12
_TOO_MUCH = "\nThat is too much output, so the rest is left out. If this never ends, press Stop.\n"

explorers: list[Any] = []


class Screen(io.TextIOBase):
    """Takes the place of stdout. A loop can print faster than a page can show, so it has an end."""

    def __init__(self, send: Callable[[dict[str, Any]], None]) -> None:
        self._send, self._used = send, 0.0
        self.box = -1  # The box whose code is running. Code from above it shows nothing.

    def write(self, text: str) -> int:
        share = max(len(text) / MOST_CHARACTERS, 1 / MOST_PIECES)
        self._piece({"text": text[:MOST_CHARACTERS]}, share)
        return len(text)

    def _piece(self, piece: dict[str, Any], share: float) -> None:
        if self.box >= 0 and self._used < 1:
            self._used += share
            self._send(piece | {"box": self.box})
            if self._used >= 1:
                self._send({"text": _TOO_MUCH, "box": self.box})

    def figures(self) -> None:
        """Show the open figures and close them, as a notebook's plt.show does."""
        if pyplot := sys.modules.get("matplotlib.pyplot"):
            for number in pyplot.get_fignums() if self.box >= 0 and self._used < 1 else ():
                png = io.BytesIO()
                pyplot.figure(number).savefig(png, format="png")
                self._piece({"png": encoded(png.getvalue())}, 1 / MOST_FIGURES)
            pyplot.close("all")

    def display(self, *values: Any) -> None:
        for value in values:
            if type(value).__module__ == "lvcourse.explorer.widget":
                explorers.append(value)
                sliders = {name: _slider(slider) for name, slider in value.sliders.items()}
                piece = {"explorer": len(explorers) - 1, "sliders": sliders} | frame(value)
                self._piece(piece, 1 / MOST_FIGURES)
            elif value is not None and not _is_drawing(value):
                self.write(f"{value!r}\n")


def _is_drawing(value: Any) -> bool:
    first = value[0] if isinstance(value, list) and value else value
    return type(first).__module__.startswith("matplotlib")


def encoded(png: bytes) -> str:
    return base64.b64encode(png).decode()


def frame(explorer: Any) -> dict[str, str]:
    return {"png": encoded(bytes(explorer.image.value)), "status": explorer.status}


def stops(slider: Any) -> list[Any]:
    """Return the values that a slider offers."""
    if hasattr(slider, "options"):
        return list(slider.options)
    places = range(round((slider.max - slider.min) / slider.step) + 1)
    values = [slider.min + place * slider.step for place in places]
    return [slider.base**value for value in values] if hasattr(slider, "base") else values


def _slider(slider: Any) -> dict[str, Any]:
    values = stops(slider)
    if hasattr(slider, "options"):
        texts, at = list(map(str, values)), slider.index
    else:
        texts = [f"{value:{slider.readout_format}}" for value in values]
        at = min(range(len(values)), key=lambda place: abs(values[place] - slider.value))
    return {"label": slider.description, "texts": texts, "at": at}
