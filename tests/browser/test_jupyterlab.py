"""The course as a student meets it: `lvcourse start`, and JupyterLab in a real browser."""

import base64
import contextlib
import json
import sys

import nbformat
import numpy as np
import psutil
import pytest
from nbformat import v4
from playwright.sync_api import expect

import painting
from jupyterlab_driver import course_server, open_notebook

# With fixed limits, the picture depends on where the slider is and not on how it got there.
EXPLORER = """\
import lvcourse as lv
hares = lv.PredatorPrey(prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8)
def draw(ax, growth=0.5):
    lv.time_series(lv.simulate(hares.replace(prey_growth=growth), start=[50, 25], until=50), ax)
    ax.set(xlim=(0, 50), ylim=(0, 500), title=f"$a = {growth:.2f}$")
lv.explore(draw, growth=(0.1, 1.0))"""
PLANE = """\
import lvcourse as lv
names = ["<b>hares</b>", "<img src=x>"]
hares = lv.PredatorPrey(
    prey_growth=0.5, predation=0.008, predator_gain=0.008, predator_death=0.8, names=names
)
growth = lv.Slider(0.1, 1.0, label="<i>growth</i>")
shown = lv.explore(hares, start=[50, 25], until=50, prey_growth=growth)
shown"""
DRAW_SLOWLY = """\
import time
import matplotlib.pyplot as plt
for _ in range(6):
    plt.plot([0, 1], [0, 1])
    time.sleep(0.3)
    plt.title("$x^2$")
    plt.show()"""


@pytest.fixture(scope="module")
def server(browser, tmp_path_factory):
    """Start the course on a machine whose owner has set Jupyter up for other work."""
    scratch = tmp_path_factory.mktemp("lab") / "Zoë's cours"
    leftovers = {
        "config/jupyter_server_config.json": {"IdentityProvider": {"token": ""}},
        "data/kernels/python3/kernel.json": {"argv": ["another-python"], "display_name": "Other"},
    }
    for name, content in leftovers.items():
        (scratch / name).parent.mkdir(parents=True)
        (scratch / name).write_text(json.dumps(content), encoding="utf-8")
    (scratch / "jupytext.toml").write_text('formats = "ipynb,py:percent"', encoding="utf-8")
    with pytest.MonkeyPatch.context() as environment:
        environment.setenv("JUPYTER_PREFER_ENV_PATH", "0")
        environment.setenv("MPLBACKEND", "Agg")
        with course_server(scratch) as server:
            yield server


@pytest.fixture(autouse=True)
def _close_pages(browser):
    yield
    for context in browser.contexts:
        context.close()


def open_cells(browser, server, name, *sources):
    notebook = v4.new_notebook(cells=[v4.new_code_cell(source) for source in sources])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, server.folder / name)
    return open_notebook(browser, server, name)


def pixels(png):
    return painting.pixels(png).tobytes()


def test_a_student_runs_the_first_lesson_and_drags_a_slider(browser, server):
    lab = open_notebook(browser, server)
    assert lab.page.evaluate("jupyterapp.shell.currentWidget.context.path") == (
        "lessons/00_getting_started.ipynb"
    )
    assert lab.figures.count() == 0
    lab.run_all()
    assert lab.errors() == []

    explorer = lab.explorers.first
    lab.scroll_to(explorer)
    before = lab.picture(explorer)
    lab.drag(explorer, to=0.97, release=False)
    assert pixels(lab.picture(explorer)) != pixels(before), "no redrawing while the button is held"
    lab.page.mouse.up()
    lab.wait_until_idle()
    assert explorer.locator("canvas").count() == 1
    assert lab.errors() == []
    expect(lab.page.locator(".jp-Dialog, .Toastify__toast")).to_have_count(0)

    lab.command("docmanager:save")
    saved = nbformat.read(server.folder / "lessons/00_getting_started.ipynb", as_version=4)
    assert any(cell.get("outputs") for cell in saved.cells)
    assert "jupytext" not in saved.metadata
    assert list(server.folder.rglob("*.py")) == []


