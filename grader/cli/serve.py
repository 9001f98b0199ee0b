"""`grade serve`."""

from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from grader.cli import options, terminal

if TYPE_CHECKING:
    from grader.results import Reveal


@click.command("serve")
@options.exercises
@options.assignment
@click.option("--reveal", type=options.REVEALS, default="hints", show_default=True, help="How much feedback tells.")
@click.option("--host", default="127.0.0.1", show_default=True, metavar="ADDRESS", help="To listen on.")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free one.")
@click.option("--no-browser", is_flag=True, help="Do not open the page.")
@click.option(
    "-j", "--jobs", type=click.IntRange(1), metavar="N", help="Processes.  [default: two a core, from 4 to 8]"
)
@click.option(
    "--time-limit", type=click.IntRange(1, 3600), default=10, metavar="SECONDS", help="For each check.  [default: 10]"
)
@click.option(
    "--rate",
    type=click.IntRange(0),
    metavar="CHECKS",
    help="A minute, from one address; 0 is no limit.  [default: 600, and none from this machine]",
)
@options.encoding
def command(
    exercises: Path | None,
    assignment: Path | None,
    reveal: "Reveal",
    host: str,
    port: int,
    no_browser: bool,
    encoding: str | None,
    **limits: Any,
) -> None:
    """Serve the answer sheet with a Check button, for practice."""
    from grader.commands.practice import Practice
    from grader.web import serve, server

    def announce(url: str) -> None:
        terminal.say(f"The answer sheet is at {url}\nCtrl-C stops it.")

    with server.listen(host, port) as listener:
        app = serve.service(Practice.load(exercises, assignment, reveal, encoding), **limits)
        server.run(app, listener, announce, browser=not no_browser)
