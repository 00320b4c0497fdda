"""Whatever works in a cell works in an explorer, and the canvas shows it as Matplotlib would."""

import io

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import pytest
from matplotlib.patheffects import withStroke
from mpl_toolkits.axes_grid1 import make_axes_locatable

import lvcourse as lv
import painting

X = np.linspace(0.1, 3, 40)
HILL = np.sin(X)[:, None] * np.cos(X)


def lines_and_markers(ax, k):
    for number, look in enumerate(["-", "--", ":", "-.", "o", "s", "x", "*"]):
        ax.plot(X, number + np.sin(k * X), look)
    ax.step(X, 9 + np.floor(k * X) / 5)
    ax.errorbar([1, 2], [-2, -k], yerr=0.5, capsize=4, fmt="D")


def edited_legend(ax, k):
    ax.plot(X, k * X, label="first")
    ax.plot(X, X, label="second")
    legend = ax.legend(loc="upper left")
    legend.set_title(f"k = {k}")
    legend.get_texts()[0].set_color("red")


def edited_course_legend(ax, k):
    run = lv.simulate(lv.Logistic(growth=k, capacity=2), start=[0.1], until=5)
    lv.time_series(run, ax, label="run")
    ax.lines[0].set_linewidth(k)
    ax.get_legend().get_texts()[0].set_text(f"growth {k}")


def course_legend_of_ornate_lines(ax, k):
    ax.plot(X, X, label="haloed", path_effects=[withStroke(linewidth=4 * k, foreground="k")])
    lv.legend(ax)


def course_legend_of_a_line_recoloured_afterwards(ax, k):
    [line] = ax.plot(X, X, color=f"C{k:.0f}", linewidth=4, label="line")
    lv.legend(ax)
    line.set_color("black")


def course_legend_of_bars(ax, k):
    ax.bar([1, 2], [1, 2], color=f"C{k:.0f}", label="bars")
    lv.legend(ax)


def categories(ax, k):
    names = ["hare", "lynx", "wolf", "moose"][int(k) - 1 :]
    ax.bar(names, np.arange(len(names)) + k, hatch="/", edgecolor="black")


def log_axes(ax, k):
    ax.plot(X, np.exp(k * X))
    ax.set(xscale="log", yscale="log" if k < 2.5 else "symlog")
    ax.grid(k > 1.5)


def mathtext(ax, k):
    ax.plot(X, X**k)
    ax.set(title=rf"$\frac{{dx}}{{dt}} = \sqrt{{\alpha}}\,x^{{{k:g}}}$", ylabel=r"$\sum_i x_i$")
    ax.annotate("<b>here</b>", (2, 2**k), (0.5, 4), arrowprops={"arrowstyle": "->"}, rotation=20)


def twin_axes(ax, k):
    ax.plot(X, k * X)
    twin = ax.twinx()
    twin.plot(X, 100 * np.cos(k * X), "C1")
    twin.set_ylabel("twin")


def streamplot(ax, k):
    x, y = np.meshgrid(X, X)
    ax.streamplot(X, X, y - k, 1.5 - x, density=0.4)
    ax.quiver([0.5, 2.5], [0.5, 2.5], [1, -1], [k, k])


def mesh_with_colour_bar(ax, k):
    ax.figure.colorbar(ax.pcolormesh(X, X, k * HILL), label="height")


def colour_bar_from_a_divider(ax, k):
    beside = make_axes_locatable(ax).append_axes("right", "5%", pad=0.1)
    ax.figure.colorbar(ax.imshow(k * HILL[::5, ::5], interpolation="nearest"), cax=beside)


def smooth_mesh(ax, k):
    ax.pcolormesh(X[::4], X[::4], HILL[::4, ::4] ** k, shading="gouraud")


def image(ax, k):
    ax.imshow(HILL[::5, ::4] ** k, interpolation="nearest", origin="lower")
    ax.plot([1, 7], [k, 6], "w", linewidth=3)


def smooth_image(ax, k):
    ax.imshow(HILL**k, interpolation="bilinear", extent=(0, 8, 0, 3))


def contours(ax, k):
    ax.contourf(X, X, k * HILL, 5, alpha=0.6)
    ax.contour(X, X, k * HILL, [0.5], colors="black")


def scatter(ax, k):
    ax.scatter(X, np.sin(k * X), c=X, s=30 * X)
    many = np.linspace(0, 3, 700)
    ax.scatter(many, 2 + np.cos(k * many), c=many)


def patches(ax, k):
    ax.fill_between(X, X / k, X, color="C2", alpha=0.6)
    ax.axvspan(0.5, 0.5 + k / 5, color="C1")
    ax.add_patch(plt.Circle((2, 1), k / 8, fill=False, linewidth=2))
    ax.hist(X, bins=4, weights=np.full(40, -0.1))


