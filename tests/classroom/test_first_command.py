"""course.py, with the real venv and pip, on a miniature course whose libraries are in a folder."""

import ast
import contextlib
import json
import os
import re
import shutil
import subprocess
import sys
import time
import tomllib
import zipfile
from pathlib import Path

import psutil
import pytest

import course
from lvcourse import material

README = (material.root() / "README.md").read_text("utf-8")
FIRST_BLOCK = re.search(r"```\w*\n(.*?)```", README, re.S)[1]
START, TEST = (line.partition("#")[0].split() for line in FIRST_BLOCK.splitlines())

PROJECT = """
[build-system]
requires = []
build-backend = "backend"
backend-path = ["."]

[project]
name = "lvcourse"
version = "1"
dependencies = ["library"]
optional-dependencies = {test = ["pytest"], paper = ["typesetter"]}
"""
# It counts the installs, and keeps one waiting for as long as there is a file called "hold".
BACKEND = """
import os, shutil, time
def build_wheel(folder, *_, **__):
    with open("installs", "a") as file:
        file.write("x")
    while os.path.exists("hold"):
        time.sleep(0.05)
    return os.path.basename(shutil.copy("lvcourse-1-py3-none-any.whl", folder))
"""
REPORT = """
import json, sys, library, lvcourse
def main(prog_name=None):
    print(json.dumps({
        "arguments": sys.argv[1:], "library": library.VERSION, "code": lvcourse.__file__,
        "environment": sys.prefix, "name": prog_name,
    }))
    sys.exit(3 if "--fail" in sys.argv else 0)
if __name__ == "__main__":
    main()
"""


def make_wheel(folder, name, version, files, metadata=""):
    info = f"{name}-{version}.dist-info"
    files = files | {
        f"{info}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{metadata}",
        f"{info}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{info}/RECORD": "",
    }
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        for path, text in files.items():
            wheel.writestr(path, text)


class Laptop:
    def __init__(self, home):
        self.checkout = home / "Mes cours d'Ávila"
        self.cache = home / "Zoë Müller"
        self.index = home / "index"
        self.started = []
        self.index.mkdir()
        for version in (1, 2, 3):
            make_wheel(self.index, "library", version, {"library.py": f"VERSION = {version}"})
        make_wheel(self.index, "pytest", 1, {"pytest.py": REPORT})
        for name in ("course.py", "lvclassroom/__init__.py", "lvclassroom/installing.py"):
            self.write(name, (material.root() / name).read_text("utf-8"))
        self.write("pyproject.toml", PROJECT)
        self.write("backend.py", BACKEND)
        self.write("installs", "")
        self.write("constraints.txt", "library==1")
        self.write("lvcourse/__init__.py", "")
        self.write("lvclassroom/cli.py", REPORT)
        needs = "Requires-Dist: library\nProvides-Extra: test\n"
        needs += "Requires-Dist: pytest; extra == 'test'\n"
        make_wheel(self.checkout, "lvcourse", 1, {"lvcourse/__init__.py": ""}, needs)

    def write(self, name, text):
        (self.checkout / name).parent.mkdir(parents=True, exist_ok=True)
        (self.checkout / name).write_text(text, encoding="utf-8")

    @property
    def installs(self):
        return (self.checkout / "installs").stat().st_size

    def begin(self, *words, online=True):
        assert words[0] == "python3"
        environment = {
            **{k: v for k, v in os.environ.items() if not k.startswith(("PIP_", "PYTHON"))},
            "LVCOURSE_CACHE": str(self.cache),
            "PIP_CONFIG_FILE": os.devnull,
            "PIP_NO_INDEX": "1",
            "PIP_USER": "1",  # A common way round Debian's refusal, and an error in a venv.
            **({"PIP_FIND_LINKS": self.index.as_uri()} if online else {}),
        }
        process = psutil.Popen(
            [sys.executable, *words[1:]],
            cwd=self.checkout,
            env=environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        )
        self.started.append(process)
        return process

    def run(self, *words, status=0, online=True):
        return finish(self.begin(*words, online=online), status)


def finish(process, status=0):
    printed, said = process.communicate(timeout=600)
    assert process.returncode == status, printed + said
    assert "Traceback" not in said
    return json.loads(printed or "{}") | {"said": said}


def kill(process):
    if process.poll() is None:
        family = [process, *process.children(recursive=True)]
        for member in family:
            with contextlib.suppress(psutil.NoSuchProcess):
                member.kill()
    process.communicate()


@pytest.fixture
def laptop(tmp_path):
    laptop = Laptop(tmp_path)
    yield laptop
    for process in laptop.started:
        if process.poll() is None:
            kill(process)


def test_one_install_serves_offline_after_an_edit_and_after_a_move(laptop):
    flags = ["my écologie", "--no-launch", "--", "--port", "8890"]
    first = laptop.run(*START, *flags)
    assert first["arguments"] == ["start", *flags]
    assert first["library"] == 1
    assert first["name"].endswith(" course.py")
    assert Path(first["environment"]).parent.samefile(laptop.cache)
    assert not list(laptop.cache.glob("**/site-packages/lvcourse"))

    laptop.write("lvclassroom/cli.py", REPORT.replace("library.VERSION", "'edited'"))
    laptop.checkout = laptop.checkout.rename(laptop.checkout.with_name("表 2"))
    second = laptop.run(*START, "--fail", status=3, online=False)
    assert (second["library"], second["said"], laptop.installs) == ("edited", "", 1)


