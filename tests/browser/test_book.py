"""The book, built as documented and read in a real browser."""

import functools
import json
import os
import re
import shutil
import statistics
from pathlib import Path
from pprint import pformat
from urllib.parse import parse_qs, unquote, urlsplit

import nbformat
import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

import build_book
import firefox_driver
import lvcourse
import notebook_outputs
from book.serving import BASE, served
from lvclassroom.outline.units import Unit
from lvclassroom.starting import workspace
from lvcourse import material
from tests.browser import axe
from tests.browser.answering import steps
from tests.outline.shipped import COURSE, TAUGHT

# A finished site, to be read in place of one in which only the first lesson is recorded.
FINISHED = os.environ.get("LVCOURSE_SITE")
EVERY = os.environ.get("LVCOURSE_EVERY_NOTEBOOK")
LESSONS = TAUGHT
NOTEBOOKS = LESSONS + material.notebooks("exercises")
MANUAL = [f"{page.stem}.html" for page in sorted((material.root() / "docs").glob("*.md"))]
PATIENT = {"timeout": 120_000}
PREDATORS = "lessons/03_predator_prey.html"
# "Shift+Enter runs it" is said of the page's own editor.
ONLY_IN_JUPYTER = (
    r"Shift\+Enter(?! runs it)|\b[Rr]un (the|this|each|that|every) (next )?(cell|check)|lv\.hint\("
    r"|Kernel >|Run All|your identifier in the next cell|YOUR ANSWER HERE"
)

# Ends once the site's scripts have had two frames in which to answer the typeset page.
TYPESET = """async () => {
    await window.MathJax?.startup?.promise;
    await document.fonts.ready;
    for (const _ of [1, 2, 3]) await new Promise(requestAnimationFrame);
}"""

# The formulae of which a part is out of sight, with every fold open: [TeX, whether it says so].
CUT_FORMULAE = f"""async () => {{
    const shut = document.querySelectorAll('details:not([open])');
    for (const fold of shut) fold.open = true;
    await ({TYPESET})();
    const cut = [...window.MathJax?.startup?.document.math ?? []].flatMap(formula => {{
        const root = formula.typesetRoot, box = root.closest('.math') ?? root.parentElement;
        const edge = box.getBoundingClientRect().right + 3;
        const letters = [...root.querySelectorAll('mjx-c')];
        if (letters.every(letter => letter.getBoundingClientRect().right <= edge)) return [];
        return [[formula.math, Boolean(box.nextElementSibling?.matches('.lv-scrolls'))]];
    }});
    for (const fold of shut) fold.open = false;
    return cut;
}}"""

READ_PAGE = """() => {
    const all = (selector, read) => [...document.querySelectorAll(selector)].map(read);
    const prose = document.querySelector('article').cloneNode(true);
    prose.querySelectorAll('pre, code, mjx-container, script').forEach(node => node.remove());
    const words = document.querySelector('article').cloneNode(true);
    words.querySelectorAll('pre, script, .lv-editor').forEach(node => node.remove());
    return {
        words: words.textContent.replace(/\\s+/g, ' '),
        prose: prose.textContent,
        text: document.querySelector('article').textContent,
        formulas: all('article mjx-container', () => 1).length,
        // MathJax sets an unknown command in red rather than failing.
        bad_formulas: all('mjx-merror, mjx-mtext[style*="red"]', node => node.outerHTML),
        links: all('a[href]', a => a.href),
        contents: all('.bd-links a[href]', a => a.href),
        ids: all('[id]', node => node.id),
        images: all('article img', img => ({alt: img.alt, width: img.naturalWidth})),
        figures: all('article img:not(.lv-numbers img)', img => img.alt),
        overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
        folded: all('details.lv-fold:not([open]) img', img => img.alt),
        folds: all('details.lv-fold:not([open])', fold => fold.querySelector('section, .lv-run')),
        headings: all('h2, h3, .toc-entry > a', node => node.textContent).join(),
        runs: all('article a.lv-run', a => a.href),
        downloads: all('article a.download', a => a.href),
    };
}"""

OPAQUE_GREYS = """canvas => {
    const {data} = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const isGrey = (red, k) => k % 4 === 0 && data[k + 3] > 200 && Math.abs(red - data[k + 2]) < 9;
    return [...data].filter(isGrey);
}"""


def build(*arguments, exit_code=0):
    result = CliRunner().invoke(build_book.main, list(map(str, arguments)))
    assert result.exit_code == exit_code, result.output
    return result.output


