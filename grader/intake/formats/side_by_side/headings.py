"""Exercises or parts side by side, each under its own heading."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.intake import line_kinds
from grader.intake.formats.grids import VARIABLE, Row, filled, used_columns
from grader.intake.formats.side_by_side.cutting import between, in_doubt
from grader.intake.headings.labels import Form, Headings, undecorated

_EXERCISE, _PART = 1, 2
_MOST_HEADINGS = 100  # each costs a pass over the grid


class _Heading(NamedTuple):
    at: int
    column: int
    rank: int


class _Unclear(Exception):
    """Some cells could belong to either of two headings."""


def lanes(rows: Sequence[Row], headings: Headings) -> Iterator[Sequence[Row]]:
    found = [
        _Heading(at, column, rank)
        for at, row in enumerate(rows)
        for column in filled(row)
        if (rank := _rank(row, column, headings))
    ]
    for k, heading in enumerate(found):
        before = next((found[i] for i in reversed(range(k)) if found[i].rank <= heading.rank), None)
        if before is None or before.rank != heading.rank or before.column >= heading.column:
            continue
        try:
            if len(found) > _MOST_HEADINGS:
                raise _Unclear
            end = _end(rows, heading, found[k + 1 :])
            edge = _edge(rows[heading.at : end], before, heading)
        except _Unclear:
            yield in_doubt(rows, heading.at)
            return
        if edge:
            section = rows[heading.at : end]
            for lane in ([*rows[: heading.at], *between(section, 0, edge)], between(section, edge), rows[end:]):
                yield from lanes(lane, headings)
            return
    yield rows


def _rank(row: Row, column: int, headings: Headings) -> int:
    """0 unless the cell opens with a heading that is too plain to be the name of a row or a column."""
    text = row.cells[column].strip().partition("\n")[0][:200]
    has_neighbours = sum(bool(cell.strip()) for cell in row.cells[max(column - 1, 0) : column + 2]) > 1
    if len(text) < 2 or line_kinds.is_number(text) or (has_neighbours and VARIABLE.fullmatch(text)):
        return 0
    text = undecorated(text)
    if name := headings.exercise(text, False):
        return _EXERCISE if name.exercise and name.closed and name.form > Form.NUMBER else 0
    is_part = any(name.part and name.style.endswith((")", "part X", "part X:")) for name in headings.as_parts(text))
    return _PART if is_part else 0


def _end(rows: Sequence[Row], heading: _Heading, later: Sequence[_Heading]) -> int:
    """The row of the first heading on the left beside which the lane on the right does not go on."""
    peers = [other for other in later if other.rank <= heading.rank]
    lefts = [other for other in peers if other.column < heading.column]
    rights = {other.at for other in peers if other.column >= heading.column}
    for left, stop in zip(lefts, [*(other.at for other in lefts[1:]), len(rows)], strict=False):
        beside = [at for at in range(left.at, stop) if any(map(str.strip, rows[at].cells[heading.column :]))]
        if not beside or left.at in rights or heading.column - 1 in used_columns(rows[left.at : stop]):
            return left.at
        is_unbroken = beside[0] == left.at and any(map(str.strip, rows[left.at - 1].cells[heading.column :]))
        if left.rank != heading.rank or not (is_unbroken or beside[0] in rights):
            raise _Unclear
    return len(rows)


def _edge(section: Sequence[Row], before: _Heading, heading: _Heading) -> int:
    """The first column of the heading's lane. 0 if the heading is only indented, or centred over a table."""
    used, top = used_columns(section), filled(section[0])
    gutter = max((at for at in range(before.column + 1, heading.column) if at not in used), default=None)
    is_level = before.at == heading.at
    if is_level and (used <= set(top) or (gutter is not None and gutter + 1 == heading.column)):
        return heading.column
    if gutter is None:
        if is_level:
            raise _Unclear
        return 0
    below = used_columns(section[1:])
    on_left, on_right = any(at < gutter for at in below), any(at > gutter for at in below)
    if top[0] < gutter and on_left and on_right:
        return gutter + 1
    if is_level or (on_left and on_right) or (top[0] < gutter and (on_left or on_right)):
        raise _Unclear
    return 0
