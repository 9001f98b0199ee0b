"""`grade package`."""

from typing import Any

import click

import grader
from grader.autograders import PACKAGES
from grader.cli import options, terminal


@click.command("package")
@click.argument("platform", type=click.Choice(PACKAGES, case_sensitive=False))
@options.exercises
@options.assignment
@click.option("-o", "--out", type=options.PATH, help="[default: PLATFORM-package, a folder or a .zip]")
@options.reveal(default="hints")
@click.option("--min-score", metavar="PERCENT", help="For github and gitlab: fail the job below this.")
@click.option("--image", metavar="NAME", help="For prairielearn: the Docker image that holds the libraries.")
@options.encoding
def command(platform: str, **rest: Any) -> None:
    """Write the files to upload to an autograding platform.

    They hold this version of the grader, and the exercises without model answers, rubrics or `expect` values.
    """
    made = grader.package(platform, **rest)
    terminal.say(f"Wrote {made.path}\n{made.next_steps}")
