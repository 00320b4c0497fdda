"""The numbers that lesson 10 states, recomputed with SciPy alone."""

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import cumulative_simpson, odeint
from scipy.interpolate import CubicSpline
from scipy.optimize import curve_fit, least_squares
from scipy.signal import find_peaks

import lvcourse as lv
from lvcourse import material
from lvcourse.checking import catalogue
from lvcourse.checking.figures import drawn
from tests.notebooks.variants import solved

HOURS, AMOUNTS = lv.dataset("yeast").reset_index().to_numpy().T
PELTS = lv.dataset("hare_lynx").to_numpy()
YEARS = np.arange(21.0)
LOG_FIT = np.array([0.540159, 0.0271654, 0.0236946, 0.796386, 34.6024, 5.84451])
LINEAR_FIT = np.array([0.481199, 0.0248318, 0.0275330, 0.926018, 34.9143, 3.86187])


@pytest.fixture(scope="module")
def ten(lesson):
    return lesson("10")


def logistic(t, r, k, start):
    return k / (1 + (k / start - 1) * np.exp(-r * t))


def cycle(unknowns, times=YEARS, capacity=np.inf, m=np.inf):
    a, b, g, d, *start = unknowns

    def slope(logs, t):
        x, y = np.exp(logs)
        return [a * (1 - x / capacity) - b * y / (1 + x / m), g * x / (1 + x / m) - d]

    return np.exp(odeint(slope, np.log(start), times, rtol=1e-11, atol=1e-11))


def log_squares(unknowns):
    return np.sum(np.log(PELTS / cycle(unknowns)) ** 2)


def refit(first, scale=np.log, curve=cycle, **held):
    def residuals(logs):
        return (scale(PELTS) - scale(curve(np.exp(logs), **held))).ravel()

    return least_squares(residuals, np.log(first))


def hurried(factor):
    growth, midway = np.diff(np.log(PELTS), axis=0), (PELTS[1:] + PELTS[:-1]) / 2
    hare, lynx = (stats.linregress(midway[:, 1 - i], growth[:, i]) for i in (0, 1))
    rates = np.array([hare.intercept, -hare.slope, lynx.slope, -lynx.intercept])
    return np.array([*factor * rates, *PELTS[0]])


def test_the_yeast_by_hand(ten):
    def squares(*unknowns):
        return np.sum((AMOUNTS - logistic(HOURS, *unknowns)) ** 2)

    assert squares(0.54, 660, 10) < 1000
    assert squares(0.57, 660, 8) < 0.2 * squares(0.57, 660, 10)
    assert "below 1,000" in ten.prose and "near 660" in ten.prose and "by 0.03" in ten.prose
    assert "r = 0.547 per hour, K = 663, start = 9.1" in ten.printed


def test_the_first_guess(ten):
    assert "a = {:.2f}, b = {:.4f}, g = {:.4f}, d = {:.2f}".format(*hurried(1)) in ten.printed


def test_the_two_scales(ten):
    assert f"is {LINEAR_FIT[3]:.2f} in one and {LOG_FIT[3]:.2f} in the other" in ten.prose
    linear = np.sum((PELTS - cycle(LINEAR_FIT)) ** 2)
    assert f"SS = {log_squares(LOG_FIT):.2f} and the linear fit {linear:.0f}" in ten.prose
    assert (cycle(LINEAR_FIT).max(axis=0) > cycle(LOG_FIT).max(axis=0)).all()
    assert cycle(LINEAR_FIT)[10, 1] < cycle(LOG_FIT)[10, 1] < PELTS[10, 1]


def test_the_pelts_fall_between_the_scales(ten):
    small = PELTS < 20
    on_log, on_linear = abs(np.log(PELTS / cycle(LOG_FIT))), abs(PELTS - cycle(LINEAR_FIT))
    assert small.mean() == 0.5
    assert on_log[small].mean() > on_log[~small].mean()
    assert on_linear[small].mean() < on_linear[~small].mean()
    for misses in (on_log, on_linear):
        assert f"by {misses[small].mean():.2f}, large by {misses[~small].mean():.2f}" in ten.printed


