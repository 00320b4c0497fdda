"""What running one notebook has shown. It depends on nothing but the file, the key and the code."""

import base64
import importlib.util
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

import lvclassroom
import lvcourse
from lvclassroom.grading.ledger.answers import Answer, Part
from lvclassroom.grading.ledger.record import digest_of
from lvclassroom.homework import blanks
from lvclassroom.homework.keys import Key
from lvclassroom.outline import sheets
from lvcourse import material
from lvcourse.checking.feedback import Outcome, PartVerdict, Verdict

STARVED = "clock ran out"


@dataclass
class Result:
    """The verdicts on one file, its answers, and what is remarkable about it."""

    was_run: bool = False
    verdicts: dict[str, Verdict] = field(default_factory=dict)
    chosen: dict[str, str] = field(default_factory=dict)  # The options, as the student gave them.
    unjudged: list[str] = field(default_factory=list)
    answers: dict[str, Answer] = field(default_factory=dict)
    absent: list[str] = field(default_factory=list)  # Exercises of which it has no trace.
    stray: list[Part] = field(default_factory=list)
    identifiers: list[str] = field(default_factory=list)
    flags: dict[str, str] = field(default_factory=dict)  # Each status, with its explanation.
    remarks: list[str] = field(default_factory=list)  # For the student, so naming nobody else.
    missing_packages: list[str] = field(default_factory=list)
    limits: list[float] = field(default_factory=list)  # Those under which something was stopped.
    inherited: dict[str, Any] = field(default_factory=dict)  # Release 1's record of the file.

    def report(self, status: str, explanation: str) -> None:
        """Record something that both the instructor and the student should read."""
        self.flags[status] = explanation
        self.remarks.append(explanation)

    def holds_under(self, limits: list[float]) -> bool:
        """Say whether running the file again would show the same."""
        is_cured = any(importlib.util.find_spec(name) for name in self.missing_packages)
        was_unlucky = self.flags.keys() & {"grader failed", STARVED}
        return not was_unlucky and self.limits in ([], limits) and not is_cured

    def as_json(self) -> dict[str, Any]:
        verdicts = {name: verdict_as_json(verdict) for name, verdict in self.verdicts.items()}
        return asdict(replace(self, verdicts={})) | {"verdicts": verdicts}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Result":
        verdicts = {name: verdict_from_json(*items) for name, items in stored["verdicts"].items()}
        answers = {
            name: Answer(answer["fingerprint"], [Part(**part) for part in answer["parts"]])
            for name, answer in stored["answers"].items()
        }
        stray = [Part(**part) for part in stored["stray"]]
        return replace(cls(**stored), verdicts=verdicts, answers=answers, stray=stray)


def verdict_as_json(verdict: Verdict) -> list[Any]:
    picture, parts = base64.b64encode(verdict.picture).decode(), [*map(list, verdict.parts)]
    return [verdict.outcome, verdict.message, verdict.is_slip, picture, parts, verdict.share]


def verdict_from_json(
    outcome: Outcome, message: str, is_slip: bool, picture: str, parts: Any = (), share: float = 0
) -> Verdict:
    found = tuple(PartVerdict(*part) for part in parts)
    return Verdict(outcome, message, is_slip, base64.b64decode(picture), parts=found, share=share)


def version_of(key: Key) -> str:
    """Return what changes with the questions, the checks or the grader. Points do not count."""
    folders = [Path(lvcourse.__file__).parent, Path(lvclassroom.__file__).parent]
    folders.append(material.folder("solutions") / "checks")
    code = [path.read_bytes() for folder in folders for path in sorted(folder.rglob("*.py"))]
    questions = [
        [
            e.name,
            e.title,
            e.variable,
            [sheets.HEADING.sub("", c.source) for c in blanks.blank_cells(e)],
        ]
        for e in key.exercises
    ]
    return digest_of([digest_of(b"".join(code)), key.setup, questions])
