"""Running one notebook to its end, whatever its cells do, and collecting the verdicts."""

import re
from collections import defaultdict
from dataclasses import dataclass, field

from lvclassroom.files.saved_notebooks import Notebook
from lvclassroom.grading.ledger import placement
from lvclassroom.grading.run.judging import Judge
from lvclassroom.grading.run.processes import Child, Limits, Starved, Stopped
from lvclassroom.grading.run.worker import Job, Step, work
from lvclassroom.homework.keys import Key
from lvcourse.checking.feedback import Verdict
from lvcourse.checking.student import SELF_STUDY
from lvcourse.typed.answers import NOT_UNDERSTOOD


@dataclass
class Findings:
    """What running a notebook has shown."""

    verdicts: dict[str, Verdict] = field(default_factory=dict)
    identifiers: dict[str, str] = field(default_factory=dict)  # As of each exercise's verdict.
    chosen: dict[str, str] = field(default_factory=dict)
    was_starved: bool = False
    stops: list[str] = field(default_factory=list)
    unjudged: set[str] = field(default_factory=set)
    missing_packages: set[str] = field(default_factory=set)


def run_notebook(notebook: Notebook, key: Key, judge: Judge, limits: Limits) -> Findings:
    """Return a verdict on every checked exercise. One pass, at any point, earns the exercise.

    When a step breaks a limit or kills Python, the notebook starts again without that step.
    """
    return _Supervision(notebook, key, judge, limits).findings()


