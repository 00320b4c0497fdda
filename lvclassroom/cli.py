"""The command line. Commands import what they need when they run, so that --help is quick."""

import click

from lvclassroom.commands.assign import assign
from lvclassroom.commands.grade import grade, mark
from lvclassroom.commands.start import start


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="lvcourse")
def main() -> None:
    """A Jupyter course on population dynamics. Begin with: lvcourse start"""


main.add_command(start)
main.add_command(assign)
main.add_command(grade)
main.add_command(mark)