def test_the_second_line_tests_the_checkout_and_run_uses_the_same_tools(laptop):
    tested = laptop.run(*TEST, "-k", "a or b", "--fail", status=3)
    assert tested["arguments"] == ["-k", "a or b", "--fail"]
    assert Path(tested["code"]).samefile(laptop.checkout / "lvcourse" / "__init__.py")
    run = ["python3", "course.py", "run"]
    assert laptop.run(*run, "python", "-m", "pytest")["environment"] == tested["environment"]
    assert "no command no-such-tool" in laptop.run(*run, "no-such-tool", status=1)["said"]


def test_the_typesetter_is_installed_for_the_first_pdf_and_tried_again_if_that_fails(laptop):
    assign = ["python3", "course.py", "assign", "3"]
    make_wheel(laptop.index, "typesetter", 1, {"typesetter.py": ""})
    laptop.run(*assign, "--format", "moodle")
    assert "That failed" in laptop.run(*assign, "--format", "pdf", online=False)["said"]
    assert not list(laptop.cache.glob("**/typesetter.py"))
    laptop.run(*assign, "--format=pdf")
    assert list(laptop.cache.glob("**/typesetter.py"))
    assert laptop.run(*assign, "--format", "pdf", online=False)["said"] == ""
    assert laptop.installs == 1


def test_new_pins_are_installed_when_they_can_be_and_old_ones_serve_until_then(laptop):
    old = Path(laptop.run(*START)["environment"])
    laptop.write("constraints.txt", "library==2")
    offline = laptop.run(*START, online=False)
    assert offline["library"] == 1
    assert "the libraries that it had" in offline["said"]
    os.utime(old / "last-used", (0, 0))
    assert laptop.run(*START)["library"] == 2
    assert not old.exists()


def test_a_killed_install_is_done_again_and_only_once_by_two_starts(laptop):
    def begin_and_hold():
        before = laptop.installs
        process = laptop.begin(*START)
        while laptop.installs == before:
            assert process.poll() is None, process.communicate()
            time.sleep(0.05)
        return process

    laptop.write("hold", "")
    kill(begin_and_hold())
    [packages] = laptop.cache.glob("*/[Ll]ib/**/site-packages")
    with zipfile.ZipFile(laptop.index / "library-1-py3-none-any.whl") as wheel:
        wheel.extractall(packages)
    (packages / "library.py").write_text("VERSION = (", encoding="utf-8")

    first = begin_and_hold()
    second = laptop.begin(*START)
    assert "Waiting" in second.stderr.readline()
    (laptop.checkout / "hold").unlink()
    assert finish(first)["library"] == finish(second)["library"] == 1
    assert laptop.installs == 2


def pretending(pretence):
    code = f"import runpy, shutil, sys, sysconfig; {pretence}; "
    return "python3", "-c", code + "runpy.run_path('course.py', {}, '__main__')", "start"


def test_a_first_start_offline_says_so_even_if_its_files_cannot_be_deleted(laptop):
    held = "import unittest.mock as m; shutil.rmtree = m.Mock(side_effect=PermissionError)"
    said = laptop.run(*pretending(held), status=1, online=False)["said"]
    assert "ERROR" in said and "library" in said
    assert "Check that you are online" in said


@pytest.mark.parametrize(
    "pretence, advice",
    [
        ("sys.version_info = (3, 9, 6)", "this is a 64-bit Python 3.9. Install Python"),
        ("sys.version_info = (3, 99, 0)", "this is a 64-bit Python 3.99. Install Python"),
        ("sys.maxsize = 2**31 - 1", "this is a 32-bit Python"),
        (
            "sys.version_info = (3, 11, 9); sysconfig.get_platform = lambda: 'win-arm64'",
            "from 3.12",
        ),
        ("sys.modules['ensurepip'] = None", "sudo apt install python3"),
        ("sys.modules['venv'] = None", "sudo apt install python3"),
    ],
)
def test_an_unsuitable_python_is_told_what_to_do(laptop, pretence, advice):
    assert advice in laptop.run(*pretending(pretence), status=1)["said"]


def test_the_workflow_tests_the_oldest_and_the_newest_python_that_are_allowed():
    workflow = (material.root() / ".github" / "workflows" / "tests.yml").read_text("utf-8")
    tested = json.loads(re.search(r"python: (\[.*\])", workflow)[1])
    project = tomllib.loads((material.root() / "pyproject.toml").read_text("utf-8"))["project"]
    assert project["requires-python"].removeprefix(">=") in tested
    assert "{}.{}".format(*course.NEWEST) in tested


def test_the_script_has_none_of_the_syntax_that_old_pythons_trip_on():
    tree = ast.parse((material.root() / "course.py").read_bytes().decode("ascii"))
    modern = (ast.JoinedStr, ast.AnnAssign, ast.NamedExpr, ast.Starred, ast.Match, ast.FunctionDef)
    assert not [node for node in ast.walk(tree) if isinstance(node, modern)]


def test_folders_that_cannot_serve_are_explained(laptop):
    laptop.cache.touch()
    assert "LVCOURSE_CACHE" in laptop.run(*START, status=1)["said"]
    laptop.checkout = Path(shutil.move(laptop.checkout, f"{laptop.checkout}{os.pathsep}27"))
    assert "Rename or move" in laptop.run(*START, status=1)["said"]
