"""Build some of the site's lectures, and nothing else of it."""

import functools
from pathlib import Path

import click

from book import MARKER, BookError, lectures, recordings, stored
from book.lectures import words
from lvclassroom.outline.course import Course
from lvclassroom.outline.decks import Deck

CHECKOUT = Path(__file__).resolve().parents[1]
FOLDER = click.Path(file_okay=False, path_type=Path)


@click.command()
@click.argument("names", nargs=-1)
@click.option(
    "--out",
    type=FOLDER,
    default=CHECKOUT / "build" / "book",
    help="The site's folder, or a new one; build/book by default. Decks go in its lectures/.",
)
@click.option("--record", is_flag=True, help="Record the explorers that have no recording yet.")
@click.option("--look", type=FOLDER, help="Report what does not fit, and put pictures here.")
@click.option(
    "--ratio", type=click.Choice(["16:9", "4:3"]), default="16:9", help="Of the pictures."
)
@click.option("--cache", type=FOLDER, help="Where recordings are kept; build/frames by default.")
@click.option("--root", type=FOLDER, default=CHECKOUT, hidden=True)
def main(
    names: tuple[str, ...],
    out: Path,
    record: bool,
    look: Path | None,
    ratio: str,
    cache: Path | None,
    root: Path,
) -> None:
    """Build the decks with these NAMES, or all. A lesson's number stands for all its decks."""
    if out.exists() and any(out.iterdir()) and not (out / MARKER).exists():
        raise click.ClickException(f"{out} holds other files. Name a new or empty folder.")
    try:
        course = Course(root)
        decks = [deck for name in names for deck in _called(course, name)] or course.decks
        shown = (slide.exhibit for deck in decks for slide in deck.slides if slide.exhibit)
        live = list(dict.fromkeys(exhibit for exhibit in shown if exhibit.is_live))
        units = list(dict.fromkeys(exhibit.unit for exhibit in live))
        cache = cache or root / "build" / "frames"
        recorded = (
            recordings.of(units, cache, click.echo) if record else recordings.kept(units, cache)
        )
        out.mkdir(parents=True, exist_ok=True)
        (out / MARKER).touch()
        lectures.build(course, decks, functools.cache(stored.shown), recorded, out)
    except (BookError, ValueError) as error:
        raise click.ClickException(str(error)) from error
    if any((exhibit.unit.path, exhibit.figure.cell) not in recorded for exhibit in live):
        click.echo("Pictures stand in for explorers with no recording. Add --record to make them.")
    for deck in decks:
        for remark in words.advice(deck):
            click.echo(f"{deck.path.name}: {remark}")
    if look:
        _look(decks, out / "lectures", look, ratio)
    click.echo(f"Open {(out / 'lectures' / 'index.html').resolve().as_uri()}")


def _called(course: Course, name: str) -> list[Deck]:
    found = [deck for deck in course.decks if deck.name == Path(name).stem]
    if not (found := found or [deck for deck in course.decks if deck.unit in course.named(name)]):
        known = ", ".join(deck.name for deck in course.decks) or "none"
        raise BookError(f"There is no deck {name}. There are: {known}.")
    return found


def _look(decks: list[Deck], built: Path, folder: Path, ratio: str) -> None:
    # Building needs none of these.
    from pypdf import PdfReader

    from book.lectures import looking
    from jupyterlab_driver import chromium

    folder.mkdir(parents=True, exist_ok=True)
    faults = []
    with chromium() as browser, browser.new_page(device_scale_factor=0.5) as tab:
        for deck in decks:
            looking.open_deck(tab, built / f"{deck.name}.html")
            faults += [f"{deck.path.name}: {fault}" for fault in looking.faults(tab)]
            pages = len(PdfReader(handout := built / f"{deck.name}.pdf").pages)
            click.echo(
                f"{deck.path.name}: {len(deck.slides)} slides, {deck.minutes:g} minutes, "
                f"and a handout of {pages} pages"
            )
            sheets = looking.photograph(tab, ratio, folder / deck.name)
            sheets += looking.photograph_handout(
                handout, pages, folder / f"{deck.name}-handout.png"
            )
            click.echo("\n".join(f"  {sheet}" for sheet in sheets))
    if faults:
        raise click.ClickException("\n".join(["Some slides need work.", *faults]))


if __name__ == "__main__":
    try:
        main()
    except FileNotFoundError as error:
        raise SystemExit(f"Error: {error}") from error
