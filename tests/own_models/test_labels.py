"""Shuffled labels change no result, wherever they enter, and dates are never bare numbers."""

import collections
import datetime

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

import lvcourse as lv
from lvcourse.models.labels import on_clock
from tests.models.examples import HARES, LIONS

pytestmark = pytest.mark.filterwarnings("error")

NAMES = ["a", "b", "c"]
R, K, X = [1.0, 0.8, 0.6], [10.0, 8.0, 7.0], [1.0, 2.0, 3.0]
C = np.array([[1, 0.2, 0.3], [0.4, 1, 0.1], [0.25, 0.35, 1]])
WEB = lv.LotkaVolterra(growth=R, interactions=-C, names=NAMES)
LATE = lv.Delayed(WEB, kernels={(0, 1): lv.FixedDelay(0.5)})


def end(model, start=X, **options):
    return lv.simulate(model, start, times=[0, 1], **options).x[..., -1, :]


def own(rates, **more):
    return lv.CustomModel(rates, names=NAMES, **more)


def pulsed(**size):
    return end(WEB, pulses=[lv.Pulse(time=0.5, **size)])


RECORD = lv.simulate(WEB, X, times=[0, 0.1, 0.2]).to_frame()


def fitted(v, m, **options):
    """Fit the start of a alone, to counts whose columns are shuffled like the rest."""
    hold = {"growth": v(R), "interactions": m(-C), "start_b": 2, "start_c": 3}
    counts = RECORD[list(m(C).columns)] if hasattr(m(C), "columns") else RECORD
    return lv.fit(WEB, counts, **{"hold": hold, "quiet": True} | options).curve()


# Each entry point takes a way to write a vector, v, and a way to write a matrix, m.
ENTRIES = {
    "start": lambda v, m: end(WEB, v(X)),
    "list of starts": lambda v, m: end(WEB, [v(X), v(K)]),
    "euler": lambda v, m: lv.euler(WEB, v(X), 1, 0.1).x,
    "rates": lambda v, m: [model.rates(0.1, v(X)) for model in (WEB, own(lambda t, x: -x))],
    "per head": lambda v, m: lv.Seasonal(WEB, amplitude=1).per_capita(0.1, v(X)),
    "jacobian": lambda v, m: [model.jacobian(v(X)) for model in (WEB, own(lambda t, x: x * x))],
    "lyapunov": lambda v, m: lv.lyapunov(WEB, v(X), 1),
    "stroboscopic": lambda v, m: lv.stroboscopic(lv.Seasonal(WEB, amplitude=v(R)), v(X), 2).x,
    "competition": lambda v, m: end(
        lv.Competition(growth=v(R), capacity=v(K), competition=m(C), names=NAMES)
    ),
    "replace": lambda v, m: end(WEB.replace(growth=v(K), interactions=m(-C.T))),
    "rows": lambda v, m: end(WEB.replace(interactions=[v(row) for row in -C.T])),
    "parameters": lambda v, m: end(own(lambda t, x, a, b, c: a - b * x / c, parameters=v(K))),
    "one parameter": lambda v, m: end(
        own(lambda t, x, r, A: x * (r - A @ x), parameters={"r": v(R), "A": m(C)})
    ),
    "result": lambda v, m: end(own(lambda t, x: v([-x[0], x[0] - x[1], x[1]])), [X, K]),
    "history": lambda v, m: end(LATE, history=lambda t: v(K)),
    "fraction": lambda v, m: pulsed(fraction=v([0.1, 0.5, 0])),
    "amount": lambda v, m: pulsed(amount=v([0.1, 0.5, 0]), duration=0.2),
    "add": lambda v, m: pulsed(add=v(X)),
    "fit's hold": lambda v, m: fitted(v, m, columns=v(NAMES)),
    "fit's held start": lambda v, m: fitted(v, m, hold={"start": v(X), "interactions": m(-C)}),
    "fit's start": lambda v, m: fitted(v, m, start=v(X), hold=["start", "interactions"]),
    "fit's pulses": lambda v, m: fitted(v, m, pulses=[lv.Pulse(time=0.1, add=v([0.01, 0.02, 0]))]),
    "change": lambda v, m: pulsed(change=lambda x: v([x[1], x[0] / 2, 1])),
}
ORDERS = st.permutations(NAMES)
FORMS = [pd.Series, dict, lambda named: collections.namedtuple("Row", named)(**named)]


@pytest.mark.parametrize("entry", ENTRIES.values(), ids=ENTRIES)
@settings(max_examples=5, deadline=None, derandomize=True)
@given(order=ORDERS, columns=ORDERS, form=st.sampled_from(FORMS))
def test_shuffled_labels_change_nothing(entry, order, columns, form):
    def vector(values):
        return form({name: values[NAMES.index(name)] for name in order})

    def matrix(values):
        return pd.DataFrame(values, NAMES, NAMES).loc[order, columns]

    assert_allclose(entry(vector, matrix), entry(list, np.array), rtol=1e-9)


def test_labels_alone_set_the_order_of_a_model_with_no_names():
    matrix = pd.DataFrame(-C, NAMES, NAMES).loc[["c", "a", "b"], ["b", "c", "a"]]
    model = lv.LotkaVolterra(growth=pd.Series(R, NAMES), interactions=matrix).replace(growth_0=1)
    assert model.names[0] == "species 1"
    assert_allclose(end(model, pd.Series(X, NAMES)[::-1]), end(WEB))


def test_tables_of_states():
    table = pd.DataFrame({"predator": [25, 35], "prey": [50, 60]})
    assert_allclose(HARES.conserved(table), HARES.conserved([[50, 25], [60, 35]]))
    assert_allclose(end(HARES, table.T), end(HARES, [[50, 25], [60, 35]]))


