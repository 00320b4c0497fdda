"""Python in the browser, for real: JupyterLite and Pyodide in Chromium, with no network."""

import csv
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import nbformat
import openpyxl
import pytest
from playwright.sync_api import expect

from book import lite, probe
from book.serving import served
from jupyterlab_driver import PATIENCE, Lab
from lvclassroom.outline.units import Unit
from lvcourse import material

PYODIDE = os.environ.get("LVCOURSE_PYODIDE")
pytestmark = pytest.mark.skipif(
    not PYODIDE, reason=f"needs LVCOURSE_PYODIDE, a folder with Pyodide {lite.PYODIDE_VERSION}"
)

LESSONS, SHEETS, SOLUTIONS = map(material.notebooks, ["lessons", "exercises", "solutions"])
RUN_CELLS = """async cells => {
    const faults = [];
    for (const [code, mayFail] of cells) {
        const request = window.kernel.requestExecute({code});
        request.onIOPub = ({header, content}) => {
            // A slow fit reports its progress there, each time from the start of the line.
            if (content.name === 'stderr' && /^[^\\r]/.test(content.text))
                faults.push(content.text);
            if (header.msg_type === 'error' && !mayFail) faults.push(content.traceback.join('\\n'));
        };
        await request.done;
    }
    return faults;
}"""
EDIT = """([old, text]) => {
    const cells = [...window.jupyterapp.shell.currentWidget.model.cells].map(c => c.sharedModel);
    const cell = cells.find(cell => cell.source.includes(old));
    cell.source = cell.source.replace(old, text);
}"""
# Without a graphics card they take as much of the processor as Python does.
NO_SPINNERS = """const still = new CSSStyleSheet();
still.replaceSync('*, ::before, ::after { animation: none !important }');
document.adoptedStyleSheets.push(still);"""
SOURCES = "[...jupyterapp.shell.currentWidget.model.cells].map(c => c.sharedModel.source).join()"


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    site = tmp_path_factory.mktemp("site")
    lite.build(LESSONS + SHEETS, site / "lite", Path(PYODIDE))
    return site


@pytest.fixture(scope="module")
def visit(browser, site):
    """Opens a notebook by its button's address, always in one student's browser."""
    student, elsewhere = browser.new_context(viewport={"width": 1280, "height": 900}), []
    student.set_default_timeout(PATIENCE * 1000)
    student.add_init_script(NO_SPINNERS)
    with served(site) as address:
        student.on("request", lambda request: elsewhere.append(request.url))

        def visit(notebook):
            for page in student.pages:
                page.close()
            lab = Lab(student.new_page())
            lab.page.goto(address + lite.link(notebook))
            lab.page.wait_for_function("window.jupyterapp?.shell.currentWidget?.context?.isReady")
            return lab

        yield visit
        student.close()
    strays = [url for url in elsewhere if url.startswith("http") and address not in url]
    # JupyterLite's own service worker answers this one.
    assert [url for url in strays if not url.endswith("/api/service-worker-heartbeat")] == []


@pytest.fixture(scope="module")
def lab(visit):
    """Python is slow to start, so all the tests that run code share this page."""
    return visit(LESSONS[0])


def run_all(lab):
    lab.wait_until_idle()
    lab.command("notebook:run-all-cells")
    lab.wait_until_idle()


def lvcourse(*arguments):
    command = [sys.executable, "-m", "lvcourse", *arguments]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stdout + done.stderr


