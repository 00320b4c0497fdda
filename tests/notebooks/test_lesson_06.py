"""The numbers in lesson 06, from closed forms and from SciPy alone."""

import numpy as np
import pytest
from scipy.integrate import odeint, solve_ivp
from scipy.special import lambertw

import lvcourse as lv
from tests.notebooks.variants import solved

A, B, G, D = 0.5, 0.008, 0.008, 0.8
START, PERIOD, KILL = [50, 25], 10.792401, np.array([20, 10])
DAYS = np.arange(0, PERIOD, 0.005)


@pytest.fixture
def says(lesson):
    def check(*phrases, where="prose"):
        for phrase in phrases:
            assert phrase in getattr(lesson("06"), where)

    return check


def follow(state, span, loss=0):
    def rates(t, x):
        return x * [A - B * x[1], G * x[0] - D] - loss

    return solve_ivp(rates, (0, span), state, "DOP853", rtol=1e-11, dense_output=True).sol


UNSPRAYED = follow(START, 30)


def peak(state):
    """Solve V(x, y*) = V(state) for x > x*, with Lambert's function."""
    u, v = state[0] * G / D, state[1] * B / A
    height = u - np.log(u) + A / D * (v - np.log(v) - 1)
    return -D / G * lambertw(-np.exp(-height), -1).real


def after_spraying(day, duration=0.01):
    return follow(UNSPRAYED(day), duration, KILL / duration)(duration)


def peaks_after_jump(kill):
    return peak(UNSPRAYED(DAYS) - np.array(kill)[:, None])


def test_the_unsprayed_cycle(says):
    assert UNSPRAYED(PERIOD) == pytest.approx(START)
    says(f"{peak(START):.0f} pests a tree", f"({D / G:.0f}, {A / B})")
    says(f"{peak(START):.1f} pests every {PERIOD:.1f} days", where="printed")
    says(f"On day 2 only {UNSPRAYED(2)[1]:.0f} predators")
    assert DAYS[UNSPRAYED(DAYS)[0].argmax()] == pytest.approx(4.8, abs=0.15)
    assert DAYS[UNSPRAYED(DAYS).argmin(axis=1)] == pytest.approx([9, 2], abs=0.15)


def test_the_pulse_is_missed_and_then_found(says):
    end = follow(after_spraying(3), 26.99)(26.99)
    assert end == pytest.approx([86.78540, 207.56233])
    says(
        f"sprayed on day 3: {UNSPRAYED(30).round(1)}",
        f"sprayed on day 3: {end.round(1)}",
        where="printed",
    )


def test_three_days(says):
    early, late, low = (peak(after_spraying(day)) for day in (2, 5, 9))
    assert [early, late, low] == pytest.approx([304.986, 192.9655, 319.6454], abs=1e-3)
    says(
        f"from 216 to {early:.0f}",
        f"worse still: {low:.0f}",
        f"lowers the outbreaks, to {late:.0f}",
    )


def test_the_window_and_the_humps(says):
    peaks, usual = peaks_after_jump(KILL), peak(START)
    helpful = DAYS[peaks < usual]
    assert len(helpful) < len(DAYS) / 4
    says(
        f"day {helpful[0]:.1f} to day {helpful[-1]:.1f}, which is less than a quarter",
        f"best is near day {DAYS[peaks.argmin()]:.1f}, with an outbreak of {peaks.min():.0f}",
        f"a fall of {1 - peaks.min() / usual:.0%}",
        f"worst is near day {DAYS[peaks.argmax()]:.1f}, with {peaks.max():.0f}",
        f"a rise of {peaks.max() / usual - 1:.0%}",
    )
    assert DAYS[peaks[DAYS < 5].argmax()] == pytest.approx(1.5, abs=0.1)
    says("near day 1.5")


