import base64
import gc
import warnings

import ipywidgets
import matplotlib.pyplot as plt
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib.axis import XAxis, YAxis
from matplotlib.legend import Legend
from matplotlib.spines import Spine

import lvcourse as lv
import painting
from lvcourse.explorer.limits import steady_range

DEER = lv.PredatorPrey(
    prey_growth=2.5,
    predation=1.4,
    predator_gain=1.1,
    predator_death=1.5,
    prey_capacity=2,
    unit="dozens",
    time_unit="years",
)


def pixels(explorer):
    return painting.pixels(explorer.image.value)


def ops(explorer):
    return painting.ops_of(painting.sent(explorer))


def words(explorer):
    return [op[2] for op in ops(explorer) if op[0] == "text"]


def deer_explorer():
    return lv.explore(DEER, start=[1, 5], until=30, prey_capacity=(1, 5), start_prey=(0.5, 3))


def test_a_model_s_explorer_has_labelled_live_sliders_and_says_what_is_shown():
    explorer = deer_explorer()
    assert isinstance(explorer, ipywidgets.Box) and isinstance(explorer.image, ipywidgets.Image)
    labels = [slider.description for slider in explorer.sliders.values()]
    assert labels == ["prey capacity (dozens)", "prey at the start (dozens)"]
    assert all(slider.continuous_update for slider in explorer.sliders.values())
    assert explorer.status == "stable spiral at (1.36, 0.568)"
    explorer.sliders["prey_capacity"].value = 1.2
    assert explorer.status == "stable node at (1.2, 0)"
    assert pixels(explorer).shape == (380, 900, 3)
    assert plt.get_fignums() == []


def test_the_length_of_the_run_can_be_a_slider():
    stock = lv.Harvested(growth=1, capacity=1, quota=0.3)
    explorer = lv.explore(stock, start=[0.5], until=(1, 7))
    assert "extinct" not in explorer.status
    explorer.sliders["until"].value = 6
    assert "extinct at t = 5.14" in explorer.status


def test_reset_brings_back_the_first_picture():
    explorer = deer_explorer()
    first = pixels(explorer)
    explorer.sliders["prey_capacity"].value = 5
    explorer.sliders["start_prey"].value = 3
    assert (pixels(explorer) != first).any()
    explorer.reset()
    assert [slider.value for slider in explorer.sliders.values()] == [2, 1]
    assert (pixels(explorer) == first).all()


@pytest.mark.parametrize(
    ("model", "settings", "said"),
    [
        (lv.Harvested(growth=1, capacity=1, quota=0.3), {"start": [0.5]}, "extinct at t = 5.14"),
        (
            lv.Seasonal(lv.Logistic(growth=1, capacity=100), amplitude=[0.8], period=1),
            {"start": [10]},
            "between",
        ),
        (
            lv.Delayed(lv.Logistic(growth=1.8, capacity=100), kernels={(0, 0): lv.FixedDelay(1)}),
            {"start": [10]},
            "unstable",
        ),
        (
            lv.LotkaVolterra(growth=[1, 1, 1], interactions=-np.eye(3)),
            {"start": [0.1, 0.2, 0.3]},
            "stable node at (1, 1, 1)",
        ),
    ],
)
def test_every_kind_of_model_can_be_explored(model, settings, said):
    name = "growth" if len(model.names) == 1 else "growth_0"
    explorer = lv.explore(model, until=20, **settings, **{name: (0.5, 2)})
    assert said in explorer.status
    before = pixels(explorer)
    explorer.sliders[name].value = 0.5
    assert explorer.error is None and (pixels(explorer) != before).any()


def test_a_position_where_the_model_fails_gives_the_reason_and_recovers():
    model = lv.LotkaVolterra(growth=[1, 1], interactions=[[-1, 0.2], [2, -1]])
    explorer = lv.explore(model, start=[1, 1], until=5, interactions_0_1=(0, 2))
    good, status = pixels(explorer), explorer.status
    explorer.sliders["interactions_0_1"].value = 2
    assert "without bound near t = 0.693" in explorer.status
    assert (pixels(explorer) != good).any(), "the old curve would pass for the new one"
    explorer.sliders["interactions_0_1"].value = 0.2
    assert explorer.error is None and explorer.status == status
    assert (pixels(explorer) == good).all()


def test_the_axes_hold_still_yet_never_hide_the_curve():
    seen = []

    def draw(ax, height=10.0):
        seen.append(ax)
        ax.plot([0, 1], [0, height])

    explorer = lv.explore(draw, height=(0, 100))
    first = seen[0].get_ylim()
    explorer.sliders["height"].value = 6
    assert seen[-1].get_ylim() == first
    for height in (11, 40, 100, 0.5):
        explorer.sliders["height"].value = height
        low, high = seen[-1].get_ylim()
        assert low <= 0 and height <= high < 10 * height


