import json
import os
import re
import shutil
import subprocess
import sys
import threading
from pathlib import Path
from urllib.request import ProxyHandler, Request, build_opener

import nbformat
import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from nbformat import v4

from lvclassroom.cli import main
from lvclassroom.starting import launch, workspace
from lvcourse import material

FIRST = "lessons/00_first.ipynb"
SPARE = "lessons/00_first_new.ipynb"
SHIPPED = [FIRST, "lessons/01_second.ipynb", "exercises/01_second.ipynb"]


def publish(name, text):
    cell = v4.new_code_cell(text, id="only", execution_count=1)
    cell.outputs = [v4.new_output("stream", text="a stored result")]
    notebook = v4.new_notebook(cells=[cell], metadata={"jupytext": {"formats": "ipynb,py"}})
    path = material.root() / name
    path.parent.mkdir(parents=True, exist_ok=True)
    nbformat.write(notebook, path)
    path.with_suffix(".py").write_text(text, encoding="utf-8")


@pytest.fixture(autouse=True)
def course(tmp_path, monkeypatch):
    monkeypatch.setattr(material, "root", lambda: tmp_path / "checkout")
    monkeypatch.chdir(tmp_path)
    for name in [*SHIPPED, "solutions/01_second.ipynb"]:
        publish(name, "version 1 é")


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "mes cours d'écologie"
    start(folder)
    return folder


def start(*arguments, exit_code=0):
    result = CliRunner().invoke(main, ["start", "--no-launch", *map(str, arguments)])
    assert result.exit_code == exit_code, result.output
    return result.output


def source(path):
    return nbformat.read(path, as_version=4).cells[0].source


def edit(path, **changes):
    notebook = nbformat.read(path, as_version=4)
    notebook.cells[0].update(changes or {"source": "my work"})
    nbformat.write(notebook, path)
    return path.read_bytes()


def files(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and workspace.STATE not in path.parts
    }


def test_a_new_folder_has_bare_lessons_and_exercises_and_nothing_else(folder):
    assert sorted(files(folder)) == sorted(SHIPPED)
    for name in SHIPPED:
        notebook = nbformat.read(folder / name, as_version=4)
        nbformat.validate(notebook)
        assert "jupytext" not in notebook.metadata
        [cell] = notebook.cells
        assert (cell.source, cell.outputs, cell.execution_count) == ("version 1 é", [], None)


def test_starting_again_writes_nothing(folder):
    for path in folder.rglob("*.*"):
        os.utime(path, (0, 0))
    start(folder)
    assert {path.stat().st_mtime for path in folder.rglob("*.*")} == {0}


def test_a_deleted_notebook_is_restored(folder):
    before = files(folder)
    (folder / FIRST).unlink()
    assert f"Restored {FIRST}" in start(folder)
    assert files(folder) == before


def test_an_unedited_notebook_is_updated(folder):
    publish(FIRST, "version 2")
    assert f"Updated {FIRST}" in start(folder)
    assert source(folder / FIRST) == "version 2"


def test_a_notebook_that_was_only_opened_and_saved_is_updated(folder):
    notebook = nbformat.read(folder / FIRST, as_version=4)
    notebook.metadata.language_info = {"name": "python", "version": "3.12.1"}
    (folder / FIRST).write_text(json.dumps(notebook, indent=4), encoding="utf-8")
    publish(FIRST, "version 2")
    start(folder)
    assert source(folder / FIRST) == "version 2"


def test_an_edited_notebook_is_left_alone(folder):
    edit(folder / FIRST)
    before = files(folder)
    assert "Kept your work in 1 notebook." in start(folder)
    assert files(folder) == before


