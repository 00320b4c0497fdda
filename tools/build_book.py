"""Build the whole site without a network: the book, lectures, JupyterLite and copies for Colab."""

import shutil
import tempfile
from pathlib import Path

import click

from book import (
    MARKER,
    BookError,
    addresses,
    colab,
    copies,
    lectures,
    lite,
    pages,
    printed,
    recordings,
    stored,
)
from lvclassroom.outline.course import Course
from lvclassroom.outline.units import Unit

CHECKOUT = Path(__file__).resolve().parents[1]
FOLDER = click.Path(file_okay=False, path_type=Path)


@click.command()
@click.option("--solutions", is_flag=True, help="Include the worked solutions.")
@click.option(
    "--out",
    type=FOLDER,
    default=CHECKOUT / "build" / "book",
    help="The site's folder; build/book by default. An earlier book there is replaced.",
)
@click.option("--url", help="Where the site will be published. Only Colab needs to know.")
@click.option("--colab-branch", help="The branch on GitHub that will hold the site's colab folder.")
@click.option(
    "--pyodide",
    type=FOLDER,
    envvar="LVCOURSE_PYODIDE",
    show_envvar=True,
    help=f"An unpacked Pyodide {lite.PYODIDE_VERSION}, to copy into the site. Without it, "
    "readers' browsers get the official release.",
)
@click.option(
    "--record",
    multiple=True,
    metavar="LESSON",
    help="Record only this lesson's explorers, and leave the others as pictures. May be repeated.",
)
@click.option("--cache", type=FOLDER, help="Where recordings are kept; build/frames by default.")
@click.option("--no-pdf", is_flag=True, help="Leave out course.pdf, the course as a printed book.")
@click.option("--root", type=FOLDER, default=CHECKOUT, hidden=True)
def main(
    solutions: bool,
    out: Path,
    url: str | None,
    colab_branch: str | None,
    pyodide: Path | None,
    record: tuple[str, ...],
    cache: Path | None,
    no_pdf: bool,
    root: Path,
) -> None:
    """Build the site from the stored notebooks and docs/. Any warning is an error."""
    if out.exists() and any(out.iterdir()) and not (out / MARKER).exists():
        raise click.ClickException(f"{out} holds other files. Name a new or empty folder.")
    cache = cache or root / "build" / "frames"
    for kept in (cache, pyodide):
        if kept and kept.resolve().is_relative_to(out.resolve()):
            raise click.ClickException(f"{kept} must lie outside {out}, which is replaced.")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        site = Path(scratch, "site")
        try:
            where = addresses.find(root, url, colab_branch)
            course = Course(root)
            course.require_sound()
            for warning in course.warnings():
                click.echo(f"Warning: {warning}")
            live = [unit for unit in course.units if unit.is_taught]
            if record:
                live = [unit for name in record for unit in _lessons_called(course, name)]
            shown = stored.pages(course, solutions)
            paths = copies.deliver(course, shown, site / "notebooks")
            lite.build(paths, site / "lite", pyodide)
            colab.build(paths, site / "colab", where)
            recorded = recordings.of(live, cache, click.echo)
            outputs = {page.unit: page.notebook for page in shown}
            lectures.build(
                course, course.decks, lambda u: outputs.get(u) or stored.shown(u), recorded, site
            )
            if not no_pdf:
                printed.build(course, shown, recorded, site, cache, click.echo)
            pages.build(course, shown, recorded, where, site, Path(scratch, "pages"))
        except (BookError, ValueError) as error:
            raise click.ClickException(str(error)) from error
        _replace(out, site)
    if not record:
        recordings.forget_all_but(recorded, cache)
    if not pyodide:
        click.echo(f"Readers who run a notebook will load Python from {lite.OFFICIAL_PYODIDE}")
    click.echo(f"Open {(out / 'index.html').resolve().as_uri()}")


def _lessons_called(course: Course, name: str) -> list[Unit]:
    if not (found := [unit for unit in course.named(name) if unit.is_taught]):
        raise BookError(f"There is no lesson {name} to record.")
    return found


def _replace(out: Path, site: Path) -> None:
    # Start afresh, or the solutions of an earlier build would be published with this one.
    out.mkdir(parents=True, exist_ok=True)
    (out / MARKER).touch()
    for old in out.iterdir():
        if old.name != MARKER:
            shutil.rmtree(old) if old.is_dir() and not old.is_symlink() else old.unlink()
    shutil.copytree(site, out, dirs_exist_ok=True)
    # GitHub Pages drops folders such as _static unless it finds this file.
    (out / ".nojekyll").touch()


if __name__ == "__main__":
    main()
