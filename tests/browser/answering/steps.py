"""What a student does with a form."""

from pathlib import Path

from playwright.sync_api import expect

from tests.browser import axe

LESSON, SHEET = "lessons/01_voles.html", "exercises/01_voles.html"


def form(tab, name):
    return tab.locator(f'form[data-question="{name}"]')


def press(place, words):
    place.get_by_role("button", name=words, exact=True).click()


def says(question, outcome, words=""):
    status = question.get_by_role("status")
    expect(status).to_have_attribute("data-outcome", outcome)
    expect(status).to_contain_text(words)


def check(question, outcome, words=""):
    press(question, "Check")
    says(question, outcome, words)


def choose(question, *labels):
    for label in labels:
        question.locator(f'input[value="{label}"]').check()


def fill(question, *texts):
    for place, text in enumerate(texts):
        question.get_by_role("textbox").nth(place).fill(text)


def write(question, code):
    """Put code in the place of what the editor holds, as pasting does."""
    question.locator(".lv-editor").scroll_into_view_if_needed()
    question.locator(".cm-content").click()
    question.page.keyboard.press("ControlOrMeta+a")
    question.page.keyboard.insert_text(code)


def identify(tab, identifier):
    box = tab.get_by_role("textbox", name="Your identifier")
    box.fill(identifier)
    box.press("Enter")


def downloaded(tab, words, folder):
    with tab.expect_download() as download:
        press(tab, words)
    download.value.save_as(path := Path(folder, download.value.suggested_filename))
    return path


def upload(tab, words, path):
    with tab.expect_file_chooser() as chooser:
        press(tab, words)
    chooser.value.set_files(path)


def barriers(tab):
    """Return what axe-core finds in the article, and how far the page overflows the screen."""
    tab.evaluate("async () => { await window.MathJax?.startup?.promise }")
    spare = tab.evaluate("document.documentElement.scrollWidth - innerWidth")
    return axe.violations(tab, "article") + [spare] * (spare > 0)
