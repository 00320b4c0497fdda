"""A lesson that the book has never seen, whose explorers say what they were given."""

import shutil

import nbformat
import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

import build_book
import notebook_outputs
from book import BookError, recordings
from book.serving import served
from lvclassroom.outline.units import Unit
from lvcourse import material

MARKUP = '</div><img src=x onerror=alert(1)> it\'s "x"'
CODE = f"""\
import lvcourse as lv

def draw(ax, slope, shift):
    if shift == 1 and slope == 4:
        raise ValueError("Too steep.")
    ax.plot([0, 1], [shift, shift + slope])
    return f"ends at {{shift + slope:g}}"

def say(ax, word):
    ax.set_title(word[:3])
    return word

def grow(ax1, ax2, rate):
    return f"rate {{rate:.3g}}"

label = {MARKUP!r}"""
PATIENT = {"timeout": 120_000}


def text(source, *tags):
    return nbformat.v4.new_markdown_cell(source, metadata={"tags": list(tags)})


def code(source, *tags):
    return nbformat.v4.new_code_cell(source, metadata={"tags": list(tags), "alt": "A line."})


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    root = tmp_path_factory.mktemp("le cours à moi")
    for folder in ("docs", "lessons"):
        (root / folder).mkdir()
    (root / "docs" / "index.md").write_text("# A book\n\n<!-- map -->\n", encoding="utf-8")
    for name in ("conf.py", "book.css", "front.css"):
        shutil.copy(material.root() / "docs" / name, root / "docs")
    cells = [
        text("# 42. A new lesson"),
        code(CODE),
        code("lv.explore(draw, slope=lv.Slider(0, 4, value=1, step=0.5), shift=(0, 1, 1))"),
        text("**Try it.** What happens at 2.37?\n\n**Predict.** How many?"),
        text("### See what happens", "reveal"),
        code("print('The count is', 6 * 7)", "answer"),
        text("More than you thought.", "answer"),
        text("## Onward\n\n" + "A long way down.\n\n" * 80),
        code("lv.explore(say, word=['hare', label])"),
        code("lv.explore(grow, rate=lv.Slider(0.01, 100, value=1, log=True, label=label))"),
        code("lv.check('euler_step', ...)", "turn"),
    ]
    kernelspec = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernelspec})
    notebook = notebook_outputs.executed(notebook)
    notebook_outputs.tidy(notebook)
    nbformat.write(notebook, root / "lessons" / "42_new.ipynb")
    built = CliRunner().invoke(build_book.main, ["--root", str(root), "--out", str(root / "site")])
    assert built.exit_code == 0, built.output
    return root


@pytest.fixture
def tab(browser, course):
    """The lesson, opened from disk. `tab.asked` lists the blocks of frames that it has loaded."""
    with browser.new_page() as tab:
        tab.set_default_timeout(PATIENT["timeout"])
        tab.asked, faults = [], []
        tab.on("request", lambda r: "/wide-" in r.url and tab.asked.append(r.url.split("/")[-2]))
        tab.on("pageerror", lambda error: faults.append(error))
        tab.goto((course / "site" / "lessons" / "42_new.html").as_uri())
        yield tab
        assert faults == []


def says(explorer, words):
    expect(explorer.get_by_role("status")).to_have_text(words, **PATIENT)


def test_the_keyboard_reaches_every_combination_and_the_named_value(tab):
    explorer = tab.locator(".lv-recorded").first
    slope, shift = (explorer.get_by_role("slider", name=name) for name in ("slope", "shift"))
    for key, offset in [("End", 1), ("Home", 0)]:
        shift.press(key)
        slope.press("Home")
        for value in [0, 0.5, 1, 1.5, 2, 2.37, 2.5, 3, 3.5]:
            says(explorer, f"ends at {value + offset:g}")
            assert float(slope.get_attribute("aria-valuetext")) == value
            slope.press("ArrowRight")
        says(explorer, "No picture at these values. Too steep." if offset else "ends at 4")
    explorer.get_by_role("button", name="Reset").click()
    says(explorer, "ends at 1")


