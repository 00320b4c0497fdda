"""The primers' numbers, worked out again by solvers and libraries, and the diagnostic's form."""

import re
from collections import Counter

import numpy as np
import pytest
from scipy import stats
from scipy.integrate import quad, solve_ivp
from scipy.linalg import expm
from scipy.optimize import brentq, minimize_scalar

from lvcourse.checking import Function, catalogue
from tests.outline.shipped import COURSE

PRIMERS = {unit.name: unit for unit in COURSE.shipped if unit.kind == "primer"}
DIAGNOSTIC = PRIMERS.pop("diagnostic")
BIRDS = np.array([[0, 1.5], [0.4, 0.7]])


@pytest.fixture
def says(lesson):
    def require(name, *phrases):
        text = lesson(name)
        assert [p for p in phrases if p not in text.prose + text.printed] == []

    return require


def answer(name):
    return catalogue.find(name).reference()


def after(rates, start, time):
    return solve_ivp(lambda t, x: rates(*x), (0, time), start, rtol=1e-10, atol=1e-12).y[:, -1]


def slope(f, x):
    return np.imag(f(x + 1e-20j)) / 1e-20


def lake(start, time, stocking=200, death=0.25):
    return after(lambda x: [stocking - death * x], [start], time)[0]


@pytest.mark.parametrize("name", PRIMERS)
def test_a_primer_names_its_figures_and_predictions_and_teaches_what_it_asks(name):
    unit = PRIMERS[name]
    names = [unit.cells[figure.cell].metadata.get("name") for figure in unit.figures]
    assert all(names) and len(set(names)) == len(names)
    assert all(asked.name and asked.options and asked.check.why for asked in unit.predictions)
    assert {COURSE.teaching(question)[0] for question in unit.questions} == {unit}


def test_only_the_primer_on_python_asks_for_code():
    turns = [(unit.name, turn) for unit in [*PRIMERS.values(), DIAGNOSTIC] for turn in unit.turns]
    assert {name for name, turn in turns if isinstance(turn.check, Function)} == {"python"}


def test_the_diagnostic_asks_two_questions_for_each_primer_and_its_table_agrees():
    taught = [COURSE.teaching(turn)[0].name for turn in DIAGNOSTIC.turns]
    assert Counter(taught) == dict.fromkeys(PRIMERS, 2)
    rows = re.findall(r"\| (\d+) and (\d+) \| \[.*?\]\((\w+)\.ipynb", DIAGNOSTIC.cells[-1].source)
    assert {int(n): row[2] for row in rows for n in row[:2]} == dict(enumerate(taught, 1))
    for number, turn in enumerate(DIAGNOSTIC.turns, 1):
        assert turn.title == f"question {number}"
        assert turn.options["e"] == "I do not know yet." and "e" in turn.check.wrong


def test_the_diagnostic_s_right_options(capsys):
    chosen = {turn.name: turn.options[turn.check.right] for turn in DIAGNOSTIC.turns}
    young, adults = np.array([[0, 2], [0.5, 1]]) @ [10, 4]
    wanted = {
        "diagnose_decay": f"{lake(100, 2, 0, 0.5):.0f}",
        "diagnose_derivative": f"{slope(lambda x: 6 * x - x**2, 2):g}",
        "diagnose_matrix": f"$({young:g}, {adults:g})$",
        "diagnose_probability": f"{stats.binom.sf(0, 2, 0.7):.2f}",
        "diagnose_standard_error": f"{np.sqrt(100 * 20**2) / 100:g} mm",
    }
    for turn in DIAGNOSTIC.turns[-2:]:
        exec(re.findall(r"(?s)```python\n(.*?)```", turn.statement)[0], {})
        wanted[turn.name] = capsys.readouterr().out.strip()
    assert wanted.items() <= chosen.items()


def test_the_hospital_is_fullest_where_its_flows_cross(says):
    arrived, left = (stats.norm(peak, 6 / np.sqrt(2)).cdf for peak in (15, 23))
    fullest = minimize_scalar(lambda day: left(day) - arrived(day), bounds=(0, 40)).x
    says("modelling", f"It is day {fullest:.0f}.", f"**b.** Day {fullest:.0f},")


def test_the_trout(says):
    steps = [400]
    for _ in range(3):
        steps.append(steps[-1] + 200 - steps[-1] / 4)
    assert [lake(400, 30), lake(1400, 30)] == pytest.approx([800, 800], abs=0.5)
    assert lake(400, 1.5, 400, 0.5) == pytest.approx(lake(400, 3))
    assert lake(400, 99, 400) == pytest.approx(1600)
    says(
        "modelling",
        *(f"about {trout:.0f} |" for trout in steps[1:]),
        f"stays for {quad(lambda t: t * 0.25 * np.exp(-0.25 * t), 0, np.inf)[0]:.0f} years",
        f"ends with ${lake(800, 99, 200 - 300):.0f}$ trout",
    )


def test_the_models_that_students_build_behave_as_their_answers_say():
    assert answer("medicine_drip")[1] == pytest.approx(lake(0, 200, 12, 0.2))
    voles = after(lambda x: [0.6 * x - 0.2 * x - 0.001 * x * x], [10], 99)
    assert answer("crowded_voles")[1] == pytest.approx(voles[0])

    def whiteflies(s):
        def rates(x, y):
            return [0.6 * x - 0.002 * x * y, s + 0.002 * x * y - 0.5 * y]

        return after(rates, [1e-3, s / 0.5], 20)[0]

    enough = answer("greenhouse_wasps")[3]
    assert whiteflies(enough + 1) < 1e-3 < whiteflies(enough - 1)


