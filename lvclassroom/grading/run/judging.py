"""Judging recorded attempts in a process apart, since a wild answer may hang even a check."""

import functools
import re
from dataclasses import replace
from typing import Any

from lvclassroom.grading.ledger.results import verdict_as_json, verdict_from_json
from lvclassroom.grading.run.processes import Channel, Child, Limits, Stopped
from lvcourse.checking import catalogue
from lvcourse.checking.attempts import Trial
from lvcourse.checking.diagnosis import Examiner
from lvcourse.checking.feedback import Verdict
from lvcourse.checking.forms import Choice, Number
from lvcourse.checking.student import givens_seed


class Judge:
    """Gives verdicts on one set of secret inputs. It serves one thread, for many submissions."""

    def __init__(self, packed_checks: list[str], seed: str, limits: Limits) -> None:
        self.seed = seed
        self._packed_checks = packed_checks
        # A tight limit is meant for the students' code, and must not fail the check itself.
        self._limits = Limits(
            max(limits.seconds, Limits.seconds),
            max(limits.megabytes, Limits.megabytes),
            limits.cancelled,
        )
        self._child: Child | None = None
        self.seconds_spent = 0.0  # On the last verdict.

    def verdict(self, name: str, identifier: str, trials: Any) -> tuple[Verdict, str]:
        """Return the verdict and any option chosen. Raise Stopped if the check reaches none."""
        if self._child is None:
            self._child = Child(_serve, (self._packed_checks, self.seed), self._limits)
        child, before = self._child, self._child.seconds_used
        child.allow_waiting(self._limits.seconds)
        child.send([name, identifier, trials])
        try:
            verdict, chosen = child.receive(self._limits.seconds)
        except Stopped:
            self.end()
            raise
        finally:
            self.seconds_spent = child.seconds_used - before
        return verdict_from_json(*verdict), chosen

    def end(self) -> None:
        if self._child:
            self._child.end()
            self._child = None


def _serve(channel: Channel, job: tuple[list[str], str]) -> None:
    packed_checks, seed = job
    for packed in packed_checks:
        catalogue.unpack(packed)
    find = functools.cache(catalogue.find)
    examiner = functools.lru_cache(256)(lambda name, seed: Examiner(find(name), seed))
    channel.send("ready")
    while True:
        name, identifier, trials = channel.receive()
        own_seed = givens_seed(name, identifier) if isinstance(find(name), Number) else seed
        verdict = examiner(name, own_seed).verdict([Trial(*trial) for trial in trials])
        message = f"{verdict.message} {verdict.next_step}".strip()
        chosen = ""
        if isinstance(find(name), Choice) and verdict.outcome != "not attempted":
            chosen = re.sub(r"[\[\]'`]", "", str([t[0] for t in trials if not t[1]]))[:80]
        channel.send([verdict_as_json(replace(verdict, message=message)), chosen])
