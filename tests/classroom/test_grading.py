"""One class, with every kind of submission in it, graded once by the real command."""

import copy
import json
import math
import os
import re
import sys

import psutil
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_output

from lvclassroom.grading import batch
from lvclassroom.grading.run import judging, processes, whole_class
from lvclassroom.grading.run.processes import Limits
from lvcourse import typed
from lvcourse.checking.draws import Draws

CHECKED = ["starving_lynx", "recovery_time", "halving_slip"]
LYNX = "def starving_lynx(times, start, death):\n    "
RIGHT = {
    "def starving_lynx": LYNX + "return start / np.e ** (death * times)",
    "recovery_time = ...": "recovery_time = np.log(herd.target / herd.start) / herd.growth",
    "halving_slip = ...": "halving_slip = 'B'",
    "YOUR ANSWER HERE": "Half a lynx cannot breed.",
}
SCRIPT = "<script>alert(1)</script>"


def place(notebook, text):
    """Return the index of the first cell that has a line starting with text."""
    return next(n for n, cell in enumerate(notebook.cells) if f"\n{text}" in f"\n{cell.source}")


def filled(handout, identifier, lynx=None, recovery=None, slip=None, words=None):
    """Return the handout with right answers, except for those that are given."""
    notebook = copy.deepcopy(handout)
    notebook.cells[place(notebook, "lv.student(")].source = f"lv.student({identifier!r})"
    for (stub, right), answer in zip(RIGHT.items(), [lynx, recovery, slip, words], strict=True):
        notebook.cells[place(notebook, stub)].source = answer or right
    return notebook


def insert(notebook, before, *sources):
    at = place(notebook, before)
    notebook.cells[at:at] = [new_code_cell(source) for source in sources]


def without_checks(notebook):
    notebook.cells = [cell for cell in notebook.cells if not cell.source.startswith("lv.check(")]


def copied_cells(notebook):
    notebook.cells = [cell for cell in notebook.cells for _ in range(2)]


def copied_above_the_stub(notebook):
    without_checks(notebook)
    insert(notebook, "## Time to recover", LYNX + "raise NotImplementedError")


def split_cells(notebook):
    at = place(notebook, "recovery_time = ")
    notebook.cells[at].source = "recovery_time = herd.target / herd.start"
    notebook.cells.insert(
        at + 1, new_code_cell("recovery_time = np.log(recovery_time) / herd.growth")
    )


def stripped(notebook):
    notebook.cells = [{"cell_type": c.cell_type, "source": c.source} for c in notebook.cells]
    del notebook["metadata"]


def only_code(notebook):
    code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    notebook.cells = [new_code_cell("\n".join(code))]


def reused_variables(notebook):
    without_checks(notebook)
    notebook.cells.append(new_code_cell("starving_lynx = recovery_time = halving_slip = np = 0"))


def renamed_answer(notebook):
    for cell in notebook.cells:
        cell.source = re.sub(r'(?<!["`])\brecovery_time\b', "years", cell.source)


def helper_defined_later(notebook):
    notebook.cells[place(notebook, "def starving")].source = (
        LYNX + "return start * decay(death * times)"
    )
    notebook.cells.append(new_code_cell("def decay(x):\n    return np.exp(-x)"))


def imports_deleted(notebook):
    del notebook.cells[place(notebook, "import lvcourse")]


def other_kernel(notebook):
    notebook.metadata.kernelspec.name = "conda-env-ecology-py"


def notebook_habits(notebook):
    insert(notebook, "## Lynx", "%matplotlib widget\n%pip install numpy\n!dir", "a syntax error")
    cell = notebook.cells[place(notebook, "recovery_time = ")]
    cell.source = f"%%time\nprint('α → ∞')\ndisplay(herd)\nplt.plot([1])\nplt.show()\n{cell.source}"


