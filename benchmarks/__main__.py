"""Measure the course beside the usual way of doing each thing: `python -m benchmarks`."""

import importlib
import platform
import sys
from pathlib import Path

import click
import psutil

PARTS = ["importing", "solvers", "sliders", "browser", "book", "lessons", "fitting", "grading"]
PARTS += ["examinations"]


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
def main(parts):
    """Run the named PARTS, or all of them. Close other programs first."""
    sys.path.append(str(Path(__file__).resolve().parents[1] / "tools"))
    print(f"{platform.system()}, {psutil.cpu_count()} cores, Python {platform.python_version()}")
    for part in parts or PARTS:
        print(f"\n{part}", flush=True)
        importlib.import_module(f"benchmarks.{part}").main()


if __name__ == "__main__":
    main()
