"""Open a built deck in a browser, to find what does not fit and to take its picture."""

import io
import itertools
import shutil
import subprocess
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page

RATIOS = {"16:9": {"width": 1280, "height": 720}, "4:3": {"width": 1024, "height": 768}}
_MEASURING = Path(__file__).with_name("measuring.js").read_text(encoding="utf-8")
_COLUMNS, _ROWS, _GAP = 3, 4, 8


def open_deck(tab: Page, deck: Path) -> None:
    tab.goto(deck.resolve().as_uri())
    tab.wait_for_selector(".reveal.ready")


def faults(tab: Page) -> list[str]:
    """Return what overflows, is not typeset or is too small, with every step of a slide shown."""
    found: dict[str, list[str]] = {}
    for ratio, size in RATIOS.items():
        tab.set_viewport_size(size)
        for fault in _run(tab, "faults()"):
            found.setdefault(fault, []).append(ratio)
    return [f"{fault} ({' and '.join(ratios)})" for fault, ratios in found.items()]


def photograph(tab: Page, ratio: str, stem: Path) -> list[Path]:
    """Write every slide, twelve to a sheet, as STEM-1.png and so on."""
    tab.set_viewport_size(RATIOS[ratio])
    shots = []
    for index in range(tab.evaluate("Reveal.getTotalSlides()")):
        _run(tab, f"showWhole({index})")
        shots.append(Image.open(io.BytesIO(tab.screenshot())))
    starts = range(0, len(shots), _COLUMNS * _ROWS)
    return [
        _sheet(shots[start : start + starts.step], stem.with_name(f"{stem.name}-{number}.png"))
        for number, start in enumerate(starts, 1)
    ]


def photograph_handout(pdf: Path, pages: int, path: Path) -> list[Path]:
    """Write the pages side by side, if Poppler is installed."""
    if not (program := shutil.which("pdftoppm")):
        return []
    commands = ([program, "-png", "-r", "80", "-f", n, "-l", n, pdf] for n in _numbers(pages))
    pngs = (subprocess.run(command, capture_output=True, check=True).stdout for command in commands)
    return [_sheet([Image.open(io.BytesIO(png)) for png in pngs], path)]


def _numbers(last: int) -> list[str]:
    return [str(number) for number in range(1, last + 1)]


def _run(tab: Page, call: str) -> list[str]:
    return tab.evaluate(f"() => {{ {_MEASURING.replace('export ', '')}\nreturn {call}; }}")


def _sheet(pictures: list[Image.Image], path: Path) -> Path:
    width, height = (side + _GAP for side in pictures[0].size)
    rows, columns = -(-len(pictures) // _COLUMNS), min(len(pictures), _COLUMNS)
    sheet = Image.new("RGB", (columns * width, rows * height), "grey")
    places = itertools.product(range(rows), range(columns))
    for picture, (row, column) in zip(pictures, places, strict=False):
        sheet.paste(picture, (column * width + _GAP // 2, row * height + _GAP // 2))
    sheet.save(path, compress_level=1)
    return path
