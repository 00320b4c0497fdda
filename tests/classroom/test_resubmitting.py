"""Late work and new versions: which file counts, which marks it keeps, and what is run again."""

import base64
import json

import pytest

from lvclassroom.grading.run import whole_class
from lvclassroom.grading.run.processes import Limits
from tests.classroom.classes import RIGHT


def photo(content, kind="image/png"):
    bundle = {kind: base64.b64encode(content).decode()}
    return {"source": "![work](attachment:work)", "attachments": {"work": bundle}}


@pytest.mark.parametrize(
    ("first", "second"),
    [("Chance.", "Whole animals."), ("YOUR ANSWER HERE", "Chance."), (photo(b"1"), photo(b"2"))],
    ids=["words", "blank", "picture"],
)
def test_a_mark_stays_with_its_answer_and_returns_with_it(group, first, second):
    old, new = (group.notebook("ada", last_lynx=answer) for answer in (first, second))
    group.grade({"ada.ipynb": old})
    group.finish()
    for _ in range(2):
        row = group.grade({"ada (1).ipynb": new})["ada"]
        assert (row["last_lynx"], row["release_programme"], row["total"]) == ("unmarked", "0", "6")
        assert row["status"] == "answer changed"
        assert "1.5 for last_lynx" in row["notes"]
    assert "You gave the earlier one 1.5" in group.read("marking.html")
    assert "ada" not in group.read("upload/marks.csv")
    group.type("ada", last_lynx="2")
    assert group.grade()["ada"]["status"] == "ok"
    assert group.grade({"ada.ipynb": old})["ada"]["last_lynx"] == "1.5"


def test_saving_elsewhere_or_reweighting_another_exercise_changes_no_answer(pair):
    pair.finish()
    notebook = json.loads(pair.files["ada.ipynb"])
    for cell in notebook["cells"]:
        cell["metadata"] = {"id": cell.pop("id")}
        cell["source"] = (cell["source"] + " \n").replace("\n", "\r\n").splitlines(keepends=True)
    notebook["cells"].append({"cell_type": "code", "source": ""})
    pair.key_path = pair.save(
        "key.ipynb", pair.key_path.read_bytes().replace(b"3 points", b"5 points")
    )
    row = pair.grade({"ada.ipynb": json.dumps(notebook)})["ada"]
    assert (row["total"], row["status"], pair.runs) == ("9.5", "ok", ["ada", "zoe", "ada"])


def test_a_mark_above_the_keys_new_points_does_not_count(pair):
    pair.finish()
    pair.key_path = pair.save(
        "key.ipynb", pair.key_path.read_bytes().replace(b"2 points", b"1 point")
    )
    row = pair.grade()["ada"]
    assert (row["last_lynx"], row["status"]) == ("unmarked", "mark too high")
    assert "not scaled" in pair.warned


def test_an_overruled_mark_lapses_with_the_code_or_its_helper_but_with_nothing_else(group):
    def version(helper, words="Chance."):
        lynx = "def starving_lynx(t, y, d):\n    return decay(t)"
        slip = f"def decay(t):\n    return {helper}"
        return {
            "ada.ipynb": group.notebook(
                "ada", starving_lynx=lynx, halving_slip=slip, last_lynx=words
            )
        }

    group.grade(version(1))
    group.type("ada", starving_lynx="1")
    assert group.grade(version(1, "Other words."))["ada"]["starving_lynx"] == "1"
    group.grade(version(2))
    row = group.finish()["ada"]
    assert (row["starving_lynx"], row["status"]) == ("0", "answer changed")
    assert "ada needs a look at starving_lynx" in group.read("upload/README.txt")
    group.type("ada", status="")
    assert group.grade()["ada"]["status"] == "ok"
    assert "ada,,4.5,14" in group.read("upload/marks.csv")


@pytest.mark.parametrize("name", ["bo.ipynb", "late", "late.zip"])
def test_a_late_file_joins_the_class_and_is_the_only_one_run(pair, name):
    before = pair.finish()
    content = pair.notebook("bo")
    rows = pair.grade(content if name.endswith("nb") else {"bo.ipynb": content}, name)
    assert rows.pop("bo")["total"] == "6"
    assert rows == before
    assert pair.runs == ["ada", "zoe", "bo"]
    assert len(list(pair.out.glob("feedback/*"))) == 3


