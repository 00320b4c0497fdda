"""A function is asked only about times within the run. It prints them, which nothing can undo."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import lvcourse as lv
from tests.models.examples import custom

pytestmark = pytest.mark.filterwarnings("error")

GROWTH = {1990: 0.1, 1991: 0.3, 1992: 0.2}
YEARS = [1990, 1993]


def tell(t):
    # The solver also passes numbers that keep a log, and a time that cannot be read.
    print(f"{t:.17g}")


def yearly(t, x, r, n=1):
    tell(t)
    return sum(r * GROWTH[int(t)] * x for _ in range(n))


def ramp(t, x):
    tell(t)
    return 0.1 * t * x


def late(t, x, past):
    tell(t)
    return GROWTH[int(t)] * past


def seldom(t, x):
    if 2.5 < np.asarray(x, dtype=float)[0] < 9:
        tell(t)
    return [1, 0]


def assert_asked_within(capsys, begin, end):
    times = np.array(capsys.readouterr().out.split(), dtype=float)
    assert begin <= times.min() and times.max() <= end


def end(model, start=(1,), times=YEARS, **options):
    return lv.simulate(model, start, times=times, **options).x[..., -1, 0]


def table():
    return custom(yearly, 1, r=2).replace(r=1)


def delayed(**more):
    return lv.CustomModel(late, names=["x"], delay=3, **more)


HALVED = [lv.Pulse(time=time, fraction=0.5) for time in (1990, 1991.5, 1993 - 2e-12, 1993)]
RUNS = {
    "plain": (lambda: end(table()), np.exp(0.6)),
    "pulses": (lambda: end(table(), pulses=HALVED), np.exp(0.6) / 16),
    "many starts": (lambda: end(table(), [[1], [2]]), np.exp(0.6) * np.array([1, 2])),
    "seasons": (lambda: end(lv.Seasonal(table(), amplitude=1).replace(r=2)), np.exp(1.2)),
    "delay": (lambda: end(delayed()), 1.6),
    "history": (lambda: end(delayed(signed=True), history=lambda t: [2]), 2.2),
    "delay taken off": (lambda: end(delayed().without_delays()), np.exp(0.6)),
    "time read at some states": (lambda: end(custom(seldom, 2), [1, 1]), 4),
}


@pytest.mark.parametrize(("run", "expected"), RUNS.values(), ids=RUNS)
def test_a_run_that_begins_late(run, expected, capsys):
    assert_allclose(run(), expected, rtol=1e-8)
    assert_asked_within(capsys, *YEARS)


def test_short_runs_from_0(capsys):
    starts = np.array([[1], [2]])
    assert_allclose(lv.euler(custom(ramp, 1), starts, 0.2, 0.1).x[:, -1], 1.001 * starts)
    assert_allclose(lv.simulate(custom(ramp, 1), starts, 0.2).x[:, -1], np.exp(0.002) * starts)
    assert_asked_within(capsys, 0, 0.2)


def test_a_fit(capsys):
    counts = pd.Series(5 * np.exp([0.05, 0.1, 0.4, 0.5, 0.6]), [1990.5, 1991, 1992, 1992.5, 1993])
    fit = lv.fit(custom(yearly, 1, r=1.2, n=1), counts, start_time=1990, quiet=True)
    assert (fit.model.r, fit.model.n) == (pytest.approx(1, abs=1e-5), 1)
    assert_allclose(fit.curve().iloc[-1], counts.iloc[-1], rtol=1e-5)
    assert_asked_within(capsys, *YEARS)


def test_starts_that_do_not_mix_at_time_0_alone_are_kept_apart():
    model = custom(lambda t, x: -t * np.sum(x) * x, 1)
    found = lv.euler(model, [[1], [2]], 0.2, 0.1).x[:, -1, 0]
    assert_allclose(found, [0.99, 1.96])


def test_a_time_that_is_only_passed_on_leaves_the_model_steady():
    def rates(t, x, K):
        return (lambda t, x: x * (1 - x / K))(t, x)

    model = lv.Seasonal(custom(rates, 1, K=1), amplitude=0).replace(K=5)
    assert lv.equilibria(model)[-1].state == pytest.approx([5])
