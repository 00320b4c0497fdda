"""Build the course's notebooks from the .py files in lessons/ and solutions/."""

import base64
import copy
import hashlib
import re
from collections import Counter
from pathlib import Path

import click
import jupytext
import nbformat
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

import notebook_outputs
from lvclassroom.homework import blanks, nbgrader_format
from notebook_outputs import CHECKOUT, PNG

METADATA = {
    "jupytext": {
        "formats": "ipynb,py:percent",
        "notebook_metadata_filter": "-jupytext.text_representation",
    },
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python", "pygments_lexer": "ipython3"},
}
REVEALS = ("### See what happens", "### See why")


class BuildError(Exception):
    """A notebook cannot be built as it is written."""


def read_source(path: Path) -> NotebookNode:
    """Read a .py file as a notebook whose metadata and cell ids depend on its text alone."""
    notebook = jupytext.reads(
        nbgrader_format.with_nbgrader_markers(path.read_text(encoding="utf-8")), fmt="py:percent"
    )
    seen: Counter[str] = Counter()
    for cell in notebook.cells:
        cell.metadata.pop("lines_to_next_cell", None)
        cell.metadata.pop("lines_to_end_of_cell_marker", None)
        seen[cell.source] += 1
        cell.id = hashlib.sha256(f"{seen[cell.source]}{cell.source}".encode()).hexdigest()[:10]
    fold_answers(notebook)
    notebook.nbformat_minor = 5
    notebook.metadata = nbformat.from_dict(METADATA)
    return notebook


def fold_answers(notebook: NotebookNode) -> None:
    """Hide the cells between each of the REVEALS and the next heading, and tag them for the book.

    A collapsed heading is the one thing that JupyterLab keeps shut through Run All.
    """
    folded = False
    for cell in notebook.cells:
        tags = [tag for tag in cell.metadata.pop("tags", []) if tag not in ("reveal", "answer")]
        if cell.cell_type == "markdown" and re.match(r"#{1,3} ", cell.source):
            folded = cell.source in REVEALS
            if folded:
                cell.metadata["jp-MarkdownHeadingCollapsed"] = True
                tags.append("reveal")
        elif folded:
            tags.append("answer")
        if tags:
            cell.metadata.tags = tags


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


def run(source: Path, pictures: Path | None) -> NotebookNode:
    """Run a lesson or its solutions, and return the notebook with outputs fit to store."""
    is_lesson = source.parent.name == "lessons"
    try:
        notebook = notebook_outputs.executed(read_source(source))
    except (CellExecutionError, CellTimeoutError, DeadKernelError) as error:
        raise BuildError(re.sub(r"\x1b\[[0-9;]*m", "", str(error))) from error
    notebook.metadata = nbformat.from_dict(METADATA)
    notebook_outputs.tidy(notebook)
    if pictures:
        save_pictures(notebook, pictures, source.name[:2] + ("" if is_lesson else "_solution"))
    if problems := notebook_outputs.problems(notebook, need_alt=is_lesson):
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


def lesson_files(source: Path, pictures: Path | None, force: bool) -> dict[Path, str]:
    """Return what a lesson's files should hold."""
    target = source.with_suffix(".ipynb")
    notebook = run(source, pictures)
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


def solution_files(source: Path) -> dict[Path, str]:
    """Return what the files made from one solutions/ source should hold."""
    try:
        solutions = nbgrader_format.with_nbgrader_metadata(read_source(source))
        exercises = blanks.without_solutions(copy.deepcopy(solutions))
    except ValueError as error:
        raise BuildError(str(error)) from error
    exercises.metadata.update(nbformat.from_dict(METADATA))
    script = source.parents[1] / "exercises" / source.name
    return {
        source.with_suffix(".ipynb"): as_ipynb(solutions),
        script: as_script(exercises),
        script.with_suffix(".ipynb"): as_ipynb(exercises),
    }


def select(root: Path, names: tuple[str, ...]) -> list[Path]:
    """Find the sources meant by 3, 03, 03_predator_prey or lessons/03; all, without names."""
    sources = [
        source
        for part in ("lessons", "solutions")
        for source in sorted((root / part).glob("[0-9][0-9]_*.py"))
    ]
    chosen = set() if names else set(sources)
    for name in names:
        part, stem = Path(name).parent.name, Path(name).stem.zfill(2)
        matches = [
            source
            for source in sources
            if part in ("", source.parent.name) and stem in (source.stem, source.stem[:2])
        ]
        if not matches:
            known = ", ".join(sorted({source.stem for source in sources}))
            raise click.UsageError(f"No lesson or solutions are called {name}. There are: {known}")
        chosen.update(matches)
    return sorted(chosen)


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

    NAMES are such as 3, 03_predator_prey, lessons/03 or solutions/03. The default is everything.
    """
    failed = False
    for source in select(root, names):
        try:
            if source.parent.name == "lessons":
                files = lesson_files(source, pictures, force)
            else:
                files = solution_files(source)
                if pictures:
                    run(source, pictures)
        except BuildError as error:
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
