"""Markdown becomes a tagged PDF that says what the Markdown said."""

import base64
import io
import re
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image
from pypdf import PdfReader

from lvclassroom.outline.course import Course
from lvclassroom.typesetting import document as typesetter
from lvclassroom.typesetting.document import Document
from lvclassroom.typesetting.formulae import formula
from lvclassroom.typesetting.markdown import reader
from lvclassroom.typesetting.quoting import literal
from tests.outline.shipped import COURSE

pytest.importorskip("typst")


def printed(markdown, course=COURSE, **options):
    document = Document(course, "A title")
    return PdfReader(io.BytesIO(document.pdf(document.markup(markdown, **options))))


def words(pdf):
    text = " ".join(page.extract_text() for page in pdf.pages)
    return " ".join(unicodedata.normalize("NFKC", text).split())


def tags(node):
    node = node.get_object() if hasattr(node, "get_object") else node
    if isinstance(node, list):
        return [tag for child in node for tag in tags(child)]
    is_tag = isinstance(node, dict)
    return [(node.get("/S"), node.get("/Alt")), *tags(node.get("/K", []))] if is_tag else []


def test_every_formula_of_the_course_compiles():
    cells = [c.source for unit in COURSE.units for c in unit.cells if c.cell_type == "markdown"]
    parser = reader(html=True)
    tokens = [t for cell in cells for block in parser.parse(cell) for t in block.children or ()]
    formulae = {(t.content, t.meta["is_display"]) for t in tokens if t.type == "formula"}
    assert len(formulae) > 1000
    body = "\n\n".join(formula(*pair) for pair in sorted(formulae))
    assert Document(COURSE, "Formulae").pdf(body).startswith(b"%PDF")


@pytest.mark.parametrize(
    "tex, markup",
    [
        (r"x' = x\,(a - by)", r"x' \= x thin \( a \− b y \)"),
        (r"e^{-rt} x_1'", r"e^(\− r t) x'_1"),
        (r"\sqrt[3]{x}", "root(3, x)"),
        (r"J\begin{pmatrix}1&2\\3&4\end{pmatrix}", 'J mat(delim: #("(", ")"), 1, 2; 3, 4)'),
        (r"\ln \bar x", 'op("ln") macron(x)'),
    ],
)
def test_formulae_keep_their_structure(tex, markup):
    assert f"${markup}$" in formula(tex)


@pytest.mark.parametrize("tex", [r"\frak{", r"\nosuch x", r"\def\a{\a\a}\a", "x^"])
def test_a_faulty_formula_is_quoted(tex):
    with pytest.raises(ValueError, match=re.escape(f"${tex}$")):
        formula(tex)


def test_all_that_a_lesson_uses_is_there_and_tagged():
    png = io.BytesIO()
    Image.new("L", (30, 20)).save(png, "png")
    attachments = {"a.png": {"image/png": base64.b64encode(png.getvalue()).decode()}}
    pdf = printed(
        "# Top\n\n### Skips\n\n**Bold**.x and $\\frac{a}{b}$(c), [web](https://example.org), "
        "[near](03.ipynb) <!-- secret -->\n\n| k | v |\n| - | -: |\n| hares | 7 |\n\n"
        "3. third\n   - inner\n\n```python\nprint('#x')\n```\n\n![A dark box](attachment:a.png)\n\n"
        "<details><summary>Why $x$?</summary>\n\nBecause.\n\n</details>\n\n</details>\n\n<b>open",
        attachments=attachments,
    )
    text = words(pdf)
    for said in ["Bold.x", "(c)", "web", "near", "hares 7", "3. third", "print('#x')", "Because."]:
        assert said in text
    assert "secret" not in text
    found = tags(pdf.root_object["/StructTreeRoot"])
    assert {"/H1", "/H2", "/Table", "/TH", "/L", "/Link", "/Code"} <= {tag for tag, _ in found}
    assert {("/Figure", "A dark box"), ("/Formula", "a over b")} <= set(found)
    assert b"pdfuaid:part" in pdf.root_object["/Metadata"].get_data()


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.lists(st.text("\\#$*_`<>@[]~/=+-.:(){};1a ", max_size=8), min_size=9, max_size=9))
def test_text_stays_text(texts):
    body = "\n\n".join(f"{literal(text)}#strong[{literal(text)}];" for text in texts)
    said = words(PdfReader(io.BytesIO(Document(COURSE, "T").pdf(body))))
    expected = "".join(text * 2 for text in texts).replace(" ", "")
    assert said.replace(" ", "").replace("−", "-").startswith(expected)


def test_a_number_that_ends_a_sentence_starts_no_list():
    assert "lesson 03. Next" in words(printed("See lesson\n[03](03.ipynb). Next"))


def test_a_formula_cannot_run_code():
    assert '#read("x")' in words(printed(r'$\text{#read("x")} \# "$'))


def test_the_footer_names_the_course_and_a_licence_once_there_is_one(tmp_path):
    (tmp_path / "course.toml").write_text("""title = 'R&D "#1" \\ $'""", encoding="utf-8")
    assert words(printed("Hi", Course(tmp_path))) == 'Hi R&D "#1" \\ $ · A title Page 1 of 1'
    for encoding in ["utf-8", "utf-16", "cp1252"]:
        (tmp_path / "LICENSE").write_text("# Open 1.0\n\nCopyright Zoë\n\nTerms", encoding)
        assert words(printed("Hi", Course(tmp_path))).endswith("Open 1.0 · Copyright Zoë")


def test_a_missing_picture_or_typesetter_is_explained(monkeypatch, tmp_path):
    with pytest.raises(ValueError, match="lynx.png is not there"):
        printed("![A lynx](lynx.png)", beside=tmp_path)
    monkeypatch.setattr(typesetter, "find_spec", lambda name: None)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(ValueError, match="winget install"):
        printed("Hi")
