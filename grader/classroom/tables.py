"""An instructor's workbook, or CSV file in whatever encoding and with whatever separator it was saved."""

import csv
import io
import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice

from grader.errors import CourseError, Fault
from grader.intake import formats
from grader.intake.decoding import Undecodable, decode
from grader.intake.documents import Unreadable

_SEPARATORS = ",;\t|"
_TOP = 20  # rows in which the headings are looked for, since a title may stand above them
_NUMBER = re.compile(r"(?:\d{1,9}(?:[.,]\d{0,20})?|[.,]\d{1,20})(?:[eE][-+]\d\d)?")


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # as a spreadsheet counts
    line: int
    cells: tuple[str, ...]
    spans: tuple[tuple[int, int], ...]  # of each cell in the file's text, with its quotation marks

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Table:
    file: str
    headings: Row
    rows: tuple[Row, ...]  # below the headings, without the empty ones
    text: str
    codec: str
    separator: str

    def column(self, *names: str) -> int | None:
        """The first of these that is a heading. `names` are spelled as `heading` spells them."""
        headings = list(map(heading, self.headings.cells))
        return next((headings.index(name) for name in names if name in headings), None)

    def fault(self, row: Row, cause: str) -> Fault:
        return Fault(self.file, row.line, f"row {row.number}: {cause}")

    def overfull(self) -> list[Fault]:
        """An unquoted separator moves every later cell of its row into the wrong column."""
        cause = f'more cells than headings; put quotation marks round a cell that holds "{self.separator}"'
        return [self.fault(row, cause) for row in self.rows if any(row.cells[len(self.headings.cells) :])]

    def filled(self, column: int, values: Mapping[Row, str]) -> bytes:
        """The file with these cells replaced, and every other byte as it was."""
        pieces, done = [], 0
        for row in sorted(values, key=lambda row: row.number):
            lacking = column + 1 - len(row.spans)
            start, end = row.spans[column] if lacking <= 0 else (row.spans[-1][1],) * 2
            quote = '"' * (self.separator in values[row] or self.text[start:end].startswith('"'))
            pieces += [self.text[done:start], self.separator * lacking, f"{quote}{values[row]}{quote}"]
            done = end
        return "".join([*pieces, self.text[done:]]).encode(self.codec)


def heading(cell: str) -> str:
    """
    >>> heading(" SIS User_ID ")
    'sisuserid'
    """
    return re.sub(r"[\W_]+", "", cell.casefold())


def number(cell: str) -> Fraction | None:
    """
    >>> number("1,5"), number("7/10"), number("2-Jan")
    (Fraction(3, 2), None, None)
    """
    cell = unicodedata.normalize("NFKC", cell) if re.fullmatch("[０-９．，]+", cell) else cell
    return Fraction(cell.replace(",", ".")) if _NUMBER.fullmatch(cell) else None


def read_table(
    file: str, data: bytes, encoding: str | None, are_headings: Callable[[Sequence[str]], bool]
) -> Table | None:
    """None if no row near the top passes `are_headings`, whichever the separator or the sheet."""
    if not formats.may_be_workbook(data):
        return _table(file, *read_text(file, data, encoding), are_headings)
    tables = [table for text in _sheets(file, data) if (table := _table(file, text, "utf-8", are_headings))]
    if len(tables := [table for table in tables if table.rows] or tables[:1]) > 1:
        raise CourseError([Fault(file, None, "more than one sheet has these headings; keep or show just one")])
    return tables[0] if tables else None


def _sheets(file: str, data: bytes) -> list[str]:
    """Each that is shown, as the CSV that a spreadsheet would save."""
    try:
        sheets = [sheet for sheet in formats.sheets_of(data) if not sheet.hidden]
    except Unreadable as error:
        raise CourseError([Fault(file, error.line, error.cause)]) from None
    except Exception:  # a library's own complaint about a damaged file may be of any type
        sheets = []
    if not sheets:
        raise CourseError([Fault(file, None, "this is no workbook, or it is damaged")])
    texts = []
    for sheet in sheets:
        text, rows = io.StringIO(), (sheet.cells.get(n + 1, ()) for n in range(max(sheet.cells, default=0)))
        csv.writer(text).writerows([cell.as_shown for cell in row] for row in rows)
        texts.append(text.getvalue())
    return texts


def _table(file: str, text: str, codec: str, are_headings: Callable[[Sequence[str]], bool]) -> Table | None:
    found = []
    for separator in _SEPARATORS:
        top = (row for row in islice(_rows(text, separator), _TOP) if are_headings(row.cells))
        found += [(row, separator) for row in islice(top, 1)]
    if not found:
        return None
    headings, separator = max(found, key=lambda each: len(each[0].cells))
    below = (row for row in _rows(text, separator) if row.number > headings.number)
    rows = tuple(row for row in below if "".join(row.cells).strip("`"))  # pasted text may end in a fence
    return Table(file, headings, rows, text, codec, separator)


def read_text(file: str, data: bytes, encoding: str | None) -> tuple[str, str]:
    """The text with its byte-order mark and line ends, and the codec that turns it back into the same bytes."""
    if formats.may_be_workbook(data):
        return _sheets(file, data)[0], "utf-8"
    try:
        words = decode(data, encoding).split()
    except Undecodable as error:
        raise CourseError([Fault(file, error.line, error.cause)]) from None
    for codec in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be", encoding or "cp1252"):
        text = data.decode(codec, "replace").rstrip("\x00\x1a")
        if text.replace("\ufeff", "").split() == words:
            return text, codec
    raise CourseError([Fault(file, None, "the text cannot be read; save it as UTF-8")])


def _rows(text: str, separator: str) -> Iterator[Row]:
    # Not the csv module, which cannot say where a cell lies, and so cannot leave the rest of a file as it is.
    mark = re.escape(separator)
    cell = re.compile(rf'(?P<raw> *=?"(?P<quoted>(?:[^"]|"")*)" *|[^{mark}\r\n]*)(?P<end>{mark}|\r*\n|\r|\Z)')
    position, line, count = int(text.startswith("\ufeff")), 1, 0
    while position < len(text):
        found = []
        while match := cell.match(text, position):
            found.append(match)
            position = match.end()
            if match["end"] != separator:
                break
        count += 1
        yield Row(count, line, tuple(map(_value, found)), tuple(each.span("raw") for each in found))
        line += 1 + sum(each["raw"].count("\n") for each in found)


def _value(match: re.Match[str]) -> str:
    text = match["raw"] if match["quoted"] is None else match["quoted"].replace('""', '"')
    return re.sub(r"\r\n?", "\n", re.sub("[\ufeff\u200b]", "", text)).replace("\xa0", " ").strip()
