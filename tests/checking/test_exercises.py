"""What must hold for every exercise. Select with -k 03_predator_prey or -k an_exercise_name."""

import ast
import dataclasses
import itertools
import re

import matplotlib.pyplot as plt
import numpy as np
import pytest

import lvcourse as lv
from lvclassroom.homework import blanks
from lvclassroom.outline import sheets
from lvclassroom.outline.reading import read_notebook
from lvcourse import material
from lvcourse.checking import Choice, Function, Number, Parts, catalogue
from lvcourse.checking.attempts import Trial, attempt, inputs, results_of
from lvcourse.checking.diagnosis import Examiner
from lvcourse.checking.student import givens_seed, normalised
from lvcourse.checking.values import finite
from tests.outline.shipped import COURSE

SHEETS = {unit.name: unit for unit in COURSE.shipped if not unit.is_taught}
LESSONS = [name for name, unit in SHEETS.items() if unit.kind == "sheet"]
SOURCES = {name: unit.path for name, unit in SHEETS.items()}
IDENTIFIERS = [normalised(text) for text in ["", "Ada", "Émilie", *range(20260001, 20260038)]]
FRESH_SEEDS = [f"seed {number}" for number in range(6)]

EXERCISES = [(name, e.name) for name, unit in SHEETS.items() for e in unit.questions]
CHECKED = [(name, e.name) for name, unit in SHEETS.items() for e in unit.questions if e.variable]
QUESTIONS = {
    name: check
    for path in sorted((material.folder("solutions") / "checks").glob("*.py"))
    for name, check in catalogue.checks_in(path.read_text("utf-8"), str(path)).items()
}
EXACT = {"too_few_to_breed", "name_the_kind", "name_the_outcome"}  # They return a word or a given.
pytestmark = pytest.mark.filterwarnings("ignore:FigureCanvasAgg is non-interactive")
each_sheet = pytest.mark.parametrize("lesson", SOURCES)
each_exercise = pytest.mark.parametrize(("lesson", "name"), EXERCISES)
each_check = pytest.mark.parametrize(("lesson", "name"), CHECKED)


@pytest.fixture(autouse=True)
def no_windows():
    plt.switch_backend("agg")
    yield
    plt.close("all")


def sheet_of(lesson):
    return SHEETS[lesson].sheet


def exercise_of(lesson, name):
    return next(exercise for exercise in sheet_of(lesson).exercises if exercise.name == name)


def run(lesson, cells, identifier=""):
    """Run the opening and some cells in a namespace of their own."""
    namespace = {"__name__": "__main__", "display": print}
    for group in (sheet_of(lesson).opening, cells):
        for cell in group:
            if cell.cell_type == "code":
                exec(cell.source, namespace)
        lv.student(identifier)
    return namespace


def answer_of(lesson, name, identifier=""):
    exercise = exercise_of(lesson, name)
    before_check = itertools.takewhile(lambda cell: "lv.check(" not in cell.source, exercise.cells)
    return run(lesson, list(before_check), identifier)[exercise.variable]


def seeds_of(name):
    if isinstance(catalogue.find(name), Number):
        return [givens_seed(name, identifier) for identifier in IDENTIFIERS]
    return FRESH_SEEDS


def test_the_course_has_130_exercises_with_distinct_names_and_two_thirds_checked():
    names = [name for _, name in EXERCISES]
    assert len(names) >= 130
    assert len(CHECKED) >= 2 / 3 * len(names)
    assert sorted(names) == sorted(set(names))
    assert [lesson[:2] for lesson in LESSONS] == [f"{number:02}" for number in range(1, 16)]


@pytest.mark.parametrize("lesson", LESSONS)
def test_a_set_opens_with_a_warm_up_and_ends_with_a_project(lesson):
    exercises = sheet_of(lesson).exercises
    assert [(lesson, exercise.name) for exercise in exercises] == [
        pair for pair in EXERCISES if pair[0] == lesson
    ]
    assert 6 <= len(exercises) <= 20
    assert exercises[0].title.startswith("Warm-up") and exercises[0].variable
    assert exercises[-1].is_project
    assert exercises[-1].rubric
    assert not exercises[-1].variable


