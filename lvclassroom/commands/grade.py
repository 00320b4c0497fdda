"""The commands `lvcourse grade` and `lvcourse mark`."""

import codecs
from contextlib import closing, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from lvclassroom.commands.terminal import FILE, FOLDER, plain_errors, program, say

if TYPE_CHECKING:
    from lvclassroom.grading.report.folder import Report

_PLATFORMS = ["canvas", "moodle", "blackboard", "brightspace", "gradescope", "plain"]


@click.command()
@click.argument("submissions", type=click.Path(exists=True, path_type=Path))
@click.option("--key", type=FILE, required=True, help="The NAME-key.ipynb from lvcourse assign.")
@click.option("--out", type=FOLDER, required=True, help="Folder for the marks and the pages.")
@click.option(
    "--timeout",
    type=click.FloatRange(min=0, min_open=True),
    default=20,
    show_default=True,
    metavar="SECONDS",
    help="Processor time for each cell and each check, the key's too.",
)
@click.option(
    "--memory",
    type=click.IntRange(min=300),
    default=1000,
    show_default=True,
    metavar="MB",
    help="Memory limit for each submission.",
)
@click.option("--jobs", type=click.IntRange(min=1), help="Submissions at once.  [default: cores]")
@click.option("--roster", type=FILE, help="A list of the class, to see who is missing.")
@click.option("--sheet", type=FILE, help="The sheet of marks from your platform, to be filled in.")
@click.option("--column", metavar="TITLE", help="The assignment's title on the platform.")
@click.option("--platform", type=click.Choice(_PLATFORMS), help="Who named the files, if in doubt.")
@click.option("--student", metavar="NAME", help="Whose the one notebook is: a name or an id.")
@click.option("--choose", metavar="FILE", multiple=True, help="Which of a student's files counts.")
@click.option("--drop", metavar="NAME", multiple=True, help="Take a student out of the class.")
@click.option("--rerun", is_flag=True, help="Run unchanged notebooks again too.")
@click.option("--zip-encoding", metavar="NAME", help="Code page of a zip's names, such as cp932.")
def grade(
    submissions: Path, key: Path, out: Path, timeout: float, memory: int, **options: Any
) -> None:
    """Grade a zip, a folder or one late notebook.

    Writes the marks, a feedback page for each student, a summary, and upload/ for your learning
    platform. Grade into the same folder as often as you like: the class and your marks are kept,
    and only new work is run.

    This runs your students' code with your permissions. It is not a sandbox: unless you trust
    them all, run it in a container.
    """
    from lvclassroom.grading.batch import Options, grade_class
    from lvclassroom.grading.run.processes import Limits

    try:
        codecs.lookup(options["zip_encoding"] or "ascii")
    except LookupError as error:
        raise click.UsageError(f"--zip-encoding has an {error}. Try cp850 or cp932.") from error
    say(
        f"Running students' code, with no sandbox. Limits: {timeout:g} s a cell, "
        f"{memory} MB a submission."
    )
    with plain_errors():
        report = grade_class(submissions, key, out, Limits(timeout, memory), Options(**options))
    _describe_class(report)
    for warning in report.warnings:
        say(f"Warning: {warning}")
    for _, change in report.history:
        if change not in report.warnings:
            say(change)
    say(f"Wrote {out / 'grades.csv'}, {out / 'summary.html'} and {out / 'feedback'}.")
    _describe_upload(report, out)


def _describe_class(report: "Report") -> None:
    from lvclassroom.grading.collect.owners import listed
    from lvclassroom.grading.report.pages import tallies

    for tally in tallies(report.papers, report.key):
        name = tally.exercise.name
        if tally.exercise.variable:
            right = f"{tally.outcomes['right']} of {tally.outcomes.total()} right"
            slips = [f". {count} x {slip}" for slip, count in tally.slips.most_common(1)]
            say(f"  {name}: {right}{''.join(slips)}")
        else:
            blank = [paper.is_blank(name) for paper in report.papers if paper.awaits(name)]
            say(
                f"  {name}: {blank.count(False)} to mark"
                + f", and {sum(blank)} left blank" * any(blank)
            )
    for paper in report.papers:
        for status, explanation in paper.flags.items():
            say(f"{paper.submission.file or paper.owner.name}: {status}. {explanation}")
    for reason in dict.fromkeys(report.left.values()):
        say(
            f"Not graded: {listed([f for f in report.left if report.left[f] == reason])}. {reason}."
        )
    if report.upload.missing:
        say(f"Handed nothing in: {'; '.join(report.upload.missing)}")


def _describe_upload(report: "Report", out: Path) -> None:
    for line in report.upload.advice:
        say(f"  {line}")
    if held := len(report.upload.held):
        say(f"  Held back: {held}. {out / 'upload' / 'README.txt'} says who, and why.")
    if any(paper.awaits(e.name) for paper in report.papers for e in report.key.exercises):
        say(f'Next: {program()} mark "{out}"')


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--no-launch", is_flag=True, help="Print the page's address, and open no browser.")
def mark(folder: Path, no_launch: bool) -> None:
    """Mark the written answers in your browser, one question at a time.

    FOLDER is the --out of lvcourse grade. Each entry is saved at once, and upload/ is kept up to
    date. No student's code is run.
    """
    import threading
    import webbrowser

    from lvclassroom.grading.report.marking import Desk
    from lvclassroom.grading.report.serving import Server

    with plain_errors():
        desk = Desk(folder, say)
        with closing(desk), Server(desk) as server, suppress(KeyboardInterrupt):
            say(f"Mark at {server.address}")
            say("When you are done, press Finish there or Ctrl+C here.")
            if not no_launch:  # Some browsers do not return until they are closed.
                threading.Thread(target=webbrowser.open, args=[server.address], daemon=True).start()
            server.serve_forever()
        _describe_upload(desk.publish(), folder)
