"""Lesson 15's numbers, from closed forms and from plain methods that share no code with it."""

import re
import warnings

import jupytext
import numpy as np
import pytest
from pytest import approx
from scipy.integrate import odeint, quad
from scipy.ndimage import convolve, convolve1d
from scipy.optimize import brentq

from lvcourse import material
from tests.notebooks.variants import solved


@pytest.fixture
def says(lesson):
    def check(*phrases):
        text = lesson("15").prose + lesson("15").printed
        assert [phrase for phrase in phrases if phrase not in text] == []

    return check


def defined(name):
    """Return a function of the lesson itself."""
    cells = jupytext.read(material.folder("lessons") / "15_space.py").cells
    namespace = {"np": np, "odeint": odeint}
    for wanted in {"bank_rates", name}:
        [source] = [cell.source for cell in cells if cell.source.startswith(f"def {wanted}(")]
        exec(source.partition("\n\n\nlv.explore")[0], namespace)
    return namespace[name]


def test_ploughing_follows_the_logistic_curve(says):
    assert round(536 / 1502, 2) == approx(1 - 0.32 / 0.5)
    for share in [0, 0.2, 0.4]:
        rest = 0.36 - share
        left = rest / (1 + (rest / 0.36 - 1) * np.exp(-0.5 * rest * 100))
        says(f"{share:.0%} ploughed: {left:.1%}")


def test_the_sink_holds_most_of_the_birds(says):
    def rates(x, t):
        return [x[0] * (1 - x[0] / 100 - 0.4), 0.4 * x[0] - 0.1 * x[1]]

    says("holds {:.0f} birds, and the farmland {:.0f}".format(*odeint(rates, [5, 0], [0, 300])[-1]))


def wasps_last(seed, *movings, start=(100, 200)):
    """Run 150 generations with each share moving, in turn."""
    hosts, wasps = np.random.RandomState(seed).uniform(*start, (30, 30)), 70
    for moving in np.repeat(movings, 150):
        kernel = np.array([[0, 1, 0], [1, 0, 1], [0, 1, 0]]) * moving / 4
        kernel[1, 1] = 1 - moving
        found = -hosts * np.expm1(-wasps / 100)
        moved = [convolve(x, kernel, mode="wrap") for x in (2 * (hosts - found), found)]
        hosts, wasps = (x * (x >= 1) for x in moved)
    return wasps.any()


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_some_movement_rescues_the_wasps_and_much_does_not(seed):
    lasts = [wasps_last(seed, moving) for moving in [0, 0.02, 0.1, 0.2, 0.6]]
    assert lasts == [False, True, True, True, False]


@pytest.mark.parametrize("seed", [1, 2, 3])
def test_how_much_movement_is_too_much_depends_on_the_start(says, seed):
    assert not wasps_last(seed, 0.1, start=(145, 155))
    assert wasps_last(seed, 0.2, 0.6)
    says("145 to 155 hosts, the wasps die out even with 10%", "survive with 60%")


def test_crowding_tightens_the_limit_on_euler_s_step(says):
    invade, bank = defined("invade"), np.arange(-9.75, 130, 0.5)
    for steps in [8, 9]:
        multiplier = 1 - (4 / 0.5**2 + 1) / steps  # Of a zigzag about the capacity.
        assert (invade(1, 1, bank, 30, steps).max() > 1.1) == (multiplier < -1) == (steps == 8)
    says("even $h = 1/8$ zigzags")


def test_the_walkers_spread_as_the_theory_says():
    ends = np.where(np.random.RandomState(2).uniform(size=(400, 2000)) < 0.5, -1, 1).sum(axis=0)
    assert np.mean(ends**2) == approx(400, abs=3 * 400 * np.sqrt(2 / 2000))  # 3 standard errors


def test_the_lesson_s_diffusion_loses_nobody_and_spreads_by_2dt():
    places = np.arange(-20, 20.1, 0.5)
    start = 1.0 * (places == 0)
    spread = odeint(defined("bank_rates"), start, [0, 3], (0, 1.5, 0.5))[-1]
    assert [spread.sum(), spread @ places**2] == approx([1, 2 * 1.5 * 3], rel=1e-5)


