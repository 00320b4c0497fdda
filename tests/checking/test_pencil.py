"""What must hold for every pencil question and every question with parts. Select one with -k."""

import functools
import re
from fractions import Fraction

import numpy as np
import pytest

from lvclassroom.outline.questions import IN_JUPYTER
from lvcourse.checking import Number, Parts, equivalence, figures, notation
from lvcourse.checking.attempts import inputs
from lvcourse.checking.credit import agrees, verdict_on_parts
from lvcourse.checking.parts import by_name
from lvcourse.checking.patience import calm
from lvcourse.checking.values import close, finite, leaves, plain
from tests.outline.shipped import COURSE

DRAWS = 500
QUESTIONS = {
    question.name: question
    for unit in COURSE.units
    for question in unit.questions
    if isinstance(question.check, Parts)
    or (getattr(question, "is_pencil", False) and isinstance(question.check, Number))
}
each_question = pytest.mark.parametrize("name", QUESTIONS)
each_with_parts = pytest.mark.parametrize(
    "name", [name for name in QUESTIONS if isinstance(QUESTIONS[name].check, Parts)]
)


@functools.cache
def variants(name):
    drawn = (inputs(QUESTIONS[name].check, f"{name}/{number}") for number in range(DRAWS))
    return list({repr(givens): givens for givens in drawn}.values())


@each_question
def test_every_draw_has_an_answer_that_no_slip_gives(name):
    check = QUESTIONS[name].check
    for givens in variants(name):
        if isinstance(check, Parts):
            known = check.solved(givens)
            for part_name, part in check.checked.items():
                require_sound(check, part, known[part_name], known)
            assert finite(plain(by_name(check.working or {}, known))), known
            continue
        right = plain(check.reference(**givens))
        assert finite(right), givens
        for slip in check.slips:
            with calm():
                slipped = plain(slip.variant(**givens))
            assert not close(slipped, right, check.rtol, check.atol), (slip.diagnosis, givens)


def require_sound(check, part, right, known):
    if part.options:
        assert right and {*right} <= {*part.options}, (part.label, known)
    elif not part.formula:
        assert np.ndim(right) == 0 and np.isfinite(complex(right)), (part.label, known)
    else:
        found = equivalence.values(right, part.formula, equivalence.sample(part.formula))
        if notation.is_condition(right.tree):
            assert 0 < found.mean() < 1, f"{part.label} needs ranges in which it turns: {right}"
        else:
            assert equivalence.is_usable(found).sum() >= 10, f"{part.label} needs ranges: {right}"
    for slip in part.slips:
        with calm():
            assert not agrees(check, part, part.value(known, slip), right), (slip.diagnosis, known)


@each_with_parts
def test_its_numbers_are_kind_and_vary(name):
    check = QUESTIONS[name].check
    assert len(variants(name)) >= 8 or variants(name) == [{}]
    for givens in variants(name):
        shown = [
            x for n, x in givens.items() if n not in check.hidden and not isinstance(x, Fraction)
        ]
        for number in leaves(plain(shown)):
            assert isinstance(number, str) or float(f"{number:.3g}") == number, givens


@each_with_parts
def test_each_slip_gets_a_diagnosis_and_costs_only_its_own_part(name):
    check = QUESTIONS[name].check
    for givens in variants(name)[:3]:
        known, right = check.solved(givens), plain(check.reference(**givens))
        assert verdict_on_parts(check, givens, right).passed, known
        for index, part in enumerate(check.checked.values()):
            for slip in part.slips:
                with calm():
                    value = part.value(known, slip)
                item = str(value) if part.formula else plain(value)
                verdict = verdict_on_parts(
                    check, givens, [*right[:index], item, *right[index + 1 :]]
                )
                assert verdict.share == pytest.approx(1 - part.points / check.points)
                said = [other.diagnosis[1:] for other in part.slips]
                assert verdict.message.endswith(tuple(said)) or not finite(item), verdict.message


@each_with_parts
def test_each_part_has_a_next_step_of_two_sentences_at_most(name):
    for part in QUESTIONS[name].check.checked.values():
        reasons = [*part.options.values()] if isinstance(part.options, dict) else []
        assert part.advice or any(reasons), f"{part.label} needs advice="
        for words in [part.advice, *reasons, *(slip.diagnosis for slip in part.slips)]:
            assert len(re.findall(r"[.?!](?= |$)", words)) <= 2, words


@each_with_parts
def test_its_statement_agrees_with_its_parts(name):
    question, check = QUESTIONS[name], QUESTIONS[name].check
    question.require_its_check()
    assert question.points in (0, check.points)  # A turn has none.
    assert not {*check.asks} & {*variants(name)[0]}, "a part has the name of a given"
    assert {*check.hidden} <= {*variants(name)[0]}
    quoted = re.findall(
        rf"\b{question.givens_variable}\.(\w+)", question.statement.replace("\\_", "_")
    )
    assert {*quoted} <= {given.name for given in question.givens}, "it shows what it should hide"


@each_question
def test_every_name_in_its_text_becomes_a_number(name):
    question = QUESTIONS[name]
    text = "\n\n".join(cell.source for cell in question.cells if cell.cell_type == "markdown")
    text = IN_JUPYTER.sub("", text)
    assert not re.findall(
        rf"\b{question.givens_variable}\.\w.{{,20}}", question.filled(text, "ada")
    )


@each_with_parts
def test_its_figures_are_drawn_and_described(name):
    check = QUESTIONS[name].check
    for givens in variants(name)[:2]:
        known = check.solved(givens)
        if check.figure:
            assert len(by_name(check.alt, known).split()) >= 8
            assert any(ax.has_data() or ax.texts for ax in figures.drawn(known, check.figure).axes)
    for part in check.asks.values():
        if part.by_hand and part.axes:
            assert any(ax.has_data() for ax in figures.drawn(known, part.axes, part.right).axes)
