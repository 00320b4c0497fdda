"""New cases, sums, zeros, pulses, an earlier start and dates, against known values."""

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy import stats
from scipy.optimize import minimize

import lvcourse as lv
from benchmarks.fitting import fit_cases, new_cases, sir

pytestmark = pytest.mark.filterwarnings("error")

WEEKS, DAYS = np.arange(0, 71, 7), np.arange(12)
WEEKLY = new_cases(WEEKS)
SIR = lv.CustomModel(sir, names=["S", "I", "C"], parameters={"beta": 0.7, "gamma": 0.4})
ROUGH = lv.Logistic(growth=0.4, capacity=150)
NEW = {"new": lambda run: np.diff(run["population"], prepend=np.nan)}


def logistic(t, start=2, r=0.5, K=200):
    return K / (1 + (K / start - 1) * np.exp(-r * t))


def curve(fit):
    x, y = next(line for line in fit.plot().lines if "fitted" in line.get_label()).get_data()
    plt.close("all")
    return x, y


@pytest.fixture(scope="module")
def weekly():
    return fit_cases(WEEKLY)


def test_new_cases_give_back_their_rates_and_are_what_is_drawn(weekly):
    assert weekly.estimates == approx({"beta": 0.5, "gamma": 0.25}, rel=1e-6)
    t, drawn = curve(weekly)
    assert t.tolist() == WEEKS.tolist() and drawn[1:] == approx(WEEKLY.iloc[1:], rel=1e-5)


def test_a_forecast_of_new_cases_goes_on_week_by_week(weekly):
    band, expected = weekly.forecast(90), new_cases(np.arange(0, 85, 7)).iloc[1:]
    assert band.t.tolist() == expected.index.tolist()
    assert band.x[:, 0] == approx(expected, rel=1e-5)
    # Late in the outbreak, nearly all the doubt is Poisson's own.
    edges = stats.poisson.interval(0.95, expected[84])
    assert [band.low[-1, 0], band.high[-1, 0]] == approx(edges, abs=1)
    with pytest.raises(ValueError, match="none ends at 10"):
        weekly.forecast(times=[10])


def test_a_missing_week_does_not_join_two_intervals():
    new = pd.Series(np.diff(logistic(DAYS), prepend=0), DAYS, name="new")
    fit = lv.fit(ROUGH, new.where(DAYS != 4), observe=NEW)
    assert list(fit.estimates.values()) == approx([0.5, 200, 2], rel=1e-5)
    assert "left out" in repr(fit)
    assert fit.forecast(times=[14]).x[0] == approx(logistic(14) - logistic(13), rel=1e-5)
    assert any("since 3" in n for n in lv.fit(ROUGH, new.drop(4), observe=NEW, quiet=True).notes)


def test_running_totals_are_noticed():
    mean = new_cases(np.arange(0, 71, 2)).fillna(0)
    totals = pd.DataFrame({"C": np.random.default_rng(0).poisson(mean).cumsum()}, mean.index)
    fit = lv.fit(SIR, totals, scale="linear", hold={"start": [9990, 10, 0]}, quiet=True)
    assert any("observe=" in note for note in fit.notes)


def test_only_the_sum_of_two_strains():
    model = lv.CustomModel(
        lambda t, x, d, g: [-d * x[0], g * x[1]], names=["s", "r"], parameters={"d": 0.5, "g": 0.5}
    )
    t = np.arange(10)
    counts = pd.DataFrame({"total": 100 * np.exp(-t) + np.exp(0.3 * t)})
    fit = lv.fit(model, counts, observe={"total": lambda run: run["s"] + run["r"]})
    assert list(fit.estimates.values()) == approx([1, 0.3, 100, 1], rel=1e-5)
    t, drawn = curve(fit)
    assert len(t) > 100 and drawn == approx(100 * np.exp(-t) + np.exp(0.3 * t), rel=1e-5)


