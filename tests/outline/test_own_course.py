"""A lecturer forks the course, writes course.toml and a lesson, and later takes an update."""

import re
import shutil
import subprocess
import tomllib
import zipfile

import nbformat
import pytest
import uv
from click.testing import CliRunner

import build_book
import notebook_outputs
from lvclassroom.outline.course import Course
from lvclassroom.outline.plan import read_plan
from lvcourse import material
from tests.classroom.classes import lvcourse
from tests.outline.forks import LECTURER_S, LESSON, PLAN, write
from tests.outline.shipped import COURSE

TITLE = "Ecology <b>& more"
WARNING = "Warning: 03_predator_prey needs 02_harvesting, which course.toml puts after it."


def git(folder, *words):
    me = ["-c", "user.name=A", "-c", "user.email=a@example.org", "-c", "commit.gpgsign=false"]
    return subprocess.check_output(["git", *me, *map(str, words)], cwd=folder, encoding="utf-8")


def commit(folder):
    git(folder, "add", "--all")
    git(folder, "commit", "--quiet", "--message", "Change")


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """The fork, after an update that changes a lesson and a list and brings a lesson 19 too."""
    upstream, fork = (tmp_path_factory.mktemp(name) for name in ("upstream", "fork"))
    for name in ("lessons", "solutions", "exercises", "docs", "lvcourse", "lvclassroom"):
        shutil.copytree(COURSE.root / name, upstream / name)
    for name in ("README.md", "pyproject.toml", ".gitignore"):
        shutil.copy(COURSE.root / name, upstream)
    git(upstream, "init", "--quiet")
    commit(upstream)
    git(fork, "clone", "--quiet", upstream, ".")
    commit(write(fork, LECTURER_S))
    for name in ("README.md", "lessons/03_predator_prey.py", "lessons/03_predator_prey.ipynb"):
        write(upstream, {name: (upstream / name).read_text("utf-8").replace("cycle", "Cycle", 1)})
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell("# 19. News")])
    commit(write(upstream, {"lessons/19_news.ipynb": nbformat.writes(notebook)}))
    git(fork, "pull", "--quiet", "--no-rebase", "--no-edit")
    return fork


@pytest.fixture
def fork(checkout, monkeypatch):
    monkeypatch.setattr(material, "root", lambda: checkout)
    return checkout


def test_the_fork_takes_the_update_with_no_conflict_and_differs_by_its_own_files_alone(fork):
    assert git(fork, "status", "--porcelain") == ""
    assert git(fork, "diff", "--name-only", "@{upstream}").split() == sorted(LECTURER_S)
    contents = {h: [u.address for u in units] for h, units in Course().contents.items()}
    assert contents["Week 2"] == [
        *("lessons/19_moths", "exercises/19_moths"),
        *("lessons/03_predator_prey", "exercises/03_predator_prey"),
    ]
    assert {"lessons/19_news", "lessons/07_seasons"} <= set(contents["Further reading"])


def test_a_student_gets_the_schedule_and_the_lecturer_s_units_with_their_checks(fork, tmp_path):
    assert WARNING in lvcourse("start", tmp_path, "--no-launch").output
    schedule = nbformat.read(tmp_path / "lessons/Schedule.ipynb", 4).cells[0].source
    linked = {(tmp_path / "lessons" / to).resolve() for to in re.findall(r"\]\((.*)\)", schedule)}
    assert linked | {tmp_path / "lessons/Schedule.ipynb"} == set(tmp_path.rglob("*.ipynb"))
    sheet = nbformat.read(tmp_path / "exercises/19_moths.ipynb", 4)
    assert "wood.share" not in str(sheet)
    sheet.cells[
        -2
    ].source = "dark = wood.moths * wood.share\ndark_moths = [dark, wood.moths - dark]"
    [verdict] = notebook_outputs.executed(sheet).cells[-1].outputs
    assert notebook_outputs.text_of(verdict).startswith("Right.")
    assert "Added" not in lvcourse("start", tmp_path, "--no-launch").output


def test_assign_follows_the_weeks(fork, tmp_path):
    listed = lvcourse("assign", "--list").output
    assert WARNING in listed
    assert re.findall(r"(?m)^(\d\d)_", listed)[:5] == ["01", "19", "03", "02", "04"]
    assert lvcourse("assign", "week2", "--name", "hw", "--out", tmp_path).exit_code == 0
    handout = (tmp_path / "hw.ipynb").read_text("utf-8")
    assert handout.index("Émilie") < handout.index("dark_moths") < handout.index("resting_point")
    both = lvcourse("assign", "week1-week2", "--list").output
    assert "euler_step" in both and "dark_moths" in both


