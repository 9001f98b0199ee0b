"""`grade serve`."""

from typing import Any

import click

from grader.cli import options, terminal


@click.command("serve")
@options.exercises
@options.assignment
@options.reveal(default="hints")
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
    host: str, port: int, no_browser: bool, jobs: int | None, time_limit: int, rate: int | None, **course: Any
) -> None:
    """Serve the answer sheet with a Check button, for practice."""
    from grader.commands.practice import Practice
    from grader.web import serve, server

    def announce(url: str) -> None:
        terminal.say(f"The answer sheet is at {url}\nCtrl-C stops it.")

    with server.listen(host, port) as listener:
        app = serve.service(Practice.load(**course), jobs=jobs, time_limit=time_limit, rate=rate)
        server.run(app, listener, announce, browser=not no_browser)
