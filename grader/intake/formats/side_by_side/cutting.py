"""Parts of a grid. A cell keeps its column, so that a message names the right one."""

from collections.abc import Sequence

from grader.intake import limits
from grader.intake.documents import Role
from grader.intake.formats.grids import SIDE_BY_SIDE, Note, Row

FAR_RIGHT = limits.SHEET_COLUMNS + 1


def between(rows: Sequence[Row], start: int, end: int = FAR_RIGHT) -> list[Row]:
    return [
        row._replace(
            cells=[""] * start + list(row.cells[start:end]),
            notes=[note for note in row.notes if start <= min(note.column, FAR_RIGHT - 1) < end],
        )
        for row in rows
    ]


def in_doubt(rows: Sequence[Row], at: int) -> list[Row]:
    """The rows as they are, with a note for a person on one of them."""
    noted = rows[at]._replace(notes=[*rows[at].notes, Note(0, SIDE_BY_SIDE, Role.TANGLE)])
    return [*rows[:at], noted, *rows[at + 1 :]]