@pytest.mark.parametrize(
    "change",
    [
        {"source": "my work"},
        {"outputs": [v4.new_output("stream", text="an hour's computing")]},
        {"metadata": {"tags": ["revise"]}},
    ],
)
def test_when_both_changed_the_new_version_goes_beside_once(folder, change):
    mine = edit(folder / FIRST, **change)
    publish(FIRST, "version 2")
    assert SPARE in start(folder)
    assert (folder / FIRST).read_bytes() == mine
    assert source(folder / SPARE) == "version 2"
    (folder / SPARE).unlink()
    assert SPARE not in start(folder)
    assert SPARE not in files(folder)


def test_a_spare_copy_is_replaced_only_while_it_is_unedited(folder):
    edit(folder / FIRST)
    for version in ("version 2", "version 3"):
        publish(FIRST, version)
        start(folder)
        assert source(folder / SPARE) == version
    mine = edit(folder / SPARE)
    publish(FIRST, "version 4")
    start(folder)
    assert (folder / SPARE).read_bytes() == mine
    assert source(folder / "lessons/00_first_new2.ipynb") == "version 4"


@pytest.mark.parametrize("content", [b"", b'{"cells": [', b"[]", b'{"cells": [1]}', b"\xff\xfe\0"])
def test_a_damaged_notebook_is_kept(folder, content):
    (folder / FIRST).write_bytes(content)
    publish(FIRST, "version 2")
    start(folder)
    assert (folder / FIRST).read_bytes() == content
    assert source(folder / SPARE) == "version 2"


@pytest.mark.parametrize(
    "manifest",
    [
        None,
        b"",
        b"[]",
        b'{"format": "one"}',
        b'{"format": 1, "delivered": {"lessons/00_first.ipynb": [null]}}',
    ],
)
def test_a_lost_or_damaged_manifest_costs_no_work(folder, manifest):
    mine = edit(folder / FIRST)
    (folder / SHIPPED[1]).write_bytes(b"half a notebook")
    shutil.rmtree(folder / workspace.STATE)
    if manifest is not None:
        (folder / workspace.STATE).mkdir()
        (folder / workspace.STATE / "manifest.json").write_bytes(manifest)
    start(folder)
    assert (folder / FIRST).read_bytes() == mine
    assert (folder / SHIPPED[1]).read_bytes() == b"half a notebook"
    publish(SHIPPED[2], "version 2")
    assert f"Updated {SHIPPED[2]}" in start(folder)


def test_a_folder_from_a_newer_course_is_refused(folder):
    (folder / workspace.STATE / "manifest.json").write_bytes(b'{"format": 2}')
    assert "newer lvcourse" in start(folder, exit_code=1)


DIE_AT_A_WRITE = """
import itertools, os, pathlib, sys
from lvcourse import material
from lvclassroom.starting import workspace
material.root = lambda: pathlib.Path("checkout").absolute()
writes = itertools.count(1)
os.fsync = lambda _: next(writes) == int(sys.argv[2]) and os._exit(9)
list(workspace.update(pathlib.Path(sys.argv[1])))
"""


@pytest.mark.parametrize("write", range(1, 7))
def test_being_killed_at_any_write_loses_nothing(folder, write):
    mine = edit(folder / FIRST)
    for name in SHIPPED:
        publish(name, "version 2")
    killed = subprocess.run([sys.executable, "-c", DIE_AT_A_WRITE, folder, str(write)])
    assert killed.returncode == 9
    assert (folder / FIRST).read_bytes() == mine
    assert {source(folder / name) for name in SHIPPED[1:]} <= {"version 1 é", "version 2"}
    start(folder)
    assert {name: source(folder / name) for name in files(folder) if name.endswith(".ipynb")} == {
        FIRST: "my work",
        **dict.fromkeys([SPARE, *SHIPPED[1:]], "version 2"),
    }


@pytest.mark.parametrize(
    "failure, message",
    [(KeyboardInterrupt(), "Aborted"), (OSError(28, "No space left"), "No space left")],
)
def test_ctrl_c_or_a_full_disk_leaves_the_folder_as_it_was(folder, monkeypatch, failure, message):
    def fail(_):
        raise failure

    before = files(folder)
    publish(FIRST, "version 2")
    monkeypatch.setattr(os, "fsync", fail)
    assert message in start(folder, exit_code=1)
    assert files(folder) == before


