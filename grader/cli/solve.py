"""`grade solve`."""

import json
from typing import Any

import click

import grader
from grader.cli import options, terminal

METHODS = ("primal", "two-phase", "big-m", "bounded", "auxiliary", "dual", "revised", "any")
RULES = ("any", "largest-coefficient", "bland")


@click.command("solve")
@click.argument("files", nargs=-1, required=True, type=click.Path(), metavar="FILE...")
@click.option("--json", "as_json", is_flag=True, help="One JSON object a file, one a line.")
@click.option("--all-optima", is_flag=True, help="Every corner, ray and line of the optimal set.")
@click.option("--steps", is_flag=True, help="Every tableau. Implied by the next three options.")
@click.option("--method", type=click.Choice(METHODS, case_sensitive=False), help="[default: the exercise's]")
@click.option("--rule", type=click.Choice(RULES, case_sensitive=False), help="[default: the exercise's]")
@options.notation
@options.exercises
@options.encoding
def command(files: tuple[str, ...], as_json: bool, **rest: Any) -> None:
    """Solve linear programs exactly, with a sensitivity report.

    FILE is an exercise file, an .lp or .mps file, or the id of an exercise.
    """
    failed = False
    for number, file in enumerate(files):
        try:
            if as_json:
                click.echo(json.dumps(grader.solve(file, **rest)))
            else:
                terminal.say("\n" * bool(number) + grader.explain(file, **rest))
        except grader.GraderError as error:
            terminal.warn(str(error))
            failed = True
    if failed:
        raise click.exceptions.Exit(2)
