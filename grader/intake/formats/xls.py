"""Workbooks in the format of Excel 97 to 2003."""

import io
import re
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from grader.intake.documents import Document
from grader.intake.formats import sheets
from grader.intake.formats.sheets import Cell, Comment, Picture, Sheet
from grader.intake.formats.upload import Upload

_BEGIN, _END, _DRAWING, _OBJECT = 0x809, 0x0A, 0xEC, 0x5D
_SHOWN = (5, 6, 8)  # the kinds of object: a chart, a text box and a picture
_ANCHOR = re.compile(rb"\x00\x00\x10\xf0\x12\x00\x00\x00(.{18})", re.DOTALL)


def read(upload: Upload) -> Iterator[Document]:
    return (sheet.document(upload) for sheet in sheets_of(upload.data))


def sheets_of(data: bytes) -> Iterator[Sheet]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    for index in range(book.nsheets):
        stored = book.sheet_by_index(index)
        sheet = Sheet(stored.name, bool(stored.visibility))
        for row in range(stored.nrows):
            sheet.add(row + 1, (_cell(cell, book) for cell in stored.row(row)))
        sheet.comments += (Comment(note.rowx + 1, note.colx, note.text) for note in stored.cell_note_map.values())
        sheet.pictures += _pictures(book.mem, book._sh_abs_posn[index])
        yield sheet
        book.unload_sheet(index)


def _pictures(stream: bytes, at: int) -> Iterator[Picture]:
    """The library passes over drawings, so the sheet's records are walked again. Each object follows its anchor."""
    depth, place = 0, Picture(1, 0, is_tall=True)
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<HH", stream, at)
        record, at = stream[at + 4 : at + 4 + size], at + 4 + size
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return
        if kind == _DRAWING and (anchor := _ANCHOR.search(record)):
            _, column, _, top, _, _, _, bottom, _ = struct.unpack("<9H", anchor[1])
            place = Picture(top + 1, column, bottom - top > sheets.TALLEST_SIGN_ROWS)
        elif kind == _OBJECT and depth == 1 and int.from_bytes(record[4:6], "little") in _SHOWN:
            yield place


def _cell(stored: Any, book: Any) -> Cell:
    if stored.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return Cell()
    style = book.xf_list[stored.xf_index]
    cell = _value(stored, book.format_map[style.format_key].format_str, book.datemode)
    return sheets.crossed_out(cell) if book.font_list[style.font_index].struck_out else cell


def _value(stored: Any, shown_as: str, epoch: int) -> Cell:
    if stored.ctype == xlrd.XL_CELL_ERROR:
        return sheets.error(xlrd.error_text_from_code.get(stored.value, ""))
    if stored.ctype == xlrd.XL_CELL_BOOLEAN:
        return Cell("true" if stored.value else "false")
    if stored.ctype == xlrd.XL_CELL_DATE:
        if stored.value < 1:
            return sheets.clock()
        return sheets.day(xlrd.xldate_as_datetime(stored.value, epoch), shown_as)
    if stored.ctype == xlrd.XL_CELL_NUMBER:
        return sheets.number(stored.value, "%" in shown_as)
    return Cell(str(stored.value))
