"""Lesson 13's numbers from closed forms, and its random runs against theory."""

import re

import jupytext
import numpy as np
import pytest
from pytest import approx
from scipy import stats
from scipy.integrate import quad
from scipy.linalg import solve_continuous_lyapunov

import lvcourse as lv
from lvcourse import material
from tests.notebooks.sheets import solved

LOGS = np.log(lv.dataset("grizzly")["females"].to_numpy())
MU = np.log(99 / 44) / 38
VARIANCE = np.sum((np.diff(LOGS) - MU) ** 2) / 37
REACH = 2.026192 * np.sqrt(VARIANCE / 38)  # Student's t with 37 degrees of freedom
DISTANCE = np.log(99 / 20)


@pytest.fixture
def says(lesson):
    def check(*phrases):
        text = lesson("13").prose + lesson("13").printed
        assert [phrase for phrase in phrases if phrase not in text] == []

    return check


@pytest.fixture
def printed(lesson):
    return lambda pattern: [float(x) for x in re.search(pattern, lesson("13").printed).groups()]


def taught(name):
    """One of the lesson's own functions, to try with other luck."""
    cells = jupytext.read(material.folder("lessons") / "13_chance.py").cells
    [source] = [cell.source for cell in cells if cell.source.startswith(f"def {name}(")]
    namespace = {"np": np}
    exec(source, namespace)
    return namespace[name]


def kendall(founders, birth, death, time):
    """The exact distribution of a linear birth and death process, from 0 to 599 animals."""
    growth = np.exp((birth - death) * time)
    lost = death * (growth - 1) / (birth * growth - death)
    ratio = lost * birth / death
    family = np.append(lost, (1 - lost) * (1 - ratio) * ratio ** np.arange(599))
    return np.polynomial.polynomial.polypow(family, founders)[:600]


def first_passage(years, trend, variance):
    def density(t):
        spread = 2 * variance * t
        return DISTANCE / t / np.sqrt(np.pi * spread) / np.exp((DISTANCE + trend * t) ** 2 / spread)

    return quad(density, 0.5, years, epsabs=1e-13)[0]


def test_the_releases_lie_within_three_standard_errors_of_the_exact_distribution(printed, says):
    chances, sizes = kendall(2, 0.6, 0.4, 10), np.arange(600)
    mean, error = printed(r"mean (\S+) ± (\S+) animals")
    assert error == approx(np.sqrt(chances @ (sizes - 2 * np.e**2) ** 2 / 2000), abs=0.05)
    assert mean == approx(chances @ sizes, abs=3 * error)
    shares = np.array(printed(r"animals: (\d+)%; none: (\d+)%")) / 100
    assert shares == approx([chances[10:21].sum(), chances[0]], abs=3 * np.sqrt(0.25 / 2000))
    assert chances.argmax() == 0
    failed, error = printed(r"simulated (\S+) ± (\S+)")
    assert failed == approx(4 / 9, abs=3 * error)
    says(f"= {chances @ sizes:.1f}$", "formula   0.444")


def test_gillespie_s_loop_has_the_exact_distribution_for_other_rates():
    one_run, rng = taught("one_run"), np.random.default_rng(0)
    ends = [one_run(3, 0.5, 0.7, rng, until=2)[-1, 1] for _ in range(3000)]
    chances = kendall(3, 0.5, 0.7, 2)[:6]
    errors = np.sqrt(chances * (1 - chances) / 3000)
    assert np.all(abs(np.bincount(np.array(ends, int))[:6] / 3000 - chances) < 4 * errors)


def test_the_founders_needed(says):
    def needed(death):
        return next(n for n in range(1, 21) if kendall(n, death + 0.2, death, 200)[0] < 0.05)

    says(f"It takes {needed(0.4)}.", f"They need {needed(0.1)} and {needed(1)},")


def test_good_and_bad_years(printed, says):
    good_years = np.arange(101)
    sizes = 1000 * 1.5**good_years * 0.6 ** (100 - good_years)
    chances = stats.binom.pmf(good_years, 100, 0.5)
    says(f"theory {chances @ sizes:.0f}, median of the runs {sizes[50]:.1f}")
    says(f"year: {(sizes[50] / 1000) ** 0.01 - 1:.2%}", "loses 5.13% a year")
    [shrunk] = printed(r"(\d+)% of the populations")
    assert shrunk / 100 == approx(chances[sizes < 1000].sum(), abs=3 * np.sqrt(0.12 / 2000))


