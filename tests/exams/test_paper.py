"""Examinations on paper, read back as a PDF reader finds them."""

import base64
import io
import re
import shutil
from pathlib import Path

import jupytext
import nbformat
import pytest
from PIL import Image
from pypdf import PdfReader

from lvclassroom.files import writing
from lvcourse import material
from tests.classroom.classes import commands, lvcourse
from tests.exams.private import AWKWARD, CHECKS, SHEET
from tests.outline.forks import write
from tests.printing.test_document import tags, words

pytest.importorskip("typst")
OLD = Path(__file__).parents[1] / "promises" / "release_1" / "private" / "extra.py"


def set_paper(out, *what, name="exam", status=0):
    done = lvcourse("assign", *what, "--format", "pdf", "--name", name, "--out", out)
    assert done.exit_code == status, done.output
    return done.output


def read(path):
    return words(PdfReader(path))


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture(scope="module")
def exam(mine, tmp_path_factory):
    out = tmp_path_factory.mktemp("exam")
    set_paper(out, mine, "--variants", 2)
    return out


def test_each_key_has_the_answers_to_the_numbers_on_its_paper(exam):
    found = set()
    for version in "AB":
        paper, key = read(exam / f"exam-{version}.pdf"), read(exam / f"exam-{version}-key.pdf")
        r, capacity = map(int, re.search(r"the rate (\d+) up to (\d+) fish", paper).groups())
        found.add((r, capacity))
        assert f"Half is {capacity // 2}" in key
        assert f"The catch: {r * capacity / 4:g}" in key
        assert "or what follows from their answer above" in key
        assert f"If {capacity} Full." in key
        assert "Unseen" not in key  # That slip gives the right value.
        assert re.search(r"Given: r = −\d", paper)  # No sentence holds it.
    assert len(found) == 2


def test_a_paper_has_its_cover_and_nothing_of_the_key(exam):
    pdf = PdfReader(exam / "exam-A.pdf")
    cover = " ".join(pdf.pages[0].extract_text().split())
    assert "Time allowed: 30 minutes Total: 14 marks" in cover
    found = tags(pdf.root_object["/StructTreeRoot"])
    assert ("/Figure", "A level line.") in found
    source = (exam / "exam-A.typ").read_text("utf-8")
    everything = f"{words(pdf)} {found} {pdf.metadata} {source}"
    for secret in ["Secret", "Half is", "Full.", "decline", "model answer", "Jupyter", "exam-A"]:
        assert secret not in everything
    assert round(pdf.pages[0].mediabox.width) == 595


def test_a_lecturer_s_text_stays_text(exam):
    for name in ["exam-A.pdf", "exam-A-key.pdf"]:
        assert AWKWARD in re.sub("[“”]", '"', read(exam / name))


def test_the_source_can_be_edited_and_typeset_where_it_lies(exam, tmp_path):
    import typst

    source = shutil.copytree(exam, tmp_path / "moved") / "exam-A.typ"
    source.write_text(source.read_text("utf-8").replace("Fish grow", "Carp grow"), "utf-8")
    assert "Carp grow" in read(io.BytesIO(typst.compile(source)))


def test_the_name_and_the_seed_decide_the_numbers(tmp_path, mine):
    def numbers(folder, *options, name="exam"):
        set_paper(tmp_path / folder, "rare", "--private", mine, *options, name=name)
        return re.search(r"One in \d+", read(tmp_path / folder / f"{name}-A.pdf"))[0]

    found = [numbers("a"), numbers("b", name="resit"), numbers("c", "--seed", "heron")]
    assert len(set(found)) == 3
    assert numbers("d", "--variants", 2, "--paper", "Letter") == found[0]
    assert PdfReader(tmp_path / "d" / "exam-B.pdf").pages[0].mediabox.width == 612


def test_the_same_command_writes_the_same_bytes_but_only_with_force(exam, mine, tmp_path):
    out = shutil.copytree(exam, tmp_path / "again")
    (out / "exam-A.pdf").unlink()
    (out / "exam-B.typ").write_text("my edits", "utf-8")
    before = contents(out)
    assert "--force" in set_paper(out, mine, "--variants", 2, status=1)
    assert contents(out) == before
    set_paper(out, mine, "--variants", 2, "--force")
    assert contents(out) == contents(exam)
    assert "exam-B.pdf is left from an earlier" in set_paper(out, mine, "--force")


def test_several_processes_set_the_same_papers_as_one(exam, mine, tmp_path, monkeypatch):
    monkeypatch.setattr("lvclassroom.exams.paper._WORTH_A_PROCESS", 6)
    set_paper(tmp_path, mine, "--variants", 2)
    assert contents(tmp_path) == contents(exam)


def test_a_failure_while_writing_leaves_the_earlier_set_whole(exam, mine, tmp_path, monkeypatch):
    def write_whole(path, content, really=writing.write_whole):
        if path.name == "exam-C-key.pdf":
            raise OSError("The disk is full.")
        really(path, content)

    out = shutil.copytree(exam, tmp_path / "again")
    monkeypatch.setattr(writing, "write_whole", write_whole)
    options = ["rare", "--private", mine, "--variants", 3, "--force"]
    assert "disk is full" in set_paper(out, *options, status=1)
    assert contents(out) == contents(exam)


