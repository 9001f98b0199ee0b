"""OpenDocument workbooks, from their XML: the libraries at hand give an empty cell for an error."""

import re
from collections.abc import Iterator
from datetime import date
from xml.etree.ElementTree import Element

from grader.intake.documents import Document
from grader.intake.formats import grids, office, sheets
from grader.intake.formats.sheets import Cell, Sheet
from grader.intake.formats.upload import Upload

_ROW_GROUPS = ("table-header-rows", "table-row-group", "table-rows")
_WIDEST_GAP = 40
_SHORT_DATE = re.compile(r"[1-9]\d?/[1-9]\d?")


def read(upload: Upload) -> Iterator[Document]:
    root = office.parse(office.Package(upload.data).read("content.xml"))
    styles = root.findall("automatic-styles/style")
    hidden = {style.get("name") for style in styles if style.find("table-properties[@display='false']") is not None}
    struck = {
        s.get("name", "") for s in styles if s.find("text-properties[@text-line-through-style='solid']") is not None
    }
    for table in root.iterfind("body/spreadsheet/table"):
        sheet = Sheet(table.get("name", ""), table.get("style-name") in hidden)
        _fill(sheet, table, struck)
        yield sheet.document(upload)


def _fill(sheet: Sheet, table: Element, struck: set[str]) -> None:
    number = 1
    if any(map(_has_picture, table.iterfind("shapes"))):
        sheet.pictures.append(1)
    for row in _rows(table):
        repeats = office.whole(row.get("number-rows-repeated"), 1)
        cells = _cells(row, struck)
        if _has_picture(row):
            sheet.pictures.append(number)
        for offset in range(repeats if cells else 0):
            sheet.add(number + offset, cells)
        number += repeats


def _rows(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == "table-row":
            yield child
        elif child.tag in _ROW_GROUPS:
            yield from _rows(child)


def _has_picture(element: Element) -> bool:
    shapes = (inner for inner in element.iter() if inner.tag in ("frame", "custom-shape"))
    return any(shape.tag == "frame" or "".join(shape.itertext()).strip() for shape in shapes)


def _cells(row: Element, struck: set[str]) -> list[Cell]:
    """A run of empty cells is written out only when something follows it: the last may be 16,000 long."""
    cells: list[Cell] = []
    column = 0
    for element in row:
        repeats = office.whole(element.get("number-columns-repeated"), 1)
        cell = _cell(element) if element.tag == "table-cell" else Cell()
        if cell.text.strip():
            grids.require_within_limits(0, column + repeats, 0)
            cell = sheets.crossed_out(cell) if element.get("style-name") in struck else cell
            cells += [Cell()] * (column - len(cells)) + [cell] * repeats
        column += repeats
    return cells


def _cell(element: Element) -> Cell:
    kind = element.get("value-type")  # LibreOffice's own attribute of this name comes last, and says "error"
    shown = "\n".join("".join(_text(paragraph)) for paragraph in element.iterfind("p"))
    formula = element.get("formula")
    if kind == "error" or (formula and shown.startswith(("#", "Err:"))):
        return sheets.error(shown)
    if formula and element.find("p") is None and not any(name.endswith("value") for name in element.attrib):
        return sheets.uncalculated(formula)
    try:
        if kind in ("float", "percentage", "currency"):
            return sheets.number(float(element.get("value", "")))
        if kind == "date" and not _SHORT_DATE.fullmatch(shown):
            return sheets.day(date.fromisoformat(element.get("date-value", "")[:10]), "")
    except ValueError:
        return Cell("?", "holds a value that cannot be read")
    if kind == "boolean":
        return Cell(element.get("boolean-value", shown))
    return sheets.clock() if kind == "time" else Cell(shown or element.get("string-value", ""))


def _text(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        if child.tag == "s":
            yield " " * min(office.whole(child.get("c"), 1), _WIDEST_GAP)
        yield {"tab": "\t", "line-break": "\n"}.get(child.tag, "")
        yield from _text(child)
        yield child.tail or ""