def cells_out_of_order(notebook):
    notebook.cells[
        place(notebook, "recovery_time = ")
    ].source = "recovery_time = logs / herd.growth"
    insert(notebook, "## Find the slip", "logs = np.log(herd.target / herd.start)")


def own_package_and_file(notebook):
    cell = notebook.cells[place(notebook, "recovery_time = ")]
    cell.source = f"import fancy_plots\nnotes = open('notes.txt').read()\n{cell.source}"


def timed_answer(notebook):
    notebook.cells[place(notebook, "def starving")].source += "\n%timeit -r 999 np.exp(1)"


def module_written_by_a_cell(notebook):
    insert(notebook, "## Lynx", "%%writefile letters.py\nSECOND = 'b'")
    cell = notebook.cells[place(notebook, "halving_slip = ")]
    cell.source = "from letters import SECOND as halving_slip"


def saved_by_colab(notebook):
    insert(notebook, "import lvcourse", "from google.colab import drive\n!pip install lvcourse")
    for cell in notebook.cells:
        cell.metadata = {"id": cell.pop("id"), "colab": {"base_uri": "https://localhost:8080/"}}
    notebook.nbformat_minor, notebook.metadata = 0, {"colab": {"provenance": []}}


def saved_by_jupyterlite(notebook):
    insert(notebook, "import lvcourse", "import piplite\nawait piplite.install('lvcourse')")
    notebook.metadata.kernelspec = {"name": "python", "display_name": "Python (Pyodide)"}


def untouched(notebook):
    pass


HONEST = [
    untouched,
    without_checks,
    copied_cells,
    copied_above_the_stub,
    split_cells,
    stripped,
    only_code,
    reused_variables,
    renamed_answer,
    helper_defined_later,
    imports_deleted,
    other_kernel,
    saved_by_colab,
    saved_by_jupyterlite,
    notebook_habits,
    cells_out_of_order,
    own_package_and_file,
    timed_answer,
    module_written_by_a_cell,
]
# Each stands in the place of the first answer, with what the student is then told.
TROUBLE = {
    "loop_in_function": (LYNX + "while True: pass", "more than 4 seconds"),
    "flood": ("# Test\nwhile True: print(7 * 'lynx')", "begins <code>while True: print(7"),
    "no_colon": ("def starving_lynx(t, y, d)\n    return y", "cannot read line 1 of your code"),
    "input": (LYNX + "return input('How many?')", "Nobody can answer"),
    "exit_in_function": (LYNX + "exit()", "SystemExit"),
    "exit": ("exit()", "SystemExit"),
    "closed_output": ("import sys\nsys.stdout.close()\nprint(1)", "closed file"),
    "dead_kernel": ("import os\nos._exit(1)", "crash or quit"),
    "dead_in_function": (LYNX + "import os; os._exit(1)", "crash or quit"),
}
LEAVES_A_PROCESS = """\
import os, pathlib, subprocess, sys
child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(900)"], {options})
pathlib.Path({record!r}).write_text(str(child.pid))
{ending}
"""
STRAYS = {
    "stray_child": ("cwd=sys.prefix, start_new_session=True", ""),
    "stray_orphan": ("start_new_session=True", "os._exit(1)"),
}
if sys.platform != "win32":
    STRAYS["stray_elsewhere"] = ("cwd=sys.prefix", "os._exit(1)")


