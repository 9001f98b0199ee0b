"""OpenDocument workbooks, from their XML: the libraries at hand give an empty cell for an error."""

import re
from collections.abc import Iterator
from datetime import date
from xml.etree.ElementTree import Element

from grader.intake.documents import Document
from grader.intake.formats import grids, office, opendocument, sheets
from grader.intake.formats.sheets import Cell, Comment, Picture, Sheet
from grader.intake.formats.upload import Upload

_SHORT_DATE = re.compile(r"[1-9]\d?/[1-9]\d?")


def read(upload: Upload) -> Iterator[Document]:
    return (sheet.document(upload) for sheet in sheets_of(upload.data))


def sheets_of(data: bytes) -> Iterator[Sheet]:
    root = opendocument.File(data).content
    styles = root.findall("automatic-styles/style")
    hidden = {style.get("name") for style in styles if style.find("table-properties[@display='false']") is not None}
    struck = {
        s.get("name", "") for s in styles if s.find("text-properties[@text-line-through-style='solid']") is not None
    }
    for table in root.iterfind("body/spreadsheet/table"):
        sheet = Sheet(table.get("name", ""), table.get("style-name") in hidden)
        _fill(sheet, table, struck)
        yield sheet


def _fill(sheet: Sheet, table: Element, struck: set[str]) -> None:
    number = 1
    sheet.pictures += (picture for shapes in table.iterfind("shapes") for picture in _pictures(shapes, 1, 0))
    for row in opendocument.rows(table):
        repeats = office.integer(row.get("number-rows-repeated"), 1)
        cells = _cells(row, struck)
        for column, _, cell in _columns(row):
            sheet.pictures += _pictures(cell, number, column)
            sheet.comments += (Comment(number, column, opendocument.text_of(c)) for c in cell.iterfind("annotation"))
        for offset in range(repeats if cells else 0):
            sheet.add(number + offset, cells)
        number += repeats


def _pictures(parent: Element, row: int, column: int) -> Iterator[Picture]:
    return (Picture(row, column, opendocument.is_tall(shape)) for shape in parent if opendocument.is_picture(shape))


def _columns(row: Element) -> Iterator[tuple[int, int, Element]]:
    """Each cell, after its column and the number of times that it is repeated."""
    column = 0
    for element in row:
        repeats = office.integer(element.get("number-columns-repeated"), 1)
        yield column, repeats, element
        column += repeats


def _cells(row: Element, struck: set[str]) -> list[Cell]:
    """A run of empty cells is written out only when something follows it: the last may be 16,000 long."""
    cells: list[Cell] = []
    for column, repeats, element in _columns(row):
        cell = _cell(element) if element.tag == "table-cell" else Cell()
        if cell.text.strip():
            grids.require_within_limits(0, column + repeats, 0)
            cell = sheets.crossed_out(cell) if element.get("style-name") in struck else cell
            cells += [Cell()] * (column - len(cells)) + [cell] * repeats
    return cells


def _cell(element: Element) -> Cell:
    kind = element.get("value-type")  # LibreOffice's own attribute of this name comes last, and says "error"
    shown = opendocument.text_of(element)
    formula = element.get("formula")
    if kind == "error" or (formula and shown.startswith(("#", "Err:"))):
        return sheets.error(shown)
    if formula and element.find("p") is None and not any(name.endswith("value") for name in element.attrib):
        return sheets.uncalculated(formula)
    try:
        if kind in ("float", "percentage", "currency"):
            return sheets.number(float(element.get("value", "")), kind == "percentage")
        if kind == "date" and not _SHORT_DATE.fullmatch(shown):
            return sheets.day(date.fromisoformat(element.get("date-value", "")[:10]), "")
    except ValueError:
        return Cell("?", "holds a value that cannot be read")
    if kind == "boolean":
        return Cell(element.get("boolean-value", shown))
    return sheets.clock() if kind == "time" else Cell(shown or element.get("string-value", ""))
