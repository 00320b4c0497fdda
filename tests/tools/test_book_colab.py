"""The copies for Colab, run among the versions that Colab publishes. Colab itself is not tried."""

import json
import os
import re
import subprocess
import sys

import nbformat
import pytest
import uv
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient

import notebook_outputs
from book import colab, lite, probe
from book.addresses import Addresses
from book.serving import served
from lvclassroom.outline.units import Unit
from lvcourse import material
from tests.outline.shipped import TAUGHT

COLAB = """ipython==7.34.0 ipykernel==6.17.1 ipywidgets==7.7.1 anywidget==0.9.21 notebook==6.5.7
numpy==2.1.3 scipy==1.16.3 matplotlib==3.10.0 pandas==2.2.3 chardet==5.2.0 openpyxl pip"""
# What anywidget reads of Colab's own package. Its hook sees display(), but not a cell's last line.
AS_ON_COLAB = """import sys, types
sys.modules["google.colab.output"] = types.SimpleNamespace(
    enable_custom_widget_manager=lambda: None,
    _widgets=types.SimpleNamespace(_installed_url="manager.js"),
)"""
LESSONS, SOLUTIONS = TAUGHT, material.notebooks("solutions")
EVERY = os.environ.get("LVCOURSE_EVERY_NOTEBOOK")
NOTEBOOKS = LESSONS + SOLUTIONS if EVERY else [LESSONS[1], SOLUTIONS[0]]


def name_of(path):
    return path.relative_to(material.root()).as_posix()


def run_uv(*arguments):
    done = subprocess.run([uv.find_uv_bin(), *arguments], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def runtime(tmp_path_factory):
    """A folder with the site, which is being served, and a kernel that has Colab's versions."""
    if sys.platform != "linux" or sys.version_info >= (3, 14):
        pytest.skip("Colab's versions are for Linux, and for Python up to 3.13")
    folder = tmp_path_factory.mktemp("colab")
    python = folder / "venv" / "bin" / "python"
    run_uv("venv", "--no-config", "--python", sys.executable, folder / "venv")
    run_uv("pip", "install", "--no-config", "--python", python, *COLAB.split())
    (folder / "kernels" / "colab").mkdir(parents=True)
    argv = [str(python), "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    kernel = json.dumps({"argv": argv, "display_name": "Colab", "language": "python"})
    (folder / "kernels" / "colab" / "kernel.json").write_text(kernel, encoding="utf-8")
    with served(folder / "site") as address:
        colab.build(NOTEBOOKS, folder / "site" / "colab", Addresses(site=address))
        yield folder


@pytest.mark.parametrize("path", NOTEBOOKS, ids=name_of)
def test_a_copy_installs_the_helper_alone_and_runs(runtime, path, tmp_path):
    python = ["--no-config", "--python", runtime / "venv" / "bin" / "python"]
    run_uv("pip", "uninstall", *python, "lvcourse")
    before = set(run_uv("pip", "freeze", *python).splitlines())
    notebook = nbformat.read(runtime / "site" / "colab" / name_of(path), as_version=4)
    notebook.cells += map(nbformat.v4.new_code_cell, probe.cells(Unit(path)))
    notebook.cells.insert(1, nbformat.v4.new_code_cell(AS_ON_COLAB))
    kernels = KernelSpecManager(kernel_dirs=[str(runtime / "kernels")])
    kernel = AsyncKernelManager(kernel_name="colab", kernel_spec_manager=kernels)
    environment = {**os.environ, "PYTHONPATH": "", "IPYTHONDIR": str(tmp_path)}
    client = NotebookClient(notebook, km=kernel, timeout=600, startup_timeout=300)
    client.execute(cwd=tmp_path, env=environment, cleanup_kc=True)

    [changed] = before ^ set(run_uv("pip", "freeze", *python).splitlines())
    assert changed.startswith("lvcourse")
    del notebook.cells[0]
    shown = [output for _, output in notebook_outputs.outputs(notebook)]
    said = "".join(output.text for output in shown if output.get("name") == "stderr")
    assert not re.sub(r"\r(\w+: \d+ of .*? s\))? *", "", said)  # but for a slow fit's progress
    widgets = [output for output in shown if notebook_outputs.WIDGET in output.get("data", {})]
    assert len(widgets) >= len(Unit(path).explorers)
    manager = {"colab": {"custom_widget_manager": {"url": "manager.js"}}}
    assert all(output.metadata[notebook_outputs.WIDGET] == manager for output in widgets)


def test_a_notebook_in_a_folder_of_its_own_keeps_its_place(tmp_path):
    primer = tmp_path / "lessons" / "primers" / "slopes.ipynb"
    primer.parent.mkdir(parents=True)
    cell = nbformat.v4.new_markdown_cell("[Back](../01_a.ipynb)")
    nbformat.write(nbformat.v4.new_notebook(cells=[cell]), primer)
    colab.build([primer], tmp_path / "colab", Addresses(site="https://example.org/"))
    copy = nbformat.read(tmp_path / "colab/lessons/primers/slopes.ipynb", as_version=4)
    assert copy.cells[-1].source == "[Back](https://example.org/lessons/01_a.html)"
    assert lite.link(primer).endswith("?path=lessons/primers/slopes.ipynb")


def test_where_the_course_is_installed_the_first_cell_does_nothing(tmp_path):
    colab.build(LESSONS[:1], tmp_path, Addresses())
    notebook = nbformat.read(tmp_path / name_of(LESSONS[0]), as_version=4)
    del notebook.cells[1:]
    assert notebook_outputs.executed(notebook).cells[0].outputs == []


@pytest.mark.parametrize(
    ("addresses", "source", "link"),
    [
        (Addresses(), "", " follow lesson 01."),
        (
            Addresses(site="https://example.org/a/"),
            "https://example.org/a/colab/",
            "[lesson 01](https://example.org/a/lessons/01_a.html)",
        ),
        (
            Addresses(site="https://example.org/", colab="https://example.net/b/"),
            "https://example.org/colab/",
            "[lesson 01](https://example.net/b/lessons/01_a.ipynb)",
        ),
    ],
)
def test_a_copy_has_only_addresses_that_were_given(tmp_path, addresses, source, link):
    cells = [
        nbformat.v4.new_markdown_cell("These follow [lesson 01](../lessons/01_a.ipynb)."),
        nbformat.v4.new_markdown_cell("### See", id="fold", metadata={"tags": ["reveal"]}),
    ]
    (tmp_path / "exercises").mkdir()
    nbformat.write(nbformat.v4.new_notebook(cells=cells), tmp_path / "exercises" / "01_a.ipynb")
    colab.build([tmp_path / "exercises" / "01_a.ipynb"], tmp_path / "colab", addresses)
    [wheel] = tmp_path.glob("colab/*.whl")
    copy = nbformat.read(tmp_path / "colab" / "exercises" / "01_a.ipynb", as_version=4)
    assert f"--no-deps {source}{wheel.name}\n" in copy.cells[0].source
    assert link in copy.cells[2].source
    assert copy.metadata.colab.collapsed_sections == [copy.cells[3].metadata.id] == ["fold"]