def test_a_lesson_with_its_slider_its_check_and_ones_own_files(lab, tmp_path):
    lab.notebook.get_by_role("blockquote").get_by_text("kept in this browser").wait_for()
    (tmp_path / "café.csv").write_bytes("année;lièvres\n1;10,5\n2;20\n3;41\n".encode("utf-8-sig"))
    workbook = openpyxl.Workbook()
    for row in [("day", "yeast"), (0, 1), (1, 2), (2, 4)]:
        workbook.active.append(row)
    workbook.save(tmp_path / "plate.xlsx")
    with lab.page.expect_file_chooser() as chooser:
        lab.page.get_by_title("Upload Files").click()
    chooser.value.set_files([tmp_path / "café.csv", tmp_path / "plate.xlsx"])
    lab.page.locator(".jp-DirListing").get_by_text("plate.xlsx").wait_for()
    own = "[lv.read_counts(name).to_numpy().sum().item() for name in ('café.csv', 'plate.xlsx')]"
    lab.page.evaluate(EDIT, ["lv.use_style()", f"lv.use_style()\nprint('sums', {own})"])
    lab.page.evaluate(EDIT, ["start * 2 * years", "start * 2**years"])
    run_all(lab)

    cells = lab.page.evaluate("jupyterapp.shell.currentWidget.model.toJSON().cells")
    outputs = json.dumps([cell.get("outputs") for cell in cells])
    assert "sums [71.5, 7.0]" in outputs and "Right" in outputs
    shown = [output for cell in cells for output in cell.get("outputs", [])]
    assert not [o.get("text", o) for o in shown if o.get("name") == "stderr" or "traceback" in o]
    index = Unit(LESSONS[0]).explorers[0].cell + 1
    lab.page.evaluate(f"jupyterapp.shell.currentWidget.content.scrollToItem({index + 1}, 'end')")
    status = lab.notebook.get_by_role("status").filter(has_text="The lines miss")
    before = status.inner_text()
    lab.notebook.get_by_role("slider").press("ArrowRight")
    expect(status).not_to_have_text(before, timeout=PATIENCE * 1000)
    place = "jupyterapp.shell.currentWidget.content.activeCellIndex"
    assert lab.page.evaluate(place) == index, "an arrow key has also moved to another cell"
    lab.notebook.locator(".lv-view canvas").press("ArrowDown")
    assert lab.page.evaluate(place) == index
    assert lab.notebook.locator(".lv-view canvas").bounding_box()["height"] > 200
    assert lab.script_errors == []


@pytest.fixture(scope="module")
def kernel(lab):
    lab.wait_until_idle()
    lab.page.evaluate(
        "void (kernel = jupyterapp.shell.currentWidget.sessionContext.session.kernel)"
    )
    return lab.page


def test_a_failing_cell_would_be_noticed(kernel):
    cells = [("import warnings; warnings.warn('doubt')", False), ("1 / 0", False)]
    faults = "".join(kernel.evaluate(RUN_CELLS, cells))
    assert "doubt" in faults and "ZeroDivisionError" in faults


@pytest.mark.parametrize(
    "path", LESSONS + SHEETS + SOLUTIONS, ids=lambda path: f"{path.parent.name}/{path.name}"
)
def test_every_notebook_runs_in_pyodide(kernel, path):
    lesson = Unit(path)
    cells = [
        (cell.source, "raises-exception" in cell.metadata.get("tags", []))
        for cell in lesson.notebook.cells
        if cell.cell_type == "code"
    ]
    afresh = "%reset -f\nOut.clear()"
    cells += [(code, False) for code in probe.cells(lesson)]
    faults = kernel.evaluate(RUN_CELLS, [(afresh, False), *cells])
    assert not faults, "\n".join(faults)


def test_work_outlives_a_reload_and_a_new_edition_and_is_graded(visit, site, tmp_path):
    lab = visit(SHEETS[0])
    lab.page.evaluate(EDIT, ['"self-study"', '"ada"'])
    lab.page.evaluate(EDIT, ["    raise NotImplementedError", "    return x + step * rate(t, x)"])
    # Nobody presses Save.
    lab.page.wait_for_function("!jupyterapp.shell.currentWidget.model.dirty")

    edition = [tmp_path / "exercises" / sheet.name for sheet in SHEETS[:2]]
    edition[0].parent.mkdir()
    for sheet, changed in zip(SHEETS, edition, strict=False):
        notebook = nbformat.read(sheet, as_version=4)
        notebook.cells[0].source += "\n\nSecond edition."
        nbformat.write(notebook, changed)
    shutil.rmtree(site / "lite")
    lite.build(LESSONS + edition, site / "lite", Path(PYODIDE))
    assert "Second edition." in visit(SHEETS[1]).page.evaluate(SOURCES)
    lab = visit(SHEETS[0])
    assert "return x + step * rate(t, x)" in lab.page.evaluate(SOURCES)

    with lab.page.expect_download() as download:
        lab.command("docmanager:download")
    download.value.save_as(tmp_path / "in" / "ada.ipynb")
    lvcourse("assign", "euler_step", "--name", "hw", "--out", tmp_path)
    lvcourse(
        "grade", tmp_path / "in", "--key", tmp_path / "hw-key.ipynb", "--out", tmp_path / "out"
    )
    with (tmp_path / "out" / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        [row] = csv.DictReader(file)
    assert (row["student"], float(row["euler_step"])) == ("ada", 2)
