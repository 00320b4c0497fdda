"""The instructor's manual, followed from its pages. test_installed.py runs its pip commands."""

import csv
import json
import re
import shutil
import subprocess
import sys
import urllib.request
import webbrowser
from pathlib import Path

import nbformat
import pytest

from lvclassroom.cli import main
from lvclassroom.grading.collect import downloads
from lvclassroom.grading.run.processes import Limits
from lvclassroom.outline import sheets
from tests.classroom.classes import commands, lvcourse, manual, section, zipped
from tests.classroom.test_nbgrader import nbgrader
from tests.classroom.test_submissions import owners_in

WEEK = ["Set the homework", "2. Grade", "3. Mark", "Late work"]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(words):
    assert words[0] == "lvcourse"
    done = lvcourse(*words[1:])
    assert done.exit_code == 0, done.output
    return done.output


def table(heading):
    lines = [line for line in section("grading", heading).splitlines() if line.startswith("|")]
    return [line.strip("| ").split(" | ") for line in lines[2:]]


def quoted(text):
    return re.findall(r"`([^`]+)`", text)


def test_no_command_stands_outside_the_sections_that_are_followed():
    followed = [*WEEK, "In a container", "With nbgrader"]
    assert commands("grading") == [c for heading in followed for c in commands("grading", heading)]
    assert {words[0] for words in commands("instructors")} == {"pip"}


def mark_everything(address):
    """Do as the page does, giving 1 point for each written answer."""
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))

    def ask(route, sent=None):
        body = None if sent is None else json.dumps(sent).encode()
        with direct.open(address + route, body) as reply:
            return reply.read().decode()

    try:
        for exercise in re.findall(r'href="\?question=(\w+)"', ask("")):
            if "data-automatic" in (page := ask(f"?question={exercise}")):
                continue
            seen = int(re.findall(r'data-revision="(\d+)"', page)[0])
            entries = [
                {"student": student, "answer": answer, "field": "mark", "value": "1", "seen": seen}
                for student, answer in re.findall(r'data-student="(\w+)" data-answer="(\w+)"', page)
            ]
            ask("save", {"exercise": exercise, "entries": entries, "tab": "", "turn": 1})
    finally:
        ask("finish", {})


def uploaded():
    [name] = next(quoted(row[1]) for row in table("4. Upload") if row[0] == "Canvas")
    with Path("hw1/grades/upload", name).open(encoding="utf-8") as file:
        return {row["ID"]: float(row["hw1"]) for row in csv.DictReader(file) if row["ID"]}


def test_a_week_on_canvas(monkeypatch):
    setting, [grade], [mark], [late, alone] = (commands("grading", heading) for heading in WEEK)
    said = "".join(map(run, setting)).replace('"', "").replace("\\", "/")
    assert " ".join(grade[3:]) in said
    key = nbformat.read("hw1/hw1-key.ipynb", 4)
    exercises = sheets.parse(key).exercises
    checked = sum(exercise.points for exercise in exercises if exercise.variable)
    written = sum(not exercise.variable for exercise in exercises)
    assert checked and written
    key.cells = [cell for cell in key.cells if not sheets.has(cell, sheets.MARK_SCHEME)]
    right, blank = nbformat.writes(key), Path("hw1/hw1.ipynb").read_text("utf-8")

    Path(grade[2]).write_bytes(
        zipped({"ada_101_9001_hw1.ipynb": blank, "bo_102_9002_hw1.ipynb": right})
    )
    run(grade)
    assert not uploaded()
    for result, _ in table("2. Grade"):
        assert Path("hw1/grades", *quoted(result)).exists()

    monkeypatch.setattr(webbrowser, "open", mark_everything)
    run(mark)
    assert uploaded() == {"101": written, "102": checked + written}
    assert Path("hw1/grades", *quoted(table("5. Upload")[0][1])).exists()

    Path(late[2]).write_bytes(zipped({"cy_LATE_103_9003_hw1.ipynb": blank}))
    run(late)
    Path(alone[2]).write_text(right, "utf-8")
    assert "answer changed" in run(alone)
    assert uploaded() == {"102": checked + written}
    run(mark)
    assert uploaded() == {"101": checked + written, "102": checked + written, "103": written}


