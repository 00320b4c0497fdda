"""The marking page in Chromium, served by the real command."""

import base64
import http.client
import io
import random
import re
import subprocess
import sys
from contextlib import ExitStack, closing
from pprint import pformat
from urllib.parse import urlsplit

import pytest
from PIL import Image
from playwright.sync_api import expect

from jupyterlab_driver import course_server, open_notebook
from tests.browser import axe
from tests.classroom.classes import Class, homework_from

PATIENCE = 60_000
EVIL = '<img src=x onerror="document.title = 1"></section><script>document.title = 1</script>'


def drawing():
    content = io.BytesIO()
    Image.new("RGB", (120, 80), "teal").save(content, "webp")
    bundle = {"image/webp": base64.b64encode(content.getvalue()).decode()}
    return {"source": "![](attachment:w.webp)", "attachments": {"w.webp": bundle}}


@pytest.fixture
def group(extra, tmp_path, monkeypatch):
    group = Class(homework_from(extra, tmp_path), tmp_path, monkeypatch)
    answers = {"adalind": r"Half: $\frac{y}{2}$", "boris": drawing(), "cyrus": EVIL, "dinah": ""}
    group.grade(
        {
            f"{name}_10{n}_900{n}_hw1.ipynb": group.notebook(name, last_lynx=answer)
            for n, (name, answer) in enumerate(answers.items())
        }
    )
    return group


@pytest.fixture
def start(group, browser):
    """Start lvcourse mark and open its page. Returns the process and the page."""
    with ExitStack() as stack:

        def started():
            command = [sys.executable, "-m", "lvcourse", "mark", group.out, "--no-launch"]
            server = stack.enter_context(subprocess.Popen(command, stdout=subprocess.PIPE))
            stack.callback(server.kill)
            line = next(line for line in server.stdout if line.startswith(b"Mark at"))
            page = stack.enter_context(closing(browser.new_page()))
            page.set_default_timeout(PATIENCE)
            page.goto(line.split()[-1].decode())
            status(page, "to mark")
            return server, page

        yield started


def status(page, text):
    expect(page.get_by_role("status").first).to_contain_text(text, timeout=PATIENCE)


def values(page, label):
    return [field.input_value() for field in page.get_by_label(label, exact=True).all()]


def saved(page, count):
    expect(page.get_by_text("Saved", exact=True)).to_have_count(count, timeout=PATIENCE)


def test_a_class_is_marked_from_the_keyboard_and_the_upload_follows(group, start):
    server, page = start()
    assert "chance matters (1 point)" in page.locator("aside").inner_text()
    assert page.locator(".paper mfrac").count() == 1
    expect(page.locator(".paper img")).to_have_js_property("naturalWidth", 120, timeout=PATIENCE)
    assert EVIL in page.locator(".paper").nth(2).inner_text()
    page.keyboard.type("1,5")
    page.keyboard.press("Tab")
    page.keyboard.type("Say <why>.\n")
    page.keyboard.press("Alt+1")
    page.keyboard.type("\n25\n")
    expect(page.locator("[aria-invalid=true]")).to_be_focused()
    status(page, "2 of 4 to mark")
    page.keyboard.type("2\n")
    page.get_by_role("button", name="Give 0 to every blank").press("Enter")
    assert values(page, "Mark") == ["1,5", "1.5", "2", "0"]
    saved(page, 4)
    with page.expect_navigation():
        page.keyboard.press("Enter")
    status(page, "4 of 4 to mark")
    assert page.title() == "hw1: Mini-project: a release programme"
    page.keyboard.type("6\n5\n4\n")
    status(page, "1 of 4 to mark. upload/ is up to date.")
    assert "dinah" not in group.read("upload/canvas-marks.csv")
    page.keyboard.type("3\n\n")
    expect(page.get_by_role("heading", level=1)).to_have_text(
        "Every mark is saved", timeout=PATIENCE
    )
    assert server.wait(120) == 0
    assert group.read("upload/canvas-marks.csv").splitlines()[2:] == [
        *("adalind,100,,13.5", "boris,101,,12.5", "cyrus,102,,12", "dinah,103,,9")
    ]
    assert "Say &lt;why&gt;." in group.read("feedback/boris_101.html")
    assert "2 ×</strong> Say &lt;why" in group.read("summary.html")


