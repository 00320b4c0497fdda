"""course.pdf, read back from the file."""

import json
import shutil

import nbformat
import pytest
from click.testing import CliRunner
from pypdf import PdfReader

import build_book
import lvcourse as lv
from book import positions, printed, stills, stored
from lvclassroom.outline.course import Course
from lvclassroom.typesetting import document
from lvcourse.checking import Parts
from tests.outline import forks
from tests.outline.shipped import COURSE

pytest.importorskip("typst")

MORE = """
# %% [markdown]
# **In Jupyter,** press a key.
#
# A **morph** is a form.
#
# ## In Jupyter: kernels
#
# Restart the kernel.

# %% [markdown]
# ## A proof
#
# **Deeper.** It costs #5.
#
# <details><summary>The algebra</summary>
#
# Divide by the mean.
#
# </details>

# %% alt="A line with the slope 1."
def draw(ax, slope):
    ax.plot([0, 1], [0, slope])
    ax.set_ylim(0, 9)
    return f"It ends at {slope:g}."


lv.explore(draw, slope=lv.Slider(0, 9, value=1, step=1, label="steepness"))

# %% [markdown]
# **Try it.** What happens at 5?
#
# <details><summary>Answers</summary>
#
# The line climbs steeply.
#
# </details>
"""
FILES = {
    **forks.LECTURER_S,
    "course.toml": forks.PLAN.partition("[[week]]")[0] + '[[week]]\ntitle = "Soot"\nunits = [19]\n',
    "mine/lessons/19_moths.py": forks.LESSON.replace("(01_logistic_growth.ipynb)", "").replace(
        "(13_chance.ipynb)", ""
    )
    + MORE,
    "LICENSE": "Moth <b>Licence\n\nCopyright 2031 Émilie\n",
    "docs/index.md": "# A book\n\n<!-- start -->\n",
    "docs/glossary.md": "# Glossary\n\n| Term | Meaning | Lesson |\n| --- | --- | --- |\n"
    "| morph | One of the forms. | [19](../lessons/19_moths.ipynb) |\n",
}


def build(root, *more):
    arguments = ["--root", root, "--out", root / "site", *more]
    built = CliRunner().invoke(build_book.main, list(map(str, arguments)))
    assert built.exit_code == 0, built.output
    return built.output


def completed(root):
    for name in ("conf.py", "book.css", "front.css"):
        shutil.copy(COURSE.root / "docs" / name, root / "docs")
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_markdown_cell("# 1. Soot")])
    (root / "lessons").mkdir()
    nbformat.write(notebook, root / "lessons" / "01_soot.ipynb")
    return root


