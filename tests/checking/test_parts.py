"""Marks for parts. Every expected value here was worked out by hand."""

import re
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lvcourse as lv
from lvcourse.checking import Choice, Part, Parts, Slip, catalogue
from lvcourse.checking.attempts import attempt
from lvcourse.checking.diagnosis import Examiner
from lvcourse.checking.draws import Draws
from tests.outline.shipped import COURSE

SPIRAL = Parts(
    draw=lambda rng: dict(a=1, d=4),
    symbols={"a": "a"},
    asks=dict(
        trace=Part("(a) the trace", lambda a, d: a - d, points=2, slips=[Slip(5, "Deaths count.")]),
        half=Part("(b) the real part", lambda trace: trace / 2, advice="Halve it."),
        sketch=Part("(c) the flow", by_hand=True, points=9),
        kind=Part("(d) the kind", lambda half: "AB"[half > 0], options={"A": "", "B": "It fades."}),
        swing=Part("(e) the swing", "a e^(half t)", formula={"t": (0, 3)}),
    ),
    taught="04: Spirals",
)


def verdict(check, answer):
    return Examiner(check, "ada").verdict(attempt(check, answer, "ada"))


def single(part, answer):
    return verdict(Parts(draw=lambda rng: {}, asks=dict(only=part)), answer)


@pytest.mark.parametrize(
    ("answer", "outcomes", "points"),
    [
        ([-3, -1.5, "A", "e^(-1.5t)"], "rrrr", 5),
        (("−3", "-3/2", "(a)", "x = a/exp(3t/2)"), "rrrr", 5),
        (dict(trace=-3, kind="A"), "r-r-", 3),
        ([5, 2.5, "B", "e^(2.5t)"], "xfff", 3),
        ([5, -1.5, "A", "e^(-1.5t)"], "xrrr", 3),
        ([5, ..., "B", ...], "x-f-", 1),
        ([5, 7, "B", "e^(2.5t)"], "xxfx", 1),
        ([-3, -1.5, "B", "e^(1.5t)"], "rrxx", 3),
        ([np.nan, np.nan, "AB", "e^-1.5t"], "xxxx", 0),
        ([-3, -1.5, "A", lambda t: t], "rrrx", 4),
    ],
)
def test_each_part_earns_its_points_and_credit_follows_through(answer, outcomes, points):
    words = {"r": "right", "x": "not yet", "f": "follows on", "-": "not attempted"}
    found = verdict(SPIRAL, answer)
    assert found.passed or [p.outcome for p in found.parts] == [words[n] for n in outcomes]
    assert found.share * 5 == pytest.approx(points)
    assert found.passed == (outcomes == "rrrr")
    assert len(re.findall(r"[.?!](?=\s|$)", f"{found.message} {found.next_step}")) <= 3


def test_the_reply_says_what_follows_on_and_what_to_mend():
    assert verdict(SPIRAL, [5, 2.5, "A", ...]).message == (
        "2 of 5 points: (d) is right, (b) follows from your earlier answer and so counts, (e) is "
        "still to do, and (a) is not yet right. For (a) the trace, deaths count."
    )
    assert verdict(SPIRAL, [-3, -1.5, "B", ...]).message.endswith("the kind, it fades.")
    assert verdict(SPIRAL, [3, ..., ..., ...]).message.endswith("the wrong sign.")
    assert "a list of 4 items" in verdict(SPIRAL, [-3, -1.5]).message
    assert verdict(SPIRAL, ...).outcome == "not attempted"


def test_an_earlier_value_that_was_rounded_costs_nothing_later():
    asks = dict(r=Part("(a) r", 2 / 3), size=Part("(b) the size", lambda r: np.exp(30 * r)))
    assert verdict(Parts(draw=lambda rng: {}, asks=asks), [0.667, np.exp(20.01)]).passed


