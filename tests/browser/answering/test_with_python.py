"""Numbers, formulae and code in real Pyodide, and the notebooks that come of them."""

import re

import nbformat
import pytest
from click.testing import CliRunner
from playwright.sync_api import expect

import firefox_driver
import lvcourse as lv
from lvclassroom import cli
from lvclassroom.homework import assignments
from lvcourse.checking import catalogue
from tests.browser.answering import small_course
from tests.browser.answering.steps import (
    LESSON,
    SHEET,
    barriers,
    check,
    choose,
    downloaded,
    fill,
    form,
    identify,
    press,
    says,
    upload,
    write,
)
from tests.outline import forks

pytestmark = pytest.mark.usefixtures("python")


def givens(name, identifier):
    """Return what a notebook would show."""
    for checks in (small_course.CHECKS, forks.CHECKS):
        catalogue.unpack(catalogue.pack(checks))
    lv.student(identifier)
    return lv.givens(name)


def has_fetched(student, library):
    return any(f"/{library}-" in url for url in student.asked)


def test_a_lesson_s_formula_and_code_need_only_numpy_and_a_loop_can_be_stopped(student):
    ada = student(color_scheme="dark")
    tab = ada.open(LESSON)
    rate, young = form(tab, "vole_rate"), form(tab, "vole_young")
    with ada.expect_event("request", lambda request: "pyodide" in request.url):
        rate.get_by_role("textbox").tap()
    height = rate.bounding_box()["height"]
    tab.keyboard.type("r(1 - x")
    for key in ("/", "K", ")"):
        rate.get_by_role("button", name=f"Type {key}").tap()
    expect(rate.locator(".lv-read mjx-mfrac")).to_be_visible()
    assert rate.bounding_box()["height"] == height  # Check has not moved from under a finger.
    tab.keyboard.press("Enter")
    says(rate, "wrong", "rate for one vole")
    fill(rate, "r<img src=x>y")
    expect(rate.get_by_role("status")).to_contain_text("Before your change")
    check(rate, "unclear")
    fill(rate, "rx - rx^2/K")
    check(rate, "right")

    check(young, "blank")
    endless = "def vole_young(mothers):\n    while True:\n        print('<b>again</b>')"
    write(young, endless)
    press(young, "Check")
    expect(young.locator(".lv-output")).to_contain_text("too much output")
    press(young, "Stop")
    expect(young.get_by_role("status")).to_contain_text("nothing is lost")
    expect(young.locator(".lv-output")).to_contain_text("<b>again</b>")
    expect(young.locator(".cm-content")).to_contain_text("while True")
    write(young, "def vole_young(mothers):")
    tab.keyboard.type("\nreturn np.prod([mothers, LITER])")
    tab.keyboard.press("Shift+Enter")
    says(young, "wrong", "line 2")
    for key in ["ArrowLeft"] * 4 + ["T", "Shift+Enter"]:
        tab.keyboard.press(key)
    says(young, "right")
    tab.keyboard.press("Escape")
    tab.keyboard.press("Tab")
    expect(young.get_by_role("button", name="Start again")).to_be_focused()
    assert has_fetched(ada, "numpy")
    assert not any(has_fetched(ada, library) for library in ("scipy", "matplotlib", "pandas"))
    assert barriers(tab) == []


def test_a_sheet_is_answered_practised_downloaded_and_graded(student, small, grade, tmp_path):
    tab = student().open(SHEET)
    lives, parts, years, essay = (
        form(tab, f"vole_{name}") for name in ("lives", "parts", "years", "essay")
    )
    choose(form(tab, "vole_claims"), "a", "c")
    identify(tab, "Ada O'Hara")
    death, births = givens("vole_lives", "Ada O'Hara").death, lv.givens("vole_parts").births
    expect(lives).to_contain_text(f"die at the rate {death:g}")
    expect(tab.get_by_text("Show the marking criteria")).to_be_hidden()
    fill(lives, f"{100 / death:.4f}%".replace(".", ","), "7")
    check(lives, "wrong", "half-life")
    fill(lives, f"1/{death}", f"ln 2 / {death}")
    check(lives, "right")

    press(lives, "Other numbers")
    expect(lives.get_by_role("textbox").first).to_have_value("")
    other = float(lives.get_by_role("listitem").locator("b").inner_text())
    assert other != death
    press(lives, "Answer in Python")
    write(lives, f"print(field.death == {other})\nvole_lives = np.array([1, np.log(2)]) / {other}")
    check(lives, "right")
    expect(lives.locator(".lv-output")).to_have_text("True")

    fill(parts, str(2 * births), str(births))
    choose(parts, "A")
    check(parts, "wrong")
    expect(parts.locator(".lv-mark")).to_contain_text(["not yet", "follows on", "right"])
    write(years, "def vole_years(goal):\n    return int(np.log2(goal)) + 1")
    essay.get_by_role("textbox", name="in words").fill("Stoats lag <b>behind</b>.")
    write(essay, "plt.plot(vole_lives)\nvole_years(100)")
    press(essay, "Run")
    expect(essay.locator(".lv-output pre")).to_have_text("7")
    expect(essay.get_by_role("img")).to_be_visible()

    handed = downloaded(tab, "Download as a notebook", tmp_path / "in")
    notebook = nbformat.read(handed, as_version=4)
    nbformat.validate(notebook)
    assert "Stoats lag <b>behind</b>." in [cell.source for cell in notebook.cells]
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert ["image/png" in output.get("data", {}) for output in outputs] == [False, True]
    sheets = assignments.read_sheets(small)
    chosen = [(type(u)(u.path, True), e) for u, e in assignments.select(small, sheets, ["1"])]
    nbformat.write(assignments.build("voles", chosen)[1], tmp_path / "key.ipynb")
    [row] = grade(handed.parent, tmp_path / "key.ipynb", tmp_path / "out").rows.values()
    assert row["identifier"] == "adao'hara"
    marks = [float(row[f"vole_{name}"]) for name in ("lives", "parts", "claims", "years")]
    assert marks == [1, 2, 1, 1]

    press(lives, "Back to my answer")
    says(lives, "right")
    identify(tab, "")
    expect(lives.get_by_role("textbox").first).to_have_value("")
    expect(years).to_contain_text("np.log2(goal)")


