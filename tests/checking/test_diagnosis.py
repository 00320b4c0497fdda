"""The explanations that every check gives unasked, on checks that foresee no mistake."""

import dataclasses
import random
import re
import subprocess
import sys
import time
from decimal import Decimal
from types import SimpleNamespace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lvcourse as lv
from lvcourse import material
from lvcourse.checking import Function, Number, Property, catalogue, student
from lvcourse.checking.attempts import Trial, inputs, reference_on
from lvcourse.checking.diagnosis import BY_HAND, Examiner
from lvcourse.checking.errors import explain
from lvcourse.checking.values import close, handy, plain

COURSE = {
    name: check
    for path in material.sources("solutions")
    for file in [catalogue.checks_file(path)]
    for name, check in catalogue.checks_in(file.read_text("utf-8"), str(file)).items()
    if isinstance(check, Function | Number)
}
NUMBERS = {name: check for name, check in COURSE.items() if type(check) is Number}


def surplus(growth, stock, capacity):
    return growth * stock * (1 - stock / capacity)


def decayed(start, rate, steps):
    return start * (1 - rate) ** steps


SURPLUS = Number(
    draw=lambda rng: dict(growth=0.37, stock=rng.integer(110, 140), capacity=731),
    reference=surplus,
    lesson={"growth": 0.65},
)
DECAY = Function(
    draw=lambda rng: dict(
        start=rng.uniform(20, 90), rate=rng.uniform(0.1, 0.4), steps=rng.integer(3, 9)
    ),
    reference=decayed,
)


def said(check, answer, source=None):
    catalogue._private["trial"] = check
    verdict = lv.check("trial", answer, source=source)
    assert verdict.outcome == "not yet"
    return verdict.message


def mine(check):
    catalogue._private["trial"] = check
    return vars(lv.givens("trial"))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (np.negative, "wrong sign"),
        (np.reciprocal, "upside down"),
        (np.log, "is the logarithm"),
        (np.exp, "logarithm missing"),
        (lambda x: x / 12, "dozens"),
        (lambda x: 100 * x, "percentage"),
        (np.degrees, "radians"),
        (round, "too few digits"),
    ],
)
def test_a_change_to_the_result_is_named(change, words):
    assert words in said(SURPLUS, change(surplus(**mine(SURPLUS))))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (lambda g: {"growth": 1}, "`growth` were 1"),
        (lambda g: {"growth": 0.65}, "the lesson's value"),
        (lambda g: {"capacity": 1e99}, "`capacity` were infinite"),
        (lambda g: {"stock": g["capacity"], "capacity": g["stock"]}, "each other's places"),
    ],
)
def test_a_misused_given_is_named(changes, words):
    givens = mine(SURPLUS)
    assert words in said(SURPLUS, surplus(**givens | changes(givens)))


def test_givens_that_the_values_cannot_tell_apart_are_both_named():
    check = Number(
        draw=lambda rng: dict(a=0.37, b=1.91, c=5.3), reference=lambda a, b, c: a * b + c**3
    )
    assert "`a` or `b` had the opposite sign" in said(check, 5.3**3 - 0.37 * 1.91)


def test_an_index_for_a_value_is_named():
    times = np.linspace(0, 7, 5001)
    check = Number(draw=lambda rng: dict(times=times), reference=lambda times: times[3217])
    assert "position" in said(check, 3217)


def random_wrong_numbers():
    """Return right answers, and the verdicts on them times 1/5 to 5, typed to 2 to 12 figures."""
    rng, found = random.Random(1), []
    for check in NUMBERS.values():
        examiner = Examiner(check, "ada")
        for number in range(10):
            right = np.array(examiner.cases([Trial()])[0].expected)
            digits = [2, 3, 4, 4, 12][number % 5]
            typed = [float(f"{x * 5 ** rng.uniform(-1, 1):.{digits}g}") for x in right.flat]
            if not np.isclose(typed, right.ravel(), rtol=0.01, atol=0).any():
                wrong = np.reshape(typed, right.shape).tolist()
                found.append((right, examiner.verdict([Trial(wrong)])))
    return found


def test_random_wrong_numbers_seldom_get_a_cause_always_a_lead_and_never_the_answer():
    found = random_wrong_numbers()
    named = [verdict.message for _, verdict in found if verdict.is_slip]
    print(f"{len(named)} of {len(found)} random wrong numbers were given a cause", *named, sep="\n")
    assert len(found) > 250 and len(named) < len(found) / 50
    for right, verdict in found:
        assert BY_HAND not in verdict.message and "identifier" not in verdict.message
        shown = [float(x) for x in re.findall(r"\d+\.\d{2,}", verdict.message)]
        assert not np.isclose(np.c_[shown], abs(right).ravel(), rtol=1e-4, atol=0).any(), verdict


