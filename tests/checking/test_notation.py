"""Reading mathematics as it is typed. Python's own arithmetic gives the values to compare with."""

import ast
import math

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from lvcourse.checking.notation import Unclear, latex, number_in, python, read, value, with_numbers

SYMBOLS = {name: name for name in "abdrtxyK"} | {"first": "x_1", "beta": r"\beta", "c21": "c_{21}"}
KNOWN = dict(zip(SYMBOLS, [0.7, 1.3, 0.4, 2.1, 0.9, 3.2, 1.7, 5.5, 2.6, 0.3, 1.9], strict=True))
quick = settings(max_examples=150, deadline=None, derandomize=True)


@pytest.mark.parametrize(
    ("number", "texts"),
    [
        (0.25, ["0.25", ".25", "1/4", "2.5e-1", "2,5E−1", "25%", "25 %", "0,25", "0,250", "¼"]),
        (0.25, ["x* = 0.25", "= 0.25.", "２５％", "\u200b0.25\u00a0", "1 ÷ 4", r"$\frac{1}{4}$"]),
        (-0.03, ["−3×10^-2", "-3 x 10^(-2)", "–3·10⁻²", "-3*10**-2", "-3%"]),
        (1234567.5, ["1,234,567.5", "1.234.567,5", "1\u202f234\u202f567,5", "1234567,5"]),
        (1e6, ["1,000,000", "1 000 000", "10^6", "1e6"]),
        (1.5, ["1½", "1.500", "|1 - 2.5|", "Sqrt(2.25)"]),
        (math.log(2) / 0.3, ["ln(2)/0.3", "ln 2 / 0.3", "Ln2/0,3", "np.log(2)/.3", "log 2/0.3"]),
        (2 * math.pi / 6**0.5, ["2pi/sqrt(6)", "2π/√6", "2*math.pi/6**0.5", "2 Pi / sqrt 6"]),
        (3, ["log10(1000)", "log_2(8)", "log2(8)", "ceil(2.1)", "-(-3)", "2^3^0 + 1", "7 + -2^2"]),
        (-1 + 2j, ["-1 + 2i", "-1+2j", "-1 + i sqrt(4)", "-1 + √4 i"]),
        (2 / math.e, ["2e^-1", "2E^(−1)", "2/e", "2exp(-1)"]),
    ],
)
def test_a_number_may_be_written_in_many_ways(number, texts):
    assert [number_in(text)[1] for text in texts] == pytest.approx([number] * len(texts), rel=1e-12)


@pytest.mark.parametrize(
    ("meant", "texts"),
    [
        ("a*x - b*x*y", ["ax - bxy", "x' = ax − bxy", "dx/dt = x(a - by)", "return a*x - b*x*y"]),
        ("np.log(2)/r", ["ln 2 / r", "ln2/r", r"\frac{\ln 2}{r}", "T = Ln(2)/r"]),
        ("x**2*y/K", ["x^2y/K", "x²y/K", "yx^2/K", "x^{2} y / K"]),
        ("K*np.exp(-d*t)", ["Ke^(-dt)", "K e^{-dt}", "K*np.exp(-d*t)", "x(t) = Kexp(-dt)"]),
        ("r*x*(1 - x/K)", ["rx(1-x/K)", "f(x) = rx[1 - x/K]", "(1 - x/K)xr"]),
        ("beta*first*c21", ["βx₁c₂₁", "beta x_1 c_21", "betax1c21", r"\beta x_{1} c_{21}"]),
        ("a*abs(y - x)*abs(b)", ["a|y - x||b|", "|b| a abs(y - x)"]),
        ("a/b*x", ["a/b*x", "(a/b)x", "ax/b"]),
        ("np.sin(x)*np.cos(x)", ["sin x cos x", "sinxcosx"]),
    ],
)
def test_a_formula_may_be_written_as_on_paper_or_in_python(meant, texts):
    for text in texts:
        assert value(read(text, SYMBOLS), KNOWN) == pytest.approx(eval(meant, {"np": np}, KNOWN))


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("y < x < K", True),
        ("x ≥ K or y ≤ x", True),
        ("x > y AND a > b", False),
        ("(x > y) & (a > b or K > 1)", True),
    ],
)
def test_conditions(text, holds):
    assert value(read(text, SYMBOLS, condition=True), KNOWN) is holds


