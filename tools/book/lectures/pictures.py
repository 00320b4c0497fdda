"""A slide's figure or explorer, as files in the folder of the lectures and as HTML."""

import hashlib
import io
import json
import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from nbformat import NotebookNode
from PIL import Image

from book import markup
from book.recordings import Recordings
from book.stored import picture
from lvclassroom.outline.decks import Exhibit
from lvclassroom.outline.units import Unit
from lvclassroom.typesetting.document import picture_name, read_picture


@dataclass(frozen=True)
class Pictures:
    folder: Path
    stored: Callable[[Unit], NotebookNode]  # A unit with its outputs.
    recordings: Recordings

    def file(self, exhibit: Exhibit) -> Path:
        """Write the picture, and return its path."""
        unit, figure = exhibit.unit, exhibit.figure
        code = [cell.source for cell in unit.cells[: figure.cell + 1] if cell.cell_type == "code"]
        key = hashlib.sha256(repr([code, exhibit.part]).encode()).hexdigest()[:12]
        path = self.folder / "pictures" / f"{key}.png"
        # A lecturer's own lesson has no stored outputs, and running it again would take long.
        if not (unit.is_own and path.exists()):
            if not (png := picture(self.stored(unit).cells[figure.cell])):
                raise ValueError(f"The cell of {figure.name} in {unit.name} shows no picture.")
            _write(path, part_of(png, exhibit.part) if exhibit.part else png)
        return path

    def html(self, exhibit: Exhibit) -> str:
        """Return the player if there is a recording to play, and otherwise the picture."""
        path, figure = self.file(exhibit), exhibit.figure
        if exhibit.is_live and (recording := self.recordings.get((exhibit.unit.path, figure.cell))):
            slide = {"line": exhibit.line, "start": _start(exhibit, recording)}
            return markup.player(path.read_bytes(), figure.alt, recording, self.folder, "", **slide)
        return markup.filled("exhibit", name=path.name, alt=figure.alt)

    def own(self, address: str, beside: Path) -> str:
        """Take a picture that a deck links to, and return its new address."""
        try:
            content = read_picture(address, beside, None)
        except ValueError as error:
            raise ValueError(str(error).replace("the notebook", "the deck")) from error
        _write(self.folder / (copy := f"pictures/{picture_name(content)}"), content)
        return copy


def _start(exhibit: Exhibit, recording: Path) -> list[int]:
    """Return the recorded position at which each slider opens."""
    sliders = {
        s["name"]: s for s in json.loads((recording / "explorer.json").read_bytes())["sliders"]
    }
    start = {name: slider["first"] for name, slider in sliders.items()}
    for name, value in exhibit.start:
        if name not in sliders:
            raise ValueError(f"This explorer has no slider '{name}'. It has: {', '.join(sliders)}.")
        start[name] = _stop(name, sliders[name]["texts"], value)
    return list(start.values())


def _stop(name: str, texts: list[str], value: str) -> int:
    if value in texts:
        return texts.index(value)
    numbers, wanted = list(map(_number, texts)), _number(value)
    if any(map(math.isnan, numbers)):
        raise ValueError(f"{name} cannot be '{value}'. Choose from: {', '.join(texts)}.")
    low, high = min(numbers), max(numbers)
    if not low <= wanted <= high:
        raise ValueError(f"{name} cannot be '{value}'. Give a number from {low:g} to {high:g}.")
    return numbers.index(min(numbers, key=lambda number: abs(number - wanted)))


def _number(text: str) -> float:
    try:
        return float(text.replace("\N{MINUS SIGN}", "-"))
    except ValueError:
        return math.nan


def part_of(png: bytes, part: str) -> bytes:
    """Cut a figure at the widest blank strip in its middle half, and return one side."""
    whole = Image.open(io.BytesIO(png)).convert("RGB")
    is_across = part in ("left", "right")
    blank = np.asarray(whole).min(axis=(0 if is_across else 1, 2)) > 245
    strips = np.flatnonzero(np.diff(blank, prepend=False, append=False)).reshape(-1, 2)
    middling = [strip for strip in strips if 0.25 < strip.mean() / len(blank) < 0.75]
    if not middling:
        raise ValueError(f"This figure has no gap between panels, so it has no {part} part.")
    cut = int(max(middling, key=np.ptp).mean())
    box = [0, 0, *whole.size]
    box[("right", "bottom", "left", "top").index(part)] = cut
    whole.crop(box).save(packed := io.BytesIO(), "PNG")
    return packed.getvalue()


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(content)
