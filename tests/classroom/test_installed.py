"""The course installs anywhere, and works away from its checkout. These tests need the network."""

import importlib.util
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import uv

import course
from lvcourse import material
from tests.classroom.classes import commands
from tests.outline.shipped import TAUGHT

PACKAGED = ["pyproject.toml", "README.md", "lvcourse", "lvclassroom"]
PACKAGED += ["lessons", "exercises", "solutions"]


def run(*command, **options):
    done = subprocess.run(
        command, capture_output=True, encoding="utf-8", errors="replace", timeout=600, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture
def copy(tmp_path):
    copy = tmp_path / "dépôt du cours"
    copy.mkdir()
    for name in [*PACKAGED, ".gitignore"]:
        original = material.root() / name
        (shutil.copytree if original.is_dir() else shutil.copy)(original, copy / name)
    return copy


def from_wheel(copy):
    # This makes the source distribution first, and the wheel from that.
    run(uv.find_uv_bin(), "build", "--python", sys.executable, cwd=copy)
    [wheel] = copy.glob("dist/*.whl")
    return wheel


def from_git(copy):
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org"]
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "The course"]):
        run(*git, *step, cwd=copy)
    return copy.as_uri()


@pytest.mark.parametrize("command", [c for c in commands("instructors") if c[0] == "pip"], ids=str)
def test_an_installed_course_makes_the_whole_folder_and_an_assignment(command, copy, tmp_path):
    site, home = tmp_path / "mes paquets à moi", tmp_path / "Zoë Müller"
    home.mkdir()
    sources = {"URL": from_git, "WHEEL": from_wheel}
    install = [re.sub("URL|WHEEL", lambda word: str(sources[word[0]](copy)), w) for w in command]
    place = ["--no-deps", "--python", sys.executable, "--target", site]
    run(uv.find_uv_bin(), *install, *place, cwd=home)

    def python(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site), "PYTHONUTF8": "1"}
        return run(sys.executable, *arguments, cwd=home, env=environment)

    root = python("-c", "from lvcourse import material; print(material.root())")
    assert Path(root.strip()).is_relative_to(site.resolve())
    assert python("-c", "import lvcourse as lv; print(len(lv.dataset('hare_lynx')))") == "21\n"

    python("-m", "lvcourse", "start", "écologie 101", "--no-launch")
    made = {path.parts[-2:] for path in (home / "écologie 101").glob("[!.]*/**/*.*")}
    wanted = TAUGHT + material.notebooks("exercises")
    assert made == {path.parts[-2:] for path in wanted}
    assert ("lessons", "00_getting_started.ipynb") in made
    for needed in copy.glob("solutions/**/*.py"):
        assert (Path(root.strip()) / needed.relative_to(copy)).is_file()
    python("-m", "lvcourse", "assign", "11-15", "--name", "hw")
    assert (home / "hw-key.ipynb").is_file()
    if importlib.util.find_spec("typst"):
        python("-m", "lvcourse", "assign", "aphid_cycle", "--format", "pdf", "--name", "test")
        assert (home / "test-A-key.pdf").is_file()
    for form, made in {"moodle": "quiz-moodle.xml", "canvas": "quiz-qti.zip"}.items():
        python("-m", "lvcourse", "assign", "aphid_cycle", "--format", form, "--name", "quiz")
        assert (home / made).is_file()
    beside_the_code = [
        path
        for package in ("lvcourse", "lvclassroom")
        for path in (copy / package).rglob("*.*")
        if path.is_file() and path.suffix not in (".py", ".pyc")
    ]
    assert beside_the_code
    for needed in beside_the_code:
        assert (site / needed.relative_to(copy)).is_file()


@pytest.mark.parametrize("newest", [False, True])
@pytest.mark.parametrize(
    "platform, oldest",
    [
        ("x86_64-pc-windows-msvc", "3.11"),
        ("aarch64-pc-windows-msvc", "3.12"),
        ("x86_64-apple-darwin", "3.11"),
        ("aarch64-apple-darwin", "3.11"),
        ("x86_64-manylinux_2_28", "3.11"),
        ("aarch64-manylinux_2_28", "3.11"),
    ],
)
def test_every_library_is_pinned_and_needs_no_compiler(platform, oldest, newest):
    version = ".".join(map(str, course.NEWEST)) if newest else oldest
    resolve = ["pip", "compile", "pyproject.toml", "--all-extras", "--constraint=constraints.txt"]
    resolve += ["--only-binary=:all:", "--no-annotate", "--no-header", "--python", sys.executable]
    resolve += [f"--python-platform={platform}", f"--python-version={version}"]
    chosen = run(uv.find_uv_bin(), *resolve, cwd=material.root()).split()
    assert "jupyterlab" in {line.partition("==")[0] for line in chosen}
    assert set(chosen) <= set((material.root() / "constraints.txt").read_text("utf-8").split())
