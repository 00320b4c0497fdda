import re

import jupytext
import pytest

from lvclassroom.outline.course import Course
from lvclassroom.outline.lessons import Fold
from lvclassroom.outline.questions import Given
from lvclassroom.outline.units import Unit
from lvcourse.checking import catalogue
from tests.classroom.classes import lvcourse
from tests.outline.forks import CHECKS, LESSON, SHEET, write
from tests.outline.shipped import COURSE


@pytest.fixture
def files():
    return {
        "lessons/19_moths.py": LESSON,
        "solutions/19_moths.py": SHEET,
        "solutions/checks/19_moths.py": CHECKS,
    }


def test_a_lesson_is_read_into_its_parts(tmp_path, files):
    lesson, _ = Course(write(tmp_path, files)).units
    assert (lesson.kind, lesson.number, lesson.title) == ("lesson", "19", "Moths")
    assert (lesson.puzzle, lesson.needs) == ("Why did moths turn dark?", {"01_logistic_growth"})
    assert [(s.level, s.title) for s in lesson.sections] == [
        (1, "19. Moths"),
        (2, "Selection"),
        (3, "Your turn: odds"),
    ]
    assert lesson.folds == [Fold("See what happens", 3, range(4, 5))]
    assert [(f.name, f.alt, f.cell) for f in lesson.figures] == [("share", "The share rises.", 4)]
    [prediction], [turn] = lesson.predictions, lesson.turns
    assert lesson.questions == [prediction, turn]
    assert prediction.options == {"a": "It falls.", "b": "It rises, and soon is nearly 1."}
    assert (prediction.fold, prediction.check.right) == (lesson.folds[0], "b")
    assert (turn.title, turn.statement, turn.span) == ("odds", "Return the odds.", range(5, 8))
    assert turn.solution == "def moth_odds(p):\n    return p / (1 - p)\n"


def test_an_exercise_is_read_with_its_check(tmp_path, files):
    course = Course(write(tmp_path, files))
    lesson, sheet = course.units
    [question] = sheet.questions
    assert (sheet.address, course.sheet_of(lesson)) == ("exercises/19_moths", sheet)
    assert question.statement == "Count the dark and the pale among `wood.moths`."
    assert question.givens == [Given("moths", "N", "moths"), Given("share", "", "")]
    assert (question.givens_variable, question.points) == ("wood", 2)
    assert question.parts == ["the dark", "the pale"]
    assert course.teaching(question) == (lesson, "Selection")


@pytest.mark.parametrize(
    ("name", "old", "new", "at", "words"),
    [
        ("solutions", "· easy", "· trivial", "## Dark", "its next line"),
        ("solutions", 'check("dark_moths"', 'check("other"', "assert lv", "exactly one cell"),
        ("solutions", "dark_moths", "moth_odds", "## Dark", "taken by 19_moths.py"),
        ("solutions", "dark_moths", "grey_moths", "## Dark", "no check called grey_moths"),
        ("lessons", "**b.**", "**c.**", "**Predict", "offers a, c, but its check knows a, b"),
        ("lessons", '"dark_share"', '"dark_shares"', "**Predict", "no check called"),
        ("lessons", "plt.show()", "lv.explore(draw)", "lv.explore", "in the fold"),
        ("lessons", "A model answer", "Answer", "lv.check", "A model answer"),
        ("lessons", 'lv.check("moth_odds", moth_odds)', "", "Your turn", "needs a cell of code"),
        (
            "lessons",
            "**Predict.**",
            "So.\n#\n# **Deeper.** **Predict.**",
            "**Deeper",
            "straight under",
        ),
        ("lessons", "## Selection", "## Choosing", "Your turn", "no such heading"),
    ],
)
def test_an_author_s_slip_is_reported_with_its_file_and_line(
    tmp_path, files, name, old, new, at, words
):
    path = f"{name}/19_moths.py"
    files[path] = files[path].replace(old, new)
    line = files[path][: files[path].index(at)].count("\n") + 1
    with pytest.raises(ValueError, match=words) as refusal:
        Course(write(tmp_path, files)).require_sound()
    assert str(refusal.value).startswith(f"{tmp_path / path} cannot be used. Line {line}: ")


