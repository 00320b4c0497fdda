"""How quick and how trustworthy `lv.fit` is."""

import statistics
import time
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares

import lvcourse as lv

NOISE = 0.1


class Survey(NamedTuple):
    """Noisy counts of a classic cycle. `truth` is its four parameters, then its start."""

    truth: np.ndarray
    counts: pd.DataFrame


def log_curve(unknowns, times):
    """Solve the classic model without the package, so that it is not its own judge."""
    a, b, g, d, *start = unknowns

    def slope(t, logs):
        return [a - b * np.exp(logs[1]), g * np.exp(logs[0]) - d]

    span = times[0], times[-1]
    return solve_ivp(slope, span, np.log(start), "LSODA", times, rtol=1e-9, atol=1e-9).y.T


def survey(seed):
    """Draw two to four cycles, 6 to 15 counts a cycle, 10% noise, and any units and calendar."""
    random = np.random.default_rng(seed)
    a = 10 ** random.uniform(-3, 3)
    d = a * 4 ** random.uniform(-1, 1)
    rest = 10 ** random.uniform(-3, 6, 2)
    angle = random.uniform(0, 2 * np.pi)
    swing = random.uniform(0.4, 1.5) * np.sqrt([min(1, d / a), min(1, a / d)])[::-1]
    start = rest * np.exp(swing * [np.cos(angle), np.sin(angle)])
    truth = np.array([a, a / rest[1], d / rest[0], d, *start])
    model = lv.PredatorPrey(
        prey_growth=a, predation=truth[1], predator_gain=truth[2], predator_death=d
    )
    period, cycles = lv.cycle(model, start=start).period, random.uniform(2, 4)
    times = np.linspace(0, cycles * period, round(cycles * random.uniform(6, 15)) + 1)
    logs = log_curve(truth, times) + random.normal(0, NOISE, (len(times), 2))
    origin = random.choice([0, 200 * period])
    return Survey(truth, pd.DataFrame(np.exp(logs), origin + times, ["hare", "lynx"]))


def best_sum_of_squares(made):
    """Go downhill from the truth, which no real fit has the luxury of knowing."""
    times, logs = made.counts.index.to_numpy(), np.log(made.counts.to_numpy())

    def residuals(step):
        return (log_curve(made.truth * np.exp(step - 1), times - times[0]) - logs).ravel()

    return 2 * least_squares(residuals, np.ones(6), diff_step=1e-5, ftol=1e-6).cost


def reaches_best(made, fit):
    return fit.sum_of_squares <= 1.001 * best_sum_of_squares(made)


def intervals_hold(made, fit):
    """Say for each of the six unknowns whether its interval holds the truth."""
    low, high = np.transpose(list(fit.intervals.values()))
    return (low <= made.truth) & (made.truth <= high)


def bands_hold(made, fit, seed):
    """Say whether the bands hold the true curve, and a new count, half a record ahead."""
    first, last = made.counts.index[[0, -1]]
    ahead = 1.5 * (last - first)
    curve = np.exp(log_curve(made.truth, np.array([0, ahead]))[-1])
    count = curve * np.exp(np.random.default_rng([seed, 1]).normal(0, NOISE, 2))
    held = []
    for target, scatter in [(curve, False), (count, True)]:
        band = fit.forecast(times=[first + ahead], scatter=scatter)
        held.append((band.low[0] <= target) & (target <= band.high[0]))
    return np.array(held)


def sir(t, x, beta, gamma):
    """Susceptible, infectious, and all cases so far, among 10,000 people."""
    infections = beta * x[0] * x[1] / 10_000
    return [-infections, infections - gamma * x[1], infections]


def new_cases(times):
    """Return the mean of each interval's cases, for beta 0.5 and gamma 0.25. The first is NaN."""
    options = {"args": (0.5, 0.25), "rtol": 1e-11, "atol": 1e-9}
    run = solve_ivp(sir, times[[0, -1]], [9990, 10, 0], "DOP853", times, **options)
    return pd.Series(np.diff(run.y[2], prepend=np.nan), times, name="cases")


def fit_cases(cases, **options):
    guess = lv.CustomModel(sir, names=["S", "I", "C"], parameters={"beta": 0.7, "gamma": 0.4})
    observe = {"cases": lambda run: np.diff(run["C"], prepend=np.nan)}
    usual = {"scale": "poisson", "hold": {"start": [9990, 10, 0]}}
    return lv.fit(guess, cases, observe=observe, **usual | options)


def outbreak_holds(seed, variance):
    """Say whether the intervals of beta and gamma hold the truth, and overdispersion is noted.

    The cases of every two days have `variance` times Poisson's variance.
    """
    cases, random = new_cases(np.arange(0, 71, 2)), np.random.default_rng(seed)
    mean = cases.iloc[1:].to_numpy()
    if variance > 1:
        mean = random.gamma(mean / (variance - 1), variance - 1)
    cases.iloc[1:] = random.poisson(mean)
    fit = fit_cases(cases, quiet=True)
    pairs = zip((0.5, 0.25), fit.intervals.values(), strict=True)
    return [*(low <= truth <= high for truth, (low, high) in pairs), fit.scatter != 1]


def hare_and_lynx_seconds():
    pelts, seconds = lv.dataset("hare_lynx"), []
    for _ in range(5):
        began = time.process_time()
        lv.fit(lv.PredatorPrey, pelts)
        seconds.append(time.process_time() - began)
    return statistics.median(seconds)


def main(surveys=100):
    print(f"Hare and lynx fit: {hare_and_lynx_seconds():.2f} s of CPU (target: under 2 s)")
    best, intervals, bands = [], [], []
    for seed in range(surveys):
        made = survey(seed)
        fit = lv.fit(lv.PredatorPrey, made.counts, quiet=True)
        best.append(reaches_best(made, fit))
        intervals.append(intervals_hold(made, fit))
        bands.append(bands_hold(made, fit, seed))
    print(f"Best fit reached: {sum(best)} of {surveys} synthetic data sets (target: 95 in 100)")
    each = np.mean(intervals, axis=0)
    print(
        f"95% intervals that hold the truth: {each.mean():.1%} "
        f"({each.min():.0%} to {each.max():.0%} by parameter)"
    )
    curve, count = np.mean(bands, axis=(0, 2))
    print(f"95% forecast bands that hold the true curve: {curve:.1%}; a new count: {count:.1%}")
    for variance in (1, 5):
        beta, gamma, noted = np.mean([outbreak_holds(s, variance) for s in range(surveys)], 0)
        print(
            f"New cases with {variance} times Poisson's variance: intervals hold beta {beta:.1%}, "
            f"gamma {gamma:.1%}; overdispersion noted {noted:.1%}"
        )


if __name__ == "__main__":
    main()
