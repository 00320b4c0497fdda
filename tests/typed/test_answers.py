"""Answers typed in boxes get the verdict that the same answer gets in a notebook."""

import json
import subprocess
import sys

import pytest

import lvcourse as lv
from lvcourse import typed
from lvcourse.checking import Choice, Function, Parts, catalogue, diagnosis, student
from lvcourse.checking.values import finite, leaves, plain
from lvcourse.typed.answers import as_on_paper
from lvcourse.typed.boxes import givens_of
from tests.outline.shipped import COURSE

# What a student would write for each question that a notebook answers with a function.
ON_PAPER = {
    "doubling_hares": "x0 2^t",
    "doubling_time": "ln 2 / r",
    "slope_at_capacity": "f'(K) = −2r",
    "two_euler_steps": "x_0 (1 - dh)^2",
    "step_needed": "h (W/E)^(1/q)",
    "three_runs": "log2((x1 - x2)/(x2 - x3)); (x1x3 - x2²)/(x1 - 2x2 + x3)",
    "holding_quota": "rx(1-x/K)",
    "threshold_stock": "K/2 - sqrt(K^2/4 - QK/r)",
    "effort_for": "E = r(1 - s)",
    "growth_when_rare": "r - p/m",
    "both_rising": "y < a/b and x > d/g",
    "pack_jacobian": "a - by^2; -2bxy; gy²; 2gxy - d",
    "cycle_means": "q/(fa); r/a",
    "euler_for_two": "x + h(ax - bxy); y + hy(gx - d)",
    "predator_prey_rates": "x' = ax - b(1 - h)xy; y' = b(1 - h)xy/n - dy",
    "capacity_of": "K = a/s",
    "is_stable": "trace < 0 and det(J) > 0",
    "break_even": "dm/(p - d)",
    "fewest_steps": "T|λ2|/2",
    "cross_terms": "k; 1/k",
    "thinned_invasion": "r2(1 - c21 s K1/K2)",
    "first_wins_from": "y/x < y_s/x_s",
    "first_wins": "q1K1 > q2K2",
    "removal_rate": "1440k/m",
    "height_change": "-gk - d ln(1 - k/x)",
    "fraction_killed": "1 - e^(-Et)",
    "crowded_predators": "(d + E)/g + w(a - E)/(bg)",
    "seasonal_growth": "r + mu cos(2πt/P)",
    "resonant_period": "2pi/sqrt(det J)",
    "gap_exponent": "Λ = ln(g1/g0)/T",
    "snow_hunting_rates": "ax - (1 + s sin(2pi t/P))bxy; (1 + s sin(2pi t/P))gxy - dy",
    "opening_rate": "r x0 (1 - (x0 - sτ)/K)",
    "critical_delay": "πT/(2 ln 2)",
    "steady_flies": "C ln(f/d)",
    "memory_after": "x1 + (x0 - x1)e^(-t/tau)",
    "flat_memory": "x - sT/2",
    "pasture": "-s; -b; g; 0",
    "growth_at_rest": "r_i = -Σ_j A_ij x_j",
    "time_to_return": "T(v - 1)/(1 - u)",
    "competitors_jacobian": "-r_i x_i c_ij",
    "most_species": "s^2/(C sigma^2)",
    "growth_per_head": "r_i + sum(A_ij x_j)",
    "exponential_squares": "Σ (y_i - x0 e^(r t_i))²",
    "per_cent_above": "100(e^z - 1)",
    "with_more_hares": "a; b; g/c; d",
    "rise_in_kills": "x2(m + x1)/(x1(m + x2))",
    "best_catchability": "sum(I_i x_i)/sum(x_i^2); exp(sum(ln(I_i/x_i))/n)",
    "factor_from_counts": "(x_n/x_0)^(1/n)",
    "excess_after": "u(1 - r)^n",
    "largest_boom": "Ke^(r - 1)/r",
    "wasps_needed": "ln R / b",
    "seed_bank": "x0 (gY + (1 - g)s)^n",
    "bird_matrix": "0; f; p; s",
    "chick_value": "p/λ",
    "factor_after": "lambda (1 + Ep/100)",
    "orchid_matrix": "0; 0; f; p; s(1 - g); sh; 0; sg; s(1 - h)",
    "safe_release": "ceil(ln q / ln(d/b))",
    "typical_factor": "G^(1 - p) B^p",
    "viable_size": "A p^(-σ²/(2μ))",
    "reproduction_number": "R0 = 1 + D ln 2 / T",
    "from_final_size": "-ln(1 - z)/z",
    "ward_rates": "-βSI/N; βSI/N - E/L; E/L - I/D - qI; I/D + qI",
    "colonisation_needed": "d/(1 - q)",
    "diffusion_from": "sum(s_i^2)/(2nt)",
    "diffusion_for": "v^2/(4r)",
    "term_time_rates": "m/s - β(1 + a cos(2πt))i - m; β(1 + a cos(2πt))s - γ - m",
}
QUESTIONS = {
    question.name: question
    for unit in COURSE.units
    for question in unit.questions
    if question.check and typed.describe(question.name, "ada")["fields"]
}


@pytest.fixture(autouse=True)
def no_pictures(monkeypatch):
    monkeypatch.setattr(diagnosis, "_picture", lambda case: b"")


def in_a_notebook(name, texts):
    variable = QUESTIONS[name].variable or name
    code, namespace = typed.as_code(name, "ada", texts, variable), {}
    exec(code, namespace)
    with student.working_as("ada"):
        return lv.check(name, namespace[variable], source=code)


