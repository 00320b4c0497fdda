"""A lesson that the book has never seen, whose explorers say what they were given."""

import re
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

hares = lv.PredatorPrey(prey_growth=1, predation=1, predator_gain=1, predator_death=1)
lap = lv.simulate(hares, start=[2, 1], until=10)

def moment(ax1, ax2, time):
    lap.plot(ax1)
    lap.plot(ax2).axvline(time)
    return f"time {{time}}"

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
    (root / "solutions" / "checks").mkdir(parents=True)
    checks = 'from lvcourse.checking import Choice\ndoubling_time = Choice(right="a", wrong={})'
    (root / "solutions" / "checks" / "42_new.py").write_text(checks, encoding="utf-8")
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
        code("lv.explore(moment, time=lv.Slider(0, 10, value=0, step=1))"),
        text("### Your turn: a step"),
        code('step = ...\nlv.check("doubling_time", step)', "turn"),
        text("<details><summary>A model answer</summary>\n\nOne step.\n\n</details>"),
    ]
    kernelspec = {"name": "python3", "display_name": "Python 3", "language": "python"}
    notebook = nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": kernelspec})
    notebook = notebook_outputs.executed(notebook)
    notebook_outputs.tidy(notebook)
    nbformat.write(notebook, root / "lessons" / "42_new.ipynb")
    arguments = ["--root", str(root), "--out", str(root / "site"), "--no-pdf"]
    built = CliRunner().invoke(build_book.main, arguments)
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
    for typed, shown, note in [
        ("2,4", "2.37", "no picture for 2.4. It shows the nearest recorded value, 2.37"),
        ("many", "2.37", "Type one number, from 0 to 4"),
        ("1.2.3", "2.37", "Type one number"),
        ("−7", "0.0", "runs only from 0 to 4"),
        ("50 %", "0.5", "^$"),
        ("3/2", "1.5", "^$"),
        ("2,500", "2.5", "^$"),
        ("3 years", "3.0", "^$"),
    ]:
        box.fill(typed)
        box.press("Enter")
        says(explorer, f"ends at {float(shown):g}")
        assert box.input_value() == shown
        assert re.search(note, explorer.locator(".lv-note").first.inner_text())


def test_slider_picture_and_line_come_back_together(tab):
    explorer = tab.locator(".lv-recorded").first
    explorer.get_by_role("slider").first.press("End")
    says(explorer, "ends at 4")
    picture = explorer.locator("canvas").evaluate("c => c.toDataURL()")
    tab.locator("a.left-prev").click()
    tab.wait_for_url(lambda url: "42_new" not in url)
    for step in (tab.go_back, tab.reload):
        step()
        says(explorer, "ends at 4")
        assert [box.input_value() for box in explorer.locator("input").all()] == [
            "4",
            "4.0",
            "0",
            "0",
        ]
        assert explorer.locator("canvas").evaluate("c => c.toDataURL()") == picture


def test_a_picture_that_is_on_its_way_is_plainly_waiting(browser, course):
    with served(course / "site") as address, browser.new_page() as tab:
        held = []
        tab.route("**/wide-*.js", lambda route: held.append(route))
        tab.goto(f"{address}lessons/42_new.html", wait_until="domcontentloaded")
        explorer = tab.locator(".lv-recorded").first
        explorer.get_by_role("slider").first.press("End")
        expect(explorer.get_by_text("Loading the picture")).to_be_visible(**PATIENT)
        expect(explorer.locator("img")).to_have_css("opacity", "0.15", **PATIENT)
        for route in held:
            route.continue_()
        says(explorer, "ends at 4")
        expect(explorer.get_by_text("Loading the picture")).to_be_hidden()
        expect(explorer.locator("canvas")).to_have_css("opacity", "1")


def test_play_moves_a_slider_for_time(tab):
    explorer = tab.locator(".lv-recorded").last
    box = explorer.get_by_role("textbox")
    explorer.scroll_into_view_if_needed()
    says(explorer, "time 0")
    explorer.get_by_role("button", name="Play").click()
    expect(box).not_to_have_value("0", **PATIENT)
    # On a busy machine it may have played to the end by now.
    explorer.get_by_role("slider").press("ArrowLeft")
    expect(explorer.get_by_role("button", name="Play")).to_be_visible()
    says(explorer, f"time {box.input_value()}")
    expect(explorer.locator(".lv-readout")).to_have_text("")


