"""The parts of the site that need no browser."""

import json
import math
import subprocess
import zipfile
from types import SimpleNamespace

import matplotlib.pyplot as plt
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

import lvcourse as lv
from book import BookError, addresses, front, lite, positions, wheels
from lvcourse import material
from lvcourse.explorer.sliders import make_slider


def track(*ends, **options):
    return positions.Track.of(make_slider("x", lv.Slider(*ends, **options), None, "x"))


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        ("1. Raise it to 19.\n2. Then 0.075, or (2.60, 0.38).", {19, 0.075, 2.6, 0.38}),
        ("from $-4$ to −2.5, then 3-5", {-4, -2.5, 3, 5}),
        ("Set $c_{12} = 1.25$ and $x_2 = 10^{7}$", {1.25, 10}),
        ("below 1,000 or $2{,}500$, or 1e-3", {1000, 2500, 0.001}),
        ("kill 30% as in [lesson 04](04_name.ipynb)", {30, 0.3}),
        ("Lower one of the two through zero, for one year and then ten", {0, 1, 10}),
    ],
)
def test_the_numbers_that_a_text_names(text, numbers):
    assert positions.numbers_in(text) == numbers


@given(st.lists(st.integers(-300, 900), min_size=1, max_size=4), st.integers(1, 4))
def test_ends_first_values_and_named_values_are_recorded(hundredths, count):
    named = [number / 100 for number in hundredths]
    tracks = [track(-3.0, 9.0, value=0.3, step=0.1)] * count
    chosen = positions.choose(tracks, f"**Try it.** Take {' and '.join(map(str, named))}.")
    needed = {-3, 9, 0.3, *named}
    for values in chosen:
        assert values == sorted(set(values)) and needed <= set(values)
        assert all(value == round(value, 1) for value in set(values) - needed)
    budget = positions.BUDGETS[min(count, 3) - 1]
    assert math.prod(map(len, chosen)) <= max(budget, len(needed) ** count)


def test_gaps_are_filled_evenly_and_a_short_slider_is_whole():
    wide, whole = positions.choose([track(0.0, 1.0, step=0.001), track(1, 6, step=1)], "2.5")
    assert whole == [1, 2, 3, 4, 5, 6] and {type(value) for value in whole} == {int}
    assert len(wide) == positions.BUDGETS[1] // 6 and max(np.diff(wide)) < 2 / len(wide)


def test_halving_doubling_and_answers_can_be_reached():
    tracks = [track(0.0, 9.0, value=1.7, step=0.01)] * 4
    text = "Halve it. <details>At 6.17, where the miss is 2.345.</details>"
    for values in positions.choose(tracks, text):
        assert {0.85, 3.4, 6.17} <= set(values) and 2.345 not in values


@given(st.lists(st.sets(st.integers(0, 19), max_size=4), min_size=1, max_size=20))
def test_on_the_map_every_need_lies_upstream_and_no_road_is_needless(needs):
    stops = front.route([SimpleNamespace(name=k, needs=need) for k, need in enumerate(needs)])

    def reached(starts):
        found = {stop.place for stop in starts}
        for stop in reversed(stops):
            found |= {start.place for start in stop.after if stop.place in found}
        return found

    for number, stop in enumerate(stops):
        needed = [stops[need] for need in needs[number] if need < number]
        assert reached(stop.after) == reached(needed) == stop.upstream
        for start in stop.after:
            assert start.place not in reached([s for s in stop.after if s is not start])


def test_a_card_shows_the_inside_of_the_last_panel():
    figure, axes = plt.subplots(1, 2, figsize=(9, 4), dpi=100)
    for ax, colour in zip(axes, ["blue", "red"], strict=True):
        ax.set(facecolor=colour, xlabel="time")
    figure.canvas.draw()
    card = front.inside_of_last_panel(Image.fromarray(np.asarray(figure.canvas.buffer_rgba())))
    assert card.size == pytest.approx(tuple(axes[1].bbox.size), abs=10)
    assert (np.asarray(card)[3:] == (255, 0, 0)).all()


@pytest.mark.parametrize(
    ("remote", "page"),
    [
        ("git@github.com:ada/my.course.git\n", "https://github.com/ada/my.course"),
        ("ssh://git@example.org/a/b/c", "https://example.org/a/b/c"),
        ("https://ada:secret@github.com/ada/course.git", "https://github.com/ada/course"),
        ("ssh://git@example.org:2222/a/b.git", None),
        ("/home/ada/course", None),
        ('https://example.org/a/"><script>', None),
        ("", None),
    ],
)
def test_the_page_of_a_remote(remote, page):
    assert addresses.web_page(remote) == page


def test_addresses_come_from_the_repository_or_are_left_out(tmp_path, monkeypatch):
    monkeypatch.delenv("GITHUB_REPOSITORY", raising=False)
    assert addresses.find(tmp_path, None, None) == addresses.Addresses()
    with pytest.raises(BookError, match="on GitHub"):
        addresses.find(tmp_path, "https://example.org", "colab")
    with pytest.raises(BookError, match="--url"):
        addresses.find(tmp_path, "example.org", None)
    for step in (["init"], ["remote", "add", "origin", "git@github.com:ada/fork.git"]):
        subprocess.run(["git", *step], cwd=tmp_path, check=True, capture_output=True)
    assert addresses.find(tmp_path, "https://example.org/a b;c", "colab") == addresses.Addresses(
        "https://example.org/a%20b%3Bc/",
        "https://github.com/ada/fork",
        "https://colab.research.google.com/github/ada/fork/blob/colab/",
    )
    monkeypatch.setenv("GITHUB_SERVER_URL", "https://github.com")
    monkeypatch.setenv("GITHUB_REPOSITORY", "bea/other")
    assert addresses.find(tmp_path, None, None).repository == "https://github.com/bea/other"


def test_the_wheel_is_small_with_every_check_and_no_solutions(tmp_path):
    wheel = wheels.helper(tmp_path)
    assert wheel.stat().st_size < 1_500_000
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
    assert {name.rpartition("/")[2] for name in names if "/solutions/" in name} == {
        path.name for path in material.folder("solutions").glob("checks/*.py")
    }
    assert all("/checks/" in name for name in names if "/solutions/" in name)
    assert wheels.helper(tmp_path / "again").read_bytes() == wheel.read_bytes()


def test_only_what_is_needed_is_taken_from_pyodide_and_a_wrong_folder_is_named(tmp_path):
    with pytest.raises(BookError, match="LVCOURSE_PYODIDE"):
        lite.pyodide_files(tmp_path)
    names = [*lite.FROM_PYODIDE, "open-blas", "sympy"]
    packages = {name: {"file_name": f"{name}.whl", "depends": ["Open_BLAS"]} for name in names}
    for version, complaint in [("0.1", "holds Pyodide 0.1"), (lite.PYODIDE_VERSION, "open-blas")]:
        lock = {"info": {"version": version}, "packages": packages}
        (tmp_path / "pyodide-lock.json").write_text(json.dumps(lock), encoding="utf-8")
        with pytest.raises(BookError, match=complaint) as refusal:
            lite.pyodide_files(tmp_path)
    assert "sympy" not in str(refusal.value)