def test_a_homework_with_a_private_question_is_answered_and_graded(student, grade, tmp_path):
    private = forks.write(
        tmp_path,
        {"moths.py": forks.SHEET.replace("pale", "<b>pale</b>"), "checks/moths.py": forks.CHECKS},
    )
    wanted = [
        "resting_point",
        "dark_moths",
        "one_shape_parameter",
        "--private",
        private / "moths.py",
    ]
    made = CliRunner().invoke(
        cli.main, ["assign", *map(str, wanted), "--name", "hw 1", "--out", tmp_path]
    )
    assert made.exit_code == 0, made.output
    ada = student()
    tab = ada.open("homework.html")
    for file, words in [("hw 1-key.ipynb", "holds the solutions"), ("moths.py", "not a notebook")]:
        upload(tab, "Open a handout", tmp_path / file)
        expect(tab.locator("article").get_by_role("status")).to_contain_text(words)
    upload(tab, "Open a handout", tmp_path / "hw 1.ipynb")
    identify(tab, "s123")
    moths, wood = form(tab, "dark_moths"), givens("dark_moths", "s123")
    expect(moths).to_contain_text(f"the <b>pale</b> among {wood.moths}")
    fill(moths, f"{wood.moths} * {wood.share}", f"{wood.moths}(1 - {wood.share})")
    check(moths, "right")
    expect(form(tab, "one_shape_parameter").locator("mjx-container").first).to_be_visible()
    assert "good answer" not in tab.content()
    assert barriers(tab) == []
    tab.reload()
    says(moths, "right")
    expect_unread = expect(tab.get_by_text("What cannot be read earns no marks"))
    fill(form(tab, "resting_point"), "12 or so", "1,155")
    downloaded(tab, "Download as a notebook", tmp_path / "early")
    expect_unread.to_contain_text(re.compile("Do not hand it in yet.*12 or so in .*1,155 in "))
    fill(form(tab, "resting_point"), "", "")
    handed = downloaded(tab, "Download as a notebook", tmp_path / "in")
    expect(tab.get_by_text("It has no answer to 2 questions")).to_be_visible()
    expect_unread.to_be_hidden()
    [row] = grade(handed.parent, tmp_path / "hw 1-key.ipynb", tmp_path / "out").rows.values()
    assert (row["identifier"], float(row["dark_moths"]), float(row["resting_point"])) == (
        "s123",
        2,
        0,
    )
    expect(
        form(ada.open("exercises/19_moths.html"), "dark_moths").get_by_role("status")
    ).to_be_empty()


def test_a_lecturer_s_lesson_survives_a_lost_connection_and_code_can_explore(student):
    ada = student()
    tab = ada.open("lessons/19_moths.html")
    odds = form(tab, "moth_odds")
    ada.route("**/page.zip*", lambda route: route.abort())
    write(odds, "def moth_odds(p):\n    return p / (1 - p)")
    press(odds, "Check")
    expect(odds.get_by_role("status")).to_contain_text("could not be loaded")
    ada.unroute("**/page.zip*")
    check(odds, "right")
    line = (
        "def line(ax, k):\n    ax.plot([0, k])\n    return f'to {k}'\nlv.explore(line, k=(0, 9, 1))"
    )
    write(odds, line)
    press(odds, "Run")
    odds.get_by_role("slider").press("End")
    expect(odds.get_by_text("to 9", exact=True)).to_be_visible()


def test_in_firefox_a_formula_is_judged_and_kept(address, tmp_path):
    if not (executable := firefox_driver.find_firefox()):
        pytest.skip("needs Firefox on PATH, or its path in LVCOURSE_FIREFOX")
    outcome = "document.querySelector('#q-vole_rate [role=status]')?.dataset.outcome"
    with firefox_driver.firefox(executable, tmp_path) as tab:
        tab.do("navigate", url=address + LESSON, wait="complete")
        tab.click("#q-vole_rate input")
        tab.press(*"rx(1-x/K)", "Enter")
        assert tab.wait_for(outcome) == "right"
        tab.do("reload", wait="complete")
        assert tab.wait_for(outcome) == "right"
