"""Run a lesson in this process, and write down its explorers' frames for player.js.

    python -m book.frames LESSON.ipynb CELL=FOLDER ...

FOLDER/explorer.json lists the sliders' recorded values. The frames are in blocks of neighbouring
positions, each a script, since a page that was opened from disk can load nothing else.
"""

import base64
import contextlib
import gzip
import itertools
import json
import os
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

from book import positions, stills
from lvclassroom.outline.questions import is_check
from lvclassroom.outline.units import Unit
from lvcourse.explorer.recorder import name_of

_FRAMES_IN_A_BLOCK = 32


def record(explorer: Any, try_it: str, folder: Path) -> None:
    """Record every chosen position, and again for a phone if the explorer has a narrow form."""
    tracks = {name: positions.Track.of(slider) for name, slider in explorer.sliders.items()}
    chosen = positions.choose(list(tracks.values()), try_it)
    edge = round(_FRAMES_IN_A_BLOCK ** (1 / len(tracks)))
    blocks: dict[str, dict[str, dict[str, Any]]] = {}
    for indices in itertools.product(*(range(len(values)) for values in chosen)):
        block = blocks.setdefault("-".join(str(index // edge) for index in indices), {})
        block["-".join(map(str, indices))] = {
            name: track.argument(values[index])
            for (name, track), values, index in zip(tracks.items(), chosen, indices, strict=True)
        }
    forms = {"wide": explorer.recorder(), "narrow": explorer.recorder(narrow=True)}
    if forms["narrow"]()["size"] == forms["wide"]()["size"]:
        del forms["narrow"]
    folder.mkdir(parents=True, exist_ok=True)
    for (form, frame_at), (name, block) in itertools.product(forms.items(), blocks.items()):
        frames = {position: frame_at(**values) for position, values in block.items()}
        (folder / f"{form}-{name}.js").write_bytes(_script(frames))
    stills.write(explorer, tracks, try_it, folder)
    sliders = [
        {
            "name": name,
            "label": track.label,
            "log": track.log,
            "values": values,
            "texts": [track.text(value) for value in values],
            "first": values.index(track.first),
        }
        for (name, track), values in zip(tracks.items(), chosen, strict=True)
    ]
    description = {"sliders": sliders, "edge": edge, "narrow": "narrow" in forms}
    # Last, and whole or not at all, so that it marks a finished recording.
    (folder / "unfinished").write_text(json.dumps(description), encoding="utf-8")
    (folder / "unfinished").replace(folder / "explorer.json")


def _script(frames: dict[str, dict[str, Any]]) -> bytes:
    """Pack frames, with all that two of them have in common written once."""
    shared: dict[str, Any] = {}
    names = {position: list(map(name_of, frame["ops"])) for position, frame in frames.items()}
    uses = Counter(itertools.chain(*names.values()))
    for position, frame in frames.items():
        shared |= frame.pop("shared")
        for k, (name, op) in enumerate(zip(names[position], frame["ops"], strict=True)):
            if uses[name] > 1 and not isinstance(op, str):
                shared[name], frame["ops"][k] = [op], name
    block = {"shared": shared, "frames": frames}
    text = json.dumps(block, separators=(",", ":"), allow_nan=False, default=list)
    packed = base64.b64encode(gzip.compress(text.encode(), 6, mtime=0))
    return b'document.currentScript.dataset.block = "' + packed + b'";\n'


def main(lesson: Unit, folders: dict[int, Path]) -> None:
    plt.switch_backend("Agg")
    warnings.filterwarnings("ignore", "FigureCanvasAgg is non-interactive")
    shell = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}))
    try_it = {explorer.cell: explorer.try_it for explorer in lesson.explorers}
    for index, cell in enumerate(lesson.cells[: max(folders) + 1]):
        if cell.cell_type == "code":
            outcome = shell.run_cell(cell.source)
            # A lecturer's own checks are not installed, and no picture depends on a verdict.
            if "raises-exception" not in cell.metadata.get("tags", []) and not is_check(cell):
                outcome.raise_error()
            plt.close("all")
            if index in folders:
                if not hasattr(outcome.result, "recorder"):
                    sys.exit(f"Make the explorer the last line of its cell:\n{cell.source}")
                record(outcome.result, try_it[index], folders[index])


if __name__ == "__main__":
    wanted = {int(cell): Path(folder) for cell, folder in (a.split("=", 1) for a in sys.argv[2:])}
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        contextlib.chdir(scratch),
    ):
        os.environ["IPYTHONDIR"] = scratch
        main(Unit(Path(sys.argv[1])), wanted)
