"""Marks that an instructor has typed into grades.csv, however and whenever it was saved."""

import csv
import sqlite3
from contextlib import closing

import pytest

from lvclassroom.grading.ledger import record


@pytest.mark.parametrize(
    ("mark", "saving"),
    [
        ("1.5", {}),
        (" 1.50 ", {"encoding": "utf-8-sig", "quoting": csv.QUOTE_ALL}),
        ("1,5", {"encoding": "cp1252", "delimiter": ";"}),
        ("1,5", {}),
        ("1.5", {"delimiter": ";", "above": "sep=;\n"}),
        ("1.5", {"encoding": "mac_roman", "lineterminator": "\r"}),
        ("1.5", {"encoding": "utf-16", "delimiter": "\t"}),
        ("1.5E+00", {"delimiter": "|"}),
        ("1.5", {"above": "Marks for hw1\n\n"}),
    ],
)
def test_marks_survive_a_spreadsheet_and_come_back_in_its_habits(pair, mark, saving):
    ada, zoe = pair.rows()
    zoe |= {"last_lynx": mark, "comment": "Très bien; go on,\nand on", "group": "B"}
    pair.write([zoe, ada | {"last_lynx": "0"}], **saving)
    sign = "," if "," in mark else "."
    for _ in range(2):
        rows = pair.grade()
        assert [rows["Zoë"][title] for title in ("last_lynx", "total", "comment", "group")] == [
            *(f"1{sign}5", f"6{sign}5", zoe["comment"], "B")
        ]
        assert [rows["ada"][name] for name in ("last_lynx", "unmarked")] == ["0", "6"]
    assert pair.read("grades.csv").startswith("student;") == (saving.get("delimiter") == ";")


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_a_code_page_that_lacks_the_names_spoils_neither_them_nor_a_comment(group, encoding):
    group.grade({f"{name}.ipynb": group.notebook(name) for name in ("李娜", "王伟")})
    group.type("王伟", comment="很好")
    group.grade()
    li, wang = group.rows()
    group.write([wang | {"last_lynx": "2"}, li | {"last_lynx": "1"}], encoding)
    rows = group.grade()
    assert {n: (r["last_lynx"], r["comment"]) for n, r in rows.items()} == {
        "李娜": ("1", ""),
        "王伟": ("2", "很好"),
    }


def test_an_overruled_mark_stays_and_the_others_follow_a_corrected_check(pair):
    pair.type("Zoë", halving_slip="0.5")
    pair.right["starving_lynx"] = "something else"
    row = pair.grade(rerun=True)["Zoë"]
    assert (row["starving_lynx"], row["halving_slip"], row["total"]) == ("0", "0.5", "3.5")
    assert row["notes"] == "You set halving_slip, where the check gave 0."
    assert "The check now gives Zoë 0 for starving_lynx, where it gave 2." in pair.warned
    pair.type("Zoë", halving_slip="")
    assert pair.grade()["Zoë"]["halving_slip"] == "0"


@pytest.mark.parametrize("mark", ["good", "3", "-1", "01-Feb", "1/2", "nan"])
def test_a_bad_mark_is_named_and_nothing_is_changed(pair, mark):
    pair.type("Zoë", last_lynx=mark)
    before = pair.table.read_bytes()
    with pytest.raises(ValueError, match=f"Line 3 .* Zoë '{mark}' for last_lynx.* 0 to 2"):
        pair.grade()
    assert pair.table.read_bytes() == before


@pytest.mark.parametrize("has_stamps", [True, False])
def test_a_stale_copy_overrules_no_newer_result_and_no_newer_mark(pair, has_stamps):
    stale = [{t: c for t, c in r.items() if has_stamps or t != "row-stamp"} for r in pair.rows()]
    pair.type("ada", last_lynx="2", comment="Good")
    pair.grade({"Zoë.ipynb": pair.notebook("zoe"), "bo.ipynb": pair.notebook("bo")})
    pair.type("Zoë", stale, release_programme="4")
    rows = pair.grade()
    assert (rows["Zoë"]["halving_slip"], rows["Zoë"]["release_programme"]) == ("1", "4")
    assert (rows["ada"]["last_lynx"], rows["ada"]["comment"]) == ("2", "Good")
    assert (rows["Zoë"]["notes"], rows["bo"]["total"]) == ("", "6")
    assert "The record is newer" in pair.warned


@pytest.mark.parametrize("has_stamps", [True, False])
def test_a_mark_typed_into_a_stale_copy_goes_to_the_answer_of_that_time(pair, has_stamps):
    stale = [{t: c for t, c in r.items() if has_stamps or t != "row-stamp"} for r in pair.rows()]
    pair.grade({"ada.ipynb": pair.notebook("ada", last_lynx="No idea.")})
    pair.type("ada", stale, last_lynx="2")
    row = pair.grade()["ada"]
    assert (row["last_lynx"], row["status"]) == ("unmarked", "answer changed")


def test_a_stale_copy_with_another_mark_is_refused_aloud(pair):
    stale = pair.rows()
    pair.type("ada", last_lynx="1")
    pair.grade()
    pair.type("ada", last_lynx="2")
    pair.grade()
    pair.type("ada", stale, last_lynx="0")
    assert pair.grade()["ada"]["last_lynx"] == "2"
    assert "keeps '2' under last_lynx for ada, not '0'" in pair.warned
    assert ",0,unmarked," in pair.read("grades-previous.csv")