def test_dragging_while_a_cell_draws_corrupts_neither(browser, server):
    lab = open_cells(browser, server, "both.ipynb", EXPLORER, DRAW_SLOWLY)
    lab.run_all()
    explorer = lab.explorers.first

    def figures():
        sources = lab.figures.evaluate_all("images => images.map(image => image.src)")
        return [pixels(base64.b64decode(source.partition(",")[2])) for source in sources]

    def settled_picture():
        lab.settle()
        return pixels(lab.picture(explorer))

    undisturbed_figures = figures()
    assert len(undisturbed_figures) == 6
    lab.drag(explorer, to=1.05)
    undisturbed_picture = settled_picture()
    lab.drag(explorer, to=0.5)
    assert settled_picture() != undisturbed_picture

    lab.start_cell(1)
    lab.page.wait_for_function("document.querySelectorAll('.jp-RenderedImage').length < 6")
    lab.drag(explorer, to=1.05)
    assert settled_picture() == undisturbed_picture
    assert figures() == undisturbed_figures
    assert lab.errors() == []


def test_a_student_clicks_drags_plays_resets_and_turns_out_the_light(browser, server):
    figure = "lv.simulate(hares, start=[50, 25], until=50).plot();"
    lab = open_cells(browser, server, "plane.ipynb", PLANE, figure)
    lab.run_all()
    explorer, mouse = lab.explorers.first, lab.page.mouse
    canvas, status = explorer.locator("canvas"), explorer.get_by_role("status")
    canvas.scroll_into_view_if_needed()

    def seen():
        lab.settle()
        return painting.pixels(lab.picture(explorer))

    def clicked(picture):
        """Return the columns that have the ink of a clicked orbit."""
        return np.nonzero((abs(picture - [0xAA, 0x33, 0x77]) < 40).all(axis=2))[1]

    def press(name):
        explorer.get_by_role("button", name=name).click()

    first, box = seen(), canvas.bounding_box()
    slider = explorer.get_by_role("slider", name="<i>growth</i>")
    expect(slider).to_have_attribute("aria-valuetext", "0.500")
    expect(status).to_have_text("centre at (100, 62.5)")
    assert not clicked(first).size

    x, y = box["x"] + 0.74 * box["width"], box["y"] + 0.4 * box["height"]
    with lab.new_frame(explorer):
        mouse.click(x, y)
    assert np.ptp(clicked(seen())) > 30, "an orbit is wider than the dot at its start"
    expect(explorer.locator(".lv-readout")).to_contain_text("<b>hares</b> = ")
    assert explorer.locator("b, i, img").count() == 0
    mouse.down()
    mouse.move(x + 80, y, steps=5)
    mouse.up()
    assert clicked(seen()).max() == pytest.approx(x + 80 - box["x"], abs=8)
    assert lab.printed("print(len(shown._picture.starts))") == "1\n"
    press("Clear orbits")
    assert (seen() == first).all()

    canvas.press("ArrowUp")
    with lab.new_frame(explorer):
        canvas.press("Enter")
    assert np.ptp(clicked(seen())) > 30

    press("Play")
    expect(explorer.locator(".lv-readout")).to_contain_text("t = ")
    press("Pause")
    with lab.new_frame(explorer):
        slider.press("ArrowRight")
    expect(slider).to_have_attribute("aria-valuetext", "0.505")
    expect(status).to_have_text("centre at (100, 63.1)")
    number = explorer.locator(".widget-readout")
    for typed, key, lynx in [("0,8", "Enter", "100"), ("40%", "Tab", "50")]:
        number.click()
        lab.page.keyboard.press("ControlOrMeta+a")
        lab.page.keyboard.type(typed)
        lab.page.keyboard.press(key)
        expect(status).to_have_text(f"centre at (100, {lynx})")
    press("Reset")
    assert (seen() == first).all()
    expect(slider).to_have_attribute("aria-valuetext", "0.500")

    lab.use_dark_theme()
    lab.page.wait_for_function(
        "canvas => canvas.getContext('2d').getImageData(5, 5, 1, 1).data[0] < 50",
        arg=canvas.element_handle(),
    )
    for output, paper_is_dark in ((canvas, True), (lab.figures.first, False)):
        shades = painting.pixels(output.screenshot()).mean(axis=2)
        paper = np.median(shades)
        assert paper < 50 if paper_is_dark else paper == 255, paper_is_dark
        # The left margin has nothing but the label and the numbers of an axis.
        assert (abs(shades[:, :50] - paper) > 150).sum() > 100
    assert lab.errors() == []


