"""Rows of cells to lines, for sheets, CSV files and the tables of documents.

In a tableau an empty cell is a zero, so a cell that could not be read is never left empty.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from grader.answers import Line
from grader.intake import limits, line_kinds
from grader.intake.documents import Item, Role, Unreadable
from grader.intake.headings.labels import Headings

SIDE_BY_SIDE = "tables or headings stand side by side, so their order is not clear; put one below the other"
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[yi]|jun|jul|aug|sep|o[ck]t|nov|de[cz]|f[eé]v|avr|ene|abr|ago|dic)[a-z]*\.?"
_DATE = re.compile(
    rf"\d\d?(?:[-/ ]|\. ?){_MONTH}(?:[-/ ]\d{{2,4}})?|{_MONTH}[-/ ]\d\d?|\d{{4}}-\d\d-\d\d(?:[ T][\d:]+)?"
    r"|\d\d?([/.])\d\d?\1(?:\d\d|\d{4})",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#(?:[A-Z][A-Z/0]+[!?]|N/A|NV|#{2,})|Err:\d+")
_RATIO = re.compile(r"ratio|quotient|theta|^\W*(?:mrt|min|θ|b ?/ ?\w+|rhs ?/.*)\W*$", re.IGNORECASE)
VARIABLE = re.compile(r"[^\W\d_]_?\d{1,2}")
_COLUMN_TITLES = frozenset({"exercise", "problem", "question", "part", "answer", "answers", "solution", "response"})


class Note(NamedTuple):
    """Something in or over a cell that is not read."""

    column: int
    cause: str
    role: Role = Role.FAULT
    number: int = 0  # its line, if that is not the row's


class Row(NamedTuple):
    number: int
    cells: Sequence[str]
    faults: Sequence[str] = ()
    notes: Sequence[Note] = ()


def row_text(cells: Sequence[str]) -> str:
    """
    >>> row_text(["s1", "", "1/2"])
    '| s1 |  | 1/2 |'
    """
    return f"| {' | '.join(' '.join(cell.split()).replace('|', '¦') for cell in cells)} |"


def column_name(index: int) -> str:
    return (column_name(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def require_within_limits(rows: int, columns: int, cells: int) -> None:
    if rows > limits.SHEET_ROWS or columns > limits.SHEET_COLUMNS or cells > limits.CELLS:
        size = f"{limits.SHEET_ROWS:,} rows, {limits.SHEET_COLUMNS} columns or {limits.CELLS:,} cells"
        raise Unreadable(f"a table of more than {size}")


def items_of(rows: Sequence[Row], file: str, headings: Headings) -> list[Item]:
    """A gap in the rows' numbers is not an empty row: a sheet's reader gives those too."""
    return list(_Grid(file, headings).items(rows))


def filled(row: Row) -> list[int]:
    return [at for at, cell in enumerate(row.cells) if cell.strip()]


def used_columns(rows: Sequence[Row]) -> set[int]:
    return {at for row in rows for at in filled(row)}


def count_numbers(cells: Sequence[str]) -> int:
    return sum(line_kinds.is_number(cell.strip()) for cell in cells)


class _Grid:
    def __init__(self, file: str, headings: Headings) -> None:
        self._file = file
        self._headings = headings
        self._ratio_columns: set[int] = set()

    def _item(self, text: str, row: Row, role: Role = Role.TEXT) -> Item:
        return Item(Line(text, self._file, row.number), role)

    def items(self, rows: Sequence[Row]) -> Iterator[Item]:
        for is_empty, run in groupby(map(self._checked, rows), key=lambda row: not filled(row)):
            if is_empty:
                yield from (item for row in run for item in self._text(row))
            else:
                yield from self._run(list(run))

    def _checked(self, row: Row) -> Row:
        """Dates and errors are recognised by their look, as that is all a CSV file keeps of them."""
        cells, faults = list(row.cells), list(row.faults)
        own = filled(row)
        if sum(bool(VARIABLE.fullmatch(cells[at].strip())) for at in own) > 1:
            self._ratio_columns = set()
        for at in own:
            text, place = cells[at].strip(), f"column {column_name(at)}"
            if _RATIO.search(text[:40]):
                self._ratio_columns.add(at)
            elif text == "#DIV/0!" and at in self._ratio_columns:
                cells[at] = "-"  # a ratio with nothing to divide by sets no limit
            elif _ERROR.fullmatch(text):
                faults.append(f"{place} holds the error {text}")
            elif _DATE.fullmatch(text) and not line_kinds.is_front_matter(f"{cells[own[0]]}:"):
                faults.append(f"{place} holds the date {text}, perhaps a fraction that the spreadsheet changed")
        return row._replace(cells=cells, faults=faults)

    def _run(self, rows: list[Row]) -> Iterator[Item]:
        """Rows with no empty one between them. Headings may stand in columns of their own, to the left."""
        if len(rows) > 1 and self._titles_columns(rows[0]):
            rows = _under_titles(rows[0], rows[1:])
        labels: list[list[str]] = [[] for _ in rows]
        for _ in range(2):  # an exercise, then a part
            for at, column in self._label_column(rows):
                for label in self._labels_from(rows[at], column):
                    labels[at].append(rows[at].cells[label])
                    rows[at] = rows[at]._replace(cells=["" if i == label else c for i, c in enumerate(rows[at].cells)])
        block: list[Row] = []
        for row, own in zip(rows, labels, strict=True):
            is_text = len(filled(row)) < 2
            if own or is_text:
                yield from self._block(block)
                block = []
            yield from (self._item(label.strip(), row) for label in own)
            if not is_text:
                block.append(row)
            elif filled(row) or not own:
                yield from self._text(row, is_answer=bool(own))
            else:
                yield from self._notes(row)
        yield from self._block(block)

    def _labels_from(self, row: Row, column: int) -> list[int]:
        """An exercise's heading may have its part's in the next cell."""
        name = self._headings.exercise(row.cells[column].strip(), False)
        if name and not name.part and len(filled(row)) > 2:
            part = self._headings.part(row.cells[column + 1].strip(), name.exercise, False)
            if part and part.part == part.label and not part.rest and not part.label.isdigit():
                return [column, column + 1]
        return [column]

    @staticmethod
    def _titles_columns(row: Row) -> bool:
        own = [cell.strip().lower() for cell in row.cells if cell.strip()]
        return len(own) > 1 and _COLUMN_TITLES.issuperset(own)

    def _label_column(self, rows: Sequence[Row]) -> list[tuple[int, int]]:
        """The cells of the leftmost column, if it holds headings alone: a tableau's basis holds other things too."""
        wide = [(at, own[0]) for at, row in enumerate(rows) if len(own := filled(row)) > 1]
        left = min((column for _, column in wide), default=0)
        cells = [(at, column) for at, column in wide if column == left]
        if not cells or not all(self._headings.is_label(rows[at].cells[left]) for at, _ in cells):
            # `(b)` is plain enough to be a heading even in the corner of a tableau.
            return [(at, c) for at, c in cells if self._is_plain_label(rows[at], c)]
        if any(self._are_all_labels(rows[at]) for at, _ in cells):
            return []
        first = rows[cells[0][0]]
        is_letter = len(first.cells[left].strip()) == 1
        is_basis = cells[0] != wide[0] and count_numbers(first.cells) > 1
        is_corner = first.cells[left].strip() == "B" and len(filled(first)) > 2 and len(cells) == 1
        return [] if is_letter and (is_basis or is_corner) else cells

    def _is_plain_label(self, row: Row, column: int) -> bool:
        text = row.cells[column].strip()
        is_variable = len(text) < 2 or VARIABLE.fullmatch(text) or text.lower() in ("(z)", "(w)") or text[-1] == ":"
        is_numbered = text.strip("().").isdigit()
        return not is_variable and not is_numbered and self._headings.is_label(text) and not self._are_all_labels(row)

    def _are_all_labels(self, row: Row) -> bool:
        """Headings side by side, as against an exercise's followed by a part's."""
        texts = [row.cells[at].strip() for at in filled(row)]
        if len(texts) < 2 or not all(map(self._headings.is_label, texts)):
            return False
        return len(texts) > 2 or len({self._headings.exercise(text, False) is None for text in texts}) == 1

    def _text(self, row: Row, is_answer: bool = False) -> Iterator[Item]:
        lines = "".join(cell for cell in row.cells if cell.strip()).strip("\n").split("\n")
        is_value = is_answer and len(lines) == 1 and line_kinds.is_number(lines[0].strip())
        yield from (self._item(line, row, Role.LITERAL if is_value else Role.TEXT) for line in lines)
        yield from self._notes(row)

    def _notes(self, row: Row) -> Iterator[Item]:
        yield from (self._item(fault, row, Role.FAULT) for fault in row.faults)
        yield from (Item(Line(note.cause, self._file, note.number or row.number), note.role) for note in row.notes)

    def _block(self, rows: Sequence[Row]) -> Iterator[Item]:
        if not rows:
            return
        used = sorted(used_columns(rows))
        if any(map(repeated_names, rows)) or len(tables_in(rows)) > 1 or any(map(self._are_all_labels, rows)):
            yield self._item(SIDE_BY_SIDE, rows[0], Role.TANGLE)
        for row in rows:
            cells = [*row.cells[used[0] : used[-1] + 1], *[""] * (used[-1] + 1 - len(row.cells))]
            yield self._item(row_text(cells), row, Role.LITERAL)
            yield from self._notes(row)


