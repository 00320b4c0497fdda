"""The numbers of lesson 02, from closed forms, quadrature and a fit made another way."""

import numpy as np
import pytest
from scipy.integrate import quad, solve_ivp
from scipy.optimize import brentq, least_squares

import lvcourse as lv
from lvcourse import material
from lvcourse.checking import catalogue
from lvcourse.checking.attempts import inputs
from lvcourse.checking.figures import drawn
from tests.notebooks.variants import solved

ALBACORE = lv.dataset("albacore")
CATCH, CPUE = ALBACORE["catch"].to_numpy(), ALBACORE["cpue"].to_numpy()


@pytest.fixture(scope="module")
def text(lesson):
    return lesson("02")


def history(growth, capacity):
    stock = np.full(len(CATCH), float(capacity))
    for year in range(1, len(stock)):
        last = stock[year - 1]
        left = last * (1 + growth - growth * last / capacity) - CATCH[year - 1]
        stock[year] = max(left, 1e-3)  # The search may try a stock that the catches would exhaust.
    return stock


def errors(growth, capacity, scale):
    return np.log(scale * history(growth, capacity) / CPUE)


@pytest.fixture(scope="module")
def albacore():
    fit = least_squares(lambda p: errors(*p), [0.33, 250, 0.25], x_scale="jac", ftol=1e-14)
    return fit.x[:2]


def years_left(growth, capacity, quota, start):
    return quad(lambda x: 1 / (quota - growth * x * (1 - x / capacity)), 0, start)[0]


def deer_rate(x, p):
    return 0.65 * x * (1 - x / 8.1) - p * x**2 / (1 + x**2)


def herds(p):
    roots = np.roots([1, -8.1, 1 + p * 8.1 / 0.65, -8.1])
    return np.sort(roots[roots.imag == 0].real)


def herd_after(years, p, start):
    run = solve_ivp(lambda t, x: deer_rate(x, p), (0, years), [start], rtol=1e-9, atol=1e-12)
    return run.y[0, -1]


def test_the_record(text):
    assert (ALBACORE.index[0], ALBACORE.index[-1]) == (1967, 1989)
    assert set(ALBACORE["catch"].nlargest(2).index) == {1986, 1987}
    assert CPUE[-1] / CPUE[0] == pytest.approx(1 / 3, abs=0.03)
    for claim in ["from 1967 to 1989", "1986 and 1987", "about a third"]:
        assert claim in text.prose
    assert f"took {CATCH.mean():.1f} thousand tonnes" in text.prose


def test_the_fit_reaches_the_reference(text, albacore):
    r, capacity = albacore
    best = r * capacity / 4
    assert (round(r, 4), round(capacity, 1), round(best, 2)) == (0.3197, 243.4, 19.45)
    assert f"r = {r:.4f} per year, K = {capacity:.1f}" in text.printed
    assert f"could give {best:.2f}" in text.prose
    assert f"{history(r, capacity)[-1]:.0f} thousand tonnes left in 1989" in text.prose


@pytest.mark.parametrize(("growth", "best"), [(0.2, 17), (0.45, 21)])
def test_rival_stocks_fit_almost_as_well(text, albacore, growth, best):
    rival = least_squares(lambda p: errors(growth, *p), [90 / growth, 0.25], x_scale="jac")
    assert f"K = {rival.x[0]:.0f}, yield {best}" in text.printed
    left = history(growth, round(rival.x[0]))[-1]
    assert f"yield {best}, {left:.0f} left in 1989" in text.printed
    assert round(growth * rival.x[0] / 4) == best
    assert rival.fun.std() < 1.06 * errors(*albacore, 1).std()
    assert "between 17 and 21 thousand tonnes" in text.prose


def test_the_quota_explorer(text, albacore):
    r, capacity = albacore
    low, high = np.sort(np.roots([r / capacity, -r, 19]))
    assert f"at {low:.0f} and {high:.0f}" in text.prose
    assert f"gone after {years_left(r, capacity, 20, 245):.0f} years" in text.prose
    assert f"gone in {years_left(r, capacity, 19, 75):.0f} years" in text.prose

    run = solve_ivp(lambda t, x: r * x * (1 - x / capacity) - 20, (0, 50), [245], rtol=1e-8)
    stock = run.y[0, -1]
    assert 0.5 < 20 - r * stock * (1 - stock / capacity) < 0.6
    assert "little more than half a thousand tonnes" in text.prose

    surplus = r * 75 * (1 - 75 / capacity)
    assert f"only {surplus:.1f}, so the answer is {surplus // 0.5 * 0.5}" in text.prose


def test_a_bad_year_under_the_largest_quota(text, albacore):
    # The shortfall u obeys u' = r u^2 / K, and must grow from K/10 to K/2.
    assert f"gone after {(10 - 2) / albacore[0]:.0f} years" in text.printed