def test_axe_finds_nothing_in_the_pages_for_marking_summary_and_feedback(group, start):
    _, page = start()
    page.keyboard.type("1\tSay why.\n25\n")
    expect(page.locator("[aria-invalid=true]")).to_be_focused()
    found = {}
    stored = [
        "marking.html",
        "summary.html",
        "feedback/adalind_100.html",
        "feedback/boris_101.html",
    ]
    for name in ["lvcourse mark", *stored]:
        if name in stored:
            page.goto((group.out / name).as_uri())
        for width, theme in [(1280, "light"), (390, "dark")]:
            page.set_viewport_size({"width": width, "height": 740})
            page.emulate_media(color_scheme=theme)
            found[name, theme] = axe.violations(page)
    assert not any(found.values()), pformat(found)


def test_entries_survive_a_closed_tab_and_a_killed_process_and_a_failure_shows(group, start):
    server, page = start()
    other = page.context.browser.new_page()
    other.goto(page.url)
    status(other, "4 of 4 to mark")
    other.keyboard.type("2")
    other.keyboard.press("Tab")
    other.keyboard.type("Unfinished sent")
    other.goto("about:blank")
    other.close()
    status(page, "up to date")
    page.keyboard.press("ArrowDown")
    page.keyboard.type("0.5")
    saved(page, 1)
    server.kill()
    server.wait()
    page.keyboard.type("\n1")
    expect(page.get_by_role("alert")).to_contain_text("Not saved", timeout=PATIENCE)
    _, new_page = start()
    saved(page, 2)
    page = new_page
    status(page, "1 of 4 to mark")
    assert values(page, "Mark") == ["2", "0.5", "1", ""]
    assert values(page, "Comment")[0] == "Unfinished sent"


def test_hidden_names_a_resubmission_under_an_open_page_and_the_token(group, start):
    _, page = start()
    page.get_by_role("link", name="Hide names").click()
    status(page, "4 of 4 to mark")
    assert not re.search("adalind|boris|cyrus|dinah", page.content())
    group.grade(group.notebook("adalind", last_lynx="No idea."), "adalind_100_9009_hw1.ipynb")
    page.locator(".paper", has_text="Half").get_by_label("Mark").fill("2")
    saved(page, 1)
    expect(page.get_by_role("alert")).to_contain_text("graded again")
    page.reload()
    assert "You gave the earlier one 2" in page.locator(".paper", has_text="No idea").inner_text()
    assert values(page, "Mark") == [""] * 4

    address = urlsplit(page.url)
    assert address.hostname == "127.0.0.1"
    for method, path, headers, wanted in [
        ("GET", address.path, {}, 200),
        ("GET", "/", {}, 403),
        ("POST", "/wrong/finish", {}, 403),
        ("GET", address.path, {"Host": "example.org"}, 403),
    ]:
        with closing(http.client.HTTPConnection(address.netloc)) as connection:
            connection.request(method, path, headers=headers)
            assert connection.getresponse().status == wanted


def test_a_large_photograph_shows_in_the_page_that_needs_no_server(group, browser):
    content = io.BytesIO()
    Image.frombytes("RGB", (300, 200), random.Random(1).randbytes(180_000)).save(content, "png")
    files = {"ed_104_9004_hw1.ipynb": group.notebook("ed"), "ed_104_9005_a.png": content.getvalue()}
    group.grade(files)
    with closing(browser.new_page()) as page:
        page.goto((group.out / "marking.html").as_uri())
        picture = page.locator("img[src^=marking-files]").first
        picture.scroll_into_view_if_needed()
        expect(picture).to_have_js_property("naturalWidth", 300, timeout=PATIENCE)


def card(page, name):
    return page.locator(".paper", has=page.get_by_role("heading", name=name))


def mark(page, name):
    return card(page, name).get_by_label("Mark", exact=True)


def shows(locator, text):
    expect(locator).to_contain_text(text, timeout=PATIENCE)


def enter(page, mark, comment):
    page.keyboard.type(mark)
    page.keyboard.press("Tab")
    page.keyboard.type(comment)


def finish(page, group):
    """Press Finish, and return the marks that were stored for the first question."""
    page.get_by_role("button", name="Finish").click()
    shows(page.get_by_role("heading", level=1), "Every mark is saved")
    return [row["last_lynx"] for row in group.rows()]


