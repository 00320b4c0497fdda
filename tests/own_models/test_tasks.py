"""Ordinary tasks from students' projects, and long runs."""

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import lvcourse as lv
from lvcourse.solving import progress
from lvcourse.solving.stepping import Stepper
from tests.models.examples import HARES, LIONS, custom, hutchinson

pytestmark = pytest.mark.filterwarnings("error")

CATCH = pd.Series([10, 20, 30], [1990, 1991, 1992])


@pytest.mark.parametrize(
    "catch", [CATCH.__getitem__, dict(CATCH).get, lambda year: [10, 20, 30][year - 1990]]
)
def test_a_table_need_only_cover_the_run(catch):
    model = custom(lambda t, x: -catch(int(t)), 1)
    assert_allclose(lv.simulate(model, [100], times=[1990, 1992]).x[-1], 70)
    assert_allclose(lv.simulate(model, [[100], [90]], times=[1990, 1993]).x[:, -1, 0], [40, 30])
    with pytest.raises(ValueError, match="stopped.* at t = 0"):
        lv.simulate(model, [100], 2)


def test_the_rates_may_read_their_delay():
    def rates(t, x, past, delay):
        return 2 * np.exp(-0.1 * delay) * past - 0.01 * x**2

    model = lv.CustomModel(rates, names=["adults"], delay=5).replace(delay=10)
    assert lv.simulate(model, [10], 300).x[-1] == pytest.approx(200 / np.e)


def test_a_loss_from_the_past_is_no_harvest():
    def rates(t, x, past):
        new, old = (0.5 * S * sick / 1000 for S, sick, _ in (x, past))
        return [-new, new - old, old]

    with pytest.warns(UserWarning, match="'I' below 0"):
        lv.simulate(lv.CustomModel(rates, names=list("SIR"), delay=4), [990, 10, 0], 30)
    fished = lv.CustomModel(lambda t, x, past: 0.1 * past - 5, names=["fish"], delay=1)
    assert "fish" in lv.simulate(fished, [10], 5).extinctions


def test_bifurcations_need_a_fixed_total():
    def rates(t, x, beta):
        flow = beta * x[0] * x[1] / 1000 - 0.1 * x[1]
        return [-flow, flow]

    with pytest.raises(ValueError, match="total of S, I.*must be fixed"):
        lv.bifurcations(
            lv.CustomModel(rates, names=["S", "I"], parameters=[0.3]), "beta", 0.01, 0.5
        )


def patches(t, x, D):
    padded = [0, *x, 0]
    return [n * (1 - n) + D * (padded[i] - 2 * n + padded[i + 2]) for i, n in enumerate(x)]


def test_the_critical_movement_among_eight_patches():
    model = lv.CustomModel(patches, names=list("abcdefgh"), parameters={"D": 1})
    (found,) = lv.bifurcations(model, "D", 6, 10)
    assert found.value == pytest.approx(1 / (2 - 2 * np.cos(np.pi / 9)))


def test_an_orbit_runs_to_its_end():
    model = custom(lambda t, x: [-3e-4 * x[0] * x[1], (3e-4 * x[0] - 0.1) * x[1]], 2)
    orbit = lv.phase_plane(model, [999, 1], field=False).lines[0].get_xydata()
    assert orbit[-1, 0] == pytest.approx(59.4, abs=0.1)


def test_a_smooth_delay_of_ones_own_is_not_stepped(monkeypatch):
    monkeypatch.delattr(Stepper, "advance")
    own = lv.CustomModel(lambda t, x, past: x * (1 - past / 100), names=["x"], delay=2)
    found, expected = (
        lv.simulate(model, [10], times=[0, 100]).x
        for model in (own, hutchinson(1, lv.FixedDelay(2)))
    )
    assert_allclose(found, expected, rtol=1e-7)


@pytest.mark.parametrize(
    "run",
    [
        lambda: lv.simulate(hutchinson(1), [10], 5),
        lambda: lv.simulate(HARES, [50, 25], 1300, tolerance=1e-4),
        lambda: lv.simulate(custom(lambda t, x: -1 if x > 1 else -x, 1), [2], 2),
        lambda: lv.simulate(LIONS, [1], 2, pulses=[lv.Pulse(time=1, add=1)]),
        lambda: lv.euler(LIONS, [1], 2, 0.001),
    ],
)
def test_a_long_run_shows_its_progress(run, monkeypatch, capsys):
    monkeypatch.setattr(progress, "_clock", iter(range(0, 10**9, 2)).__next__)
    run()
    assert capsys.readouterr().err.count("Simulating") > 1


def test_too_narrow_a_hump_names_its_shape():
    with pytest.raises(ValueError, match="shape=1e.06.*FixedDelay"):
        lv.simulate(hutchinson(1, lv.GammaKernel(mean=2, shape=10**6)), [10], 5)
