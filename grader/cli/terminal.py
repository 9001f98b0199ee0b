"""Text for a person's terminal or a CI log, where a name or an answer must never act as a command."""

import io
import re
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from rich.progress import Progress

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]")
_CI_COMMAND = re.compile(r"^([^\S\n]*:)(?=:)|(##)(?=(?:vso)?\[)", re.MULTILINE)
_PATIENCE = 1.0  # seconds before a run is long enough for a progress bar
_FRAME = 0.1  # drawing the bar takes longer than taking in a student


def as_text(text: str) -> str:
    r"""
    >>> as_text("::error::\x1b[2J")
    ': :error::?[2J'
    """
    return _CI_COMMAND.sub(r"\g<0> ", _CONTROL.sub("?", text))


def say(text: str = "") -> None:
    click.echo(as_text(text))


def warn(text: str) -> None:
    click.echo(as_text(text), err=True)


def tolerate_any_text() -> None:
    """A console in a legacy code page cannot show every name."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def deliver(data: bytes, out: Path | None) -> None:
    """Write a document to a file, or else to standard output."""
    if out is not None:
        from grader.running.outputs import write_file

        write_file(out, data)
    elif not sys.stdout.isatty():
        click.echo(data, nl=False)
    elif data.startswith(b"%PDF"):
        raise click.UsageError("a PDF cannot be shown in a terminal; name a file with -o")
    else:
        say(data.decode().removesuffix("\n"))


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    """A function of (done, total). The bar appears only on a terminal, and only once the run has proved long."""
    next_drawn = time.monotonic() + _PATIENCE
    bar: Progress | None = None

    def advance(done: int, total: int) -> None:
        nonlocal bar, next_drawn
        if time.monotonic() < next_drawn or not sys.stderr.isatty():
            return
        next_drawn = time.monotonic() + _FRAME
        if bar is None:
            bar = stack.enter_context(_new_bar())
            bar.add_task("Marking")
        bar.update(bar.task_ids[0], completed=done, total=total, refresh=True)

    with ExitStack() as stack:
        yield advance


def _new_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    return Progress(*columns, console=Console(stderr=True), transient=True, auto_refresh=False)
