"""A line of progress that appears only if the work turns out to be long."""

import sys
import time
from typing import Self

PATIENCE_SECONDS = 2.0
# The processor's time, so that a busy machine prints the same notebook as an idle one.
# Python in a browser has no such clock.
_clock = getattr(time, "thread_time", time.monotonic)


class Progress:
    def __init__(self, words: str, total: int, *, quiet: bool = False) -> None:
        self.words, self.total, self.quiet = words, total, quiet
        self.began, self.due, self.line = _clock(), PATIENCE_SECONDS, ""

    def show(self, done: int) -> None:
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