def fronts(r, D, years, step=0.05, spacing=0.1):
    """Alternate exact logistic growth with exact spreading, which has no limit on its step."""
    places = np.arange(-20 + spacing / 2, 240, spacing)
    kernel = np.exp(-((spacing * np.arange(-60, 61)) ** 2) / (4 * D * step))
    x, found, half = 1.0 * (places < 0), [0], np.exp(r * step / 2)
    for _ in range(years):
        for _ in range(round(1 / step)):
            x = half * x / (1 + (half - 1) * x)
            x = convolve1d(x, kernel / kernel.sum(), mode="nearest")
            x = half * x / (1 + (half - 1) * x)
        found.append(np.interp(-0.5, -x, places))
    return np.array(found)


def test_the_front_nears_its_speed_slowly(says, lesson):
    reached = fronts(1, 1, 100)
    speed = (reached[100] - reached[50]) / 50
    assert speed == approx(2 - 1.5 * np.log(2) / 50, abs=0.006)  # With Bramson's logarithmic lag.
    coarse, middle, fine = map(float, re.findall(r"km: (\S+) km a year", lesson("15").printed))
    assert (fine - middle) / (middle - coarse) == approx(1 / 4, abs=0.04)
    assert fine + (fine - middle) / 3 == approx(speed, abs=0.003)  # Richardson's extrapolation
    says(f"would approach {speed:.2f}")
    says(f"front advanced by {reached[20] - reached[19]:.1f} km")
    assert np.diff(fronts(1, 4, 30))[-1] == approx(3.9, abs=0.06)
    assert np.diff(fronts(0.25, 4, 30))[-1] == approx(1.7, abs=0.06)


def middle_of_reserve(length):
    """With r = D = 1, from the first integral of the steady equation."""

    def length_for(top):
        def slowness(angle):
            x = top * np.sin(angle)
            return top * np.cos(angle) / np.sqrt(top**2 - x**2 - 2 * (top**3 - x**3) / 3)

        return 2 * quad(slowness, 0, np.pi / 2)[0]

    assert length_for(1e-6) == approx(np.pi, rel=1e-5)
    return brentq(lambda top: length_for(top) - length, 1e-6, 0.999) if length > np.pi else 0


def test_the_reserve_explorer_agrees_with_the_steady_equation(says):
    class Silent:
        def __getattr__(self, name):
            return lambda *args, **options: None

    draw = defined("draw_reserve")
    says(f"the middle holds {middle_of_reserve(5):.0%}")
    for length, D in [(2, 4), (2, 0.25), (3, 1), (3.5, 1), (4, 1), (6, 4), (7, 4), (10, 4)]:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            shown = int(draw(Silent(), Silent(), length, D).split("holds ")[1].split("%")[0])
        assert shown == approx(100 * middle_of_reserve(length / np.sqrt(D)), abs=1)


def test_diffusion_makes_some_ripples_grow(says):
    def growth(k):
        return np.linalg.eigvals([[1 - k**2, -2], [2, -2 - 20 * k**2]]).real.max()

    assert growth(0) < 0 < growth(0.6)
    says(f"between {brentq(growth, 0, 0.6):.2f} and {brentq(growth, 0.6, 2):.2f}")


def test_the_pencil_questions():
    def rest(rates, start, v):
        return odeint(rates, start, [0, 2000], args=(v,), mxstep=5000)[-1]

    for v in solved("pond_newts"):
        end = rest(lambda p, t, v: v.c * p * (1 - np.array([0, v.q]) - p) - v.d * p, [0.1, 0.1], v)
        assert end == approx([v.level, v.after], rel=1e-4)

    def frogs(x, t, v):
        return [v.r * x[0] * (1 - x[0] / v.K) - v.m * x[0], v.rate(x=x[0], y=x[1])]

    for v in solved("marsh_and_ditches", 4):
        assert rest(frogs, [10, 0], v) == approx([v.marsh, v.ditches], rel=1e-4)
    for v in solved("read_a_front"):
        k = np.geomspace(0.01, 10, 2000)
        slowest = [np.min(r / k + v.D * k) for r in (v.r, v.r - v.E)]
        assert slowest == approx([v.speed, v.speed / 2], rel=1e-4)
    leak = -np.linalg.eigvalsh(np.eye(49, k=1) + np.eye(49, k=-1) - 2 * np.eye(49)).max() * 50**2
    for v in solved("road_through_reserve"):
        losses = leak * v.D / np.array([v.critical, v.L / 2, v.L]) ** 2
        assert losses[:2] == approx([v.r, v.growth], rel=1e-3)
        assert v.fate == "CBA"[np.sum(losses[1:] < v.r)]