@pytest.mark.parametrize("capstone", sorted({*SOURCES} - {*LESSONS}))
def test_a_capstone_joins_both_parts_and_leads_from_checked_steps_to_a_report(capstone):
    sheet = sheet_of(capstone)
    joined = [int(n) for n in re.findall(r"lessons/(\d\d)_", sheet.opening[0].source)]
    assert min(joined) <= 10 < max(joined)
    *steps, report = sheet.exercises
    assert steps and all(step.variable for step in steps)
    [rubric] = [cell.source for cell in report.cells if cell.source.startswith("**Rubric")]
    assert sum(map(int, re.findall(r"\| (\d+) \|$", rubric, re.M))) == report.points


@each_sheet
def test_the_opening_only_imports_and_asks_for_the_identifier(lesson):
    sheet = sheet_of(lesson)
    code = "\n".join(cell.source for cell in sheet.opening if cell.cell_type == "code")
    others = [n for n in ast.parse(code).body if not isinstance(n, ast.Import | ast.ImportFrom)]
    assert sheet.title
    assert [ast.unparse(node) for node in others] == ["lv.use_style()", "lv.student('self-study')"]


@each_sheet
def test_checks_and_exercises_pair_off(lesson):
    path = catalogue.checks_file(SOURCES[lesson])
    checks = catalogue.checks_in(path.read_text("utf-8"), str(path))
    assert set(checks) == {e.name for e in sheet_of(lesson).exercises}
    for name, check in checks.items():
        assert catalogue.entry(name) is check, f"another lesson has a check called {name}"
    course = "".join(source.read_text("utf-8") for source in SOURCES.values())
    calls = set(re.findall(r'lv\.check\(\s*"(\w+)",\s*(\w+)', course))
    for exercise in sheet_of(lesson).exercises:
        sharing = {name for name, variable in calls if variable == exercise.variable}
        assert sharing <= {exercise.name}, f"{sharing} all call their answer {exercise.variable}"


@each_exercise
def test_it_is_worked_and_runs_on_its_own(lesson, name):
    exercise = exercise_of(lesson, name)
    assert exercise.points > 0
    assert exercise.minutes > 0
    assert name not in {"student", "file", "total", "possible", "status", "id", "late", "notes"}
    assert any(sheets.has(cell, sheets.MARK_SCHEME) for cell in exercise.cells)
    namespace = run(lesson, exercise.cells)
    for cell in exercise.cells:
        if cell.cell_type == "code" and sheets.has(cell, sheets.MARK_SCHEME):
            last = ast.parse(cell.source).body[-1]
            shown = eval(ast.unparse(last), namespace) if isinstance(last, ast.Expr) else None
            assert type(shown) not in (int, float), "nbgrader would read this number as a mark"


@each_exercise
def test_a_blank_runs_and_is_not_attempted(lesson, name):
    exercise = exercise_of(lesson, name)
    namespace = run(lesson, blanks.blank_cells(exercise))
    if exercise.variable:
        assert lv.check(name, namespace[exercise.variable]).outcome == "not attempted"


@each_check
def test_the_solution_passes_for_everyone(lesson, name):
    check = catalogue.find(name)
    if isinstance(check, Number):
        for identifier in IDENTIFIERS[:20]:
            verdict = lv.check(name, answer_of(lesson, name, identifier))
            assert verdict.passed, f"{identifier}: {verdict}\n{lv.givens(name)}"
    else:
        answer = answer_of(lesson, name)
        for seed in FRESH_SEEDS:
            verdict = Examiner(check, seed).verdict(attempt(check, answer, seed))
            assert verdict.passed, verdict.message