def corner_of_a_vast_patch(ax, k):
    ax.fill([0, 1e7, 0], [0, k * 1e7, 1e7])
    ax.set(xlim=(0, 1), ylim=(0, 2))


def restyled_frame(ax, k):
    ax.plot(X, X)
    ax.set_facecolor(f"C{k:.0f}")
    ax.spines["left"].set(color=f"C{k + 1:.0f}", linewidth=5)
    ax.spines["bottom"].set_bounds(0, k)


def dates(ax, k):
    ax.plot(pd.date_range("2020-01-01", periods=40, freq=f"{int(10 * k)}D"), X)


def moved_furniture(ax, k):
    ax.plot(X - 1, np.sin(k * X))
    if k < 2.5:
        ax.spines["bottom"].set_position("zero")
        ax.tick_params(axis="y", colors="red", length=8)
        ax.invert_xaxis()
    ax.set_xticks([0, k / 2], ["none", f"half of {k}"])


def title_over_ticks(ax, k):
    ax.plot(X, k * X)
    ax.xaxis.tick_top()
    ax.set_title(f"k = {k}")


def title_over_a_power_of_ten(ax, k):
    ax.plot(X, 1e3**k * X)
    ax.set_title("a title", loc="left")


def inset(ax, k):
    ax.plot(X, X**k)
    ax.inset_axes((0.15, 0.5, 0.3, 0.4)).plot(X, np.sin(k * X))


KINDS = [
    *(lines_and_markers, edited_legend, edited_course_legend, categories, log_axes, mathtext),
    *(twin_axes, streamplot, mesh_with_colour_bar, smooth_mesh, image, smooth_image, contours),
    *(scatter, patches, dates, moved_furniture, inset),
    *(title_over_ticks, title_over_a_power_of_ten, restyled_frame, corner_of_a_vast_patch),
    *(course_legend_of_ornate_lines, course_legend_of_a_line_recoloured_afterwards),
    *(course_legend_of_bars, colour_bar_from_a_divider),
]


def polar(k):
    plt.subplots(subplot_kw={"projection": "polar"})[1].plot(2 * X, k + X)


def solid(k):
    plt.figure().add_subplot(projection="3d").plot(X, np.sin(k * X), X)


def shown_and_closed(k):
    figure, ax = plt.subplots()
    ax.plot(X, k * X)
    plt.show()
    plt.close(figure)


def in_a_cell(draw, k, like):
    """Draw on new, ordinary axes, with the places and the limits that the explorer chose."""
    figure, ax = plt.subplots(figsize=like.get_size_inches(), layout="constrained")
    draw(ax, k)
    figure.set_layout_engine("none")
    for new, old in zip(figure.axes, like.axes, strict=True):
        new.set_position(old.get_position(original=True))
        new.set(xlim=old.get_xlim(), ylim=old.get_ylim())
    with painting.exact_text():
        figure.savefig(png := io.BytesIO(), dpi=100 * painting.DENSITY)
    return painting.pixels(png.getvalue())


def after_moves(draw):
    explorer = lv.explore(draw, k=[2.0, 1.0, 3.0])
    for k in (1.0, 3.0):
        explorer.sliders["k"].value = k
        assert explorer.error is None and not explorer.status
    return explorer


@pytest.mark.parametrize("draw", KINDS)
def test_after_some_moves_the_canvas_shows_what_a_cell_would(draw, easel):
    explorer = after_moves(draw)
    wanted = in_a_cell(draw, 3.0, like=explorer._canvas().figure)
    assert painting.astray(easel.paint(painting.sent(explorer)), wanted) <= painting.MOST_ASTRAY


@pytest.mark.parametrize("draw", [polar, solid, shown_and_closed])
def test_a_function_may_make_its_own_figure(draw, easel):
    explorer = after_moves(draw)
    wanted = painting.pixels(painting.by_matplotlib(explorer))
    assert painting.astray(easel.paint(painting.sent(explorer)), wanted) <= painting.MOST_ASTRAY


def test_any_one_curve_or_label_would_be_missed(easel):
    explorer = lv.explore(edited_legend, k=[3.0, 1.0])
    frame, wanted = painting.sent(explorer), painting.pixels(painting.by_matplotlib(explorer))
    ops = painting.ops_of(frame)
    parts = [op for op in ops if op[0] == "text" or "box" in op[1]]
    assert {"first", "0"} <= {op[2] for op in parts if op[0] == "text"}
    assert sum(op[0] == "path" for op in parts) == 2
    for lost in parts:
        without = easel.paint(frame | {"ops": [op for op in ops if op is not lost]})
        assert painting.astray(without, wanted) > painting.MOST_ASTRAY, lost[2]
