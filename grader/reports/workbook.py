"""Workbooks for Excel: a blank answer sheet, and a plain table."""

import io
import re
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from decimal import Decimal
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.worksheet.worksheet import Worksheet

_TEXT = "@"  # the number format under which a typed 1/2 does not become a date
_COLUMNS = 26
_ROWS = 40  # the same under every part, so that the room tells nothing of the answer
_LONGEST_NAME = 31
_EPOCH = datetime(1980, 1, 1)


def answer_workbook(title: str, hints: Mapping[str, Mapping[str, str]]) -> bytes:
    """A sheet for each exercise, from the hint for each of its parts."""
    from openpyxl import Workbook

    book = Workbook()
    if hints:
        book.remove(book.worksheets[0])
    for number, (exercise, parts) in enumerate(hints.items(), 1):
        _fill(book.create_sheet(_sheet_name(number, exercise)), parts)
    book.properties.title = " ".join(filter(str.isprintable, title.split()))
    return _saved(book)


def table_workbook(name: str, rows: Iterable[Sequence[str | Decimal]]) -> bytes:
    """The first row holds the headings. Text is stored as text, whatever it looks like."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet(name)
    sheet.freeze_panes, sheet.sheet_format.defaultColWidth, sheet.column_dimensions["A"].width = "B2", 14, 24

    def text(value: str) -> object:
        cell = WriteOnlyCell(sheet, value)
        cell.data_type = "s"
        return cell

    for row in rows:
        sheet.append([text(value) if isinstance(value, str) and value[:1] in ("=", "#") else value for value in row])
    return _saved(book)


def _sheet_name(number: int, exercise: str) -> str:
    """The exercise's id, or its place in the assignment where Excel would refuse that name."""
    allowed = len(exercise) <= _LONGEST_NAME and not re.search(r"[\\/*?:\[\]']", exercise)
    return exercise if allowed else f"Problem {number}"


def _fill(sheet: "Worksheet", parts: Mapping[str, str]) -> None:
    from openpyxl.comments import Comment
    from openpyxl.styles import Font, PatternFill
    from openpyxl.utils import get_column_letter

    for column in range(1, _COLUMNS + 1):
        dimension = sheet.column_dimensions[get_column_letter(column)]
        dimension.width, dimension.number_format = 10, _TEXT
    for row in sheet.iter_rows(max_row=_ROWS * len(parts), max_col=_COLUMNS):
        for cell in row:
            cell.number_format = _TEXT
    for index, (part, hint) in enumerate(parts.items()):
        top = 1 + index * _ROWS
        heading = sheet.cell(top, 1, f"Part {part}")
        heading.font = Font(bold=True)
        heading.comment = Comment(hint, "grade", height=200, width=420)
        for column in range(1, _COLUMNS + 1):
            sheet.cell(top, column).fill = PatternFill("solid", fgColor="DCE6F4")


def _saved(book: "Workbook") -> bytes:
    """`Workbook.save` stamps the time on the book and on each file in it, so it is done here without the clock."""
    from openpyxl.writer.excel import ExcelWriter

    book.properties.creator = None
    book.properties.created = book.properties.modified = _EPOCH
    stamped, timeless = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(timeless, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name), source.read(name), zipfile.ZIP_DEFLATED)
    return timeless.getvalue()
