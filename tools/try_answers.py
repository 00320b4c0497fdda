"""Put a file of students' answers through the checks, as a notebook would.

    python tools/try_answers.py --givens ada       the numbers of one identifier, and no check
    python tools/try_answers.py --dry FILE         what each answer's code gives, and no check
    python tools/try_answers.py FILE --out REPORT  each outcome and message, for a judge

A file holds any number of answers. Each is a heading and the cell that the student wrote:

    ### two_censuses | ada | wrong | takes the growth for exponential
    census_growth = np.log(census.counted / census.released) / census.years

The heading has the question's name, an identifier, right or wrong, and what was meant. The
question is an exercise or a turn, whose imports and given cells have been run before the answer.
A line `# %%` starts another cell, `# says: WORDS` requires words in the reply, and `# never: WORDS`
forbids them. The exit status is 1 if a right answer fails, a wrong one passes, or a reply offers no
lead, is too long or has the wrong words. Every file in tests/checking/answers/ is a test.
"""

import _thread
import argparse
import functools
import gc
import re
import sys
import threading
import time
import traceback
from dataclasses import dataclass
from pathlib import Path

import matplotlib
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from traitlets.config import Config

import lvcourse as lv
from lvclassroom.homework import blanks
from lvclassroom.outline.course import Course
from lvcourse.checking import Number, catalogue, student
from lvcourse.checking.diagnosis import BY_HAND

STOP_AFTER_SECONDS = 120
MOST_SENTENCES, MOST_WORDS = 3, 65
TURN_OPENING = 'import numpy as np\nimport lvcourse as lv\nlv.student("self-study")'


@dataclass(frozen=True)
class Answer:
    exercise: str
    identifier: str
    is_right: bool
    intent: str
    code: str


@dataclass(frozen=True)
class Reply:
    outcome: str
    message: str
    next_step: str = ""
    seconds: float = 0


@functools.cache
def exercises() -> dict[str, tuple[str, list[str]]]:
    """Return the variable of each checked question, and the cells that run before its answer."""
    found = {}
    for unit in Course().shipped:
        for turn in unit.turns:
            given = [cell.source for cell in turn.cells if cell.cell_type == "code"][:-1]
            found[turn.name] = turn.variable, [TURN_OPENING, *given]
        for exercise in [] if unit.is_taught else unit.sheet.exercises:
            if exercise.variable:
                cells = [*unit.sheet.opening, *blanks.blank_cells(exercise)]
                code = [cell.source for cell in cells if cell.cell_type == "code"]
                stub = next(n for n, source in enumerate(code) if blanks.CODE_STUB in source)
                found[exercise.name] = exercise.variable, code[:stub]
    return found


def read(path: Path) -> list[Answer]:
    answers = []
    for block in re.split(r"(?m)^### ", path.read_text(encoding="utf-8-sig"))[1:]:
        heading, _, code = block.partition("\n")
        name, identifier, label, intent = [*map(str.strip, heading.split("|", 3)), "", "", ""][:4]
        if name not in exercises() or label not in ("right", "wrong"):
            sys.exit(
                f"{path}: cannot use '### {heading}'. It must be like '### two_censuses | ada | "
                "wrong | the mistake', with the name of an exercise or a turn that has a check."
            )
        answers.append(Answer(name, identifier, label == "right", intent, code.strip("\n")))
    return answers


def is_the_course_s_own(error: BaseException) -> bool:
    """Say whether lvcourse raised the error on purpose, in words that are meant for a student."""
    frames = traceback.extract_tb(error.__traceback__)[-1:]
    home = Path(lv.__file__).parent
    return any(home in Path(f.filename).parents and "raise " in (f.line or "") for f in frames)