def test_dragging_and_typing_stop_at_the_nearest_recorded_value(tab):
    explorer = tab.locator(".lv-recorded").first
    slope, box = explorer.get_by_role("slider").first, explorer.get_by_role("textbox").first
    slope.hover()
    track = slope.bounding_box()
    tab.mouse.down()
    for share in (0.7, 0.74, 0.76):
        tab.mouse.move(track["x"] + share * track["width"], track["y"] + track["height"] / 2)
        says(explorer, "ends at 3")
    tab.mouse.up()
    for typed, shown in [("2,4", "2.37"), ("many", "2.37"), ("-7", "0.0")]:
        box.fill(typed)
        box.press("Enter")
        says(explorer, f"ends at {float(shown):g}")
        assert box.input_value() == shown


def test_choices_and_logarithmic_sliders_work_and_markup_stays_text(tab):
    _, words, rates = tab.locator(".lv-recorded").all()
    words.get_by_role("slider").press("ArrowRight")
    says(words, MARKUP)
    rate = rates.get_by_role("slider", name=MARKUP)
    for key in ("PageUp", "PageUp", "PageDown"):
        rate.press(key)
    says(rates, f"rate {10**0.4:.3g}")
    assert tab.locator("img[src=x]").count() == 0


def test_frames_load_only_as_their_explorer_comes_into_view(tab):
    first, _, last = tab.locator(".lv-recorded").all()
    first.scroll_into_view_if_needed()
    says(first, "ends at 1")
    assert len(tab.asked) == 1
    last.scroll_into_view_if_needed()
    says(last, "rate 1")
    assert len(tab.asked) == len(set(tab.asked)) == 3


def test_a_lost_connection_is_named_and_the_slider_recovers(browser, course):
    with served(course / "site") as address, browser.new_page() as tab:
        tab.route("**/wide-1-0.js", lambda route: route.abort())
        tab.goto(f"{address}lessons/42_new.html")
        explorer = tab.locator(".lv-recorded").first
        explorer.get_by_role("slider").first.press("End")
        expect(explorer.get_by_role("alert")).to_contain_text("could not be loaded", **PATIENT)
        tab.unroute("**/wide-1-0.js")
        explorer.get_by_role("slider").first.press("ArrowLeft")
        says(explorer, "ends at 3.5")
        expect(explorer.get_by_role("alert")).to_have_text("")


def test_a_prediction_is_folded_until_asked_for_and_a_turn_leads_to_python(tab):
    seen = tab.locator("body").inner_text()
    assert "Onward" in seen and "A long way down" in seen and "run this lesson" in seen
    assert not any(words in seen for words in ["The count is", "More than", "Not attempted"])
    assert seen.count("See what happens") == 1
    tab.get_by_text("See what happens").press("Enter")
    seen = tab.locator("body").inner_text()
    assert "The count is 42" in seen and "More than you thought" in seen


def test_only_what_has_changed_is_recorded_again(course, tmp_path):
    cache, path = tmp_path / "frames", tmp_path / "42_new.ipynb"
    shutil.copytree(course / "build" / "frames", cache)
    notebook = nbformat.read(course / "lessons" / path.name, as_version=4)

    def recorded_after(cell, old, new):
        notebook.cells[cell].source = notebook.cells[cell].source.replace(old, new)
        nbformat.write(notebook, path)
        said = []
        recordings.forget_all_but(recordings.of([Unit(path)], cache, said.append), cache)
        assert len(list(cache.iterdir())) == 3
        return "".join(said)

    assert recorded_after(0, "new", "revised") == ""
    assert "1 of the 3" in recorded_after(3, "2.37", "2.38")
    with pytest.raises(BookError, match="NameError"):
        recorded_after(1, "import lvcourse as lv", "lv")