def test_a_second_tab_follows_the_slider_as_well_as_the_picture(browser, server):
    first = open_cells(browser, server, "twice.ipynb", EXPLORER)
    first.run_all()
    first.command("docmanager:save")
    second = open_notebook(browser, server, "twice.ipynb")
    for here, there, end, value in (
        (first, second, 1.05, "1.000"),
        (second, first, -0.05, "0.100"),
    ):
        here.drag(here.explorers.first, to=end)
        expect(there.explorers.locator(".widget-readout")).to_have_text(value)
        here.settle()
        there.settle()
        assert pixels(there.picture(there.explorers)) == pixels(here.picture(here.explorers))


def test_a_typed_comma_and_an_explorer_that_has_outlived_its_kernel(browser, server):
    lab = open_cells(browser, server, "saved.ipynb", EXPLORER)
    lab.run_all()
    box = lab.explorers.locator(".widget-readout")
    for typed, key, value in [("0,45", "Enter", "0.450"), ("86%", "Tab", "0.860")]:
        with lab.new_frame(lab.explorers):
            box.fill(typed)
            box.press(key)
        expect(box).to_have_text(value)

    lab.choose("File", "Save Notebook")
    lab.page.wait_for_function("!jupyterapp.shell.currentWidget.model.dirty")
    lab.choose("Kernel", "Shut Down Kernel")
    lab.page.wait_for_function("!jupyterapp.shell.currentWidget.sessionContext.session")
    lab.page.close()
    lab = open_notebook(browser, server, "saved.ipynb")
    advice = lab.notebook.get_by_text("This is a saved picture.")
    advice.wait_for()
    assert lab.notebook.get_by_alt_text("Explorer at growth").bounding_box()["height"] > 200
    assert lab.errors() == []
    lab.choose("Run", "Run All Cells")
    lab.explorers.locator("canvas[data-frames]").wait_for()
    expect(advice).to_have_count(0)


def test_the_kernel_is_this_environment_s(browser, server):
    lab = open_cells(browser, server, "which.ipynb", "import sys; print(sys.prefix)")
    lab.run_all()
    expect(lab.notebook.locator(".jp-OutputArea-output")).to_have_text(sys.prefix)


def test_an_error_in_a_slider_s_callback_would_be_noticed(browser, server):
    slider = "import ipywidgets\ns = ipywidgets.IntSlider()\ns.observe(lambda _: 1 / 0, 'value')\ns"
    lab = open_cells(browser, server, "broken.ipynb", slider)
    lab.run_all()
    lab.explorers.locator(".noUi-handle").press("ArrowRight")
    lab.page.wait_for_function("window.unhandled.some(output => output.ename)")
    assert "ZeroDivisionError: division by zero" in lab.errors()


def test_the_server_is_on_loopback_and_wants_its_token(browser, server):
    listening = set()
    for process in psutil.Process().children(recursive=True):
        with contextlib.suppress(psutil.NoSuchProcess):  # The browser's own come and go.
            if str(server.folder) in process.cmdline():
                connections = process.net_connections()
                listening |= {c.laddr.ip for c in connections if c.status == psutil.CONN_LISTEN}
    assert listening == {"127.0.0.1"}
    request = browser.new_context().request
    assert request.get(f"{server.address}/api/contents").status == 403
    assert request.get(f"{server.address}/api/contents?token={server.token}").status == 200