def texts(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


def page_with(pages, words):
    [number] = [number for number, text in enumerate(pages, 1) if words in text]
    return number


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    root = completed(forks.write(tmp_path_factory.mktemp("moths"), FILES))
    build(root)
    return root


@pytest.fixture(scope="module")
def pages(root):
    return texts(root / "site" / "course.pdf")


def test_the_book_follows_the_plan_and_is_linked(root, pages):
    assert "Ecology <b>& more" in pages[0] and "Émilie *Example*" in pages[0]
    contents = pages[2]
    order = ["Week 1: Soot", "19. Moths", "Exercises 19", "1. Soot", "Answers", "Glossary"]
    assert sorted(order, key=contents.index) == order
    assert 'href="course.pdf"' in (root / "site" / "index.html").read_text("utf-8")


def test_the_licence_is_in_the_book_and_on_the_site(root, pages):
    assert all("Moth <b>Licence · Copyright 2031 Émilie" in page for page in pages[1:])
    assert "Moth &lt;b&gt;Licence" in (root / "site/lessons/19_moths.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("question", "answer"),
    [
        ("What becomes of", "Birds see the pale ones"),
        ("Return the odds", "p / (1 - p)"),
        ("What happens at 5", "The line climbs steeply"),
    ],
)
def test_an_answer_is_at_the_back_and_linked_both_ways(root, pages, question, answer):
    asked, answered = page_with(pages, question), page_with(pages, answer)
    assert asked < page_with(pages, "Count the dark") < answered
    assert f"Answer on page {answered}" in pages[asked - 1]
    assert f"Question on page {asked}" in pages[answered - 1]
    pdf = PdfReader(root / "site" / "course.pdf")
    for start, end in [(asked, answered), (answered, asked)]:
        links = [link.get_object()["/Dest"] for link in pdf.pages[start - 1]["/Annots"]]
        places = [pdf.named_destinations[x].page if isinstance(x, str) else x[0] for x in links]
        assert pdf.pages[end - 1].indirect_reference in places


def test_a_prediction_s_story_goes_on_overleaf_and_a_proof_stays_in_place(pages):
    assert page_with(pages, "See what happens") == page_with(pages, "What becomes of") + 1
    assert "A proof deeper Deeper. It costs #5. The algebra Divide by the mean." in " ".join(pages)


def test_what_holds_only_in_jupyter_is_left_out(pages):
    whole = " ".join(pages)
    assert "A morph is a form" in whole
    assert not any(words in whole for words in ("press a key", "kernel", "lv.check"))


def test_the_glossary_names_the_page_of_the_definition(pages):
    assert f"One of the forms. p. {page_with(pages, 'is a form')}" in pages[-1]


def test_an_explorer_becomes_frames_with_their_values_lines_and_alt_texts(root, pages):
    for slope in (1, 5, 9):
        assert f"steepness: {slope} It ends at {slope}." in " ".join(pages)

    def alts(node):
        node = node.get_object()
        if isinstance(node, list):
            return [alt for child in node for alt in alts(child)]
        if not isinstance(node, dict):
            return []
        if node.get("/S") == "/Figure":
            return [node["/Alt"]]
        return alts(node["/K"]) if "/K" in node else []

    found = alts(PdfReader(root / "site" / "course.pdf").root_object["/StructTreeRoot"])
    assert {"The share rises.", "steepness: 1. A line with the slope 1."} <= set(found)


def test_solutions_come_only_when_asked_for_and_the_same_book_is_not_set_again(
    root, pages, tmp_path
):
    assert "wood.moths" not in " ".join(pages) and "Solution" not in " ".join(pages)
    course, said = Course(root), []
    shown = stored.pages(course, with_solutions=True)
    for _ in range(2):
        printed.build(course, shown, {}, tmp_path, tmp_path / "cache", said.append)
    assert said == ["Typesetting course.pdf"]
    solved = texts(tmp_path / "course.pdf")
    solution = page_with(solved, "wood.moths * wood.share")
    assert f"Solution on page {solution}" in solved[page_with(solved, "Count the dark") - 1]
    assert "It ends at 1." in " ".join(solved) and "It ends at 9." not in " ".join(solved)


def test_without_a_typesetter_the_site_is_built_and_says_why_it_has_no_pdf(tmp_path, monkeypatch):
    monkeypatch.setattr(document, "find_spec", lambda name: None)
    monkeypatch.setattr(document.shutil, "which", lambda name: None)
    deck = "# Soot\n\n## Trees\n\nThey were dark.\n"
    forks.write(tmp_path, {"docs/index.md": FILES["docs/index.md"], "lectures/01_soot.md": deck})
    assert "no course.pdf" in build(completed(tmp_path))
    site = tmp_path / "site"
    assert "without the typesetter" in (site / "index.html").read_text("utf-8")
    assert (site / "lectures" / "01_soot.html").exists() and not [*site.rglob("*.pdf")]
    for page in ("index", "slides", "lessons/01_soot", "lectures/index"):
        assert '.pdf"' not in (site / f"{page}.html").read_text("utf-8")


def test_a_position_that_has_no_picture_is_no_still(tmp_path):
    def draw(ax, size):
        ax.bar([0], [1 / size])

    explorer = lv.explore(draw, size=lv.Slider(0, 3, value=1, step=1))
    stills.write(explorer, {"size": positions.Track.of(explorer.sliders["size"])}, "", tmp_path)
    kept = json.loads((tmp_path / "stills.json").read_bytes())
    assert [still["settings"] for still in kept] == ["size: 1", "size: 2", "size: 3"]


def test_the_course_itself_is_set_with_every_exercise_and_its_numbers(tmp_path, monkeypatch):
    bodies, typeset = [], document.Document.pdf  # Reading 400 pages back would take a minute.
    monkeypatch.setattr(document.Document, "pdf", lambda d, b: bodies.append(b) or typeset(d, b))
    shown = stored.pages(COURSE, with_solutions=True)
    printed.build(COURSE, shown, {}, tmp_path, tmp_path / "cache", print)
    asked, _, solved = bodies[0].split("#answers[")
    exercises = [e for unit in COURSE.units if not unit.is_taught for e in unit.questions]
    assert asked.count("#facts(") == solved.count("#answer(") == len(exercises)
    assert not any(words in asked for words in ("In Jupyter,", "MARK SCHEME", "YOUR ANSWER"))
    for exercise in (e for e in exercises if isinstance(e.check, Parts)):
        assert not any(f'"{exercise.givens_variable}.{g.name}"' in asked for g in exercise.givens)
