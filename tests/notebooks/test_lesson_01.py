"""The numbers that lesson 01 and its solutions state, worked out without the package's solvers."""

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares

import lvcourse as lv
from lvcourse import material
from lvcourse.checking import catalogue
from lvcourse.checking.figures import drawn
from tests.notebooks.variants import solved

R, K, START = 0.65, 5.4, 0.5
HOURS = np.arange(19)


def logistic(t, r=R, capacity=K, start=START):
    return capacity * start * np.exp(r * t) / (capacity + start * np.expm1(r * t))


def rate(x):
    return R * x - R / K * x**2


def euler(x, h):
    return x + h * rate(x)


def rk4(x, h):
    slopes = [rate(x)]
    for reach in (0.5, 0.5, 1):
        slopes.append(rate(x + reach * h * slopes[-1]))
    return x + h * np.average(slopes, weights=[1, 2, 2, 1])


def path(method, h, until=30):
    x = [START]
    for _ in range(round(until / h)):
        x.append(method(x[-1], h))
    return np.array(x)


def errors(method, h, until=30):
    x = path(method, h, until)
    return x - logistic(h * np.arange(len(x)))


def worst(method, h):
    return np.abs(errors(method, h)).max()


def ceiling(amounts):
    x, y = (amounts[1:] + amounts[:-1]) / 2, np.log(amounts[1:] / amounts[:-1])
    return x.mean() - y.mean() * x.var(ddof=1) / np.cov(x, y)[0, 1]


@pytest.fixture
def yeast():
    return lv.dataset("yeast")["yeast"].to_numpy()


@pytest.fixture
def solutions():
    source = (material.folder("solutions") / "01_logistic_growth.py").read_text(encoding="utf-8")
    return " ".join(source.replace("\n#", " ").split())


def test_exponential_growth_fails(lesson, yeast):
    excess = 9.6 * (71.1 / 9.6) ** (HOURS / 4) / yeast
    assert f"r = {np.log(71.1 / 9.6) / 4:.2f} per hour" in lesson("01").printed
    assert excess[:6] == pytest.approx(1, abs=0.15)
    assert excess[18] > 100
    assert "By hour 18 the model is more than a hundred times too high" in lesson("01").prose


def test_the_fit_is_the_reference_fit(lesson, yeast):
    assert "r = 0.547 per hour, K = 663, x0 = 9.1" in lesson("01").printed
    misses = yeast - logistic(HOURS, 0.546995, 663.022, 9.1355)
    assert len(misses) == 19
    assert f"misses none by more than {np.ceil(abs(misses).max()):.0f} units" in lesson("01").prose
    present = (yeast[1:] + yeast[:-1]) / 2
    slope, height = np.polyfit(present, np.diff(np.log(yeast)), 1)
    assert [height, -height / slope] == pytest.approx([0.547, 663], rel=0.02)
    slope, height = np.polyfit(present, np.diff(yeast) / present, 1)  # As the lesson plots it.
    assert (height, -height / slope) == (pytest.approx(0.547, abs=0.02), pytest.approx(663, abs=5))


def test_lions_and_dozens(lesson):
    text = lesson("01")
    assert f"about {12 * K:.0f} lions" in text.prose
    assert f"you have released {12 * 6}" in text.prose
    assert f"6.0 dozen lions change by {rate(6):+.2f}" in text.printed


def test_the_formula_solves_the_equation(lesson):
    years = [0, 5, 10, 30]
    solved = solve_ivp(lambda t, x: rate(x), (0, 30), [START], "DOP853", years, rtol=1e-12, atol=0)
    assert solved.y[0] == pytest.approx(logistic(np.array(years)), rel=1e-9)
    for year, x in zip(years, solved.y[0], strict=True):
        assert f"year {year:2}: {12 * x:4.1f} lions" in lesson("01").printed
    assert f"lv.simulate: {logistic(5):.5f}" in lesson("01").printed
    assert f"lv.euler:    {path(euler, 0.5, 5)[-1]:.5f}" in lesson("01").printed


def test_one_step_falls_short_and_whole_numbers_never_move(lesson):
    assert euler(START, 0.5) < logistic(0.5)
    assert f"one step: {euler(START, 0.5):.4f}" in lesson("01").printed
    assert "[1 1 1 1 1 1]" in lesson("01").printed


