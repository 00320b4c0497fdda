"""The manual's examples and commands, taken from its pages.

The instructor's week is in classroom/test_manual_week.py, the README's first two commands in
classroom/test_first_command.py, and the example of an exercise is the fixture `extra`.
The packages that commands install come from the network.
"""

import importlib
import os
import re
import shlex
import shutil
import subprocess
import sys
import urllib.request
from pathlib import Path

import nbformat
import pytest
import uv
from click.testing import CliRunner

from lvclassroom.cli import main as lvcourse
from tests.outline.forks import CHECKS, LESSON, SHEET, write
from tests.outline.shipped import TAUGHT

ROOT = Path(__file__).parents[1]
PAGES = {
    path.stem: path.read_text(encoding="utf-8")
    for path in [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
}
FILES = {
    "my_lab.csv": "day,hare,lynx\n0,30,4\n1,47,6\n2,70,10\n",
    "plate.csv": "hour,strain,conc,value\n0,K12,0,1\n0,K12,0.5,2\n1,K12,0,3\n1,K12,0.5,4\n",
}


def commands(start, pages=PAGES):
    """Return the words that follow `start` in each command, in a block or in a sentence."""
    around = r"python3 course\.py run |\.venv/bin/|  +#.*"
    texts = (re.sub(around, "", PAGES[page]) for page in pages)
    found = (re.findall(rf"(?:^|`)(?:{start})((?: [^`\n]*)?)(?:`|$)", text, re.M) for text in texts)
    return [shlex.split(rest) for rest in dict.fromkeys(rest for page in found for rest in page)]


def run(program, words):
    done = CliRunner().invoke(program, list(map(str, words)), catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.output


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    (tmp_path / "checkout").mkdir()
    monkeypatch.chdir(tmp_path / "checkout")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    # The other two show parts of notebooks.
    "page",
    sorted({page for page in PAGES if "```python" in PAGES[page]} - {"exercises", "testing"}),
)
def test_examples_run_and_print_what_their_comments_say(page, capsys):
    for name, text in FILES.items():
        Path(name).write_text(text, encoding="utf-8")
    namespace = {}
    for code in re.findall(r"^```python\n(.*?)^```", PAGES[page], re.S | re.M):
        exec(code, namespace)
        promised = re.findall(r"^print\(.*  # (.*)", code, re.M)
        printed = capsys.readouterr().out.splitlines()
        assert printed == promised or not promised


COURSE = "lvcourse|python3 course\\.py|python -m lvcourse"


@pytest.mark.parametrize(
    "words",
    [
        words
        for words in commands(COURSE, ["README", "exercises", "teaching"])
        if words[:1] == ["assign"] and "--name" in words
    ],
    ids=" ".join,
)
def test_homework_is_assigned_as_shown(words, extra):
    shutil.copytree(extra.parent, "../private")
    run(lvcourse, words)
    [key] = Path().rglob(f"{words[words.index('--name') + 1]}-key.ipynb")
    assert any("lv.check(" in cell.source for cell in nbformat.read(key, 4).cells)


@pytest.mark.parametrize(
    "words", [words for words in commands(COURSE) if words[:1] == ["start"]], ids=" ".join
)
def test_a_course_folder_is_made_as_shown(words, tmp_path):
    run(lvcourse, ["start", "--no-launch", *words[1:]])
    assert list(tmp_path.rglob("lessons/00_getting_started.ipynb"))


@pytest.mark.parametrize("words", commands("python tools/build_notebooks.py"), ids=" ".join)
def test_notebooks_are_built_as_shown(words, tmp_path):
    lesson = LESSON.partition("# %% [markdown]\n# ### Your turn")[0]
    files = {"lessons/19_moths.py": lesson, "solutions/03_moths.py": SHEET}
    write(tmp_path, files | {"solutions/checks/03_moths.py": CHECKS})
    said = run(importlib.import_module("build_notebooks").main, [*words, "--root", tmp_path])
    assert ".ipynb: written" in said


def test_a_lesson_is_photographed_as_shown_with_its_folds_open(browser):
    [words] = commands("python tools/screenshot_lesson.py")
    subprocess.run([sys.executable, ROOT / "tools" / "screenshot_lesson.py", *words], check=True)
    [lesson] = ROOT.glob(f"lessons/{words[0].zfill(2)}_*.ipynb")
    stored = lesson.read_text(encoding="utf-8").count('"image/png": "')
    assert len(list(Path(words[1]).glob("*.png"))) == stored


@pytest.mark.parametrize("words", [words for words in commands("pytest") if words], ids=" ".join)
def test_tests_are_chosen_as_shown(words):
    command = [sys.executable, "-m", "pytest", "--collect-only", "--quiet", *words]
    done = subprocess.run(command, cwd=ROOT, capture_output=True)
    assert done.returncode == 0, done.stdout


def python(*words, **options):
    done = subprocess.run([sys.executable, *words], capture_output=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout.decode(errors="replace")


def test_answers_are_tried_as_shown():
    [[answers, *words]] = commands("python tools/try_answers.py")
    python(ROOT / "tools" / "try_answers.py", ROOT / answers, *words)
    tried = (ROOT / answers).read_text(encoding="utf-8").count("\n### ")
    assert Path(words[-1]).read_text(encoding="utf-8").count("Meant to be") >= tried > 0


def test_a_private_exercise_becomes_a_notebook_that_can_be_assigned(extra):
    shutil.copytree(extra.parent, "../private")
    [words] = commands("jupytext")
    python("-m", "jupytext", *words)
    run(lvcourse, ["assign", Path(words[-1]).with_suffix(".ipynb"), "--name", "hw"])
    assert Path("hw-key.ipynb").exists()


def test_a_copy_on_disk_is_served_as_shown():
    [words] = commands("python -m http.server")
    Path("index.html").write_text("the book", encoding="utf-8")
    command = [sys.executable, "-u", "-m", "http.server", *words, "0"]  # Any free port.
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            [address] = re.findall(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with direct.open(address) as reply:
                assert reply.read() == b"the book"
        finally:
            server.terminate()


def test_the_tested_versions_are_renewed_as_shown():
    [words] = commands("uv pip compile")
    shutil.copy(ROOT / "pyproject.toml", ".")
    python("-m", "uv", "pip", "compile", *words)
    assert "\njupyterlab==" in Path("constraints.txt").read_text(encoding="utf-8")


slow = pytest.mark.skipif(
    not os.environ.get("LVCOURSE_SLOW"), reason="Set LVCOURSE_SLOW to run what takes many minutes."
)


@pytest.fixture
def checkout():
    left_out = shutil.ignore_patterns(".*", "node_modules", "build", "__pycache__")
    return shutil.copytree(ROOT, Path("course").resolve(), ignore=left_out)


@slow
@pytest.mark.parametrize("words", commands("(?:python -m )?pip install --constraint"), ids=" ".join)
def test_the_course_is_installed_in_an_environment_of_one_s_own(words, checkout):
    python("-m", "venv", "mine")
    own = shutil.which("python", path=os.pathsep.join(["mine/bin", "mine/Scripts"]))
    pip = [Path(own).absolute(), "-m", "pip", "install", "--constraint", *words]
    subprocess.run(pip, cwd=checkout, check=True)
    subprocess.run([own, "-m", "lvcourse", "start", "--no-launch"], check=True)
    assert list(Path().glob("*/lessons/00_getting_started.ipynb"))


@slow
def test_uv_starts_the_course_as_shown(checkout):
    [words] = commands("uv run")
    command = [uv.find_uv_bin(), "run", *words, "../mine", "--no-launch"]
    subprocess.run(command, cwd=checkout, check=True)
    assert Path("mine/lessons/00_getting_started.ipynb").exists()


@slow
@pytest.mark.parametrize("words", commands("python tools/build_book.py"), ids=" ".join)
def test_the_whole_site_is_built_as_shown(words, checkout, tmp_path_factory):
    words = [word.replace("ADDRESS", "https://example.org/course") for word in words]
    frames = tmp_path_factory.getbasetemp() / "frames"
    python("tools/build_book.py", *words, "--cache", frames, cwd=checkout)
    site = checkout / ("DIR" if "DIR" in words else "build/book")
    for lesson in TAUGHT:
        assert (site / lesson.relative_to(ROOT).with_suffix(".html")).exists()


@slow
@pytest.mark.parametrize("words", commands("python -m benchmarks"), ids=" ".join)
def test_the_benchmarks_report_a_figure_for_each_part(words):
    """Whether a target is met is for the reader to see, with `pytest -s`."""
    print(said := python("-m", "benchmarks", *words, cwd=ROOT))
    reported = re.findall(r"^([a-z]+)\r?\n.*\d", said, re.M)
    assert reported == (words or importlib.import_module("benchmarks.__main__").PARTS)


@pytest.mark.parametrize(
    ("start", "module"),
    [("python tools/build_book.py", "build_book"), ("python -m benchmarks", "benchmarks.__main__")],
)
def test_commands_that_take_many_minutes_are_always_understood(start, module):
    shown = commands(start)
    assert shown
    for words in shown:
        importlib.import_module(module).main.make_context(start, words)