def test_marking_goes_on_while_excel_holds_the_file(pair, monkeypatch):
    real = type(pair.table).open

    def as_on_windows(path, mode="r", *rest, **options):
        if path == pair.table and mode == "r+b":
            raise PermissionError
        return real(path, mode, *rest, **options)

    with monkeypatch.context() as patch:
        patch.setattr(type(pair.table), "open", as_on_windows)
        for mark, total in [("1", "10"), ("2", "11")]:
            pair.type("ada", last_lynx=mark, release_programme="3")
            saved = pair.table.read_bytes()
            pair.grade()
            assert pair.table.read_bytes() == saved
            assert f"ada,,{total},14" in pair.read("upload/marks.csv")
            assert "open in a spreadsheet" in pair.warned
    assert pair.grade()["ada"]["total"] == "11"


def test_marks_saved_during_a_run_are_kept(pair):
    pair.before_run = lambda _: pair.type("ada", last_lynx="2")
    assert pair.grade({"bo.ipynb": pair.notebook("bo")})["ada"]["last_lynx"] == "2"


def test_deleting_a_row_a_column_or_the_table_loses_no_mark(pair):
    pair.type("ada", last_lynx="2")
    ada, zoe = pair.grade().values()
    for rows in ([zoe], [{t: c for t, c in ada.items() if t != "last_lynx"}], None):
        pair.write(rows) if rows else pair.table.unlink()
        assert pair.grade()["ada"]["last_lynx"] == "2"


@pytest.mark.parametrize("is_copied", [True, False])
def test_a_row_may_be_added_for_work_on_paper(pair, is_copied):
    rows = pair.rows()
    pair.write([(rows[0] if is_copied else {}) | {"student": "Cy", "last_lynx": "1"}, *rows])
    for _ in range(2):
        rows = pair.grade()
        assert (rows["Cy"]["last_lynx"], rows["Cy"]["status"]) == ("1", "file missing")
        assert rows["ada"]["last_lynx"] == "unmarked"


def test_names_sorted_without_their_rows_stop_the_run(pair):
    ada, zoe = pair.rows()
    pair.write([ada | {"student": "Zoë", "last_lynx": "1"}, zoe | {"student": "ada"}])
    with pytest.raises(ValueError, match="Line 2 .* another student's file"):
        pair.grade()


def test_rows_sorted_without_their_stamps_keep_their_marks(pair):
    ada, zoe = pair.rows()
    ada["row-stamp"], zoe["row-stamp"] = zoe["row-stamp"], ada["row-stamp"]
    pair.write([zoe | {"last_lynx": "1"}, ada])
    assert [row["total"] for row in pair.grade().values()] == ["6", "6"]


@pytest.mark.parametrize(("heading", "mark"), [("Last Lynx", "1"), ("Question 4", "unmarked")])
def test_a_retyped_heading_is_understood_or_reported(pair, heading, mark):
    pair.type("Zoë", last_lynx="1")
    pair.table.write_bytes(pair.table.read_bytes().replace(b"last_lynx", heading.encode()))
    assert pair.grade()["Zoë"]["last_lynx"] == mark
    assert ("no column for last_lynx" in pair.warned) == (mark == "unmarked")


@pytest.mark.parametrize(("column", "typed"), [("total", "12"), ("notes", "Well done")])
def test_what_is_typed_in_the_graders_own_column_is_not_lost_in_silence(pair, column, typed):
    pair.type("Zoë", **{column: typed})
    pair.grade()
    assert f"'{typed}' under {column} for Zoë is not kept" in pair.warned


@pytest.mark.parametrize("total", ["5", "6,5"])
def test_an_old_total_or_a_spreadsheets_own_sum_draws_no_warning(pair, total):
    pair.type("Zoë", last_lynx="1,5", total=total)
    assert pair.grade()["Zoë"]["total"] == "6,5"
    assert not pair.warned


def test_another_assignments_grades_are_not_overwritten(pair):
    pair.key_path = pair.save("key.ipynb", pair.key_path.read_bytes().replace(b"hw1", b"hw2"))
    with pytest.raises(ValueError, match="grades of hw1, not of hw2"):
        pair.grade()


def test_a_foreign_table_is_not_overwritten(pair):
    pair.table.write_bytes(b"name,mark\nada,7\n")
    with pytest.raises(ValueError, match="Nothing was changed"):
        pair.grade()


def test_a_damaged_record_is_named_and_its_advice_keeps_the_written_marks(pair):
    pair.type("ada", last_lynx="2", comment="Good")
    pair.grade()
    (pair.out / record.RECORD).write_bytes(b"lost" * 99)
    with pytest.raises(ValueError, match="damaged.*move it away"):
        pair.grade()
    (pair.out / record.RECORD).unlink()
    rows = pair.grade()
    assert (list(rows), rows["ada"]["total"], rows["ada"]["comment"]) == (
        ["ada", "Zoë"],
        "8",
        "Good",
    )
    assert "record of earlier runs is missing" in pair.warned


def test_a_newer_record_is_refused_and_two_runs_do_not_write_at_once(pair, monkeypatch):
    monkeypatch.setattr(record, "SECONDS_TO_WAIT", 0)
    with record.turn_to_write(pair.out), pytest.raises(ValueError, match="Another lvcourse"):
        pair.grade()
    with closing(sqlite3.connect(pair.out / record.RECORD)) as connection:
        connection.execute(f"PRAGMA user_version = {record.FORMAT + 1}")
    with pytest.raises(ValueError, match="Upgrade lvcourse"):
        pair.grade()
