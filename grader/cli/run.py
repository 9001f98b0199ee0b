"""`grade run`, which is also plain `grade`."""

import gc
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

import grader
from grader.cli import options, terminal
from grader.running.processes import GC_THRESHOLDS, head_start


@click.command("run")
@click.argument("submissions", type=options.PATH)
@options.exercises
@options.assignment
@click.option("-o", "--out", type=options.FOLDER, default="reports", show_default=True, metavar="DIR")
@click.option("--feedback", default="html,md", show_default=True, metavar="html,md,pdf|none")
@options.reveal(default="full")
@click.option("--roster", type=options.FILE, help="Who is in the course.  [default: SUBMISSIONS/roster.csv]")
@click.option("--marks", type=options.FILE, help="Manual marks, besides the sheets in the reports folder.")
@click.option("--gradebook", type=options.FILE, help="An export from the course site, to fill in.")
@click.option("--column", metavar="NAME", help="The gradebook's column.  [default: the assignment's title]")
@options.encoding
@click.option("-j", "--jobs", type=click.IntRange(1), metavar="N", help="Processes.  [default: every core that helps]")
@click.option("--scheduler", metavar="ADDRESS", help="Mark on this Dask cluster.")
@click.option("--time-limit", default=60.0, metavar="SECONDS", help="For each student.  [default: 60]")
def command(submissions: Path, out: Path, **rest: Any) -> None:
    """Grade a class: a folder, or a zip from the course site."""
    gc.set_threshold(*GC_THRESHOLDS)
    with nullcontext() if rest["scheduler"] else head_start(), terminal.progress_bar() as progress:
        result = grader.grade_class(submissions, out=out, progress=progress, **rest)
    gc.freeze()  # or all of it is walked once more on the way out

    from grader.commands.run.overview import has_errors, overview

    terminal.say(overview(result, out))
    if has_errors(result):
        raise click.exceptions.Exit(1)
