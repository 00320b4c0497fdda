import json
import re
import shutil

import nbformat
import pytest

from lvclassroom.homework import assignments, keys
from lvclassroom.outline import sheets
from lvcourse import material
from tests.classroom.classes import lvcourse
from tests.outline.shipped import COURSE


def names_in(path):
    cells = nbformat.read(path, as_version=4).cells
    return [match["name"] for cell in cells if (match := sheets.HEADING.match(cell.source))]


@pytest.fixture
def small_course(extra, tmp_path, monkeypatch):
    """The guide's example stands in for the course, as lesson 3."""
    (tmp_path / "solutions").mkdir()
    shutil.copy(extra, tmp_path / "solutions" / "03_decline.py")
    monkeypatch.setattr(material, "root", lambda: tmp_path)
    monkeypatch.chdir(tmp_path)


def test_the_list_has_every_exercise_of_the_course():
    listed = lvcourse("assign", "--list").output
    for path in material.sources("solutions"):
        headings = re.findall(r"^# `(\w+)` .*?(easy|medium|hard)", path.read_text("utf-8"), re.M)
        assert path.stem in listed
        for name, difficulty in headings:
            assert re.search(rf"^  {name} +{difficulty} ", listed, re.M)


def test_every_exercise_of_the_course_can_be_assigned_together_and_graded(grade, tmp_path):
    everything = [e for source in assignments.read_sheets(COURSE) for e in source.sheet.exercises]
    checked = [exercise for exercise in reversed(everything) if exercise.variable]
    assigned = lvcourse("assign", *(e.name for e in checked), "--name", "all", "--out", tmp_path)
    assert assigned.exit_code == 0, assigned.output
    solved = nbformat.read(tmp_path / "all-key.ipynb", as_version=4)
    solved.cells = [cell for cell in solved.cells if not sheets.has(cell, sheets.MARK_SCHEME)]
    solved.cells[1].source = 'lv.student("ada")'  # The title has gone with its mark scheme.
    nbformat.write(solved, tmp_path / "ada.ipynb")
    graded = grade(tmp_path, tmp_path / "all-key.ipynb", tmp_path / "out", "--timeout", "120")
    points = {exercise.name: exercise.points for exercise in checked}
    assert {name: float(graded.rows["ada"][name]) for name in points} == points
    assert (graded.rows["ada"]["status"], graded.rows["all"]["total"]) == ("ok", "0")
    assert "Warning" not in graded.stdout


def test_the_list_gives_topic_difficulty_points_and_time(small_course):
    listed = " ".join(lvcourse("assign").output.split())
    assert "recovery_time medium 3 10 check computer core Time to recover" in listed
    assert "last_lynx medium 2 5 you computer core The last lynx" in listed
    assert "in all 14 70" in listed


def test_lessons_and_names_mix_in_the_order_given(small_course, tmp_path):
    assert lvcourse("assign", "last_lynx", "3", "--name", "hw1", "--out", "é a").exit_code == 0
    wanted = ["last_lynx", "starving_lynx", "recovery_time", "halving_slip", "release_programme"]
    for name in ("hw1.ipynb", "hw1-key.ipynb"):
        nbformat.validate(json.loads((tmp_path / "é a" / name).read_bytes()))
        assert names_in(tmp_path / "é a" / name) == wanted


@pytest.mark.parametrize("words", [["1-3"], ["1,2,3"], ["1,", "2-3"]])
def test_lessons_may_be_given_as_a_range_or_with_commas(words):
    listed = lvcourse("assign", *words, "--list").output
    assert re.findall(r"^(\d\d)_", listed, re.M) == ["01", "02", "03"]


@pytest.mark.parametrize(("word", "numbers"), [("11-15", range(11, 16)), ("16", [16])])
def test_part_two_and_a_capstone_are_handed_out_whole_and_blank(word, numbers, tmp_path):
    assigned = lvcourse("assign", word, "--name", "hw", "--out", tmp_path)
    assert assigned.exit_code == 0, assigned.output
    wanted = [path for path in material.notebooks("exercises") if int(path.name[:2]) in numbers]
    names = [name for path in wanted for name in names_in(path)]
    assert len(wanted) == len(numbers)
    assert names_in(tmp_path / "hw.ipynb") == names_in(tmp_path / "hw-key.ipynb") == names
    assert "BEGIN SOLUTION" not in (tmp_path / "hw.ipynb").read_text("utf-8")