def test_the_deer_equilibria(text):
    small, threshold, large = sizes = herds(1.2)
    assert sizes == pytest.approx([0.80181974, 1.85637218, 5.44180807], abs=1e-8)
    assert 0.5 < small < 1 < threshold < 3 < large < 6
    for x in sizes:
        slope = 0.65 * (1 - 2 * x / 8.1) - 2.4 * x / (1 + x**2) ** 2
        assert f"{x:.6f} dozen, or {12 * x:.0f} deer: slope {slope:+.3f}" in text.printed
    assert f"about {12 * large:.0f} deer or one of about {12 * small:.0f}" in text.prose
    assert f"at about {12 * threshold:.0f} deer" in text.prose


def test_the_euler_curves(text):
    x = np.array([84, 24, 18, 6]) / 12
    for _ in range(300):
        x += 0.1 * deer_rate(x, 1.2)
    assert x == pytest.approx([5.442569, 5.155404, 0.809877, 0.801070], abs=1e-6)
    assert all(f"{end:.6f} dozen after 30 years" in text.printed for end in x)
    assert f"reached {x[1]:.2f} dozen" in text.prose


def test_the_folds(text):
    # The holding predation turns where 2 x^3 - K x^2 + K = 0.
    sizes = np.sort(np.roots([2, -8.1, 0, 8.1]))[1:]
    folds = 0.65 * (1 - sizes / 8.1) * (1 + sizes**2) / sizes
    assert folds == pytest.approx([1.12583392, 1.40212784], abs=1e-8)
    for p, x in zip(folds, sizes, strict=True):
        assert f"fold at p = {p:.6f}, with {12 * x:.0f} deer" in text.printed
        assert f"$p = {p:.3f}$" in text.prose


def test_the_hard_spell(text):
    _, threshold, large = herds(1.2)
    assert herd_after(26, 1.5, large) > threshold > herd_after(27, 1.5, large)
    assert herd_after(60, 1.43, large) > threshold > herd_after(60, 1.44, large)

    fallen = herd_after(30, 1.5, large)
    assert herd_after(1000, 1.13, fallen) < threshold
    assert herd_after(90, 1.12, fallen) < threshold < 4 < herd_after(110, 1.12, fallen)
    assert herd_after(10, 1.0, fallen) < 4 < herd_after(20, 1.0, fallen)
    for claim in ["Up to 26 years", "Up to 1.43", "at 1.12,", "takes a century", "about 20 years"]:
        assert claim in text.prose


def stable_sizes(rate, largest):
    grid = np.linspace(0, largest, 52)[1:]
    rates = rate(grid)
    falls = np.flatnonzero((rates[:-1] > 0) & (rates[1:] <= 0))
    return [brentq(rate, grid[n], grid[n + 1]) for n in falls]


def without_close_pairs(rate, largest):
    gap = 0.03 * largest
    return [x for x in stable_sizes(rate, largest) if rate(x - gap) > 0 > rate(x + gap)]


def test_the_search_for_stable_sizes_needs_a_grid_as_fine_as_the_exercise_says():
    assert lv.check("stable_sizes", stable_sizes).passed
    assert "you miss a stable size" in lv.check("stable_sizes", without_close_pairs).message


def year_of_collapse(growth, capacity):
    stock, year = history(growth, capacity)[-1], 1989
    while stock > 0 and year < 2100:
        taken = CATCH[-1] if year == 1989 else CATCH.mean()
        stock, year = stock * (1 + growth - growth * stock / capacity) - taken, year + 1
    return year


def test_every_fitted_stock_is_gone_in_the_1990s(text, albacore):
    for growth, capacity in [albacore, (0.2, 341), (0.45, 185)]:
        year = year_of_collapse(growth, capacity)
        assert 1990 <= year <= 1999
        assert f"r = {growth:.2f}: gone by {year}" in text.printed
    assert 29.2 / (albacore.prod() / 4) == pytest.approx(1.5, abs=0.01)
    assert "1.5 times our maximum" in text.prose


def test_fading_hooks_fit_better_and_overturn_the_verdict(text):
    def fit(fading):
        drift = np.log(fading) * np.arange(len(CATCH))
        return least_squares(lambda p: errors(*p) + drift, [0.4, 250, 0.25], x_scale="jac")

    steady, fading, improving = fit(1), fit(0.97), fit(1.02)
    best = fading.x[0] * fading.x[1] / 4
    assert fading.cost < steady.cost and best > CATCH.mean()
    assert year_of_collapse(*fading.x[:2]) == 2100
    assert improving.x[:2].prod() < steady.x[:2].prod()
    scores = f"score {fading.fun.std():.3f} against {steady.fun.std():.3f}, yield {best:.0f}"
    assert scores in text.printed and f"its yield of {best:.0f} is above" in text.prose


def test_lions_that_never_give_up_make_an_allee_effect():
    def rate(t, x):
        return 0.65 * x * (1 - x / 8.1) - 1.2 * x / (1 + x)

    small, large = solve_ivp(rate, (0, 200), [0.5, 3], rtol=1e-9, atol=1e-12).y[:, -1]
    assert small < 1e-6 and large > 5


