"""Excel workbooks. Each sheet is read twice, as only its formulas tell an empty cell from one never calculated."""

import io
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date, time, timedelta
from itertools import count, islice
from typing import Any

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple

from grader.intake import limits
from grader.intake.documents import Document, Unreadable
from grader.intake.formats import office, sheets
from grader.intake.formats.sheets import Cell, Comment, Picture, Sheet
from grader.intake.formats.upload import Upload
from grader.intake.formats.xlsx_package import repacked

_SHOWN = ("pic", "graphicFrame", "contentPart")


def read(upload: Upload) -> Iterator[Document]:
    return (sheet.document(upload) for sheet in sheets_of(upload.data))


def sheets_of(data: bytes) -> Iterator[Sheet]:
    package = office.Package(data)
    book = repacked(package)
    values, formulas = _open(book.data, data_only=True), _open(book.data, data_only=False)
    steps = count()
    for part, stored, typed in zip(book.sheets, values.worksheets, formulas.worksheets, strict=True):
        with _library():
            sheet = _sheet(stored, typed, book.placeholders, steps)
        sheet.pictures += _pictures(package, part)
        sheet.comments += _comments(package, part)
        yield sheet


@contextmanager
def _library() -> Iterator[None]:
    """The library warns of styles and extensions, which hold no answers, and meets damage with any kind of error."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            yield
        except (SyntaxError, ValueError, TypeError, LookupError, OSError, AttributeError, OverflowError):
            raise Unreadable("the workbook is damaged") from None


def _open(data: bytes, data_only: bool) -> Any:
    with _library():
        return openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=data_only)


def _sheet(stored: Any, typed: Any, placeholders: bool, steps: Iterator[int]) -> Sheet:
    sheet = Sheet(stored.title, stored.sheet_state != "visible")
    stored.reset_dimensions()  # the size that a sheet declares is often wrong
    typed.reset_dimensions()
    for number, (values, formulas) in enumerate(zip(stored.iter_rows(), typed.iter_rows(), strict=True), 1):
        # An empty cell that is only formatted still costs time, so `steps` counts those too, over all sheets.
        if next(islice(steps, len(values), None)) > 10 * limits.CELLS:
            raise Unreadable("the workbook's formatting spans millions of cells; copy the work into a new one")
        if values:
            sheet.add(number, (_cell(*pair, placeholders) for pair in zip(values, formulas, strict=True)))
    return sheet


def _cell(stored: Any, typed: Any, placeholders: bool) -> Cell:
    if typed.data_type == "f" and (placeholders or (stored.value is None and stored.data_type != "str")):
        return sheets.uncalculated(str(getattr(typed.value, "text", typed.value)))
    if stored.value is None:
        return Cell()
    cell = sheets.error(str(stored.value)) if stored.data_type == "e" else _value(stored.value, stored.number_format)
    return sheets.crossed_out(cell) if stored.font and stored.font.strike else cell


def _value(value: object, shown_as: str) -> Cell:
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if isinstance(value, int | float):
        return sheets.number(value, "%" in (shown_as or ""))
    if isinstance(value, date):
        return sheets.day(value, shown_as or "")
    return sheets.clock() if isinstance(value, time | timedelta) else Cell(str(value).replace("_x000D_", ""))


def _pictures(package: office.Package, sheet: str) -> Iterator[Picture]:
    """With charts and text boxes. A bare shape, such as a ring round a pivot, is none."""
    part = package.related(sheet, "drawing")
    for anchor in office.parse(package.read(part)) if part else ():
        if any(each.tag in _SHOWN or (each.tag == "t" and each.text) for each in anchor.iter()):
            top, bottom, column = (
                office.integer(anchor.findtext(f".//{path}"), 0) for path in ("from/row", "to/row", "from/col")
            )
            is_tall = bottom - top > sheets.TALLEST_SIGN_ROWS or any(map(office.is_tall, anchor.iterfind("ext")))
            yield Picture(top + 1, column, is_tall)


def _comments(package: office.Package, sheet: str) -> Iterator[Comment]:
    """Excel repeats a threaded comment here, for its older versions."""
    part = package.related(sheet, "comments")
    for comment in office.parse(package.read(part)).iter("comment") if part else ():
        with _library():
            row, column = coordinate_to_tuple(comment.get("ref", "A1").partition(":")[0])
        yield Comment(row, column - 1, "".join(text.text or "" for text in comment.iter("t")))