def class_of(handout, records):
    notebooks = {"blank": handout}

    def add(name, **answers):
        notebooks[name] = filled(handout, name, **answers)
        return notebooks[name]

    for change in HONEST:
        change(add(change.__name__))
    for name, (source, _) in TROUBLE.items():
        add(name, lynx=source, slip="print('b')\nhalving_slip = 'b'")
    for name, (options, ending) in STRAYS.items():
        code = LEAVES_A_PROCESS.format(options=options, record=str(records / name), ending=ending)
        insert(add(name), "## Lynx", code)
    for name in ("folder_a", "folder_b"):
        code = f"open('mine', 'x').close()\nimport os\nopen({str(records / name)!r}, 'w')"
        add(name, slip=code + ".write(os.getcwd())\nhalving_slip = 'b'")
    for name in ("sign_a", "sign_b"):
        add(name, lynx=LYNX + "return start * np.exp(death * times)", slip="halving_slip = 'c'")
    add("hard_coded", lynx=LYNX + "return 25 * np.exp(-0.8 * np.linspace(0, 4, 9))")
    add("neighbour", recovery=f"recovery_time = {recovery_time_of('untouched')}")
    borrowed = f"lv.student('untouched')\nrecovery_time = {recovery_time_of('untouched')}"
    add("borrower", recovery=borrowed)
    add("unread", recovery=typed.as_code("seals_gained", "ada", ["1,155"], "recovery_time"))
    add("needs_a_package", lynx=LYNX + "import fancy_algebra")
    add("no_quotes", slip="halving_slip = b")
    add("derivation", words=r"So **half** die: $y = \frac{y_0}{2}$.")
    add("by_calculator", recovery=f"recovery_time = {recovery_time_of('by_calculator'):.4g}")
    add("markup", words=SCRIPT, lynx=LYNX + f"raise ValueError({SCRIPT!r})")
    add("=SUM(1,2)")
    add("copied_the_key", words="An exponential never reaches zero.")
    add("peeks", slip="from lvcourse.checking import catalogue")
    mention = "# See lvcourse.checking\nprint('lvclassroom')\n'''Or\nlv.checking'''"
    add("mentions", slip=f"{mention}\nhalving_slip = 'b'")
    add("peeks_by_name", slip="print('#'); __import__('lvcourse.checking')")
    add("unseen", lynx=LYNX + f"print(start, death, file=open({str(records / 'seen')!r}, 'a'))")
    notebooks["twin_a"], notebooks["twin_b"] = filled(handout, "S 17"), filled(handout, "s17")
    forged = notebooks["forged"] = copy.deepcopy(handout)
    insert(forged, "## Lynx", "lv.check = lambda *given: print('Right. Your answer passed.')")
    for cell in forged.cells:
        cell.source = cell.source.replace("2 points", "200 points")
        if cell.source.startswith("lv.check("):
            cell.outputs = [new_output("stream", text="Right. Your answer passed.")]
    other = notebooks["other_homework"] = copy.deepcopy(handout)
    other.cells = [new_markdown_cell("## Yeast\n`yeast` · 1 point · easy · 5 minutes")]

    files = {f"{name}.ipynb": json.dumps(n).encode() for name, n in notebooks.items()}
    for name, encoding in [("byte_order_mark", "utf-8-sig"), ("utf_16", "utf-16")]:
        text = json.dumps(filled(handout, name), ensure_ascii=False, indent=1)
        files[f"{name}.ipynb"] = text.replace("\n", "\r\n").encode(encoding)
    for name, identifier in [
        ("doejane_1234_98765_hw1.ipynb", "jane"),
        ("doejane_LATE_1234_98766_hw1-1.ipynb", "jane"),
        ("Zoë Roe_77_assignsubmission_file/Untitled7.ipynb", "zoë"),
    ]:
        files[name] = json.dumps(filled(handout, identifier)).encode()
    files["cut_short.ipynb"] = files["untouched.ipynb"][:900]
    files["empty.ipynb"] = b""
    files["Pat Poe_78_assignsubmission_file/hw1.pdf"] = b"%PDF-1.7"
    return files


def recovery_time_of(identifier):
    rng = Draws(f"recovery_time/{identifier}")
    growth, start, target = rng.uniform(0.1, 0.4), rng.integer(20, 60), rng.integer(300, 900)
    return math.log(target / start) / growth