def page_of(notebook):
    return notebook.relative_to(material.root()).with_suffix(".html").as_posix()


def file_of(url):
    return unquote(urlsplit(url).path).removeprefix(BASE)


@pytest.fixture(scope="module")
def cache(tmp_path_factory):
    return tmp_path_factory.mktemp("frames")


@pytest.fixture(scope="module")
def site(tmp_path_factory, cache):
    if FINISHED:
        return Path(FINISHED).resolve()
    site = tmp_path_factory.mktemp("book")
    build("--out", site, "--no-pdf", "--record", 0, "--cache", cache)
    return site


@pytest.fixture(scope="module")
def address(site):
    with served(site) as address:
        yield address


@pytest.fixture(scope="module")
def read(browser, address):
    tab = browser.new_page(viewport={"width": 360, "height": 740})
    tab.set_default_timeout(120_000)
    faults = []
    tab.route(
        lambda url: not url.startswith(address),
        lambda route: (faults.append(f"asked for {route.request.url}"), route.abort()),
    )
    tab.on("response", lambda reply: reply.status >= 400 and faults.append(f"no {reply.url}"))
    tab.on("pageerror", lambda error: faults.append(str(error)))

    @functools.cache
    def read(name):
        faults.clear()
        tab.goto(address + name)
        cut = tab.evaluate(CUT_FORMULAE)
        page = {**tab.evaluate(READ_PAGE), "cut": cut, "faults": list(faults)}
        return page | {"barriers": axe.of_a_long_page(tab)}

    return read


@pytest.mark.parametrize("name", MANUAL + [page_of(notebook) for notebook in NOTEBOOKS])
def test_a_page_is_whole_on_a_phone_and_needs_no_network(read, site, address, name):
    page = read(name)
    assert page["faults"] == []
    assert page["bad_formulas"] == []
    assert page["overflow"] == 0
    assert [tex for tex, has_a_sign in page["cut"] if not has_a_sign] == []
    assert re.findall(r".{0,30}(?:\\[A-Za-z(\[]|\$\$|\$\S[^$\n]*\$).{0,30}", page["prose"]) == []
    assert all(image["alt"] and image["width"] for image in page["images"])
    assert name in map(file_of, read("index.html")["contents"]) or name == "index.html"
    for link in page["links"]:
        if link.startswith(address.removesuffix(BASE)):
            assert (site / file_of(link)).is_file(), link
            if anchor := unquote(urlsplit(link).fragment):
                assert anchor in read(file_of(link))["ids"], link


def test_axe_finds_nothing_on_any_page_of_the_book(read, site):
    # Lectures have their own test, and JupyterLite is not ours.
    folders = ["", "lessons/", "lessons/primers/", "exercises/"]
    names = [folder + path.name for folder in folders for path in (site / folder).glob("*.html")]
    assert {"progress.html", "homework.html", "slides.html", PREDATORS} <= set(names)
    names += ["search.html?q=eigenvalue"]
    found = {name: barriers for name in names if (barriers := read(name)["barriers"])}
    assert not found, pformat(found)


def test_axe_still_sees_barriers_in_a_page_that_was_thinned_out(phone, address):
    phone.goto(address + page_of(LESSONS[0]))
    phone.add_style_tag(content=".highlight .kn { color: #ddd !important }")
    phone.locator("details.lv-fold img").first.evaluate("img => img.removeAttribute('alt')")
    assert {rule for rule, *_ in axe.of_a_long_page(phone)} == {"color-contrast", "image-alt"}


@pytest.mark.parametrize("name", ["index.html", "reference.html", "search.html?q=R0", PREDATORS])
def test_axe_finds_nothing_in_the_dark_on_a_wide_screen(browser, address, name):
    with browser.new_page(color_scheme="dark") as tab:
        tab.goto(address + name, **PATIENT)
        assert axe.of_a_long_page(tab) == []


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_in_a_lesson_in_use(phone, address, theme):
    phone.emulate_media(color_scheme=theme)
    phone.goto(address + page_of(LESSONS[0]))
    steps.choose(guess := steps.form(phone, "hares_in_1920"), "a")
    steps.press(guess, "Check")
    expect(guess.get_by_role("status")).to_have_attribute("data-outcome", re.compile("right|wrong"))
    phone.locator(".lv-recorded").scroll_into_view_if_needed()
    steps.press(phone.locator(".lv-live"), "Full screen")
    assert axe.violations(phone) == []
    steps.press(phone, "Close")
    phone.locator(".lv-term").first.tap()
    assert axe.of_a_long_page(phone) == []


