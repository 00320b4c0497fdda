import jupytext
import pytest

from lvclassroom.homework import assignments, blanks
from lvclassroom.outline import sheets
from lvclassroom.outline.reading import read_notebook
from lvclassroom.outline.units import Unit


def test_the_guides_example_has_one_of_each_kind(extra):
    found = sheets.parse(read_notebook(extra)).exercises
    assert [(e.name, e.points, e.minutes, bool(e.variable), e.is_project) for e in found] == [
        ("starving_lynx", 2, 5, True, False),
        ("recovery_time", 3, 10, True, False),
        ("halving_slip", 1, 5, True, False),
        ("last_lynx", 2, 5, False, False),
        ("release_programme", 6, 45, False, True),
    ]


def test_students_get_stubs_and_the_rubric_but_no_solution(extra):
    text = "\n".join(c.source for c in blanks.without_solutions(read_notebook(extra)).cells)
    for kept in ["    raise NotImplementedError", "recovery_time = ...", "**Rubric**", "YOUR ANS"]:
        assert kept in text
    for removed in ["np.exp", "np.log", '"b"', "Why", "good answer", "plt.plot", "BEGIN", "assert"]:
        assert removed not in text


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("· easy · 5", "· trivial · 5", "its next line"),
        ("    ### END SOLUTION\n", "", "needs its END"),
        ("# <!-- BEGIN MARK SCHEME -->\n", "", "needs its END"),
        ("`last_lynx`", "`release_programme`", "Two exercises"),
        ('check("halving_slip"', 'check("other"', "exactly one cell"),
        (".passed", "", "HIDDEN TESTS"),
    ],
)
def test_bad_markup_is_refused(extra, old, new, words):
    notebook = jupytext.reads(extra.read_text("utf-8").replace(old, new, 1), fmt="py:percent")
    with pytest.raises(ValueError, match=words):
        blanks.without_solutions(notebook)


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        *(("MARK SCHEME", w) for w in ["MARK-SCHEME", "MARKSCHEME", "MARK_SCHEME", "MARK  SCHEME"]),
        *(("MARK SCHEME", w) for w in ["Mark scheme", "MARKING SCHEME", "MARK SHCEME", "NOTES"]),
        *(("SOLUTION", w) for w in ["SOLUTON", "solution", "ANSWER"]),
        *(("BEGIN SOLUTION", w) for w in ["BEGN SOLUTION", "BEGINSOLUTION", "SOLUTION START"]),
        ("BEGIN MARK SCHEME", "MARK SCHEME"),
        ("BEGIN MARK SCHEME", "BEGIN\N{NO-BREAK SPACE}MARK SCHEME"),
        ("<!-- BEGIN MARK SCHEME -->", "**Begin mark scheme**"),
        ("HIDDEN TESTS", "HIDDEN TEST"),
    ],
)
def test_a_misspelt_marker_is_refused_with_its_line(extra, tmp_path, right, wrong):
    text = extra.read_text("utf-8")
    line = text[: text.index(right)].count("\n") + 1
    (tmp_path / "mine.py").write_text(text.replace(right, wrong), "utf-8")
    with pytest.raises(ValueError, match=f"mine.* cannot be used. Line {line}, .*is no marker"):
        Unit(tmp_path / "mine.py").require()


def test_any_one_marker_left_out_is_refused_with_the_line_of_its_partner(extra, tmp_path):
    lines = extra.read_text("utf-8").split("\n")
    marked = [n for n, line in enumerate(lines) if "BEGIN " in line or "END " in line]
    assert len(marked) == 30
    for place, gone in enumerate(marked):
        (tmp_path / "mine.py").write_text(
            "\n".join([*lines[:gone], "#", *lines[gone + 1 :]]), "utf-8"
        )
        with pytest.raises(
            ValueError, match=f"mine.* cannot be used. Line {marked[place ^ 1] + 1}, "
        ):
            Unit(tmp_path / "mine.py").require()


def test_a_marker_that_is_only_in_a_cells_metadata_is_refused(extra, tmp_path):
    text = extra.read_text("utf-8").replace("# %%\n### BEGIN MARK", "# %% BEGIN MARK")
    (tmp_path / "mine.py").write_text(text.replace("### END MARK", "# %% END MARK"), "utf-8")
    with pytest.raises(ValueError, match="BEGIN MARK SCHEME', needs its marker on the next line"):
        Unit(tmp_path / "mine.py").require()
    notebook = read_notebook(extra)
    notebook.cells[1].metadata["nbgrader"] = {"solution": True}
    with pytest.raises(ValueError, match="Cell 2 .* has no markers"):
        blanks.without_solutions(notebook)


def test_in_a_notebook_file_the_cell_is_named(extra, tmp_path):
    notebook = read_notebook(extra)
    notebook.cells[0].source = "# Title\n<!-- BEGIN MARK SCHEME -->\nSecret"
    jupytext.write(notebook, tmp_path / "mine.ipynb")
    with pytest.raises(
        ValueError, match="mine.* cannot be used. Line 2 of cell 1, .* needs its END"
    ):
        Unit(tmp_path / "mine.ipynb").require()


@pytest.mark.parametrize(
    "line", ["# the solution", "# Start with a solution", "### Solution", "end = solution", "# END"]
)
def test_an_ordinary_comment_is_no_marker(extra, line):
    notebook = read_notebook(extra)
    notebook.cells[1].source += f"\n{line}"
    assert line in blanks.without_solutions(notebook).cells[1].source


def test_no_secret_travels_in_the_opening_cells_or_as_an_attachment(extra):
    source = Unit(extra, is_own=True)
    notebook = source.notebook
    notebook.cells[1].source += "\n### BEGIN MARK SCHEME\nsecret = 1\n### END MARK SCHEME"
    [cell] = [cell for cell in notebook.cells if "never reaches zero" in cell.source]
    cell.source = "![](attachment:a%20b.png)\n" + cell.source.replace(
        "An ", "![](attachment:s.png)"
    )
    cell.attachments = {"s.png": {"image/png": "secret"}, "a b.png": {"image/png": "given"}}
    handout, _ = assignments.build("hw1", [(source, e) for e in source.sheet.exercises])
    assert "secret" not in str(handout)
    assert "'given'" in str(handout)