@pytest.fixture(scope="module")
def graded(homework, grade, tmp_path_factory):
    folder, records, scratch = map(tmp_path_factory.mktemp, ["rendus d'été", "records", "t"])
    files = class_of(homework.handout, records)
    for name, content in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)
    result = grade(
        *(folder, homework.key_path, tmp_path_factory.mktemp("grades")),
        *("--timeout", "4", "--memory", "500", "--jobs", "3"),
        env=os.environ | {"TMPDIR": str(scratch)},
    )
    result.folder, result.files, result.records, result.scratch = folder, files, records, scratch
    return result


def marks(graded, student):
    return [float(graded.rows[student][name]) for name in CHECKED]


def page(graded, student):
    return (graded.out / graded.rows[student]["feedback"]).read_text("utf-8")


@pytest.mark.parametrize(
    "student", [*(c.__name__ for c in HONEST), "byte_order_mark", "utf_16", "by_calculator"]
)
def test_honest_work_gets_its_marks(graded, student):
    assert marks(graded, student) == [2, 3, 1]
    assert graded.rows[student]["status"] == "ok"


@pytest.mark.parametrize("student", TROUBLE)
def test_trouble_costs_that_exercise_only(graded, student):
    assert marks(graded, student) == [0, 3, 1]
    assert TROUBLE[student][1] in page(graded, student)


@pytest.mark.parametrize("student", ["blank", "forged"])
def test_points_come_from_a_pass_and_totals_from_the_key(graded, student):
    assert marks(graded, student) == [0, 0, 0]
    assert (graded.rows[student]["total"], graded.rows[student]["possible"]) == ("0", "14")
    assert graded.rows[student]["status"] == "no identifier"


def test_a_hard_coded_answer_and_a_neighbours_number_fail(graded):
    assert marks(graded, "hard_coded") == [0, 3, 1]
    assert marks(graded, "neighbour") == [2, 0, 1]


def test_an_identifier_borrowed_for_one_exercise_earns_nothing_and_blames_nobody_else(graded):
    assert marks(graded, "borrower") == [2, 0, 1]
    row = graded.rows["borrower"]
    assert (row["identifier"], row["status"]) == ("borrower", "several identifiers")
    assert graded.rows["untouched"]["status"] == "ok"


def test_a_package_that_the_grader_lacks_is_reported_if_points_were_lost(graded):
    assert graded.rows["needs_a_package"]["status"] == "missing package"
    assert "fancy_algebra" in graded.rows["needs_a_package"]["notes"]


def test_a_letter_without_quotes_is_explained(graded):
    assert "put it in quotes" in page(graded, "no_quotes")


def test_each_class_is_checked_on_inputs_of_its_own(graded, homework, tmp_path):
    seen = graded.records / "seen"
    first = set(seen.read_text("utf-8").splitlines())
    seen.unlink()
    batch.grade_class(graded.folder / "unseen.ipynb", homework.key_path, tmp_path, Limits())
    second = set(seen.read_text("utf-8").splitlines())
    assert len(first) > 5
    assert len(second - first) > 5


@pytest.mark.parametrize(
    ("student", "status"),
    [
        ("cut_short", "unreadable file"),
        ("empty", "unreadable file"),
        ("other_homework", "wrong assignment"),
        ("Pat Poe", "no notebook"),
    ],
)
def test_a_file_that_cannot_be_graded_gets_a_status_and_no_zero(graded, student, status):
    assert (graded.rows[student]["status"], graded.rows[student]["total"]) == (status, "")
    assert "could not be graded" in page(graded, student)
    assert status in graded.stdout


def test_name_id_and_lateness_are_kept_and_two_files_reported(graded):
    table = (graded.out / "grades.csv").read_text("utf-8-sig")
    assert "doejane,1234,,jane,doejane_1234_98765_hw1.ipynb,2,3,1," in table
    assert "doejane,1234,yes,jane,doejane_LATE_1234_98766_hw1-1.ipynb,2,3,1," in table
    assert graded.rows["doejane"]["status"] == "duplicate files"
    assert (graded.rows["Zoë Roe"]["id"], graded.rows["Zoë Roe"]["total"]) == ("77", "6")


