"""Lesson 11's numbers, from closed forms and from plain methods that share no code with it."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import odeint
from scipy.optimize import fsolve

from lvcourse.checking import catalogue
from lvcourse.checking.figures import drawn
from tests.notebooks.variants import solved


@pytest.fixture
def says(lesson):
    def check(*phrases):
        text = lesson("11").prose + lesson("11").printed
        assert [phrase for phrase in phrases if phrase not in text] == []

    return check


def ricker(r, x=0.1, steps=3000):
    """In units of the capacity."""
    return np.array([x] + [x := x * math.exp(r * (1 - x)) for _ in range(steps)])


def period(run):
    return next((p for p in range(1, 200) if np.allclose(run[-200:], run[-200 - p : -p])), None)


def ricker_exponent(r):
    # The growth factors of a bounded run average to 1, which leaves the bracket alone.
    return np.log(abs(1 - r * ricker(r, steps=20000)[1000:])).mean()


def beetles(appetite, death, steps):
    """Return a run, and the exponent from the exact Jacobian along it."""
    L, P, A, run, tangent, logs = 250, 5, 100, [], np.ones(3), []
    for _ in range(steps):
        laid, spared = 6.598 * math.exp(-0.01209 * L - 0.01155 * A), math.exp(-appetite * A)
        tangent = [
            laid * (-0.01209 * A * tangent[0] + (1 - 0.01155 * A) * tangent[2]),
            0.7945 * tangent[0],
            spared * tangent[1] + (1 - death - appetite * P * spared) * tangent[2],
        ]
        logs.append(math.log(size := math.hypot(*tangent)))
        tangent = [part / size for part in tangent]
        L, P, A = laid * A, 0.7945 * L, spared * P + (1 - death) * A
        run.append((L, P, A))
    return np.array(run), np.mean(logs[1000:])


def test_a_season_of_contest_or_scramble_gives_the_two_maps():
    r, x = 2.3, 0.6
    R = np.exp(r)
    contest = odeint(lambda n, t: -(1 - 1 / R) * n**2, R * x, [0, 1])[-1, 0]
    logistic = odeint(lambda n, t: r * n * (1 - n), x, [0, 1])[-1, 0]
    scramble = odeint(lambda n, t: -r * x * n, R * x, [0, 1])[-1, 0]
    assert [contest, logistic] == approx([R * x / (1 + (R - 1) * x)] * 2)
    assert scramble == approx(ricker(r, x, 1)[1])
    assert sorted(100 * ricker(r)[-2:]) == approx([41, 159], abs=0.5)


def test_the_second_doubling(says):
    def conditions(unknowns):
        x, r = unknowns
        _, y, back = ricker(r, x, 2)
        return [back - x, (1 - r * x) * (1 - r * y) + 1]

    second = fsolve(conditions, [0.3, 2.5], xtol=1e-12)[1]
    assert second == approx(2.526468, abs=5e-7)
    says(f"begins at r = 2.000000 and ends at {second:.6f}", f"{second:.3f}, and goes on")


def test_the_road_to_chaos(says):
    periods = {r: period(ricker(r)) for r in [1.9, 2.1, 2.5, 2.6, 2.66, 3, 3.14]}
    assert list(periods.values()) == [1, 2, 2, 4, 8, None, 3]
    assert ricker_exponent(2.69) < 0 < ricker_exponent(2.70)
    says("the periods are 2, 4 and 8", "about 2.69", f"{100 * ricker(3).max():.0f} moths")


def test_forecasts_fail_at_the_rate_of_the_exponent(says):
    exponent = ricker_exponent(3)
    says(f"it is about {exponent:.1f}", f"about {np.log(100) / exponent:.0f} generations")
    lasts = [
        np.argmax(abs(ricker(3, 0.2 * (1 + error), 40) - ricker(3, 0.2, 40)) >= 0.2)
        for error in [1e-2, 1e-4, 1e-6]
    ]
    says("lasts {}, then {}, then {} generations".format(*lasts))
    assert ricker(2.6, 0.202, 40)[-1] == approx(ricker(2.6, 0.2, 40)[-1])


@pytest.mark.parametrize("R", [1.05, 2, 10])
def test_hosts_and_wasps_are_never_stable(says, R):
    def step(state):
        escape = np.exp(-state[1])
        return state[0] * np.array([R * escape, 1 - escape])

    rest = np.log(R) * np.array([R / (R - 1), 1])
    slopes = np.transpose([step(rest + n) - step(rest - n) for n in 1e-6 * np.eye(2)]) / 2e-6
    assert step(rest) == approx(rest)
    moduli = abs(np.linalg.eigvals(slopes))
    assert moduli**2 == approx([R * np.log(R) / (R - 1)] * 2) and moduli.min() > 1
    if R == 2:
        says(f"moduli: [{moduli[0]:.5f} {moduli[1]:.5f}]", "[1.17741 1.17741]", "grow by 18%")


def test_the_beetles_left_alone_rest(says):
    rest = beetles(0.0047, 0.007629, 2000)[0][-1]
    assert rest == approx([22.61, 17.96, 385.18], abs=0.005)
    says("The control comes to rest", "[ 22.61  17.96 385.18]")


def test_the_beetles_treatments(says):
    periods = [period(beetles(appetite, 0.96, 3000)[0]) for appetite in [0, 0.05, 0.1, 0.35, 1]]
    assert periods == [1, 8, None, None, 3]
    assert beetles(0.1, 0.96, 10000)[1] == approx(0, abs=0.002)
    run, exponent = beetles(0.35, 0.96, 100000)
    assert exponent == approx(0.103, abs=0.004)  # Runs of this length scatter by about 0.001.
    assert run[1000:, 2].min() < 1 and round(np.log(2) / exponent) == 7
    says("Rest, period 8 and period 3", "0.1: exponent 0.00", "0.35: exponent 0.10")


def test_the_advice_on_taming_a_moth():
    def settled(added):
        x, run = np.array([2.0, 20, 90, 150, 300]), []
        for _ in range(3000):
            run.append(x := x * np.exp(3 * (1 - x / 100)) + added)
        return np.array(run[-500:])

    assert settled(22).min() < 25 < settled(23).min()
    assert [period(settled(added)) for added in [9, 12, 50, 92, 96]] == [4, 2, 2, 2, 1]


def test_the_doublings_approach_feigenbaum_s_constant(says):
    def misses(unknowns, period):
        x, r = start, _ = unknowns
        multiplier = 1
        for _ in range(period):
            factor = math.exp(r * (1 - x))
            x, multiplier = x * factor, multiplier * factor * (1 - r * x)
        return [x - start, multiplier + 1]

    guesses = {2: 2.52, 4: 2.655, 8: 2.684, 16: 2.6906}
    doublings = [fsolve(misses, [ricker(r)[-1], r], args=(n,))[1] for n, r in guesses.items()]
    gaps = np.diff([2, *doublings])
    says("{:.4f}, {:.4f}, {:.4f} and {:.4f}".format(*doublings))
    says("factors {:.1f}, {:.1f} and {:.1f}".format(*gaps[:-1] / gaps[1:]))


def test_the_jury_conditions_agree_with_the_eigenvalues():
    for matrix in np.random.default_rng(1).normal(size=(300, 2, 2)):
        is_stable = abs(np.linalg.eigvals(matrix)).max() < 1
        assert (abs(np.trace(matrix)) < 1 + np.linalg.det(matrix) < 2) == is_stable


def test_the_pencil_questions():
    for v in solved("jury_test", 80):
        modulus = abs(np.linalg.eigvals([[v.a, -v.b], [v.c, v.d]])).max()
        assert (modulus < 1) == (v.verdict == "A") and abs(modulus - 1) > 0.005
    for v in solved("annual_poppies"):
        x = 1
        for _ in range(50):
            x = v.rule(x=x)
        assert (x, v.rule(x=1e12)) == approx((v.fixed, v.limit))
    for v in solved("wasp_balance"):
        escape = math.exp(-v.b * v.wasps)
        assert (v.R * escape, v.hosts * (1 - escape)) == approx((1, v.wasps))
    for v in solved("forecast_horizon"):
        errors = [v.error, v.error / v.better] * np.exp(v.exponent * np.r_[v.horizon, v.longer])
        assert errors == approx(v.useless)


def test_the_beetle_s_answers_can_be_read_from_its_figure():
    for v in solved("read_a_map", 20):
        x, y = drawn(vars(v), catalogue.find("read_a_map").figure).axes[0].lines[0].get_data()
        assert np.interp(v.start, x, y) == approx(v.following)
        [fixed] = x[1:][np.isclose(x, y)[1:]]
        run = [fixed + 0.01]
        for _ in range(2):
            run.append(np.interp(run[-1], x, y))
        gaps = np.array(run) - fixed
        assert [fixed, *gaps[1:] / gaps[:-1]] == approx([v.fixed, v.multiplier, v.multiplier])
        alternates, grows = bool(gaps[1] < 0), bool(gaps[2] > gaps[0])
        assert v.fate == ["AD", "BC"][alternates][grows]
