"""Lesson 08's numbers, from closed forms and from plain methods that share no code with it."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import cumulative_simpson, odeint
from scipy.optimize import brentq
from scipy.signal import find_peaks
from scipy.special import lambertw
from scipy.stats import gamma, uniform

import lvcourse as lv
from tests.notebooks.variants import solved

POINTS = 1000


@pytest.fixture
def says(lesson):
    def check(*phrases):
        text = lesson("08").prose + lesson("08").printed
        assert [phrase for phrase in phrases if phrase not in text] == []

    return check


def hutchinson(product, delays, history=10.0):
    """The method of steps, with time measured in delays. Returns POINTS values for each."""
    piece, pieces = np.full(POINTS + 1, history), []
    for _ in range(delays):
        gain = cumulative_simpson(product * (1 - piece / 100), dx=1 / POINTS, initial=0)
        piece = piece[-1] * np.exp(gain)
        pieces.append(piece[1:])
    return np.concatenate(pieces)


def last_cycle(x):
    before = np.flatnonzero((x[:-1] < 100) & (x[1:] >= 100))[-2:]
    crossings = before + (100 - x[before]) / (x[before + 1] - x[before])
    return np.ptp(crossings) / POINTS, x[before[0] : before[1]]


def gamma_growth_rate(growth, shape):
    """The largest real part among the roots of the characteristic polynomial."""
    root = np.polynomial.Polynomial([0, 1])
    return (root * (1 + root / shape) ** shape + growth).roots().real.max()


def onset(shape):
    return brentq(gamma_growth_rate, 1, 5, args=(shape,))


def leading_root(mean, capacity):
    lynx = 0.5 * (1 - 100 / capacity) / 0.008
    jacobian = [[-50 / capacity, -0.8, 0], [0, 0, 0.008 * lynx], [1 / mean, 0, -1 / mean]]
    return max(np.linalg.eigvals(jacobian), key=lambda root: root.real)


@pytest.mark.parametrize("growth, end", [(1.4, 94.203278), (1.8, 32.221304), (2.5, 0.4049649)])
def test_hutchinson_at_thirty_years(growth, end, says):
    assert hutchinson(growth, 30)[-1] == approx(end, rel=1e-6)
    says(f"growth {growth}: x(30) = {end:.4f}", "by steps: 32.22; by lv.simulate: 32.22")


def test_the_peak_comes_one_delay_after_the_crossing(says):
    x = hutchinson(1.8, 4)
    assert x.argmax() - (x > 100).argmax() == approx(POINTS, abs=1)
    says("exactly one delay after it crosses")


def test_the_order_of_the_three_histories_reverses(says):
    past = np.linspace(-1, 0, POINTS + 1)
    rising, falling = (hutchinson(1.8, 3, history=100 + slope * past) for slope in (80, -80))
    assert rising[POINTS - 1] > 100 > falling[POINTS - 1]
    assert rising[-1] < 100 < falling[-1]
    says("After three years the order is reversed")


def test_the_hopf_point_and_the_cycle(says):
    product = brentq(lambda value: lambertw(-value).real, 1, 2)
    assert 2 * np.pi / abs(lambertw(-product).imag) == approx(4)
    period, cycle = last_cycle(hutchinson(1.8, 100))
    says(
        f"hopf at {product:.4f}",
        rf"\pi/2 = {product:.2f}$",
        f"period {period:.3f} years, from {cycle.min():.3f} to {cycle.max():.2f} animals",
        f"mean {cycle.mean():.1f} animals",
    )


def test_the_answers_about_fixed_delays(says):
    period, cycle = last_cycle(hutchinson(0.65 * 2.5, 200, history=50.0))
    assert 2.5 * period == approx(10, abs=0.2) and np.ptp(cycle) > 50
    says("About 2.5 years, with growth near 0.65")


@pytest.mark.parametrize("growth, end", [(3, 81.989188), (5, 3.562166)])
def test_the_chain_of_two(growth, end, says):
    def rates(state, t):
        x, first, second = state
        return [growth * x * (1 - second / 100), 2 * (x - first), 2 * (first - second)]

    found = odeint(rates, [10, 10, 10], np.arange(11), rtol=1e-12, atol=1e-12)[-1, 0]
    assert found == approx(end, rel=1e-6)
    says(f"x(10) = {end:.4f} by hand, {end:.4f} built in")


def test_the_shape_moves_the_onset(says):
    assert [onset(n) for n in (2, 3, 4)] == approx([4, 2.666667, 2.274170])
    assert all(gamma_growth_rate(growth, 1) < 0 for growth in np.geomspace(0.1, 1e6))
    assert onset(6) < onset(4) < 2.5 < onset(3) and onset(6) < 2 < onset(5)
    says(
        *(f"begin at {onset(n):.4f}; lv.bifurcations finds {onset(n):.4f}" for n in (2, 3, 4)),
        f"Shape 3, whose threshold is {onset(3):.2f}",
        "With shape 6 and this growth, the cycles persist",
        "Shapes up to 5 settle, and shapes from 6 upwards cycle",
    )


def test_the_flat_kernel(says):
    threshold, root = np.pi**2 / 4, 1j * np.pi / 2
    assert root == approx(-threshold * (1 - np.exp(-2 * root)) / (2 * root))
    assert onset(4) < threshold < onset(3)
    says(f"that of shape 3, whose threshold is {onset(3):.2f}")
    assert uniform(0, 2).var() == approx(gamma(3, scale=1 / 3).var())
    says(f"hopf at {threshold:.4f}", f"begin at {threshold:.2f}, between gamma shapes 3 and 4")

    # With a flat kernel z' = (x(t) - x(t - 2)) / 2, which yields to the method of steps.
    ages = np.linspace(0, 2, 4001)
    piece, state = np.full(4001, 10.0), [10, 10]
    for _ in range(5):

        def rates(state, t, past=piece):
            x, z = state
            return [3 * x * (1 - z / 100), (x - np.interp(t, ages, past)) / 2]

        path = odeint(rates, state, ages, rtol=1e-9, atol=1e-9)
        piece, state = path[:, 0], path[-1]
    says(f"lv.Kernel: x(10) = {state[0]:.2f}")


def test_delayed_births(says):
    mean = brentq(lambda mean: leading_root(mean, 400).real, 0.1, 1)
    assert mean == approx(0.43956044) and 5 < 12 * mean < 5.5
    period = 2 * np.pi / abs(leading_root(mean, 400).imag)
    assert leading_root(0.3, 400).real < 0 < leading_root(0.3, 800).real
    says(
        f"cycles begin at {mean:.5f} years, with period {period:.1f}",
        f"hopf at {mean:.5f}",
        "just over five months",
        "so a shorter delay will do",
    )


def caged(delay, fecundity=3.2838, crowd=679.94, death=0.16073):
    """The flies by the method of steps, with an integrating factor. Returns the last 20 delays."""
    decay = np.exp(-death * np.linspace(0, delay, POINTS + 1))
    pieces = [np.full(POINTS + 1, 948.0)]
    for _ in range(300):
        births = fecundity * pieces[-1] * np.exp(-pieces[-1] / crowd)
        gained = cumulative_simpson(births / decay, dx=delay / POINTS, initial=0)
        pieces.append(decay * (pieces[-1][-1] + gained))
    return np.concatenate([piece[1:] for piece in pieces[-20:]])


def test_the_flies_cycle_faster_than_hutchinson_allows(says):
    flies = lv.dataset("blowflies")["adults"]
    peaks = flies.index[find_peaks(flies, distance=12, height=3000)[0]]
    assert len(peaks) == 10 and np.diff(peaks).mean() == approx(38.2, abs=0.05)
    says(
        f"between {flies.min():.0f} and {flies.max():,.0f} flies",
        f"between days {peaks[0]} and {peaks[-1]}, one every 38 days",
    )
    periods = [last_cycle(hutchinson(product, 100))[0] for product in (1.6, 2, 2.5, 3)]
    assert (np.diff([4, *periods]) > 0).all()
    says("a larger $r$ only lengthens it")


def test_the_flies_own_equation(says):
    x = caged(14)
    peaks = find_peaks(x, height=0.99 * x.max())[0]
    period = 14 * np.diff(peaks).mean() / POINTS
    assert (period, x.min(), x.max()) == approx((37.648, 579.48, 4471.33), rel=1e-4)
    rest = 679.94 * np.log(3.2838 / 0.16073)
    mean = x[peaks[0] : peaks[-1]].mean()
    assert 2 * 14 < period < 3 * 14 and mean > 1.1 * rest
    assert np.ptp(caged(7)) < 1 and np.ptp(caged(8)) > 1000
    says(
        f"Its period, {period:.1f} days",
        f"from {x.min():.0f} to {x.max():,.0f} flies",
        f"Our cage has {rest:,.0f}",
        f"period {period:.1f} days, mean {mean:,.1f} flies",
    )


def test_fecundity_sets_the_height_and_hardly_the_rhythm(says):
    x = caged(14, fecundity=2 * 3.2838)
    peaks = find_peaks(x, height=0.99 * x.max())[0]
    assert 14 * np.diff(peaks).mean() / POINTS - 37.648 == approx(1, abs=0.1)
    assert 1.9 < x.max() / 4471.33 < 2
    says("nearly doubles the peaks, yet adds only a day")


def test_delay_and_fecundity_decide_together(says):
    assert np.ptp(caged(7)) < 1 and np.ptp(caged(14, fecundity=0.5 * 3.2838)) < 1
    lasting = caged(7, fecundity=1.25 * 3.2838)
    assert (lasting.min(), lasting.max()) == approx((1504.6, 3173.4), rel=1e-4)
    says("slowly with the factor 1, but last with 1.25", "At 14 days they fade with the factor 0.5")


def test_the_pencil_questions():
    for v in solved("late_voles"):
        assert (np.ptp(hutchinson(v.r * v.delay, 60)[-5000:]) > 1) == (v.fate == "B")
        assert lambertw(-v.r * v.onset) / v.onset == approx(2j * np.pi / v.period)
    for v in solved("delay_from_a_record"):
        assert lambertw(-v.growth * v.lag).real == approx(0, abs=1e-12)
    for v in solved("caged_moths", 3):
        assert caged(2, v.f, v.C, v.d)[-1] == approx(v.steady)
    for v in solved("three_year_memory"):
        weights, ages = np.array([v.w1, v.w2, v.w3]), np.arange(1, 4)
        assert v.z == approx(np.average([v.x1, v.x2, v.x3], weights=weights))
        omega = np.linspace(0.01, 3, 300)
        omega = omega[np.argmax(np.cos(np.outer(omega, ages)) @ weights < 0)]
        assert omega / (np.sin(omega * ages) @ weights) > np.pi / (2 * v.delay) and v.herd == "A"