def test_one_handout_serves_the_class_and_holds_no_solution(homework):
    text = json.dumps(homework.handout)
    assert 'lv.student(\\"self-study\\")' in text
    for secret in ["np.exp", "np.log", "never reaches", "good answer", "BEGIN", "is the key"]:
        assert secret not in text
        assert secret in homework.key_path.read_text("utf-8")


def test_nothing_is_overwritten_unless_forced(small_course, tmp_path):
    key = tmp_path / "hw1-key.ipynb"
    key.write_bytes(b"mine")
    refused = lvcourse("assign", "3", "--name", "hw1")
    assert refused.exit_code == 1
    assert "--force" in refused.output
    assert key.read_bytes() == b"mine"
    assert not (tmp_path / "hw1.ipynb").exists()
    assert lvcourse("assign", "3", "--name", "hw1", "--force").exit_code == 0
    assert json.loads(key.read_bytes())["metadata"]["lvcourse"]["key_format"] == 2


def test_force_spares_the_exercises_under_another_name_as_on_a_mac(extra, tmp_path):
    mine = shutil.copytree(extra.parent, tmp_path / "mine") / extra.name
    (tmp_path / "hw2.ipynb").hardlink_to(mine)
    refused = lvcourse("assign", str(mine), "--name", "hw2", "--out", str(tmp_path), "--force")
    assert "holds your exercises" in refused.output
    assert mine.read_bytes() == extra.read_bytes()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["starving_linx", "--name", "hw1"], "Did you mean starving_lynx?"),
        (["12", "--name", "hw1"], "no exercises called or numbered '12'"),
        (["3"], "Give both"),
        (["3", "--name", "../hw1"], "cannot name a file"),
        (["lost.py", "--name", "hw1"], "lost.py cannot be read. No such file"),
        (["my_own", "--name", "hw1"], "name its notebook with --private"),
    ],
)
def test_a_bad_request_is_explained(small_course, tmp_path, arguments, words):
    result = lvcourse("assign", *arguments)
    assert result.exit_code
    assert words in result.output
    assert not list(tmp_path.glob("*.ipynb"))


@pytest.fixture
def private(extra, tmp_path, monkeypatch):
    monkeypatch.setattr(material, "sources", lambda part: [])
    return shutil.copytree(extra.parent, tmp_path / "mine") / extra.name


def test_a_private_exercise_is_checked_on_a_machine_without_its_files(private, tmp_path):
    options = ["--private", private, "--name", "hw2", "--out", tmp_path]
    assert lvcourse("assign", "halving_slip", *options).exit_code == 0
    shutil.rmtree(private.parent)
    namespace = {}
    for cell in nbformat.read(tmp_path / "hw2.ipynb", as_version=4).cells:
        if cell.cell_type == "code":
            exec(cell.source, namespace)
    assert [namespace["lv"].check("halving_slip", x).passed for x in "ab"] == [False, True]


def test_a_private_solution_that_fails_its_check_is_refused(private, tmp_path):
    private.write_bytes(private.read_bytes().replace(b"np.log(", b"np.log10("))
    result = lvcourse("assign", private, "--name", "hw2", "--out", tmp_path)
    assert "recovery_time: You used the logarithm to base 10" in result.output
    assert not (tmp_path / "hw2.ipynb").exists()


def test_what_is_no_key_or_a_newer_key_is_refused(homework, tmp_path):
    path = tmp_path / "key.ipynb"
    nbformat.write(homework.handout, path)
    result = lvcourse("grade", path, "--key", path, "--out", tmp_path / "out")
    assert "It is not a key" in result.output
    path.write_bytes(homework.key_path.read_bytes().replace(b'"key_format": 2', b'"key_format": 3'))
    with pytest.raises(ValueError, match="format 3.*Upgrade"):
        keys.read_key(path)