@pytest.mark.parametrize("path", NOTEBOOKS, ids=page_of)
def test_a_page_gives_no_instruction_that_holds_only_in_jupyter(read, path):
    words = read(page_of(path))["words"]
    assert [m[0] for m in re.finditer(rf".{{0,40}}(?:{ONLY_IN_JUPYTER}).{{0,40}}", words)] == []


@pytest.mark.parametrize("path", NOTEBOOKS, ids=page_of)
def test_a_notebook_has_its_figures_its_mathematics_and_its_download(read, site, path):
    page, notebook = read(page_of(path)), nbformat.read(path, as_version=4)
    figures = notebook_outputs.figures(notebook)
    assert page["figures"] == [figure.metadata["image/png"]["alt"] for figure in figures]
    has_mathematics = any("$" in c.source for c in notebook.cells if c.cell_type == "markdown")
    assert page["formulas"] or not has_mathematics
    assert "jupyter.widget" not in (site / page_of(path)).read_text(encoding="utf-8")
    assert "BEGIN SOLUTION" not in page["text"]
    [download] = page["downloads"]
    assert (site / file_of(download)).read_bytes() == workspace.student_copy(path)
    [opened] = {parse_qs(urlsplit(link).query)["path"][0] for link in page["runs"]}
    assert opened == path.relative_to(material.root()).as_posix()
    assert (site / "lite" / "files" / opened).is_file() and (site / "colab" / opened).is_file()


@pytest.mark.parametrize("path", LESSONS, ids=page_of)
def test_the_answer_to_every_prediction_is_in_a_shut_fold(read, path):
    page, cells = read(page_of(path)), nbformat.read(path, as_version=4).cells
    reveals, answers = (
        [cell for cell in cells if tag in cell.metadata.get("tags", [])]
        for tag in ("reveal", "answer")
    )
    assert page["folds"] == [None] * len(reveals)
    assert not any(cell.source.strip("# ") in page["headings"] for cell in reveals)
    figures = notebook_outputs.figures(nbformat.v4.new_notebook(cells=answers))
    assert page["folded"] == [figure.metadata["image/png"]["alt"] for figure in figures]


@pytest.mark.parametrize("path", LESSONS if FINISHED else LESSONS[:1], ids=page_of)
def test_every_slider_moves_its_picture(browser, address, path):
    with browser.new_page() as tab:
        tab.set_default_timeout(PATIENT["timeout"])
        tab.goto(address + page_of(path))
        explorers = tab.locator(".lv-recorded").all()
        assert len(explorers) == len(Unit(path).explorers)
        for explorer in explorers:
            for slider in explorer.get_by_role("slider").all():
                pictures = set()
                for key in ("Home", "End"):
                    slider.press(key)
                    expect(explorer).to_have_attribute("aria-busy", "false", **PATIENT)
                    expect(explorer.locator(".lv-failed, .lv-trouble:not(:empty)")).to_have_count(0)
                    pictures.add(explorer.locator("canvas").evaluate("c => c.toDataURL()"))
                assert len(pictures) == 2, slider.get_attribute("aria-label")
                explorer.get_by_role("button", name="Reset").click()


@pytest.mark.parametrize(("width", "theme"), [(1280, "light"), (360, "dark")])
def test_the_front_page_from_disk(browser, site, width, theme):
    with browser.new_page(viewport={"width": width, "height": 800}, color_scheme=theme) as tab:
        tab.goto((site / "index.html").as_uri())
        # Lesson 00 gives this answer: a miss of about 3 thousand pelts, near 0.91.
        tab.get_by_role("slider").fill("0.91")
        status = tab.locator("article").get_by_role("status")
        expect(status).to_contain_text(re.compile(r"by (2\.[5-9]|3\.[0-4]) thousand"), **PATIENT)
        greys = tab.locator("canvas").evaluate(OPAQUE_GREYS)
        ground = statistics.mode(greys)
        assert (ground < 128) == (theme == "dark")
        assert sum(abs(grey - ground) > 128 for grey in greys) > 200, "the ink must stand out"
        stops = [link.get_attribute("href") for link in tab.locator(".lv-map a").all()]
        assert sorted(stops) == sorted(map(page_of, NOTEBOOKS))
        ways = tab.locator(".lv-ways li > a")
        assert ways.all_inner_texts() == ["Read", "Run in your browser", "Install"]
        ways.nth(1).press("Enter")
        tab.wait_for_url("**/browser.html#from-a-copy-on-disk")


