"""The command `lvcourse assign`."""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from lvclassroom.commands.terminal import FILE, FOLDER, plain_errors, program, say
from lvclassroom.files.writing import is_same, write_together

if TYPE_CHECKING:
    from lvclassroom.exams.setting import Examination
    from lvclassroom.outline.course import Course
    from lvclassroom.outline.sheets import Exercise
    from lvclassroom.outline.units import Unit

    Chosen = list[tuple[Unit, Exercise]]

_VARIANTS = {
    "notebook": 1,
    "pdf": 1,
    "moodle": 20,
    "canvas": 20,
}  # Unless --variants says otherwise.
_ENDINGS = {"pdf": "A.pdf", "moodle": "moodle.xml", "canvas": "qti.zip"}
_NEXT_STEP = {
    "moodle": "In Moodle, import {} under Question bank > Import, as Moodle XML. Then add one "
    "random question from each category to a quiz, with the marks in the category's name.",
    "canvas": "In Canvas, import {} under Settings > Import Course Content, as a QTI .zip file. "
    "Preview the quiz before you publish it.",
}


@click.command()
@click.argument("what", nargs=-1)
@click.option("--name", help="Name of the assignment and its files, such as hw1.")
@click.option("--out", type=FOLDER, default=".", help="Folder to write to.  [default: here]")
@click.option("--list", "only_list", is_flag=True, help="List the exercises and write nothing.")
@click.option("--pencil", is_flag=True, help="Take only what needs no computer.")
@click.option(
    "--depth",
    type=click.Choice(["core", "deeper"]),
    help="Take only what the lessons' core teaches, or only what needs their deeper sections.",
)
@click.option("--private", type=FILE, multiple=True, help="A notebook of your own exercises.")
@click.option(
    "--format",
    "form",
    type=click.Choice(list(_VARIANTS), case_sensitive=False),
    default="notebook",
    help="A homework, an examination on paper, or a quiz.  [default: notebook]",
)
@click.option(
    "--minutes", type=click.IntRange(1, 6000), help="Pick a balanced choice that fits this time."
)
@click.option(
    "--variants",
    type=click.IntRange(1, 200),
    help="How many sets of numbers.  [default: 1 on paper, 20 in a quiz]",
)
@click.option("--seed", default="", help="A secret word that also decides the numbers.")
@click.option(
    "--paper",
    "size",
    type=click.Choice(["a4", "letter"], case_sensitive=False),
    help="The size of a PDF's pages.  [default: a4]",
)
@click.option("--force", is_flag=True, help="Overwrite earlier files of this name.")
def assign(
    what: tuple[str, ...],
    name: str | None,
    out: Path,
    only_list: bool,
    pencil: bool,
    depth: str | None,
    private: tuple[Path, ...],
    form: str,
    minutes: int | None,
    variants: int | None,
    seed: str,
    size: str | None,
    force: bool,
) -> None:
    """Build a homework, an examination or a quiz, or list the exercises.

    WHAT is any mix of lesson numbers (3, or 1-4), exercise names, notebooks of your own and
    weeks of course.toml (week2, or week1-3).

    \b
    lvcourse assign --list
    lvcourse assign 3 euler_step --name hw1 --out hw1
    lvcourse assign 1-4 --format pdf --minutes 50 --variants 2 --name midterm
    lvcourse assign 3 --format moodle --name quiz3
    """
    from lvclassroom.exams import setting
    from lvclassroom.homework import assignments
    from lvclassroom.outline.course import Course

    if form == "notebook" and (variants or seed):
        raise click.UsageError(
            "--variants and --seed need --format pdf, moodle or canvas. "
            "In a notebook, each student's identifier decides the numbers."
        )
    if size and form != "pdf":
        raise click.UsageError("--paper needs --format pdf.")
    only_list = only_list or not (what or name)
    if not only_list and not (what and name):
        raise click.UsageError(
            "Give both the exercises and a name, as in: lvcourse assign 3 --name hw1"
        )
    with plain_errors():
        if not only_list and not re.fullmatch(r"\w[\w .-]{0,80}", name or ""):
            raise ValueError(f"'{name}' cannot name a file. Use letters and digits, such as hw1.")
        name = re.sub(r"\.(ipynb|pdf)$", "", name or "")
        seed = f"{name}-{seed}" if seed else name
        course = Course()
        for warning in course.warnings():
            say(f"Warning: {warning}")
        files = [Path(word) for word in what if word.endswith((".py", ".ipynb"))]
        sources = assignments.read_sheets(course, [*private, *files])
        chosen = assignments.select(
            course, sources, what or [str(source.path) for source in sources]
        )
        named = {word for text in what for word in text.split(",")}
        asked = [unit for unit, _ in chosen if what]
        chosen, left_out = assignments.narrowed(chosen, pencil, depth)
        left_out = {word: reason for word, reason in left_out.items() if word in named}
        if form != "notebook":
            chosen, unfit = setting.suitable(chosen, form)
            left_out |= unfit
        for word, reason in left_out.items():
            say(f"Left out {word}, which {reason}.")
        if not chosen:
            raise ValueError(f"No exercise is left for --format {form}. Choose others.")
        if minutes:
            chosen = setting.fitted(chosen, form, minutes, seed, named)
            if (filled := sum(exercise.minutes for _, exercise in chosen)) < 0.9 * minutes:
                say(f"Warning: the questions that fit fill only {filled} of {minutes} minutes.")
        if lacking := sorted({unit.name for unit in asked} - {unit.name for unit, _ in chosen}):
            say(f"Warning: there is nothing from {', '.join(lacking)}.")
        if only_list and form != "notebook":  # A sketch has marks on paper alone.
            exam = setting.set_out(chosen, form, name, seed, 1, minutes)
            _list(course, exam.chosen, exam.marks)
        elif only_list:
            _list(course, chosen)
        elif form == "notebook":
            _homework(course, sources, chosen, name, out, force)
        else:
            exam = setting.set_out(chosen, form, name, seed, variants or _VARIANTS[form], minutes)
            _examination(course, exam, size or "a4", out, force)