def test_the_command_for_the_container_grades_its_two_volumes(group):
    """This runs what Docker would start, and not Docker."""
    build, docker = commands("grading", "In a container")
    [entry] = re.findall(r"ENTRYPOINT (.*)", section("grading", "In a container"))
    line = " ".join(docker[docker.index(build[build.index("--tag") + 1]) + 1 :])
    for outside, inside in re.findall(r"--volume \$PWD/(\w+):(/\w+)", " ".join(docker)):
        Path(outside).mkdir()
        line = line.replace(f" {inside}", f" {outside}")
    assert " /" not in line
    group.save("in/submissions.zip", {"ada.ipynb": group.notebook("ada")})
    shutil.copy(group.key_path, "in")
    run([*json.loads(entry), *line.split()])
    assert [row["total"] for row in group.rows()] == ["6"]


@pytest.mark.skipif(sys.platform == "win32", reason="nbgrader's exchange needs a POSIX system")
def test_a_week_with_nbgrader(tmp_path):
    (tmp_path / "exchange").mkdir()
    settings = (
        f"c.CourseDirectory.course_id = 'lv'\nc.Exchange.root = {str(tmp_path / 'exchange')!r}"
    )
    settings += f"\nc.Exchange.cache = {str(tmp_path / 'cache')!r}"
    Path("nbgrader_config.py").write_text(settings, "utf-8")
    for words in commands("grading", "With nbgrader"):
        match words:
            case ["mkdir", "-p", folder]:
                Path(folder).mkdir(parents=True)
            case ["cp", source, target]:
                shutil.copy(source, target)
            case ["nbgrader", step, name]:
                if step == "collect":
                    shutil.copytree(Path("release", name), name)
                    nbgrader(tmp_path, "submit", name)
                nbgrader(tmp_path, step, name)
            case _:
                run(words)
    assert len(list(tmp_path.glob("autograded/*/hw1/hw1.ipynb"))) == 1


@pytest.mark.parametrize("row", table("What is known"), ids=lambda row: row[0])
def test_each_example_of_a_name_is_read_as_its_platforms(row):
    platform, names = row[0].lower(), quoted(row[1])
    files = dict.fromkeys(names, "{}") | {
        "submission_metadata.csv": "Name,Email,Submission ID\nA,a@x,9001"
    }
    Path("class.zip").write_bytes(zipped(files))
    owners = owners_in(Path("class.zip"))
    assert [owners[name].platform for name in names] == [platform] * len(names)


def test_every_flag_is_in_the_manual_and_no_other():
    text = manual("grading").replace(section("grading", "In a container"), "")
    text += re.sub(r"`winget [^`]*`", "", manual("examinations"))
    offered = {
        flag
        for name in ("assign", "grade", "mark")
        for option in main.commands[name].params
        for flag in option.opts
        if flag.startswith("--")
    }
    assert set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", text)) == offered - {"--private"}


def test_the_limits_are_those_stated():
    stated = [re.findall(r"([\d,]+) (?:MB|files|seconds)", row[1]) for row in table("Limits")]
    assert [int(number.replace(",", "")) for row in stated for number in row] == [
        Limits.seconds,
        Limits.megabytes,
        downloads.LARGEST_FILE / downloads.MB,
        downloads.LARGEST_FILE / downloads.MB,
        downloads.MOST_INNER_ENTRIES,
        downloads.LARGEST_LIST / downloads.MB,
        downloads.LARGEST_ARCHIVE / downloads.MB,
        downloads.MOST_ENTRIES,
    ]


@pytest.mark.skipif(not shutil.which("git"), reason="It needs git.")
def test_git_is_offered_no_key_examination_or_mark(tmp_path):
    shutil.copy(Path(__file__).parents[2] / ".gitignore", tmp_path)
    subprocess.run(["git", "init", "-q"], check=True)
    for words in [
        "resting_point --name hw1 --out hw1",
        "resting_point --name quiz --format moodle",
        "resting_point --name quiz --format canvas",
    ]:
        assert lvcourse("assign", *words.split()).exit_code == 0
    shutil.make_archive("submissions", "zip", ".", "hw1/hw1.ipynb")
    for name in ["midterm-A.pdf", "midterm-B.typ", "midterm-A-key.pdf", "class.csv"]:
        Path(name).touch()
    done = lvcourse("grade", "hw1/hw1.ipynb", "--key", "hw1/hw1-key.ipynb", "--out", "marks")
    assert Path("marks/grades.csv").exists(), done.output
    offered = subprocess.check_output(["git", "ls-files", "-o", "--exclude-standard"], text=True)
    assert offered.split() == [".gitignore", "hw1/hw1.ipynb"]
