"""The command `lvcourse assign`."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

import click

from lvclassroom.commands.terminal import FILE, FOLDER, plain_errors, program, say
from lvclassroom.files.writing import is_same

if TYPE_CHECKING:
    from lvclassroom.outline.course import Course
    from lvclassroom.outline.sheets import Exercise
    from lvclassroom.outline.units import Unit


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
@click.option("--force", is_flag=True, help="Overwrite an earlier handout and key.")
def assign(
    what: tuple[str, ...],
    name: str | None,
    out: Path,
    only_list: bool,
    pencil: bool,
    depth: str | None,
    private: tuple[Path, ...],
    force: bool,
) -> None:
    """Build a handout and its key, or list the exercises.

    WHAT is any mix of lesson numbers (3, or 1-4), exercise names, notebooks of your own and
    weeks of course.toml (week2).

    \b
    lvcourse assign --list
    lvcourse assign 3 euler_step --name hw1 --out hw1
    """
    import nbformat

    from lvclassroom.homework import assignments, keys
    from lvclassroom.outline.course import Course
    from lvclassroom.outline.plan import as_text

    with plain_errors():
        course = Course()
        for warning in course.warnings():
            say(f"Warning: {warning}")
        files = [Path(word) for word in what if word.endswith((".py", ".ipynb"))]
        sources = assignments.read_sheets(course, [*private, *files])
        chosen = assignments.select(
            course, sources, what or [str(source.path) for source in sources]
        )
        chosen, left_out = assignments.narrowed(chosen, pencil, depth)
        for word in (word for word in what if word in left_out):
            say(f"Left out {word}, which {left_out[word]}.")
        if only_list or not (what or name):
            _list(course, chosen)
            return
        if not what or not name:
            raise click.UsageError(
                "Give both the exercises and a name, as in: lvcourse assign 3 --name hw1"
            )
        if not re.fullmatch(r"\w[\w .-]{0,80}", name):
            raise ValueError(f"'{name}' cannot name a file. Use letters and digits, such as hw1.")
        name = name.removesuffix(".ipynb")
        paths = out / f"{name}.ipynb", out / f"{name}-key.ipynb"
        for path in paths:
            if any(is_same(path, source.path) for source in sources):
                raise ValueError(f"{path} holds your exercises. Choose another --name or --out.")
            if path.exists() and not force:
                raise ValueError(f"{path} exists. Choose another --name, or add --force.")
        handout, key = assignments.build(name, chosen, as_text(course.plan.byline))
        if any(source.is_own for source, _ in chosen):
            from lvclassroom.grading.run.whole_class import faults_of

            if faults := faults_of(keys.as_key(key)):
                lines = [f"{name}: {fault}" for name, fault in faults.items()]
                raise ValueError("\n".join(["A solution fails its own check.", *lines]))
        out.mkdir(parents=True, exist_ok=True)
        for path, notebook in zip(paths, (handout, key), strict=True):
            path.write_text(nbformat.writes(notebook) + "\n", encoding="utf-8")
    _list(course, chosen)
    grades = out / ("grades" if out.name == name else f"{name}-grades")
    say(f"Hand out {paths[0]} and keep {paths[1]} to yourself. Afterwards:")
    say(f'  {program()} grade SUBMISSIONS --key "{paths[1]}" --out "{grades}"')


def _list(course: "Course", chosen: "list[tuple[Unit, Exercise]]") -> None:
    width = max((len(exercise.name) for _, exercise in chosen), default=0)
    say(f"  {'name':{width}}  difficulty  points  minutes  marked by  needs     depth   topic")
    weeks = {unit: f" ({week})" for week, units in course.contents.items() for unit in units}
    previous = None
    for source, e in chosen:
        if source is not previous:
            say(source.name + (weeks.get(source, "") if course.plan.weeks else ""))
            previous = source
        marker = "check" if e.variable else "you"
        say(
            f"  {e.name:{width}}  {e.difficulty:10}  {e.points:6g}  {e.minutes:7}  "
            f"{marker:9}  {'pencil' if e.is_pencil else 'computer':8}  "
            f"{'deeper' if e.is_deeper else 'core':6}  {e.title}"
        )
    points, minutes = sum(e.points for _, e in chosen), sum(e.minutes for _, e in chosen)
    say(f"  {'in all':{width}}  {'':10}  {points:6g}  {minutes:7}")
