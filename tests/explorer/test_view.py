"""The picture and its buttons in Chromium, with no Jupyter."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

import lvcourse as lv
import painting

PLAYING = [0xE6, 0x9F, 0x00]


@pytest.fixture(scope="module")
def frame():
    """x = cos t against time, beside the unit circle."""
    spring = lv.CustomModel(lambda t, s: [s[1], -s[0]], names=["x", "v"], signed=True)
    run = lv.simulate(spring, start=[1, 0], until=6)

    def draw(ax1, ax2, k):
        lv.time_series(run, ax1).set_xlim(0, 6)
        lv.phase_plane(spring, runs=run, ax=ax2, xlim=(-2, 2), ylim=(-2, 2))
        return "<b>x < 1</b>"

    return painting.sent(lv.explore(draw, k=[1, 2]))


@pytest.fixture
def new_easel(browser, frame):
    made = []

    def make(**options):
        made.append(painting.Easel(browser, **options))
        made[-1].paint(frame)
        return made[-1]

    yield make
    for easel in made:
        easel.page.close()


def place(frame, x, y):
    """Return where on a wide page the plane has this state."""
    left, bottom, right, top = frame["panels"][1]["box"]
    up = bottom + (y + 2) / 4 * (top - bottom)
    return left + (x + 2) / 4 * (right - left), frame["size"][1] - up


def middle_of(picture, colour):
    rows, columns = np.nonzero((abs(picture - colour) < 10).all(axis=2))
    return np.array([columns.mean(), rows.mean()]) / painting.DENSITY


def test_the_pointer_reads_a_state_and_starts_and_moves_an_orbit_there(new_easel, frame):
    page = new_easel().page
    page.mouse.click(*place(frame, -1, 0.5))
    assert page.evaluate("starts") == [pytest.approx([1, -1, 0.5], abs=0.02)]
    said = re.fullmatch(r"x = (\S+), v = (\S+)", page.locator(".lv-readout").inner_text())
    assert [float(part) for part in said.groups()] == pytest.approx([-1, 0.5], abs=0.02)
    page.mouse.down()
    page.mouse.move(*place(frame, 1.5, -1))
    page.mouse.up()
    page.mouse.click(200, 100)  # The time series starts nothing.
    assert page.evaluate("starts") == [pytest.approx([1, 1.5, -1], abs=0.02)]
    page.get_by_role("button", name="Clear orbits").click()
    assert page.evaluate("starts") == []
    expect(page.get_by_role("status")).to_have_text("<b>x < 1</b>")


def test_the_keyboard_does_the_same(new_easel):
    easel = new_easel()
    easel.canvas.press("Enter")
    assert easel.page.evaluate("starts") == [pytest.approx([1, 0, 0], abs=0.02)]
    easel.canvas.press("Shift+ArrowLeft")
    [(_, x, v)] = easel.page.evaluate("starts")
    assert x < -0.03 and v == pytest.approx(0, abs=0.02)
    easel.canvas.press("Delete")
    assert easel.page.evaluate("starts") == []


def test_with_reduced_motion_the_dot_and_the_cursor_step_together(new_easel, frame):
    easel = new_easel(reduced_motion="reduce")
    before = easel.paint(frame).astype(int)
    for _ in range(9):
        easel.page.get_by_role("button", name="Step").click()
    expect(easel.page.locator(".lv-readout")).to_have_text("t = 2.00")
    after = easel.paint(frame)
    assert middle_of(after, PLAYING) == pytest.approx(place(frame, np.cos(2), -np.sin(2)), abs=2)
    left, _, right, _ = frame["panels"][0]["box"]
    cursor = abs(after - before).sum(axis=(0, 2))[: int(2 * right)].argmax() / painting.DENSITY
    assert cursor == pytest.approx(left + (right - left) * 2 / 6, abs=2)


def test_play_runs_by_the_clock_and_can_be_paused(new_easel, frame):
    easel = new_easel()
    easel.page.clock.install(time=0)
    easel.page.clock.pause_at(1000)
    easel.page.get_by_role("button", name="Play").dispatch_event("click")
    easel.page.clock.fast_forward(4000)
    easel.page.get_by_role("button", name="Pause").dispatch_event("click")
    easel.page.clock.fast_forward(2000)
    dot = middle_of(painting.pixels(painting.on_canvas(easel.canvas)), PLAYING)
    assert dot == pytest.approx(place(frame, np.cos(3), -np.sin(3)), abs=3)


def test_on_a_phone_the_panels_are_stacked_sharp_and_can_be_tapped(new_easel):
    easel = new_easel(width=360, device_scale_factor=3, has_touch=True)
    box = easel.canvas.bounding_box()
    assert easel.page.evaluate("document.documentElement.scrollWidth") == 360
    assert box["height"] > 1.4 * box["width"] > 450
    assert int(easel.canvas.get_attribute("width")) == pytest.approx(3 * box["width"], abs=0.1)
    easel.page.touchscreen.tap(300, 0.55 * box["height"])
    [(panel, x, v)] = easel.page.evaluate("starts")
    assert panel == 1 and 1 < x < 2 and 1 < v < 2


def test_a_picture_saved_from_a_dark_page_is_on_white_paper(new_easel, frame):
    easel = new_easel(device_scale_factor=3)
    on_paper = easel.paint(frame)
    easel.page.add_style_tag(content="body { color: white; background: black }")
    easel.page.wait_for_function(
        "document.querySelector('canvas').getContext('2d').getImageData(5, 5, 1, 1).data[0] < 50"
    )
    with easel.page.expect_download() as saving:
        easel.page.get_by_role("button", name="Save picture").click()
    assert saving.value.suggested_filename == "explorer_k=1.png"
    assert painting.astray(painting.pixels(saving.value.path().read_bytes()), on_paper) == 0


def test_a_cloud_of_pixels_keeps_its_ink_on_a_page_that_is_zoomed_out(new_easel):
    def cloud(ax, k):
        ax.plot(*np.random.default_rng(0).random((2, 500)), "r,")

    picture = new_easel(device_scale_factor=0.5).paint(painting.sent(lv.explore(cloud, k=[1, 2])))
    assert (abs(picture - [255, 0, 0]) < 40).all(axis=2).sum() > 450
