"""`grade variants`."""

from pathlib import Path
from typing import Any

import click

import grader
from grader.cli import options, terminal


@click.command("variants")
@click.option("-a", "--assignment", type=options.FILE, required=True, help="The assignment file.")
@click.option("--roster", type=options.FILE, required=True, help="Who is in the course.")
@click.option("-o", "--out", type=options.FOLDER, default="variants", show_default=True, metavar="DIR")
@options.problems
@click.option("--answers", default="md", show_default=True, metavar="FORMATS|none", help="As for `grade template`.")
@click.option("--keys", default="html", show_default=True, metavar="html,pdf,md,tex|none")
@click.option("--seed", metavar="TEXT", help="Draw the same numbers each time.  [default: at random]")
@options.exercises
@options.encoding
def command(out: Path, **rest: Any) -> None:
    """Give each student their own numbers, sheets and key.

    The numbers are kept in variants.yaml, beside the assignment. Run again, it adds new students and changes no one's.
    """
    drawn = grader.draw_variants(out=out, **rest)
    for notice in drawn.notices:
        terminal.say(str(notice))
    terminal.say(f"Students: {len(drawn.students):,}, of whom {len(drawn.new):,} have new numbers.")
    terminal.say(f"Wrote {drawn.path}. Keep it: their work is marked against it.")
    if out.is_dir():
        terminal.say(f"Their sheets and keys are in {out}")