@pytest.mark.parametrize(
    "sheet, checks, said",
    [
        (SHEET.replace("x^2 =", r"\squre x ="), CHECKS, r"roots cannot be set.*\\squre"),
        (SHEET, CHECKS.replace("ax.axhline(K)", "ax.nosuch()"), "pond cannot be set.*nosuch"),
        (SHEET.replace("Sketch it. [1]", "Sketch it. [3]"), CHECKS, r"Part \(c\) of pond"),
    ],
    ids=["formula", "figure", "marks"],
)
def test_an_author_s_slip_is_named_and_nothing_is_written(sheet, checks, said, tmp_path):
    write(tmp_path, {"mine.py": sheet, "checks/mine.py": checks})
    assert re.search(said, set_paper(tmp_path / "out", tmp_path / "mine.py", status=1))
    assert not (tmp_path / "out").exists()


def test_two_choices_from_one_list_each_get_a_line(tmp_path):
    second = 'other=Part("(d) the other kind", "A", options="AB"), safe='
    sheet = SHEET.replace("show? [1]", "show? [2]").replace("5 points", "6 points")
    write(tmp_path, {"mine.py": sheet, "checks/mine.py": CHECKS.replace("safe=", second)})
    set_paper(tmp_path, "pond", "--private", tmp_path / "mine.py")
    assert "The kind The other kind" in read(tmp_path / "exam-A.pdf")


def test_an_old_private_sheet_goes_in_with_its_pictures_but_for_its_code(tmp_path):
    notebook = jupytext.read(OLD)
    for needle, colour in [("never die out", 10), ("never reaches zero", 200)]:
        [cell] = [cell for cell in notebook.cells if needle in cell.source]
        png = io.BytesIO()
        Image.new("L", (colour, 9)).save(png, "png")
        cell.attachments = {"image.png": {"image/png": base64.b64encode(png.getvalue()).decode()}}
        cell.source = cell.source.replace(needle, f"{needle} ![Lynx](attachment:image.png)")
    notebook.cells.insert(-5, nbformat.v4.new_markdown_cell("Then name one such species."))
    shutil.copytree(OLD.with_name("checks"), tmp_path / "checks")
    nbformat.write(notebook, tmp_path / "extra.ipynb")

    said = set_paper(tmp_path, tmp_path / "extra.ipynb")
    for name in ["starving_lynx", "release_programme"]:
        assert f"Left out {name}, which is answered in code." in said
    paper = PdfReader(tmp_path / "exam-A.pdf")
    assert "Then name one such species." in words(paper)
    assert "in quotes" not in words(paper)
    assert [image.image.width for page in paper.pages for image in page.images] == [10]
    assert "Animals come in whole numbers" in read(tmp_path / "exam-A-key.pdf")


def test_the_cover_follows_course_toml(mine, tmp_path, monkeypatch):
    write(tmp_path, {"course.toml": 'title = "Ecology #2"\nlecturer = "Dr Zoë $ Müller"'})
    write(tmp_path, {"LICENSE": "Open Licence 1.0"})
    monkeypatch.setattr(material, "root", lambda: tmp_path)
    set_paper(tmp_path, "rare", "--private", mine)
    assert read(tmp_path / "exam-A.pdf").startswith("Ecology #2 Dr Zoë $ Müller Exam Version A")
    assert "Open Licence 1.0" in read(tmp_path / "exam-A-key.pdf")


@pytest.mark.parametrize("command", commands("examinations"), ids=" ".join)
def test_the_manual_s_commands_work(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    done = lvcourse(*("2" if word == "20" else word for word in command[1:]))  # Fewer variants.
    assert done.exit_code == 0, done.output
    assert "--list" in command or list(tmp_path.glob(f"*/{command[command.index('--name') + 1]}-*"))


def test_every_question_of_the_course_is_printed_or_named(tmp_path):
    listed = re.findall(r"(?m)^  (\w+) +(?:easy|medium|hard) ", lvcourse("assign").output)
    said = set_paper(tmp_path, *listed)
    key = (tmp_path / "exam-A-key.typ").read_text("utf-8")
    printed, left = re.findall(r'#origin\("(\w+)"', key), re.findall(r"Left out (\w+), which", said)
    assert sorted(printed + left) == sorted(listed)
    pencil = lvcourse("assign", "--pencil").output
    assert not [name for name in left if f" {name} " in pencil]
    assert "mono(" not in key  # A name such as roses.a has not got its number.


def test_a_number_comes_before_the_choice_that_follows_from_it(tmp_path):
    set_paper(tmp_path, "flu_from_words")
    last_part = (tmp_path / "exam-A.typ").read_text("utf-8").split('#part("d"')[1]
    assert last_part.index("#finals") < last_part.index("#options")
