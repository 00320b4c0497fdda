"""Decks in a browser, opened from disk, and their handouts."""

import contextlib
import io
import re
import shutil

import pytest
from click.testing import CliRunner
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

import build_lectures
from book import lectures, pages, stored
from book.addresses import Addresses
from book.lectures import looking, pictures
from lvclassroom.outline.course import Course
from lvcourse import material
from tests.browser import axe
from tests.outline.forks import CHECKS, DECK, LESSON, write
from tests.outline.shipped import COURSE

PATIENT = {"timeout": 120_000}
EXPLORER = """
# %% alt="A line."
def draw_line(ax, slope):
    ax.plot([0, 1], [0, slope])
    return f"slope {slope}"


lv.explore(draw_line, slope=lv.Slider(0, 20, value=1, step=1))
"""
LIVE = "# Live\n## A line\nexplorer: draw_line\n> Drag $x$.\n## After\n## The end"
FAULTY = "\n".join(
    [
        "# Faults\n## Too long" + "\nA step.\n. . ." * 14,
        f"## Too wide\n1. Add $${'+'.join('x' * 40)}$$",
        "## Mistyped\n$\\fraq12$",
        "## Unclosed\n> It is $x.",
        "## Crowded\nfigure: share" + "\n\nWords." * 6,
    ]
)


def build(root, *words, exit_code=0):
    done = CliRunner().invoke(build_lectures.main, ["--root", str(root), *map(str, words)])
    assert done.exit_code == exit_code, done.output
    return done.output


@pytest.fixture(scope="module")
def shipped(tmp_path_factory):
    """The course's own decks, with pictures in the place of explorers."""
    site = tmp_path_factory.mktemp("shipped")
    notebooks = {unit: stored.shown(unit) for unit in COURSE.units if unit.is_taught}
    lectures.build(COURSE, COURSE.decks, notebooks.get, {}, site)
    return site / "lectures"


@pytest.fixture(scope="module")
def fork(tmp_path_factory):
    """A lecturer's course, whose built lectures were copied alone to the folder stick."""
    files = {
        "course.toml": 'own = "mine"\ntitle = "Ecology <i>"\n[[week]]\nunits = [19]',
        "LICENSE": "The Moth Licence",
        "mine/19_moths.py": re.sub(r"\(\w+\.ipynb\)", "", LESSON) + EXPLORER,
        "mine/checks/19_moths.py": CHECKS,
        "mine/lectures/19_moths.md": DECK,
        "mine/lectures/19_moths_live.md": LIVE,
        "mine/lectures/19_moths_faulty.md": FAULTY,
    }
    root = write(tmp_path_factory.mktemp("le cours à moi"), files)
    build(root, "--out", root / "site", "--record")
    shutil.copytree(root / "site" / "lectures", root / "stick")
    return root


@pytest.fixture
def opened(browser):
    """Opens a deck, which must load all that it asks for, and only from its own folder."""
    with browser.new_context(offline=True) as context:
        context.set_default_timeout(PATIENT["timeout"])
        faults = []

        def opened(path):
            inside = (path.parent.resolve().as_uri(), "data:")
            context.on("request", lambda r: r.url.startswith(inside) or faults.append(r.url))
            context.on("requestfailed", lambda request: faults.append(request.url))
            context.on("weberror", lambda error: faults.append(error.error))
            looking.open_deck(tab := context.new_page(), path)
            return tab

        yield opened
        assert faults == []


def shows(tab, heading):
    expect(tab.locator("section.present > :is(h1, h2)")).to_contain_text(heading, **PATIENT)


def says(tab, words):
    expect(tab.locator(".present .lv-status")).to_have_text(words, **PATIENT)


@pytest.mark.parametrize("name", [deck.name for deck in COURSE.decks])
def test_every_slide_fits_and_is_typeset_and_the_handout_is_short(opened, shipped, name):
    assert looking.faults(tab := opened(shipped / f"{name}.html")) == []
    assert len(PdfReader(shipped / f"{name}.pdf").pages) == 2
    assert barriers(tab) == []


def barriers(tab):
    """Lay a deck's slides out in a column, with every step, since axe-core skips what is hidden."""
    tab.evaluate("""() => {
        for (const slide of Reveal.getSlides()) {
            for (const name of ['hidden', 'aria-hidden', 'inert']) slide.removeAttribute(name);
            slide.className += ' present';
            slide.style.cssText = 'display: flex; position: relative; opacity: 1; height: 100vh';
        }
        for (const step of document.querySelectorAll('.fragment')) step.classList.add('visible');
        for (const box of document.querySelectorAll('html, body, .reveal, .slides'))
            box.style.cssText += 'height: auto; overflow: visible; position: relative';
    }""")
    expect(tab.locator(".slides > section:not(:visible)")).to_have_count(0)
    return axe.of_a_long_page(tab)