def test_the_wheel_of_a_fork_holds_the_lecturer_s_files(fork, tmp_path):
    command = [uv.find_uv_bin(), "build", "--quiet", "--wheel", "--out-dir", tmp_path]
    subprocess.run(command, cwd=fork, check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        assert {f"lvcourse/course/{name}" for name in LECTURER_S} <= set(wheel.namelist())


def test_the_site_follows_the_plan_and_shows_the_lecturer_s_words_as_typed(fork, tmp_path, browser):
    arguments = ["--root", fork, "--out", tmp_path / "site", "--record", "19", "--no-pdf"]
    built = CliRunner().invoke(build_book.main, list(map(str, arguments)))
    assert built.exit_code == 0 and WARNING in built.output, built.output
    tab = browser.new_page()
    tab.goto((tmp_path / "site" / "index.html").as_uri())
    assert tab.title().endswith(TITLE)
    assert tab.locator(".navbar-brand").inner_text().strip() == TITLE
    assert tab.locator(".bd-links .caption-text").all_text_contents() == [
        *("Week 1: Growth: a <i>start", "Week 2", "Week 3: Harvest", "Further reading", "Manual")
    ]
    tab.locator("article").get_by_role("link", name="Schedule").click()
    tab.wait_for_url("**/schedule.html")
    schedule = tab.locator("article").inner_text()
    assert f"{TITLE} · Émilie *Example*" in schedule and "1. Bring $5 and $6." in schedule
    tab.locator("article").get_by_role("link", name="19. Moths").click()
    tab.wait_for_url("**/19_moths.html")
    assert tab.locator("article img[alt='The share rises.']").count() == 1
    assert "unpack" not in tab.locator("article").text_content()
    assert "Exercises 19" in tab.locator("a.right-next").inner_text()
    for name in ("Schedule", "19_moths"):
        assert list((tmp_path / "site" / "lite").rglob(f"{name}.ipynb"))


@pytest.mark.parametrize("path", sorted((COURSE.root / "docs" / "plans").glob("*")), ids=str)
def test_an_example_plan_puts_nothing_too_early(path, tmp_path):
    shutil.copy(path, tmp_path / "course.toml")
    course = Course(plan=read_plan(tmp_path))
    course.shipped = COURSE.shipped
    assert len(course.plan.weeks) in (6, 12) and list(course.warnings()) == []


def test_the_manual_s_example_is_a_plan(tmp_path):
    [text] = re.findall(
        r"(?s)```toml\n(.*?)```", (COURSE.root / "docs/instructors.md").read_text("utf-8")
    )
    plan = read_plan(write(tmp_path, {"course.toml": text, "mine/.keep": ""}))
    assert (plan.title, plan.weeks[0].units) == (tomllib.loads(text)["title"], ["00", "01"])


def test_a_need_in_no_week_is_named_and_an_own_lesson_replaces_its_namesake(tmp_path):
    files = {"lessons/01_logistic_growth.py": "# %%", "lessons/19_moths.py": "# %%"}
    files |= {"mine/19_moths.py": LESSON, "course.toml": 'own = "mine"\n[[week]]\nunits = [19]'}
    course = Course(write(tmp_path, files))
    assert [unit.is_own for unit in course.units] == [False, True]
    assert list(course.warnings()) == [
        "19_moths needs 01_logistic_growth, which is in no week of course.toml."
    ]


def test_a_plan_saved_by_notepad_is_the_same_plan(tmp_path):
    clean = read_plan(write(tmp_path, LECTURER_S))
    (tmp_path / "course.toml").write_bytes(PLAN.replace("\n", "\r\n").encode("utf-8-sig"))
    assert read_plan(tmp_path) == clean


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("title = “Ecology”", "line 1.*straight quotes"),
        ("[[week]]\nunits = [00, 01]", "line 2.*quotes"),
        ('titel = "A"', "Did you mean title"),
        ("[[weeks]]", "Did you mean week"),
        ("[week]", r"Write \[\[week\]\]"),
        ('[[week]]\nunits = "01"', r"In week 1: Write units = \["),
        ('[[week]]\n[[week]]\nown = "mine"', "In week 2: .* above the first"),
        ('[[week]]\nunits = ["19_moth"]', "In week 1: There is no unit '19_moth'.*19_moths"),
        ('own = "missing"', "no folder inside"),
        ('own = ".."', "no folder inside"),
        ('own = "lessons"', "needs a new folder"),
        ("format = 2", "newer lvcourse"),
    ],
)
def test_a_faulty_plan_is_explained_and_nothing_is_written(tmp_path, monkeypatch, text, words):
    root = write(tmp_path / "fork", {"course.toml": text, "lessons/19_moths.py": LESSON})
    monkeypatch.setattr(material, "root", lambda: root)
    for command in (["start", tmp_path / "mine", "--no-launch"], ["assign", "--list"]):
        result = lvcourse(*command)
        assert result.exit_code == 1 and re.search(f"course.toml .*{words}", result.output)
    assert not (tmp_path / "mine").exists()
