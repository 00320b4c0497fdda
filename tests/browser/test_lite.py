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
from book.serving import BASE, served
from jupyterlab_driver import PATIENCE, Lab
from lvclassroom.outline.units import Unit
from lvcourse import explore, material
from tests.outline.shipped import TAUGHT

PYODIDE = os.environ.get("LVCOURSE_PYODIDE")
pytestmark = pytest.mark.skipif(
    not PYODIDE, reason=f"needs LVCOURSE_PYODIDE, a folder with Pyodide {lite.PYODIDE_VERSION}"
)

LESSONS, SHEETS, SOLUTIONS = TAUGHT, *map(material.notebooks, ["exercises", "solutions"])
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
AS_RELEASED = """([store, file]) => new Promise(done => {
    indexedDB.open(store).onsuccess = ({target}) => {
        const change = target.result.transaction('files', 'readwrite');
        change.objectStore('files').put(file, file.path);
        change.oncomplete = () => done();
    };
})"""
SAVED = "!jupyterapp.shell.currentWidget.model.dirty"
OUTPUT = "JSON.stringify(jupyterapp.shell.currentWidget.content.activeCell.model.outputs.toJSON())"
OUTPUTS = "JSON.stringify(jupyterapp.shell.currentWidget.model.toJSON().cells.map(c => c.outputs))"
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


def downloaded(lab, folder):
    with lab.page.expect_download() as download:
        lab.choose("File", "Download")
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def shows(place, text):
    expect(place).to_contain_text(text, timeout=PATIENCE * 1000)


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


def test_a_module_beside_the_notebook_is_found_when_it_arrives_late(kernel):
    own = "_ = Path('my_model.py').write_text('MINE = True')"
    used = "import my_model\nassert my_model.MINE"
    cells = [("import my_model", True), (f"from pathlib import Path\n{own}", False), (used, False)]
    assert kernel.evaluate(RUN_CELLS, cells) == []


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


def test_stop_ends_a_loop_and_a_flood_of_output_is_cut_short(lab):
    lab.wait_until_idle()
    stop = lab.notebook.locator('[data-command="notebook:interrupt-kernel"]').first
    for body in ("pass", "print(turns)", "print('x' * 10**6)", "display(turns)"):
        loop = f"turns = 0\nprint('begun')\nwhile True:\n    turns += 1\n    {body}"
        output = lab.run_new_cell(loop)
        shows(output, "begun")
        if body != "pass":
            lab.page.wait_for_function(f"{OUTPUT}.includes('has shown too much')", polling=250)
        stop.click()
        lab.wait_until_idle()
        said = lab.page.evaluate(OUTPUT)
        assert "KeyboardInterrupt" in said and len(said) < 600_000
    shows(lab.run_new_cell("print('kept', turns > 0)"), "kept True")
    stop.click()  # With nothing to stop, it must not lie in wait for the next cell.
    code = "import time\nend = time.time() + 1\nwhile time.time() < end: pass\nprint('whole')"
    shows(lab.run_new_cell(code), "whole")


def test_a_lesson_and_its_sheet_start_together_and_keep_their_own_pythons(visit):
    lab = visit(LESSONS[3])
    lab.notebook.get_by_role("blockquote").first.click()
    # Each waits for the other, so that both ask for their files at the same time.
    reading = """import os, pathlib
pathlib.Path("mine.txt").write_text("{0}")
for turn in range(40):
    assert pathlib.Path("mine.txt").read_text() == "{0}"
    while turn == 10 and not os.path.exists("../{1}/mine.txt"): pass
print("alone in", os.getcwd(), "with", [name for name in dir() if name.startswith("only_")])"""
    lab.run_new_cell("only_a = 1\n" + reading.format("lessons", "exercises"))
    link = lab.notebook.get_by_role("link", name="exercises", exact=True).last
    lab.notebook.hover()
    while not link.is_visible():
        lab.page.mouse.wheel(0, 5000)
    link.click()
    lab.page.wait_for_url(f"**path=exercises%2F{SHEETS[2].name}")
    output = lab.run_new_cell("only_b = 1\n" + reading.format("exercises", "lessons"))
    shows(output, "alone in /drive/exercises with ['only_b']")
    lab.page.locator(".lm-DockPanel-tabBar").get_by_text(LESSONS[3].name).first.click()
    lab.wait_until_idle()
    assert "alone in /drive/lessons with ['only_a']" in lab.page.evaluate(OUTPUTS)

    output = lab.run_new_cell("print('hello', input('name?'))")
    output.locator("input").fill("Ada")
    output.locator("input").press("Enter")
    shows(output, "hello Ada")
    lab.wait_until_idle()
    lab.notebook.locator(".jp-Cell.jp-mod-active .cm-content").click()
    # A loop inside compiled code hears nothing.
    shows(lab.run_new_cell("import itertools\nprint('begun')\nall(itertools.repeat(1))"), "begun")
    lab.choose("Kernel", "Interrupt Kernel")
    shows(lab.page.locator(".Toastify"), "Choose Kernel > Restart Kernel")
    lab.restart()
    shows(lab.run_new_cell("print(open('mine.txt').read(), 'again')"), "lessons again")


