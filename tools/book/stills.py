"""A few telling frames of an explorer, as pictures for the printed book."""

import io
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image

from book.positions import Track, numbers_in

_MOST_TRIED = 16
_FAVOUR = 2  # How much more a difference counts at a value that "Try it" names.


@dataclass
class _Still:
    values: dict[str, float]
    png: bytes
    line: str
    weight: float

    def __post_init__(self) -> None:
        picture = Image.open(io.BytesIO(self.png))
        self.is_wide = picture.width > 1.5 * picture.height
        self.thumbnail = np.asarray(picture.convert("RGB").resize((48, 24)), float)

    def distance(self, other: "_Still") -> float:
        return self.weight * float(np.abs(self.thumbnail - other.thumbnail).mean())


def write(explorer: Any, tracks: dict[str, Track], try_it: str, folder: Path) -> None:
    """Keep the first frame, and then each time the one that is least like those kept."""
    paint, first = explorer.painter(), {name: track.first for name, track in tracks.items()}
    tried = []
    for values, weight in [(first, 1), *_candidates(tracks, first, try_it)[:_MOST_TRIED]]:
        png, frame = paint(**{name: tracks[name].argument(x) for name, x in values.items()})
        if not frame["failed"]:
            tried.append(_Still(values, png, frame["status"], weight))
    kept, rest = tried[:1], tried[1:]
    while rest and len(kept) < (3 if kept[0].is_wide else 4):
        rest.sort(key=lambda still: min(map(still.distance, kept)))
        kept.append(rest.pop())
    if len(tracks) == 1:
        kept.sort(key=lambda still: [*still.values.values()])
    described = []
    for number, still in enumerate(kept):
        (folder / f"still-{number}.png").write_bytes(still.png)
        settings = "; ".join(f"{t.label}: {t.text(still.values[k])}" for k, t in tracks.items())
        described.append(dict(settings=settings, line=still.line, is_first=still.values == first))
    (folder / "stills.json").write_text(json.dumps(described), encoding="utf-8")


def _candidates(
    tracks: dict[str, Track], first: dict[str, float], try_it: str
) -> list[tuple[dict[str, float], int]]:
    """Move one slider at a time: to the values in the text, to its ends and to its thirds."""
    named, found = numbers_in(try_it), []
    for name, track in tracks.items():
        steps, last = track.steps, len(track.steps) - 1
        ranks = {steps[last * k // 3]: 2 - (k in (0, 3)) for k in range(4)}
        ranks |= {step: 0 for step in steps if step in named and track.options is None}
        found += [(rank, first | {name: x}) for x, rank in ranks.items() if x != track.first]
    found.sort(key=lambda pair: pair[0])
    return [(values, 1 if rank else _FAVOUR) for rank, values in found]