def test_the_false_minimum(ten):
    factors = np.arange(0.4, 2, 0.02)
    bends = np.diff(np.sign(np.diff([log_squares(hurried(factor)) for factor in factors])))
    ridges, valleys = factors[1:-1][bends < 0], factors[1:-1][bends > 0]
    assert "From about {:.1f} to {:.1f}".format(*ridges) in ten.prose
    assert f"At {valleys[-1]:.1f} the curve is plainly wrong" in ten.prose
    stuck = 2 * refit(hurried(1.7)).cost
    assert f"of 1.7, the search ends at SS = {stuck:.1f}" in ten.printed
    assert round(stuck / log_squares(LOG_FIT)) == 8 and "eight times the best sum" in ten.prose


def test_the_intervals(ten):
    (r, *_), covariance = curve_fit(logistic, HOURS, AMOUNTS, [0.5, 600, 10])
    reach = stats.t.ppf(0.975, 16) * np.sqrt(covariance[0, 0])
    assert f"known to about {reach / r:.0%}" in ten.prose
    assert f"{r - reach:.3f} to {r + reach:.3f}" in ten.printed
    (by_logs, *_), _ = curve_fit(
        lambda t, *p: np.log(logistic(t, *p)), HOURS, np.log(AMOUNTS), [0.5, 600, 10]
    )
    assert by_logs < r - reach and f"is {by_logs:.3f}, outside its interval" in ten.prose
    end = refit(LOG_FIT)
    variance = np.linalg.inv(end.jac.T @ end.jac)[0, 0] * 2 * end.cost / 36
    assert f"hares' to about {round(stats.t.ppf(0.975, 36) * variance**0.5, 1):.0%}" in ten.prose


def test_the_run_of_residuals(ten):
    above = PELTS[:, 0] > cycle(LOG_FIT)[:, 0]
    assert above[4:11].tolist() == [False, *[True] * 5, False]
    assert "from 1905 to 1909 the hares stay above" in ten.prose


def test_more_lynx_that_are_less_deadly_leave_the_hares_alone():
    assert cycle(LOG_FIT * [1, 1 / 3, 1, 1, 1, 3]) == pytest.approx(cycle(LOG_FIT) * [1, 3])


def test_the_held_out_days(ten):
    mixed = lv.dataset("paramecium").to_numpy()[:, 2:]
    r, k = np.array([0.762828, 0.931934]), np.array([543.521, 200.340])

    def curve(start, cross=(2.3464, 0.44242)):
        def rates(x, t):
            return r * x * (1 - (x + cross * x[::-1]) / k)

        return odeint(rates, start, np.arange(26.0), rtol=1e-11)

    start = least_squares(lambda s: np.nan_to_num(curve(s) - mixed)[:13].ravel(), [4, 1]).x
    model = np.nanmean(abs(mixed - curve(start))[13:], axis=0)
    lazy = np.nanmean(abs(mixed - mixed[12])[13:], axis=0)
    for name, miss, other in zip(["aurelia", "caudatum"], model, lazy, strict=True):
        assert f"{name} {miss:3.0f} ({other:.0f})" in ten.printed
    assert round(model[0] / lazy[0]) == 2 and "twice as bad" in ten.prose
    assert f"There are {np.isfinite(mixed[13:]).sum()} counts after day 12" in ten.prose

    def residuals(logs):
        misses = (curve(np.exp(logs[2:]), np.exp(logs[:2])) - mixed)[:13]
        return misses[np.isfinite(misses)]

    end = least_squares(residuals, np.log([2.3464, 0.44242, *start]), diff_step=1e-5)
    spare = len(end.fun) - 4
    variance = np.linalg.inv(end.jac.T @ end.jac)[0, 0] * 2 * end.cost / spare
    low, high = np.exp(end.x[0] + stats.t.ppf([0.025, 0.975], spare) * variance**0.5)
    assert f"c12 = 2.35, with the interval {low:.2f} to {high:.2f}" in ten.printed
    assert low < k[0] / k[1] < high and f"threshold of {k[0] / k[1]:.2f}" in ten.prose


