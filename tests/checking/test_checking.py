from fractions import Fraction

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

import lvcourse as lv
from lvcourse import material
from lvcourse.checking import Choice, Function, Number, Slip, catalogue, unpack
from lvcourse.checking.draws import Draws
from lvcourse.checking.values import close, plain


@pytest.fixture(autouse=True)
def private_checks(extra, fresh_student):
    unpack(catalogue.pack(catalogue.checks_file(extra).read_text("utf-8")))


def verdict_of(check, answer):
    catalogue._private["trial"] = check
    return lv.check("trial", answer)


def recovery(herd):
    return np.log(herd.target / herd.start) / herd.growth


@pytest.mark.parametrize(
    "wrap", [list, tuple, np.array, pd.Series, iter, np.float32, lambda y: y[:, None]]
)
def test_any_container_passes(wrap):
    assert lv.check("starving_lynx", lambda a, b, c: wrap(b / np.exp(c * a))).passed


def test_keyword_only_parameters_and_changed_inputs_pass():
    def answer(times, *, death, start):
        times *= -death
        return start * np.exp(times)

    assert lv.check("starving_lynx", answer).passed


def unfinished(times, start, death):
    raise NotImplementedError


@pytest.mark.parametrize("blank", [..., unfinished, lambda t, y, d: [..., ...]])
def test_blanks_are_not_attempted(blank):
    verdict = lv.check("starving_lynx", blank)
    assert (verdict.outcome, verdict.passed, bool(verdict)) == ("not attempted", False, False)


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (lambda t, y, d: y * np.exp(d * t), "multiply without food"),
        (lambda t, y, d: None, "`return`"),
        (lambda t, y, d: y, "is one number, but the question needs 9 numbers"),
        (lambda t, y, d: "many", "is text"),
        (lambda t, y, d: t / 0, "nan or inf"),
        (lambda t, y, d: -y * np.exp(-d * t), "sign"),
        (lambda t, y, d: y * np.exp(-d * t)[::-1], "order"),
        (lambda t, y, d: y * np.exp(-d * t) * 1.001, "close"),
        (lambda t, y, d: y - t, "index 1"),
        (lambda t, y: y, "must take the arguments (times, start, death)"),
        (lambda t, y, d: exit(), "SystemExit"),
        (3.5, "needs a function"),
        (lambda t, y, d: 120**10, "is one number"),
    ],
)
def test_mistakes_are_named(answer, words):
    verdict = lv.check("starving_lynx", answer)
    assert verdict.outcome == "not yet"
    assert words in verdict.message


def test_an_exception_points_to_the_students_line_and_not_into_a_library():
    def answer(times, start, death):
        return np.linalg.inv(times)

    assert "`return np.linalg.inv(times)`" in lv.check("starving_lynx", answer).message


def test_a_wrong_function_gets_a_picture_and_html_stays_text():
    assert "<img" in lv.check("starving_lynx", lambda t, y, d: t)._repr_html_()
    assert "<script>" not in lv.check("halving_slip", "<script>")._repr_html_()


def test_a_number_rounded_to_a_whole_one_is_not_blamed_on_the_identifier():
    lv.student("Ada Lovelace")
    exact = recovery(lv.givens("recovery_time"))
    for whole in (int(exact), int(exact) + 1):
        feedback = lv.check("recovery_time", whole)
        assert not feedback.passed and "rounding" in repr(feedback)


def test_a_number_belongs_to_one_identifier_however_it_is_typed():
    lv.student("Ada Lovelace")
    mine = recovery(lv.givens("recovery_time"))
    lv.student("  ADALOVELACE ")
    assert lv.check("recovery_time", float(f"{mine:.4g}")).passed
    assert lv.check("recovery_time", Fraction(mine)).passed
    assert f"{mine:.3g}"[:3] not in repr(lv.check("recovery_time", 1000))
    lv.student("Grace")
    assert not lv.check("recovery_time", mine).passed


def test_givens_never_change():
    # Handouts in use depend on these very values, on every machine and in every release.
    lv.student("ada")
    assert vars(lv.givens("recovery_time")) == {"growth": 0.272, "start": 39, "target": 583}


@settings(derandomize=True, max_examples=20, deadline=None)
@given(st.text())
def test_draws_stay_in_range(seed):
    rng = Draws(seed)
    assert 0.2 <= rng.uniform(0.2, 0.9) <= 0.9
    assert set(rng.integer(1, 3, 200)) == {1, 2, 3}
    assert rng.normal(5, 2, (20, 20)).std() == pytest.approx(2, rel=0.2)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.lists(st.tuples(st.integers(0, 9), st.integers(0, 9)), min_size=1, max_size=5), st.data())
