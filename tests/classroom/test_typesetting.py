"""Written answers as students type them in JupyterLab."""

import re

import pytest

from lvclassroom.grading.text.typesetting import for_jupyter, typeset, typeset_comment
from lvclassroom.homework import assignments
from tests.outline.shipped import COURSE


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        (r"With $x^*$ and $y^*$", "<msup><mi>y</mi><mo>*</mo></msup>"),
        ("$x' = 1$", "<mrow><mi>x</mi><mi>′</mi></mrow>"),
        (r"So $ \frac{d}{a} $ is left", "<mfrac>"),
        ("So\n$$\nx = a\n- b\n$$\nholds", "<mi>a</mi><mo>−</mo><mi>b</mi>"),
        ("So\n\\begin{align}\nu &= v \\\\\nv &< u\n\\end{align}", "<mo>&lt;</mo>"),
        (r"$$\begin{aligned} u &= v \\ v &= u \end{aligned}$$", "</mtr><mtr>"),
        (r"$J = \begin{pmatrix} 0 & -1 \\ 1 & 0 \end{pmatrix}$", "</mtd><mtd>"),
        (r"Mistyped: $\frac{a}{$", r"<code>\frac{a}{</code>"),
        (r"It costs \$5, or `$x$`, or $6", "It costs $5, or <code>$x$</code>, or $6"),
        ("![My working](attachment:paper.png)", "<p>[My working]</p>"),
        ("[1]: Volterra", "[1]: Volterra"),
    ],
)
def test_formulae_are_set_and_nothing_is_lost(text, wanted):
    assert wanted in typeset(text)


@pytest.mark.parametrize(
    "text",
    [
        "<script>alert(1)</script>",
        r"$\text{<script>alert(1)</script>}$",
        r"$\text{&lt;script&gt;}$",
        r"$\href{javascript:alert(1)}{x}$",
        r"$\style{position:fixed}{x}$",
        r"$\frac{<script>}{$",
        "![<script>](elsewhere.png)",
    ],
)
def test_markup_stays_text(text):
    for page in (typeset(text), typeset_comment(text), for_jupyter(typeset_comment(text))):
        assert not re.search(r"<script|<img|(href|style)=", page)


@pytest.mark.parametrize(
    ("comment", "in_jupyter"),
    [
        (r"You need $Y' = \frac{d}{a} Y$", r"You need <span>$Y' = \frac{d}{a} Y$</span>"),
        (r"\(a<b\), \[c\]", r"<span>$a\lt b$</span>, <span>$$c$$</span>"),
        (
            "a*b*c <i>\n`$x$`",
            "a*b*c &lt;i&gt;<br><code><span>&#36;</span>x<span>&#36;</span></code>",
        ),
        ("$5 or $6", "<span>&#36;</span>5 or <span>&#36;</span>6"),
    ],
)
def test_a_comment_keeps_its_text_and_has_its_formulae_set(comment, in_jupyter):
    assert for_jupyter(typeset_comment(comment)) == f"<div>{in_jupyter}</div>"


def test_every_formula_of_a_written_exercise_is_set():
    for source in assignments.read_sheets(COURSE):
        written = [exercise for exercise in source.sheet.exercises if not exercise.variable]
        for cell in (cell for exercise in written for cell in exercise.cells):
            if cell.cell_type == "markdown":
                assert not re.search(r"\$|\\[a-z]+", typeset(cell.source)), cell.source
