"""What may happen next to the folder that release 1 graded. tests/promises regrades it as it is."""

import json
import shutil
from pathlib import Path

import pytest

from lvclassroom.grading.run import whole_class
from lvclassroom.grading.run.one_notebook import Findings
from lvcourse.checking.feedback import Verdict

STORED = Path(__file__).parents[1] / "promises" / "release_1"
WRONG = {"bo": ("starving_lynx", "recovery_time")}


@pytest.fixture
def stored(group, monkeypatch):
    def as_then(notebook, key, *_):
        wrong = WRONG.get(whole_class.placement.typed_identifiers(notebook)[0], ())
        outcomes = {e.name: "not yet" if e.name in wrong else "right" for e in key.checked}
        return Findings({name: Verdict(outcome, "") for name, outcome in outcomes.items()})

    monkeypatch.setattr(whole_class, "run_notebook", as_then)
    shutil.copytree(STORED / "graded", group.out)
    group.key_path = STORED / "hw2-key.ipynb"
    group.files = {path.name: path.read_bytes() for path in STORED.glob("submissions/*")}
    return group


def marks(rows):
    return {n: (row["starving_lynx"], row["last_lynx"], row["status"]) for n, row in rows.items()}


AS_MARKED = {"ada": ("2", "1.5", "ok"), "bo": ("1", "0.5", "ok")}


def test_a_late_file_alone_keeps_the_class_its_marks_and_its_pages(stored):
    late = stored.files["ada.ipynb"].replace(b"ada", b"cy").replace(b"Ada", b"Cy")
    wanted = AS_MARKED | {"cy": ("2", "unmarked", "ok")}
    assert marks(stored.grade(late, "cy.ipynb")) == wanted
    assert stored.read("feedback/ada.html") == (STORED / "graded/feedback/ada.html").read_text(
        "utf-8"
    )
    assert "4.5 of 16" in stored.read("feedback/bo.html")
    assert marks(stored.grade(stored.files)) == wanted
    assert stored.rows()[0]["comment"] == "Say what the model leaves out."


def test_a_resubmission_since_then_does_not_inherit_the_marks(stored):
    notebook = json.loads(stored.files["bo.ipynb"])
    place = next(
        n for n, c in enumerate(notebook["cells"]) if "`last_lynx`" in "".join(c["source"])
    )
    notebook["cells"].insert(place + 1, {"cell_type": "markdown", "source": "On second thoughts."})
    rows = stored.grade(stored.files | {"bo.ipynb": json.dumps(notebook)})
    assert marks(rows) == AS_MARKED | {"bo": ("0", "unmarked", "answer changed")}
    assert "1 for starving_lynx, 0.5 for last_lynx" in rows["bo"]["notes"]


def test_a_mark_that_was_already_for_an_earlier_answer_no_longer_counts(stored):
    last_run = json.loads(stored.read("last-run.json"))
    last_run["files"]["ada.ipynb"]["changed"] = ["last_lynx"]
    (stored.out / "last-run.json").write_text(json.dumps(last_run), "utf-8")
    stored.type("ada", status="answer changed")
    assert marks(stored.grade(stored.files))["ada"] == ("2", "unmarked", "answer changed")


def test_a_copy_of_the_old_table_overrules_nothing(stored):
    stored.grade(stored.files)
    stored.type("ada", last_lynx="2")
    stored.grade()
    for name in ("grades.csv", "grades-previous.csv"):
        shutil.copy(STORED / "graded" / name, stored.table)
        assert marks(stored.grade()) == AS_MARKED | {"ada": ("2", "2", "ok")}


def test_marks_follow_the_file_where_release_1_mistook_its_owner(stored):
    names = {
        f"{n}.ipynb": f"HW_1_2030{i}_attempt_2030-01-31-09-05-00_a.ipynb"
        for i, n in enumerate(AS_MARKED)
    }
    stored.write(
        [row | {"student": "HW", "id": "1", "file": names[row["file"]]} for row in stored.rows()]
    )
    last_run = json.loads(stored.read("last-run.json"))
    last_run["files"] = {names[name]: about for name, about in last_run["files"].items()}
    (stored.out / "last-run.json").write_text(json.dumps(last_run), "utf-8")
    rows = stored.grade({names[name]: content for name, content in stored.files.items()})
    assert marks(rows) == {"20300": AS_MARKED["ada"], "20301": AS_MARKED["bo"]}


def test_two_marks_for_one_students_same_answer_are_reported(stored):
    ada, bo = stored.rows()
    stored.write([ada, bo, ada | {"file": "ada (1).ipynb", "last_lynx": "2"}])
    last_run = json.loads(stored.read("last-run.json"))
    last_run["files"]["ada (1).ipynb"] = last_run["files"]["ada.ipynb"]
    (stored.out / "last-run.json").write_text(json.dumps(last_run), "utf-8")
    rows = stored.grade(stored.files | {"ada (1).ipynb": stored.files["ada.ipynb"]})
    assert rows["ada"]["last_lynx"] == "2"
    assert "You gave it 1.5 and 2, and the second counts" in stored.warned
