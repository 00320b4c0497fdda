"""The process that runs one student's cells and reports what their answers return.

It decides nothing: the results are judged in another process, which no student's code has touched.
"""

import warnings
from dataclasses import dataclass
from typing import Any

import lvcourse
from lvclassroom.grading.run.processes import Channel
from lvcourse.checking import catalogue, student
from lvcourse.checking.attempts import attempt, explain
from lvcourse.checking.feedback import Note, Verdict
from lvcourse.checking.forms import Check

# A step is what a time limit applies to: the cell with this index if the name is empty, and
# otherwise the check of this exercise on the answer that first appeared in that cell.
Step = tuple[str, int]


@dataclass(frozen=True)
class Job:
    """What a worker is to run."""

    setup: str
    identifier: str
    cells: list[tuple[str, str]]  # Each source, with the exercise that it stands under.
    variables: dict[str, str]  # The exercises that have not passed yet.
    seed: str
    skipped: set[Step]


def work(channel: Channel, job: Job) -> None:
    """Run the cells in order, offering each answer for judgement until it has passed."""
    _Run(channel, job).run()
    channel.send({"event": "done"})
    channel.receive()  # Stay, so that whatever the student has started can be found and ended.


class _Run:
    def __init__(self, channel: Channel, job: Job) -> None:
        from lvclassroom.grading.run.shell import Shell  # The supervisor does without IPython.

        self.channel, self.job = channel, job
        self.pending = dict(job.variables)
        self.latest: dict[str, tuple[Any, int]] = {}
        self.index = -1
        self.offered: set[str] = set()
        self.has_begun = False
        self.shell = Shell.start()
        self.shell.errors_in(job.setup)
        self.checks: dict[str, Check] = {name: catalogue.find(name) for name in job.variables}
        student.student(job.identifier)
        lvcourse.student = self.identify
        lvcourse.check = self.check  # type: ignore[assignment]
        warnings.simplefilter("ignore")

    def run(self) -> None:
        self.channel.send({"event": "ready"})
        too_early = [
            index
            for index in range(len(self.job.cells))
            if any(isinstance(error, NameError) for error in self.run_cell(index))
        ]
        for index in too_early:  # Students run cells in any order, so a later one may define it.
            self.run_cell(index)
        self.offered = set()
        self.offer_variables(*self.pending)

    def run_cell(self, index: int) -> list[BaseException]:
        source, section = self.job.cells[index]
        self.index, self.offered = index, set()
        self.has_begun |= bool(section)
        if not self.pending or ("", index) in self.job.skipped:
            return []
        self.begin(("", index))
        errors = self.shell.errors_in(source)
        for error in errors:
            self.channel.send({"event": "error", "cell": index, "text": explain(error)})
        self.offer_variables(section)
        return errors

    def offer_variables(self, *sections: str) -> None:
        """Offer what is new, and what a later cell of the same exercise may have completed."""
        for name, variable in list(self.pending.items()):
            if variable in self.shell.user_ns:
                answer = self.shell.user_ns[variable]
                is_new = name not in self.latest or self.latest[name][0] is not answer
                may_differ = name in sections or isinstance(answer, list | dict)
                if is_new or (may_differ and name not in self.offered):
                    self.offer(name, answer, asked=False)

    def identify(self, identifier: str | int = student.SELF_STUDY) -> Note:
        """Stand in for lv.student, so that nobody borrows an identifier for one exercise."""
        if self.has_begun and student.current_identifier() != student.SELF_STUDY:
            identifier = student.current_identifier()
        return student.student(identifier)

    def check(self, name: str, answer: Any = ...) -> Verdict:
        """Stand in for lv.check, so that an answer counts under whatever name it has."""
        if name in self.pending:
            self.offer(name, answer, asked=True)
        return Verdict("not yet" if name in self.pending else "right", "")

    def offer(self, name: str, answer: Any, asked: bool) -> None:
        if name not in self.latest or self.latest[name][0] is not answer:
            self.latest[name] = answer, self.index
        step = name, self.latest[name][1]
        self.offered.add(name)
        self.has_begun = True
        if step in self.job.skipped:
            return
        self.begin(step)
        trials = attempt(self.checks[name], answer, self.job.seed)
        self.channel.send(
            {
                "event": "attempt",
                "name": name,
                "cell": self.index,
                "asked": asked,
                "identifier": student.current_identifier(),
                "trials": [[trial.result, trial.problem] for trial in trials],
            }
        )
        if self.channel.receive():
            del self.pending[name]
        self.begin(("", self.index))

    def begin(self, step: Step) -> None:
        self.channel.send({"event": "step", "name": step[0], "cell": step[1]})
        self.channel.receive()  # Running ahead would get one step blamed for another's fault.