def test_the_bears_estimates_and_risks(says):
    np.testing.assert_allclose([MU, VARIANCE], [0.021340, 0.013051], atol=5e-7)
    says(f"mu = {MU:.6f}, with the 95% interval {MU - REACH:.4f} to {MU + REACH:.4f}")
    soon, ever = first_passage(50, MU, VARIANCE), first_passage(5000, MU, VARIANCE)
    assert [soon, ever] == approx([0.001846, 0.005351], abs=5e-7)
    says(f"variance {VARIANCE:.6f}", f"within 50 years {soon:.6f}, ever {ever:.6f}")
    says(f"one in {round(1 / soon, -1):.0f}", "or of 24%")
    low = [first_passage(years, MU - REACH, VARIANCE) for years in (10, 50)]
    assert low[1] == approx(0.240, abs=5e-4)
    says(f"low end: risk within 10 years {low[0]:.4f}, within 50 years {low[1]:.4f}")


def test_the_fan_s_questions():
    assert 80 < first_passage(50, 0.022, 0.22**2) / first_passage(50, 0.022, 0.11**2) < 130
    formula = first_passage(50, -0.016, 0.11**2)
    walks = np.random.default_rng(0).normal(-0.016, 0.11, (20_000, 50)).cumsum(axis=1)
    yearly, error = np.mean(walks.min(axis=1) <= -DISTANCE), np.sqrt(0.16 / 20_000)
    assert 0.2 < formula < 0.25
    assert formula - 0.04 < yearly < formula - 3 * error


def test_the_forecast_of_1983_fails_even_with_the_doubt_about_its_trend(says):
    trend, spread = np.log(39 / 44) / 24, np.diff(LOGS[:25]).std(ddof=1)
    assert np.log(99 / 39) - 14 * trend > 2.07 * spread * np.sqrt(14 + 14**2 / 24)
    says(f"mu = {trend:.3f}; afterwards: mu = {np.log(99 / 39) / 14:.3f}")


def test_quasi_cycles_have_the_size_and_period_of_the_linear_theory(says):
    jacobian = np.array([[-0.125, -0.375], [0.8, 0]])  # for the logarithms, with K = 400
    eigenvalue = np.linalg.eigvals(jacobian)[0]
    period = 2 * np.pi / abs(eigenvalue.imag)
    assert np.log(0.5) / eigenvalue.real == approx(period, rel=0.05)
    size = np.sqrt(solve_continuous_lyapunov(jacobian, -np.diag([0.15**2, 0]))[0, 0])
    says(f"period of {period:.1f} years", f"in theory from {size:.2f} to {size / 3:.2f}")

    weather = np.random.default_rng(0).normal(0, 0.05, 10_000)
    _, hares, lynx = taught("weathered")(weather, 400)
    # 10,000 years hold about 600 independent swings: a standard error of 2%.
    assert np.log(hares[500:]).std() == approx(size / 3, rel=0.06)
    swings = np.log(lynx[500::10]) - np.log(lynx[500::10]).mean()
    likeness = [swings[:-lag] @ swings[lag:] for lag in range(6, 20)]
    assert 6 + np.argmax(likeness) == approx(period, abs=1)


def test_the_pencil_questions_against_exact_distributions():
    for q in solved("rail_release"):
        plans = [(q.n, q.b, q.d), (2 * q.n, q.b, q.d), (q.n, q.b, q.d / 2), (q.n, 2 * q.b, 2 * q.d)]
        now, *risks = (kendall(n, b, d, 100 / b)[0] for n, b, d in plans)
        assert (q.risk, q.plan) == (approx(now), "ABC"[np.argmin(risks)])
    for q in solved("wet_and_dry"):
        assert q.typical == approx(stats.gmean([q.wet, q.dry]))
        assert stats.gmean([q.wet, q.border]) == approx(1)
    for q in solved("read_a_forecast"):
        edge = stats.norm(q.trend * q.year, q.spread * np.sqrt(q.year))
        assert edge.cdf(0) == approx(stats.norm.cdf(-2))
        scale = DISTANCE / q.fall  # The same walk, stretched to the bears' distance.
        ever = first_passage(5000, scale * q.trend, (scale * q.spread) ** 2)
        assert q.risk == approx(ever, rel=0.01)
    for q in solved("line_of_daughters"):
        gone = 0
        for _ in range(500):
            gone = q.rule(q=gone)
        assert q.lost == approx(gone) and gone**q.founders < 0.05 < gone ** (q.founders - 1)