def answers_to(name):
    """Return the right texts, if they are known, and some wrong ones."""
    check, fields = catalogue.find(name), typed.describe(name, "ada")["fields"]
    if isinstance(check, Choice):
        return [check.right], [[label] for label in check.wrong]
    if isinstance(check, Function):
        right = ON_PAPER[name].split(";") if name in ON_PAPER else None
        wrong = [f"{field['symbols'][0]} + 7" + " < 0" * field["condition"] for field in fields]
        return right, [[*(right or wrong)[:-1], wrong[-1]]]
    givens = givens_of(check, name, "ada")
    if not isinstance(check, Parts):
        right, *slips = (
            plain(f(**givens)) for f in [check.reference, *(s.variant for s in check.slips)]
        )
        slips = [slip for slip in slips if finite(slip) and len([*leaves(slip)]) == len(fields)]
        return [*map(str, leaves(right))], [[*map(str, leaves(slip))] for slip in slips[:2]]
    known = check.solved(givens)
    right = {key: known.get(key, "") for key in check.asks}
    slips = [
        right | {key: part.value(known, part.slips[0])}
        for key, part in check.checked.items()
        if part.slips and finite(plain(part.value(known, part.slips[0])))
    ]
    texts = [
        [x if isinstance(x, list) else str(x) for x in one.values()] for one in [right, *slips]
    ]
    return texts[0], texts[1:]


@pytest.mark.parametrize("name", QUESTIONS)
def test_the_page_and_the_notebook_give_the_same_verdict_and_message(name):
    right, wrong = answers_to(name)
    for texts in [right] * bool(right) + wrong:
        reply, verdict = typed.judge(name, "Ada", texts), in_a_notebook(name, texts)
        assert reply["outcome"] == ("right" if texts is right else "not yet"), (texts, reply)
        assert reply["outcome"] == verdict.outcome
        assert reply["message"] == as_on_paper(name, "ada", verdict.message)
        assert "your function" not in reply["message"].lower()
        assert json.loads(json.dumps(reply)) == reply
    assert json.dumps(typed.describe(name, "ada"))


def test_every_turn_of_a_lesson_has_boxes_unless_it_is_about_python():
    turns = {turn.name for lesson in COURSE.lessons for turn in lesson.turns}
    assert turns - {*QUESTIONS} <= {"once_a_year"}
    assert {*ON_PAPER} <= {*QUESTIONS}


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("both_rising", "y < a/b or x > d/g", "You need both"),
        ("pack_jacobian", "a - by^2; gy^2; -2bxy; 2gxy - d", "Rows and columns"),
        ("cycle_means", "q/f; r/a", "the product of f and a"),
    ],
)
def test_a_slip_in_a_formula_gets_its_diagnosis(name, text, words):
    reply = typed.judge(name, "ada", text.split(";"))
    assert words in reply["message"]
    assert reply["message"] == in_a_notebook(name, text.split(";")).message
    assert reply["taught"].startswith("03: ")


@pytest.mark.parametrize(
    ("text", "words"),
    [("ln 2/r", "Your formula holds"), ("1,39", "never uses $r$"), ("7 + r^3", "With $r$ = ")],
)
def test_a_reply_to_a_formula_speaks_of_its_symbols(text, words):
    assert words in typed.judge("doubling_time", "ada", [text])["message"]


def test_a_part_that_was_not_understood_is_not_called_blank_by_a_grader():
    verdict = in_a_notebook("crowded_tank", ["", "", "1000 litres", "", ""])
    assert verdict.parts[2].outcome == "not yet" and "without `litres`" in verdict.parts[2].slip


def test_each_box_of_a_jacobian_has_its_own_outcome():
    assert typed.describe("pack_jacobian", "ada")["columns"] == 2
    reply = typed.judge("pack_jacobian", "ada", ["a - by^2", "-bxy", "gy^2", "2gxy - d"])
    assert reply["parts"] == ["right", "not yet", "right", "right"]


@pytest.mark.parametrize("text", ["q/fa", "Q/(fa)", "9^9^9^q", "r/(a - a)", "1,000\nimport os"])
def test_unclear_text_gets_no_verdict_and_is_kept_in_the_notebook_as_a_comment(text):
    reply = typed.judge("cycle_means", "ada", [text, "r/a"])
    assert (reply["outcome"], reply["parts"][0]) == ("unclear", "unclear")
    assert reply["message"].endswith(typed.understand("cycle_means", "ada", 0, text)["question"])
    assert f"# Not understood: {text!r}\n" in typed.as_code("cycle_means", "ada", [text, ""], "f")
    assert in_a_notebook("cycle_means", [text, "r/a"]).outcome == "not attempted"


@pytest.mark.parametrize(
    "name", ["doubling_time", "resting_point", "aphid_cycle", "closed_orbit_slip"]
)
def test_empty_boxes_are_not_attempted(name):
    texts = [" "] * len(typed.describe(name, "ada")["fields"])
    assert typed.judge(name, "ada", texts)["outcome"] == "not attempted"
    assert in_a_notebook(name, texts).outcome == "not attempted"


def test_what_was_understood_is_typeset():
    shown = typed.understand("holding_quota", "ada", 0, "growth x(1-x/K)")
    assert shown == {"latex": r"r\,x\,\left(1 - \frac{x}{K}\right)"}
    assert typed.understand("resting_point", "ada", 1, "√2") == {
        "latex": r"\sqrt{2} \approx 1.41421"
    }


def test_judging_leaves_the_notebook_s_identifier_alone():
    with student.working_as("bo"):
        typed.judge("resting_point", "ada", ["1", "2"])
        assert student.current_identifier() == "bo"


def test_judging_needs_only_numpy():
    code = (
        "import sys; from lvcourse import typed; typed.judge('both_rising', 'ada', ['x > y']);"
        "assert not {'scipy', 'matplotlib', 'pandas', 'IPython'} & {*sys.modules}"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