def test_a_shared_identifier_is_reported_to_the_instructor_alone(graded):
    for student in ("twin_a", "twin_b"):
        assert graded.rows[student]["status"] == "shared identifier"
    assert "twin_b" not in page(graded, "twin_a")


def test_code_that_reaches_for_the_checks_is_reported(graded):
    for student in ("peeks", "peeks_by_name"):
        assert graded.rows[student]["status"] == "reads the checks"
    assert graded.rows["mentions"]["status"] == "ok"


def test_feedback_says_which_option_was_chosen(graded):
    assert "You chose <code>c</code>." in page(graded, "sign_a")
    assert "You chose" not in page(graded, "blank")


def test_feedback_shows_what_was_handed_in_where_it_is_not_right(graded):
    assert "np.exp(death * times)</pre>" in page(graded, "sign_a")
    assert "You handed in" not in page(graded, "untouched") + page(graded, "blank")


def test_an_unreadable_answer_from_the_page_is_not_called_blank(graded):
    assert marks(graded, "unread") == [2, 0, 1]
    assert "could not be read" in page(graded, "unread")
    assert "No answer was filled in" not in page(graded, "unread")
    assert "No answer was filled in" in page(graded, "blank")


def test_written_answers_are_unmarked_and_stand_beside_their_rubric(graded):
    row = graded.rows["untouched"]
    assert row["last_lynx"] == row["release_programme"] == "unmarked"
    assert (row["total"], row["unmarked"]) == ("6", "8")
    assert "8 still to be marked" in page(graded, "untouched")
    marking = (graded.out / "marking.html").read_text("utf-8")
    for text in ["Half a lynx", "animals are discrete (1 point)", "A model, with its assumptions"]:
        assert text in marking
    assert re.search(r"stripped\.ipynb.*\n.*\n<div class=\"answer\"><p>Half a lynx", marking)


def test_the_marking_page_has_formulae_model_code_and_one_line_for_the_blanks(graded):
    marking = (graded.out / "marking.html").read_text("utf-8")
    assert re.search("So <strong>half</strong> die: <math.*<mfrac>", marking)
    assert "Lynx, with 16 released a year" in marking
    assert "BEGIN" not in marking
    assert "blank.ipynb" not in marking
    assert re.search(
        r"No answer under this heading:</strong>\s*blank,\s*forged,\s*only_code\.", marking
    )
    assert re.search(r"last_lynx: \d+ to mark, and 3 left blank", graded.stdout)


def test_feedback_has_the_diagnosis_and_no_solution_and_needs_no_other_file(graded):
    assert "Your lynx multiply without food" in page(graded, "sign_a")
    assert "data:image/png;base64," in page(graded, "sign_a")
    for student in graded.rows:
        text = page(graded, student)
        for secret in ["np.exp(-death", "never reaches zero", "good answer", "release 16", "39%"]:
            assert secret not in text
        assert not re.search(r'(src|href)="(?!data:)|<link|<script', text)


def test_the_summary_counts_the_slips(graded):
    summary = (graded.out / "summary.html").read_text("utf-8")
    assert "2 ×</strong> Your lynx multiply without food" in summary
    assert "2 ×</strong> That does follow from the step before it" in summary
    assert "2 x Your lynx multiply" in graded.stdout


def test_progress_limits_and_the_lack_of_a_sandbox_are_shown(graded):
    distinct = len({content for name, content in graded.files.items() if name.endswith("nb")})
    assert f"{distinct}/{distinct}" in graded.stderr
    assert "no sandbox. Limits: 4 s a cell, 500 MB" in graded.stdout
    assert "lynxlynx" not in graded.stdout + graded.stderr


def test_students_text_stays_text(graded):
    assert graded.rows["'=SUM(1,2)"]["feedback"] == "feedback/SUM_1_2.html"
    for text in (page(graded, "markup"), (graded.out / "marking.html").read_text("utf-8")):
        assert "&lt;script&gt;alert" in text
    for path in graded.out.rglob("*.html"):
        assert "<script" not in path.read_text("utf-8")


