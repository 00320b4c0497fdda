"""Predictions, choices and words, and how they are kept. None of this may fetch Python."""

import json
import shutil

import pytest
from playwright.sync_api import expect

from book.serving import served
from tests.browser.answering.steps import (
    LESSON,
    SHEET,
    barriers,
    check,
    choose,
    downloaded,
    fill,
    form,
    press,
    says,
    upload,
)

MARKUP = '</textarea><img src=x onerror=alert(1)> $\\href{javascript:1}{x}$ "é"'
# Sphinx's theme stores a word or two, and does not expect a refusal.
NO_STORAGE = "Storage.prototype.setItem = (_, text) => { if (text.length > 9) throw Error('full') }"


@pytest.fixture
def ada(student):
    ada = student()
    yield ada
    assert [url for url in ada.asked if "pyodide" in url or "worker" in url] == []


def essay(tab):
    return form(tab, "vole_essay").get_by_role("textbox", name="in words")


def test_a_prediction_from_disk_by_keyboard_gives_its_reason_and_opens_its_fold(ada, small):
    tab = ada.open(LESSON, top=f"{(small.root / 'site').as_uri()}/")
    guess, answer = form(tab, "vole_curve"), tab.get_by_text("The curve bends upwards.")
    check(guess, "blank", "Choose")
    expect(answer).to_be_hidden()
    guess.get_by_role("radio").first.press("Space")
    tab.keyboard.press("Tab")
    tab.keyboard.press("Enter")
    says(guess, "wrong", "The young breed too.")
    expect(answer).to_be_visible()
    expect(tab.get_by_text("At the capacity.")).to_be_hidden()
    guess.get_by_text("ever faster").tap()
    check(guess, "right", "Growth feeds on itself.")

    rate = form(tab, "vole_rate")
    fill(rate, "rx")
    press(rate, "Check")
    expect(rate.get_by_role("status")).to_contain_text("cannot start from a folder on disk")
    tab.reload()
    says(guess, "right")
    expect(rate.get_by_role("textbox")).to_have_value("rx")


def test_a_prediction_without_options_is_a_box_that_opens_its_fold(ada):
    tab = ada.open(LESSON)
    guess = form(tab, "01_voles-prediction-2")
    fill(guess, "At K")
    press(guess, "Check")
    expect(tab.get_by_text("At the capacity.")).to_be_visible()
    tab.reload()
    expect(guess.get_by_role("textbox")).to_have_value("At K")
    expect(tab.get_by_text("At the capacity.")).to_be_visible()


def test_several_choices_and_the_way_to_the_section_that_teaches_them(ada):
    tab = ada.open(SHEET)
    claims = form(tab, "vole_claims")
    choose(claims, "c")
    check(claims, "wrong", "missing")
    choose(claims, "a")
    check(claims, "right")
    choose(claims, "b")
    expect(claims.get_by_role("status")).to_be_empty()
    check(claims, "wrong", "no wings")
    claims.get_by_role("link", name="Doubling").click()
    expect(tab.locator("section:target > h2")).to_contain_text("Doubling")


def test_a_reader_sees_numbers_hints_and_criteria_but_no_solution(ada, small):
    tab = ada.open(SHEET)
    lives = form(tab, "vole_lives")
    death = lives.get_by_role("listitem").locator("b").inner_text()
    expect(lives).to_contain_text(f"die at the rate {death}")
    expect(lives.locator(".lv-given mjx-assistive-mml")).to_contain_text(death)
    press(lives, "Hint")
    expect(lives).to_contain_text("Hint 1 of 2. A rate is")
    expect(lives).not_to_contain_text("Solve")
    press(lives, "Another hint")
    expect(lives).to_contain_text("Solve")
    expect(tab.get_by_text("names a delay")).to_be_hidden()
    tab.get_by_text("Show the marking criteria").click()
    expect(tab.get_by_text("names a delay")).to_be_visible()
    assert "The secret" not in (small.root / "site" / SHEET).read_text(encoding="utf-8")


def test_two_tabs_share_their_answers_and_what_is_typed_stays_text(ada):
    first, second = ada.open(SHEET), ada.open(SHEET)
    essay(first).fill(MARKUP)
    choose(form(second, "vole_claims"), "a", "c")
    check(form(second, "vole_claims"), "right")
    expect(essay(second)).to_have_value(MARKUP)
    says(form(first, "vole_claims"), "right")
    first.reload()
    expect(essay(first)).to_have_value(MARKUP)
    says(form(first, "vole_claims"), "right")
    assert first.locator("img[src=x], a[href^=javascript]").count() == 0


def test_a_new_edition_keeps_answers_and_another_course_on_the_host_has_none(ada, small, tmp_path):
    for name in ("ours", "theirs"):
        shutil.copytree(small.root / "site", tmp_path / name, ignore=shutil.ignore_patterns("lite"))
    with served(tmp_path) as host:
        tab = ada.open(SHEET, top=f"{host}ours/")
        essay(tab).fill("Stoats")
        choose(claims := form(tab, "vole_claims"), "a", "c")
        check(claims, "right")
        expect(essay(ada.open(SHEET, top=f"{host}theirs/"))).to_have_value("")
        facts = json.loads(tab.locator("#lv-page").text_content())["paper"]["questions"]
        [version] = [q["version"] for q in facts if q["name"] == "vole_claims"]
        page = tmp_path / "ours" / SHEET
        edition = page.read_bytes().replace(version.encode(), b"reworded")
        tab.route(
            f"**/{SHEET}", lambda route: route.fulfill(body=edition, content_type="text/html")
        )
        tab.reload()
        expect(essay(tab)).to_have_value("Stoats")
        expect(claims.get_by_role("status")).to_contain_text("has changed")
        check(claims, "right")