def test_on_a_phone_an_explorer_fits_and_a_finger_can_scroll_over_it(browser, course):
    phone = {"viewport": {"width": 390, "height": 664}, "has_touch": True, "is_mobile": True}
    with browser.new_page(**phone) as tab:
        tab.goto((course / "site" / "lessons" / "42_new.html").as_uri())
        explorer, screen = tab.locator(".lv-recorded").last, tab.context.new_cdp_session(tab)
        track, box = explorer.get_by_role("slider"), explorer.get_by_role("textbox")
        explorer.scroll_into_view_if_needed()
        says(explorer, "time 0")
        header = tab.locator(".bd-header-article").bounding_box()["height"]
        top, line = explorer.bounding_box(), explorer.get_by_role("status").bounding_box()
        assert header + line["y"] + line["height"] - top["y"] <= 664

        def swipe(start, across, down):
            track.evaluate("t => t.scrollIntoView({block: 'center', behavior: 'instant'})")
            place, before = track.bounding_box(), tab.evaluate("scrollY")
            x, y = place["x"] + start * place["width"], place["y"] + place["height"] / 2
            for k in range(11 if across or down else 1):
                finger = {"x": x + k / 10 * across * place["width"], "y": y + k / 10 * down}
                kind = "touchMove" if k else "touchStart"
                screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
            screen.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
            return before

        swipe(0.5, 0, 0)
        says(explorer, "time 5")
        swipe(0.5, 0.5, 0)
        says(explorer, "time 10")
        before = swipe(0.3, 0, 150)
        tab.wait_for_function(f"scrollY < {before - 50}")
        assert box.input_value() == track.input_value() == "10"


def test_paper_gets_every_fold_and_dark_ink_and_the_screen_is_left_as_it_was(browser, course):
    with browser.new_page(color_scheme="dark") as tab:
        tab.goto((course / "site" / "lessons" / "42_new.html").as_uri())
        explorer = tab.locator(".lv-recorded").first
        explorer.scroll_into_view_if_needed()
        says(explorer, "ends at 1")
        tab.evaluate("""addEventListener('beforeprint', () => window.printed = [
            document.querySelector('article').innerText.includes('The count is 42'),
            document.documentElement.dataset.theme,
            document.querySelector('canvas').getContext('2d').getImageData(5, 5, 1, 1).data[0],
        ])""")
        tab.pdf()
        assert tab.evaluate("printed") == [True, "light", 255]
        expect(tab.locator("html")).to_have_attribute("data-theme", "dark")
        expect(tab.get_by_text("The count is 42")).to_be_hidden()


def test_choices_and_logarithmic_sliders_work_and_markup_stays_text(tab):
    _, words, rates, _ = tab.locator(".lv-recorded").all()
    words.get_by_role("slider").press("ArrowRight")
    says(words, MARKUP)
    rate = rates.get_by_role("slider", name=MARKUP)
    for key in ("PageUp", "PageUp", "PageDown"):
        rate.press(key)
    says(rates, f"rate {10**0.4:.3g}")
    assert tab.locator("img[src=x]").count() == 0


def test_frames_load_only_as_their_explorer_comes_into_view(tab):
    first, *later = tab.locator(".lv-recorded").all()
    first.scroll_into_view_if_needed()
    says(first, "ends at 1")
    assert len(tab.asked) == 1
    for explorer, words in zip(later, ["hare", "rate 1", "time 0"], strict=True):
        explorer.scroll_into_view_if_needed()
        says(explorer, words)
    assert len(tab.asked) == len(set(tab.asked)) == 4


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


def test_a_prediction_is_folded_until_asked_for(tab):
    seen = tab.locator("body").inner_text()
    assert "Onward" in seen and "A long way down" in seen and "Your prediction" in seen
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
        assert len(list(cache.iterdir())) == 4
        return "".join(said)

    assert recorded_after(0, "new", "revised") == ""
    assert "1 of the 4" in recorded_after(3, "2.37", "2.38")
    with pytest.raises(BookError, match="NameError"):
        recorded_after(1, "import lvcourse as lv", "lv")