def test_every_resubmission_is_listed_for_good_with_both_totals(group):
    names = [f"s{n}" for n in range(9)]
    group.grade({f"{name}.ipynb": group.notebook(name) for name in names})
    group.finish(but=names[7:])
    group.grade({f"{name}.ipynb": group.notebook(name, halving_slip="pass") for name in names})
    assert (len(group.report.history), ", ".join(names) in group.warned) == (9, True)
    group.key_path = group.save("k", group.key_path.read_bytes().replace(b"3 points", b"5 points"))
    group.grade()
    group.grade()
    assert not group.report.history
    for text in map(group.read, ["summary.html", "upload/README.txt"]):
        assert "s6 has new work. The total was 13.5, and is now 12.5." in text
        assert "s8 has new work. The total was 6 so far, and is now 5 so far." in text
        assert "s0 was graded again. The total was 6.5, and is now 8.5." in text


def test_a_student_whom_only_the_clock_stopped_gets_no_zero(group):
    group.before_run = lambda found: setattr(found, "was_starved", True)
    files = {"ada.ipynb": group.notebook("ada"), "bo.ipynb": group.notebook("bo", halving_slip="")}
    group.grade(files)
    assert [row["status"] for row in group.finish().values()] == ["ok", "clock ran out"]
    assert group.read("upload/marks.csv").splitlines()[1:] == ["ada,,7.5,14"]
    group.before_run = lambda found: None
    group.grade()
    assert ("bo,,7.5,14" in group.read("upload/marks.csv"), group.runs.count("ada")) == (True, 1)


def test_an_old_download_brings_no_old_work_back(pair):
    pair.grade(pair.notebook("zoe"), "Zoë.ipynb")
    assert "replace the earlier work of Zoë" in pair.warned
    assert pair.grade(name="class.zip")["Zoë"]["total"] == "6"
    assert "--choose" in pair.report.left["Zoë.ipynb"]
    assert pair.grade(choose=["Zoë.ipynb"])["Zoë"]["total"] == "5"


def test_a_file_that_names_nobody_needs_its_student(pair):
    with pytest.raises(ValueError, match="--student"):
        pair.grade(pair.notebook("zoe"), "hw1.ipynb")
    assert pair.grade(student="zoë")["Zoë"]["total"] == "6"
    assert "new student" not in pair.warned
    assert list(pair.grade(pair.notebook("bo"), "hw1.ipynb", student="Bo")) == ["ada", "Bo", "Zoë"]
    assert "Bo, so that is a new student" in pair.warned


def test_a_student_number_taken_for_a_canvas_id_is_reported_and_can_be_put_right(group):
    group.grade({f"{n}_10{i}_900{i}_hw1.ipynb": group.notebook(n) for i, n in enumerate("ab")})
    group.grade(group.notebook("a", halving_slip="pass"), "hw1.ipynb", student="2030001")
    assert "goes to the user with this id on Canvas" in group.warned
    rows = group.grade(student="100", drop=["2030001"])
    assert {name: row["total"] for name, row in rows.items()} == {"a": "5", "b": "6"}


def test_a_verdict_that_changes_under_your_own_mark_is_reported(pair):
    pair.type("Zoë", halving_slip="0.5")
    pair.right["halving_slip"] = "halving_slip = 'c'"
    assert pair.grade(rerun=True)["Zoë"]["halving_slip"] == "0.5"
    assert "gives Zoë 1 for halving_slip, but your 0.5 still counts" in pair.warned
    pair.grade(rerun=True)
    assert not pair.warned


def test_a_namesake_who_replaces_somebodys_work_is_noticed(pair):
    pair.grade(pair.notebook("another ada"), "ada.ipynb")
    assert "new work of ada has another identifier" in pair.warned


def test_a_dropped_student_stays_out_and_can_return_with_their_marks(pair):
    pair.finish()
    assert list(pair.grade(drop=["ada"])) == list(pair.grade()) == ["Zoë"]
    assert not (pair.out / "feedback" / "ada.html").exists()
    assert pair.grade(choose=["ada.ipynb"])["ada"]["total"] == "7.5"


def test_two_notebooks_are_held_until_one_is_chosen_but_a_scratch_one_is_not(group):
    files = {
        "ada_1001_9001_hw1.ipynb": group.notebook("ada"),
        "ada_1001_9002_hw1-1.ipynb": group.notebook("ada", halving_slip="pass"),
        "bo_1002_9003_hw1.ipynb": group.notebook("bo"),
        "bo_1002_9004_scratch.ipynb": '{"cells": []}',
    }
    group.grade(files)
    group.finish()
    assert group.read("upload/canvas-marks.csv").splitlines()[2:] == ["bo,1002,,9.5"]
    group.grade(choose=["ada_1001_9001_hw1.ipynb"])
    group.grade()
    assert group.read("upload/canvas-marks.csv").splitlines()[2].startswith("ada,1001,,")
    assert [row["halving_slip"] for row in group.rows() if row["student"] == "ada"] == ["1"]


