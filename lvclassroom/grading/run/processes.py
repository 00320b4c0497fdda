"""Child processes that can be given up on: limits of time and memory, on every platform."""

import json
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import psutil

# Forking a process that has the libraries loaded already saves a second for each submission.
# Windows cannot fork, and on macOS it is not safe.
START_METHOD = "forkserver" if sys.platform == "linux" else "spawn"
_PRELOADED = [
    "click",
    "lvclassroom.grading.run.worker",
    "lvclassroom.grading.run.shell",
    "lvclassroom.grading.run.judging",
    "lvcourse.data",
    "lvcourse.explorer",  # It brings the models, the solvers and the plots with it.
    "matplotlib.pyplot",
    "matplotlib.backends.backend_agg",
    "scipy.integrate",
    "scipy.optimize",
    "pandas",
    "ipywidgets",
]
_LONGEST_MESSAGE = 50_000_000
_SECONDS_TO_START = 120
# The clock stops only a child that gets less than this share of a processor, and for this long.
_LEAST_SHARE, LEAST_WAIT = 1 / 50, 10
# multiprocessing's own records of its children are not safe between threads.
_bookkeeping = threading.Lock()


@dataclass(frozen=True)
class Limits:
    """What a submission may use, and the switch that calls a whole batch off."""

    seconds: float = 20  # Of the processor's time.
    megabytes: int = 1000
    cancelled: threading.Event = field(default_factory=threading.Event)


class Stopped(Exception):
    """A child broke a limit or died. The message completes the sentence "It ..."."""


class Starved(Stopped):
    """A child was stopped for what may be the machine's fault, so no mark may rest on it."""


class Channel:
    """One end of a pipe. It carries JSON, because unpickling would run the sender's code."""

    def __init__(self, connection: Any) -> None:
        self.connection = connection

    def send(self, message: Any) -> None:
        text = json.dumps(message, default=lambda z: {"<complex>": [z.real, z.imag]})
        self.connection.send_bytes(text.encode())

    def receive(self) -> Any:
        return json.loads(
            self.connection.recv_bytes(_LONGEST_MESSAGE),
            object_hook=lambda d: complex(*d["<complex>"]) if "<complex>" in d else d,
        )


