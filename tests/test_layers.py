"""What `lint-imports` cannot see: who reads private names, and what a bare import loads."""

import ast
import pickle
import re
import subprocess
import sys

import pytest

import lvcourse as lv
from lvcourse import material

ROOT = material.root()
PARTS = [
    path
    for path in [*ROOT.glob("lvcourse/*"), ROOT / "lvclassroom"]
    if path.is_dir() and path.name not in ("models", "__pycache__")
]
# Python's, IPython's and Matplotlib's own names, which merely look private.
FOREIGN = {"_replace", "_asdict", "_exit"}
# The private names of Matplotlib that the explorers, and they alone, lean on for speed.
MATPLOTLIB = {"_viewLim", "_set_position", "_get_font", "_mapping", "_stale_viewlims"}
MATPLOTLIB |= {"_remove_legend", "_remove_method", "_major_tick_kw", "_update_title_position"}
MATPLOTLIB |= {"_unstale_viewLim"}


def foreign_private_names(source):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute) and ast.unparse(node.value) not in ("self", "cls"):
            names = [node.attr]
        elif isinstance(node, ast.ImportFrom):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.Call) and ast.unparse(node.func) in ("getattr", "hasattr"):
            names = [str(getattr(node.args[1], "value", ""))]
        else:
            continue
        yield from (n for n in names if n.startswith("_") and not n.endswith("_"))


def test_a_private_name_is_noticed():
    source = "from a import _b\nmodel._c\ngetattr(model, '_d')\nself._e\nmodel.__class__"
    assert set(foreign_private_names(source)) == {"_b", "_c", "_d"}


@pytest.mark.parametrize("part", PARTS, ids=lambda path: path.name)
def test_nothing_reads_the_private_names_of_another(part):
    allowed = FOREIGN | MATPLOTLIB if part.name == "explorer" else FOREIGN
    for path in part.rglob("*.py"):
        assert set(foreign_private_names(path.read_text(encoding="utf-8"))) <= allowed, path


def test_plots_have_no_back_door_to_matplotlibs_fields():
    for path in ROOT.glob("lvcourse/plotting/*.py"):
        source = path.read_text(encoding="utf-8")
        assert not re.search(r"\bvars\(|__dict__|setattr|matplotlib[\w.]*\._", source), path


def test_nothing_depends_on_the_names_of_opcodes():
    for path in [*ROOT.glob("lvcourse/**/*.py"), *ROOT.glob("lvclassroom/**/*.py")]:
        assert not re.search(r"\.(opname|opmap|opcode|co_code)\b", path.read_text("utf-8")), path


def in_a_fresh_python(code, given=b""):
    command = [sys.executable, "-c", code]
    return subprocess.check_output(command, input=given, cwd=ROOT).decode().split()


def test_the_whole_helper_loads_no_library_that_can_wait():
    loaded = in_a_fresh_python("import sys; from lvcourse import *; print(*sys.modules)")
    assert "lvcourse.models" in loaded
    late = {"lvclassroom", "lvcourse.classroom", "matplotlib", "pandas", "ipywidgets", "openpyxl"}
    assert not late & set(loaded)


ONLY_NUMPY = """
import sys

class OnlyNumPy:
    def find_spec(self, name, *rest):
        if name.partition(".")[0] not in {"numpy", "lvcourse", *sys.stdlib_module_names}:
            raise ModuleNotFoundError(name)

sys.meta_path.insert(0, OnlyNumPy())
import lvcourse as lv

assert lv.check("doubling_hares", lambda start, years: start * 2**years).passed
assert "**" in lv.check("doubling_hares", lambda start, years: start * 2 ^ years).message
assert repr(lv.hint("doubling_hares")) and vars(lv.givens("seals_gained"))
assert {*lv.__all__, "analysis"} <= set(dir(lv))
print(*sys.modules)
"""


def test_a_check_needs_only_numpy():
    loaded = in_a_fresh_python(ONLY_NUMPY)
    assert "lvcourse.checking" in loaded
    assert "lvcourse.models" not in loaded


def test_type_checkers_see_the_names_that_a_program_gets():
    tree = ast.parse((ROOT / "lvcourse" / "__init__.py").read_text(encoding="utf-8"))
    [for_checkers] = [node.body for node in tree.body if isinstance(node, ast.If)]
    seen = {}
    exec(ast.unparse(for_checkers), {}, seen)
    assert seen == {name: getattr(lv, name) for name in lv.__all__}
    assert not hasattr(lv, "simulat")


def test_nothing_depends_on_which_part_was_used_first():
    run = lv.simulate(lv.Logistic(growth=1, capacity=10), start=[1], until=5)
    code = """
import pickle, pydoc, sys, matplotlib, lvcourse as lv
matplotlib.use("agg")
assert pickle.load(sys.stdin.buffer).plot().lines
assert lv.data.dataset is lv.dataset
print(ascii(pydoc.render_doc(lv, renderer=pydoc.plaintext)))
"""
    page = " ".join(in_a_fresh_python(code, pickle.dumps(run)))
    assert [name for name in lv.__all__ if f" {name}(" not in page] == []


def test_an_ordinary_figure_runs_no_code_of_the_explorers():
    code = """
import sys, matplotlib, lvcourse as lv
matplotlib.use("agg")
model = lv.Competition(growth=[1, 1], capacity=[1, 1], competition=[[1, 2], [2, 1]])
for ax in lv.phase_plane(model), lv.simulate(model, [1, 2], 5).plot():
    ax.figure.canvas.draw()
    assert all(len(line.get_xydata()) for line in ax.lines)
print(*sys.modules)
"""
    assert "lvcourse.explorer" not in in_a_fresh_python(code)