def test_axe_finds_nothing_in_the_index_or_with_a_live_explorer(opened, shipped, fork):
    tab = opened(fork / "stick" / "19_moths_live.html")
    tab.keyboard.press("PageDown")
    tab.wait_for_selector(".lv-live")
    assert axe.violations(tab) == []
    with tab.context.browser.new_page(viewport={"width": 390, "height": 740}) as index:
        index.goto((shipped / "index.html").as_uri())
        assert axe.violations(index) == []


def test_each_kind_of_fault_is_found(opened, fork):
    found = looking.faults(opened(fork / "stick" / "19_moths_faulty.html"))
    kinds = [re.search(r"slide (\d).*(overflows|not typeset|too small)", f).groups() for f in found]
    assert [kind for _, kind in kinds] == [*["overflows"] * 2, *["not typeset"] * 2, "too small"]
    assert [slide for slide, _ in kinds] == list("23456")


def test_keys_go_through_the_steps_and_an_answer_follows_its_vote(opened, fork):
    tab = opened(fork / "stick" / "19_moths.html")
    shows(tab, "turn <b>dark?")
    expect(tab.get_by_text("The Moth Licence", exact=True)).to_be_visible()
    tab.keyboard.press("PageDown")
    assert "Birds see" not in tab.inner_text("section.present")
    tab.keyboard.press("ArrowRight")
    assert "b. It rises" in tab.inner_text(".present .lv-settled")
    for key in ["Space", "ArrowDown", "PageDown"]:
        tab.keyboard.press(key)
    expect(tab.get_by_text("The pale", exact=True)).to_be_visible()
    expect(tab.get_by_text("The odds", exact=True)).to_be_hidden()
    for key in ["PageUp", "ArrowLeft"]:
        tab.keyboard.press(key)
    shows(tab, "Vote 2")


def test_an_explorer_fills_its_slide_and_keeps_its_keys_but_not_the_clicker_s(opened, fork):
    tab = opened(fork / "stick" / "19_moths_live.html")
    assert looking.faults(tab) == []
    for key in ["Home", "PageDown"]:
        tab.keyboard.press(key)
    says(tab, "slope 1")
    assert tab.locator("canvas").bounding_box()["width"] > 0.9 * tab.viewport_size["width"]
    tab.get_by_role("slider").click()
    says(tab, "slope 10")
    tab.keyboard.press("ArrowRight")
    says(tab, "slope 11")
    tab.get_by_role("button", name="Reset").press("Space")
    says(tab, "slope 1")
    for control in ["input[type=range]", "input[type=text]", "canvas"]:
        tab.locator(control).press("ArrowDown" if control == "canvas" else "Home")
        shows(tab, "A line")
        tab.keyboard.press("PageDown")
        shows(tab, "After")
        tab.keyboard.press("PageUp")
        says(tab, "slope 0")
    tab.get_by_role("slider").press("Escape")
    tab.keyboard.press("ArrowRight")
    shows(tab, "After")


def test_a_slide_opens_its_explorer_at_its_own_start_and_resets_to_it(opened, fork):
    def rebuilt(setting, exit_code=0):
        text = LIVE.replace("## After", f"## After\nexplorer: draw_line, {setting}")
        write(fork, {"mine/lectures/19_moths_live.md": text})
        return build(fork, "19_moths_live", "--out", fork / "site", exit_code=exit_code)

    assert "Line 6: This explorer has no slider 'tilt'. It has: slope." in rebuilt("tilt = 1", 1)
    for value in ["21", "-1", "1,5", "nan"]:
        said = rebuilt(f"slope = {value}", 1)
        assert f"Line 6: slope cannot be '{value}'. Give a number from 0 to 20." in said
    rebuilt("slope = 6.8")
    tab = opened(fork / "site" / "lectures" / "19_moths_live.html")
    tab.keyboard.press("PageDown")
    says(tab, "slope 1")
    tab.locator(".present [type=range]").press("End")
    tab.keyboard.press("PageDown")
    says(tab, "slope 7")
    tab.wait_for_url("**/*#/3")  # reveal.js is slow to write the slide into the address.
    tab.reload()
    says(tab, "slope 7")
    expect(tab.locator(".present .lv-still")).to_have_css("visibility", "hidden")
    tab.locator(".present [type=range]").press("Home")
    says(tab, "slope 0")
    tab.locator(".present").get_by_role("button", name="Reset").click()
    says(tab, "slope 7")
    tab.keyboard.press("PageUp")
    says(tab, "slope 20")


def test_the_speaker_view_has_the_notes_and_moves_the_hall_s_slides_and_sliders(opened, fork):
    tab = opened(fork / "stick" / "19_moths_live.html")
    tab.keyboard.press("PageDown")
    with tab.expect_popup() as popup:
        tab.keyboard.press("s")
    speaker = popup.value
    expect(speaker.locator(".speaker-controls-notes")).to_contain_text("Drag", **PATIENT)
    expect(speaker.locator(".speaker-controls-notes svg")).to_be_visible()
    copy = speaker.frame_locator("#current-slide iframe")
    copy.get_by_role("slider").press("End")
    says(tab, "slope 20")
    speaker.keyboard.press("PageDown")
    shows(tab, "After")


