"""`grade template`."""

from typing import Any

import click

import grader
from grader.cli import options, terminal


@click.command("template")
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option("-o", "--out", type=options.FOLDER, default="handouts", show_default=True, metavar="DIR")
@options.problems
@click.option("--answers", default="md,yaml,xlsx", show_default=True, metavar="md,yaml,xlsx,html|none")
@options.exercises
@options.assignment
@options.encoding
def command(ids: tuple[str, ...], **rest: Any) -> None:
    """Write the problem sheet and blank answer sheets.

    They cover the exercises named, or else the assignment's, or else all of them.
    """
    for path in grader.write_handouts(ids, **rest):
        terminal.say(f"Wrote {path}")
