"""Time lvcourse grade on a class, and nbgrader on the first few of the same submissions.

Each student has an identifier of their own. They leave one answer in five blank, make one of the
check's known slips in another, and otherwise hand in the worked solution, mini-project included.
Times are those of the whole commands. nbgrader grades on one core, so lvcourse is timed on one too.

Then the rest of the week is timed, for a class and a large one that came as Canvas downloads:
entering every written mark, and adding one late file.
"""

import argparse
import base64
import csv
import io
import os
import random
import subprocess
import sys
import sysconfig
import tempfile
import time
import zipfile
from pathlib import Path

import nbformat
from matplotlib.figure import Figure

from benchmarks.timing import duration, report
from lvclassroom.outline import sheets
from lvcourse.checking import Choice, Number, catalogue

MOST_SECONDS_FOR_100 = 180
LEAST_SPEED_UP = 2
MOST_SECONDS_TO_UPDATE = {100: 3, 1000: 15}
SETTINGS = {
    "OMP_NUM_THREADS": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "PYTHONUTF8": "1",
    "PATH": sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"],
}
# One notebook's own run, with the start of its two processes, and nothing of the folder's.
OWN_RUN = """\
import pathlib, sys, time
from lvclassroom.homework import keys
from lvclassroom.grading.run import whole_class
from lvclassroom.grading.run import judging
from lvclassroom.grading.run import processes
key, content = keys.read_key(pathlib.Path(sys.argv[1])), pathlib.Path(sys.argv[2]).read_bytes()
limits, started = processes.Limits(), time.perf_counter()
judge = judging.Judge(key.packed_checks, "seed", limits)
assert whole_class.examine(content, key, judge, limits)[0].was_run
judge.end()
print(time.perf_counter() - started)
"""


def timed(folder, *command):
    started = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", *map(str, command)],
        cwd=folder,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        env=os.environ | SETTINGS,
    )
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    return time.perf_counter() - started


def can_slip(exercise):
    """A slip in one part would earn marks that nbgrader cannot give, so those are left out."""
    return exercise.variable and not getattr(catalogue.find(exercise.name), "parts", ())


def slip(exercise, rng):
    """Return code that overwrites an answer with one of its check's slips."""
    check = catalogue.find(exercise.name)
    if isinstance(check, Choice):
        return f"{exercise.variable} = {rng.choice(list(check.wrong))!r}"
    wrong = f"find({exercise.name!r}).slips[{rng.randrange(len(check.slips))}].variant"
    if isinstance(check, Number):
        wrong += f"(**vars(lv.givens({exercise.name!r})))"
    return f"from {catalogue.__name__} import find\n{exercise.variable} = {wrong}"


def submission(release, key, student):
    """Return a student's notebook, and the automatic marks that it deserves."""
    rng = random.Random(student)
    answers, deserved = {}, 0
    for exercise in sheets.parse(key).exercises:
        cells = [cell for cell in exercise.cells if sheets.has(cell, sheets.SOLUTION)]
        effort = rng.choice(["blank", "slip", "right", "right", "right"])
        if effort == "slip" and can_slip(exercise):
            last = [cell for cell in cells if cell.cell_type == "code"][-1]
            answers[last.metadata.nbgrader.grade_id] = slip(exercise, rng)
        elif effort != "blank":
            answers |= {cell.metadata.nbgrader.grade_id: cell.source for cell in cells}
            deserved += exercise.points if exercise.variable else 0
    notebook = nbformat.read(release, as_version=4)
    # nbgrader would fill the empty cells with the worked figures, and spend time drawing them.
    notebook.cells = [cell for cell in notebook.cells if cell.source.strip()]
    for cell in notebook.cells:
        text = answers.get(cell.metadata.get("nbgrader", {}).get("grade_id"), cell.source)
        cell.source = text.replace('lv.student("self-study")', f'lv.student("{student}")')
    return notebook, deserved


def scores(path, student, score):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row[student]: float(row[score]) for row in csv.DictReader(file)}


