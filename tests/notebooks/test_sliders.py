"""nbval moves no slider, so this does: after Run All, as a student would.

Each notebook runs once. Its explorers' frames are then painted in Chromium.
"""

import inspect
import json
from pathlib import Path
from types import SimpleNamespace

import nbformat
import pytest

import notebook_outputs
import painting
from tests.outline.shipped import COURSE

WITH_EXPLORERS = [
    unit.path.with_suffix(".ipynb")
    for unit in COURSE.shipped
    if "explore(" in unit.path.read_text(encoding="utf-8")
]


def move_every_slider(results, folder):
    """Runs in the notebook's kernel, on the values of its cells. Prints what it finds."""
    import json
    from pathlib import Path

    import painting

    def keep(explorer, name):
        Path(folder, f"{name}.json").write_text(json.dumps(painting.sent(explorer)), "utf-8")
        for finer in (1, 2):
            Path(folder, f"{name}.{finer}.png").write_bytes(painting.by_matplotlib(explorer, finer))

    explorers = {cell: value for cell, value in results.items() if hasattr(type(value), "observe")}
    faults = []
    for cell, explorer in explorers.items():
        if explorer.error is not None or not explorer.sliders:
            faults.append(f"cell {cell} starts without sliders or failing: {explorer.status}")
        for name, slider in explorer.sliders.items():
            if hasattr(slider, "options"):
                trait, ends = "index", [0, len(slider.options) - 1]
            elif hasattr(slider, "base"):
                trait, ends = "value", [slider.base**slider.min, slider.base**slider.max]
            else:
                trait, ends = "value", [slider.min, slider.max]
            original, pictures = getattr(slider, trait), []
            for end in ends:
                setattr(slider, trait, end)
                pictures.append(painting.ops_of(painting.sent(explorer)))
                if explorer.error is not None or "Warning: " in explorer.status:
                    faults.append(f"cell {cell}, {name} = {slider.value}: {explorer.status}")
            if pictures[0] == pictures[1]:
                faults.append(f"cell {cell}, {name}: the same picture at both ends")
            setattr(slider, trait, original)
        # After all those moves, anything stale among the reused parts would show.
        keep(explorer, f"cell_{cell}")
    print(json.dumps({"cells": list(explorers), "faults": faults}))


def moved(notebook, folder):
    probe = f"""\
__import__("sys").path.append({str(Path(painting.__file__).parent)!r})
{inspect.getsource(move_every_slider)}
move_every_slider(get_ipython().user_ns["Out"], {str(folder)!r})"""
    notebook.cells.append(nbformat.v4.new_code_cell(probe))
    notebook = notebook_outputs.executed(notebook)
    *strays, printed = sorted(notebook.cells[-1].outputs, key=lambda o: o.get("name") == "stdout")
    report = json.loads(printed.text)
    shown = [
        cell.execution_count
        for cell, output in notebook_outputs.outputs(notebook)
        if notebook_outputs.WIDGET in output.get("data", {})
    ]
    assert report["cells"] == shown, "each explorer must be the value of its cell"
    return SimpleNamespace(
        faults=report["faults"] + [f"stray output: {notebook_outputs.text_of(o)}" for o in strays],
        frames=[folder / f"cell_{cell}.json" for cell in shown],
    )


@pytest.fixture(scope="module", params=WITH_EXPLORERS, ids=lambda path: "/".join(path.parts[-2:]))
def run(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp(f"{request.param.parent.name}_{request.param.stem}")
    return moved(nbformat.read(request.param, as_version=4), folder)


def test_every_slider_reaches_both_ends_and_changes_the_picture(run):
    assert run.frames and run.faults == []


def test_every_canvas_agrees_with_matplotlib_and_would_not_without_a_curve_or_a_label(run, easel):
    for path in run.frames:
        frame = json.loads(path.read_text(encoding="utf-8"))
        painted = easel.paint(frame)
        wanted = painting.pixels(path.with_suffix(".1.png").read_bytes())
        if painting.astray(painted, wanted) > painting.MOST_ASTRAY:
            # Where a line runs over itself, Agg counts its ink twice. Finer pixels undo that.
            wanted = painting.pixels(path.with_suffix(".2.png").read_bytes(), finer=2)
        assert painting.astray(painted, wanted) <= painting.MOST_ASTRAY, path
        ops = painting.ops_of(frame)
        label = min((op for op in ops if op[0] == "text"), key=lambda op: len(op[4]) or 99)
        data = [op for op in ops if op[0] != "text" and "box" in op[1]]
        for lost in ([label], data):
            without = easel.paint(frame | {"ops": [op for op in ops if op not in lost]})
            assert painting.astray(without, wanted) > painting.MOST_ASTRAY, path


def test_a_dead_slider_and_a_failing_end_would_be_noticed(tmp_path):
    source = """\
import lvcourse as lv
def draw(ax, slope=1.0, unused=1.0):
    ax.plot([0, 1], [0, 1 / slope])
lv.explore(draw, slope=(0.0, 2.0), unused=[1.0, 2.0])"""
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)])
    failing, dead = moved(notebook, tmp_path).faults
    assert "slope = 0.0: No picture at these values. ZeroDivisionError" in failing
    assert "unused: the same picture" in dead
