"""Use the course as a student does: `lvcourse start`, and JupyterLab in a real browser.

with course_server(scratch) as server, chromium() as browser:
    lab = open_notebook(browser, server, "lessons/00_getting_started.ipynb")
    lab.run_all()
    lab.drag(lab.explorers.first, to=0.9)
"""

import contextlib
import os
import re
import shutil
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

import psutil
from playwright.sync_api import Browser, Locator, Page, sync_playwright

from painting import on_canvas

PATIENCE = 300  # seconds: only a failing test waits this long
QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--no-first-run",
    "--disable-quic",
]


def find_chromium() -> str | None:
    """Return the browser named by LVCOURSE_CHROMIUM, or else Chromium or Chrome if installed."""
    names = [
        "chromium",
        "google-chrome",
        "chromium-browser",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ]
    return os.environ.get("LVCOURSE_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


@contextlib.contextmanager
def chromium() -> Iterator[Browser]:
    executable = find_chromium()
    if executable is None:
        raise FileNotFoundError("Put Chromium on PATH, or its path in LVCOURSE_CHROMIUM.")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=QUIET)
        try:
            yield browser
        finally:
            browser.close()


@dataclass(frozen=True)
class Server:
    folder: Path
    address: str
    token: str
    first_page: str
    log: Path


