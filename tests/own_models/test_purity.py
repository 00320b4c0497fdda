"""Rates that depend on chance or on earlier calls are found out, and harmless habits are not."""

import random
import types

import numpy as np
import pytest
from numpy.testing import assert_allclose

import lvcourse as lv
from tests.models.examples import custom

pytestmark = pytest.mark.filterwarnings("error")


def logistic(x):
    return 0.5 * x * (1 - x / 100)


def chancy(rng):
    return {
        "catastrophe": lambda t, x: logistic(x) - (0.5 * x if rng.random() < 0.05 else 0),
        "rare": lambda t, x: logistic(x) - (0.5 * x if rng.random() < 0.002 else 0),
        "births": lambda t, x: rng.poisson(0.5 * x) - rng.poisson(0.005 * x * x),
        "later": lambda t, x: logistic(x) + (rng.normal() if t > 5 else 0),
        "later and rare": lambda t, x: logistic(x) - (t > 5) * (rng.random() < 0.01),
        "some states": lambda t, x: logistic(x) + (rng.normal() if 40 < x < 41 else 0),
    }


@pytest.mark.parametrize("kind", chancy(None))
def test_chance_is_refused(kind):
    with pytest.raises(ValueError, match="two different results"):
        lv.simulate(custom(chancy(np.random.default_rng(1))[kind], 1), [5], 20)


def test_chance_that_is_switched_on_later_is_refused():
    dice = random.Random(1)
    model = lv.CustomModel(
        lambda t, x, noise: logistic(x) + noise * dice.random(), names=["x"], parameters=[0]
    )
    assert lv.simulate(model, [5], 10).x[-1] == pytest.approx(88.650832)
    for attempt in (lambda noisy: lv.simulate(noisy, [5], 10), lv.equilibria):
        with pytest.raises(ValueError, match="two different results"):
            attempt(model.replace(noise=1))


def test_numbers_that_are_drawn_once_for_each_day_are_a_table():
    rng, weather = np.random.default_rng(0), {}

    def rates(t, x):
        if int(t) not in weather:
            weather[int(t)] = rng.random()
        return weather[int(t)]

    found = lv.simulate(custom(rates, 1), [1], 3).x[-1]
    assert found == pytest.approx(1 + weather[0] + weather[1] + weather[2])


def memories():
    began, seen, box, cell = [], set(), types.SimpleNamespace(on=False), np.zeros(1)

    class Policy:
        on = False

    def in_a_default(note, notes=[]):  # noqa: B006
        notes += [1] * note
        return notes

    return {
        "list": lambda note: (note and began.append(1)) or began,
        "set": lambda note: (note and seen.add(1)) or seen,
        "object": lambda note: (note and setattr(box, "on", True)) or box.on,
        "class": lambda note: (note and setattr(Policy, "on", True)) or Policy.on,
        "array": lambda note: (note and cell.fill(1)) or cell[0],
        "default": in_a_default,
    }


@pytest.mark.parametrize("kind", memories())
@pytest.mark.parametrize("from_day", [0, 10])
def test_a_remembered_lockdown_is_questioned(kind, from_day):
    locked = memories()[kind]

    def rates(t, x):
        beta = 0.05 if locked(bool(x[1] > 100 and t >= from_day)) else 0.3
        return [-beta * x[0] * x[1] / 1000, beta * x[0] * x[1] / 1000 - 0.1 * x[1]]

    with pytest.warns(UserWarning, match="outside itself"):
        model = custom(rates, 2)
        lv.euler(model, [999, 1], 0.1, 0.1)
        assert not locked(False)
        lv.simulate(model, [999, 1], 100)


def test_a_log_of_calls_is_harmless_and_is_kept():
    log = []
    model = custom(lambda t, x: log.append(t) or (logistic(x) if x > 1 else 0), 1)
    assert lv.simulate(model, [5], 10).x[-1] == pytest.approx(88.650832)
    assert len(log) > 100


@pytest.mark.parametrize("when", [lambda t, x: x[0] > 80, lambda t, x: 5 < t < 5.01])
def test_setting_the_state_names_pulse(when):
    def rates(t, x):
        if when(t, x):
            x[0] = 20
        return logistic(x)

    with pytest.warns(UserWarning, match="does not change the population.*Pulse"):
        lv.simulate(custom(rates, 1), [5], 30)


def test_arithmetic_in_place_is_no_event():
    def edges(t, x):
        x[0] = x[-1] = 0
        return np.roll(x, 1) + np.roll(x, -1) - 2 * x

    def shares(t, x):
        x /= x.sum()
        return x

    assert lv.simulate(custom(edges, 3), [0, 1, 0], 1).x[-1, 1] == pytest.approx(np.exp(-2))
    assert_allclose(lv.simulate(custom(shares, 2), [0.25, 0.75], 4).x[-1], [1.25, 3.75])
