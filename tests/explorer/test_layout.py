"""Where an explorer puts its axes and its limits, whatever the drawing function does about them."""

from itertools import combinations

import matplotlib.pyplot as plt
import numpy as np
import pytest

import lvcourse as lv

X = np.linspace(0, 3, 20)


def colour_bar_and_tight_layout(ax, k):
    plt.colorbar(ax.pcolormesh(k * np.outer(X, X)), label="height")
    plt.tight_layout()


def adjusted_panels(ax1, ax2, k):
    for ax in (ax1, ax2):
        ax.plot(X, k * X, label="line")
        lv.legend(ax)
    plt.subplots_adjust(wspace=0.4)


def another_layout_engine(ax, k):
    ax.plot(X, k * X, label="line")
    lv.legend(ax)
    ax.figure.set_layout_engine("constrained")


def late_heading(ax, k):
    ax.plot(X, X)
    ax.set_title("title")
    if k == 3:
        ax.figure.suptitle("heading")


def growing_legend(ax, k):
    ax.plot(X, X, label="long " * 2 * k)
    ax.figure.legend(loc="outside right upper")


def growing_caption(ax, k):
    ax.plot(X, X)
    ax.text(1.02, 0.5, "long " * k, transform=ax.transAxes)


def growing_numbers(ax1, ax2, k):
    ax1.plot(X, X)
    ax2.barh(["long " * 2 * k], [1])


def small_figure_of_its_own(k):
    ax = plt.subplots(figsize=(5, 2))[1]
    ax.plot(X, 1e4 * k * X)
    ax.set(xlabel="time", ylabel="size")


def figure_after_moves(draw):
    explorer = lv.explore(draw, k=[2, 1, 3])
    for k in (1, 3):
        explorer.sliders["k"].value = k
        assert explorer.error is None and not explorer.status
    return explorer._canvas().figure


@pytest.mark.parametrize(
    "draw",
    [
        *(colour_bar_and_tight_layout, adjusted_panels, another_layout_engine, late_heading),
        *(growing_legend, growing_caption, growing_numbers, small_figure_of_its_own),
    ],
)
def test_nothing_is_cut_off_or_covered(draw):
    figure = figure_after_moves(draw)
    boxes = [part.get_tightbbox() for part in figure.axes + figure.texts + figure.legends]
    assert all(figure.bbox.contains(*corner) for box in boxes for corner in box.get_points())
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))


def test_axes_that_the_function_places_follow_the_slider():
    def draw(ax, k):
        ax.plot(X, X)
        ax.figure.add_axes((0.2, 0.6, k / 10, 0.2))

    assert figure_after_moves(draw).axes[1].get_position().width == pytest.approx(0.3)


def test_shared_limits_are_those_of_one_panel_with_the_same_data():
    def shared(ax1, ax2, k):
        ax2.sharey(ax1)
        ax1.plot(X, X)
        ax2.plot(X, k * X)

    def alone(ax, k):
        ax.plot(X, X, X, k * X)

    limits = figure_after_moves(alone).axes[0].get_ylim()
    assert [ax.get_ylim() for ax in figure_after_moves(shared).axes] == [limits, limits]


def test_equal_scales_show_the_whole_curve_without_complaint(caplog):
    def draw(ax, k):
        ax.plot(k * np.cos(X), k * np.sin(X))
        ax.axis("equal")

    [ax] = figure_after_moves(draw).axes
    assert all(ax.viewLim.contains(*point) for point in ax.lines[0].get_xydata())
    assert ax.viewLim.width / ax.bbox.width == pytest.approx(
        ax.viewLim.height / ax.bbox.height, 0.01
    )
    assert not caplog.records