@pytest.mark.parametrize(
    ("h", "steps", "largest"),
    [(0.5, 60, 0.237259), (0.1, 300, 0.0478951), (0.01, 3000, 0.00478495)],
)
def test_euler_s_error_and_its_dip(lesson, h, steps, largest):
    assert worst(euler, h) == pytest.approx(largest, rel=3e-6)
    assert f"{steps} steps, largest error {largest:.6f}" in lesson("01").printed
    error = errors(euler, h)[1:]
    [crossing] = np.flatnonzero(np.diff(np.sign(error)))
    assert error[crossing] < 0
    assert h * (crossing + 1.5) == pytest.approx(7, abs=0.3)
    assert "near year 7" in lesson("01").prose


def test_order_and_cost(lesson):
    text = lesson("01")
    assert 2.75 < 12 * worst(euler, 0.5) < 3
    assert f"{worst(euler, 0.5):.2f} dozen, nearly three lions" in text.prose
    assert worst(euler, 0.1) / worst(euler, 0.01) == pytest.approx(10, rel=0.01)
    assert worst(rk4, 0.1) / worst(rk4, 0.05) == pytest.approx(16, rel=0.03)
    assert "Euler has order 1.0\nRK4 has order 4.0" in text.printed
    assert 65 < worst(euler, 0.01) / worst(rk4, 0.5) < 70
    assert f"With {4 * 60} calls (a step of 0.5), RK4 is nearly 70 times" in text.prose


def test_a_long_step_overshoots_then_oscillates_then_loses_its_beat(lesson):
    assert f"once $rh$ exceeds 1, a step of {1 / R:.2f} years" in lesson("01").prose
    assert f"Beyond $rh = 2$, a step of {2 / R:.2f} years" in lesson("01").prose
    assert path(euler, 1.5, 105).max() < K + 1e-12 < path(euler, 1.55, 105).max()
    assert np.ptp(path(euler, 3.4, 3000)[-10:]) > 1
    assert "rh = 0.65. The points never pass K." in lesson("01").printed
    assert path(euler, 0.98 / R, 100).max() < K + 1e-12
    assert path(euler, 1.1 / R, 100).max() > K + 1e-6
    assert np.ptp(path(euler, 1.98 / R, 3000)[-10:]) < 1e-6
    assert np.ptp(path(euler, 2.02 / R, 3000)[-10:]) > 0.5
    late = path(euler, 4.5, 3000)[-200:]
    assert all(abs(late[beat:] - late[:-beat]).max() > 0.5 for beat in range(1, 33))


def test_the_report_that_is_right_to_six_decimals(solutions):
    error = errors(euler, 2)
    assert abs(error[-1]) < 1e-6
    assert f"short by {-error[2]:.2f} dozen, about {-12 * error[2]:.0f} lions" in solutions


def test_three_runs_beat_the_best_of_them(solutions):
    a, b, c = (errors(euler, h, 3)[-1] for h in (0.2, 0.1, 0.05))
    assert np.log2((a - b) / (b - c)) == pytest.approx(1, abs=0.05)
    assert abs((a * c - b**2) / (a - 2 * b + c)) < abs(c) / 10
    assert "over ten times nearer the truth" in solutions


def test_the_two_cures_for_the_zigzag(solutions):
    def rule_a(x, h):
        return x * np.exp(h * rate(x) / x)

    def rule_b(x, h):
        return x * (1 + R * h) / (1 + R * h * x / K)

    assert np.ptp(path(rule_a, 1.98 / R, 3000)[-10:]) < 1e-6
    assert np.ptp(path(rule_a, 2.02 / R, 3000)[-10:]) > 0.5
    assert (np.diff(path(rule_b, 4.5, 60)) > 0).all()
    rough, true = 12 * rule_b(START, 4), 12 * logistic(4)
    assert f"{rough:.0f} lions at year 4, where the exact solution has {true:.0f}" in solutions


def test_when_the_ceiling_can_be_known(solutions, yeast):
    assert f"the estimate is {ceiling(yeast[:5]):.0f} at hour 4" in solutions
    poor = [h for h in range(3, 19) if abs(ceiling(yeast[: h + 1]) / yeast[-1] - 1) > 0.1]
    assert f"from hour {max(poor) + 1}." in solutions
    known = logistic(HOURS, 0.55, 660, 9)
    cultures = known * np.random.default_rng(0).normal(1, 0.03, (1000, 19))
    for hour, share in [(7, 0.5), (9, 0.9)]:
        good = [abs(ceiling(culture[: hour + 1]) / 660 - 1) < 0.1 for culture in cultures]
        assert np.mean(good) == pytest.approx(share, abs=0.08)
    assert known[9] > 660 / 2


