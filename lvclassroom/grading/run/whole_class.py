"""Running the notebooks of a class side by side, and the key's own solutions."""

import os
import re
import secrets
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import contextmanager
from itertools import islice
from typing import Any

from tqdm import tqdm

from lvclassroom.files.saved_notebooks import Notebook, read_saved
from lvclassroom.grading.collect.owners import listed
from lvclassroom.grading.ledger import placement
from lvclassroom.grading.ledger.answers import answers_in
from lvclassroom.grading.ledger.record import Record
from lvclassroom.grading.ledger.results import STARVED, Result
from lvclassroom.grading.run.judging import Judge
from lvclassroom.grading.run.one_notebook import run_notebook
from lvclassroom.grading.run.processes import Limits
from lvclassroom.homework.keys import Key
from lvclassroom.outline import sheets
from lvcourse.checking import catalogue
from lvcourse.checking.student import SELF_STUDY

_INTERNALS = re.compile(
    r"lvclassroom|from lvcourse import .*\b(checking|classroom)\b"
    r"|lv(course)?\.(classroom|checking)\b(?!(\.checking)? import unpack\b)"
)
# Comments and strings, which only mention things, unless the string is imported or run.
_WORDS = re.compile(
    r"#.*|(?P<run>(?:import_module|__import__|exec|eval)\(\s*)?"
    r"""(?:(?P<long>'{3}|"{3})(?s:.*?)(?P=long)|(?P<short>['"])(?:\\.|[^\\\n])*?(?P=short))"""
)
# Colab and JupyterLite have these for their own housekeeping, and no grader can install them.
_OF_THE_HOST = {"google", "piplite", "micropip", "pyodide", "pyodide_js", "js"}


def examine_all(
    digests: Sequence[str], key: Key, record: Record, version: str, limits: Limits, jobs: int | None
) -> None:
    """Run these notebooks, keeping each result as it comes, so that an interruption loses none."""
    jobs = jobs or _cores()
    waiting = iter(digests)
    with (
        _pool(key, record.fact("seed"), limits, jobs) as (pool, judge),
        tqdm(desc="Grading", total=len(digests), unit=" files") as progress,
    ):

        def start(digest: str) -> Any:
            content = record.content(digest)
            return pool.submit(lambda: examine(content, key, judge(), limits))

        tasks = {start(digest): digest for digest in islice(waiting, 2 * jobs)}
        while tasks:
            task = next(as_completed(tasks))
            result, pictures = task.result()
            with record.transaction():
                for picture in pictures:
                    record.store(picture)
                record.keep_result(tasks.pop(task), version, result.as_json())
            tasks |= {start(digest): digest for digest in islice(waiting, 1)}
            progress.update()


def examine(content: bytes, key: Key, judge: Judge, limits: Limits) -> tuple[Result, list[bytes]]:
    """Return a notebook's result and its pictures. Whatever goes wrong, the class goes on."""
    result = Result()
    try:
        notebook = read_saved(content)
    except ValueError as error:
        result.report("unreadable file", str(error))
        return result, []
    try:
        _run(result, notebook, key, judge, limits)
    except Exception as error:
        advice = f"Grade again, or mark this file yourself. {error!r:.300}"
        result = Result(answers=result.answers, stray=result.stray, flags={"grader failed": advice})
    return result, [picture.content for cell in notebook.cells for picture in cell.pictures]


def _run(result: Result, notebook: Notebook, key: Key, judge: Judge, limits: Limits) -> None:
    present = placement.present(notebook, key)
    if not present:
        result.report("wrong assignment", f"The notebook holds no exercise of {key.name}.")
        return
    missing = [exercise.name for exercise in key.exercises if exercise.name not in present]
    if missing and placement.looks_foreign(notebook, key):
        result.report("wrong assignment", f"It is not {key.name}, and lacks {', '.join(missing)}.")

    result.absent = missing
    result.answers, result.stray = answers_in(notebook, key)
    found = run_notebook(notebook, key, judge, limits)
    result.was_run, result.verdicts, result.unjudged = True, found.verdicts, sorted(found.unjudged)
    result.chosen = {name: option for name, option in found.chosen.items() if option}
    typed = placement.typed_identifiers(notebook)
    result.identifiers = sorted(set(found.identifiers.values()) - {SELF_STUDY}) or typed[:1]
    if len(typed) > 1:
        result.report(
            "several identifiers",
            f"A notebook has one identifier, here {listed(result.identifiers)}.",
        )
    lacking = sorted(found.missing_packages - _OF_THE_HOST)
    has_lost = not all(verdict.passed for verdict in found.verdicts.values())
    if lacking and has_lost:
        result.missing_packages = lacking
        result.report(
            "missing package", f"The grader lacks {listed(lacking)}, which may have cost points."
        )
    if found.stops:
        result.report("code stopped", " ".join(found.stops))
    if found.was_starved and has_lost:
        result.flags[STARVED] = "Its code was waiting, or the machine was too busy. Grade again."
    if found.unjudged:
        result.flags["check failed"] = f"Mark {', '.join(result.unjudged)} yourself."
    if found.stops or found.unjudged:
        result.limits = [limits.seconds, limits.megabytes]
    numbered = [e.name for e in key.checked if any("lv.givens(" in c.source for c in e.cells)]
    if any(found.identifiers.get(name) == SELF_STUDY for name in numbered):
        result.report(
            "no identifier", "The numbers are those for self-study, which anyone can get."
        )
    code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    if any(_INTERNALS.search(_WORDS.sub(lambda m: m[0] if m["run"] else "", c)) for c in code):
        result.flags["reads the checks"] = "Its code reaches into the course's checking code."


def faults_of(key: Key, seed: str = "", limits: Limits | None = None) -> dict[str, str]:
    """Run a key's own solutions, and return what is wrong with each that fails its check."""
    try:
        for packed in key.packed_checks:
            catalogue.unpack(packed)
        for exercise in key.checked:
            catalogue.find(exercise.name)
    except (ValueError, ImportError) as error:
        raise ValueError(f"This lvcourse lacks a check that the key needs. {error}") from error
    cells: Any = [c for e in key.checked for c in e.cells if not sheets.has(c, sheets.MARK_SCHEME)]
    limits = limits or Limits()
    with _pool(key, seed or secrets.token_hex(16), limits, 1) as (_, judge):
        verdicts = run_notebook(Notebook(cells), key, judge(), limits).verdicts
    return {name: verdict.message for name, verdict in verdicts.items() if not verdict.passed}


@contextmanager
def _pool(
    key: Key, seed: str, limits: Limits, jobs: int
) -> Iterator[tuple[ThreadPoolExecutor, Callable[[], Judge]]]:
    """Yield threads that each watch one submission, and a function that finds a thread's judge."""
    judges: dict[int, Judge] = {}
    pool = ThreadPoolExecutor(jobs)
    # The children inherit these: no windows, and one core each.
    settings = {"MPLBACKEND": "agg", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    before = {name: os.environ[name] for name in settings if name in os.environ}
    os.environ.update(settings)
    try:
        yield (
            pool,
            lambda: judges.setdefault(
                threading.get_ident(), Judge(key.packed_checks, seed, limits)
            ),
        )
    except BaseException:
        limits.cancelled.set()
        raise
    finally:
        pool.shutdown(cancel_futures=True)
        for judge in judges.values():
            judge.end()
        for name in settings:
            del os.environ[name]
        os.environ.update(before)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