def _homework(
    course: "Course", sources: "list[Unit]", chosen: "Chosen", name: str, out: Path, force: bool
) -> None:
    import nbformat

    from lvclassroom.homework import assignments, keys
    from lvclassroom.outline.plan import as_text

    paths = out / f"{name}.ipynb", out / f"{name}-key.ipynb"
    for path in paths:
        if any(is_same(path, source.path) for source in sources):
            raise ValueError(f"{path} holds your exercises. Choose another --name or --out.")
    _require_free(paths, force)
    handout, key = assignments.build(name, chosen, as_text(course.plan.byline))
    if any(source.is_own for source, _ in chosen):
        from lvclassroom.grading.run.whole_class import faults_of

        if faults := faults_of(keys.as_key(key)):
            lines = [f"{name}: {fault}" for name, fault in faults.items()]
            raise ValueError("\n".join(["A solution fails its own check.", *lines]))
    texts = (f"{nbformat.writes(notebook)}\n".encode() for notebook in (handout, key))
    write_together(dict(zip(paths, texts, strict=True)))
    _list(course, chosen)
    grades = out / ("grades" if out.name == name else f"{name}-grades")
    say(f"Hand out {paths[0]} and keep {paths[1]} to yourself. Afterwards:")
    say(f'  {program()} grade SUBMISSIONS --key "{paths[1]}" --out "{grades}"')


def _examination(course: "Course", exam: "Examination", size: str, out: Path, force: bool) -> None:
    first = out / f"{exam.name}-{_ENDINGS[exam.form]}"
    _require_free([first], force)  # Before the wait.
    files = {out / file: content for file, content in exam.files(course, size).items()}
    _require_free(files, force)
    write_together(files)
    _list(course, exam.chosen, exam.marks)
    for note in exam.notes:
        say(f"Note: {note}.")
    if exam.form != "pdf":
        say(_NEXT_STEP[exam.form].format(first))
        return
    for path in sorted({*out.glob(f"{exam.name}-[A-Z].pdf")} - {*files}):
        say(f"Warning: {path} is left from an earlier paper.")
    say(f"Hand out {first}{' and the other versions' * (len(exam.variants[0]) > 1)}.")
    say("Keep each key to yourself. The .typ file beside each PDF is its source.")


def _require_free(paths: Iterable[Path], force: bool) -> None:
    for path in paths:
        if path.exists() and not force:
            raise ValueError(f"{path} exists. Choose another --name, or add --force.")


def _list(course: "Course", chosen: "Chosen", points: Sequence[float] = ()) -> None:
    points = points or [exercise.points for _, exercise in chosen]
    width = max((len(exercise.name) for _, exercise in chosen), default=0)
    say(f"  {'name':{width}}  difficulty  points  minutes  marked by  needs     depth   topic")
    weeks = {unit: f" ({week})" for week, units in course.contents.items() for unit in units}
    previous = None
    for (source, e), worth in zip(chosen, points, strict=True):
        if source is not previous:
            say(source.name + (weeks.get(source, "") if course.plan.weeks else ""))
            previous = source
        marker = "check" if e.variable else "you"
        say(
            f"  {e.name:{width}}  {e.difficulty:10}  {worth:6g}  {e.minutes:7}  "
            f"{marker:9}  {'pencil' if e.is_pencil else 'computer':8}  "
            f"{'deeper' if e.is_deeper else 'core':6}  {e.title}"
        )
    minutes = sum(e.minutes for _, e in chosen)
    say(f"  {'in all':{width}}  {'':10}  {sum(points):6g}  {minutes:7}")