@pytest.mark.parametrize(
    ("right", "variables", "same", "different"),
    [
        ("x(6 - y/3)", ["x", "y"], ["6x - 0.3333xy"], ["6x - 0.3xy", "6x - xy/3 - 0.001x^2", "6"]),
        ("sqrt(1 - h)", {"h": (0, 1)}, ["(1 - h)^0.5"], ["1 - h", "sqrt(h - 1)", "1/0"]),
        ("0", ["x"], ["x - x", 0], ["0.001"]),
        ("x > 1/3", ["x"], ["3x ≥ 1", "0.333 < x"], ["x > 0.35", "x > 0.32", "x < 1/3", "x"]),
        ("x > 4 and y < 3", ["x", "y"], ["3 > y and x - 4 > 0"], ["x > 4 and y < 3.1", "x > 4"]),
    ],
)
def test_any_equivalent_formula_is_right_and_no_other(right, variables, same, different):
    part = Part("(a) it", right, formula=variables)
    assert [text for text in [*same, *different] if single(part, text).passed] == same


def test_several_options_must_all_be_chosen():
    part = Part("(a) the stable ones", ["A", "C"], options="ABC")
    tried = [["c", "a"], "A and C", "A", "ABC", "AD"]
    assert [answer for answer in tried if single(part, answer).passed] == tried[:2]


@settings(max_examples=60, deadline=None, derandomize=True)
@given(
    st.lists(
        st.floats() | st.text("ABte^(-)1.5", max_size=8) | st.none() | st.lists(st.integers()),
        min_size=4,
        max_size=4,
    )
)
def test_any_list_gets_a_verdict(answer):
    assert 0 <= verdict(SPIRAL, answer).share <= 1


def test_the_named_values_of_a_number_share_its_points():
    J = np.array(lv.givens("trace_and_determinant").J)
    for answer, share in [([J.trace(), 77], 0.5), ([J.trace(), ...], 0.5), ([77, 77], 0), (77, 0)]:
        assert lv.check("trace_and_determinant", answer).share == share


def test_a_right_choice_is_told_why():
    assert (
        verdict(Choice(right="a", wrong={"b": "No."}, why="Hares lead."), "a").message
        == "Hares lead."
    )


def test_the_outline_gives_the_lettered_parts_and_refuses_marks_that_disagree():
    [question] = [q for unit in COURSE.units for q in unit.questions if q.name == "aphid_cycle"]
    assert [(p.letter, p.marks, len(p.asks)) for p in question.lettered] == [
        *[("a", 1, 1), ("b", 2, 2), ("c", 2, 2), ("d", 2, 1), ("e", 1, 1)]
    ]
    assert question.lettered[-1].text.endswith("still rising?")
    assert [*question.lettered[-1].options] == [*"ABCD"] and not question.options
    for old, new in [("[1]", "[3]"), ("**(d)**", "(d)"), ("**D.**", "**E.**")]:
        with pytest.raises(ValueError, match="aphid_cycle"):
            replace(question, statement=question.statement.replace(old, new)).require_its_check()


def test_the_aphids_answers_agree_with_a_simulation():
    check = catalogue.find("aphid_cycle")
    known = check.solved(check.draw(Draws("ada")))
    model = lv.PredatorPrey(
        prey_growth=known["a"],
        predation=known["b"],
        predator_gain=known["g"],
        predator_death=known["d"],
    )
    x, y = known["aphids"], known["ladybirds"]
    assert model.rates(0, [x, y]) == pytest.approx([0, 0], abs=1e-12)
    assert model.rates(0, [3, 7])[0] == pytest.approx(known["rate"](x=3, y=7))
    assert lv.cycle(model, start=[1.01 * x, y]).period == pytest.approx(known["period"], rel=1e-3)
    assert [*np.sign(model.rates(0, [2 * x, 2 * y]))] == [-1, 1]
    assert f"{known['point']} at the upper right" in check.alt(known["turn"])
