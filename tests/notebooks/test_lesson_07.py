"""Lesson 07's numbers, from closed forms and from SciPy's own solvers."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import odeint, quad

import lvcourse as lv
from tests.notebooks.variants import solved

YEAR = 2 * np.pi / 0.8
WINTER = [0.04, 0.22]
FRICTION, NATURAL = 0.5 * 100 / 400, np.sqrt(0.8 * 0.5 * (1 - 100 / 400))


@pytest.fixture
def says(lesson):
    def check(*phrases):
        text = lesson("07").prose + lesson("07").printed
        assert [phrase for phrase in phrases if phrase not in text] == []

    return check


def forced_logistic(t, start):
    def gain(s):
        return np.exp(s + 0.8 * (1 - np.cos(2 * np.pi * s)) / (2 * np.pi))

    return gain(t) / (1 / start + quad(gain, 0, t, limit=300)[0] / 100)


def follow(per_head, start, times):
    def slope(logs, t):
        return per_head(t, *np.exp(logs))

    return np.exp(odeint(slope, np.log(start), times, rtol=1e-9, atol=1e-9, mxstep=10**6))


def pond(mu, years, start=WINTER):
    def per_head(t, x, y):
        return [1 + mu * np.sin(0.8 * t) - x / 10 - y, x - 1]

    return follow(per_head, start, YEAR * np.r_[0, years])[1:]


def seasonal_pond(mu):
    plain = lv.PredatorPrey(
        prey_growth=1, predation=1, predator_gain=1, predator_death=1, prey_capacity=10
    )
    return lv.Seasonal(plain, amplitude=[mu, 0], period=YEAR)


def hare_swing(mu, period):
    def per_head(t, x, y):
        wave = mu * np.sin(2 * np.pi * t / period)
        return [0.5 * (1 - x / 400) + wave - 0.008 * y, 0.008 * x - 0.8]

    times = np.r_[0, np.linspace(150, 150 + period, 200)]
    return np.ptp(follow(per_head, [100, 46.875], times)[1:, 0]) / 200


def pond_exponents(mu, count, years):
    """Carry a disturbance along with each of many runs, by RK4, rescaling it every year."""

    def slope(t, state):
        (x, y), (u, v) = np.exp(state[:2]), state[2:]
        return np.array([1 + mu * np.sin(0.8 * t) - x / 10 - y, x - 1, -x * u / 10 - y * v, x * u])

    state = np.c_[[-0.7, -1.6, 1, 0]] + np.random.default_rng(0).normal(0, 0.05, (4, count))
    h, rates = YEAR / 160, []
    for _ in range(10 + years):
        for t in h * np.arange(160):
            a = slope(t, state)
            b = slope(t + h / 2, state + h / 2 * a)
            c = slope(t + h / 2, state + h / 2 * b)
            state = state + h / 6 * (a + 2 * b + 2 * c + slope(t + h, state + h * c))
        size = np.hypot(*state[2:])
        state[2:] /= size
        rates.append(np.log(size) / YEAR)
    return np.mean(rates[10:], axis=0)


def test_the_forced_logistic_equation(says):
    assert forced_logistic(5.25, 10) == approx(97.543697, abs=1e-6)
    count = forced_logistic(24, 10)
    says(
        "by hand:     x(5.25) = 97.5437",
        "lv.Seasonal: x(5.25) = 97.5437",
        f"both counts end at {count:.2f} and {forced_logistic(24, 180):.2f}",
        f"finds {count:.0f} animals every year",
        f"multiplies the gap by {np.exp(-1):.4f}",
        f"every {2 * np.pi:.2f} years",
    )
    assert np.mean([forced_logistic(20 + k / 20, 10) for k in range(20)]) == approx(100)
    says("mean $K = 100$")


def test_weak_forcing_resonates_at_the_natural_period(says):
    periods = [11, 11.25, 11.5, 11.75, 12]
    swings = [hare_swing(0.02, period) for period in periods]
    assert periods[np.argmax(swings)] == 11.5
    assert max(swings) == approx(0.02 / FRICTION, rel=0.01)
    assert swings[-1] == approx(0.15, abs=0.005)
    says(
        f"friction {FRICTION:.3f} a year; resonance at a period of {2 * np.pi / NATURAL:.2f} years",
        f"which is {0.02 / 0.5:.0%}, makes the hares swing by {max(swings):.0%}",
        f"natural period, {2 * np.pi / NATURAL:.1f} years",
        f"A period of 1 gives a swing of {hare_swing(0.02, 1):.1%}",
    )


def test_the_width_of_the_peak_and_its_shift_under_strong_forcing(says):
    for period in [9.5, 14]:
        assert hare_swing(0.02, period) == approx(0.08, rel=0.05)
    assert hare_swing(0.3, 15) > hare_swing(0.3, 13) > hare_swing(0.3, 11.5)
    assert hare_swing(0.3, 25) > hare_swing(0.3, 20) < hare_swing(0.3, 15)
    says("From about 9.5 to 14 years", "To longer periods", "second rise towards 25")


def test_the_unforced_pond(says):
    assert pond(0, [60])[0] == approx([1, 0.9])
    says(f"0.8 = {YEAR:.2f}$", f"natural period of {2 * np.pi / np.sqrt(0.9):.1f}", "$(1, 0.9)$")


@pytest.mark.parametrize(
    "mu, years", [(0.4, 1), (0.82, 1), (0.84, 2), (0.9, 2), (0.96, 2), (0.98, 4), (1.0, 8)]
)
def test_the_period_doubles(mu, years, says):
    counts = np.log(pond(mu, np.arange(150, 170))[:, 0])
    repeats = [n for n in range(1, 10) if abs(counts[n:] - counts[:-n]).max() < 0.005]
    assert repeats[0] == years
    says("two near 0.83", "four near 0.97", "At 0.98", "It repeats every 2 years.")


def test_a_deep_crash_brings_a_late_bloom_and_fewer_predators():
    deep, shallow = sorted(
        pond(0.9, 60 + np.arange(400) / 200).reshape(2, 200, 2), key=lambda year: year[0, 0]
    )
    assert deep[:, 0].argmax() > shallow[:, 0].argmax()
    assert deep[:, 1].max() < shallow[:, 1].max()


def test_the_jump_and_the_two_attractors(says):
    def peak(mu, start):
        return pond(mu, 60 + np.arange(100) / 100, start)[:, 0].max()

    assert peak(0.17, WINTER) > 1.4 * peak(0.16, WINTER)
    assert peak(0.17, WINTER) > 1.4 * peak(0.17, [1, 0.9])
    says("From 0.16 to 0.17")


def test_the_window(says):
    # The run is chaotic until it falls into the window's cycle, so it gets a long time.
    counts = np.log(pond(1.28, np.arange(400, 436))[:, 0])
    repeats = [n for n in range(1, 13) if abs(counts[n:] - counts[:-n]).max() < 0.01]
    assert repeats == [12]
    says("Near 1.28", "a cycle of 12 years")


def test_the_calm_exponent_is_half_the_mean_trace(says):
    assert pond_exponents(0.4, 1, 60) == approx(-0.1 / 2, abs=0.003)
    assert lv.lyapunov(seasonal_pond(0.4), [0.5, 0.2], until=800) == approx(-0.05, abs=0.003)
    says("the exponent is $-0.05$")


def test_the_chaotic_exponent_and_its_scatter(says):
    estimates = pond_exponents(1.6, 200, years=92)
    says(
        f"scatter by about {estimates.std():.2f} around ${estimates.mean():+.2f}$",
        "40 lifetimes, or about five years",
        "promises 15 years",
        f"/0.06 = {np.log(2) / 0.06:.0f}$ lifetimes",
    )
    assert np.log(10) / estimates.mean() / YEAR == approx(5, abs=0.5)
    assert np.log(10) / estimates.mean() == approx(40, abs=1.5)
    assert np.log(1000) / estimates.mean() / YEAR == approx(15, abs=0.5)
    found = lv.lyapunov(seasonal_pond(1.6), [0.5, 0.2], until=3000)
    assert found == approx(estimates.mean(), abs=0.025)


def test_the_year_in_which_the_forecast_fails(says):
    # Nine normal errors in ten lie within 1.645 standard deviations.
    def counts(errors):
        return np.log10(pond(1.6, np.arange(1, 11), [0.5, 0.2] * (1 + np.array(errors)))[:, 0])

    spreads = [counts(error) - counts(-error) for error in 1.645e-3 * np.eye(2)]
    assert 1 + np.argmax(np.hypot(*spreads) > 1) == 9
    says("In year 9.")


def test_means_survive_but_are_not_typical(says):
    year = pond(0.4, 60 + np.arange(2000) / 2000)
    assert year.mean(axis=0) == approx([1, 0.9], rel=1e-5)
    assert np.median(year[:, 0]) == approx(0.31, abs=0.01)
    says(
        *(f"amplitude {mu}: mean prey 1.0, mean predators 0.9" for mu in [0.4, 0.9, 1.6]),
        f"median is {np.median(year[:, 0]):.1f} and their peak {year[:, 0].max():.1f}",
        "below a third",
    )


def test_the_depth_of_chaotic_crashes(says):
    lowest = pond(1.6, np.arange(1, 3000) / 20)[:, 0].min()
    assert round(np.log10(lowest)) == -8
    says("a hundred-millionth")


def test_a_strong_push_at_half_the_natural_period_resonates(says):
    def once_a_push(mu, period):
        def per_head(t, x, y):
            season = mu * np.sin(2 * np.pi * t / period)
            return [0.5 + season - x / 800 - 0.008 * y, 0.008 * x - 0.8]

        return follow(per_head, [100, 46.875], period * np.arange(201))[-4:, 0]

    assert once_a_push(0.4, 6.25) == pytest.approx([18.866, 101.067] * 2, abs=1e-3)
    says("alternate between 19 and 101 thousand", "cycle of 12.5 years")
    for mu, period in [(0.1, 6.25), (0.3, 1), (2, 1)]:
        assert np.ptp(once_a_push(mu, period)) < 0.01


def test_the_determinant_places_the_peak_only_without_crowded_predators(says):
    nu = np.linspace(0.3, 1.2, 901)
    for crowding, shift in [(0, 0), (0.6, -0.12)]:
        jacobian = np.array([[-0.3, -0.8], [0.5, -crowding]])
        response = np.linalg.inv(1j * nu[:, None, None] * np.eye(2) - jacobian)[:, 0, 0]
        best = nu[abs(response).argmax()]
        assert best - np.sqrt(np.linalg.det(jacobian)) == approx(shift, abs=0.005)
    says("obeys the same equations", "Crowding among the predators would shift it")


def test_the_mean_of_the_algae():
    for q in solved("read_the_season", 3):
        times = np.r_[0, 10 * q.period + np.arange(0, q.period, 0.1)]
        algae = follow(
            lambda t, x, q=q: [q.r + q.mu * np.sin(2 * np.pi * t / q.P) - q.s * x], [20], times
        )
        assert algae[1:].mean() == approx(q.algae, rel=1e-4)


def test_the_wrens_map_is_a_year_of_logistic_growth():
    for q in solved("yearly_staircase", 4):
        counts = follow(
            lambda t, x, q=q: [np.log(q.R) * (1 - x / (q.M * (q.R - 1)))], [q.start], [0, 1, 2, 30]
        )
        assert counts[1:, 0] == approx([q.second, q.third, q.fixed])


def test_the_forced_lemmings():
    def lemmings(q, mu, period):
        def per_head(t, x, y):
            return [q.a + mu * np.sin(2 * np.pi * t / period) - q.s * x - q.b * y, q.g * x - q.d]

        return follow(
            per_head, [q.lemmings, q.stoats], np.r_[0, 200 + period * np.arange(101) / 100]
        )[1:]

    for q in solved("forced_lemmings", 3):
        weak, doubled = lemmings(q, 0.02, q.forced), lemmings(q, 0.04, q.forced)
        assert doubled[1:].mean(axis=0) == approx([q.lemmings, q.stoats], rel=1e-4)
        assert weak[0] == approx(weak[-1], rel=1e-4)
        assert np.ptp(doubled[:, 0]) == approx(2 * np.ptp(weak[:, 0]), rel=0.05)
        swings = [np.ptp(lemmings(q, 0.002, 2 * np.pi / q.nu * k)[:, 0]) for k in (0.95, 1, 1.05)]
        assert np.argmax(swings) == 1


def test_the_errors_of_the_forecasts_reach_one():
    for q in solved("forecast_reach"):
        for accuracy, time in [(1, q.reach), (10, q.longer), (q.better, 2 * q.reach)]:
            assert 10 ** (time / q.weeks) == approx(accuracy * q.parts)
