"""A line of progress that appears only if the work turns out to be long."""

import contextlib
import sys
import time
from collections.abc import Iterator
from contextvars import ContextVar
from typing import Self

PATIENCE_SECONDS = 2.0
# The processor's time, so that a busy machine prints the same notebook as an idle one.
# Python in a browser has no such clock.
_clock = getattr(time, "thread_time", time.monotonic)


class Progress:
    def __init__(self, words: str, total: float, *, quiet: bool = False) -> None:
        self.words, self.total, self.quiet = words, total, quiet
        self.began, self.due, self.line = _clock(), PATIENCE_SECONDS, ""

    def show(self, done: float) -> None:
        seconds = _clock() - self.began
        # Once a second, as every line is a message to the notebook.
        if not self.quiet and seconds >= self.due:
            self.due = seconds + 1
            self.line = f"{self.words.format(n=done, total=self.total)} ({seconds:.0f} s)"
            print(f"\r{self.line}", end="", file=sys.stderr, flush=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *problem: object) -> None:
        if self.line:
            print(f"\r{' ' * len(self.line)}\r", end="", file=sys.stderr, flush=True)


_run: ContextVar[Progress | None] = ContextVar("run", default=None)


@contextlib.contextmanager
def following(end: float) -> Iterator[None]:
    """Show what the solvers `report` of a run."""
    with Progress("Simulating: t = {n:<9.6g} of {total:g}", end) as line:
        token = _run.set(line)
        try:
            yield
        finally:
            _run.reset(token)


def report(t: float) -> None:
    if line := _run.get():
        line.show(t)
