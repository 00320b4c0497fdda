"""What a page for reading folds, leaves out and skips."""

import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell

from book import reading
from lvclassroom.outline.lessons import outside_jupyter


def figure(code):
    return new_code_cell(code, metadata={"alt": "A curve."})


@pytest.mark.parametrize(
    ("cells", "folded"),
    [
        ([figure("t = [1, 2]\nplt.plot(t)"), new_code_cell("t = 3\nprint(t)")], {0}),
        ([new_code_cell("def draw(ax, r):\n    ax.plot(r)"), figure("lv.explore(draw)")], {0, 1}),
        ([figure("run = solve()\nrun.plot()"), figure("run.plot()")], {0, 1}),
        ([figure("run = solve()\nrun.plot()"), new_code_cell("print(run.x)")], set()),
        ([figure("def rate(x):\n    return -x\nplt.plot(rate(1))")], set()),
        ([new_markdown_cell("See `np.interp`."), figure("plt.plot(np.interp(1, t, x))")], set()),
        ([new_markdown_cell("**In Jupyter,** $t$ is `t`."), figure("plt.plot(t)")], {1}),
        ([figure("%time plt.plot(t)"), new_code_cell("print(1)")], set()),
    ],
)
def test_code_is_folded_if_it_only_draws(cells, folded):
    assert reading.drawing(cells) == folded


def test_a_section_for_jupyter_lasts_to_the_next_heading_of_its_level():
    cells = [
        new_markdown_cell(
            "One.\n\n**In Jupyter,** run\nit.\n\nTwo.\n\n## In Jupyter: faults\n\nNo."
        ),
        new_code_cell("# a comment\n1"),
        new_markdown_cell("### Below\n\n```python\n# no heading\n```\n\n## Next\n\nThree."),
        new_code_cell("2"),
        new_markdown_cell("It works in Jupyter, too."),
    ]
    assert outside_jupyter(cells) == {0: "One.\n\nTwo.\n\n", 1: "", 2: "## Next\n\nThree."}
