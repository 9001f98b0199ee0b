"""`grade check`."""

import os
from pathlib import Path
from typing import Any

import click

import grader
from grader.autograders import FORMATS
from grader.cli import options, terminal


@click.command("check")
@click.argument("path", type=options.PATH)
@options.exercises
@options.assignment
@click.option("--student", metavar="ID", help="Whose numbers to use, from variants.yaml.  [default: PATH's name]")
@click.option("--submitters", type=options.FILE, help="Gradescope's submission_metadata.json, in place of --student.")
@click.option("--format", type=click.Choice(FORMATS, case_sensitive=False), default="text", show_default=True)
@options.out_file
@click.option("--min-score", metavar="PERCENT", help="Exit with 1 below this.")
@options.reveal(default="hints")
@click.option("--syntax-only", is_flag=True, help="Show how the files are read, and mark nothing.")
@click.option(
    "--summary", type=options.FILE, help="Add Markdown feedback to this file.  [default for github: the job's]"
)
@options.encoding
def command(path: Path, format: str, out: Path | None, syntax_only: bool, summary: Path | None, **rest: Any) -> None:
    """Grade one student's file, zip or folder: the hook for CI and autograders."""
    if out and out.resolve() == path.resolve():
        raise click.UsageError("-o names the file that is being checked")
    skip = [file for file in (out, summary) if file]
    if syntax_only:
        del rest["reveal"], rest["submitters"]
        if rest.pop("min_score") is not None or summary:
            raise click.UsageError("--syntax-only marks nothing, so it cannot go with --min-score or --summary")
        terminal.deliver(grader.read_back(path, format=format, skip=skip, **rest).encode(), out)
        return
    if format == "github" and not summary and os.environ.get("GITHUB_STEP_SUMMARY"):
        summary = Path(os.environ["GITHUB_STEP_SUMMARY"])
    try:
        check = grader.check(path, skip=skip, **rest)
    except Exception as error:
        if format != "text":  # a platform still needs a result, and must not find an earlier one
            _report(grader.Check.of_failure(_cause(error)), format, out, summary)
        raise
    _report(check, format, out, summary)
    raise click.exceptions.Exit(check.exit_status)


def _cause(error: Exception) -> str:
    """A fault in the course's files may quote them, so students are told only that there is one."""
    if isinstance(error, grader.CourseError):
        return "The course's own files have a fault. Please tell the course staff."
    return str(error) if isinstance(error, grader.GraderError) else "The grader failed. Please tell the course staff."


def _report(check: "grader.Check", format: str, out: Path | None, summary: Path | None) -> None:
    terminal.deliver(check.render(format).encode(), out)
    if out and format != "text":
        terminal.say(check.render().removesuffix("\n"))
    if summary:
        from grader.autograders import markdown

        with summary.open("a", encoding="utf-8") as file:
            file.write(markdown.summary(check))
