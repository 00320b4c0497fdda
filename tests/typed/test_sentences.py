"""A student's numbers stand in a question's sentences as one would write them by hand."""

from fractions import Fraction

import pytest

import lvcourse as lv
from lvcourse import typed
from lvcourse.checking import student
from lvcourse.typed.sentences import fill

KNOWN = dict(a=6.0, one=1, low=-2, tiny_rate=6e-5, third=Fraction(1, 3), J=[[0, -1], [2.5, 0]])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("`w.a` and `w.low`, not `w.other` or `v.a`", "6 and −2, not `w.other` or `v.a`"),
        ("`w.third` of `w.tiny_rate`", r"$\frac{1}{3}$ of 0.00006"),
        (r"$\mathtt{w.tiny\_rate}$", "$0.00006$"),
        (r"$\mathtt{w.one}\,x - \mathtt{w.one}$", r"$\,x - 1$"),
        (r"$\mathtt{w.one} \times 2$", r"$1 \times 2$"),
        (r"$x + \mathtt{w.low} - \mathtt{w.low}y$", "$x - 2 + 2y$"),
        (r"$z = -\mathtt{w.low}$", "$z = 2$"),
        (r"$3 \times \mathtt{w.low}$", r"$3 \times \left(-2\right)$"),
        (r"$\mathtt{w.low}^2 x^\mathtt{w.low}$", r"$\left(-2\right)^2 x^{-2}$"),
        ("`w.J`", r"$\begin{pmatrix} 0 & -1 \\ 2.5 & 0 \end{pmatrix}$"),
    ],
)
def test_numbers_are_fitted_in(text, expected):
    assert fill(text, "w", KNOWN) == expected


def test_a_page_and_a_notebook_show_the_same_numbers_and_neither_shows_a_hidden_one():
    with student.working_as("Ada"):
        roses = lv.givens("aphid_cycle")
    about = typed.describe("aphid_cycle", " ADA ")
    assert {n: float(text) for n, text in about["values"].items()} == {
        n: vars(roses)[n] for n in "abgd"
    }
    assert "turn" not in repr(roses)
    assert f'<img alt="{about["alt"]}"' in roses._repr_html_()
    assert typed.filled("aphid_cycle", "ada", "`roses.aphids`", "roses") == f"{roses.d / roses.g:g}"


def test_only_what_has_a_figure_gives_one():
    assert typed.figure("aphid_cycle", "ada").startswith(b"\x89PNG")
    assert typed.figure("aphid_cycle", "ada", 5).startswith(b"\x89PNG")
    assert typed.figure("aphid_cycle", "ada", 0) == typed.figure("resting_point", "ada") == b""
