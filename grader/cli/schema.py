"""`grade schema`."""

import json
from pathlib import Path

import click

import grader
from grader.cli import options, terminal


@click.command("schema")
@click.argument("kind", type=click.Choice(["exercise", "assignment"]), default="exercise")
@options.out_file
def command(kind: str, out: Path | None) -> None:
    """Write a JSON Schema of exercise or assignment files, for an editor."""
    terminal.deliver(f"{json.dumps(grader.json_schema(kind), indent=1)}\n".encode(), out)