def test_the_browsers_python_is_in_the_site_or_else_the_official_release(site):
    settings = json.loads((site / "lite" / "jupyter-lite.json").read_bytes())
    [kernel] = settings["jupyter-config-data"]["litePluginSettings"].values()
    local = (site / "lite" / kernel["pyodideUrl"]).is_file()
    assert local or re.fullmatch(
        r"https://.*/pyodide/v[\d.]+/full/pyodide.js", kernel["pyodideUrl"]
    )
    own = [name for name in kernel["loadPyodideOptions"]["packages"] if name.endswith(".whl")]
    assert {Path(name).name for name in own} == {p.name for p in site.glob("lite/wheels/*")}


def test_the_reference_has_every_public_name(read):
    public = {f"lvcourse.{name}" for name in lvcourse.__all__ if not name.startswith("_")}
    assert public and public - set(read("reference.html")["ids"]) == set()


def test_a_chain_of_equations_breaks_into_lines_and_a_table_of_them_scrolls(read):
    assert read("lessons/03_predator_prey.html")["cut"] == []
    assert any("aligned" in tex for tex, _ in read("lessons/11_generations.html")["cut"])


@pytest.fixture
def phone(browser):
    with browser.new_page(viewport={"width": 390, "height": 740}, has_touch=True) as tab:
        tab.set_default_timeout(PATIENT["timeout"])
        faults = []
        tab.on("pageerror", lambda error: faults.append(error))
        yield tab
        assert faults == []


@pytest.mark.parametrize(
    ("query", "term", "lesson"),
    [
        ("carrying capacity", "carrying capacity", "01"),
        ("R0", "basic reproduction number", "14"),
        ("Strange attractors", "strange attractor", "07"),  # Its definition is in a fold.
    ],
)
def test_search_leads_to_the_glossary_and_that_to_the_definition(phone, site, query, term, lesson):
    phone.goto((site / "glossary.html").as_uri())
    phone.locator(".bd-header-article").get_by_role("button", name="Search").tap()
    phone.keyboard.type(query)
    phone.keyboard.press("Enter")
    results = phone.locator("#search-results li > a")
    expect(results.first).to_have_text(f"Glossary › {term}", **PATIENT)
    phone.wait_for_load_state()
    phone.evaluate(TYPESET)
    assert "\\" not in "".join(phone.locator(".context:not(:has(code))").all_inner_texts())
    results.first.tap()
    expect(phone.locator("tr:target")).to_be_in_viewport(ratio=0.9, **PATIENT)
    phone.locator("tr:target").get_by_role("link", name=lesson).tap()
    phone.wait_for_url(f"**/lessons/{lesson}_*")
    phone.evaluate(TYPESET)
    expect(phone.locator(":target strong", has_text=term)).to_be_in_viewport(**PATIENT)


def test_the_glossary_has_one_alphabet_and_every_term_leads_into_its_lesson(phone, address):
    phone.goto(f"{address}glossary.html")
    rows = phone.locator("article tbody tr")
    terms = rows.locator("td:first-child").all_inner_texts()
    assert terms == sorted(terms, key=lambda t: re.sub(r"[^\w ]", "", t.lower().replace("-", " ")))
    assert rows.locator("a[href^='lessons/']").count() == len(terms)


def test_the_drawer_of_contents_shuts_on_the_chosen_section(phone, address):
    phone.goto(f"{address}lessons/01_logistic_growth.html")
    phone.get_by_role("button", name="Contents of this page").tap()
    phone.get_by_role("dialog").get_by_role("link", name="The logistic equation").tap()
    expect(phone.get_by_role("dialog")).to_have_count(0)
    expect(phone.locator(":target strong", has_text="carrying")).to_be_in_viewport(**PATIENT)


def test_no_formula_is_a_stop_on_the_keyboard_s_way(browser, address):
    with browser.new_page() as tab:
        tab.goto(f"{address}lessons/14_epidemics.html")
        tab.evaluate(TYPESET)
        tab.keyboard.press("Tab")
        tab.keyboard.press("Enter")  # Skip to main content
        has_passed = "math => math.compareDocumentPosition(document.activeElement) & 4"
        formula = tab.locator("article .math").nth(40)
        for _ in range(60):
            tab.keyboard.press("Tab")
            assert tab.locator(".math:focus-within").count() == 0
            if formula.evaluate(has_passed):
                return
        pytest.fail("Sixty presses of Tab did not pass forty formulae.")