@pytest.fixture
def without_python(browser, site):
    """Opens a notebook in a new browser that cannot fetch Pyodide, which saves its slow start."""
    student = browser.new_context(viewport={"width": 1280, "height": 900}, service_workers="block")
    student.set_default_timeout(PATIENCE * 1000)
    student.add_init_script(NO_SPINNERS)
    student.route("**/pyodide.js", lambda route: route.abort())
    with served(site) as address:

        def visit(notebook, width=1280):
            lab = Lab(student.new_page())
            lab.page.set_viewport_size({"width": width, "height": 800})
            lab.page.goto(address + lite.link(notebook))
            shows(lab.page.locator(".Toastify"), "could not be downloaded")
            lab.page.get_by_title("Hide notification").click()
            return lab

        yield visit
        student.close()


def test_a_download_is_what_is_on_the_screen_and_can_be_dragged_back(without_python, tmp_path):
    lab = without_python(SHEETS[0])
    lab.add_cell("first = 'Zoë'")
    file = downloaded(lab, tmp_path)
    assert file.name == SHEETS[0].name
    assert "first = 'Zoë'" in [cell.source for cell in nbformat.read(file, as_version=4).cells]
    lab.add_cell("second = 2")
    files = lab.page.locator(".jp-DirListing-content")
    files.get_by_text(file.name).click(button="right")
    with lab.page.expect_download() as download:
        lab.page.locator(".lm-Menu").get_by_text("Download", exact=True).click()
    assert b"second = 2" in download.value.path().read_bytes()

    # A file of over a megabyte is uploaded in pieces.
    for number, (place, padding) in enumerate([(files, 0), (lab.notebook, 2 * 10**6)]):
        notebook = nbformat.read(file, as_version=4)
        notebook.cells[0].source = f"From home, {number}."
        notebook.metadata.padding = "x" * padding
        nbformat.write(notebook, file)
        lab.drop(file, on=place)
        lab.page.get_by_role("button", name="Overwrite").click()
        shows(lab.notebook, f"From home, {number}.")
        lab.add_cell(f"later = {number}")
        lab.page.wait_for_function(SAVED)
        expect(lab.page.locator(".jp-Dialog")).to_have_count(0)
    lab.page.reload()
    shows(lab.notebook, "From home, 1.")
    assert "later = 1" in lab.page.evaluate(SOURCES)


def test_a_tab_that_was_left_open_takes_up_the_work_of_another(without_python):
    first = without_python(SHEETS[0])
    first.page.wait_for_function(SAVED)
    second = without_python(SHEETS[0])
    second.add_cell("elsewhere = 1")
    second.page.wait_for_function(SAVED)
    first.page.evaluate("dispatchEvent(new Event('focus'))")  # A headless tab never loses it.
    shows(first.notebook, "elsewhere = 1")


def test_work_that_an_earlier_edition_stored_opens(without_python):
    lab = without_python(LESSONS[0])
    notebook = nbformat.read(SHEETS[0], as_version=4)
    explorer = explore(lambda ax, slope=1.0: ax.plot([0, slope]), slope=(0, 2))
    shown = nbformat.v4.new_output("display_data", explorer._repr_mimebundle_())
    mine = nbformat.v4.new_code_cell("mine = 1", outputs=[shown], metadata={"trusted": True})
    notebook.cells.insert(0, mine)
    stamp = "2020-01-01T00:00:00.000Z"
    record = {"name": SHEETS[0].name, "path": f"exercises/{SHEETS[0].name}", "content": notebook}
    record |= {"type": "notebook", "format": "json", "writable": True, "last_modified": stamp}
    lab.page.evaluate(AS_RELEASED, [f"JupyterLite Storage - {BASE}lite/", record])
    reopened = without_python(SHEETS[0]).notebook
    shows(reopened, "mine = 1")
    shows(reopened, "This is a saved picture.")


def test_on_a_phone_the_notebook_has_the_screen(without_python):
    lab = without_python(LESSONS[0], width=390)
    wide = "document.querySelector('.jp-NotebookPanel:not(.lm-mod-hidden)')?.clientWidth > 330"
    lab.page.wait_for_function(wide)
    lab.page.get_by_title("File Browser").first.click()
    lab.page.locator(".jp-DirListing-content").get_by_text(LESSONS[1].name[:5]).dblclick()
    lab.page.wait_for_url(f"**{LESSONS[1].name}")
    lab.page.wait_for_function(wide)


def test_work_outlives_a_reload_and_a_new_edition_and_is_graded(visit, site, tmp_path):
    lab = visit(SHEETS[0])
    lab.page.evaluate(EDIT, ['"self-study"', '"ada"'])
    lab.page.evaluate(EDIT, ["    raise NotImplementedError", "    return x + step * rate(t, x)"])
    # Nobody presses Save.
    lab.page.wait_for_function(SAVED)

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

    downloaded(lab, tmp_path / "in").rename(tmp_path / "in" / "ada.ipynb")
    lvcourse("assign", "euler_step", "--name", "hw", "--out", tmp_path)
    lvcourse(
        "grade", tmp_path / "in", "--key", tmp_path / "hw-key.ipynb", "--out", tmp_path / "out"
    )
    with (tmp_path / "out" / "grades.csv").open(encoding="utf-8-sig", newline="") as file:
        [row] = csv.DictReader(file)
    assert (row["student"], float(row["euler_step"])) == ("ada", 2)