def test_in_bursts_the_present_number_alone_can_drive_a_cycle(lesson):
    # x -> x + s x (1 - x) has a stable cycle of two for 2 < s < sqrt(6), known in closed form.
    s = R * 3.4
    pair = K * (s + 2 + np.array([-1, 1]) * np.sqrt(s**2 - 4)) / (2 * s)
    assert sorted(path(euler, 3.4, 3000)[-2:]) == pytest.approx(pair)
    assert "That argument needs continuous time" in lesson("01").prose
    a, b, c, d = lv.dataset("hare_lynx")["hare"][[1901, 1902, 1914, 1915]]
    hint = f"{a:.0f} thousand rose to {b:.0f} after 1901, but {c:.0f} thousand fell to {d:.0f}"
    assert hint in lesson("01").prose


def test_a_run_that_settles_can_still_be_far_off_at_year_30(solutions):
    assert abs(errors(euler, 3)[-1]) > 0.3 and path(euler, 3, 3000)[-1] == pytest.approx(K)
    assert "looks perfect if you wait long enough" in solutions


@pytest.mark.parametrize("scale", [np.asarray, np.log])
def test_the_yeast_s_line_stays_straight_when_it_is_free_to_bend(yeast, scale):
    def gaps(p):
        r, capacity, start, bend = p  # Growth per head is r (1 - (x / K)^bend).
        curve = logistic(HOURS, r * bend, capacity**bend, start**bend) ** (1 / bend)
        return scale(curve) - scale(yeast)

    assert least_squares(gaps, [0.5, 660, 9, 2], x_scale="jac").x[3] == pytest.approx(1, abs=0.1)


def test_the_worked_numbers_and_the_slope_test(lesson, yeast):
    prose = lesson("01").prose
    assert f"from {yeast[0]} to {yeast[4]}" in prose
    assert f"from {yeast[4]:.0f} to {yeast[5]:.0f}" in prose
    assert f"${yeast[5] - yeast[4]:.0f}/{yeast[4:6].mean():.0f}$, about 0.5" in prose
    assert f"gaining {rate(START):.3f} dozen a year, so half a year adds about 0.147" in prose
    assert [rate(K + 0.1), rate(K + 0.2)] == pytest.approx([-0.065, -0.13], rel=0.04)
    assert "loses about 0.065 dozen a year" in prose
    assert path(euler, 3.4, 3000).min() >= START  # The lions never die out.


def test_the_tank_is_as_its_answers_say():
    for q in solved("crowded_tank"):
        x = np.linspace(0, 2000, 2001)
        gain = q.b * x - (q.d + q.c * x) * x
        assert (gain.max(), gain[round(q.capacity)]) == pytest.approx((q.fastest, 0), abs=1e-9)
        first, second = np.diff(logistic(np.arange(3) / 10, q.growth, q.capacity, q.start))
        assert q.shape == ("A" if first < 0 else "B" if second > first else "D")


def test_the_geese_s_curve_passes_through_both_surveys():
    for q in solved("two_surveys"):
        x = np.array([q.few, q.many])
        assert q.growth * x * (1 - x / q.capacity) == pytest.approx([q.first, q.second])
        assert logistic(q.doubling, q.growth, q.capacity, 1e-6) == pytest.approx(2e-6)


def test_the_moths_follow_the_curve_in_their_figure():
    for q in solved("read_the_rate", 6):
        curve = drawn(vars(q), catalogue.find("read_the_rate").figure).axes[0].lines[0].get_data()
        x = np.array([q.start, q.high - q.loss + 1, q.high - q.loss - 1], float)
        for _ in range(300):
            x += 0.5 * np.interp(x, *curve)
        assert x == pytest.approx([q.end, q.high, q.low], abs=0.1)


def test_euler_s_points_do_what_the_voles_answers_say():
    def gaps(q, h):
        x = [1.0001 * q.K]
        for _ in range(4):
            x.append(x[-1] + h * q.r * x[-1] * (1 - x[-1] / q.K))
        return np.array(x) - q.K

    for q in solved("euler_by_hand"):
        u = gaps(q, q.h)
        assert u[1] / u[0] == pytest.approx(q.factor, abs=0.001)
        assert q.fate == ("B" if abs(u[-1]) > u[0] else "A" if u.min() < 0 else "C")
        assert gaps(q, 0.99 * q.longest)[-1] < u[0] < gaps(q, 1.01 * q.longest)[-1]