def test_opening_the_speaker_view_leaves_the_hall_on_its_slide(opened, fork):
    tab = opened(fork / "stick" / "19_moths_live.html")
    tab.keyboard.press("PageDown")
    tab.keyboard.press("PageDown")
    shows(tab, "After")
    with tab.expect_popup() as popup:
        tab.keyboard.press("s")
    copy = popup.value.frame_locator("#current-slide iframe")
    expect(copy.locator("section.present h2")).to_have_text("After", **PATIENT)
    expect(copy.locator(".reveal.ready")).to_be_visible(**PATIENT)
    opened_at = copy.locator("html").evaluate("performance.getEntriesByType('navigation')[0].name")
    alone = opened(fork / "stick" / "19_moths_live.html")
    alone.goto(opened_at)  # Here nothing puts it right afterwards.
    shows(alone, "After")
    shows(tab, "After")


def test_a_handout_has_the_questions_and_the_licence_but_no_answer(fork):
    text = " ".join(page.extract_text() for page in PdfReader(fork / "stick/19_moths.pdf").pages)
    for shown in ["Vote 2", "It falls.", "Begin at one tenth", "time", "The Moth Licence"]:
        assert shown in text
    for hidden in ["Birds see", "one against three", "compare dark with pale", "levels off"]:
        assert hidden not in text


def test_the_book_links_the_decks_from_the_front_the_contents_the_schedule_and_the_lesson(
    browser, fork, tmp_path
):
    write(fork, {"docs/index.md": "# A book\n\n<!-- start -->\n"})
    for name in ("conf.py", "book.css", "front.css"):
        shutil.copy(material.root() / "docs" / name, fork / "docs")
    course, site = Course(fork), fork / "site"
    pages.build(course, stored.pages(course), {}, Addresses(), site, tmp_path / "stage")
    with browser.new_page() as tab:
        tab.goto((site / "index.html").as_uri())
        for place in ("article", ".bd-links"):
            link = tab.locator(place).get_by_text("Slides and handouts")
            assert link.get_attribute("href") == "slides.html"
        wanted = {
            (site / "lectures" / f"{deck.name}{suffix}").as_uri()
            for deck in course.decks
            for suffix in (".html", ".pdf")
        }
        for page in ("slides", "schedule", "lessons/19_moths"):
            tab.goto((site / f"{page}.html").as_uri())
            assert wanted <= set(tab.locator("article a").evaluate_all("a => a.map(a => a.href)"))


def test_one_edited_deck_is_rebuilt_without_running_its_lesson(fork, monkeypatch):
    monkeypatch.setattr(stored, "shown", lambda unit: pytest.fail("The lesson was run."))
    write(fork, {"mine/lectures/19_moths_live.md": LIVE.replace("Live", "Edited")})
    build(fork, "19_moths_live", "--out", fork / "site")
    built = fork / "site" / "lectures"
    assert "lv-recorded" in (built / "19_moths_live.html").read_text("utf-8")
    index = (built / "index.html").read_text("utf-8")
    assert "Edited" in index and "turn &lt;b&gt;dark" in index and "<i>" not in index
    assert all((built / link).is_file() for link in re.findall(r'<a href="(.*?)"', index))
    assert "There is no deck 77" in build(fork, "77", "--out", fork / "site", exit_code=1)
    assert "holds other files" in build(fork, "--out", fork / "mine", exit_code=1)


def test_the_manual_s_deck_is_built_and_photographed(browser, tmp_path, monkeypatch):
    manual = (material.root() / "docs" / "lectures.md").read_text("utf-8")
    for words in re.findall(r"(?m)tools/build_lectures.py([^#\n]*)", manual):
        build_lectures.main.make_context("build_lectures", words.split())
    for folder in ("lessons", "solutions/checks"):
        (tmp_path / folder).mkdir(parents=True)
        for path in (material.root() / folder).glob("*03*.*"):
            shutil.copy(path, tmp_path / folder)
    [example] = re.findall(r"(?s)```markdown\n(.*?)```", manual)
    write(tmp_path, {"lectures/03_predator_prey.md": example})
    # Playwright allows one driver to a thread, and this module has it open.
    monkeypatch.setattr("jupyterlab_driver.chromium", lambda: contextlib.nullcontext(browser))
    said = build(tmp_path, "03", "--out", tmp_path / "site", "--look", tmp_path / "look")
    assert "5 slides" in said
    assert (tmp_path / "look" / "03_predator_prey-1.png").exists()


def test_a_figure_is_cut_between_its_panels():
    figure = Image.new("RGB", (100, 40), "white")
    for box in [(0, 0, 30, 40), (32, 0, 56, 40), (64, 0, 100, 40)]:
        figure.paste("black", box)
    figure.save(png := io.BytesIO(), "PNG")
    parts = [pictures.part_of(png.getvalue(), part) for part in ("left", "right")]
    assert [Image.open(io.BytesIO(part)).size for part in parts] == [(60, 40), (40, 40)]
    with pytest.raises(ValueError, match="no top part"):
        pictures.part_of(png.getvalue(), "top")