@pytest.mark.parametrize("name", COURSE)
def test_every_property_holds_for_the_right_answer_and_every_step_has_a_value(name):
    check = COURSE[name]
    for trial in range(3):
        drawn = inputs(check, "ada", trial)
        for step in check.steps.values():
            assert np.isfinite(step(SimpleNamespace(**drawn))).all()
        for stated in check.properties:
            at = drawn | dict(stated.at)
            right = handy(reference_on(check, at))
            # The right answer may lie on a bound, which then holds just to one side of it.
            nearby = [] if isinstance(right, str | list) else [right * 0.99999, right * 1.00001]
            found = [stated.test(x, SimpleNamespace(**at)) for x in [right, *nearby]]
            if isinstance(found[0], tuple):
                assert close(*plain(found[0]), 1e-4, 1e-9), stated.advice
            else:
                assert any(np.all(holds) for holds in found), stated.advice


def test_a_guess_is_not_taken_for_a_rounded_answer():
    share = Function(draw=lambda rng: dict(x=rng.uniform(0.5, 0.9)), reference=lambda x: x**2)
    pair = dataclasses.replace(SURPLUS, reference=lambda **_: [0.6180339, 1.4142135])
    assert "too few digits" not in said(share, lambda x: 1) + said(pair, [1, 1])
    assert "too few digits" in said(share, lambda x: round(x**2, 2))
    loose = dataclasses.replace(SURPLUS, rtol=1e-3)
    assert "Give 4 significant figures" in said(loose, round(surplus(**mine(loose))))


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("return x × step", "character '×'. In its place, type `*`."),
        ("return x − step", "the short dash"),
        ("return “none”", "a straight quote"),
        ("Return x + step", "`Return` takes no capital."),
        ("if x = step: return x", "invalid syntax. `=` gives a name a value"),
        ("return x + h", "called `h`: this function is given `x` and `step`."),
    ],
)
def test_code_as_a_phone_types_it_is_told_what_to_change(line, words):
    with pytest.raises((SyntaxError, NameError)) as raised:
        exec(f"def f(x, step):\n    {line}\nf(1, 2)", {"__name__": "__main__"})
    assert words in explain(raised.value)


def test_an_unexplained_answer_gets_its_parts_by_name_and_a_property():
    check = dataclasses.replace(
        SURPLUS,
        reference=lambda **givens: [surplus(**givens), givens["stock"] ** 1.5],
        parts=["the surplus", "the weight"],
        properties=[Property(lambda pair, g: (pair[1] ** 2, g.stock**3), "Its square is {0}.")],
    )
    message = said(check, [surplus(**mine(check)), 987.654])
    assert "the surplus right, but not the weight" in message and "square is 9.7546e+05" in message


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ("return start * 0.77**steps", "never uses `rate`"),
        ("return start * (1 - rate)", "each pass"),
        ("return start * (1 - rate) ** (steps - 1)", "one too few"),
        ("return start * 1 - rate**steps", "brackets missing"),
        ("return (start * (1 - rate)) ** steps / 7", "on paper"),
        (
            "return start / 1 - rate if steps < 0 else start * (1 - rate) ** steps / 2 * 3",
            "on paper",
        ),
        ("return start * (1 - rate) ** 2 * steps / 2", "whole exponent"),
        ("return start / 1 / (1 - rate) ** steps * 1", "whole divisor"),
        ("for _ in range(steps):\n        return start * rate", "inside the loop"),
    ],
)
def test_the_text_of_a_function_is_enough_to_name_its_slip(body, words):
    source = f"def decayed(start, rate, steps):\n    {body}"
    assert words in said(DECAY, defined(source)["decayed"], source)


