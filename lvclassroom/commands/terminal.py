"""What the instructor's commands share: their kinds of argument, and how they speak."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import click

FILE = click.Path(exists=True, dir_okay=False, path_type=Path)
FOLDER = click.Path(file_okay=False, path_type=Path)


@contextmanager
def plain_errors() -> Iterator[None]:
    try:
        yield
    except (ValueError, OSError) as error:
        raise click.ClickException("\n".join(map(_harmless, str(error).split("\n")))) from error


def _harmless(text: str) -> str:
    """Keep text that students wrote from steering or upsetting the terminal."""
    encoding = sys.stdout.encoding or "utf-8"
    text = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)
    return text.encode(encoding, "replace").decode(encoding)


def say(text: str) -> None:
    click.echo(_harmless(text))


def program() -> str:
    """Return what the user typed to start us, such as: python3 course.py"""
    name = click.get_current_context().find_root().info_name or ""
    return name if "course.py" in name else "lvcourse"