def test_tabs_processes_and_a_spreadsheet_see_each_other_and_overwrite_nothing(group, start):
    _, first = start()
    _, other_process = start()
    with closing(first.context.browser.new_page()) as second:
        second.route("**/state?*", lambda route: route.abort())  # It is typed into before it hears.
        second.goto(first.url, wait_until="load")
        enter(first, "1.5", "Say why.\n")
        mark(first, "dinah").click()
        first.keyboard.type("1\n")
        saved(first, 2)
        enter(second, "2", "Wrong.")
        shows(card(second, "adalind"), "“1.5” was entered elsewhere. Yours is “2”")
        shows(card(second, "adalind"), "“Say why.” was entered elsewhere. Yours is “Wrong.”")
        second.get_by_role("heading", level=1).click()
        shows(second.locator("#comments"), "Wrong. (1.5)")  # Never with a mark that was refused.
        second.get_by_role("button", name="Give 0 to every blank").click()
        second.get_by_role("button", name="Finish").click()
        expect(mark(second, "adalind")).to_be_focused(timeout=PATIENCE)
        second.get_by_role("button", name="Use mine").first.click()
        second.get_by_role("button", name="Keep theirs").last.click()
        for page in (first, second, other_process):
            expect(mark(page, "adalind")).to_have_value("2", timeout=PATIENCE)
            assert (values(page, "Comment")[0], values(page, "Mark")[3]) == ("Say why.", "1")
    status(first, "up to date")
    group.type("boris", last_lynx="0.5")
    expect(mark(first, "boris")).to_have_value("0.5", timeout=PATIENCE)
    first.keyboard.type("1")  # The cursor was there already, so the other mark may be unseen.
    shows(card(first, "boris"), "“0.5” was entered elsewhere. Yours is “1”")
    assert finish(other_process, group) == ["2", "0.5", "unmarked", "1"]


def test_what_is_no_mark_stops_finish_and_the_old_mark_stands(group, start):
    _, page = start()
    page.keyboard.type("1.5")
    for clearing, typed in [(["ControlOrMeta+a"], "1/2"), (["Backspace"] * 3, "15")]:
        for key in clearing:
            page.keyboard.press(key)
        page.keyboard.type(typed)
        page.get_by_role("button", name="Finish").click()
        expect(mark(page, "adalind")).to_be_focused(timeout=PATIENCE)
        shows(card(page, "adalind"), "1.5 stands")
    assert finish(start()[1], group)[0] == "1.5"


@pytest.mark.parametrize("width", [1280, 640])
def test_entries_follow_the_wheel_and_an_empty_file_needs_one_press(group, start, width):
    long = group.notebook("bert", last_lynx="A line.\n\n" * 100)
    group.grade({"bert_105_9005_hw1.ipynb": long, "ed_106_9006_hw1.ipynb": ""})
    _, page = start()
    page.set_viewport_size({"width": width, "height": 720})
    expect(page.get_by_text("chance matters")).to_be_in_viewport()
    enter(page, "1", "Say why.\n")

    def wheel_to(name):
        page.mouse.move(200, 200)
        page.mouse.wheel(0, card(page, name).bounding_box()["y"] - 50)
        expect(mark(page, name)).to_be_focused(timeout=PATIENCE)

    wheel_to("boris")
    reusable = page.get_by_role("button", name="Say why.")
    if width == 640:
        page.mouse.move(200, 650)
        page.mouse.wheel(0, 900)
    expect(reusable).to_be_in_viewport(ratio=1, timeout=PATIENCE)
    reusable.click()
    wheel_to("cyrus")
    page.keyboard.press("Alt+1")
    wheel_to("dinah")
    page.keyboard.type("2")
    card(page, "ed").get_by_role("button", name="Give 0 for all").click()
    assert finish(page, group) == ["1", "unmarked", "1", "1", "2", "0"]
    assert group.read("upload/canvas-marks.csv").splitlines()[2:] == ["ed,106,,0"]


def test_a_comments_formulae_are_set_on_the_page_and_in_jupyterlab(group, start, tmp_path):
    group.type("adalind", release_programme="3", comment=r"As $a<b$, it costs $5 or $6. `$x$`")
    _, page = start()
    enter(page, "1", r"You need $Y' = \frac{d}{a} Y$")
    finish(page, group)
    page.goto((group.out / "feedback" / "adalind_100.html").as_uri())
    assert page.locator("math").count() == 2
    [notebook] = group.unzipped("canvas-feedback.zip").values()
    with course_server(tmp_path) as server:
        (server.folder / "hw1.ipynb").write_text(notebook, "utf-8")
        lab = open_notebook(page.context.browser, server, "hw1.ipynb").page
        with closing(lab):
            cell = lab.locator(".jp-RenderedMarkdown:visible")
            expect(cell.locator("mjx-container")).to_have_count(2, timeout=PATIENCE)
            expect(cell.locator("mjx-mfrac")).to_have_count(1)
            expect(cell.locator("mjx-merror")).to_have_count(0)
            shows(cell, "it costs $5 or $6. $x$")