@each_check
def test_every_draw_is_well_posed_and_each_slip_gets_its_own_diagnosis(lesson, name):
    check = catalogue.find(name)
    assert len(check.hints) >= 2
    if isinstance(check, Choice):
        assert len(set(check.wrong.values())) >= 2
        for label, diagnosis in check.wrong.items():
            verdict = lv.check(name, label)
            assert (verdict.outcome, verdict.message) == ("not yet", diagnosis)
        return
    if isinstance(check, Parts):
        return  # test_pencil.py tries each part's slips, on many more draws.
    assert len(check.slips) + len(check.properties) >= 2
    undrawn = dataclasses.replace(check, picture=None)
    for seed in seeds_of(name):
        examiner = Examiner(undrawn, seed)
        expected = results_of(check, check.reference, seed)
        assert finite(expected) or isinstance(check, Function), inputs(check, seed)
        assert examiner.verdict([Trial(result) for result in expected]).passed, inputs(check, seed)
        for slip in check.slips:
            verdict = examiner.verdict([Trial(r) for r in results_of(check, slip.variant, seed)])
            assert (verdict.outcome, verdict.message) == ("not yet", slip.diagnosis), inputs(
                check, seed
            )
    if check.picture:
        attempts = ([Trial(r) for r in results_of(check, s.variant, seed)] for s in check.slips)
        assert any(Examiner(check, seed).verdict(trials).picture for trials in attempts), (
            "the picture raises an error"
        )


@each_check
def test_the_question_states_the_precision_that_is_enforced(lesson, name):
    question = " ".join(exercise_of(lesson, name).cells[0].source.split())
    assert not re.search(r"(Give|give|to|least) \w+ significant figures", question)
    for percent in re.findall(r"to within ([\d.]+)%", question):
        assert float(percent) / 100 == pytest.approx(catalogue.find(name).rtol)
    if 0 < getattr(catalogue.find(name), "rtol", 0) < 1e-3:
        assert re.search("to within|unrounded", question) or name in EXACT


@pytest.mark.parametrize("name", QUESTIONS)
def test_a_question_has_hints_a_section_and_names_for_what_a_page_shows(name):
    check = QUESTIONS[name]
    unit, heading = check.taught.split(": ", 1)
    [lesson] = material.folder("lessons").glob(f"{unit}_*.py" if unit.isdigit() else f"*/{unit}.py")
    assert heading in re.findall(r"(?m)^# ###? (.*)", lesson.read_text("utf-8"))
    assert check.hints
    said = [slip.diagnosis for slip in getattr(check, "slips", ())]
    said += [stated.advice for stated in getattr(check, "properties", ())]
    for words in [*said, *getattr(check, "wrong", {}).values()]:
        assert len(re.findall(r"[.?!](?= |$)", words)) <= 2, words
    if isinstance(check, Number):
        [case] = Examiner(check, "ada").cases([Trial()])
        assert {*check.symbols, *check.units} <= {*case.inputs}
        assert np.size(np.array(case.expected, dtype=object)) == max(1, len(case.part_names()))


@each_check
def test_a_copied_answer_fails(lesson, name):
    check = catalogue.find(name)
    if isinstance(check, Choice):
        assert not lv.check(name, [check.right, *check.wrong]).passed
        return
    seeds = seeds_of(name)
    if isinstance(check, Parts) and not inputs(check, seeds[0]):
        return  # Like a choice, it is the same for everyone.
    copied = [results_of(check, check.reference, seed)[0] for seed in seeds]
    trials = getattr(check, "trials", 1)
    passes = sum(
        all(case.is_right for case in Examiner(check, seed).cases([Trial(result)] * trials))
        for seed, result in zip(seeds[1:], copied, strict=False)
    )
    # Two students may draw nearly the same numbers by chance, and more often if those are kind.
    # But a constant is never a function.
    assert passes <= (9 if isinstance(check, Parts) else 2 if isinstance(check, Number) else 0)


@each_sheet
def test_no_solution_text_reaches_the_exercises(lesson):
    hidden, shown, inside = set(), set(), False
    for cell in read_notebook(SOURCES[lesson]).cells:
        for line in cell.source.splitlines():
            marker = re.search(r"(BEGIN|END) (SOLUTION|MARK SCHEME|HIDDEN TESTS)", line)
            (hidden if inside or marker else shown).add(line.strip())
            inside = marker[1] == "BEGIN" if marker else inside
    secrets = {line for line in hidden - shown if len(line) > 12}
    assert secrets
    for suffix in (".py", ".ipynb"):
        built = read_notebook(material.folder("exercises") / f"{lesson}{suffix}")
        lines = {line.strip() for cell in built.cells for line in cell.source.splitlines()}
        assert not secrets & lines
        assert not any(cell.get("outputs") for cell in built.cells)
