import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect

from book import copies, lite, pages, stored
from book.addresses import Addresses
from book.serving import served
from jupyterlab_driver import PATIENCE
from lvclassroom.outline.course import Course
from lvclassroom.starting import notebooks
from lvcourse import material
from tests.browser.answering import small_course
from tests.outline import forks

PYODIDE = os.environ.get("LVCOURSE_PYODIDE")


@pytest.fixture(scope="session")
def small(tmp_path_factory):
    """The small course. Its site, in small.root / "site", has Pyodide but no JupyterLite."""
    root = forks.write(tmp_path_factory.mktemp("le cours à moi"), small_course.FILES)
    for name in ("conf.py", "book.css", "front.css"):
        shutil.copy(material.root() / "docs" / name, root / "docs")
    course, site = Course(root), root / "site"
    course.require_sound()
    for unit in course.shipped:
        copies.write(notebooks.for_students(unit), root / f"{unit.address}.ipynb")
    shown = stored.pages(course)
    copies.deliver(course, shown, site / "notebooks")
    if PYODIDE:
        (site / "lite" / "pyodide").mkdir(parents=True)
        for name in lite.pyodide_files(Path(PYODIDE)):
            shutil.copyfile(Path(PYODIDE, name), site / "lite" / "pyodide" / name)
    pages.build(course, shown, {}, Addresses(), site, root / "build" / "pages")
    return course


@pytest.fixture(scope="module")
def address(small):
    with served(small.root / "site") as address:
        yield address


@pytest.fixture(scope="session")  # So that it skips before a site is built.
def python():
    if not PYODIDE:
        pytest.skip(f"needs LVCOURSE_PYODIDE, a folder with Pyodide {lite.PYODIDE_VERSION}")


@pytest.fixture
def student(browser, address):
    """Returns a new student with a phone. `open` gives a tab, and `asked` has all they fetched."""
    students, faults = [], []
    expect.set_options(timeout=PATIENCE * 1000)

    def student(**options):
        phone = {"viewport": {"width": 390, "height": 780}, "has_touch": True}
        students.append(context := browser.new_context(**phone | options))
        context.set_default_timeout(PATIENCE * 1000)
        context.asked = []
        context.on("request", lambda request: context.asked.append(request.url))
        context.on("weberror", lambda fault: faults.append(fault.error))

        def open_(page, top=address):
            tab = context.new_page()
            tab.goto(top + page)
            return tab

        context.open = open_
        return context

    yield student
    expect.set_options(timeout=None)
    for context in students:
        context.close()
        assert all(url.startswith(("http://127.0.0.1", "file:", "blob:")) for url in context.asked)
    assert faults == []
