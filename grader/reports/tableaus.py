"""A tableau or dictionary as a table of the document, with its pivot and its marks."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from grader.reports.document import Cell, Row, Tabular
from grader.results import Grid

_VARIABLE = re.compile(r"(?!b$|θ$)[^\W\d](_?\{?\d+\}?)?['′+\-⁺⁻pnm]*")


def tableau(grid: Grid) -> Tabular:
    width = _width(grid)
    head = tuple(row_of(texts, width) for texts in (grid.above, grid.headings) if any(texts))
    rows = [row_of(texts, width) for texts in grid.rows]
    for r, c in grid.followed:
        _mark(rows, r, c, followed=True)
    for r, c, right in grid.wrong:
        _mark(rows, r, c, wrong=True, right=right, followed=False)
    if grid.pivot:
        _mark(rows, *grid.pivot, ringed=True)
    if not head and all(row[1:2] == ("=",) for row in grid.rows):
        return Tabular("dictionary", grid.caption, (), tuple(rows), "r" * width, grid.objective_rows, (), grid.notes)
    bars = _bars(grid.headings[:width])
    return Tabular("tableau", grid.caption, head, tuple(rows), "c" * width, grid.objective_rows, bars, grid.notes)


def legend(grids: Sequence[Grid]) -> str:
    """Explains the marks that these tableaus carry, in words that suit every format."""
    wrong = [right for grid in grids for _, _, right in grid.wrong]
    notes = []
    if wrong:
        notes.append("A struck-out entry is wrong" + (", and the right value is beside it." if any(wrong) else "."))
    if any(grid.followed for grid in grids):
        notes.append("An entry marked † only follows from an earlier slip.")
    return " ".join(notes)


@lru_cache(maxsize=4096)
def row_of(texts: tuple[str, ...], width: int) -> Row:
    return tuple(map(_cell, texts[:width])) + (_cell(""),) * (width - len(texts))


def set_apart(table: Tabular) -> list[int]:
    """The rows with a rule above them: wherever the objective rows begin or end."""
    return [r for r in range(1, len(table.rows)) if (r in table.shaded) != (r - 1 in table.shaded)]


def _width(grid: Grid) -> int:
    """Without blank columns at the right, such as the one that held the ratios of earlier tableaus."""
    lines = (grid.headings, grid.above, *grid.rows)
    marked = [c for _, c, _ in grid.wrong] + [c for _, c in (*grid.followed, grid.pivot or (0, 0))]
    width = max(map(len, lines))
    while width > max(marked) + 1 and not any(len(line) >= width and line[width - 1] for line in lines):
        width -= 1
    return width


@lru_cache(maxsize=4096)
def _cell(text: str) -> Cell:
    return Cell(text)


_marked = lru_cache(maxsize=1024)(replace)


def _mark(rows: list[Row], r: int, c: int, **marks: Any) -> None:
    row = rows[r]
    rows[r] = (*row[:c], _marked(row[c], **marks), *row[c + 1 :])


@lru_cache(maxsize=256)
def _bars(headings: tuple[str, ...]) -> tuple[int, ...]:
    """Rule off the labels, values and ratios from the run of variables, as the textbooks do."""
    variable = [bool(_VARIABLE.fullmatch(heading)) for heading in headings]
    return tuple(c for c in range(1, len(headings)) if not (variable[c] and variable[c - 1]))
