"""The gradebook: a row a student, for a spreadsheet."""

import csv
import io
from collections.abc import Iterator, Mapping
from decimal import Decimal

from grader.reports.marks import percent, show
from grader.reports.typesetting import printable
from grader.reports.wording import status
from grader.reports.workbook import table_workbook
from grader.results import ClassResult


class _Mark(str):
    """A number, as it is printed."""


def gradebook_csv(result: ClassResult, roster_ids: Mapping[str, str]) -> str:
    out = io.StringIO()
    rows = ([cell if isinstance(cell, _Mark) else safe_cell(cell) for cell in row] for row in _rows(result, roster_ids))
    csv.writer(out, lineterminator="\n").writerows(rows)
    return out.getvalue()


def gradebook_xlsx(result: ClassResult, roster_ids: Mapping[str, str]) -> bytes:
    """Excel garbles the names in a CSV file, and drops the leading zeros of ids."""
    rows = (
        [Decimal(c) if isinstance(c, _Mark) and c else printable(c) for c in row] for row in _rows(result, roster_ids)
    )
    return table_workbook("Gradebook", rows)


def _rows(result: ClassResult, roster_ids: Mapping[str, str]) -> Iterator[list[str]]:
    exercises = list(dict.fromkeys(exercise.id for student in result.students for exercise in student.exercises))
    named = any(student.name for student in result.students)
    late = any(student.late for student in result.students)
    renamed = any(id != listed for id, listed in roster_ids.items())
    # The optional columns come last, so that the others keep their places from week to week.
    optional = *["name"] * named, *["late penalty"] * late, *["roster id"] * renamed
    yield ["student", *exercises, "total", "maximum", "percent", "status", *optional]
    for student in result.students:
        scores = {exercise.id: show(exercise.score, exercise.max) for exercise in student.exercises}
        score, maximum = student.score, student.max
        marks = (
            *(scores.get(id, "") for id in exercises),
            show(score, maximum),
            show(maximum),
            percent(score, maximum),
        )
        penalty = _Mark(show(student.penalty) if student.late else "")
        optional = *[student.name] * named, *[penalty] * late, *[roster_ids.get(student.id, "")] * renamed
        yield [student.id, *map(_Mark, marks), status(student), *optional]


def safe_cell(text: str) -> str:
    """Text that a spreadsheet will not run as a formula.

    >>> safe_cell("=1+1"), safe_cell("s01")
    ("'=1+1", 's01')
    """
    text = printable(text).replace("\r", " ")
    return f"'{text}" if text.lstrip().startswith(tuple("=+-@＝＋－＠")) or text.startswith("\t") else text
