"""Every kind of model gives back the parameters that made its counts."""

import numpy as np
import pytest

import lvcourse as lv
from lvcourse.fitting import search
from lvcourse.solving import progress

pytestmark = pytest.mark.filterwarnings("error")

TIMES = np.arange(0, 15, 0.5)
LOGISTIC, ROUGH = lv.Logistic(growth=1.8, capacity=100), lv.Logistic(growth=1.2, capacity=70)
CLASSIC = lv.PredatorPrey(prey_growth=1, predation=0.1, predator_gain=0.02, predator_death=0.7)
CROWDED = CLASSIC.replace(prey_capacity=300, predator_crowding=0.01)
RIVALS = lv.Competition(growth=[1, 0.8], capacity=[100, 80], competition=[[1, 0.5], [0.6, 1]])
CHAIN = lv.LotkaVolterra(
    growth=[1, -0.3, -0.2], interactions=[[-0.1, -1, 0], [0.6, 0, -0.5], [0, 0.4, 0]]
)
FISHED = lv.Harvested(growth=0.5, capacity=100, quota=5)


def drifting(growth, inflow):
    def rates(t, x, growth, inflow):
        return growth * x + inflow

    return lv.CustomModel(rates, names=["x"], parameters={"growth": growth, "inflow": inflow})


def delayed(model, kernel):
    return lv.Delayed(model, kernels={(0, 0): kernel})


CASES = {
    "freed": (CROWDED, [60, 5], lv.PredatorPrey, {"free": ["prey_capacity", "predator_crowding"]}),
    "held": (CROWDED, [60, 5], CROWDED.replace(predation=1), {"hold": ["prey_capacity"]}),
    "guess in other units": (CLASSIC, [60, 5], CLASSIC.replace(prey_growth=1e3, predation=1), {}),
    "competition": (RIVALS, [2, 9], lv.Competition, {}),
    "three species": (CHAIN, [2, 0.5, 0.5], lv.LotkaVolterra, {}),
    "harvested": (FISHED, [15], FISHED.replace(growth=1, quota=2), {}),
    "own equations": (drifting(-0.2, 3), [50], drifting(-1, 1), {}),
    "either sign": (drifting(-0.2, 3), [50], drifting(0, 0), {}),
    "seasons": (
        lv.Seasonal(LOGISTIC, amplitude=-0.8, period=3),
        [10],
        lv.Seasonal(ROUGH, amplitude=0.1, period=3),
        {},
    ),
    "delay": (delayed(LOGISTIC, lv.FixedDelay(1)), [10], delayed(ROUGH, lv.FixedDelay(1.3)), {}),
    "kernel": (
        delayed(LOGISTIC, lv.GammaKernel(mean=1, shape=2)),
        [10],
        delayed(ROUGH, lv.GammaKernel(mean=1.3, shape=2)),
        {},
    ),
}


@pytest.mark.parametrize(("truth", "start", "guess", "options"), CASES.values(), ids=CASES)
def test_exact_counts_give_back_their_model(truth, start, guess, options):
    counts = lv.simulate(truth, start, times=TIMES).to_frame()
    fit = lv.fit(guess, counts, quiet=True, **options)
    assert fit.notes == []
    assert fit.start == pytest.approx(start, rel=1e-4)
    for name, value in truth.parameters.items():
        assert fit.model.parameters[name] == pytest.approx(value, rel=1e-4, abs=1e-5)


def test_zeros_in_a_guess_are_missing_links():
    counts = lv.simulate(CHAIN, [2, 0.5, 0.5], times=TIMES).to_frame()
    held = lv.fit(CHAIN, counts, free="interactions_2_2").held
    assert held == {"interactions_0_2": 0, "interactions_1_1": 0, "interactions_2_0": 0}


def test_a_held_value_stays_even_if_it_is_wrong():
    counts = lv.simulate(LOGISTIC, [10], times=TIMES).to_frame()
    fit = lv.fit(lv.Logistic, counts, hold={"capacity": 103, "start": 9})
    assert (fit.model.capacity, *fit.start) == (103, 9)
    assert list(fit.intervals) == ["growth"]
    with pytest.raises(ValueError, match="nothing to fit"):
        lv.fit(LOGISTIC, counts, hold=["growth", "capacity", "start"])


def test_a_guess_that_cannot_run_says_why():
    model = lv.CustomModel(lambda t, x, a: x * x + a * x, names=["x"], parameters={"a": 1})
    with pytest.raises(ValueError, match="No curve near the guess.*without bound"):
        lv.fit(model, lv.dataset("yeast"), hold=["start"], quiet=True)


@pytest.mark.parametrize(
    ("model", "counts", "scale", "message"),
    [
        (lv.Logistic, lv.dataset("yeast")[:4], "log", "cannot identify capacity:"),
        (lv.Logistic, lv.dataset("yeast") * 0 + 5, "log", "cannot identify growth:"),
        (lv.Logistic, lv.dataset("hare_lynx")["hare"], "log", "less than half"),
        (lv.PredatorPrey, lv.dataset("hare_lynx") * [1e3, 1], "linear", "100 times"),
    ],
)
def test_doubts_are_warned_of_and_kept(model, counts, scale, message):
    with pytest.warns(UserWarning) as caught:
        fit = lv.fit(model, counts, scale=scale)
    assert any(message in note for note in fit.notes)
    assert [str(warning.message) for warning in caught] == fit.notes
    assert {warning.filename for warning in caught} == {__file__}
    assert all(note in repr(fit) for note in fit.notes)


def test_a_best_fit_that_was_found_only_once_is_doubted(monkeypatch):
    monkeypatch.setattr(search, "MOST_ATTEMPTS", 1)
    with pytest.warns(UserWarning, match="No two attempts"):
        lv.fit(lv.Logistic, lv.dataset("yeast"))


@pytest.mark.parametrize(
    ("patience", "quiet", "shown"), [(0, False, True), (0, True, False), (np.inf, False, False)]
)
def test_only_a_long_fit_shows_progress(monkeypatch, capsys, patience, quiet, shown):
    monkeypatch.setattr(progress, "PATIENCE_SECONDS", patience)
    lv.fit(lv.Logistic, lv.dataset("yeast"), quiet=quiet)
    assert ("Fitting" in capsys.readouterr().err) == shown


def test_progress_is_shown_once_a_second(monkeypatch, capsys):
    monkeypatch.setattr(progress, "_clock", iter(np.arange(1001) / 200).__next__)
    line = progress.Progress("{n} of {total}", 1000)
    for done in range(1000):
        line.show(done)
    assert capsys.readouterr().err.count("\r") == 4  # at 2, 3, 4 and 5 seconds