def test_only_aurelia_leaves_its_band(ten):
    mixed = lv.dataset("paramecium").iloc[:, 2:]
    known = {"growth": [0.762828, 0.931934], "capacity": [543.521, 200.340]}
    fit = lv.fit(lv.Competition, mixed.loc[:12], scale="linear", hold=known)
    band, later = fit.forecast(times=range(13, 26)), mixed.to_numpy()[13:]
    outside = (later < band.low) | (later > band.high)
    assert not outside[:, 1].any()
    assert (later < band.low)[-5:, 0].all()
    assert "the last five counts of *aurelia* are all below" in ten.prose


@pytest.mark.parametrize("day", [12, 16])
@pytest.mark.parametrize("name, scale", [("linear", np.asarray), ("log", np.log)])
def test_only_one_choice_rescues_the_forecast_of_aurelia(ten, day, name, scale):
    tubes, days = lv.dataset("paramecium").to_numpy(), np.arange(26.0)

    def fitted(curve, counts, guess):
        def misses(unknowns):
            return np.nan_to_num(scale(curve(*unknowns)[: len(counts)]) - scale(counts)).ravel()

        return least_squares(misses, guess, diff_step=1e-6).x

    singles = [fitted(lambda *p: logistic(days, *p), tubes[:, i], [0.8, 300, 2]) for i in (0, 1)]
    r, k, _ = np.transpose(singles)

    def curve(c12, c21, *start):
        def rates(x, t):
            return r * x * (1 - (x + [c12, c21] * x[::-1]) / k)

        return odeint(rates, start, days, rtol=1e-11)

    mixed = tubes[:, 2:]
    forecast = curve(*fitted(curve, mixed[: day + 1], [2, 0.4, 2, 2]))
    model, lazy = (np.nanmean(abs(mixed - x)[day + 1 :], axis=0) for x in (forecast, mixed[day]))
    assert (model < lazy).tolist() == [(day, name) == (12, "log"), True]
    assert f"after day {day}, {name:6}: aurelia {model[0]:3.0f} ({lazy[0]:.0f})" in ten.printed


def test_any_trailing_cycle_gives_the_classic_slopes(ten):
    for lag in (0.5, 1.5, 2.5):
        logs = np.sin(2 * np.pi * (YEARS[:, None] - [0, lag]) / 10)
        growth, midway = np.diff(logs, axis=0), np.exp(logs[1:]) + np.exp(logs[:-1])
        slopes = [stats.linregress(midway[:, 1 - i], growth[:, i]).slope for i in (0, 1)]
        assert slopes[0] < 0 < slopes[1]
    assert "That is weak evidence" in ten.prose


