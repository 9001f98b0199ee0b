"""`grade key`."""

from pathlib import Path
from typing import Any

import click

import grader
from grader.cli import options, terminal

FORMATS = ("html", "pdf", "md", "tex", "json", "answers")


@click.command("key")
@click.argument("ids", nargs=-1, metavar="[ID]...")
@click.option("--format", type=click.Choice(FORMATS), help="[default: by the ending of -o, else md]")
@options.out_file
@click.option("--sensitivity", is_flag=True, help="The sensitivity tables, even where no part asks about them.")
@click.option("--student", metavar="ID", help="With this student's numbers, from variants.yaml.")
@options.exercises
@options.assignment
@options.notation
@options.encoding
def command(ids: tuple[str, ...], format: str | None, out: Path | None, **rest: Any) -> None:
    """Write an answer key.

    It covers the exercises named, or else the assignment's, or else all of them.
    """
    ending = out.suffix[1:].lower() if out else ""
    format = format or (ending if ending in FORMATS else "md")
    terminal.deliver(grader.answer_key(ids, format=format, beside=out, **rest), out)