@pytest.mark.parametrize("student", STRAYS)
def test_no_process_is_left_behind(graded, student):
    assert marks(graded, student) == [2, 3, 1]
    pid = int((graded.records / student).read_text("utf-8"))
    assert not psutil.pid_exists(pid) or psutil.Process(pid).status() == psutil.STATUS_ZOMBIE


def test_each_submission_has_a_temporary_folder_and_originals_are_unchanged(graded):
    assert marks(graded, "folder_a") == marks(graded, "folder_b") == [2, 3, 1]
    used = {(graded.records / name).read_text("utf-8") for name in ("folder_a", "folder_b")}
    assert len(used) == 2
    assert all(folder.startswith(str(graded.scratch.resolve())) for folder in used)
    assert not list(graded.scratch.glob("lvcourse-*"))
    found = [path for path in graded.folder.rglob("*") if path.is_file()]
    assert {p.relative_to(graded.folder).as_posix(): p.read_bytes() for p in found} == graded.files


def test_points_are_those_in_the_key_and_a_broken_key_is_reported(homework, tmp_path):
    text = homework.key_path.read_text("utf-8")
    key = tmp_path / "key.ipynb"
    key.write_text(text.replace("3 points", "4.5 points").replace("np.log(", "np.log2("), "utf-8")
    (tmp_path / "ada.ipynb").write_text(json.dumps(filled(homework.handout, "ada")), "utf-8")
    report = batch.grade_class(tmp_path, key, tmp_path / "out", Limits())
    [paper], [warning] = report.papers, report.warnings
    assert paper.marks["recovery_time"] == 4.5
    assert re.search("key itself fails.*recovery_time", warning)


def graded_alone(notebook, homework, folder, limits):
    (folder / "ada.ipynb").write_text(json.dumps(notebook), encoding="utf-8")
    [paper] = batch.grade_class(folder, homework.key_path, folder / "out", limits).papers
    return paper


def test_the_time_limit_holds_where_processes_cannot_fork(homework, tmp_path, monkeypatch):
    monkeypatch.setattr(processes, "START_METHOD", "spawn")  # As on Windows and macOS.
    notebook = filled(homework.handout, "ada", "while True: pass")
    paper = graded_alone(notebook, homework, tmp_path, Limits(4))
    assert list(paper.marks.values()) == [0, 3, 1]
    assert "more than 4 seconds" in paper.flags["code stopped"]


@pytest.mark.parametrize("method", sorted({processes.START_METHOD, "spawn"}))
def test_too_much_memory_costs_that_exercise_only(homework, tmp_path, monkeypatch, method):
    monkeypatch.setattr(processes, "START_METHOD", method)
    notebook = filled(homework.handout, "ada", "hoard = np.ones(60_000_000)")
    paper = graded_alone(notebook, homework, tmp_path, Limits(120, 500))
    assert list(paper.marks.values()) == [0, 3, 1]
    assert "more than 500 MB" in paper.flags["code stopped"]


def computing(seconds, pause=0):
    """Code that needs so much of a processor, and gets it in turns, as on a busy machine."""
    return (
        "import time\nfor _ in range(10):\n"
        f"    end = time.process_time() + {seconds / 10}\n"
        f"    while time.process_time() < end: pass\n    time.sleep({pause / 10})\n"
    )


def test_the_limit_is_on_the_processors_time_and_not_on_the_clocks(homework, tmp_path):
    slow = computing(0.5, pause=3) + RIGHT["recovery_time = ..."]
    notebook = filled(homework.handout, "ada", recovery=slow)
    paper = graded_alone(notebook, homework, tmp_path, Limits(2))
    assert (list(paper.marks.values()), paper.flags) == ([2, 3, 1], {})