@given(st.lists(st.tuples(st.floats(-1e3, 1e3), st.floats(1e-3, 1e3)), min_size=1, max_size=8))
def test_held_limits_always_contain_the_data(ranges):
    held = None
    for low, span in ranges:
        wanted = (low - 0.05 * span, low + 1.05 * span)
        held = steady_range(held or wanted, wanted, (low, low + span))
        assert held[0] <= low and low + span <= held[1]


def plain(ax, k):
    ax.plot([0, 1], [0, k], label="line")


def test_an_inverted_axis_does_not_flip_back_and_forth():
    def draw(ax, k):
        ax.plot([0, 1], [0, k])
        ax.invert_yaxis()
        return f"inverted: {ax.yaxis_inverted()}"

    explorer = lv.explore(draw, k=(1.0, 2.0))
    explorer.sliders["k"].value = 2
    assert explorer.status == "inverted: True"


def test_a_function_that_uses_pyplot_stacks_no_figures_and_spares_the_cell_s_own():
    def draw(k=1.0):
        plt.plot([0, 1], [0, k])
        plt.ylim(0, 2)
        plt.show()

    own = plt.figure()
    explorer = lv.explore(draw, k=(0, 2))
    before = pixels(explorer)
    explorer.sliders["k"].value = 2
    assert (pixels(explorer) != before).any()
    assert plt.get_fignums() == [own.number] and plt.gcf() is own and not own.axes


def test_an_explorer_still_works_after_many_newer_ones():
    oldest = lv.explore(plain, k=(0.0, 2.0))
    first = pixels(oldest)
    for _ in range(6):
        lv.explore(plain, k=(0.0, 2.0))
    oldest.sliders["k"].value = 0.5
    assert (pixels(oldest) != first).any()
    oldest.sliders["k"].value = 1
    assert (pixels(oldest) == first).all()


def test_without_a_kernel_the_reader_sees_the_picture():
    explorer = deer_explorer()
    bundle = explorer._repr_mimebundle_()
    assert base64.b64decode(bundle["image/png"]) == explorer.image.value
    assert "application/vnd.jupyter.widget-view+json" in bundle


def test_a_recorded_frame_does_not_depend_on_the_frames_before():
    explorer = lv.explore(plain, k=(0.0, 100.0))
    one, other = explorer.recorder(), explorer.recorder()
    one(k=100.0), one(k=0.01)
    assert painting.ops_of(one(k=30.0)) == painting.ops_of(other(k=30.0))


def test_a_small_move_draws_no_axis_or_legend_again(monkeypatch):
    explorer, drawn = deer_explorer(), []
    slider = explorer.sliders["prey_capacity"]
    slider.value = 2.01
    for kind in (XAxis, YAxis, Spine, Legend):
        monkeypatch.setattr(kind, "draw", lambda part, renderer: drawn.append(type(part)))
    for value in (2.02, 2.03, 2.04):
        slider.value = value
    assert drawn == [] and "time (years)" in words(explorer)
    explorer.sliders["start_prey"].value = 3
    slider.value = 5
    assert YAxis in drawn


def test_the_picture_is_sent_before_the_slider_s_echo(monkeypatch):
    explorer, sent = lv.explore(plain, k=(0.0, 100.0)), []
    slider = explorer.sliders["k"]
    for widget in (slider, explorer._picture):
        monkeypatch.setattr(widget.comm, "kernel", True, raising=False)
        monkeypatch.setattr(widget.comm, "send", lambda data, buffers: sent.append(data))
    slider.set_state({"value": 30.0})
    assert [message["method"] for message in sent] == ["update", "echo_update"]
    assert ["frame"] in sent[0]["buffer_paths"]
    assert sent[1]["state"] == {"value": 30.0}
    slider.value = 40.0
    assert sent[2]["state"] == {"value": 40.0}


def test_moves_leave_no_objects_behind():
    slider = deer_explorer().sliders["prey_capacity"]

    def objects_after(moves):
        for move in range(moves):
            slider.value = 2 + move % 5 / 10
        gc.collect()
        return len(gc.get_objects())

    before = objects_after(10)
    assert objects_after(30) - before < 30


def test_a_model_s_warnings_go_to_the_line_under_the_picture_each_time():
    def rates(t, x, leak):
        return [-leak - 0.1 * x[0]]

    model = lv.CustomModel(rates, names=["water"], parameters={"leak": 0.0})
    with warnings.catch_warnings(record=True) as escaped:
        warnings.simplefilter("default")
        explorer = lv.explore(model, start=[1], until=5, leak=(0.0, 2.0))
        for leak in (1, 0, 1):
            explorer.sliders["leak"].value = leak
            assert ("Warning: " in explorer.status) == ("signed=True" in explorer.status) == leak
            assert explorer.error is None and explorer.image.value
    assert escaped == []


