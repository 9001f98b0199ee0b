"""The `grade` command: arguments in, a library call, text out. Private.

A command is a module here that defines `command`, and a line in `COMMANDS`. Such a module imports only click,
`grader` and its light neighbours, so that `grade --help` is quick.
"""

import os
from importlib import import_module
from typing import TYPE_CHECKING, Any

import click

from grader import __version__
from grader.cli import terminal
from grader.errors import GraderError

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

COMMANDS = (
    "run",
    "review",
    "check",
    "key",
    "solve",
    "template",
    "variants",
    "serve",
    "lint",
    "init",
    "package",
    "schema",
    "completion",
)


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return import_module(f"grader.cli.{cmd_name}").command if cmd_name in COMMANDS else None

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args and args[0] not in (*COMMANDS, "-h", "--help", "--version"):
            if not ctx.resilient_parsing:
                _refuse_mistyped(args[0], ctx)
            args = ["run", *args]
        return super().parse_args(ctx, args)

    def shell_complete(self, ctx: click.Context, incomplete: str) -> "list[CompletionItem]":
        return super().shell_complete(ctx, incomplete) or click.Path().shell_complete(
            ctx, click.Argument(["submissions"]), incomplete
        )

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (click.ClickException, click.Abort, click.exceptions.Exit, BrokenPipeError):
            raise
        except KeyboardInterrupt:
            message, status = "Stopped.", 130
        except GraderError as error:
            message, status = str(error), 2
        except OSError as error:
            message, status = f"{error.filename or 'grade'}: {error.strerror or error}", 2
        except Exception as error:
            if os.environ.get("GRADE_DEBUG"):
                raise
            message, status = f"The grader failed ({type(error).__name__}: {error}). GRADE_DEBUG=1 shows where.", 1
        terminal.warn(message)
        raise click.exceptions.Exit(status)


def _refuse_mistyped(word: str, ctx: click.Context) -> None:
    from difflib import get_close_matches

    if not os.path.exists(word) and (close := get_close_matches(word, COMMANDS, n=1, cutoff=0.7)):
        raise click.UsageError(f'"{word}" is neither a command nor a folder; did you mean "{close[0]}"?', ctx)


@click.group(
    "grade",
    cls=_Commands,
    subcommand_metavar="SUBMISSIONS | COMMAND [ARGS]...",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, prog_name="grade")
def grade() -> None:
    """Mark simplex-method coursework.

    `grade SUBMISSIONS` grades a class, and is short for `grade run SUBMISSIONS`.
    """


def main() -> None:
    terminal.tolerate_any_text()
    grade(prog_name="grade")