def test_the_stories_agree_on_the_past_and_not_on_the_future(ten):
    stories = {
        "classic": {},
        "limited food, K = 400": {"capacity": 400},
        "limited food, K = 2000": {"capacity": 2000},
        "full lynx": {"capacity": 400, "m": 300},
    }
    sums, hares = [], []
    for name, held in stories.items():
        end = refit(LOG_FIT, **held)
        sums.append(2 * end.cost)
        hares.append(cycle(np.exp(end.x), np.linspace(0, 112, 1121), **held)[:, 0])
        assert f"{name}: SS = {sums[-1]:.2f}" in ten.printed
        a, _, g, d = np.exp(end.x[:4])
        capacity, m = held.get("capacity", np.inf), held.get("m", np.inf)
        x = d / (g - d / m)
        trace = a * x * ((1 - x / capacity) / (m + x) - 1 / capacity)
        assert (0 < trace < 0.01) == ("m" in held)
        assert np.diff(find_peaks(hares[-1][:201])[0]) / 10 == pytest.approx(10, abs=0.5)
    assert "just past their Hopf point" in ten.prose
    assert np.ptp(np.log(hares)[:, :201], axis=0).max() < np.sqrt(sums[0] / 36)
    assert np.argmin(sums) == 2 and sums[2] == pytest.approx(2.006, abs=5e-4)
    poor, rich = hares[1][760:], hares[2][760:]
    assert poor.max() / poor.min() < 1.5
    assert f"from {rich.min():.0f} to {rich.max():.0f} thousand" in ten.prose
    many, few = PELTS[:, 0].max() / np.array([1, 25])
    kills = many / (1 + many / 300) / (few / (1 + few / 300))
    assert f"would have varied {kills:.0f}-fold" in ten.prose


def late_hares(unknowns, power, years=20):
    """Delayed hares on one grid of a hundredth of a delay, and lynx that only follow them."""
    a, capacity, delay, g, d, x0, y0, earlier = unknowns
    step, logs = delay / 100, np.linspace(np.log(earlier), np.log(x0), 101)
    while (len(logs) - 101) * step < years:
        per_head = a * (1 - (np.exp(logs[-101:]) / capacity) ** power)
        logs = np.r_[logs, logs[-1] + cumulative_simpson(per_head, dx=step)]
    hares = np.exp(logs[100:])
    lynx = y0 * np.exp(cumulative_simpson(g * hares - d, dx=step, initial=0))
    return CubicSpline(step * np.arange(len(hares)), np.c_[hares, lynx])(np.arange(years + 1))


LATE_GUESSES = {1: [0.7, 34, 2.4, 0.024, 0.8, 35, 5, 14], 6: [0.3, 50, 1.7, 0.024, 0.8, 38, 5, 30]}


@pytest.mark.parametrize("power, low, high", [(1, 2.23, 2.41), (6, 0, 2.0)])
def test_harmless_lynx_come_last_or_first_and_their_hares_cycle_on(ten, power, low, high):
    end = refit(LATE_GUESSES[power], curve=late_hares, power=power)
    squares, unknowns = 2 * end.cost, np.exp(end.x)
    assert low < squares < high
    assert f"power {power}: SS = {squares:.2f}, with a delay of {unknowns[2]:.1f}" in ten.printed
    later = late_hares(unknowns, power, years=112)[76:, 0]
    assert later.max() > 5 * later.min()


def test_on_the_linear_scale_the_classic_model_wins(ten):
    held = [{"capacity": 400}, {"capacity": 2000}, {"capacity": 400, "m": 300}]
    rivals = [refit(LINEAR_FIT, np.asarray, **numbers) for numbers in held]
    rivals += [refit(guess, np.asarray, late_hares, power=p) for p, guess in LATE_GUESSES.items()]
    assert min(2 * end.cost for end in rivals) > np.sum((PELTS - cycle(LINEAR_FIT)) ** 2)
    assert "on the linear scale the classic model wins" in ten.prose


@pytest.mark.parametrize("own_files", [{}, {"duckweed.csv": "mine", "my_counts.csv": None}])
def test_bring_your_own_file_leaves_the_folder_as_it_was(own_files, tmp_path, monkeypatch, capsys):
    import matplotlib.pyplot as plt

    yeast = lv.dataset("yeast").to_csv(lineterminator="\n")
    files = {name: text or yeast for name, text in own_files.items()}
    for name, text in files.items():
        (tmp_path / name).write_text(text, encoding="utf-8")
    source = (material.folder("lessons") / "10_models_meet_data.py").read_text(encoding="utf-8")
    imports = source.split("# %%\n")[1].split("lv.use_style()")[0]
    monkeypatch.chdir(tmp_path)
    exec(imports + source.split("## Bring your own file")[1].split("# ## Back")[0], {})
    plt.close("all")
    assert {path.name: path.read_text(encoding="utf-8") for path in tmp_path.iterdir()} == files
    assert ("fitted to 19 counts" in capsys.readouterr().out) == bool(files)