def test_a_short_pulse_tends_to_a_jump(says):
    limit = peak(UNSPRAYED(3) - KILL)
    peaks = np.array([peak(after_spraying(3, length)) for length in (1, 0.1, 0.01, 0.001)])
    gaps = limit - peaks
    assert gaps[1:] / gaps[:-1] == pytest.approx(0.1, abs=0.01)
    says(*(f"next outbreak {value:.2f}" for value in [*peaks, limit]), where="printed")
    says("about a tenth of the gap")


def test_selective_single_sprayings(says):
    says(
        f"On day 9 it raises the outbreak to {peak(UNSPRAYED(9) - [20, 0]):.0f}",
        f"On day {DAYS[UNSPRAYED(DAYS)[1].argmax()]:.1f}, when the predators peak",
        f"lowers the outbreak to {peak(UNSPRAYED(6.4) - [0, 10]):.0f}",
    )
    humps = [DAYS[peaks_after_jump(kill).argmax()] for kill in ([20, 0], [0, 10])]
    assert humps == pytest.approx([9, 2], abs=0.15)


def test_one_spraying_leaves_the_mean(lesson):
    assert lesson("06").printed.count(f"mean {D / G:.1f}") == 3


def test_fiume(says):
    share = lv.dataset("fiume")["predatory_fish_percent"]
    assert (round(share[1918] / share[1914]), len(share)) == (3, 10)
    says(
        f"tripled, from {share[1914]}% in 1914 to {share[1918]}% in 1918",
        f"{share[1923]}% by 1923",
        "share of the catch is not an abundance",
    )


def test_repeated_spraying(says):
    mean = (D - np.log(0.7)) / G
    assert mean == pytest.approx(144.584, abs=1e-3)
    says(f"from 100 to {mean:.1f}", f"e^{{-0.5}} = {1 - np.exp(-A):.3f}", "0.39 and 0.40")
    says(f"$E = {-np.log(0.7):.3f}$")
    state = np.array([D / G, A / B])
    for _ in range(4):
        state = follow(0.7 * state, 1)(1)
        assert state[0] < D / G
    assert state[1] < A / B / 4
    says("lasted four days")


def spray_daily(state, survivors, days):
    """Return the pests at the middle of every fiftieth of a day, and the last state."""
    pests = []
    for _ in range(days):
        day = follow(np.multiply(survivors, state), 1)
        pests.extend(day(np.arange(0.01, 1, 0.02))[0])
        state = day(1)
    return np.array(pests), state


def test_the_dropped_term_is_the_gap(says):
    pests, end = spray_daily(START, 0.7, 300)
    dropped = np.log(end[1] / START[1]) / (G * 300)
    assert pests.mean() - (D - np.log(0.7)) / G == pytest.approx(dropped, abs=0.01)
    says(f"simulated {pests.mean():.1f}", f"dropped term is {dropped:.1f}", where="printed")


def test_sparing_the_predators_still_brings_outbreaks(says):
    pests, _ = spray_daily([D / G, A / B], [0.7, 1], 60)
    assert 200 < pests.max() < 250
    says("at 0.3 has swapped a steady 100 for outbreaks of over 200")


def test_the_paradox_fails_beyond_the_corner(says):
    corner = (G * 400 - D) / (1 + G * 400 / A)
    says(f"comes at $E = {corner:.2f}$", f"pass $E = {A * (1 - 100 / 400)}$")
    says(f"need {(D + 0.4) / G:.0f} pests", f"hold only {400 * (1 - 0.4 / A):.0f}")
    assert G * 90 < D
    says("With $K = 90$ the predators could never live")


def test_a_moderate_fraction_has_more_to_gain_than_to_lose(says):
    light, heavy = (peak((1 - k) * UNSPRAYED(DAYS)) / peak(START) - 1 for k in (0.2, 0.6))
    assert (light.min(), light.max()) == pytest.approx((-0.238, 0.173), abs=5e-4)
    assert (light > 0).mean() > 0.5 and heavy.max() > -heavy.min()
    says(f"outbreak by {-light.min():.0%}, and the worst adds only {light.max():.0%}")
    says(f"60%: best day {heavy.min():+.0%}, worst day {heavy.max():+.0%}", where="printed")