def _under_titles(titles: Row, rows: list[Row]) -> list[Row]:
    """Under the title `Problem`, a bare 2 is a heading."""
    at = filled(titles)[0]
    if titles.cells[at].strip().lower() not in ("exercise", "problem", "question"):
        return rows
    return [
        row._replace(
            cells=[f"Problem {c.strip()}" if i == at and c.strip().isdigit() else c for i, c in enumerate(row.cells)]
        )
        for row in rows
    ]


def repeated_names(row: Row) -> set[str]:
    """The variables of a row that heads several tables. One name twice may be a slip."""
    names = Counter(cell.strip() for cell in row.cells if VARIABLE.fullmatch(cell.strip()))
    repeated = {name for name, count in names.items() if count > 1}
    return repeated if len(repeated) > 1 else set()


def tables_in(rows: Sequence[Row]) -> list[list[int]]:
    """The columns of each block of numbers that empty columns set apart."""
    used = sorted(used_columns(rows))
    numeric = Counter(at for row in rows for at, cell in enumerate(row.cells) if line_kinds.is_number(cell.strip()))
    stretches = ([at for _, at in each] for _, each in groupby(enumerate(used), key=lambda pair: pair[1] - pair[0]))
    return [columns for columns in stretches if sum(numeric[at] > 1 for at in columns) >= 3]