def test_the_reader_chooses_how_much_code_to_see_and_the_site_remembers(phone, address):
    phone.goto(address + page_of(LESSONS[0]))
    imports = phone.locator(".cell_input", has_text="import numpy")
    drawing = phone.locator(".cell_input", has_text="lv.explore(")
    assert (imports.is_visible(), drawing.is_visible()) == (True, False)
    menu = phone.get_by_role("combobox", name="Show")
    menu.press("ArrowDown")
    assert (imports.is_visible(), drawing.is_visible()) == (True, True)
    menu.press("ArrowDown")
    phone.reload()
    expect(phone.locator(".cell_input:visible")).to_have_count(0)
    phone.locator(".lv-code > summary").first.press("Enter")
    expect(imports).to_be_visible()


def test_a_term_shows_its_meaning_at_its_first_use_by_touch_and_by_keyboard(phone, site):
    phone.goto((site / PREDATORS).as_uri())
    phone.evaluate(TYPESET)
    term, note = phone.locator(".lv-term", has_text="nullcline"), phone.locator(".lv-meaning")
    assert term.count() == 1 and phone.locator(".lv-term", has_text="model").count() == 0
    term.tap()
    expect(note).to_contain_text("neither grows nor declines")
    expect(note).to_be_in_viewport(ratio=1)
    term.tap()
    expect(note).to_have_count(0)
    term.press("Enter")
    expect(term).to_have_attribute("aria-expanded", "true")
    phone.keyboard.press("Escape")
    expect(note).to_have_count(0)
    for key in ("Space", "Tab", "Enter"):
        phone.keyboard.press(key)
    expect(phone.locator("tr:target")).to_contain_text("nullcline", **PATIENT)


def test_a_figure_and_an_explorer_fill_the_screen_and_give_the_keyboard_back(phone, address):
    phone.goto(address + page_of(LESSONS[0]))
    explorer, full = phone.locator(".lv-recorded"), phone.get_by_role("dialog", name="Full screen")
    explorer.get_by_role("slider").fill("0.91")
    button = phone.locator(".lv-live").get_by_role("button", name="Full screen")
    button.press("Enter")
    assert full.bounding_box() == {"x": 0, "y": 0, "width": 390, "height": 740}
    expect(full.get_by_role("textbox")).to_have_value("0.91")
    full.get_by_role("slider").press("End")
    phone.keyboard.press("Escape")
    expect(button).to_be_focused()
    expect(explorer.get_by_role("textbox")).to_have_value(re.compile(r"1\.30?$"))
    phone.goto(address + PREDATORS)
    assert phone.locator(".cell .lv-enlarge").count() == phone.locator(".cell_output img").count()
    phone.locator(".cell:has(.lv-wide) .lv-enlarge").first.tap()
    # Tick labels are drawn 14 pixels high.
    assert 14 * full.locator("img").evaluate("img => img.width / img.naturalWidth") >= 11
    expect(full).to_contain_text("Scroll sideways")


def test_deeper_sections_are_marked_and_can_be_skipped(phone, address):
    [lesson] = [unit for unit in COURSE.named("03") if unit.is_taught]
    phone.goto(address + PREDATORS)
    phone.evaluate(TYPESET)
    skips = phone.get_by_role("link", name="Skip this section")
    assert skips.count() == len(lesson.deeper) > 0
    marked = phone.locator(".toc-entry > a:has(.lv-tag)").all_text_contents()
    for section in lesson.sections:
        if not section.title.startswith("Your turn"):
            is_deeper = any(section.cell in cells for cells in lesson.deeper)
            assert (f"{section.title} deeper" in marked) == is_deeper, section.title
    skips.first.press("Enter")
    after = next(s.title for s in lesson.sections if s.cell == lesson.deeper[0].stop)
    expect(phone.get_by_role("heading", name=after)).to_be_in_viewport(**PATIENT)
    phone.keyboard.press("Tab")
    assert phone.locator(".lv-deeper:focus-within").count() == 0


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    if not (executable := firefox_driver.find_firefox()):
        give_up = pytest.fail if os.environ.get("LVCOURSE_REQUIRE_BROWSER") else pytest.skip
        give_up("needs Firefox on PATH, or its path in LVCOURSE_FIREFOX")
    with firefox_driver.firefox(executable, tmp_path_factory.mktemp("firefox")) as tab:
        tab.do("setViewport", viewport={"width": 390, "height": 740})
        yield tab