@contextlib.contextmanager
def course_server(scratch: Path) -> Iterator[Server]:
    """Run `lvcourse start` on scratch/course, with Jupyter's per-user folders in scratch too."""
    folder, log = scratch / "course", scratch / "server.log"
    environment = {
        **os.environ,
        "IPYTHONDIR": str(scratch / "ipython"),
        "JUPYTER_CONFIG_DIR": str(scratch / "config"),
        "JUPYTER_DATA_DIR": str(scratch / "data"),
        "JUPYTER_RUNTIME_DIR": str(scratch / "runtime"),
    }
    environment.pop("JUPYTER_TOKEN", None)
    options = ["--no-browser", f"--port={_free_port()}", "--LabApp.expose_app_in_browser=True"]
    with log.open("wb") as output:
        process = psutil.Popen(
            [sys.executable, "-m", "lvcourse", "start", str(folder), "--", *options],
            env=environment,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    try:
        printed = _printed_address(process, log)
        yield Server(folder, printed["address"], printed["token"], printed[0], log)
    finally:
        _stop(process)


def _free_port() -> int:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def _printed_address(process: psutil.Popen, log: Path) -> re.Match[str]:
    pattern = r"(?P<address>http://127\.0\.0\.1:\d+)/\S*\?token=(?P<token>\w+)(?=\s)"
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        if found := re.search(pattern, log.read_text(encoding="utf-8", errors="replace")):
            return found
        time.sleep(0.1)
    said = log.read_text(encoding="utf-8", errors="replace")
    raise RuntimeError(f"JupyterLab did not start:\n{said}")


def _stop(process: psutil.Popen) -> None:
    if process.poll() is not None:
        return
    family = [process, *process.children(recursive=True)]
    process.terminate()
    for survivor in psutil.wait_procs(family, timeout=10)[1]:
        with contextlib.suppress(psutil.NoSuchProcess):
            survivor.kill()


class Lab:
    """One notebook, open in JupyterLab."""

    def __init__(self, page: Page) -> None:
        self.page = page
        self.notebook = page.locator(".jp-NotebookPanel:not(.lm-mod-hidden)")
        self.explorers = self.notebook.locator(".jp-OutputArea-output:has(.noUi-handle)")
        self.figures = self.notebook.locator(".jp-RenderedImage img")
        self.script_errors: list[str] = []
        page.on("pageerror", lambda error: self.script_errors.append(str(error)))

    def wait_until_idle(self) -> None:
        self.page.wait_for_function(
            "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status"
            " === 'idle'"
        )

    def command(self, name: str, **arguments: object) -> None:
        """Run one of the commands behind JupyterLab's menus, and wait for it to finish."""
        self.page.evaluate(
            "async ([name, args]) => { await window.jupyterapp.commands.execute(name, args) }",
            [name, arguments],
        )

    def choose(self, menu: str, entry: str) -> None:
        """Click an entry of the menu bar."""
        self.page.locator(".lm-MenuBar").get_by_text(menu, exact=True).click()
        self.page.locator(".lm-Menu").get_by_text(entry, exact=True).click()

    def restart(self) -> None:
        self.choose("Kernel", "Restart Kernel…")
        self.page.locator(".jp-Dialog .jp-mod-accept").click()

    def add_cell(self, code: str) -> Locator:
        """Type in a new cell, under the one that is selected, and return it."""
        self.notebook.locator('[data-command="notebook:insert-cell-below"]').first.click()
        cell = self.notebook.locator(".jp-Cell.jp-mod-active")
        cell.locator(".cm-content").filter(has_not_text=re.compile(r"\S")).click()
        self.page.keyboard.insert_text(code)
        return cell

    def run_new_cell(self, code: str) -> Locator:
        """Add a cell and start it. Return its outputs, for as long as it stays selected."""
        cell = self.add_cell(code)
        self.page.keyboard.press("Control+Enter")
        return cell.locator(".jp-OutputArea")

    def drop(self, file: Path, on: Locator) -> None:
        """Drag a file in from the desktop."""
        box, browser = on.bounding_box(), self.page.context.new_cdp_session(self.page)
        place = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        data = {"items": [], "files": [str(file)], "dragOperationsMask": 1}
        for step in ("dragEnter", "dragOver", "drop"):
            browser.send("Input.dispatchDragEvent", {"type": step, "data": data, **place})

    def start_cell(self, index: int) -> None:
        """Run one cell, without waiting for it or scrolling to it."""
        self.page.evaluate(
            """index => {
                window.jupyterapp.shell.currentWidget.content.activeCellIndex = index;
                window.jupyterapp.commands.execute('notebook:run-cell');
            }""",
            index,
        )

    def run_all(self) -> None:
        self.page.evaluate("() => { window.jupyterapp.commands.execute('notebook:run-all-cells') }")
        self.page.wait_for_function(
            """() => {
                const cells = [...window.jupyterapp.shell.currentWidget.model.cells]
                    .filter(cell => cell.type === 'code' && cell.sharedModel.source.trim());
                const failed = cell => cell.outputs.toJSON().some(o => o.output_type === 'error');
                return cells.at(-1).executionCount || cells.some(failed);
            }""",
            polling=250,
        )
        self.wait_until_idle()
        # Widgets are drawn a moment after their cells finish, and may show nothing until then.
        self.page.wait_for_function(
            """() => window.jupyterapp.shell.currentWidget.content.widgets.every(cell => {
                const explorers = (cell.model.outputs?.toJSON() ?? [])
                    .filter(output => /^Explorer at/.test(output.data?.['text/plain']));
                const painted = cell.node.querySelectorAll('canvas[data-frames]');
                const text = cell.node.textContent;
                return cell.isPlaceholder() || text.includes('Error displaying widget')
                    || painted.length >= explorers.length && !text.includes('Loading widget...');
            })"""
        )

    def errors(self) -> list[str]:
        """Return what went wrong in cells, in widgets, in their callbacks and in the page."""
        from_kernel = self.page.evaluate(
            """() => [...window.jupyterapp.shell.currentWidget.model.cells]
                .filter(cell => cell.type === 'code')
                .flatMap(cell => cell.outputs.toJSON())
                .concat(window.unhandled)
                .filter(output => output.output_type === 'error' || output.name === 'stderr')
                .map(output => String(output.text ?? `${output.ename}: ${output.evalue}`))"""
        )
        broken = self.notebook.locator(".jupyter-widgets-error-widget").or_(
            self.notebook.get_by_text("Error displaying widget")
        )
        return [*from_kernel, *broken.all_text_contents(), *self.script_errors]

    def scroll_to(self, output: Locator) -> None:
        """Some versions of JupyterLab hide a cell that is out of view, so ask the notebook."""
        output.evaluate(
            """async output => {
                const notebook = window.jupyterapp.shell.currentWidget.content;
                const index = notebook.widgets.findIndex(cell => cell.node.contains(output));
                await notebook.scrollToItem(index, 'center');
            }"""
        )
        output.scroll_into_view_if_needed()

    def picture(self, explorer: Locator) -> bytes:
        """Return what is on an explorer's canvas, as a PNG."""
        return on_canvas(explorer.locator("canvas"))

    @contextlib.contextmanager
    def new_frame(self, explorer: Locator) -> Iterator[None]:
        """Wait, at the end of the block, until the kernel has sent the explorer a frame."""
        canvas = explorer.locator("canvas").element_handle()
        before = canvas.get_attribute("data-frames")
        yield
        self.page.wait_for_function(
            "([canvas, before]) => canvas.dataset.frames !== before", arg=[canvas, before]
        )

    def settle(self) -> None:
        """The kernel answers in order, so once it has run this it has seen every move."""
        for _ in range(4):
            self.printed("import asyncio; await asyncio.sleep(0.1)")

    def printed(self, code: str) -> str:
        """Run code in the notebook's kernel, outside any cell, and return what it prints."""
        return self.page.evaluate(
            """async code => {
                const kernel = jupyterapp.shell.currentWidget.sessionContext.session.kernel;
                const request = kernel.requestExecute({code});
                let text = '';
                request.onIOPub = message => { text += message.content.text ?? '' };
                await request.done;
                return text;
            }""",
            code,
        )

    def use_dark_theme(self) -> None:
        self.command("apputils:change-theme", theme="JupyterLab Dark")
        # The theme's style sheet arrives a moment after its name.
        self.page.wait_for_function(
            "getComputedStyle(document.querySelector('.jp-Notebook')).backgroundColor"
            " === 'rgb(17, 17, 17)'"
        )
        self.page.locator("#jupyterlab-splash").wait_for(state="detached")

    def drag(self, explorer: Locator, *, to: float, slider: int = 0, release: bool = True) -> None:
        """Drag a slider to a fraction of its length, and wait for a new picture."""
        handle = explorer.locator(".noUi-handle").nth(slider)
        handle.hover()
        track = explorer.locator(".noUi-base").nth(slider).bounding_box()
        with self.new_frame(explorer):
            self.page.mouse.down()
            self.page.mouse.move(
                track["x"] + to * track["width"], track["y"] + track["height"] / 2, steps=8
            )
            if release:
                self.page.mouse.up()


def open_notebook(
    browser: Browser, server: Server, name: str | None = None, *, width: int = 1280
) -> Lab:
    """Open a notebook of the course folder; without a name, the address that `start` printed."""
    page = browser.new_page(viewport={"width": width, "height": 900})
    page.set_default_timeout(PATIENCE * 1000)
    lab = Lab(page)
    page.goto(
        f"{server.address}/lab/tree/{quote(name)}?reset&token={server.token}"
        if name
        else server.first_page
    )
    lab.wait_until_idle()
    page.locator("#jupyterlab-splash").wait_for(state="detached")
    # An error in a slider's callback belongs to no cell, so listen to the kernel itself.
    page.evaluate(
        """() => {
            window.unhandled = [];
            window.jupyterapp.shell.currentWidget.sessionContext.iopubMessage.connect((_, m) => {
                const printed = ['error', 'stream'].includes(m.header.msg_type);
                if (printed && m.parent_header.msg_type === 'comm_msg')
                    window.unhandled.push({...m.content, output_type: m.header.msg_type});
            });
        }"""
    )
    return lab