def test_a_fleet_that_finds_the_last_shoals_acts_like_a_quota(text):
    def left(power):
        # At half the capacity, every fleet takes nine tenths of the largest surplus.
        def rate(t, x):
            return x * (1 - x) - 0.225 * (2 * np.maximum(x, 0)) ** power

        return solve_ivp(rate, (0, 50), [0.1]).y[0, -1]

    assert left(1) == pytest.approx(0.55, rel=0.01)
    assert left(0.5) < 1e-3
    assert "keeps its catch high, and so acts like a quota" in text.prose


def test_the_same_boats_are_a_smaller_effort_on_the_slow_stock():
    def share_per_hook(growth, capacity):
        return np.exp(-errors(growth, capacity, 1).mean())

    effort = 0.16 * share_per_hook(0.2, 341) / share_per_hook(0.32, 243)
    assert effort == pytest.approx(0.2 / 2, rel=0.1)
    source = (material.folder("solutions") / "02_harvesting.py").read_text("utf-8")
    assert f"about {effort:.2f} a year" in " ".join(source.replace("\n#", " ").split())


@pytest.mark.parametrize("guess", [(0.15, 600), (0.4, 300), (0.9, 150)])
def test_the_yields_survive_other_guesses_and_the_linear_scale(text, guess):
    def fit(fading, scale):
        def gaps(p):
            return scale(p[2] * fading ** np.arange(23) * history(*p[:2])) - scale(CPUE)

        return least_squares(gaps, [*guess, 60 / guess[1]], x_scale="jac", bounds=(0, np.inf))

    for scale, best in [(np.log, 19.45), (np.asarray, 19.8)]:
        steady, fading = fit(1, scale), fit(0.97, scale)
        assert steady.x[:2].prod() / 4 == pytest.approx(best, abs=0.05)
        assert fading.cost < steady.cost and round(fading.x[:2].prod() / 4) == 27
    assert "changes the yield only to 19.8" in text.prose


def test_one_point_of_the_folded_curve(text):
    assert herds(1.14)[0] == pytest.approx(1, abs=0.005)
    assert "$x = 1$ gives $p = 1.14$" in text.prose


def after(rate, start, years=3000):
    def floored(t, x):
        return rate(x) * (x > 0)

    return solve_ivp(floored, (0, years), [start], "LSODA", rtol=1e-7, max_step=50).y[0, -1]


def test_the_herring_go_where_their_answers_say():
    for q in solved("quota_on_the_arch"):
        roots = np.sort(np.roots([q.growth / q.K, -q.growth, q.quota]))
        assert roots == pytest.approx([q.threshold, q.stable])
        assert min(np.roots([q.r / q.K, -q.r, q.safe])) == pytest.approx(q.small)
        x = q.start
        for _ in range(500):
            x = max(x + q.r * x * (1 - x / q.K) - q.quota, 0)
        assert q.fate == ("D" if x == 0 else "A" if x > q.start else "C")


def test_two_efforts_give_one_catch():
    def catch(q, effort):
        return effort * after(lambda x: q.r * x * (1 - x / q.K) - effort * x, q.K)

    for q in solved("two_efforts"):
        assert [catch(q, q.E), catch(q, q.other)] == pytest.approx([q.catch] * 2, rel=1e-4)
        assert q.change == ("B" if catch(q, 1.02 * q.E) > q.catch else "C")


def test_the_elk_s_answers_can_be_read_from_their_figure():
    for q in solved("read_the_folds", 4):
        lines = drawn(vars(q), catalogue.find("read_the_folds").figure).axes[0].lines
        lower, middle, upper = (line.get_xydata() for line in lines)
        assert (upper[:, 0].max(), lower[:, 0].min()) == pytest.approx((q.collapse, q.recovery))
        gap = np.interp(q.now, *middle.T) - np.interp(q.now, *lower[::-1].T)
        assert gap == pytest.approx(q.release, rel=0.002)


def test_the_rabbits_go_where_their_answers_say():
    for q in solved("nowhere_to_hide"):

        def rate(x, q=q):
            return q.r * x * (1 - x / q.K) - q.p * x / (q.m + x)

        assert (rate(1e-9) / 1e-9, rate(q.lower)) == pytest.approx((q.rare, 0), abs=1e-6)
        assert after(rate, q.start) == pytest.approx({"A": 0, "C": q.upper}[q.fate], abs=1e-3)


@pytest.mark.filterwarnings("error")
def test_the_rate_with_stable_sizes_takes_a_complex_step():
    check = catalogue.find("stable_sizes")
    given = inputs(check, "complex")
    rate, step = given["rate"], 1e-7 * given["largest"]
    for size in check.reference(**given):
        slope = (rate(size + step) - rate(size - step)) / (2 * step)
        assert rate(size + 1e-20j).imag / 1e-20 == pytest.approx(slope, rel=1e-5) and slope < 0
