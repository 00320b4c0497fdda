"""Habits from SciPy, and a beginner's slips: each works, or the message says what to write."""

import math

import numpy as np
import pandas as pd
import pytest

import lvcourse as lv
from tests.models.examples import HARES, LIONS, custom

pytestmark = pytest.mark.filterwarnings("error")


def logistic(t, N, r, K):
    return r * N * (1 - N / K)


def filled(t, x, r):
    dx = np.zeros(1)
    dx[0] = r * x[0] * (1 - x[0] / 100)
    return dx


def one(rates, parameters=None, **more):
    return lv.CustomModel(rates, names=["N"], parameters=parameters, **more)


@pytest.mark.parametrize(
    "model",
    [
        one(logistic, (0.5, 100)),
        one(filled, (0.5,)),
        one(filled, 0.5),
        one(lambda t, N, p: logistic(t, N, *p), (0.5, 100)),
        one(lambda t, N: 0.5 * math.exp(math.log(N)) * (1 - N / 100)),
        one(lambda t, N: [0.5 * N * (1 - N / 100)]),
        one(lambda t, N: 0.5 * N * (1 - sum(N) / 100)),
        one(lambda t, N, n: sum(logistic(t, N, 0.25, 100) for _ in range(n)), {"n": 2}),
        one(lambda t, N, n: sum(logistic(t, N, 0.25, 100) for _ in range(n)), [3]).replace(n=2.0),
        one(lambda t, N, K: logistic(t, N, 0.5, K(t)), {"K": lambda t: 100}),
    ],
)
def test_ways_to_write_the_logistic_equation(model):
    assert lv.simulate(model, {"N": 5}, 10).x[-1] == pytest.approx(88.650832)
    assert [point.state[0] for point in lv.equilibria(model)][-1] == pytest.approx(100)


def for_odeint(z, when):
    x, y = z
    return [x - x * y, x * y - y]


def run_despite_doubts(rates):
    with pytest.warns(UserWarning, match="taken for the time"):
        model = custom(rates, 2)
    lv.simulate(model, [1, 2], 1)


def half_finished(t, x):
    if t < 1:
        return -x


def calls_x(t, x):
    return x * (1 - x(t - 1))


def indexes_a_species(time, x):
    (N,) = x
    return N * (1 - N[time - 1])


def calls_past(t, x, past):
    return -past(t - 1)


RUN = lv.simulate(LIONS, [1], 1)
MISTAKES = [
    (r"time first.*rates\(t, N", lambda: one(lambda N, t, r, K: logistic(t, N, r, K), (0.5, 100))),
    ("time first", lambda: one(lambda y, time: y * np.sin(time))),
    ("time first", lambda: run_despite_doubts(for_odeint)),
    ("keeps the sign", lambda: lv.fit(LIONS, RUN.to_frame(), bounds={"growth": (0, 1)})),
    ("name 'r' is not defined. Check the spelling", lambda: one(lambda t, x: r * x)),  # noqa: F821
    (r"written \*\*", lambda: one(lambda t, x: x ^ 2)),
    (r"product with \*", lambda: one(lambda t, x, r: r(1 - x), [2])),
    ("names lists 2 species", lambda: custom(lambda t, x: [x[0], x[2]], 2)),
    ("Take them out", lambda: custom(lambda t, x: math.log(x), 2)),
    ("Take them out", lambda: lv.simulate(custom(lambda t, x: x if x > 1 else -x, 2), [1, 2], 1)),
    ("whole number", lambda: one(lambda t, x, n: x * len(range(n)), [2]).replace(n=2.5)),
    ("logarithm of 0", lambda: lv.simulate(one(lambda t, x: math.log(x)), [0], 1)),
    ("returned None", lambda: lv.simulate(one(half_finished), [1], 2)),
    ("random numbers", lambda: one(lambda t, x: x * np.random.default_rng().random())),
    ("give the model delay=", lambda: lv.simulate(one(calls_x), [1], 1)),
    ("give the model delay=", lambda: lv.simulate(one(indexes_a_species), [1], 1)),
    ("just as you use x", lambda: lv.simulate(one(calls_past, delay=1), [1], 1)),
    (r"none at all.*parameters=", lambda: one(lambda t, x: -x).replace(r=2)),
    ("labelled", lambda: lv.simulate(HARES, {"hare": 1, "lynx": 2}, 1)),
    ("labelled", lambda: lv.simulate(HARES, pd.Series({"lynx": 1, "prey": 2}), 1)),
    ("guess is a model", lambda: lv.fit(lv.Logistic, lv.dataset("yeast"), p0=[1, 600])),
    ("index=times", lambda: lv.fit(lv.Logistic, [0, 1, 2], [1, 2, 4])),
    ("of a negative number", lambda: one(lambda t, x: (float(x) - 2) ** 0.5)),
    ("for t in times", lambda: lv.Pulse(time=[1, 2], fraction=0.5)),
    ("give delay=", lambda: one(lambda t, x, past: -past)),
    ("t and x and past", lambda: one(lambda t, x: -x, delay=1)),
    ("delay must be 0 or more", lambda: one(lambda t, x, past: -past, delay=-1)),
    ("signed=True", lambda: one(lambda t, x: -x, signed=["N"])),
    (r"names=\[", lambda: lv.CustomModel(logistic)),
    (r"names=\[", lambda: lv.CustomModel(logistic, ["N"])),
    ("go in parameters=", lambda: lv.CustomModel(logistic, names=["N"], args=(1, 2))),
    ('parameters={"r": ..., "K": ...}', lambda: one(logistic, (1, 2, 3))),
    ("until=10", lambda: lv.simulate(LIONS, [1], (0, 10))),
    ("start comes second", lambda: lv.simulate(LIONS, (0, 10), [1])),
    ("times=", lambda: lv.simulate(LIONS, [1], np.linspace(0, 10))),
    ("parameters=", lambda: lv.simulate(logistic, [1], 10, args=(1, 2))),
    ("called start.*until=", lambda: lv.simulate(LIONS, y0=[1], t_span=(0, 10))),
    ("called times", lambda: lv.simulate(LIONS, [1], 10, t_eval=[0, 1])),
    ("tolerance=", lambda: lv.simulate(LIONS, [1], 10, rtol=1e-6)),
    (r"Write: lv.simulate\(", lambda: lv.simulate(LIONS, [1], 10, 0.1)),
    (r"run.x\[:, 0\]", lambda: RUN.y),
    (r"run.x\[:, 0\]", lambda: RUN[:, 0]),
]


