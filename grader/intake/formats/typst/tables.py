"""Typst's tables and grids, whose cells come in one list and are dealt into rows."""

from collections.abc import Iterator, Sequence

from grader.intake.formats import grids, side_by_side, typeset
from grader.intake.formats.typst.content import (
    Arguments,
    Array,
    Cell,
    Content,
    Piece,
    Unknown,
    Value,
    flat,
    has_table,
    notes_in,
)
from grader.intake.formats.typst.source import Source


def call(source: Source, name: str, given: Arguments, start: int) -> Value:
    """`name` is what follows `table.`, if anything does."""
    if name in ("hline", "vline"):
        return Array([])
    if name in ("header", "footer"):
        return Arguments(given.plain)
    if name == "cell":
        columns, rows = given.named.get("colspan", 1), given.named.get("rowspan", 1)
        is_placed = "x" in given.named or "y" in given.named
        if is_placed or len(given.plain) != 1 or not isinstance(columns, int) or not isinstance(rows, int):
            return Unknown()
        return Cell(source.shown(given.plain[0], start), max(columns, 1), max(rows, 1))
    return Unknown() if name else _table(source, given, start)


def _table(source: Source, given: Arguments, start: int) -> Value:
    columns = given.named.get("columns", source.names.get("table columns", 1))
    width = len(columns.values) if isinstance(columns, Array) else 1 if columns == Unknown("length") else columns
    cells = list(_cells(source, given.plain, start))
    line = source.line_at(start)
    if width == 1 or any(cell and has_table(cell.content) for cell in cells):  # it only lays out the page
        return [each for cell in cells if cell for each in (Piece("\n", line), *cell.content, Piece("\n", line))]
    if not isinstance(width, int) or width < 1:
        return Unknown()
    rows = [_row(row, width, line) for row in _dealt(source, cells, width)]
    items = side_by_side.items_of(rows, source.upload.name, source.upload.headings)
    return [*items, source.upload.item("", source.line)]


def _cells(source: Source, values: Sequence[Value], start: int) -> Iterator[Cell | None]:
    """None ends a row, as a header does."""
    for value in values:
        if isinstance(value, Arguments) and not value.named:
            with source.nested():
                yield from (None, *_cells(source, value.plain, start), None)
        elif value != Array([]):
            yield value if isinstance(value, Cell) else Cell(source.shown(value, start))


def _dealt(source: Source, cells: Sequence[Cell | None], width: int) -> list[dict[int, Content]]:
    taken: dict[int, Content] = {}  # by place, counted along the rows
    at = 0
    for cell in cells:
        if cell is None:
            at += -at % width
            continue
        while at in taken:
            at += 1
        grids.require_within_limits(at // width + cell.rows, max(width, cell.columns), at + cell.rows * width)
        source.spend(cell.rows * width // 20 + cell.rows * cell.columns)
        for down in range(cell.rows):
            taken.update({at + down * width + across: [] for across in range(min(cell.columns, width - at % width))})
        taken[at] = source.shown(cell, 0)
        at += 1
    rows: list[dict[int, Content]] = [{} for _ in range(max(taken, default=-1) // width + 1)]
    for place, content in taken.items():
        rows[place // width][place % width] = content
    return rows


def _row(cells: dict[int, Content], width: int, line: int) -> grids.Row:
    lines = (each.line for content in cells.values() for each in content if isinstance(each, Piece))
    notes = [
        grids.Note(at, note.line.text, note.role, note.line.number)
        for at, content in cells.items()
        for note in notes_in(content)
    ]
    return grids.Row(next(lines, line), [typeset.finished(flat(cells.get(at, []))) for at in range(width)], notes=notes)
