"""Every lesson's Run All, and every explorer at its slowest slider position."""

import functools

import nbformat

import notebook_outputs
from benchmarks.kernel import notebook_of, probed
from benchmarks.timing import medians, report_at_most
from benchmarks.two_explorers import OURS
from lvcourse import material

ONE_LINE = """\
import matplotlib.pyplot as plt
import numpy as np
import scipy.integrate
plt.plot(np.arange(3))
plt.show()"""


def slowest_positions(variables):
    """Try five places on each slider, and every corner where all of them are at an end."""
    from itertools import product
    from operator import truediv
    from statistics import median
    from time import perf_counter

    def place(slider, share):
        if hasattr(slider, "options"):
            return slider.options[round(share * (len(slider.options) - 1))]
        value = slider.min + share * (slider.max - slider.min)
        return slider.base**value if hasattr(slider, "base") else value

    def frame_time(explorer, moved):
        move, began = nudge(explorer.sliders[moved]), perf_counter()
        move()
        return perf_counter() - began

    def nudge(slider):
        """Move one step, as a drag does: that may redraw more than standing still would."""
        if hasattr(slider, "options"):
            return lambda: setattr(slider, "index", slider.index - 1 if slider.index else 1)
        step = slider.step if slider.value < place(slider, 0.5) else -slider.step
        value = slider.value * slider.base**step if hasattr(slider, "base") else slider.value + step
        return lambda: setattr(slider, "value", value)

    def time_at(explorer, position, moved, repeats=3):
        """Take turns with the standard explorer, since a machine's speed drifts within seconds."""
        pairs = []
        for _ in range(repeats):
            for name, value in position.items():
                explorer.sliders[name].value = value
            pairs.append((frame_time(explorer, moved), frame_time(standard, "prey_growth")))
            standard.sliders["prey_growth"].value = 0.5
        return [median(times) for times in zip(*pairs, strict=True)]

    *explorers, standard = [out for out in variables["Out"].values() if hasattr(out, "sliders")]
    found = []
    for explorer in explorers:
        sliders = explorer.sliders
        home = {name: slider.value for name, slider in sliders.items()}
        trials = [
            (home | {name: place(slider, share)}, name)
            for name, slider in sliders.items()
            for share in (0, 0.25, 0.5, 0.75, 1)
        ]
        for shares in product((0, 1), repeat=len(sliders)):
            corner = dict(zip(sliders, map(place, sliders.values(), shares), strict=True))
            trials.append((corner, next(iter(sliders))))
        trials.sort(key=lambda trial: truediv(*time_at(explorer, *trial)))
        # Measured again, or the slowest would merely be the unluckiest.
        again = [(trial[0], *time_at(explorer, *trial, repeats=15)) for trial in trials[-2:]]
        found.append(max(again, key=lambda result: truediv(*result[1:])))
    return found


def explorers(path):
    notebook = nbformat.read(path, as_version=4)
    notebook.cells.append(nbformat.v4.new_code_cell(OURS))
    for position, slowest, standard in probed(notebook, slowest_positions):
        where = ", ".join(
            f"{name} = {value:.3g}" if isinstance(value, float) else f"{name} = {value}"
            for name, value in position.items()
        )
        report_at_most(f"  explorer at {where}", slowest, standard, target=2)


def run_all(path):
    notebooks = nbformat.read(path, as_version=4), notebook_of(ONE_LINE)
    works = [functools.partial(notebook_outputs.executed, notebook) for notebook in notebooks]
    report_at_most(f"Run All of {path.stem}", *medians(*works, repeats=3), target=6)


def main():
    for path in material.notebooks("lessons"):
        run_all(path)
        explorers(path)
