"""Several writers on one class, a disk that fills, and what the entries become on the pages."""

import errno
import json
import shutil
import sqlite3
from pathlib import Path
from types import SimpleNamespace

import pytest

from lvclassroom.grading.ledger import record
from lvclassroom.grading.report import marking, uploads


@pytest.fixture(autouse=True)
def _no_pauses(monkeypatch):
    monkeypatch.setattr(marking.Desk, "_follow", lambda _: None)


class Tab:
    """A page as it was opened. It hears of nothing that happens afterwards."""

    def __init__(self, group, desk=None):
        self.desk, self.turn = desk or marking.Desk(group.out, print), 0
        with record.opened(group.out) as kept:
            self.seen = kept.revision()

    def enter(self, student, value, field="mark", exercise="last_lynx", turn=None):
        """Return whether it was stored."""
        [paper] = [p for p in self.desk.report.papers if p.owner.name == student]
        entry = {"student": record.digest_of(paper.account), "answer": paper.answers[exercise]}
        entry |= {"field": field, "value": value, "seen": self.seen}
        self.turn += 1
        sent = {"exercise": exercise, "tab": str(id(self)), "turn": turn or self.turn}
        return not json.loads(self.desk.save(sent | {"entries": [entry]})[1])["refused"]


@pytest.mark.parametrize("field", ["mark", "comment"])
def test_of_three_writers_the_first_stands_until_another_has_seen_it(pair, field):
    first = Tab(pair)
    same_process, other_process = Tab(pair, first.desk), Tab(pair)
    assert first.enter("ada", "1", field)
    assert first.enter("ada", "1.5", field, turn=9)
    first.enter("ada", "0.5", field, turn=8)
    for late in (same_process, other_process):
        assert not any(late.enter("ada", value, field) for value in ("1.5", "2", ""))
    assert other_process.enter("Zoë", "2", field)
    ada = first.desk.publish().papers[0]
    assert (ada.entered or ada.comments)["last_lynx"] in (1.5, "1.5")
    assert Tab(pair).enter("ada", "0", field)
    assert not first.enter("ada", "2", field, turn=10)


@pytest.mark.parametrize("is_locked", [False, True], ids=["any editor", "Excel on Windows"])
def test_the_page_and_an_open_spreadsheet_overwrite_nothing_of_each_other(
    pair, monkeypatch, is_locked
):
    tab, open_copy, real = Tab(pair), pair.rows(), Path.open

    def as_on_windows(path, mode="r", *rest, **options):
        if is_locked and path == pair.table and mode == "r+b":
            raise PermissionError
        return real(path, mode, *rest, **options)

    monkeypatch.setattr(Path, "open", as_on_windows)
    open_copy = pair.type("ada", open_copy, last_lynx="2")
    assert not tab.enter("ada", "1")
    assert tab.enter("Zoë", "1.5")
    tab.desk.publish()
    pair.type("Zoë", open_copy, last_lynx="0", release_programme="4")
    for _ in range(2):
        ada, zoe = tab.desk.publish().papers
    assert (ada.entered, zoe.entered) == (
        {"last_lynx": 2},
        {"last_lynx": 1.5, "release_programme": 4},
    )
    assert "Zoë,,10.5,14" in pair.read("upload/marks.csv")
    assert pair.read("upload/README.txt").count("'1.5' under last_lynx for Zoë, not '0'") == 1


def test_a_second_copy_of_the_table_replaces_no_mark_in_silence(pair):
    copy = pair.rows()
    for mark in "12":
        pair.type("ada", copy, last_lynx=mark)
        pair.grade()
    assert "with '2' under last_lynx for ada. That replaces '1'." in pair.warned


@pytest.mark.parametrize("has_new_questions", [False, True])
def test_a_comment_without_a_mark_is_shown_with_its_answer_after_a_resubmission(
    pair, has_new_questions
):
    Tab(pair).enter("ada", "Why whole?", "comment")
    if has_new_questions:  # The earlier notebook's result is then thrown away.
        text = pair.key_path.read_bytes().replace(b"Without prey", b"With no prey")
        pair.key_path = pair.save("key.ipynb", text)
    row = pair.grade({"ada.ipynb": pair.notebook("ada", last_lynx="By chance.")})["ada"]
    assert (row["status"], "Why whole?" in row["notes"]) == ("answer changed", True)
    card = Tab(pair).desk.page({})[1].decode().split("<section")[1]
    assert card.index("Why whole?") < card.index("Half a lynx") < card.index("By chance.")
    assert "Why whole?" not in pair.read("feedback/ada.html")


def test_feedback_follows_an_overruling_and_the_summary_counts_each_student_once(pair):
    wrong = {f"bo{n}.ipynb": pair.notebook("bo", halving_slip=n) for n in ("", " (1)")}
    pair.grade(wrong)
    assert "mean so far is <strong>5.33 of 14" in pair.read("summary.html")  # Of 6, 5 and 5.
    pair.finish()
    tab = Tab(pair)
    tab.enter("ada", "0", exercise="halving_slip")
    tab.enter("Zoë", "1", exercise="halving_slip")
    tab.enter("ada", "Very good work!", "comment")
    tab.desk.publish()
    assert pair.read("feedback/ada.html").count("Right.") == 2
    assert "Not yet." not in pair.read("feedback/Zoë.html")
    stumbles, comments = pair.read("summary.html").split("<h2>Your comments")
    assert ("Very good" in stumbles, "Very good" in comments) == (False, True)
    assert "1 ×</strong> halving_slip" in stumbles
    assert "2 of 3 students are finished" in stumbles
    assert "mean is <strong>8.5 of 14" in stumbles  # Of 6.5 and 10.5.


@pytest.mark.parametrize("filled", ["record", "upload"])
def test_a_full_disk_is_named_and_leaves_no_stale_upload(pair, monkeypatch, filled):
    pair.finish()
    connect = sqlite3.connect

    def without_room(*given, **options):
        connection = connect(*given, **options)
        connection.execute("PRAGMA max_page_count = 1")  # It keeps the pages that it has.
        return connection

    def refuse(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    late = {"ada.ipynb": pair.notebook("ada", halving_slip="#" * 99_000)}
    with monkeypatch.context() as patch:
        if filled == "record":
            patch.setattr(sqlite3, "connect", without_room)
        else:
            patch.setattr(uploads, "write_whole", refuse)
        with pytest.raises((ValueError, OSError), match="disk is full|No space left"):
            pair.grade(late)
    assert not list(pair.out.glob("upload/*"))
    pair.grade()
    assert "ada,,6.5,14" in pair.read("upload/marks.csv")


def test_a_record_of_release_2_is_marked_as_it_is(tmp_path):
    stored = Path(__file__).parents[1] / "promises" / "release_2" / "graded"
    group = SimpleNamespace(out=shutil.copytree(stored, tmp_path / "graded"))
    tab = Tab(group)
    assert tab.enter("cy", "1")
    assert [paper.total for paper in tab.desk.publish().papers] == [10.5, 4.5, 3]
