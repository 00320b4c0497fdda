"""Any order of a week's events loses no mark, and gives none to the wrong answer."""

import csv
import json
import tempfile
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, rule, run_state_machine_as_test

from lvclassroom.grading import batch
from lvclassroom.grading.ledger import gradebook, record
from lvclassroom.grading.ledger.papers import papers_in
from lvclassroom.grading.report import marking, uploads
from tests.classroom.classes import RIGHT, Class

STUDENTS = st.sampled_from(["ada", "bo"])
WORDS = st.sampled_from(["Chance.", "Whole animals.", "YOUR ANSWER HERE"])
MARKS = st.sampled_from(["0", "0.5", "1", "2"])
# Each is the first of some step of a run, or comes between two things that it writes.
MOMENTS = [
    (batch, "_admit"),
    (record.Record, "keep_result"),
    (record.Record, "use_version"),
    (batch, "publish"),
    (gradebook.Gradebook, "write"),
    (uploads, "prepare"),
    (uploads, "write_whole"),
]


class Week(RuleBasedStateMachine):
    """The model is two dictionaries: the work that counts, and a mark for each answer."""

    def __init__(self, homework):
        super().__init__()
        self.temporary, self.patch = tempfile.TemporaryDirectory(), pytest.MonkeyPatch()
        self.patch.setattr(marking.Desk, "_follow", lambda _: None)  # As if killed in the pause.
        self.group = Class(homework, Path(self.temporary.name), self.patch)
        self.handed_in = {"ada": ("Chance.", True)}
        self.marks, self.copies, self.tabs = {}, [], []
        self.grade()

    def teardown(self):
        self.patch.undo()
        self.temporary.cleanup()

    def files(self):
        files = {}
        for name, (words, is_right) in self.handed_in.items():
            slip = RIGHT["halving_slip"] * is_right
            files[f"{name}.ipynb"] = self.group.notebook(name, last_lynx=words, halving_slip=slip)
        return files

    @rule(name=STUDENTS, words=WORDS, is_right=st.booleans())
    def resubmit(self, name, words, is_right):
        self.handed_in[name] = words, is_right

    @rule(rerun=st.booleans())
    def grade(self, rerun=False):
        rows = self.group.grade(self.files(), rerun=rerun)
        self.counted = dict(self.handed_in)
        assert rows.keys() == self.counted.keys()
        for name, (words, is_right) in self.counted.items():
            assert rows[name]["last_lynx"] == self.marks.get((name, words), "unmarked")
            assert rows[name]["halving_slip"] == str(int(is_right))
        if any(row["release_programme"] == "unmarked" for row in rows.values()):
            self.group.write([row | {"release_programme": "0"} for row in rows.values()])
            self.group.grade()
        self.copies.append(self.group.table.read_bytes())

    @rule(name=STUDENTS, words=WORDS, is_right=st.booleans())
    def resubmit_and_grade(self, name, words, is_right):
        self.resubmit(name, words, is_right)
        self.grade()

    @rule(moment=st.sampled_from(MOMENTS))
    def interrupt(self, moment):
        def stop(*_):
            raise KeyboardInterrupt

        with self.patch.context() as patch, suppress(KeyboardInterrupt):
            patch.setattr(*moment, stop)
            self.group.grade(self.files())

    @rule(name=STUDENTS, mark=MARKS, moment=st.none() | st.sampled_from(MOMENTS[1:]))
    def type_a_mark(self, name, mark, moment):
        self.grade()
        if name in self.counted:
            self.group.type(name, last_lynx=mark)
            self.marks[name, self.counted[name][0]] = mark
            self.interrupt(moment) if moment else self.grade()
            self.copies.append(self.group.table.read_bytes())

    @rule(age=st.integers(1, 9))
    def save_a_stale_copy(self, age):
        self.group.table.write_bytes(self.copies[-age % len(self.copies)])

    @rule(name=STUDENTS, mark=MARKS)
    def open_a_tab_and_mark(self, name, mark):
        self.grade()
        desk = marking.Desk(self.group.out, print)
        for paper in desk.report.papers:
            if paper.owner.name == name:
                self.tabs.append((desk, paper, self.counted[name][0]))
                self.mark_in_a_tab(1, mark)

    @rule(age=st.integers(1, 9), mark=MARKS)
    def mark_in_a_tab(self, age, mark):
        if self.tabs:
            desk, paper, words = self.tabs[-age % len(self.tabs)]
            entry = {"student": record.digest_of(paper.account), "field": "mark", "value": mark}
            entry["answer"] = paper.answers["last_lynx"]
            with record.opened(self.group.out) as kept:
                entry["seen"] = kept.revision()
            desk.save({"exercise": "last_lynx", "tab": "", "turn": 1, "entries": [entry]})
            self.marks[paper.owner.name, words] = mark

    @invariant()
    def the_record_and_any_upload_have_each_answers_own_mark(self):
        totals = {}
        with record.opened(self.group.out) as kept:
            for paper in papers_in(kept, self.group.homework.key):
                sources = [
                    c["source"] for c in json.loads(kept.content(paper.submission.digest))["cells"]
                ]
                words = next(s for s in sources if s.startswith(("Chance", "Whole", "YOUR ANSWER")))
                mark = self.marks.get((paper.owner.name, words))
                assert paper.entered.get("last_lynx") == (mark and float(mark))
                if mark:
                    totals[paper.owner.name] = 5 + (RIGHT["halving_slip"] in sources) + float(mark)
        if (self.group.out / "upload" / "marks.csv").exists():
            for row in csv.DictReader(self.group.read("upload/marks.csv").splitlines()):
                assert float(row["total"]) == totals[row["student"]]


def test_any_order_of_events_keeps_each_mark_with_its_answer(homework):
    quick = settings(
        max_examples=25,
        stateful_step_count=12,
        deadline=None,
        derandomize=True,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(lambda: Week(homework), settings=quick)
