"""What the three kinds of workbook share: how a stored value is spelled, and how a sheet becomes a document."""

import math
import re
from bisect import bisect
from collections.abc import Iterable, Sequence
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from grader.intake import kinds, limits, line_kinds
from grader.intake.documents import PICTURE, Document, Unreadable
from grader.intake.formats import grids, side_by_side, side_text
from grader.intake.formats.markdown_marks import marked_up
from grader.intake.formats.upload import Upload

_CONSTANT = re.compile(r"(?:of:)?=\+?(-?\d{1,15}(?:\.\d{1,15})?(?:/\d{1,15})?)")
TALLEST_SIGN_ROWS = 3  # as `side_text.TALLEST_SIGN_CM`
_LEFT_OVER = 1e-11  # what remains of 0.3 - 3 * 0.1

_STRUCK = "is crossed out"


class Cell(NamedTuple):
    text: str = ""
    fault: str = ""
    is_percent: bool = False  # so that 0.5 was typed, or is shown, as 50%

    @property
    def as_shown(self) -> str:
        text = f"{Decimal(self.text).scaleb(2):f}%" if self.is_percent else self.text
        # So that a number which was taken back is never used as one.
        return f"{text} (crossed out)" if self.fault == _STRUCK and line_kinds.is_number(self.text) else text


class Picture(NamedTuple):
    """Or a chart, or a text box. It lies over the sheet, with its upper left corner in this cell."""

    row: int
    column: int
    is_tall: bool


class Comment(NamedTuple):
    row: int
    column: int
    text: str


def number(value: float, is_percent: bool = False) -> Cell:
    """
    >>> [number(value).text for value in (4.0, 1 / 3, 0.3 - 3 * 0.1)]
    ['4', '0.3333333333333333', '0']
    """
    if not math.isfinite(value):
        return Cell("#NUM!")
    if abs(value) < _LEFT_OVER:
        return Cell("0")
    return Cell(repr(value).removesuffix(".0"), "", is_percent)


def day(value: date, shown_as: str) -> Cell:
    """A date that is shown as `1/2` is the fraction that was typed. Any other could be 1/2 or 2/1.

    `shown_as` is a number format. A date left as a date is reported by `grids`.
    """
    order = re.sub(r"\[[^\]]*\]|;@|[\\\"]", "", shown_as.lower())
    if order == "m/d":
        return Cell(f"{value.month}/{value.day}")
    if order == "d/m":
        return Cell(f"{value.day}/{value.month}")
    return Cell(f"{value.year:04}-{value.month:02}-{value.day:02}")


def clock() -> Cell:
    return Cell("?", "holds a time of day, perhaps a ratio that the spreadsheet changed")


def error(text: str) -> Cell:
    return Cell(text) if text == "#DIV/0!" else Cell("?", f"holds the error {text}".strip())


def uncalculated(formula: str) -> Cell:
    if constant := _CONSTANT.fullmatch(formula.replace(" ", "")):
        return Cell(constant[1])
    cause = f"holds the formula {line_kinds.quoted(formula)} with no stored value; open the workbook and save it again"
    return Cell("?", cause)


def crossed_out(cell: Cell) -> Cell:
    return cell._replace(fault=_STRUCK) if cell.text.strip() else cell


class Sheet:
    """Collects the rows that hold anything. However many empty ones lie between two, one is kept."""

    def __init__(self, name: str, hidden: bool) -> None:
        self.name = kinds.printable(name)
        self.hidden = hidden
        self._rows: list[grids.Row] = []
        self._cells = self._characters = 0
        self.cells: dict[int, list[Cell]] = {}  # by the row's number
        self.pictures: list[Picture] = []
        self.comments: list[Comment] = []

    def add(self, number: int, row: Iterable[Cell]) -> None:
        cells = list(row)
        while cells and not cells[-1].text.strip():
            cells.pop()
        if not cells:
            return
        self.cells[number] = cells
        self._cells += len(cells)
        grids.require_within_limits(number, len(cells), self._cells)
        self._characters += sum(len(cell.text) for cell in cells)  # one stored text may fill any number of cells
        if self._characters > limits.TEXT_BYTES:
            raise Unreadable(f"a sheet with more than {limits.TEXT_BYTES // limits.MB} MB of text", number)
        if self._rows and self._rows[-1].number + 1 < number:
            self._rows.append(grids.Row(self._rows[-1].number + 1, ()))
        notes = [
            grids.Note(at, f"cell {grids.column_name(at)}{number} {cell.fault}")
            for at, cell in enumerate(cells)
            if cell.fault
        ]
        self._rows.append(grids.Row(number, [cell.text for cell in cells], notes=notes))

    def document(self, upload: Upload) -> Document:
        upload.require_small("".join(cell for row in self._rows for cell in row.cells))
        items = side_by_side.items_of(self._noted(upload), f"{upload.name} [{self.name}]", upload.headings)
        return Document(marked_up(items), self.name, self.hidden)

    def _noted(self, upload: Upload) -> list[grids.Row]:
        rows = {row.number: row for row in self._rows}
        notes: dict[int, list[grids.Note]] = {}
        for number, column, text in self.comments:
            if text.strip() and not side_text.is_hint(text):
                notes.setdefault(number, []).append(
                    grids.Note(column, *side_text.note("a comment", text, upload.headings))
                )
        # A picture on a line of numbers is taken for one of them, so a figure is given the next empty row.
        empty = sorted({number + 1 for number, row in rows.items() if row.cells and not _cells(rows, number + 1)})
        for number, column, is_tall in dict.fromkeys(self.pictures):
            cells = _cells(rows, number)
            line = empty[bisect(empty, number)] if cells and (is_tall or column > len(cells) + 1) else number
            notes.setdefault(number, []).append(grids.Note(column, PICTURE, number=line))
        for number, own in notes.items():
            row = rows.get(number, grids.Row(number, ()))
            rows[number] = row._replace(notes=[*row.notes, *own])
        return [rows[number] for number in sorted(rows)]


def _cells(rows: dict[int, grids.Row], number: int) -> Sequence[str]:
    return rows[number].cells if number in rows else ()