class Child:
    """A process that runs ``target(channel, job)`` silently, in a temporary folder of its own."""

    def __init__(self, target: Callable[[Channel, Any], None], job: Any, limits: Limits) -> None:
        self._limits = limits
        self._folder = tempfile.TemporaryDirectory(prefix="lvcourse-", ignore_cleanup_errors=True)
        self._family: set[psutil.Process] = set()
        self._next_look = time.monotonic()
        self._seconds: dict[psutil.Process, float] = {}
        self.allow_waiting(_SECONDS_TO_START)
        context: Any = multiprocessing.get_context(START_METHOD)
        if START_METHOD == "forkserver":
            context.set_forkserver_preload(_PRELOADED)
        with _bookkeeping:
            ours, theirs = context.Pipe()
            self._handle = context.Process(
                target=_enter, args=(target, theirs, self._folder.name, job)
            )
            self._handle.start()
            theirs.close()
        self._channel = Channel(ours)
        try:
            self._process = psutil.Process(self._handle.pid)
            self._born = self._process.create_time()
            self._family.add(self._process)
            self.receive(_SECONDS_TO_START)
        except (Stopped, psutil.Error) as error:
            self.end()
            raise ValueError(f"A process for grading could not start: it {error}.") from error

    def send(self, message: Any) -> None:
        with suppress(OSError):  # If the child has died, the next receive says so.
            self._channel.send(message)

    @property
    def seconds_used(self) -> float:
        """The processor's time that it has had, with all that it has started."""
        return sum(self._seconds.values())

    def allow_waiting(self, seconds: float) -> None:
        """Start the clock afresh, for a step that may compute for so long."""
        self._patience = max(2 * seconds, LEAST_WAIT)
        self._waited, self._progress = 0.0, self.seconds_used

    def receive(self, seconds: float) -> Any:
        """Return the child's next message, or raise Stopped if it computes for so long first."""
        most = self.seconds_used + seconds
        try:
            while self.seconds_used < most and not self._limits.cancelled.is_set():
                began = time.monotonic()
                has_spoken = self._channel.connection.poll(0.05)
                if self._measure() > self._limits.megabytes:
                    raise Stopped(f"used more than {self._limits.megabytes} MB of memory")
                self._waited += time.monotonic() - began
                if has_spoken:
                    return self._channel.receive()
                if not self._process.is_running():  # A process that it started holds the pipe.
                    raise EOFError
                if self.seconds_used - self._progress > _LEAST_SHARE * self._patience:
                    self._waited, self._progress = 0.0, self.seconds_used
                elif self._waited > self._patience:
                    raise Starved(f"stood still for {self._patience:g} seconds")
        except (EOFError, OSError, ValueError, TypeError, RecursionError, psutil.Error):
            with _bookkeeping:
                self._handle.join(1)
                if self._handle.exitcode == -9:  # As when the whole machine is short of memory.
                    raise Starved("was ended by the system") from None
            raise Stopped("made Python crash or quit") from None
        raise Stopped(f"computed for more than {self._limits.seconds:g} seconds")

    def _measure(self) -> float:
        """Note the time that its processes have used, and return their megabytes."""
        if time.monotonic() > self._next_look:
            self._next_look = time.monotonic() + 1
            with suppress(psutil.Error):
                self._family.update(self._process.children(recursive=True))
        used = 0
        for process in self._family:
            with suppress(psutil.Error):
                times = process.cpu_times()
                self._seconds[process] = times.user + times.system
                used += process.memory_info().rss
        return used / 1e6

    def end(self) -> None:
        """End the child and all that it has started, and remove its folder."""
        killed = []
        if self._family:
            for process in self._family | self._strays():
                descendants = []
                with suppress(psutil.Error):
                    process.suspend()  # So that it starts nothing more while we count.
                    descendants = process.children(recursive=True)
                for member in [process, *descendants]:
                    with suppress(psutil.Error):
                        member.kill()
                        killed.append(member)
        if sys.platform == "win32":  # There a process holds its folder until it is quite gone.
            psutil.wait_procs(killed, timeout=5)
        with _bookkeeping:
            self._handle.join(5)
        self._channel.connection.close()
        self._folder.cleanup()

    def _strays(self) -> set[psutil.Process]:
        """Find orphans, which have left the tree but are still in its session or its folder."""
        folder = Path(self._folder.name).resolve()
        strays = set()
        for pid in psutil.pids():
            with suppress(psutil.Error, OSError):
                process = psutil.Process(pid)
                if process.create_time() >= self._born and (
                    (sys.platform != "win32" and os.getsid(pid) == self._process.pid)
                    or Path(process.cwd()).is_relative_to(folder)
                ):
                    strays.add(process)
        return strays


def null_stream(mode: str) -> Any:
    """Return a text stream that has nothing to read and takes anything written."""
    return Path(os.devnull).open(mode, encoding="utf-8", errors="replace")


def _enter(target: Callable[[Channel, Any], None], connection: Any, folder: str, job: Any) -> None:
    os.chdir(Path(folder).resolve())  # As `_strays` has it: Windows may give a short name.
    if sys.platform != "win32":
        os.setsid()  # Away from the instructor's terminal, and a mark on all that it starts.
    nowhere = os.open(os.devnull, os.O_RDWR)
    for stream in (0, 1, 2):
        os.dup2(nowhere, stream)
    # Python's own streams would still expect a Windows console, or its code page.
    sys.stdin, sys.stdout, sys.stderr = null_stream("r"), null_stream("w"), null_stream("w")
    threading.Thread(target=_end_with_parent, daemon=True).start()
    target(Channel(connection), job)


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        if sys.platform != "win32":
            os.killpg(os.getpid(), signal.SIGKILL)
        os._exit(1)
