"""The site as a reader meets it: a lesson's sliders at 10 Mbit/s, and Python in the browser."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median, quantiles

from benchmarks.timing import duration, report, report_faster
from book import lite
from book.serving import served
from jupyterlab_driver import PATIENCE, Lab, chromium
from lvcourse import material

LINE = {"offline": False, "latency": 20, "downloadThroughput": 10e6 / 8, "uploadThroughput": -1}
# An impatient reader scrolls to the first slider as soon as it exists, and keeps pressing a key.
FIRST_MOVE = """
    let began;
    const press = setInterval(() => {
        const slider = document.querySelector('[role=slider]');
        if (!slider) return;
        slider.scrollIntoView({block: 'center', behavior: 'instant'});
        slider.dispatchEvent(new KeyboardEvent('keydown', {key: 'ArrowRight'}));
        clearInterval(press);
        document.addEventListener('lv-painted', () => requestAnimationFrame(
            () => { window.usable ??= performance.now() / 1000 }));
    }, 10);
"""
# Reading a pixel makes the browser finish the painting, which it would otherwise put off.
SWEEP = """async slider => {
    const canvas = slider.closest('.lv-recorded').querySelector('canvas'), times = [];
    const probe = new OffscreenCanvas(1, 1).getContext('2d');
    for (const key of [...Array(12).fill('ArrowRight'), ...Array(12).fill('ArrowLeft')]) {
        await new Promise(done => setTimeout(done, 40));
        const [before, began] = [slider.value, performance.now()];
        const painted = new Promise(done => canvas.addEventListener('lv-painted', done));
        slider.dispatchEvent(new KeyboardEvent('keydown', {key}));
        if (slider.value === before) continue;
        await painted;
        probe.drawImage(canvas, 0, 0);
        probe.getImageData(0, 0, 1, 1);
        times.push((performance.now() - began) / 1000);
    }
    return times;
}"""
FIGURE = """[...jupyterapp.shell.currentWidget.model.cells]
    .some(cell => cell.outputs?.toJSON().some(output => output.data?.['image/png']))"""

VERDICT = """form => new Promise(done => {
    const [status, began] = [form.querySelector('[role=status]'), performance.now()];
    const isJudged = () => form.ariaBusy === 'false' && status.dataset.outcome;
    form.requestSubmit();
    new MutationObserver(() => isJudged() && done((performance.now() - began) / 1000))
        .observe(form, {attributes: true, subtree: true});
})"""
RATES = """def predator_prey_rates(x, y, growth, hidden, attack, meals, death):
    eaten = attack * {} * x * y
    return [growth * x - eaten, eaten / meals - death * y]"""
# The code is right, then has a slip that the check knows, then a mistake that it must search for.
ANSWERS = {
    "a number": ("resting_point", ["2,5", "ln 2 / 0.3", "25%"]),
    "code": ("predator_prey_rates", [*map(RATES.format, ["(1 - hidden)", "hidden", "hidden**3"])]),
}


def build(site: Path) -> str:
    command = [sys.executable, material.root() / "tools" / "build_book.py", "--out", site]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def read_lessons(browser, address: str) -> None:
    waits, moves = {}, {}
    for lesson in material.notebooks("lessons"):
        with browser.new_page() as tab:
            network = tab.context.new_cdp_session(tab)
            network.send("Network.enable")
            network.send("Network.emulateNetworkConditions", LINE)
            tab.add_init_script(FIRST_MOVE)
            tab.goto(f"{address}lessons/{lesson.stem}.html")
            waits[lesson.stem] = tab.wait_for_function("window.usable").json_value()
            tab.evaluate("async () => { await window.MathJax?.startup?.promise }")
            for number, explorer in enumerate(tab.locator(".lv-recorded").all(), start=1):
                slider = explorer.get_by_role("slider").first
                slider.hover()
                time.sleep(0.5)
                moves[f"explorer {number} of {lesson.stem}"] = slider.evaluate(SWEEP)
    slowest = max(waits, key=waits.get)
    figure = f"{duration(median(waits.values()))}; {duration(waits[slowest])} for {slowest}"
    report("Opening a lesson to a moved slider, at 10 Mbit/s", figure, "2 s", waits[slowest] <= 2)
    every = [move for times in moves.values() for move in times]
    slowest = max(moves, key=lambda name: median(moves[name]))
    worst = median(moves[slowest])
    figure = f"{duration(median(every))}; {duration(worst)} for {slowest}"
    report("Key press to painted frame", figure, "17 ms", worst <= 0.017)
    print(f"       19 moves in 20 take under {duration(quantiles(every, n=20)[-1])}")


def run_python(browser, address: str) -> float:
    with browser.new_page() as tab:
        tab.set_default_timeout(PATIENCE * 1000)
        began = time.perf_counter()
        tab.goto(address + lite.link(material.notebooks("lessons")[0]))
        Lab(tab).wait_until_idle()
        tab.evaluate("() => { jupyterapp.commands.execute('notebook:run-all-cells') }")
        tab.wait_for_function(FIGURE, polling=100)
        wait = time.perf_counter() - began
    report(
        "JupyterLite to its first figure, with no limit on the line",
        duration(wait),
        "20 s",
        wait <= 20,
    )
    return wait


def first_verdict(tab, sheet: str, name: str) -> float:
    """Return the time from opening a sheet, with an empty cache, to the verdict on a guess."""
    tab.set_default_timeout(PATIENCE * 1000)
    began = time.perf_counter()
    tab.goto(sheet, wait_until="domcontentloaded")
    form = tab.locator(f'form[data-question="{name}"]')
    for box in form.locator("input").all():
        box.fill("1/4")
    form.evaluate(VERDICT)
    return time.perf_counter() - began


def answer_questions(browser, address: str, first_figure: float) -> None:
    with browser.new_page() as tab:
        wait = first_verdict(tab, f"{address}exercises/03_predator_prey.html", "resting_point")
        report_faster("The first verdict, beside that figure", wait, first_figure, target=5)
        for kind, (name, answers) in ANSWERS.items():
            form, waits = tab.locator(f'form[data-question="{name}"]'), []
            if kind == "code":
                form.get_by_role("button", name="Answer in Python").click()
                form.locator(".cm-content").wait_for()
            for answer in answers * 3:
                form.get_by_role("textbox").first.fill(answer)
                time.sleep(0.5)
                waits.append(form.evaluate(VERDICT))
            figure = f"{duration(median(waits))}; the slowest, {duration(max(waits))}"
            report(f"A later verdict on {kind}", figure, "0.2 s", median(waits) <= 0.2)
    with browser.new_page() as tab:
        wait = first_verdict(tab, f"{address}exercises/16_turtle_recovery.html", "boats_needed")
        print(f"       the first verdict of a check that needs SciPy and pandas: {duration(wait)}")


def main() -> None:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        site = Path(os.environ.get("LVCOURSE_SITE", scratch))
        if site == Path(scratch):
            build(site)
            began = time.perf_counter()
            again = build(site).count("Recording")
            figure = f"{duration(time.perf_counter() - began)}, with {again} lessons recorded"
            report("Building the unchanged site again", figure, "none recorded", not again)
        [wheel] = site.glob("lite/wheels/lvcourse-[0-9]*.whl")
        size = wheel.stat().st_size / 1e6
        report("The helper's wheel", f"{size:.2f} MB", "1.5 MB", size < 1.5)
        with served(site) as address, chromium() as browser:
            read_lessons(browser, address)
            if (site / "lite" / "pyodide").is_dir():
                answer_questions(browser, address, run_python(browser, address))
            else:
                print("       JupyterLite and verdicts are measured only with LVCOURSE_PYODIDE.")
