"""CSV and TSV. The separator is whichever cuts the file into the most cells that look like a tableau's."""

import csv
import re
from collections.abc import Iterator, Sequence

from grader.intake.documents import Document, Unreadable
from grader.intake.formats import grids, side_by_side
from grader.intake.formats.grids import Row
from grader.intake.formats.markdown_marks import marked_up
from grader.intake.formats.upload import Upload

_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
_ATOM = re.compile(r"[^,;\t]{0,20}|[-−+]?\d+,\d+")
_STATEMENT = re.compile(r"[^\s=<>≤≥]\s*[=<>≤≥]+\s*[^\s=<>≤≥]")


def read(upload: Upload) -> list[Document]:
    text = upload.text
    upload.require_small(text)
    declared = _DECLARED.match(text)
    if declared:
        text = text[declared.end() - 1 :]
    lines = text.removesuffix("\n").split("\n")
    separator = declared[1] if declared else max("\t;,", key=lambda mark: _score(lines[:500], mark))
    rows = [_rejoined(row, separator, upload) for row in _rows(lines, separator)]
    widest = max((len(row.cells) for row in rows), default=0)
    grids.require_within_limits(len(rows), widest, sum(len(row.cells) for row in rows))
    return [Document(marked_up(side_by_side.items_of(rows, upload.name, upload.headings)))]


def _score(lines: list[str], separator: str) -> int:
    """A separator beside a cell that holds another one is more likely punctuation."""
    rows = (re.sub(r'"[^"]*"', "x", line[:2000]).split(separator) for line in lines)
    return sum(len(cells) - 1 for cells in rows if all(_ATOM.fullmatch(cell.strip()) for cell in cells[1:-1] or cells))


def _rows(lines: list[str], separator: str) -> list[Row]:
    try:
        return list(_parsed(lines, separator, quoted=True))
    except csv.Error:  # typed by hand, with a quotation mark that means only itself
        try:
            return list(_parsed(lines, separator, quoted=False))
        except csv.Error as error:
            raise Unreadable(f"not valid CSV: {error}") from None


def _parsed(lines: list[str], separator: str, quoted: bool) -> Iterator[Row]:
    ended = (f"{line}\n" for line in lines)
    reader = csv.reader(
        ended, delimiter=separator, quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE, strict=True
    )
    number = 1
    for cells in reader:
        while cells and not cells[-1].strip():
            cells.pop()
        yield Row(number, [_unquoted(cell) for cell in cells])
        number = reader.line_num + 1


def _unquoted(cell: str) -> str:
    """`="1/2"` and `'1/2` are how a fraction is kept from becoming a date, and ` "1/2"` has a space too many."""
    found = re.fullmatch(r"""\s*(?:=?"([^"]*)"|'([-+=\d][^']*))\s*""", cell)
    return found[1] or found[2] or "" if found else cell


def _rejoined(row: Row, separator: str, upload: Upload) -> Row:
    """`x1 = 2, x2 = 3` and `(0, 1)` are text, though they hold the separator."""
    start = 0
    while start < len(row.cells) - 1 and (not row.cells[start].strip() or upload.headings.is_label(row.cells[start])):
        start += 1
    cells = row.cells[start:]
    if len(cells) < 2 or separator == "\t" or not _is_text(cells):
        return row
    return row._replace(cells=[*row.cells[:start], separator.join(cells)])


def _is_text(cells: Sequence[str]) -> bool:
    first = cells[0].strip()
    if sum(map(first.count, "([{")) > sum(map(first.count, ")]}")) or first.startswith(("|", "#")):
        return not first.startswith("#") or first.startswith(("# ", "##"))
    if grids.count_numbers(cells) > 2 or not all(cell.strip() for cell in cells):
        return False
    is_prose = all(cell.startswith(" ") for cell in cells[1:]) and all(len(cell.split()) > 1 for cell in cells[1:])
    return bool(_STATEMENT.search(first)) or is_prose
