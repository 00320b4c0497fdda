"""Every checked question of the course, in the page's worker and in IPython."""

import ast
import gc
import shutil

import numpy as np
import pytest
from IPython.core.interactiveshell import InteractiveShell
from IPython.utils.capture import capture_output
from traitlets.config import Config

from book.answering import delivery, pages
from book.answering.python import earlier
from book.serving import served
from book.stored import Page
from lvclassroom.homework import blanks
from lvclassroom.outline.markers import SOLUTION
from lvclassroom.outline.questions import has
from lvclassroom.starting import notebooks
from lvcourse import typed
from lvcourse.checking import student
from lvcourse.typed.answers import as_on_paper
from tests.outline.shipped import COURSE

TWICE = "import numpy as np\ntwice = lambda x: 2 * (x if isinstance(x, str) else np.array(x))"
START = """files => {
    const whole = addresses => addresses.map(address => new URL(address, location).href);
    for (const part of [files, ...Object.values(files.libraries)])
        part.archives = whole(part.archives);
    [files.pyodide] = whole([files.pyodide]);
    const worker = new Worker(files.worker);
    window.ask = request => new Promise((done, fail) => {
        worker.onmessage = ({data}) =>
            data.broken ? fail(data.broken) : data.reply && done(data.reply);
        worker.postMessage({sources: files, request: JSON.stringify(request)});
    });
}"""


@pytest.fixture(scope="module")
def worker(browser, small, tmp_path_factory):
    """Gives a job to one worker, which has been given none of the small course's checks."""
    site = tmp_path_factory.mktemp("worker")
    if (small.root / "site" / "lite").exists():
        shutil.copytree(small.root / "site" / "lite", site / "lite")
    with served(site) as address, browser.new_page() as tab:
        tab.goto(address)
        tab.evaluate(START, delivery.build(site))
        yield lambda job, **given: tab.evaluate("r => ask(r)", [job, [], given])


@pytest.fixture(scope="module")
def shell():
    yield (shell := InteractiveShell.instance(config=Config(HistoryManager={"enabled": False})))
    shell.restore_sys_module_state()  # It has replaced the module __main__.
    InteractiveShell.clear_instance()
    gc.unfreeze()


def in_a_notebook(shell, cells, question):
    """Return the verdict and the answer."""
    gc.freeze()  # A reset collects garbage, which would take longer than all the rest.
    shell.reset()
    student._used.clear()
    call = f'the_verdict = lv.check("{question.name}", {question.variable or question.name})'
    with capture_output():
        for cell in [*cells, call]:
            shell.run_cell(cell, store_history=True).raise_error()
    verdict = shell.user_ns["the_verdict"]
    return [verdict.outcome, verdict.message], shell.user_ns[question.variable or question.name]


def doubled(solution, variable):
    """Return a solution whose result is twice what it should be."""
    tree = ast.parse(solution)
    for node in reversed(tree.body):
        if isinstance(node, ast.FunctionDef) and node.name == variable:
            node = node.body[-1]
        elif not (isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == variable):
            continue
        if isinstance(node, ast.Return | ast.Assign):
            node.value = ast.parse(f"twice({ast.unparse(node.value)})").body[0].value
        break
    return f"{TWICE}\n{ast.unparse(tree)}"


def guess(field):
    if field["kind"] == "formula":
        return field["symbols"][0] + " > 1" * field["condition"] if field["symbols"] else "2"
    return {"number": "3/2", "by hand": ""}.get(field["kind"]) or "".join(field["options"][:1])


def solution_of(question):
    if hasattr(question, "solution"):
        return question.solution
    cells = [c.source for c in question.cells if c.cell_type == "code" and has(c, SOLUTION)]
    return blanks.without_markers("\n".join(cells))


@pytest.mark.parametrize("unit", COURSE.units, ids=lambda unit: unit.address)
def test_the_page_and_the_notebook_give_the_same_verdict(python, worker, shell, unit):
    if not unit.questions:
        pytest.skip("it has no questions")
    paper, _ = pages.paper_of(Page(unit, unit.address, "", notebooks.for_students(unit)))
    identifier = student.SELF_STUDY if unit.is_taught else "ada"
    questions, above, differences = {q.name: q for q in unit.questions}, [], []

    def compare(code, page, is_typed=False):
        # A lesson's simulations would take minutes, and its own tests run them.
        given = (
            [earlier.needed(above, [code])] if unit.is_taught else paper["questions"][0]["above"]
        )
        opening = ["import lvcourse as lv", *given, f"lv.student({identifier!r})"]
        notebook, answer = in_a_notebook(shell, [*opening, *givens, code], question)
        if is_typed:
            notebook[1] = as_on_paper(name, identifier, notebook[1])
        if page != notebook:
            differences.append((name, code, page, notebook))
        return notebook[0], answer

    def verdict(job, **given):
        reply = worker(job, name=name, identifier=identifier, **given)
        return [reply["result"]["outcome"], reply["result"]["message"]]

    def in_code(code):
        return compare(code, verdict("run", above=above, boxes=[code], variable=variable))

    def in_fields(texts, page=None):
        code = typed.as_code(name, identifier, texts, variable)
        return compare(code, page or verdict("judge", texts=texts), is_typed=True)[0]

    for facts in paper["questions"]:
        above += [*facts["above"], facts["givensCode"]]
        if not facts["isChecked"]:
            continue
        name, fields, question = facts["name"], facts["fields"], questions[facts["name"]]
        variable, givens = question.variable or name, [facts["givensCode"]] * (not unit.is_taught)
        if facts["verdicts"]:
            outcomes = [in_fields([text], held) for text, held in facts["verdicts"].items()]
            assert outcomes.count("right") == 1, name
            continue
        if fields:
            in_fields([guess(field) for field in fields])
        if not (solution := solution_of(question)):
            continue
        outcome, answer = in_code(solution)
        assert outcome == "right", name
        if {field["kind"] for field in fields} == {"number"}:
            assert in_fields([str(number) for number in np.ravel(answer).tolist()]) == "right", name
        elif not fields or callable(answer):
            in_code(doubled(solution, variable))
    assert differences == []
