import nbformat
import pytest
from click.testing import CliRunner
from nbformat import v4

import build_notebooks
import notebook_outputs
from lvclassroom.outline.units import Unit
from lvclassroom.starting import notebooks

# The lesson reads its number and colour from the environment, as if the package had changed.
LESSON = """\
# %% [markdown]
# # Café

# %% alt="One colour."
import io, os
import ipywidgets, PIL.Image
print(os.environ["NUMBER"])
png = io.BytesIO()
PIL.Image.new("RGB", (4, 4), os.environ["COLOUR"]).save(png, "PNG")
bundle = ipywidgets.IntSlider()._repr_mimebundle_()
display({**bundle, "image/png": png.getvalue()}, raw=True)
"""


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBER", "1")
    monkeypatch.setenv("COLOUR", "red")
    source = tmp_path / "lessons" / "00_cafe.py"
    source.parent.mkdir()
    source.write_text(LESSON, encoding="utf-8")
    return source


def build(source, *arguments, exit_code=0):
    arguments = ["--root", source.parents[1], *arguments]
    result = CliRunner().invoke(build_notebooks.main, list(map(str, arguments)))
    assert result.exit_code == exit_code, result.output
    return result.output


def test_a_lesson_changes_only_when_it_should(source, tmp_path, monkeypatch):
    target = source.with_suffix(".ipynb")
    build(source, "0", "--pictures", tmp_path / "pictures")
    first = target.read_bytes()
    assert (tmp_path / "pictures" / "00_1.png").read_bytes().startswith(b"\x89PNG")
    assert b"widget" not in first.replace(b"ipywidgets", b"")
    [figure] = notebook_outputs.figures(nbformat.read(target, as_version=4))
    assert figure.metadata["image/png"]["alt"] == "One colour."

    target.unlink()
    build(source)
    assert target.read_bytes() == first

    monkeypatch.setenv("COLOUR", "blue")
    assert "--force" in build(source)
    assert target.read_bytes() == first
    build(source, "--force")
    second = target.read_bytes()
    assert second != first

    monkeypatch.setenv("NUMBER", "2")
    assert "out of date" in build(source, "--check", exit_code=1)
    assert target.read_bytes() == second
    build(source)
    assert nbformat.read(target, as_version=4).cells[1].outputs[0].text == "2\n"


def test_a_lesson_that_fails_is_not_written(source):
    source.write_text("# %%\n1 / 0\n", encoding="utf-8")
    assert "ZeroDivisionError" in build(source, exit_code=1)
    assert not source.with_suffix(".ipynb").exists()


def test_an_unknown_name_lists_the_known_ones(source):
    assert "00_cafe" in build(source, "solutions/00", exit_code=2)


@pytest.mark.parametrize(
    "output, complaint",
    [
        (v4.new_output("stream", name="stderr", text="overflow"), "a warning"),
        (v4.new_output("stream", text="saved to /home/ada/x.csv"), "a path"),
        (v4.new_output("stream", text=r"saved to C:\Users\ada"), "a path"),
        (v4.new_output("error", ename="ValueError", evalue="", traceback=[]), "an error"),
        (v4.new_output("display_data", {"text/plain": "<Axes: xlabel='t'>"}), "stray output"),
        (v4.new_output("display_data", {"text/plain": "<Run at 0x7f3a>"}), "stray output"),
        (v4.new_output("display_data", {"image/png": ""}), "without alt text"),
        (v4.new_output("display_data", {notebook_outputs.WIDGET: {}}), "a stored widget"),
    ],
)
def test_outputs_unfit_to_store_are_named(output, complaint):
    notebook = v4.new_notebook(cells=[v4.new_code_cell("draw()", outputs=[output])])
    [problem] = notebook_outputs.problems(notebook)
    assert complaint in problem and "draw()" in problem


def test_an_answer_is_folded_as_far_as_the_next_heading(tmp_path):
    cells = [
        "[markdown]\n# **Predict.**",
        "[markdown]\n# ### See what happens",
        'tags=["raises-exception"]\n# A comment is no heading.\n1 / 0',
        "[markdown]\n# It fails.",
        '[markdown] tags=["answer"]\n# ### Next',
        "\nprint(1)",
    ]
    source = tmp_path / "01_fold.py"
    source.write_text("".join(f"# %% {cell}\n\n" for cell in cells), encoding="utf-8")
    built = notebooks.whole(Unit(source)).cells
    tags = [cell.metadata.get("tags") for cell in built]
    assert tags == [None, ["reveal"], ["raises-exception", "answer"], ["answer"], None, None]
    assert [cell for cell in built if cell.metadata.get("jp-MarkdownHeadingCollapsed")] == [
        built[1]
    ]