@pytest.mark.parametrize(("message", "attempt"), MISTAKES)
def test_the_message_says_what_to_write(message, attempt):
    with pytest.raises((ValueError, TypeError, AttributeError, KeyError), match=message):
        attempt()


def test_a_function_that_never_uses_its_second_argument_is_questioned():
    with pytest.warns(UserWarning, match="pop is taken for the time") as caught:
        one(lambda pop, s: 0.5 * pop)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("start", "expected"),
    [
        (pd.Series({"predator": 25, "prey": 50}), [50, 25]),
        (pd.Series([50, 25]), [50, 25]),
        ({"prey": [50, 60], "predator": [25, 35]}, [[50, 25], [60, 35]]),
        (pd.DataFrame({"predator": [25, 35], "prey": [50, 60]}), [[50, 25], [60, 35]]),
    ],
)
def test_a_labelled_start_goes_by_its_labels(start, expected):
    assert lv.simulate(HARES, start, 1).x[..., 0, :].tolist() == expected


def test_rates_that_are_cut_to_whole_numbers_are_questioned():
    def rates(t, x):
        dx = np.array([0, 0])
        dx[0], dx[1] = 0.5 * x[0], -0.3 * x[1]
        return dx

    with pytest.warns(UserWarning, match="whole numbers.*np.zeros"):
        custom(rates, 2)
    steps = custom(lambda t, x: np.where(x > 5, [1, 2], [3, 4]), 2)
    assert steps.rates(0, [9, 1]).tolist() == [1, 4]


def test_a_flag_that_outlives_the_call_is_questioned_once():
    closed, policy = False, {}

    def latched(t, x, r):
        nonlocal closed
        if x < 10:
            closed = True
        return r * x if closed else -x

    def timed(t, x, r):
        if x > 50 and not policy:
            policy["since"] = t
        return -x if policy else r * x

    for rates in (latched, timed):
        with pytest.warns(UserWarning, match="sets a variable outside itself"):
            model = one(rates, [1])
            lv.euler(model, [20], 0.1, 0.1)
        assert model.replace(r=2).r == 2


def test_counting_calls_or_filling_an_array_sets_no_flag():
    calls = 0

    def rates(t, x):
        nonlocal calls
        calls += 1
        dx = np.ones(2)
        if x[0] > 1:
            dx[0] = 0
        return [dx[i] for i in range(2)]

    assert custom(rates, 2).rates(0, [2, 2]).tolist() == [0, 1]