@pytest.mark.parametrize("scale, best", [(np.log, LOG_FIT), (np.asarray, LINEAR_FIT)])
def test_other_guesses_and_aic_leave_the_winner_to_the_scale(ten, scale, best):
    changes = np.exp(np.random.default_rng(0).normal(0, 0.15, (4, 8)))
    ends = [refit(LATE_GUESSES[6] * change, scale, late_hares, power=6) for change in changes]
    late, runner_up, *_ = sorted(ends, key=lambda end: end.cost)
    assert runner_up.cost == pytest.approx(late.cost, rel=1e-3)
    classic = refit(best * changes[0, :6], scale)
    assert np.exp(classic.x) == pytest.approx(best, rel=1e-3)

    def aic(end, unknowns):
        return 2 * unknowns - 2 * stats.norm.logpdf(end.fun, 0, np.sqrt(np.mean(end.fun**2))).sum()

    gap = aic(late, 10) - aic(classic, 7)
    assert f"{'win' if gap < 0 else 'lose'} by about {abs(gap):.0f}" in ten.prose
    assert (gap < 0) == (scale is np.log)
    constant = 42 * (1 + np.log(2 * np.pi))
    assert f"classic {aic(classic, 7) - constant:.1f}" in ten.printed


def test_the_pencil_questions():
    for v in solved("two_curves"):
        counts = np.array([v.x1, v.x2, v.x3])
        assert np.linalg.norm(counts - [v.q1, v.q2, v.q3]) ** 2 == pytest.approx(v.second)
        assert np.polyfit([1, 2, 3], counts, 0)[0] == pytest.approx(v.constant)
    for v in solved("unseen_share"):
        surveys = v.share * logistic(HOURS, 0.5, v.capacity, 20)
        found, _ = curve_fit(logistic, HOURS, surveys, [0.4, 300, 5])
        assert found[:2] == pytest.approx([0.5, v.ceiling])
    for v in solved("aic_by_hand"):
        small, large, tie = (
            2 * v.N * stats.norm(0, np.sqrt(squares / v.N)).entropy()
            for squares in (v.small, v.large, v.tie)
        )
        assert [large - small, tie - small] == pytest.approx([v.gap - 2 * v.extra, -2 * v.extra])


def test_the_residuals_drawn_have_the_faults_that_their_answers_say():
    for v in solved("read_the_residuals"):
        panels = drawn(vars(v), catalogue.find("read_the_residuals").figure).axes
        misses = {ax.get_title(): ax.lines[0].get_ydata() for ax in panels}
        widens = [k for k, e in misses.items() if stats.spearmanr(range(20), abs(e))[0] > 0.7]
        runs = [k for k, e in misses.items() if stats.pearsonr(e[1:], e[:-1])[0] > 0.5]
        assert (widens, runs) == ([v.scale], [v.runs])
        assert np.log(v.found) - np.log(v.curve) == pytest.approx(v.z)


def test_a_walk_down_the_three_dips_stops_where_the_answer_says():
    def downhill(guess, periods, squares):
        at = np.argmin(abs(periods - guess))
        while (step := np.argmin(squares[at - 1 : at + 2]) - 1) != 0:
            at += step
        return periods[at]

    for v in solved("three_dips"):
        curve = drawn(vars(v), catalogue.find("three_dips").figure).axes[0].lines[0].get_data()
        periods, squares = curve
        ends = downhill(v.guess, *curve), periods[squares.argmin()]
        assert ends == pytest.approx((v.stop, v.best)) and v.stop != v.best
        assert pytest.approx(v.best) in [downhill(guess, *curve) for guess in periods[10::30]]
