"""What makes a lesson active: its turns, its hidden predictions and its opening questions."""

import builtins
import re
import symtable

import numpy as np
import pytest

import lvcourse as lv
from lvclassroom.outline.reading import read_notebook
from lvcourse.checking import Choice, Function
from tests.outline.shipped import COURSE

UNITS = [unit for unit in COURSE.shipped if unit.is_taught]
EXPLAINING = [unit for unit in UNITS if unit.name != "diagnostic"]  # That one only asks.
LESSONS = [unit for unit in UNITS if unit.kind == "lesson" and unit.number != "00"]
# Lesson 00 has a check that is meant to fail, and so no model answer.
TURNS = [turn for unit in UNITS for turn in unit.turns if turn.model_answer]


def each(name, values):
    return pytest.mark.parametrize(name, values, ids=lambda value: value.name)


def verdict(turn, answer=""):
    """Run a turn's cells with nothing but the lesson's imports, and the answer over its blank."""
    code = "\n".join(cell.source for cell in turn.cells if cell.cell_type == "code")
    blank, _, check = code.rpartition("\n")
    namespace = {"np": np, "lv": lv}
    exec(f"{blank}\n{answer}", namespace)
    return eval(check, namespace)


@each("lesson", LESSONS)
def test_a_lesson_has_turns(lesson):
    assert len(lesson.turns) >= 2


@each("turn", TURNS)
def test_the_blank_is_not_attempted_and_the_model_answer_is_right(turn):
    assert verdict(turn).outcome == "not attempted"
    assert verdict(turn, turn.solution).passed


@each("turn", [turn for turn in TURNS if isinstance(turn.check, Choice)])
def test_each_wrong_option_gets_its_own_diagnosis(turn):
    assert turn.check.hints and turn.check.why
    for label, diagnosis in turn.check.wrong.items():
        found = lv.check(turn.name, label)
        assert (found.outcome, found.message) == ("not yet", diagnosis)


# The slips of turns with parts are tested with the pencil questions.
@each("turn", [turn for turn in TURNS if isinstance(turn.check, Function)])
def test_each_slip_gets_its_own_diagnosis(turn):
    assert turn.check.slips and turn.check.hints
    assert turn.check.rtol >= 1e-3 or "`True`" in turn.statement, "lesson 00 promises 0.1%"
    for slip in turn.check.slips:
        found = lv.check(turn.name, slip.variant)
        assert (found.outcome, found.message) == ("not yet", slip.diagnosis)


@each("unit", UNITS)
def test_no_other_cell_needs_a_turn(unit):
    for turn in unit.turns:
        others = [
            c for n, c in enumerate(unit.cells) if c.cell_type == "code" and n not in turn.span
        ]
        assert not any(re.search(rf"\b{turn.variable}\b", cell.source) for cell in others)


@each("unit", EXPLAINING)
def test_after_a_prediction_comes_a_fold_or_an_explorer(unit):
    stored = read_notebook(unit.path.with_suffix(".ipynb")).cells
    assert unit.predictions
    for asked in unit.predictions:
        between = range(asked.cell + 1, asked.fold.heading if asked.fold else len(stored))
        shown = [n for n in between if stored[n].cell_type == "markdown" or stored[n].outputs]
        drawn = [n for n in shown if stored[n].cell_type == "code"]
        assert not shown or drawn[0] in [e.cell for e in unit.explorers], asked.statement


@each("unit", EXPLAINING)
def test_every_explorer_comes_with_questions(unit):
    assert unit.explorers and all("?" in explorer.try_it for explorer in unit.explorers)


@each("lesson", LESSONS)
def test_a_lesson_opens_with_two_questions_and_folded_answers(lesson):
    opening = lesson.cells[0].source
    questions, answers = opening.split("**Recall.**")[1].split("<details>")
    for part in (questions, answers):
        assert re.findall(r"^(\d)\. ", part, re.M) == ["1", "2"]
    assert lesson.needs
    breaks = [section.title for section in lesson.sections].count("Second sitting")
    assert breaks == ("two sittings" in " ".join(opening.split()))


def names_in(source):
    """Return the global names that some code reads, and those that it binds."""
    top = symtable.symtable(source, "cell", "exec")
    scopes = [top]
    for scope in scopes:
        scopes += scope.get_children()
    symbols = [symbol for scope in scopes for symbol in scope.get_symbols() if symbol.is_global()]
    read = {symbol.get_name() for symbol in symbols if symbol.is_referenced()}
    return read, {symbol.get_name() for symbol in top.get_symbols() if symbol.is_local()}


@pytest.mark.parametrize("depth", ["core", "all"])
@each("unit", UNITS)
def test_a_beginner_who_leaves_a_fold_shut_can_run_on(unit, depth):
    known = set(dir(builtins))
    skipped = [fold.hidden for fold in unit.folds] + unit.deeper * (depth == "core")
    for index, cell in enumerate(unit.cells):
        if cell.cell_type == "code" and not any(index in cells for cells in skipped):
            read, bound = names_in(cell.source)
            known |= bound
            assert read <= known, cell.source