@pytest.mark.parametrize("dated", [False, True])
def test_a_known_cull(dated):
    def truth(t):
        return np.where(t < 5, logistic(t), logistic(t - 5, 0.1 * logistic(5)))

    t = np.arange(20)
    index = pd.date_range("2024-02-27", periods=20) if dated else t
    cull = lv.Pulse(time=index[5], fraction=0.9)
    fit = lv.fit(lv.Logistic, pd.Series(truth(t), index), pulses=[cull])
    assert list(fit.estimates.values()) == approx([0.5, 200, 2], rel=1e-5)
    t, drawn = curve(fit)
    assert drawn == approx(truth(t), rel=1e-5)
    if dated:
        band = fit.forecast(times=[21])
        assert [*band.low[0], *band.x[0], *band.high[0]] == approx([float(truth(21))] * 3, rel=1e-4)


@pytest.mark.parametrize("clock", [int, lambda day: pd.Timedelta(days=day), "dates"])
def test_an_inoculum_before_the_first_count(clock):
    time = (
        clock if callable(clock) else lambda day: pd.Timestamp("2024-05-01") + pd.offsets.Day(day)
    )
    counts = pd.Series({time(day): logistic(day, r=0.8) for day in range(2, 14)})
    fit = lv.fit(lv.Logistic, counts, hold={"start": 2}, start_time=time(0))
    assert fit.model.growth == approx(0.8)
    assert fit.forecast(times=[time(1)]).x[0] == approx(logistic(1, r=0.8))
    with pytest.warns(UserWarning, match="start_time="):
        lv.fit(lv.Logistic, counts, hold={"start": 2})


def test_a_forecast_for_dates(tmp_path):
    dates = pd.date_range("2024-03-01", periods=14, name="date")
    counts = pd.Series(logistic(DAYS), dates[:12], name="n")
    counts.to_csv(tmp_path / "n.csv")
    for record in (counts, counts.to_period("D"), lv.read_counts(tmp_path / "n.csv")):
        fit = lv.fit(lv.Logistic, record)
        assert fit.forecast(times=dates[12:]).x[:, 0] == approx([160.59, 174.09], abs=0.005)
    assert fit.forecast(dates[-1].date()).t[-1] == fit.forecast(pd.Timedelta(hours=312)).t[-1] == 13
    with pytest.raises(ValueError, match="dates or durations"):
        lv.fit(lv.Logistic, counts.reset_index(drop=True)).forecast(times=dates)
    with pytest.warns(UserWarning, match="in weeks, but dates are counted in days"):
        lv.fit(lv.Logistic(growth=1, capacity=100, time_unit="weeks"), counts)


def test_a_pulse_takes_a_typed_date():
    counts = np.where(DAYS < 6, logistic(DAYS), np.nan)
    counts = pd.Series(counts, pd.date_range("2024-03-01", periods=12)).dropna()
    cull = lv.Pulse(time="2024-03-10 12:00", fraction=1)
    ahead = lv.fit(lv.Logistic, counts, pulses=[cull]).forecast(times=[9, 10])
    assert ahead.x[:, 0] == approx([logistic(9), 0], rel=1e-3)
    with pytest.raises(ValueError, match="dates with the year first"):
        lv.Pulse(time="03/04/2024", fraction=1)


def test_long_names_do_not_squeeze_the_picture_of_a_fit():
    names = ["Snowshoe hares (per square km)", "Canada lynx (per square km)"]
    ax = lv.fit(lv.PredatorPrey, lv.dataset("hare_lynx").set_axis(names, axis="columns")).plot()
    ax.figure.canvas.draw()
    assert ax.get_position().width > 0.8


def test_dates_may_be_typed_with_the_year_first():
    counts = pd.Series(logistic(DAYS + 2), pd.date_range("2024-03-01", periods=12))
    fit = lv.fit(lv.Logistic, counts, start_time="2024-02-28")
    assert (fit.start_time, fit.start[0]) == approx((-2, 2), rel=1e-5)
    assert fit.forecast(until="2024-04-01").t[-1] == 31
    assert list(fit.forecast(times=["2024-03-13", "2024-03-14 12:00"]).t) == [12, 13.5]
    for unclear in ("03/04/2024", "10.04.2024", "2024-02-30", "40", ["2024-04-01", 40]):
        with pytest.raises(ValueError, match="dates with the year first"):
            fit.forecast(times=unclear)