def test_a_changed_question_runs_the_kept_class_again(pair):
    text = pair.key_path.read_bytes().replace(b"Without prey", b"With no prey")
    pair.key_path = pair.save("key.ipynb", text)
    pair.grade(pair.notebook("bo"), "bo.ipynb")
    assert pair.runs[2:] == ["ada", "zoe", "bo"]


def test_a_key_with_an_exercise_that_the_class_was_not_given_is_reported(pair):
    notebook = json.loads(pair.files["ada.ipynb"])
    del notebook["cells"][3:6]
    pair.grade({"ada.ipynb": json.dumps(notebook)})
    assert "no trace" not in pair.warned
    pair.grade({"bo.ipynb": json.dumps(notebook)})
    assert "Most notebooks have no trace of starving_lynx. Is this the key" in pair.warned


def test_a_stopped_notebook_runs_again_only_under_other_limits(group):
    group.before_run = lambda found: found.stops.append("It ran too long.")
    group.grade({"ada.ipynb": group.notebook("ada")})
    group.grade()
    assert group.runs == ["ada"]
    group.before_run = lambda found: None
    assert group.grade(limits=Limits(60))["ada"]["status"] == "ok"


def test_points_lost_to_a_missing_package_are_held_until_it_is_installed(group, monkeypatch):
    group.before_run = lambda found: found.missing_packages.add("lynx_algebra")
    group.grade({"ada.ipynb": group.notebook("ada", halving_slip="import lynx_algebra")})
    group.finish()
    assert ("ada" in group.read("upload/marks.csv"), group.runs) == (False, ["ada"])
    monkeypatch.syspath_prepend(group.save("site", {"lynx_algebra.py": b""}))
    group.before_run = lambda found: None
    group.grade()
    assert ("ada" in group.read("upload/marks.csv"), group.runs) == (True, ["ada", "ada"])


def test_zeros_from_a_check_that_fails_the_key_too_are_held(pair, monkeypatch):
    monkeypatch.setattr(whole_class, "faults_of", lambda *_: {"halving_slip": "Not so."})
    assert pair.finish(rerun=True)["Zoë"]["status"] == "key fails"
    assert pair.read("upload/marks.csv").splitlines()[1:] == ["ada,,7.5,14"]


def test_an_interrupted_run_changes_no_mark_and_keeps_its_results(pair):
    def interrupt(_):
        if pair.runs[-1] == "cy":
            raise KeyboardInterrupt

    before, pair.before_run = pair.finish(), interrupt
    with pytest.raises(KeyboardInterrupt):
        pair.grade({f"{name}.ipynb": pair.notebook(name) for name in ("bo", "cy")}, "late.zip")
    pair.before_run = lambda found: None
    assert pair.grade(name="class.zip") == before
    assert len(pair.grade(name="late.zip")) == 4
    assert pair.runs.count("cy") == 2


def test_the_summary_begins_with_the_commonest_mistakes(group):
    wrong = {name: "pass" for name in list(RIGHT)[:3]}
    answers = [wrong, dict(list(wrong.items())[1:]), {"recovery_time": "pass"}]
    group.grade({f"s{n}.ipynb": group.notebook(f"s{n}", **a) for n, a in enumerate(answers)})
    top = group.read("summary.html").split("most common mistakes")[1].split("</table>")[0]
    assert [line.split("</td>")[0][-1] for line in top.splitlines() if "</td>" in line] == list(
        "321"
    )
    assert top.index("Time to recover") < top.index("Find the slip") < top.index("without hares")


def test_correcting_whose_the_files_are_takes_their_marks_along(group):
    files = {f"{n}_2030{i}_100{i}_hw.ipynb": group.notebook(n) for i, n in enumerate(["ada", "bo"])}
    group.grade(files)
    group.finish()
    for options in ({"platform": "plain"}, {}):
        totals = {name: row["total"] for name, row in group.grade(**options).items()}
        assert totals == {"ada_20300_1000_hw": "7.5", "bo_20301_1001_hw": "8.5"}
    assert not (group.out / "upload" / "canvas-marks.csv").exists()


def test_a_file_from_the_post_is_given_to_its_student_afterwards_but_a_copy_is_not(pair):
    assert list(pair.grade(pair.notebook("zoe"), "mine.ipynb")) == ["ada", "mine", "Zoë"]
    pair.type("mine", last_lynx="2")
    rows = pair.grade(student="Zoë")
    assert (list(rows), rows["Zoë"]["total"]) == (["ada", "Zoë"], "8")
    rows = pair.grade(student="Cy")
    assert (list(rows), rows["Cy"]["total"]) == (["ada", "Cy", "Zoë"], "6")
