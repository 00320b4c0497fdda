"""What `lint-imports` cannot see: who reads private names, and what a bare import loads."""

import ast
import subprocess
import sys

import pytest

from lvcourse import material

ROOT = material.root()
PARTS = [
    path
    for path in [*ROOT.glob("lvcourse/*"), ROOT / "lvclassroom"]
    if path.is_dir() and path.name not in ("models", "__pycache__")
]
# Python's, IPython's and Matplotlib's own names, which merely look private.
FOREIGN = {"_replace", "_asdict", "_exit"}
# The private names of Matplotlib that the explorers lean on for speed.
FOREIGN |= {"_viewLim", "_set_position", "_get_font", "_mapping", "_stale_viewlims"}
FOREIGN |= {"_remove_legend"}
FOREIGN |= {"_remove_method", "_major_tick_kw", "_update_title_position", "_unstale_viewLim"}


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
    for path in part.rglob("*.py"):
        assert set(foreign_private_names(path.read_text(encoding="utf-8"))) <= FOREIGN, path


def test_importing_the_helper_loads_no_library_that_can_wait():
    code = "import sys, lvcourse; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True, cwd=ROOT).split()
    assert "lvcourse.models" in loaded
    late = {"lvclassroom", "lvcourse.classroom", "matplotlib", "pandas", "ipywidgets", "openpyxl"}
    assert not late & set(loaded)
