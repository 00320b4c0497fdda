"""Save each figure and explorer of a lesson as JupyterLab shows it."""

import tempfile
from pathlib import Path

import click

from jupyterlab_driver import chromium, course_server, open_notebook
from lvcourse import material


@click.command()
@click.argument("number")
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
@click.option("--dark", is_flag=True, help="Use JupyterLab's dark theme.")
@click.option("--width", default=1280, show_default=True, help="The window's width in pixels.")
@click.option("--pages", is_flag=True, help="Also save the whole lesson, a screen at a time.")
def main(number: str, folder: Path, dark: bool, width: int, pages: bool) -> None:
    """Run lesson NUMBER as last built, and save its figures and explorers in FOLDER."""
    number = number.zfill(2)
    found = [path for path in material.notebooks("lessons") if path.name.startswith(number)]
    if not found:
        raise click.UsageError(f"There is no lesson {number}. Try tools/build_notebooks.py first.")
    stem = f"{number[:2]}_{'dark' if dark else 'light'}"
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        course_server(Path(scratch)) as server,
        chromium() as browser,
    ):
        lab = open_notebook(browser, server, f"lessons/{found[0].name}", width=width)
        # In a phone's width the list of files would leave the lesson no room.
        lab.page.evaluate("window.jupyterapp.shell.collapseLeft()")
        if dark:
            lab.use_dark_theme()
        lab.command("notebook:expand-all-headings")
        lab.run_all()
        drawn = lab.notebook.locator(".jp-OutputArea-output:has(img, canvas)")
        # On a busy machine, pictures reach the page well after their cells have run.
        pictures = found[0].read_text(encoding="utf-8").count('"image/png": "')
        if pictures and not lab.errors():
            drawn.nth(pictures - 1).wait_for(state="attached")
        for count, output in enumerate(drawn.all(), start=1):
            lab.scroll_to(output)
            output.evaluate("output => output.scrollIntoView({block: 'center'})")
            output.screenshot(path=folder / f"{stem}_{count}.png")
        if pages:
            scroller = lab.notebook.locator(".jp-WindowedPanel-outer")
            scroller.evaluate("panel => panel.scrollTo(0, 0)")
            page_down = """panel => {
                const before = panel.scrollTop;
                panel.scrollBy(0, panel.clientHeight - 40);
                return panel.scrollTop > before;
            }"""
            count, more = 0, True
            while more:
                count += 1
                lab.page.wait_for_timeout(300)
                lab.page.screenshot(path=folder / f"{stem}_page_{count:02}.png")
                more = scroller.evaluate(page_down)
        click.echo(f"Saved {drawn.count()} pictures in {folder}")
        if errors := lab.errors():
            raise click.ClickException("\n".join(errors))


if __name__ == "__main__":
    main()