def measure(folder, lesson, size, subset):
    """Return the seconds that each command takes. A wrong mark from either grader is an error."""
    timed(folder, "lvcourse", "assign", lesson, "--name", "hw")
    key_path = folder / "hw-key.ipynb"
    key = nbformat.read(key_path, as_version=4)
    (folder / "source" / "hw").mkdir(parents=True)
    nbformat.write(key, folder / "source" / "hw" / "hw.ipynb")
    timed(folder, "nbgrader", "generate_assignment", "hw")
    release = folder / "release" / "hw" / "hw.ipynb"
    students = {f"s{n:03}": submission(release, key, f"s{n:03}") for n in range(max(size, subset))}

    def hand_in(count, place):
        for student in list(students)[:count]:
            path = folder / place.format(student)
            path.parent.mkdir(parents=True, exist_ok=True)
            nbformat.write(students[student][0], path)
        return {student: students[student][1] for student in list(students)[:count]}

    def ours(label, count, *options):
        deserved = hand_in(count, label + "/{}.ipynb")
        out = folder / f"{label}-grades"
        command = ["grade", label, "--key", key_path, "--out", out, *options]
        seconds = timed(folder, "lvcourse", *command)
        if scores(out / "grades.csv", "student", "total") != deserved:
            sys.exit(f"lvcourse gave wrong marks:\n{(out / 'grades.csv').read_text('utf-8')}")
        return seconds

    seconds = {
        "class": ours("class", size),
        "tenth": ours("tenth", max(size // 10, 1)),
        "subset": ours("subset", subset),
        "one core": ours("one-core", subset, "--jobs", 1),
    }
    deserved = hand_in(subset, "submitted/{}/hw/hw.ipynb")
    seconds["nbgrader"] = timed(folder, "nbgrader", "autograde", "hw")
    timed(folder, "nbgrader", "export")
    if scores(folder / "grades.csv", "student_id", "score") != deserved:
        sys.exit(f"nbgrader gave other marks:\n{(folder / 'grades.csv').read_text('utf-8')}")
    return seconds


def with_figure(notebook, student):
    """Return a notebook as it is saved: with a figure of the student's own under the project."""
    figure, content, rng = Figure(), io.BytesIO(), random.Random(student)
    figure.subplots().plot([rng.random() for _ in range(20)])
    figure.savefig(content)
    picture = {"image/png": base64.b64encode(content.getvalue()).decode()}
    output = nbformat.v4.new_output("display_data", picture)
    notebook.cells.append(nbformat.v4.new_code_cell("plt.show()", outputs=[output]))
    return nbformat.writes(notebook)


def measure_week(folder, size):
    """Return the seconds for entering all marks, for a late file, and for that file's own run."""
    key_path, out = folder / "hw-key.ipynb", folder / f"week-{size}"
    key, release = nbformat.read(key_path, as_version=4), folder / "release" / "hw" / "hw.ipynb"
    written = [e.name for e in sheets.parse(key).exercises if not e.variable]
    files, deserved = {}, {}
    for number in range(1000, 1001 + size):
        notebook, points = submission(release, key, f"s{number}")
        files[f"s{number}_{number}_9{number}_hw.ipynb"] = with_figure(notebook, number)
        deserved[f"s{number}"] = points + len(written)
    late, content = files.popitem()
    (folder / late).write_text(content, encoding="utf-8")
    with zipfile.ZipFile(folder / "week.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)

    def grade(download):
        return timed(folder, "lvcourse", "grade", download, "--key", key_path, "--out", out)

    def mark():
        table = out / "grades.csv"
        heading, _, rows = table.read_bytes().partition(b"\n")
        table.write_bytes(heading + b"\n" + rows.replace(b",unmarked", b",1"))

    grade("week.zip")
    mark()
    marks, adding = grade("week.zip"), grade(late)
    mark()
    grade(late)
    uploaded = scores(out / "upload" / "canvas-marks.csv", "Student", "hw")
    del uploaded["Points Possible"]
    if uploaded != deserved:
        sys.exit(f"The upload has wrong marks:\n{(out / 'grades.csv').read_text('utf-8')}")
    command = [sys.executable, "-c", OWN_RUN, key_path, folder / late]
    return marks, adding, float(subprocess.check_output(command, env=os.environ | SETTINGS))


def main(arguments=()):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--lesson", default="3", help="the lesson to assign")
    parser.add_argument("--size", type=int, default=100, help="submissions in the class")
    parser.add_argument("--subset", type=int, default=10, help="how many nbgrader grades too")
    parser.add_argument("--large", type=int, default=1000, help="submissions in the large class")
    options = parser.parse_args(arguments)
    size, subset, tenth = options.size, options.subset, max(options.size // 10, 1)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        took = measure(Path(folder), options.lesson, size, subset)
        weeks = {count: measure_week(Path(folder), count) for count in (size, options.large)}

    def row(label, name, remark=""):
        print(f"  {label:36}{took[name]:7.1f} s  {remark}".rstrip())

    def speed_up(name):
        return f"{took['nbgrader'] / took[name]:.1f} times faster (target: {LEAST_SPEED_UP})"

    print(f"Grading lesson {options.lesson} on {os.cpu_count()} cores. Every mark was right.")
    row(f"lvcourse, {size} submissions", "class", f"target for 100: {MOST_SECONDS_FOR_100} s")
    growth = f"{size / tenth:.0f} times the class takes {took['class'] / took['tenth']:.1f} times"
    row(f"lvcourse, the first {tenth}", "tenth", f"{growth} as long")
    row(f"nbgrader autograde, the first {subset}", "nbgrader")
    row(f"lvcourse, the same {subset}", "subset", speed_up("subset"))
    row(f"lvcourse, the same {subset} on one core", "one core", speed_up("one core"))
    for count, (marks, adding, own) in weeks.items():
        most = MOST_SECONDS_TO_UPDATE[100 if count <= 100 else 1000]
        report(f"entering the marks of {count}", duration(marks), f"{most} s", marks <= most)
        figure = f"{duration(adding - own)} more than its own run of {duration(own)}"
        report(f"adding a late file to {count}", figure, f"{most} s more", adding - own <= most)


if __name__ == "__main__":
    main(sys.argv[1:])