def test_known_values_by_label():
    given = pd.Series({"K": 100, "r": 0.5})
    model = lv.CustomModel(lambda t, x, r, K: r * x * (1 - x / K), names=["x"], parameters=given)
    assert lv.simulate(model, [5], 10).x[-1] == pytest.approx(88.650832)
    model = lv.CustomModel(
        lambda t, x: pd.Series({"lynx": x[1] * (x[0] - 1), "hare": x[0] * (1 - x[1])}),
        names=["hare", "lynx"],
    )
    assert_allclose(lv.simulate(model, [2, 1], times=[0, 3]).x[-1], [0.412854, 0.869495], 1e-5)
    cull = lv.Pulse(time=0, fraction={"lynx": 0.5})
    assert_allclose(lv.simulate(model, [2, 2], times=[0], pulses=[cull]).x, [[2, 1]])
    assert "{'lynx': 0.5}" in repr(cull)


@pytest.mark.parametrize("labels", [["a", "a", "b"], ["b", "a", "z"], ["c", "a"]])
@pytest.mark.parametrize("entry", ["start", "replace", "result", "history", "change"])
def test_labels_that_do_not_fit_are_refused(entry, labels):
    with pytest.raises(ValueError, match="labelled|2 values|3 values"):
        ENTRIES[entry](lambda values: pd.Series(values[: len(labels)], labels), np.array)


def test_foreign_labels_are_not_dropped_in_silence():
    with pytest.warns(UserWarning, match="read in order") as caught:
        run = lv.simulate(HARES, pd.Series({"hare": 50, "lynx": 25}), 1)
    assert (run.x[0].tolist(), caught[0].filename) == ([50, 25], __file__)


def test_plots_follow_the_labels():
    run = lv.simulate(HARES, [50, 25], 1)
    ax = lv.time_series(run.to_frame()[["predator", "prey"]], run.plot())
    colours = [line.get_color() for line in ax.lines]
    assert colours[2:] == [colours[1], colours[0]]
    other = lv.CustomModel(lambda t, x: -x, names=["predator", "prey"])
    ax = lv.phase_plane(HARES, runs=lv.simulate(other, [25, 50], 1), field=False)
    assert ax.lines[0].get_xydata()[0].tolist() == [50, 25]
    with pytest.raises(ValueError, match="mix dates"):
        lv.time_series(pd.Series([1, 2, 3], DAYS), run.plot())
    ax = lv.time_series(pd.Series([1, 2, 3], DAYS - DAYS[0]))
    assert (list(ax.lines[0].get_xdata()), ax.get_xlabel()) == ([0, 1, 2], "time (days)")


DAYS = pd.date_range("2024-03-01", periods=3)
DATED = [DAYS, DAYS.tz_localize("UTC"), DAYS.to_period("D"), DAYS.to_numpy(), list(DAYS.date)]


@pytest.mark.parametrize("times", [*DATED, DAYS - DAYS[0], (DAYS - DAYS[0]).to_numpy()])
def test_dates_and_durations_need_a_clock(times):
    for attempt in (
        lambda: lv.simulate(LIONS, [1], times=times),
        lambda: lv.simulate(LIONS, [1], times[1]),
        lambda: end(LIONS, [1], pulses=[lv.Pulse(time=times[1], fraction=0.5)]),
        lambda: LIONS.exact(times, 1),
        lambda: lv.FixedDelay(times[1]),
    ):
        with pytest.raises(ValueError, match="dates or durations"):
            attempt()
    origin = pd.Timestamp("2024-03-01", tz=getattr(times, "tz", None))
    assert_allclose(on_clock("times", times, origin, "weeks"), [0, 1 / 7, 2 / 7])


def test_a_date_with_no_origin_is_refused():
    assert on_clock("until", datetime.timedelta(hours=36)) == 1.5
    with pytest.raises(ValueError, match="dates or durations"):
        on_clock("times", DAYS)


STILL = lv.CustomModel(lambda t, x: [0, 0], names=["S", "V"])


def test_a_change_acts_on_each_start_and_in_the_order_listed():
    jab = lv.Pulse(time=0.5, change=lambda x: [0.4 * x[0], x[1] + 0.6 * x[0]])
    births = lv.Pulse(time=0.5, add={"S": 10})
    assert_allclose(end(STILL, [[100, 0], [10, 1]], pulses=[jab, births]), [[50, 60], [14, 7]])
    assert_allclose(end(STILL, [100, 0], pulses=[births, jab]), [44, 66])
    emptied = lv.simulate(
        STILL, [100, 1], 1, pulses=lv.Pulse(time=0.5, change=lambda x: x - [100, 0])
    )
    assert emptied.extinctions == {"S": 0.5}


@pytest.mark.parametrize("kernel", [lv.FixedDelay(0.3), lv.GammaKernel(mean=0.3, shape=2)])
def test_a_change_leaves_the_memory_alone(kernel):
    model = lv.Delayed(LIONS, kernels={(0, 0): kernel})
    found, expected = (
        end(model, [1], pulses=[lv.Pulse(time=0.5, **size)])
        for size in ({"change": lambda x: x / 4}, {"fraction": 0.75})
    )
    assert_allclose(found, expected)


@pytest.mark.parametrize(
    ("change", "message"),
    [(lambda x: None, "None"), (lambda x: x[0], "1 value"), (lambda x: x - 5, "'V' below 0")],
)
def test_a_faulty_change_is_explained(change, message):
    with pytest.raises(ValueError, match=message):
        end(STILL, [10, 1], pulses=[lv.Pulse(time=0.5, change=change)])
