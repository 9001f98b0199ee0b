"""`grade review`."""

import secrets
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import click

from grader.cli import run, terminal


@click.command("review", params=list(run.command.params))
@click.option("--hide-names", is_flag=True, help="Start with the students' names hidden.")
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="[default: any that is free]")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def command(submissions: Path, hide_names: bool, port: int, no_browser: bool, **options: Any) -> None:
    """Mark what waits for a person, in a browser."""
    from grader.commands.review.desk import open_desk
    from grader.web import server
    from grader.web.desk.app import desk_app

    def announce(address: str) -> None:
        terminal.say(f"The desk is at {address}\nEach decision is saved at once. Ctrl-C stops it.")

    with ExitStack() as stack:
        listener = stack.enter_context(server.listen(server.LOOPBACK, port))
        with terminal.progress_bar() as progress:
            desk = stack.enter_context(open_desk(submissions, progress, **options))
        desk.hides_names, token = hide_names, secrets.token_hex(24)
        server.run(desk_app(desk, token), listener, announce, not no_browser, f"/?token={token}")
