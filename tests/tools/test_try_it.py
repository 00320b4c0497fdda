"""Every "Try it" can be done on the site. No lesson is run, and no frame is recorded."""

import ast
import contextlib
import re

import numpy as np
import pytest

import lvcourse as lv
from book import positions
from lvclassroom.outline.units import Unit
from lvcourse.explorer.sliders import make_slider
from tests.outline.shipped import TAUGHT

# The values that a reader needs, beyond a slider's ends and its first value, to do what a text asks
# and see its answer. A search for a limit needs the steps on both sides of it. A list of choices
# is always recorded whole. Every combination of the sliders' values is a frame.
NEEDED = {
    "00 compare": {"death": [0.9, 0.91, 0.92]},
    "01 draw_fate": {"start": [2, 3, 7]},
    "01 draw_steps": {"step": [1.5, 1.55, 3.05, 3.1, 3.4]},
    "02 draw_quota": {"quota": [16.5, 17, 19, 20], "start": [75]},
    "02 draw_spell": {"hard": [1.43, 1.44], "spell": [26, 27], "afterwards": [1, 1.12, 1.13]},
    "03 draw_moment": {},
    "03 model": {"start_hares": [100], "start_lynx": [62.5], "prey_growth": [1]},
    "03 draw_methods": {},
    "04 draw_kind": {"trace": [-3, -2, 0, 2], "determinant": [0]},
    "04 draw_capacity": {"capacity": [49, 50, 51, 59, 60, 61, 62]},
    "04 draw_enrichment": {"capacity": [2.9, 3, 3.1]},
    "05 draw_outcome": {"c12": [1.25], "c21": [0.8]},
    "05 draw_race": {"second_start": [10, 23, 24], "growth": [1.8, 1.85]},
    "05 draw_gause": {"c12": [2.6, 2.98], "c21": [0.38, 0.42]},
    "06 draw_day": {"day": [4, 4.1, 5.4, 6.6, 6.7, 9.1]},
    "06 draw_dose": {"day": [2, 6.4]},
    "06 draw_programme": {"pests": [0.35, 0.39, 0.4]},
    "07 draw_resonance": {"period": [9.5, 14]},
    "07 draw_road": {"amplitude": [0.16, 0.17, 0.98, 1.2, 1.28, 1.4]},
    "07 draw_cloud": {"years": range(41)},
    "08 draw_delay": {"growth": [0.65, 0.9], "delay": [2]},
    "08 draw_cage": {"delay": [7], "factor": [1.25]},
    "08 draw_kernel": {"shape": [3, 4, 5], "growth": [2]},
    "09 draw_chain": {"capacity": [1, 1.1, 2, 2.1]},
    "09 draw_circle": {"v": [1.19, 1.2, 1.21, 1.4]},
    "09 draw_community": {"strength": [0.075, 0.08, 0.1, 0.12]},
    "10 draw_by_hand": {"growth": [0.54, 0.57], "capacity": [660], "start": [8, 10]},
    "10 draw_clock": {"factor": [0.7, 1.4, 1.68, 1.72]},
    "10 draw_hidden": {},
    "11 draw_road": {"r": [1.9, 2.1, 2.5, 2.6, 2.66, 3, 3.14]},
    "11 draw_forecast": {"r": [2.6]},
    "11 draw_bottle": {"c_pa": [0.05, 0.1]},
    "12 draw_release": {"year": [3, 10, 30]},
    "12 draw_protection": {"prevented": [50, 55, 60, 75]},
    "12 draw_momentum": {"daughters": [0.7], "year": range(0, 151, 10)},
    "13 draw_releases": {"founders": [2, 3, 7, 8, 16, 17]},
    "13 draw_futures": {"trend": [-0.016], "spread": [0.22]},
    "13 draw_weather": {"spread": [0.05, 0.15]},
    "14 draw_vaccination": {"R0": [2.25], "vaccinated": [0.5, 0.65, 0.7, 0.8, 0.85]},
    "14 draw_closure": {"cut": [0.4, 0.8], "begin": [7]},
    "14 draw_programme": {"vaccinated": [0.86, 0.92, 0.94]},
    "15 draw_landscape": {"generation": [10, 20, 30, *range(100, 121, 2)]},
    "15 draw_front": {"year": range(1, 31)},
    "15 draw_reserve": {"length": [3, 3.5, 4, 6, 7]},
    "modelling draw_lake": {"stocking": [400], "death": [0.5]},
    "modelling draw_appetite": {},
    "logarithms draw_two_axes": {"rate": [-0.4, 0.05]},
    "slopes draw_two_points": {"h": [0.5, 1]},
    "matrices draw_arrows": {"young": [45, 50, 55]},
    "matrices draw_spiral": {"sigma": [0], "omega": [1, 2]},
    "chance draw_studies": {"N": [16]},
    "python draw_herd": {},
}