class _Supervision:
    def __init__(self, notebook: Notebook, key: Key, judge: Judge, limits: Limits) -> None:
        self.key, self.judge, self.limits = key, judge, limits
        self.cells = [
            (cell.source if cell.cell_type == "code" else "", section)
            for cell, section in placement.placed(notebook, key)
        ]
        self.identifier = [*placement.typed_identifiers(notebook), SELF_STUDY][0]
        self.found = Findings()
        self.pending = {exercise.name: str(exercise.variable) for exercise in key.checked}
        self.ranks: dict[str, tuple[float, ...]] = {}
        self.last_judged: dict[str, tuple[str, Verdict, str]] = {}
        self.troubles: dict[str, str] = {}
        self.skipped: set[Step] = {("", n) for n, cell in enumerate(self.cells) if not cell[0]}
        self.step: Step = ("", -1)
        # Enough for the answer and one more cell of every exercise to run out of time.
        self.allowance = 2 * len(key.exercises) + 2
        self.seconds_left = self.allowance * limits.seconds

    def findings(self) -> Findings:
        while self.pending and not self.limits.cancelled.is_set():
            job = Job(
                self.key.setup,
                self.identifier,
                self.cells,
                dict(self.pending),
                self.judge.seed,
                self.skipped,
            )
            child = Child(work, job, self.limits)
            try:
                self.follow(child)
                break
            except Stopped as reason:
                self.found.was_starved |= isinstance(reason, Starved)
                self.skip(str(reason))
            finally:
                child.end()
            if self.seconds_left <= 0 or len(self.found.stops) >= self.allowance:
                self.found.stops.append("The rest of the notebook was given up.")
                for name in self.pending.keys() - self.found.verdicts.keys() - self.troubles.keys():
                    self.found.unjudged.add(name)
                    self.troubles[name] = "The notebook was given up before it came to this answer."
                break
        for source, section in self.cells:
            if section and NOT_UNDERSTOOD in source:
                self.troubles.setdefault(section, "What you typed could not be read as an answer.")
        for name, variable in self.pending.items():
            verdict = self.found.verdicts.get(name)
            if verdict is not None and verdict.share:
                continue
            if name in self.troubles and (verdict is None or verdict.outcome == "not attempted"):
                self.found.verdicts[name] = Verdict("not yet", self.troubles[name])
            elif verdict is None:
                message = f"Nothing called `{variable}` was found when the notebook was run."
                self.found.verdicts[name] = Verdict("not attempted", message)
            elif verdict.outcome == "not attempted":
                self.found.verdicts[name] = Verdict("not attempted", "No answer was filled in.")
        self.found.unjudged &= self.pending.keys()
        return self.found

    def follow(self, child: Child) -> None:
        spent: dict[Step, float] = defaultdict(float)
        judged: set[Step] = set()
        while self.pending:
            before = child.seconds_used
            try:
                allowed = min(self.limits.seconds - spent[self.step], self.seconds_left)
                message = child.receive(allowed)
            finally:
                if self.step[1] >= 0:  # Loading the libraries is not the student's doing.
                    spent[self.step] += child.seconds_used - before
                    self.seconds_left -= child.seconds_used - before
            match message:
                case {"event": "step", "name": str(name), "cell": int(cell)} if self.has(cell):
                    self.step = name, cell
                    if self.step not in spent:
                        child.allow_waiting(self.limits.seconds)
                    child.send("go on")
                case {"event": "error", "cell": int(cell), "text": str(text)} if self.has(cell):
                    self.blame(cell, text[:1000])
                    self.note_missing(text)
                case {
                    "event": "attempt",
                    "name": str(name),
                    "cell": int(cell),
                    "asked": bool(asked),
                    "identifier": str(identifier),
                    "trials": list(trials),
                } if name in self.pending and self.has(cell):
                    self.judge.seconds_spent = 0
                    child.send(self.weigh(name, cell, asked, identifier[:200], trials))
                    if (name, cell) in judged:  # A loop of checks pays for the judge's time.
                        spent["", cell] += self.judge.seconds_spent
                        self.seconds_left -= self.judge.seconds_spent
                    judged.add((name, cell))
                case {"event": "done"}:
                    return
                case _:
                    raise Stopped("disturbed the grader")

    def has(self, cell: int) -> bool:
        return 0 <= cell < len(self.cells)

    def weigh(self, name: str, cell: int, asked: bool, identifier: str, trials: list) -> bool:
        """Judge an attempt, and keep its verdict if it says more than the earlier ones."""
        record = repr([identifier, trials])
        if name not in self.last_judged or self.last_judged[name][0] != record:
            try:
                verdict, chosen = self.judge.verdict(name, identifier, trials)
            except Stopped as reason:
                self.found.was_starved |= isinstance(reason, Starved)
                self.found.unjudged.add(name)
                verdict = Verdict("not yet", "The check could not reach a verdict on this answer.")
                chosen = ""
            self.last_judged[name] = record, verdict, chosen
        _, verdict, chosen = self.last_judged[name]
        self.note_missing(verdict.message)
        tried = verdict.outcome != "not attempted"
        rank = verdict.passed, verdict.share, tried, asked, self.cells[cell][1] == name
        if rank >= self.ranks.get(name, ()):
            self.ranks[name] = rank
            self.found.verdicts[name] = verdict
            self.found.identifiers[name] = identifier
            self.found.chosen[name] = chosen
        if verdict.passed:
            del self.pending[name]
        return verdict.passed

    def note_missing(self, message: str) -> None:
        self.found.missing_packages.update(re.findall(r"No module named '(\w{1,50})", message))

    def skip(self, reason: str) -> None:
        name, cell = self.step
        self.skipped.add(self.step)
        if name:
            self.troubles[name] = f"Your answer {reason}, and was stopped."
            self.found.stops.append(f"The answer to {name} {reason}.")
        else:
            # Jupyter shows no cell numbers, so a cell is known by its first line of code.
            lines = [line.strip() for line in self.cells[cell][0].splitlines()]
            first = next((line for line in lines if line and not line.startswith("#")), "")
            stop = f"The cell that begins `{first[:50]}` {reason}"
            self.blame(cell, f"{stop}, and was left out.")
            self.found.stops.append(f"{stop}.")
        self.step = ("", -1)

    def blame(self, cell: int, text: str) -> None:
        """Keep the first trouble in each exercise, to explain an answer that never came."""
        source, section = self.cells[cell]
        for name, variable in self.pending.items():
            if name == section or variable in source:
                self.troubles.setdefault(name, text)