def test_a_guess_that_is_a_million_times_too_large():
    def rates(t, x, beta, gamma):
        return [-beta * x[0] * x[1], beta * x[0] * x[1] - gamma * x[1]]

    model = lv.CustomModel(rates, names=["S", "I"], parameters={"beta": 0.001, "gamma": 0.4})
    counts = pd.DataFrame({"I": 45 * np.exp(0.4 * DAYS)})
    fit = lv.fit(model, counts, start=[1e9, 45], hold=["gamma", "start"], quiet=True)
    assert fit.model.beta == approx(8e-10, rel=1e-4)


def test_poisson_fits_and_aic_against_a_plain_likelihood():
    t = np.arange(25)
    counts = pd.Series(np.random.default_rng(1).poisson(logistic(t, 0.3, K=40)), t)
    assert counts[0] == 0

    def surprise(logs):
        return -stats.poisson.logpmf(counts, logistic(t, *np.exp(logs))).sum()

    best = minimize(surprise, np.log([0.3, 0.5, 40]))
    fit = lv.fit(lv.Logistic, counts, scale="poisson")
    assert [*fit.start, fit.model.growth, fit.model.capacity] == approx(np.exp(best.x), rel=1e-4)
    assert fit.aic == approx(2 * best.fun + 6)
    with pytest.warns(UserWarning, match="whole numbers"):
        lv.fit(lv.Logistic, counts * 1.1, scale="poisson")


@pytest.mark.parametrize("scale", ["log", "linear"])
def test_aic_of_least_squares(scale):
    yeast = lv.dataset("yeast")["yeast"]
    fit = lv.fit(lv.Logistic, yeast, scale=scale)
    mean = logistic(yeast.index, *fit.start, fit.model.growth, fit.model.capacity)
    spread = np.sqrt(fit.sum_of_squares / len(yeast))
    law = stats.lognorm(spread, scale=mean) if scale == "log" else stats.norm(mean, spread)
    assert fit.aic == approx(8 - 2 * law.logpdf(yeast).sum())


@pytest.mark.parametrize("variance", [1, 5])
def test_intervals_hold_the_truth_95_times_in_100(variance):
    """New cases of an infection with no recovery, which is logistic, and so quick to solve."""
    t, random, errors, noted = np.arange(26), np.random.default_rng(0), [], []
    for _ in range(40):
        mean = np.diff(logistic(t, 10, K=2000))
        mean = random.gamma(mean / 4, 4) if variance == 5 else mean
        new = pd.Series([np.nan, *random.poisson(mean)], t, name="new")
        fit = lv.fit(ROUGH.replace(capacity=1500), new, observe=NEW, scale="poisson", quiet=True)
        best, low, high = np.log(fit.to_frame().to_numpy().T)
        errors.append(2 * (best - np.log([0.5, 2000, 10])) / (high - low))
        noted.append(any("too large for Poisson" in note for note in fit.notes))
    assert np.mean(np.abs(errors) < 1) >= 0.88 and 0.38 < np.std(errors) < 0.62
    assert np.mean(noted) == approx(float(variance > 1), abs=0.08)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"observe": {"case": len}}, "Did you mean 'cases'"),
        ({"observe": lambda run: run["C"]}, "column's name and a function"),
        ({"observe": {"cases": lambda run: np.diff(run["C"])}}, "each of the 11 times.*prepend"),
        ({"observe": {"cases": lambda run: run["c"]}}, "no species 'c'"),
        ({"observe": {"cases": lambda run: run["C"] * np.nan}}, "returns NaN"),
        ({"columns": {"I": "cases"}, "hold": ["start"]}, "start_S cannot be held.*start="),
        ({"columns": {"I": "cases"}, "start_time": 8}, "a count at 7"),
        ({"columns": {"I": "cases"}, "pulses": [lv.Pulse(time=1, add=1)]}, "over before"),
        ({}, "observe="),
    ],
)
def test_what_cannot_be_meant_is_explained(options, message):
    with pytest.raises((TypeError, KeyError, ValueError), match=message):
        lv.fit(SIR, WEEKLY.rename("cases"), **options)


def test_a_slip_in_the_year_is_refused():
    with pytest.raises(ValueError, match="19300 is too far ahead"):
        lv.fit(lv.PredatorPrey, lv.dataset("hare_lynx")).forecast(until=19300)