@pytest.mark.parametrize(
    ("text", "question"),
    [
        ("a/bx", "Did you mean `a/(bx)` or `(a/b)x`?"),
        ("1/2x", "`1/(2x)` or `(1/2)x`"),
        ("K/2(1 - x)", "`K/(2(1-x))` or `(K/2)(1-x)`"),
        ("e^-dt", "`e^(-dt)` or `(e^-d)t`"),
        ("e^2t", "`e^(2t)`"),
        ("x^1/2", "`x^(1/2)` or `(x^1)/2`"),
        ("ln 2x", "`ln(2x)` or `(ln 2)x`"),
        ("In(2)/r", "Do you mean `ln`"),
        ("x2", "`x^2` or `x*2`"),
        ("rx(1 - x/k)", "Did you mean `K`?"),
        ("rate", "What is `rate`? The symbols here are `a`, `b`"),
        ("rx(1 - x", "bracket"),
        ("ax -", "stops short"),
        ("x > y, a > b", "both hold"),
        ("x > y", "takes a value"),
        ("(x > y) + 1", "comparison"),
        ("x > 1 and y > 1 or K > 1", "brackets"),
        ("__import__('os')", "What is"),
        ("x.real", "What is"),
        ("(" * 30 + "x" + ")" * 30, "nested"),
        ("x+" * 10**6, "200 characters"),
    ],
    ids=lambda text: text[:20],
)
def test_an_unclear_formula_gets_a_question(text, question):
    with pytest.raises(Unclear) as raised:
        read(text, SYMBOLS)
    assert question in str(raised.value)


@pytest.mark.parametrize(
    ("text", "symbols"), [("pi", "p i"), ("2E-1", "E"), ("abc", "a c ab bc"), ("2e-1", "e")]
)
def test_symbols_that_allow_two_readings_get_a_question(text, symbols):
    with pytest.raises(Unclear, match=" or "):
        read(text, {name: name for name in symbols.split()})


@pytest.mark.parametrize(
    "text",
    [
        *["1,000", "12,345", "1,2,3", "1.2.3", "4, 3", "1 1/2", "12 years", "1/4 = 0.25", "1/2pi"],
        *["9^9^9", "1/2^(9^300*9^300)", "1e999", "exp(1000)", "1/0", "ln(0)", "(-8)^(1/3)", "nan"],
        *["mean(3)", "ceil(i)"],
    ],
)
def test_an_unclear_or_explosive_number_gets_a_question(text):
    with pytest.raises(Unclear, match=r"\?"):
        number_in(text)


def combined(inner):
    return st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map(lambda x: "({}) {} ({})".format(*x)),
        st.tuples(inner, st.sampled_from(["2", "3", "-1"])).map(lambda x: "({})**({})".format(*x)),
        st.tuples(st.sampled_from(["-", "np.exp", "np.abs", "np.sin"]), inner).map(
            lambda x: "{}({})".format(*x)
        ),
    )


@quick
@given(
    st.recursive(st.sampled_from([*SYMBOLS, "2", "0.25", "3e-09", "np.pi"]), combined, max_leaves=6)
)
def test_python_and_latex_read_back_with_the_value_that_python_gives(code):
    try:
        with np.errstate(all="raise"):
            expected = eval(code, {"np": np}, KNOWN)
    except ArithmeticError:
        assume(False)
    assume(len(code) < 110)
    tree = read(code, SYMBOLS)
    shown = latex(tree, SYMBOLS).replace(r"\left", "").replace(r"\right", "")
    assume(len(shown) <= 200 and shown.count("|") <= 2 and "10^" not in shown)
    halfway = with_numbers(tree, {"a": 0.7, "b": 1.3, "x": 3.2})
    for again in (
        tree,
        read(python(tree), SYMBOLS),
        read(shown.replace(r"\,|", "*|"), SYMBOLS),
        halfway,
    ):
        assert value(again, KNOWN) == pytest.approx(expected, rel=1e-7, abs=1e-9)


@quick
@given(
    st.floats(-1e200, 1e200), st.sampled_from(["{!r}", "{:.17e}", "{:.17E}"]), st.sampled_from(".,")
)
def test_any_number_reads_back(number, form, point):
    text = form.format(number).replace(".", point)
    try:
        assert number_in(text)[1] == number
    except Unclear:
        assert point == "," and len(text.partition(",")[2].partition("e")[0]) == 3


@quick
@given(
    st.text()
    | st.lists(st.sampled_from([*"ax2e(),.^*/-<=|%_ ½²\\", "ln", "and", "frac"])).map("".join)
)
def test_any_text_gives_arithmetic_or_a_question(text):
    try:
        tree = read(text, SYMBOLS)
    except Unclear:
        return
    names = {node.id for node in ast.walk(ast.parse(python(tree))) if isinstance(node, ast.Name)}
    assert names <= {*SYMBOLS, "np"}
    assert latex(tree, SYMBOLS)


UNITS = ["per flea per week", "thousand tonnes", "per cent"]


@pytest.mark.parametrize(
    "text",
    ["0.5 fleas", "0,5 Flea.", "1/2 per week ", "1 / 2 fleas a week", "0.5/week", "50% tonnes"],
)
def test_a_number_may_end_in_a_unit_of_its_question(text):
    assert number_in(text, UNITS)[1] == 0.5
    with pytest.raises(Unclear):
        number_in(text)


@pytest.mark.parametrize(
    "text",
    ["5 days", "5 fleas a day", "5 thousand", "5 thousand tonnes", "5 per", "fleas", "5 weeks 2"],
)
def test_another_unit_or_a_scale_gets_a_question(text):
    with pytest.raises(Unclear):
        number_in(text, UNITS)