def explorers_of(path):
    """Read each explorer's sliders from its call, and their first values from its stored output."""
    names, unit = {"lv": lv}, Unit(path)
    try_it = {explorer.cell: explorer.try_it for explorer in unit.explorers}
    for index, cell in enumerate(unit.cells):
        for line in ast.parse(cell.source).body if cell.cell_type == "code" else []:
            if isinstance(line, ast.Assign) and isinstance(line.value, ast.List):
                with contextlib.suppress(ValueError):
                    names[ast.unparse(line.targets[0])] = ast.literal_eval(line.value)
            elif ast.unparse(line).startswith("lv.explore("):
                firsts = dict(re.findall(r"(\w+) = (.*?)[,.](?: |$)", text_of(cell))[::-1])
                tracks = {
                    word.arg: track_of(eval(ast.unparse(word.value), names), firsts[word.arg])
                    for word in line.value.keywords
                    if word.arg in firsts
                }
                name = f"{unit.number or unit.name} {ast.unparse(line.value.args[0])}"
                yield name, (tracks, try_it[index])


def text_of(cell):
    return cell.outputs[-1].data["text/plain"]


def track_of(given, first):
    return positions.Track.of(
        make_slider("", given, None if isinstance(given, list) else float(first), "")
    )


LESSONS = {path.stem.partition("_")[0]: path for path in TAUGHT}
EXPLORERS = dict(found for path in LESSONS.values() for found in explorers_of(path))


def recorded(name):
    tracks, try_it = EXPLORERS[name]
    return dict(zip(tracks, positions.choose(list(tracks.values()), try_it), strict=True))


def test_every_try_it_has_been_read():
    assert sorted(EXPLORERS) == sorted(NEEDED), "say in NEEDED which values its reader needs"


@pytest.mark.parametrize("name", NEEDED)
def test_the_values_that_it_needs_are_recorded(name):
    stops = recorded(name)
    lacking = {slider: set(values) - set(stops[slider]) for slider, values in NEEDED[name].items()}
    assert not any(lacking.values()), "write these values out in the text, or use coarser steps"


def test_a_change_by_some_amount_can_be_made_from_any_stop():
    changes = [
        (name, float(amount))
        for name, (_, try_it) in EXPLORERS.items()
        for amount in re.findall(r"(?i)\b(?:raise|lower)\b[^.?]*?\sby\s+(\d+(?:\.\d+)?)", try_it)
    ]
    assert changes
    for name, amount in changes:
        gaps = [set(np.diff(stops).round(9)) for stops in recorded(name).values()]
        assert {amount} in gaps, name


def test_the_recorded_draws_of_a_random_community_disagree_at_the_radius_1():
    source = next(c.source for c in Unit(LESSONS["09"]).cells if "def random_matrix" in c.source)
    exec(source, names := {"np": np})
    seeds = recorded("09 draw_community")["seed"]
    matrices = [names["random_matrix"](100, 1, 0.1, seed) for seed in seeds]
    assert {np.linalg.eigvals(matrix).real.max() > 0 for matrix in matrices} == {True, False}


def test_the_hares_peak_can_be_found():
    model = lv.PredatorPrey(
        prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8
    )
    run = lv.simulate(model, start=[50, 25], times=recorded("03 draw_moment")["time"])
    assert run.x[run.x[:, 0].argmax(), 1] == pytest.approx(0.5 / 0.008, abs=2)


def test_the_yeast_can_be_fitted_spoilt_and_repaired():
    stops, yeast = recorded("10 draw_by_hand"), lv.dataset("yeast")["yeast"]
    r, capacity, start, t = np.meshgrid(*stops.values(), yeast.index, indexing="ij")
    curves = capacity / (1 + (capacity / start - 1) * np.exp(-r * t))
    squares = ((yeast.to_numpy() - curves) ** 2).sum(axis=-1)
    i, j, k = np.unravel_index(squares.argmin(), squares.shape)
    faster = squares[stops["growth"].index(round(stops["growth"][i] + 0.03, 9)), j]
    assert squares[i, j, k] < 1000 and faster.argmin() < k
    assert faster.min() - squares[i, j, k] < 0.2 * (faster[k] - squares[i, j, k])
