"""Build the course's notebooks from the .py files in lessons/ and solutions/."""

import base64
import copy
import re
from pathlib import Path

import click
import jupytext
import nbformat
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

import notebook_outputs
from lvclassroom.homework import nbgrader_format
from lvclassroom.outline.course import Course
from lvclassroom.outline.units import Unit
from lvclassroom.starting import notebooks
from lvclassroom.starting.notebooks import METADATA
from notebook_outputs import CHECKOUT, PNG


class BuildError(Exception):
    """A notebook cannot be built as it is written."""


def as_ipynb(notebook: NotebookNode) -> str:
    return nbformat.writes(notebook) + "\n"


def as_script(notebook: NotebookNode) -> str:
    return jupytext.writes(copy.deepcopy(notebook), fmt="py:percent")


def with_header(source: Path) -> str:
    """Return a source's text under the header that tells jupytext about its pair."""
    text = nbgrader_format.with_nbgrader_markers(source.read_text(encoding="utf-8"))
    if text.startswith("# ---\n"):
        return text
    empty = nbformat.v4.new_notebook(metadata=nbformat.from_dict(METADATA))
    return as_script(empty).rstrip() + "\n\n" + text


def run(unit: Unit, pictures: Path | None) -> NotebookNode:
    """Run a lesson or its solutions, and return the notebook with outputs fit to store."""
    try:
        notebook = notebook_outputs.executed(notebooks.with_own_checks(unit, notebooks.whole(unit)))
    except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
        raise BuildError(re.sub(r"\x1b\[[0-9;]*m", "", str(error))) from error
    notebook.metadata = nbformat.from_dict(METADATA)
    notebook_outputs.tidy(notebook)
    if pictures:
        save_pictures(
            notebook, pictures, (unit.number or unit.name) + ("" if unit.is_taught else "_solution")
        )
    if problems := notebook_outputs.problems(notebook, need_alt=unit.is_taught):
        raise BuildError("\n".join(f"- {problem}" for problem in problems))
    return notebook


def save_pictures(notebook: NotebookNode, folder: Path, stem: str) -> None:
    """Write each figure as STEM_k.png, and the rest of the output as STEM.txt."""
    folder.mkdir(parents=True, exist_ok=True)
    for number, figure in enumerate(notebook_outputs.figures(notebook), start=1):
        (folder / f"{stem}_{number}.png").write_bytes(base64.b64decode(figure.data[PNG]))
    printed = [
        f"--- [{cell.execution_count}] {cell.source.splitlines()[0]}\n"
        + notebook_outputs.text_of(output)
        for cell, output in notebook_outputs.outputs(notebook)
    ]
    (folder / f"{stem}.txt").write_text("".join(printed), encoding="utf-8")


def lesson_files(unit: Unit, pictures: Path | None, force: bool) -> dict[Path, str]:
    """Return what a lesson's files should hold."""
    target = unit.path.with_suffix(".ipynb")
    notebook = run(unit, pictures)
    try:
        stored = nbformat.read(target, as_version=4)
    except (OSError, ValueError, nbformat.ValidationError):
        return {target: as_ipynb(notebook)}
    if notebook_outputs.without_pictures(stored) == notebook_outputs.without_pictures(notebook):
        pairs = zip(*map(notebook_outputs.figures, (stored, notebook)), strict=True)
        redrawn = [
            str(number)
            for number, pair in enumerate(pairs, start=1)
            if not notebook_outputs.same_pixels(*pair)
        ]
        # Another machine draws the same figure with other pixels, which is no reason to commit.
        if not (redrawn and force):
            notebook = stored
        if redrawn and not force:
            click.echo(
                f"{_name(target)}: only pictures differ (figure {', '.join(redrawn)}). "
                "Add --force to store the new ones."
            )
    return {target: as_ipynb(notebook)}


def solution_files(unit: Unit) -> dict[Path, str]:
    """Return what the files made from one solutions/ source should hold."""
    solutions = nbgrader_format.with_nbgrader_metadata(notebooks.whole(unit))
    exercises = notebooks.for_students(unit)
    script = unit.path.parents[1] / f"{unit.address}.py"
    return {
        unit.path.with_suffix(".ipynb"): as_ipynb(solutions),
        script: as_script(exercises),
        script.with_suffix(".ipynb"): as_ipynb(exercises),
    }


def select(course: Course, names: tuple[str, ...]) -> list[Unit]:
    """Find the units meant by 3, 03, 03_predator_prey or lessons/03; all, without names."""
    units = [*course.shipped, *course.own]
    chosen = set() if names else set(course.shipped)
    for name in names:
        part, stem = Path(name).parent.name, Path(name).stem.zfill(2)
        matches = [
            unit
            for unit in units
            if part in ("", unit.path.parent.name) and stem in (unit.name, unit.number)
        ]
        if not matches:
            known = ", ".join(sorted({unit.name for unit in units}))
            raise click.UsageError(f"No lesson or solutions are called {name}. There are: {known}")
        chosen.update(matches)
    return [unit for unit in units if unit in chosen]


def _name(path: Path) -> str:
    return f"{path.parent.name}/{path.name}"


@click.command()
@click.argument("names", nargs=-1)
@click.option("--check", is_flag=True, help="Change nothing, and fail if a file is out of date.")
@click.option("--force", is_flag=True, help="Store new pictures even if nothing else changed.")
@click.option(
    "--pictures",
    type=click.Path(file_okay=False, path_type=Path),
    help="Also run the solutions, and write every figure and all printed text to this folder.",
)
@click.option("--root", type=click.Path(path_type=Path), default=CHECKOUT, hidden=True)
def main(
    names: tuple[str, ...], check: bool, force: bool, pictures: Path | None, root: Path
) -> None:
    """Run the lessons and store their outputs; make the exercises from the solutions.

    NAMES are such as 3, 03_predator_prey, lessons/03 or solutions/03. The default is all that
    comes with the course. A unit of your own is run, and nothing is written.
    """
    failed = False
    try:
        course = Course(root)
        chosen = select(course, names)
    except ValueError as error:
        raise click.ClickException(str(error)) from error
    for unit in chosen:
        source = unit.path
        try:
            course.require_sound([unit])
            if unit.is_own:  # Nothing is stored for it: each view is made from its source.
                run(unit, pictures)
                click.echo(f"{_name(source)}: runs")
                continue
            if unit.is_taught:
                files = lesson_files(unit, pictures, force)
            else:
                files = solution_files(unit)
                if pictures:
                    run(unit, pictures)
        except (BuildError, ValueError) as error:
            click.echo(f"{_name(source)} was not built:\n{error}", err=True)
            failed = True
            continue
        for path, text in {source: with_header(source), **files}.items():
            if path.exists() and path.read_text(encoding="utf-8") == text:
                if path != source:
                    click.echo(f"{_name(path)}: unchanged")
            elif check:
                click.echo(f"{_name(path)}: out of date", err=True)
                failed = True
            else:
                path.parent.mkdir(exist_ok=True)
                path.write_text(text, encoding="utf-8", newline="\n")
                click.echo(f"{_name(path)}: written")
    if failed:
        raise SystemExit(1)


if __name__ == "__main__":
    main()