@settings(max_examples=40, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sampled_from(["publish", "edit", "edit spare", "forget", "start"]), max_size=12))
def test_no_history_loses_an_edit(tmp_path_factory, history):
    folder = tmp_path_factory.mktemp("student")
    latest = "version 1"
    publish(FIRST, latest)
    start(folder)
    work = {}
    for step, event in enumerate(history):
        if event == "publish":
            latest = f"version 1.{step}"
            publish(FIRST, latest)
        elif event == "forget":
            shutil.rmtree(folder / workspace.STATE, ignore_errors=True)
        elif event == "start":
            start(folder)
        elif (path := folder / (FIRST if event == "edit" else SPARE)).exists():
            work[path] = edit(path, source=f"work {step}")
    publish(FIRST, "last version")
    start(folder)
    assert {path: path.read_bytes() for path in work} == work
    assert "last version" in map(source, folder.glob("lessons/00_*.ipynb"))


@pytest.mark.parametrize("place", ["checkout", "checkout/lessons", "checkout/solutions/mine"])
def test_the_course_s_own_folders_are_refused(place):
    before = files(material.root())
    assert "folder of its own" in start(place, exit_code=1)
    assert files(material.root()) == before


def test_another_checkout_is_refused():
    shutil.copytree(Path(material.__file__).parent, "another/lvcourse")
    assert "folder of its own" in start("another", exit_code=1)


def test_a_file_is_refused():
    Path("notes.txt").touch()
    assert "is not a folder" in start("notes.txt", exit_code=1)


def test_the_default_folder_is_found_again_from_inside_it(monkeypatch):
    monkeypatch.chdir(material.root())
    expected = Path.cwd() / "my-lvcourse"
    for place in (Path.cwd(), expected, expected / "lessons"):
        monkeypatch.chdir(place)
        assert start().endswith(f"Your course folder is {expected}\n")


@pytest.mark.parametrize("named", [[], ["my-lvcourse"]])
def test_options_after_two_dashes_go_to_jupyterlab(monkeypatch, named):
    launches = []
    monkeypatch.setattr(launch, "open_jupyterlab", lambda *arguments: launches.append(arguments))
    CliRunner().invoke(main, ["start", *named, "--", "--port", "8890"])
    assert launches == [(Path.cwd() / "my-lvcourse", ["--port", "8890"])]


def test_a_jupyterlab_option_before_the_dashes_is_explained():
    assert "start -- --port 8890" in start("--port", "8890", exit_code=2)


@pytest.mark.parametrize("options", [["--ip=::1"], ["--ip", "::1"], ["--ServerApp.ip=::1"]])
def test_a_student_s_option_replaces_ours(folder, options):
    assert "--ServerApp.ip=127.0.0.1" in launch.arguments(folder, [])
    assert "--ServerApp.ip=127.0.0.1" not in launch.arguments(folder, options)


def test_the_address_is_printed_when_the_token_is_the_student_s_own(tmp_path):
    private = dict.fromkeys(["JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR"], str(tmp_path))
    with subprocess.Popen(
        [sys.executable, "-m", "lvcourse", "start", "--", "--no-browser", "--port=0"],
        env={**os.environ, **private, "JUPYTER_TOKEN": "sesame"},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        errors="replace",
    ) as server:
        patience = threading.Timer(300, server.kill)
        patience.start()
        try:
            address = next(line.strip() for line in server.stdout if "http://" in line)
            assert re.fullmatch(r"http://127.0.0.1:\d+/lab/tree/lessons/00_\w+.ipynb", address)
            request = Request(address, headers={"Authorization": "token sesame"})
            with build_opener(ProxyHandler({})).open(request, timeout=300) as page:
                assert page.url == address
        finally:
            patience.cancel()
            server.kill()