@settings(derandomize=True, max_examples=25, deadline=None, database=None)
@given(st.tuples(*[st.sampled_from("+-*/")] * 3), st.sampled_from([(0, 1), (1, 2), (1, 3), (2, 3)]))
def test_any_pair_of_brackets_that_matters_is_missed(signs, span):
    terms = ["g.a", "g.b", "g.c", "g.d"]
    bare = "{} %s {} %s {} %s {}" % signs  # noqa: UP031
    source = f"x = {bare.format(*terms)}"
    terms[span[0]], terms[span[1]] = f"({terms[span[0]]}", f"{terms[span[1]]})"
    numbers = SimpleNamespace(a=7.31, b=1.93, c=0.417, d=2.69)
    check = Number(
        draw=lambda rng: vars(numbers),
        reference=lambda **given: eval(bare.format(*terms), {"g": SimpleNamespace(**given)}),
    )
    catalogue._private["trial"] = check
    verdict = lv.check("trial", defined(source, g=numbers)["x"], source=source)
    assert verdict.passed or "brackets missing" in verdict.message


def test_the_same_answer_gets_the_same_reply_however_slow_the_machine(monkeypatch):
    def answer(start, rate, steps):
        return start * rate + steps

    first = said(DECAY, answer)
    for clock in ("monotonic", "perf_counter", "process_time"):
        monkeypatch.setattr(time, clock, iter(range(0, 10**12, 1000)).__next__)
    assert said(DECAY, answer) == first


def test_a_table_of_the_inputs_that_were_tried_does_not_pass():
    catalogue._private["trial"] = DECAY
    table = {}

    def noting(*arguments):
        return table.setdefault(arguments, decayed(*arguments))

    assert lv.check("trial", noting).passed
    source = f"table = {table}\ndef typed(*arguments):\n    return table.get(arguments, 1)"
    assert said(DECAY, defined(source)["typed"], source)


def test_a_reference_that_never_ends_on_a_guess_is_given_up():
    def years(growth, target):
        size, count = 1.0, 0
        while size < target:
            size, count = size + growth, count + 1.37
        return count

    check = Number(draw=lambda rng: dict(growth=0.3, target=7.1), reference=years)
    assert BY_HAND in said(check, 23.456789)


def test_checking_needs_nothing_but_numpy():
    program = """import sys
sys.modules.update(dict.fromkeys(["scipy", "matplotlib", "pandas", "IPython"]))
from lvcourse.checking.student import check
from lvcourse.checking.values import close
assert close([1, 2], [2, 1], 0, 0, any_order=True)
source = "def f(positions, years): return sum(positions**2) / len(positions) / 2 * years"
exec(source)
print(check("diffusion_from", f, source=source), check("euler_step", lambda f, t, x, h: x))"""
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, encoding="utf-8", errors="replace"
    )
    assert "whole divisor" in done.stdout, done.stderr


def test_an_exact_expression_passes():
    class Expression:
        """All that a check uses of SymPy's."""

        def __complex__(self):
            return complex(surplus(**mine(SURPLUS)))

    for answer in (Expression(), Decimal(surplus(**mine(SURPLUS)))):
        assert lv.check("trial", answer).passed


def defined(cell, **variables):
    variables["__name__"] = "__main__"
    exec(cell, variables)
    return variables


ENDLESS = "def decayed(start, rate, steps):\n    while steps > 0:\n        start *= 1 - rate\n"


def test_in_a_browser_an_endless_loop_is_stopped(monkeypatch):
    monkeypatch.setattr(student, "IN_BROWSER", True)
    monkeypatch.setattr(student, "BROWSER_SECONDS", 0.05)
    tracer = sys.gettrace()
    assert "still running when it was stopped in decayed" in said(
        DECAY, defined(ENDLESS)["decayed"]
    )
    assert sys.gettrace() is tracer and lv.check("trial", decayed).passed


def test_the_stop_button_gives_advice():
    def interrupted(start, rate, steps):
        raise KeyboardInterrupt

    assert "Nothing is lost" in said(DECAY, interrupted)


def test_the_student_s_code_is_not_run_again(tmp_path):
    source = f"x = 7.5 / 2 * open({str(tmp_path / 'notes')!r}, 'w').write('7')"
    said(SURPLUS, 3.75, source)
    assert not list(tmp_path.iterdir())


WILD = st.recursive(
    st.none() | st.floats() | st.integers() | st.complex_numbers() | st.text(max_size=3),
    lambda items: st.lists(items, max_size=3),
    max_leaves=4,
)


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(
    st.sampled_from(["fishing_for_profit", "hidden_kill", "stable_sizes", "name_the_kind"]), WILD
)
def test_any_value_gets_a_verdict(name, value):
    check = dataclasses.replace(COURSE[name], picture=None)
    trials = [Trial(plain(value))] * getattr(check, "trials", 1)
    assert Examiner(check, "a").verdict(trials).outcome == "not yet"
