"""A mistake in a working, before it has a price."""

from dataclasses import dataclass
from typing import Literal

from grader.results import Slip

Charge = Literal[
    "setup-number",
    "setup",
    "pivot",
    "choice",
    "pivot-row",
    "other-rows",
    "skipped",
    "stopping",
    "method",
    "rounding",
    "nothing",
]
"""Which weight it is charged from."""

ABSENCES = ("skipped-steps", "stopped-early")


@dataclass
class Mistake:
    code: str
    charge: Charge
    message: str
    hint: str
    step: int | None = None
    line: int | None = None
    row: str | None = None
    column: str | None = None
    found: str | None = None
    expected: str | None = None
    spots: tuple[tuple[int, int, str], ...] = ()  # cells to mark in the student's tableau, with their right values
    slip: Slip | None = None
    one_cell: bool = False
    pivot: int = 0  # which of the student's pivots it belongs to
    skipped: int = 0
    undone: int = 0  # pivots that were never done because of it
    ends_wrongly: bool = False  # it also cost the marks for stopping rightly


class DoubtError(Exception):
    """A tableau cannot be judged with confidence."""

    def __init__(self, cause: str, line: int) -> None:
        super().__init__(cause)
        self.cause, self.line = cause, line