def orbits(explorer):
    """Return each orbit's times and states, read back from the frame that the page is sent."""
    frame = painting.sent(explorer)
    for number, begin, end, steps in frame["tracks"]:
        panel = frame["panels"][number]
        box, ends = (
            np.reshape(panel["box"], (2, 2)),
            np.c_[panel["x"]["values"], panel["y"]["values"]],
        )
        share = (np.reshape(steps, (-1, 2)).cumsum(axis=0) / 2 - box[0]) / (box[1] - box[0])
        yield np.linspace(begin, end, len(share)), ends[0] + share * (ends[1] - ends[0])


def test_a_clicked_start_follows_the_sliders_below_zero_until_reset():
    def spring(t, state, pace):
        return [pace * state[1], -pace * state[0]]

    model = lv.CustomModel(spring, names=["x", "v"], parameters={"pace": 1.0}, signed=True)
    explorer = lv.explore(model, start=[2, 0], until=7, pace=(0.5, 2.0))
    assert explorer.status == "centre at (0, 0)"
    assert painting.sent(explorer)["panels"][1]["plane"] == {"signed": True}
    explorer._picture.starts = [[1, -1.0, 0.0]]
    explorer.sliders["pace"].value = 2
    for (t, states), radius in zip(orbits(explorer), (2, -1), strict=True):
        assert states == pytest.approx(radius * np.c_[np.cos(2 * t), -np.sin(2 * t)], abs=0.02)
    explorer.reset()
    assert len(list(orbits(explorer))) == 1


def test_a_clicked_orbit_gets_the_same_release_as_the_run_beside_it():
    still = lv.CustomModel(lambda t, x, k: -k * x, names=["a", "b"], parameters={"k": 0.001})
    release = [lv.Pulse(time=1, add=[3, 0])]
    explorer = lv.explore(still, start=[1, 4], until=2, pulses=release, k=(0.001, 1))
    explorer._picture.starts = [[1, 0.5, 2.0]]
    ends = [states[-1] for _, states in orbits(explorer)]
    assert np.array(ends) == pytest.approx(np.array([[4, 4], [3.5, 2]]), abs=0.03)


def test_a_click_from_which_the_model_blows_up_spares_the_picture():
    model = lv.CustomModel(lambda t, x, k: x * (x - k), names=["a", "b"], parameters={"k": 2.0})
    explorer = lv.explore(model, start=[1, 1], until=5, k=(2.0, 3.0))
    explorer._picture.starts = [[1, 3.0, 1.0]]
    assert explorer.error is None and "No orbit from (3, 1)" in explorer.status


@pytest.mark.parametrize("names", [["a"], ["a", "b"]])
def test_an_own_model_s_delay_can_be_moved_away_from_zero(names):
    model = lv.CustomModel(lambda t, x, past: x * (1 - past), names=names, delay=0)
    explorer = lv.explore(model, start=[0.5] * len(names), until=10, delay=(0.0, 2.0))
    explorer.sliders["delay"].value = 2
    assert explorer.error is None and not any("nullcline" in word for word in words(explorer))
    # Hutchinson's equilibrium is stable only up to a delay of pi / 2.
    assert not any(part.startswith("stable") for part in explorer.status.split("; "))


def test_each_way_of_describing_a_slider():
    def draw(ax, count=3, size=0.25, step=0.1, method="euler"):
        return repr((count, size, step, method))

    step = lv.Slider(0.01, 1, log=True, label="time step", unit="years")
    explorer = lv.explore(draw, count=(1, 9), size=(0, 1), step=step, method=["rk4", "euler"])
    assert explorer.status == "(3, 0.25, 0.1, 'euler')"
    assert explorer.sliders["step"].description == "time step (years)"
    assert explorer.sliders["size"].readout_format == ".2f"


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: lv.explore(DEER, prey_growth=(1, 2)), "start=.*until="),
        (lambda: lv.explore(DEER, start=[1, 1], until=5, prey_grwth=(1, 2)), "prey_growth"),
        (lambda: lv.explore(DEER, start=[1, 1], until=5, start_pray=(1, 2)), "start_prey"),
        (lambda: lv.explore(DEER, start=[1, 1], until=5, prey_growth=2), r"\(low, high\)"),
        (lambda: lv.explore(DEER, start=[1, 1], until=5, prey_growth=(2, 1)), "low to high"),
        (lambda: lv.explore(lv.Logistic, start=[1], until=5), "Give it its parameters"),
        (lambda: lv.explore(plain), "needs k"),
        (lambda: lv.explore(plain, k=(0, 1), c=(0, 1)), "no argument 'c'"),
        (lambda: lv.explore(lambda k: None, k=(0, 1)), "drew nothing"),
    ],
)
def test_a_slip_in_the_call_is_explained(call, message):
    with pytest.raises((ValueError, TypeError), match=message):
        call()