def test_a_deeper_section_lasts_to_the_next_heading_of_its_level_with_its_turns(tmp_path):
    text = LESSON.replace("# ## Selection\n#", "# ### Selection\n#\n# **Deeper.** Skip it.\n#")
    text += "\n# %% [markdown]\n# ### Summary\n"
    lesson = Unit(write(tmp_path, {"19_moths.py": text}) / "19_moths.py")
    assert lesson.deeper == [range(2, 8)]
    assert [question.is_deeper for question in lesson.questions] == [True, True]


def test_assign_chooses_by_depth_and_by_what_a_question_needs(tmp_path):
    files = {"moths.py": SHEET.replace("5 minutes", "5 minutes · pencil · deeper")}
    sheet = write(tmp_path, files | {"checks/moths.py": CHECKS}) / "moths.py"
    for options, wanted in [
        (["--depth", "core"], ["euler_step"]),
        (["--depth", "deeper"], ["dark_moths"]),
        (["--pencil"], ["dark_moths"]),
    ]:
        listed = lvcourse("assign", "euler_step", sheet, "--list", *options).output
        assert re.findall(r"(?m)^  (\w+_\w+) ", listed) == wanted
    assert "Left out euler_step, which needs a computer" in listed
    refused = lvcourse("assign", "euler_step", "--pencil", "--name", "hw", "--out", tmp_path)
    assert refused.exit_code == 1 and "each needs a computer" in refused.output


def test_in_a_notebook_file_the_slip_s_cell_is_named(tmp_path):
    notebook = jupytext.reads(SHEET.replace("· easy", "· trivial"), fmt="py:percent")
    jupytext.write(notebook, tmp_path / "mine.ipynb")
    with pytest.raises(ValueError, match="Line 1 of cell 3: "):
        Unit(tmp_path / "mine.ipynb").require()


def test_a_new_lesson_is_not_handed_the_capstone_of_its_number(tmp_path):
    capstone = SHEET.replace("Exercises 19", "Capstone")
    files = {"lessons/16_moths.py": LESSON, "solutions/16_turtles.py": capstone}
    course = Course(write(tmp_path, files))
    assert [unit.kind for unit in course.units] == ["lesson", "capstone"]
    assert course.sheet_of(course.lessons[0]) is None
    with pytest.raises(ValueError, match="16_moths or 16_turtles"):
        course.named("16")


def test_the_course_is_sound():
    COURSE.require_sound()
    assert all(COURSE.sheet_of(lesson) for lesson in COURSE.lessons[1:])
    paired = {lesson.name for lesson in COURSE.lessons}
    assert {unit.name for unit in COURSE.shipped if unit.kind == "sheet"} <= paired


def test_every_check_belongs_to_one_question():
    defined = [
        name
        for path in (COURSE.root / "solutions" / "checks").glob("*.py")
        for name in catalogue.checks_in(path.read_text("utf-8"), str(path))
    ]
    asked = [q for unit in COURSE.shipped for q in unit.questions if q.check]
    assert sorted(defined) == sorted(question.name for question in asked)
    assert all(catalogue.entry(question.name) is question.check for question in asked)


def test_the_outline_misses_nothing_that_the_sources_hold():
    for unit in (unit for unit in COURSE.shipped if unit.is_taught):
        text = unit.path.read_text("utf-8")
        found = [len(part) for part in (unit.explorers, unit.figures, unit.predictions, unit.turns)]
        marks = [r"^lv\.explore\(", "^# %%.* alt=", r"\*\*Predict\.", r"^lv\.check\("]
        assert found == [len(re.findall(mark, text, re.M)) for mark in marks], unit.name