def test_too_large_a_kill_excites_the_cycle_even_at_its_peak(says):
    assert peak([216 - 20, 62.5]) < 216 < peak([216 - 200, 62.5])
    says("a small kill makes the cycle smaller")


def test_a_spray_that_calms_a_limit_cycle_lowers_the_mean(says):
    def mean_pests(effort):
        def per_head(logs, t):
            x, y = np.exp(logs)
            return [1 - effort - x / 5 - y / (1 + x), x / (1 + x) - 0.5 - effort]

        return np.exp(odeint(per_head, [0, 0], np.arange(0, 2000, 0.5))[1000:, 0]).mean()

    assert mean_pests(0.08) < 0.96 * mean_pests(0)
    says("a spray that calms their limit cycle can lower the pests' mean")


def run_of(a, b, g, d, start, times, capacity=np.inf, effort=0):
    def per_head(logs, t):
        x, y = np.exp(logs)
        return [a * (1 - x / capacity) - effort - b * y, g * x - d - effort]

    return np.exp(odeint(per_head, np.log(start), times))


def test_the_means_under_a_selective_spray():
    times = np.arange(0, 1000, 0.5)
    for q in solved("selective_spray", 3):
        run = run_of(q.a - q.on_pests, q.b, q.g, q.d + q.on_predators, [90, 20], times)
        assert run.mean(axis=0) == pytest.approx([q.mites, q.predators], rel=0.01)
        run = run_of(q.a - 2 * q.on_pests, q.b, q.g, q.d, [90, 10], times)
        assert run[:, 0].mean() == pytest.approx(q.spared, rel=0.02)


def test_the_point_at_which_a_spraying_is_certain_to_help_or_harm():
    for q in solved("when_to_spray", 4):
        corner = [(1, 1), (-1, 1), (-1, -1), (1, -1)][("ABCD".index(q.point) - q.turn) % 4]
        state = np.exp(0.5 * np.array(corner)) * [q.pests, q.predators]
        usual, *sprayed = (
            run_of(q.a, q.b, q.g, q.d, state - kill, np.arange(0, 30, 0.02))[:, 0].max()
            for kill in ([0, 0], [2, 0], [0, 2])
        )
        assert {"smaller" if top < usual else "larger" for top in sprayed} == {q.change}
        assert (
            np.ptp(run_of(q.a, q.b, q.g, q.d, [q.peak - q.dose, q.predators], range(9))[:, 0])
            < 1e-6
        )


def test_spraying_by_the_calendar():
    for q in solved("calendar_spraying", 3):
        state, means = np.array([q.mean, 20]), []
        for _ in range(200):
            run = run_of(q.a, 0.02, q.g, q.d, (1 - q.k) * state, np.linspace(0, q.days, 21))
            state = run[-1]
            means.append(np.mean(run[1:, 0] + run[:-1, 0]) / 2)
        assert np.mean(means) == pytest.approx(q.mean, rel=0.02)
        assert run_of(q.a, 0, 0, 0, [1 - q.lethal, 1], [0, q.days])[-1, 0] == pytest.approx(1)


def test_the_doses_on_the_hops():
    for q in solved("dose_and_capacity", 4):
        usual, before, after, enough = (
            run_of(q.a, 0.02, q.g, q.d, [50, 10], range(1500), q.K, effort)[-1]
            for effort in (0, 0.97 * q.lost, 1.03 * q.lost, q.enough)
        )
        assert before[1] > 0.1 > 1e-6 > after[1]
        assert [before[0], after[0]] == pytest.approx(
            [q.hunted(E=0.97 * q.lost), q.alone(E=1.03 * q.lost)], rel=1e-3
        )
        assert enough[0] == pytest.approx(usual[0], rel=1e-3)