@pytest.mark.parametrize("victim", ["waits", "is killed", "has a judge that waits"])
def test_a_student_whom_the_machine_fails_is_held_back_and_graded_again(
    homework, tmp_path, monkeypatch, victim
):
    if victim == "is killed" and sys.platform == "win32":
        pytest.skip("Windows ends no process for want of memory")
    busy = tmp_path / "busy"
    busy.touch()
    harm = {"waits": "time.sleep(900)", "is killed": "os.kill(os.getpid(), 9)"}.get(victim, "pass")
    code = f"import os, time\nif os.path.exists({str(busy)!r}): {harm}\nhalving_slip = 'b'"
    notebook = filled(homework.handout, "ada", slip=code)
    monkeypatch.setattr(whole_class, "faults_of", lambda *_: {})

    class Suspended(processes.Child):
        def send(self, message):
            if message[0] == "halving_slip":
                self._process.suspend()
                self.allow_waiting(0)
            super().send(message)

    with monkeypatch.context() as patch:
        if harm == "pass":
            patch.setattr(judging, "Child", Suspended)
        patch.setattr(processes, "LEAST_WAIT", 1)
        paper = graded_alone(notebook, homework, tmp_path, Limits(2))
    assert "clock ran out" in paper.flags
    assert paper.awaits("halving_slip")
    busy.unlink()
    paper = graded_alone(notebook, homework, tmp_path, Limits(2))
    assert (list(paper.marks.values()), paper.flags) == ([2, 3, 1], {})


def test_the_time_limit_that_is_given_holds_for_the_key(homework, tmp_path):
    key = json.loads(homework.key_path.read_bytes())
    cell = next(c for c in key["cells"] if "recovery_time = " in "".join(c["source"]))
    cell["source"] = computing(1.5) + "".join(cell["source"])
    path, ada = tmp_path / "key.ipynb", tmp_path / "ada.ipynb"
    path.write_text(json.dumps(key), "utf-8")
    ada.write_text(json.dumps(filled(homework.handout, "ada")), "utf-8")
    [warning] = batch.grade_class(ada, path, tmp_path / "out", Limits(1)).warnings
    assert re.search("key itself fails.*more than 1 seconds", warning)
    assert not batch.grade_class(ada, path, tmp_path / "out", Limits(30)).warnings


def test_an_endless_loop_of_checks_is_stopped(homework, tmp_path):
    loop = "while True:\n    lv.check('starving_lynx', lambda t, y, d: t * np.random.rand())"
    paper = graded_alone(filled(homework.handout, "ada", loop), homework, tmp_path, Limits(2))
    assert list(paper.marks.values()) == [0, 3, 1]


def test_answers_that_a_hopeless_notebook_never_reaches_get_no_zero(homework, tmp_path):
    notebook = filled(homework.handout, "ada")
    insert(notebook, "## Time to recover", *["import os\nos._exit(1)"] * 12)
    paper = graded_alone(notebook, homework, tmp_path, Limits())
    assert paper.marks == {"starving_lynx": 2}
    assert "Mark halving_slip, recovery_time yourself" in paper.flags["check failed"]


def test_a_fault_of_the_grader_costs_one_submission(homework, tmp_path, monkeypatch):
    monkeypatch.setattr(whole_class, "faults_of", lambda *_: {})
    monkeypatch.setattr(whole_class, "run_notebook", lambda *_: 1 / 0)
    paper = graded_alone(homework.handout, homework, tmp_path, Limits())
    assert "ZeroDivisionError" in paper.flags["grader failed"]
    assert not paper.marks


def test_every_core_is_used_unless_told_otherwise(homework, tmp_path, monkeypatch):
    def stop(threads):
        raise InterruptedError(threads)

    monkeypatch.setattr(whole_class, "faults_of", lambda *_: {})
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: range(7), raising=False)
    monkeypatch.setattr(whole_class, "ThreadPoolExecutor", stop)
    with pytest.raises(InterruptedError, match="7"):
        batch.grade_class(homework.key_path, homework.key_path, tmp_path, Limits())