def reply_to(answer: Answer, shell: InteractiveShell, dry: bool) -> Reply:
    variable, given = exercises()[answer.exercise]
    shell.reset()
    student._used.clear()
    cells = [cell.replace('"self-study"', repr(answer.identifier)) for cell in given]
    cells += re.split(r"(?m)^# %%.*\n", re.sub(r"(?m)^# (says|never):.*", "", answer.code))
    stop_button = threading.Timer(STOP_AFTER_SECONDS, _thread.interrupt_main)
    stop_button.start()
    try:
        for cell in cells:
            with capture_output() as shown:
                result = shell.run_cell(cell, store_history=True)
            if error := result.error_before_exec or result.error_in_exec:
                notes = [] if dry else [out.data["text/plain"] for out in shown.outputs[-1:]]
                if not notes and is_the_course_s_own(error):
                    return Reply("cell failed", f"{type(error).__name__}: {error}")
                return Reply("cell failed", " ".join([f"[{error!r}]", *notes]))
        if variable not in shell.user_ns:
            return Reply("cell failed", f"[The code does not define {variable}.]")
        if dry:
            return Reply("ran", repr(shell.user_ns[variable]))
        began = time.process_time()
        with capture_output():
            cell = f'the_verdict = lv.check("{answer.exercise}", {variable})'
            shell.run_cell(cell, store_history=True).raise_error()
        verdict, seconds = shell.user_ns["the_verdict"], time.process_time() - began
        return Reply(verdict.outcome, verdict.message, verdict.next_step, seconds)
    finally:
        stop_button.cancel()


def fault(answer: Answer, reply: Reply) -> str:
    if answer.is_right != (reply.outcome == "right"):
        return "right but rejected" if answer.is_right else "wrong but accepted"
    is_bare = re.fullmatch(rf"(Your answer is \S+|.* returns? [^A-Z]+) {BY_HAND}", reply.message)
    if is_bare or (reply.outcome == "cell failed" and reply.message[-1] == "]"):
        return "no lead"
    prose = re.sub(r"`[^`]*`|“[^”]*”|\[[^]]*\]", "it", f"{reply.message} {reply.next_step}")
    if len(re.findall(r"[.?!](?= |$)", prose)) > MOST_SENTENCES or len(prose.split()) > MOST_WORDS:
        return "too long"
    for rule, words in re.findall(r"(?m)^# (says|never): *(.+)", answer.code):
        if (words in reply.message) != (rule == "says"):
            return f"{'does not say' if rule == 'says' else 'says'} {words!r}"
    return ""


def entry(number: int, answer: Answer, reply: Reply) -> str:
    return (
        f"## {number}. {answer.exercise}, as {answer.identifier}\n\n"
        f"Meant to be {'right' if answer.is_right else 'wrong'}: {answer.intent}\n\n"
        f"```python\n{answer.code}\n```\n\n**{reply.outcome}**: {reply.message} "
        f"{reply.next_step}\n"
    )


def print_givens(identifier: str) -> None:
    lv.student(identifier)
    for name in exercises():
        if isinstance(catalogue.find(name), Number):
            print(f"{name}: {', '.join(repr(lv.givens(name)).splitlines())}")


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--givens", metavar="IDENTIFIER")
    parser.add_argument("--dry", action="store_true")
    parser.add_argument("--out", type=Path)
    options = parser.parse_args()
    if options.givens:
        print_givens(options.givens)
        return 0
    answers = [answer for path in options.files for answer in read(path)]
    if not answers:
        parser.error("give a file with at least one answer")
    matplotlib.use("agg")
    shell = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}))
    shell.InteractiveTB.set_mode("Minimal")
    gc.freeze()  # Each reset of the shell collects garbage, and need not sift the libraries.
    pairs = [(answer, reply_to(answer, shell, options.dry)) for answer in answers]
    report = "\n".join(entry(number, *pair) for number, pair in enumerate(pairs, 1))
    if options.out:
        options.out.write_text(report, encoding="utf-8")
    else:
        print(report)
    if options.dry:
        return 0
    faults = [(n, pair[0], words) for n, pair in enumerate(pairs, 1) if (words := fault(*pair))]
    for number, answer, words in faults:
        print(f"{number}. {answer.exercise} ({answer.intent}): {words}")
    seconds = sorted(reply.seconds for _, reply in pairs)
    slow = sorted({answer.exercise for answer, reply in pairs if reply.seconds > 1})
    print(
        f"{len(pairs)} answers, {len(faults)} faults. Seconds a check: median "
        f"{seconds[len(seconds) // 2]:.2f}, most {seconds[-1]:.2f}, "
        f"{sum(s > 1 for s in seconds)} above 1{': ' * bool(slow)}{', '.join(slow)}."
    )
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
