"""The command `lvcourse start`."""

from collections import Counter
from pathlib import Path

import click

from lvclassroom.outline.course import Course
from lvclassroom.starting import launch, workspace

_JUPYTERLAB_OPTIONS = "lvcourse.jupyterlab_options"


class _PassesOnOptions(click.Command):
    """Sets aside what follows `--`, where click would take the first word for the folder."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        split = args.index("--") if "--" in args else len(args)
        ctx.meta[_JUPYTERLAB_OPTIONS] = args[split + 1 :]
        try:
            return super().parse_args(ctx, args[:split])
        except click.NoSuchOption as error:
            raise click.UsageError(
                f"{error.format_message()}\nOptions for JupyterLab go after two dashes: "
                f"{ctx.command_path} -- --port 8890",
                ctx,
            ) from error

    def collect_usage_pieces(self, ctx: click.Context) -> list[str]:
        return [*super().collect_usage_pieces(ctx), "[-- JUPYTERLAB OPTIONS]"]


@click.command(cls=_PassesOnOptions)
@click.argument("folder", required=False, type=click.Path(path_type=Path))
@click.option("--no-launch", is_flag=True, help="Only make or update the folder.")
@click.pass_context
def start(context: click.Context, folder: Path | None, no_launch: bool) -> None:
    """Make your own course folder and open the first lesson.

    FOLDER is my-lvcourse unless you name another. Run this again whenever you come back: it
    restores deleted notebooks, updates unedited ones, and never changes one that you have edited.
    """
    folder = (folder or workspace.default_folder()).expanduser().absolute()
    try:
        _update_and_report(folder)
    except (workspace.FolderError, ValueError) as error:
        raise click.ClickException(str(error)) from error
    except OSError as error:
        raise click.ClickException(
            f"Could not write to {folder}: {error.strerror}. Nothing of yours was changed. "
            "Check that the disk has room and that you may write there, or name another folder."
        ) from error
    if not no_launch:
        click.echo(
            "Starting JupyterLab. If no browser opens, copy an address from below into one.\n"
            "Keep this window open while you work. To stop, press Ctrl+C twice "
            "(on Windows, once)."
        )
        launch.open_jupyterlab(folder, context.meta[_JUPYTERLAB_OPTIONS])


def _update_and_report(folder: Path) -> None:
    counts: Counter[str] = Counter()
    course = Course()
    for warning in course.warnings():
        click.echo(f"Warning: {warning}")
    for outcome in workspace.update(folder, course):
        counts[outcome.action] += 1
        if outcome.action == "restored":
            click.echo(f"Restored {outcome.notebook}, which was missing.")
        elif outcome.action == "updated":
            click.echo(f"Updated {outcome.notebook}, which you had not changed.")
        elif outcome.action == "beside":
            click.echo(
                f"Kept your {outcome.notebook}. "
                f"The course's new version is beside it, as {outcome.new_version}."
            )
    if counts["added"]:
        click.echo(f"Added {_notebooks(counts['added'])}.")
    if counts["kept"]:
        click.echo(f"Kept your work in {_notebooks(counts['kept'])}.")
    click.echo(f"Your course folder is {folder}")


def _notebooks(count: int) -> str:
    return f"{count} notebook{'' if count == 1 else 's'}"