def test_any_order_accepts_permutations_and_nothing_else(points, data):
    shuffled = plain(data.draw(st.permutations(points)))
    assert close(shuffled, plain(points), 1e-6, 1e-9, any_order=True)
    assert not close([*shuffled[1:], [10, 10]], plain(points), 1e-6, 1e-9, any_order=True)
    assert not close(shuffled + shuffled[:1], plain(points), 1e-6, 1e-9, any_order=True)


def test_complex_values_and_words_compare():
    assert close(plain([np.array([1j, -1j]), "Center"]), [[1j, -1j], "centre"], 1e-6, 0)
    assert not close([1, -1], [1j, -1j], 1e-6, 0, any_order=True)


@pytest.mark.parametrize(
    ("answer", "words"),
    [(99, "answer for"), (0, "Zero"), (1, "Too small"), (np.nan, "nan"), ([], "needs one number")],
)
def test_a_judge_sees_only_sane_values(answer, words):
    check = Number(
        draw=lambda rng: dict(least=rng.integer(5, 9)),
        reference=lambda least: least,
        slips=[Slip(lambda least: 0, "Zero.")],
        judge=lambda result, least: "Too small." if result < least else None,
    )
    verdict = verdict_of(check, answer)
    assert words in verdict.message
    assert verdict.passed == (answer == 99)


def test_call_adapts_an_answer_that_is_no_function():
    check = Function(
        draw=lambda rng: dict(x=rng.uniform(1, 2)),
        reference={"slope": 2},
        call=lambda answer, x: answer["slope"] * x,
    )
    assert verdict_of(check, {"slope": 2}).passed
    assert not verdict_of(check, {"slope": 3}).passed


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        ("(C), a", "why"),
        ({"a", "c"}, "why"),
        ("a", "missing"),
        ("a b c", "Not b."),
        (4, '"a", "b", "c"'),
        ("", "Give your choice"),
    ],
)
def test_choices(answer, words):
    assert words in verdict_of(Choice(right=["a", "c"], wrong={"b": "Not b."}), answer).message


def test_hints_are_graded():
    assert 'lv.hint("starving_lynx", 2)' in repr(lv.hint("starving_lynx"))
    assert repr(lv.hint("starving_lynx", 7)) == "Hint 2 of 2. Try `np.exp`."


def test_a_mistyped_name_gets_the_nearest():
    with pytest.raises(ValueError, match='Did you mean "starving_lynx"'):
        lv.check("Starving lynks", 1)
    with pytest.raises(TypeError, match="name of the exercise comes first"):
        lv.check(unfinished)


def test_checks_beside_the_notebook_are_found(extra, monkeypatch):
    catalogue._private.clear()
    monkeypatch.chdir(extra.parent)
    assert lv.check("halving_slip", "B").passed


def test_a_sheet_s_own_name_for_an_answer_finds_its_hints():
    assert repr(lv.hint("final_size")) == repr(lv.hint("too_few_to_breed"))
    with pytest.raises(ValueError, match='Did you mean "too_few_to_breed"'):
        lv.check("final_size", 1)


def test_a_written_exercise_has_hints_and_no_check():
    assert repr(lv.hint("zigzag_cure")).startswith("Hint 1 of 3")
    with pytest.raises(ValueError, match="answered in words"):
        lv.check("zigzag_cure", "It cannot.")


def test_givens_show_their_units_and_hold_only_numbers():
    lake = lv.givens("angular_frequency")
    assert repr(lake) == f"period = {lake.period}  # years"
    assert list(vars(lake)) == ["period"]


def test_the_section_is_a_link_only_where_the_lessons_are(monkeypatch, tmp_path):
    verdict = lv.check("resting_point", [1, 2])
    assert verdict.taught == "03: Reading the phase plane"
    assert "“Reading the phase plane” in lesson 3" in repr(verdict)
    for part in ("lessons", "exercises"):
        monkeypatch.chdir(material.folder(part))
        link = 'href="../lessons/03_predator_prey.ipynb#Reading-the-phase-plane"'
        assert link in verdict._repr_html_()
    monkeypatch.chdir(tmp_path)
    assert "href" not in verdict._repr_html_() and "lesson 3" in verdict._repr_html_()


@pytest.mark.parametrize(
    ("cell", "passed"),
    [
        ("choice = b", False),
        ("1 / 0\nchoice = 'a'", False),
        ("choice = 'a", False),
        ("choice = 'b'\n1 / 0", True),
        ("other = 1 / 0", True),
    ],
)
def test_a_value_from_before_a_failed_cell_is_not_called_right(cell, passed):
    shell = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}))

    def passes_after(*cells):
        for code in [*cells, "verdict = lv.check('halving_slip', choice)"]:
            shell.run_cell(code, store_history=True)
        return shell.user_ns["verdict"].passed

    try:
        assert passes_after("import lvcourse as lv\nlv.student()", "choice = 'b'", cell) == passed
        assert passes_after("choice = 'b'")
    finally:
        shell.reset()
        shell.restore_sys_module_state()  # It has replaced the module __main__.
        InteractiveShell.clear_instance()