@pytest.mark.parametrize("on_disk", [False, True])
def test_in_firefox_a_slider_keeps_its_picture_through_back_and_reload(
    firefox, site, address, on_disk
):
    def shown():
        """Return the track's value, the box's, the line and the picture."""
        firefox.value(
            "document.querySelector('.lv-recorded').scrollIntoView({behavior: 'instant'})"
        )
        return firefox.wait_for("""(root => [
            ...[...root.querySelectorAll('input')].map(input => Number(input.value)),
            root.querySelector('.lv-status').textContent, root.querySelector('canvas').toDataURL(),
        ])(document.querySelector('.lv-live[aria-busy=false]'))""")

    top = f"{site.as_uri()}/" if on_disk else address
    firefox.do("navigate", url=top + page_of(LESSONS[0]), wait="complete")
    firefox.value(f"({TYPESET})()")
    first = shown()
    firefox.click(".lv-slider [type=range]")
    firefox.press("End", "ArrowLeft")
    assert shown()[:2] == [1.29, 1.29]
    firefox.click(".lv-slider [type=text]", times=3)
    firefox.press(*"0,91", "Enter")
    best = shown()
    assert best[:2] == [0.91, 0.91] and best[3] != first[3]
    assert re.search(r"by (2\.[5-9]|3\.[0-4]) thousand", best[2])
    firefox.click("a.right-next")
    firefox.wait_for("location.pathname.includes('/01_') && document.readyState == 'complete'")
    firefox.do("traverseHistory", delta=-1)
    firefox.wait_for("location.pathname.includes('/00_')")
    assert shown() == best
    firefox.do("reload", wait="complete")
    assert shown() == best


@pytest.mark.parametrize("path", [LESSONS[3], LESSONS[11]], ids=page_of)
def test_in_firefox_no_formula_is_cut_without_a_sign(firefox, read, address, path):
    firefox.do("navigate", url=address + page_of(path), wait="complete")
    cut = firefox.value(f"({CUT_FORMULAE})()")
    page = firefox.value(f"({READ_PAGE})()")
    assert all(has_a_sign for _, has_a_sign in cut) and len(cut) <= 1
    assert (page["bad_formulas"], page["overflow"]) == ([], 0)
    assert page["formulas"] == read(page_of(path))["formulas"]


@pytest.fixture
def small_course(tmp_path):
    """Arguments that build a book of one page, one lesson and its sheet."""
    (tmp_path / "docs").mkdir()
    (tmp_path / "docs" / "index.md").write_text("# A book\n", encoding="utf-8")
    for name in ("conf.py", "book.css", "front.css"):
        shutil.copy(material.root() / "docs" / name, tmp_path / "docs")
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell("# Worked")])
    for part in ("lessons", "exercises", "solutions"):
        (tmp_path / part).mkdir()
        nbformat.write(notebook, tmp_path / part / "01_worked.ipynb")
    return ["--root", tmp_path, "--out", tmp_path / "site"]


def test_solutions_are_there_only_when_asked_for(small_course, tmp_path):
    build(*small_course, "--solutions")
    assert (tmp_path / "site" / "solutions" / "01_worked.html").is_file()
    build(*small_course)
    assert list((tmp_path / "site").rglob("solutions")) == []


@pytest.mark.skipif(not EVERY, reason="builds the whole book again; set LVCOURSE_EVERY_NOTEBOOK")
def test_the_course_s_own_solutions_make_pages(tmp_path, cache):
    build("--out", tmp_path, "--solutions", "--no-pdf", "--record", 0, "--cache", cache)
    assert all((tmp_path / page_of(path)).is_file() for path in material.notebooks("solutions"))


def test_a_broken_link_stops_the_build(small_course, tmp_path):
    (tmp_path / "docs" / "new.md").write_text("# New\n\n[Gone](gone.md)\n", encoding="utf-8")
    assert "gone.md" in build(*small_course, exit_code=1)
    assert not (tmp_path / "site").exists()


def test_a_folder_of_other_files_is_not_replaced(tmp_path):
    (tmp_path / "thesis.tex").touch()
    assert "other files" in build("--out", tmp_path, exit_code=1)
    assert (tmp_path / "thesis.tex").exists()
