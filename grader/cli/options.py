"""The options that several commands share. Each has the name of the library's keyword."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

FILE = click.Path(dir_okay=False, path_type=Path)
FOLDER = click.Path(file_okay=False, path_type=Path)
PATH = click.Path(path_type=Path)

REVEALS = click.Choice(["score", "hints", "full"], case_sensitive=False)
NOTATIONS = click.Choice(["z-first", "z-last", "minus-z", "cj-zj", "dictionary"], case_sensitive=False)

exercises = click.option(
    "-e", "--exercises", type=FOLDER, metavar="DIR", help="The exercises.  [default: ./exercises, else the bank]"
)
assignment = click.option("-a", "--assignment", type=FILE, help="The assignment file.")
encoding = click.option("--encoding", metavar="NAME", help="Of text files that are not Unicode.  [default: cp1252]")
notation = click.option("--notation", type=NOTATIONS, help="How tableaus are laid out.")
problems = click.option("--problems", default="html", show_default=True, metavar="html,pdf,md,tex|none")
out_file = click.option(
    "-o",
    "--out",
    type=FILE,
    callback=lambda _, __, out: None if str(out) == "-" else out,
    help="[default: standard output]",
)


def reveal(default: str) -> Callable[[Any], Any]:
    return click.option("--reveal", type=REVEALS, default=default, show_default=True, help="How much feedback tells.")