def test_one_file_carries_the_answers_and_no_other_file_changes_them(ada, student, tmp_path):
    essay(ada.open(SHEET)).fill(MARKUP)
    saved = downloaded(ada.open("progress.html"), "Save to a file", tmp_path)
    whole = json.loads(text := saved.read_text(encoding="utf-8"))
    [(key, answer)] = whole["work"].items()
    elsewhere = student()
    sheet, tab = elsewhere.open(SHEET), elsewhere.open("progress.html")
    for content, words in [
        (text[:-40], "damaged"),
        ("", "damaged"),
        ('{"cells": []}', "not a file of saved answers"),
        (json.dumps(whole | {"format": 2}), "newer edition"),
        (json.dumps(whole | {"course": "Algebra"}), "another course"),
        (json.dumps(whole | {"work": {key: answer, "answer//x/": {"texts": 3}}}), "damaged"),
    ]:
        (tmp_path / "other.json").write_text(content, encoding="utf-8")
        upload(tab, "Restore from a file", tmp_path / "other.json")
        expect(tab.locator("article").get_by_role("status")).to_contain_text(words)
        assert tab.evaluate("Object.keys(localStorage).filter(k => k.startsWith('lvc'))") == []
    (tmp_path / "other.json").write_text(text, encoding="cp1252")
    upload(tab, "Restore from a file", tmp_path / "other.json")
    expect(tab.locator("article").get_by_role("status")).to_contain_text("not text in UTF-8")
    saved.write_text(text.replace("\n", "\r\n"), encoding="utf-8-sig", newline="")
    upload(tab, "Restore from a file", saved)
    expect(essay(sheet)).to_have_value(MARKUP)
    essay(sheet).fill("Newer")
    for reply, kept in [("What is in this browser", "Newer"), ("What is in the file", MARKUP)]:
        sheet.reload()
        upload(tab, "Restore from a file", saved)
        press(tab, reply)
        expect(essay(sheet)).to_have_value(kept)


def test_a_browser_that_will_not_store_says_so_and_still_saves_a_file(ada, tmp_path):
    ada.add_init_script(NO_STORAGE)
    tab = ada.open(SHEET)
    expect(tab.get_by_text("This browser will not store your answers")).to_be_visible()
    essay(tab).fill("Stoats")
    expect(form(tab, "vole_essay").get_by_role("alert")).to_contain_text("not keeping")
    assert "Stoats" in downloaded(tab, "Save to a file", tmp_path).read_text(encoding="utf-8")


def test_progress_offers_what_was_missed_and_practice_leaves_the_answer_alone(ada):
    tab = ada.open(SHEET)
    essay(tab).fill("Stoats")
    choose(claims := form(tab, "vole_claims"), "b")
    check(claims, "wrong")
    tab.get_by_role("link", name="See your progress").click()
    expect(tab.get_by_text("1 written, 1 missed")).to_be_visible()
    expect(tab.locator(".lv-reading a")).to_have_text(["Doubling"])
    tab.get_by_role("link", name="Try again: Claims").click()
    expect(claims).to_contain_text("Practice.")
    choose(claims, "a", "c")
    check(claims, "right")
    press(claims, "Back to my answer")
    says(claims, "wrong", "no wings")
    tab.get_by_role("link", name="See your progress").click()
    expect(tab.get_by_text("1 right in practice, 1 written")).to_be_visible()
    expect(tab.locator(".lv-reading")).to_have_count(0)


def test_the_diagnostic_ends_with_the_primers_to_read(ada):
    tab = ada.open("lessons/primers/diagnostic.html")
    for name, label, outcome in [("a_log", "b", "wrong"), ("a_log", "a", "right")]:
        choose(form(tab, name), label)
        check(form(tab, name), outcome)
    expect(tab.locator(".lv-reading strong")).to_have_text(["Primer: logarithms", "Primer: slopes"])
    choose(form(tab, "a_slope"), "a")
    check(form(tab, "a_slope"), "right")
    expect(tab.locator(".lv-reading strong")).to_have_text(["Primer: logarithms"])
    tab.get_by_role("link", name="Undoing a power").last.click()
    expect(tab.locator("section:target > h2")).to_contain_text("Undoing a power")


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_the_forms_and_the_progress_meet_wcag_on_a_phone(student, theme):
    ada = student(color_scheme=theme)
    tab = ada.open(SHEET)
    choose(claims := form(tab, "vole_claims"), "b")
    check(claims, "wrong")
    press(form(tab, "vole_lives"), "Hint")
    form(tab, "vole_parts").get_by_role("textbox").first.focus()
    form(tab, "vole_years").scroll_into_view_if_needed()
    expect(form(tab, "vole_years").locator(".cm-content")).to_be_visible()
    assert barriers(tab) == []
    tab = ada.open("progress.html")
    tab.locator("summary", has_text="Exercises 1: voles").click()
    assert barriers(tab) == []


def test_a_letter_whose_font_comes_late_is_not_said_to_scroll(ada, small, address):
    html = (small.root / "site" / LESSON).read_text("utf-8").replace(r"\(x\)", r"\(q\)")
    ada.route(f"**/{LESSON}", lambda route: route.fulfill(body=html, content_type="text/html"))
    held = []
    ada.route("**/*.woff", lambda route: held.append(route))
    tab = ada.new_page()
    tab.goto(address + LESSON, wait_until="domcontentloaded")
    expect(tab.locator("mjx-container").first).to_be_attached()
    tab.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    ada.route("**/*.woff", lambda route: route.continue_())
    for route in held:
        route.continue_()
    tab.evaluate("async () => { await document.fonts.ready }")
    expect(tab.locator("span.math + .lv-scrolls")).to_have_count(0)