def test_exponentials_and_logarithms(says):
    def cells(t):
        return lake(100, t, 0, -0.5)

    says(
        "logarithms",
        f"1000000 steps: factor {np.e:.4f}",
        f"= {cells(4):.0f}$ cells",
        f"= {1 - lake(1, 1, 0, 0.5):.2f}$, and not 0.5",
        f"$t = {brentq(lambda t: cells(t) - 5000, 1, 9):.2f}$ hours",
        f"= {brentq(lambda t: 0.8**t - 0.5, 1, 9):.1f}$ years",
        " | ".join(f"{np.log(x):.3f}" for x in (0.1, 0.5)).replace("-", "−"),
        f"factors are {np.exp(0.05):.3f} and {np.exp(0.5):.3f}",
    )
    left = lake(2000, 5, 0, 0.3)
    assert answer("sprayed_aphids") == pytest.approx([left / 2000, 2000 - left])
    time, rate = answer("otter_recovery_time")
    assert [lake(30, time, 0, -0.2), lake(30, 10, 0, -rate)] == pytest.approx([120, 90])


def test_slopes_and_areas(says):
    def deer(x):
        return 0.4 * x * (1 - x / 100)

    def hares(x, y):
        return 0.5 * x - 0.01 * x * y

    says(
        "slopes",
        "slopes are {:g}, {:g} and {:g}.".format(*(((3 + h) ** 2 - 9) / h for h in (1, 0.5, 0.1))),
        f"A herd of {minimize_scalar(lambda x: -deer(x)).x:.0f} grows fastest",
        f"$f' = {slope(deer, 100):g}$",
        f"exact value is ${deer(102):g}$",
        f"one more hare adds {slope(lambda x: hares(x, 20), 100):g}",
        f"lynx takes away {-slope(lambda y: hares(100, y), 20):g}.",
        f"or {quad(lambda t: 10 * t, 0, 6)[0]:g} salmon",
    )
    fish = slope(lambda x: x * (6 - 0.5 * x), np.array([6, 12]))
    assert [fish[0], *answer("fish_growth_slope")[1:]] == pytest.approx([0, 6, fish[1] / 2])


def test_the_birds_eigenvectors(says):
    vectors = np.array([[50, 3], [40, -1]])
    assert BIRDS.dot(vectors) == pytest.approx(vectors * [1.2, -0.5])
    says("matrices", "two eigenvalues, {1:g} and ${0:g}$".format(*sorted(np.linalg.eigvals(BIRDS))))
    totals = [(np.linalg.matrix_power(BIRDS, year) @ [90, 0]).sum() for year in range(11)]
    assert np.all(np.diff(totals[3:]) > 0) and totals[1] / totals[0] == pytest.approx(0.4)
    assert totals[10] / totals[9] == pytest.approx(1.2, abs=0.002)
    assert answer("birds_next_year") == pytest.approx(BIRDS @ [30, 20])


def test_eigenvalues_of_rates():
    real, imaginary, period = answer("reading_complex_pair")
    spiral = np.array([[-2, -5], [1, 0]])  # Its trace is -2 and its determinant 5.
    assert np.poly([real + 1j * imaginary, real - 1j * imaginary]) == pytest.approx(np.poly(spiral))
    assert expm(spiral * period) == pytest.approx(np.exp(real * period) * np.eye(2))


def test_chance(says):
    eggs, newts = [1, 3, 3, 5, 8], [2, 5, 11]
    walk = 2 * stats.binom.std([25, 100], 0.5)
    says(
        "chance",
        f"= {stats.binom.pmf([0, 2], 2, 0.6).sum():.2f}$",
        f"**variance**, {stats.tvar(eggs):g}. Its square root, {stats.tstd(eggs):.2f} eggs",
        f"About {1 - 2 * stats.norm.sf(1):.0%} of values",
        f"about {1 - 2 * stats.norm.sf(2):.0%} within two",
        f"e^{{-3}} = {stats.poisson.pmf(0, 3):.2f}$",
        f"standard deviation of {walk[0]:g} cm",
        f"**d.** About {walk[1]:g} cm",
        f"about {40 * 2 * stats.norm.sf(2):.0f} of the 40 miss",
    )
    seedlings = stats.binom(3, 0.8)
    assert answer("three_seedlings") == pytest.approx([seedlings.pmf(0), seedlings.sf(0)])
    spread = [np.mean(newts), stats.tvar(newts), stats.tstd(newts)]
    assert answer("three_ponds_spread") == pytest.approx(spread)
    owl = [stats.norm.isf(0.025, 50, 4), stats.expon.mean(0, 4), stats.poisson.pmf(0, 2)]
    assert answer("wings_and_waits") == pytest.approx(owl, rel=5e-3)


def test_python_s_errors_are_those_that_the_primer_names(says):
    numbers = {"r": 0.5, "x": 20, "K": 100}
    with pytest.raises(TypeError) as raised:
        eval("r * x(1 - x / K)", numbers)
    says("python", f"TypeError: {raised.value}")
    for code, error in [("r^2", TypeError), ("2x", SyntaxError), ("[x][1]", IndexError)]:
        with pytest.raises(error):
            eval(code, numbers)
